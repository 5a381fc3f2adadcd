#include "front/request.h"

#include <string.h>

enum { LONGEST_DELAY_SECONDS = 3600 };

static sl_status parse_delay(request *asked, const char *seconds, sl_error *error)
{
    char *end = NULL;
    const double delay = strtod(seconds, &end);
    if (end == seconds || *end || !(delay >= 0 && delay <= LONGEST_DELAY_SECONDS))
        return fail(error, SL_BAD_INPUT,
                    "--delay takes the seconds for each step, such as 2 or 0.5");
    asked->delay_ms = (long)(1000 * delay);
    return SL_OK;
}

static sl_status parse_listed(request *asked, const char *name, sl_error *error)
{
    if (!*name)
        return fail(error, SL_BAD_INPUT, "--list takes the name of an option, as in --list pit");
    return setting_find(&asked->listed, text_of(name), "", error);
}

static sl_status apply(settings *given, const setting *option, sl_text value, diagnostic *failure)
{
    const sl_status status = option->set(given, option, value, &failure->error);
    if (status != SL_OK && failure->error.text >= 0)
        failure->origin = (source){option->name, value, 1};
    return status;
}

/* Takes the option at argv[*next], and its value from after an equals sign or the next word. */
static sl_status parse_setting(request *asked, settings *given, char **argv, int *next,
                               diagnostic *failure)
{
    sl_text value = text_of(argv[*next] + 2);
    const bool has_value = memchr(value.bytes, '=', value.length) != NULL;
    const setting *option = NULL;
    if (setting_find(&option, text_take_until(&value, '='), "--", &failure->error) != SL_OK)
        return failure->error.status;

    const char *following = argv[*next + 1];
    if (!has_value && following && (option->placeholder || setting_offers(option, following)))
        value = text_of(argv[++*next]);
    else if (!has_value && option->placeholder)
        return fail(&failure->error, SL_BAD_INPUT, "--%s needs a value, as in --%s %s",
                    option->name, option->name, option->placeholder);

    if (!setting_comes_last(option))
        return apply(given, option, value, failure);
    asked->last_setting = option;
    asked->last_value = value;
    return SL_OK;
}

/* The options that `set` does not have. It passes the others on. */
static sl_status parse_option(request *asked, settings *given, char **argv, int *next,
                              diagnostic *failure)
{
    const char *delay = NULL;
    const char *listed = NULL;
    const struct {
        const char *word;
        bool *flag;
        const char **value;
    } own[] = {{"--help", &asked->wants_help, NULL},
               {"--version", &asked->wants_version, NULL},
               {"--check", &asked->checks, NULL},
               {"--update", &asked->updates, NULL},
               {"--slides", &asked->wants_slides, NULL},
               {"--no-solutions", &asked->omits_solutions, NULL},
               {"--delay", NULL, &delay},
               {"--list", NULL, &listed},
               {"--html", NULL, &asked->html},
               {"--latex", NULL, &asked->latex}};
    const char *typed = argv[*next];
    sl_text value = text_of(typed);
    const sl_text word = text_take_until(&value, '=');
    const bool has_value = typed[word.length] == '=';

    suggestion best = {.typed = typed + 2};
    for (long i = 0; i < COUNT_OF(own); i++) {
        consider(&best, own[i].word + 2);
        if (!text_is(word, own[i].word) || (own[i].flag && has_value))
            continue;
        if (own[i].flag) {
            *own[i].flag = true;
            return SL_OK;
        }
        if (!has_value && argv[*next + 1])
            value = text_of(argv[++*next]);
        *own[i].value = value.length > 0 ? value.bytes : "";
        if (listed)
            return parse_listed(asked, listed, &failure->error);
        if (delay)
            return parse_delay(asked, delay, &failure->error);
        if (!**own[i].value || text_starts_with(text_of(*own[i].value), "--"))
            return fail(&failure->error, SL_BAD_INPUT, "%s needs the name of a file", own[i].word);
        return SL_OK;
    }
    const sl_status status = parse_setting(asked, given, argv, next, failure);
    if (status != SL_OK && best.nearest)
        return fail(&failure->error, status, "unknown option %s; did you mean --%s?", typed,
                    best.nearest);
    return status;
}

/* An expression may begin with a minus, so only two of them and a letter make an option. */
sl_status request_parse(request *asked, settings *given, char **argv, diagnostic *failure)
{
    size_t count = 0;
    while (argv[count])
        count++;
    *asked = (request){.words = resized(NULL, count * sizeof *asked->words), .delay_ms = -1};

    bool takes_options = true;
    for (int i = 1; argv[i]; i++) {
        const char *word = argv[i];
        const bool is_option =
            takes_options && strncmp(word, "--", 2) == 0 && word[2] >= 'a' && word[2] <= 'z';
        if (takes_options && strcmp(word, "--") == 0)
            takes_options = false;
        else if (asked->word_count == 0 && (strcmp(word, "-h") == 0 || strcmp(word, "help") == 0))
            asked->wants_help = true;
        else if (!is_option)
            asked->words[asked->word_count++] = word;
        else if (parse_option(asked, given, argv, &i, failure) != SL_OK)
            return failure->error.status;
    }
    return asked->last_setting ? apply(given, asked->last_setting, asked->last_value, failure)
                               : SL_OK;
}
