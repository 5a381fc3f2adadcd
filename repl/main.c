/* The command line. */
#include "batch.h"
#include "script.h"
#include "shell.h"
#include "solve.h"

#include <errno.h>
#include <locale.h>
#include <string.h>
#include <unistd.h>

enum { MOST_WORDS = 3 };

typedef struct {
    const char *words[MOST_WORDS + 1]; /* the subcommand, its operands, and one too many */
    long word_count;
    bool wants_help, wants_version;
} request;

static int solve_main(session *s, const char *const *operands)
{
    static const char *const names[] = {"f", "g"};
    operand texts[2];
    sl_poly *pair[2] = {NULL, NULL};
    bool is_equivalent = false;
    for (int i = 0; i < 2; i++)
        texts[i] =
            (operand){{i ? "G" : "F", text_of(operands[i]), 1}, .text = text_of(operands[i])};

    sl_status status = session_read(pair, s, texts, 2);
    if (status == SL_OK)
        status = solve_and_show(&is_equivalent, s, pair, names);
    session_offer_rest(s, "--full shows everything");
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);
    return status == SL_OK && !is_equivalent ? EXIT_NOT_EQUIVALENT : exit_status_of(status);
}

static int batch_main(session *s, const char *const *operands)
{
    return exit_status_of(run_batch(s, operands[0]));
}

static int run_main(session *s, const char *const *operands)
{
    return exit_status_of(run_script(s, operands[0]));
}

static int shell_main(session *s, const char *const *operands)
{
    if (!isatty(STDIN_FILENO))
        return exit_status_of(run_script(s, "-"));
    run_shell(s);
    return EXIT_SUCCESS;
}

typedef struct {
    const char *name, *operands, *summary;
    long operand_count;
    bool has_definitions;
    int (*run)(session *s, const char *const *operands);
} subcommand;

static const subcommand subcommands[] = {
    {"", "", "the shell; commands may also be piped in", 0, true, shell_main},
    {"solve", "F G", "every a with F(x + a) = G(x)", 2, false, solve_main},
    {"batch", "FILE", "a problem per line (F ; G), a JSON answer per line", 1, false, batch_main},
    {"run", "FILE", "shell commands from a file", 1, true, run_main},
};

static void show_usage(void)
{
    puts("Find every shift a with f(x + a) = g(x), at once or step by step.\n");
    for (long i = 0; i < COUNT_OF(subcommands); i++)
        printf("  shiftlab %-5s %-6s%s\n", subcommands[i].name, subcommands[i].operands,
               subcommands[i].summary);
    puts("\nF and G are expressions like 'x^2 + 2xy', or @FILE, or @- for standard input.\n");
    for (long i = 0; i < setting_count; i++) {
        const setting *option = &setting_table[i];
        printf("  --%s %-*s%s\n", option->name, 17 - (int)strlen(option->name),
               option->placeholder ? option->placeholder : "", option->summary);
    }
    puts("  --help, --version\n\n"
         "Exit status: 0 equivalent or done, 1 no shift, 2 bad input, 3 past a limit.");
}

/* Takes the option at argv[*next], and its value from after an equals sign or from the next word.
 */
static sl_status parse_option(settings *given, char **argv, int *next, complaint *c)
{
    sl_text value = text_of(argv[*next] + 2);
    const bool has_value = memchr(value.bytes, '=', value.length) != NULL;
    const setting *option = NULL;
    if (setting_find(&option, text_take_until(&value, '='), "--", &c->error) != SL_OK)
        return c->error.status;

    const char *following = argv[*next + 1];
    if (!has_value && following && (option->placeholder || setting_offers(option, following)))
        value = text_of(argv[++*next]);
    else if (!has_value && option->placeholder)
        return fail(&c->error, SL_BAD_INPUT, "--%s needs a value, as in --%s %s", option->name,
                    option->name, option->placeholder);

    const sl_status status = option->set(given, option, value, &c->error);
    if (status != SL_OK && c->error.text >= 0)
        c->origin = (source){option->name, value, 1};
    return status;
}

/* An expression may begin with a minus, so only two of them and a letter make an option. */
static sl_status parse_arguments(request *asked, settings *given, char **argv, complaint *c)
{
    bool takes_options = true;
    for (int i = 1; argv[i]; i++) {
        const char *word = argv[i];
        const bool is_option =
            takes_options && strncmp(word, "--", 2) == 0 && word[2] >= 'a' && word[2] <= 'z';
        if (takes_options && strcmp(word, "--") == 0)
            takes_options = false;
        else if ((is_option && strcmp(word, "--help") == 0) ||
                 (asked->word_count == 0 && (strcmp(word, "-h") == 0 || strcmp(word, "help") == 0)))
            asked->wants_help = true;
        else if (is_option && strcmp(word, "--version") == 0)
            asked->wants_version = true;
        else if (is_option && parse_option(given, argv, &i, c) != SL_OK)
            return c->error.status;
        else if (!is_option && asked->word_count <= MOST_WORDS)
            asked->words[asked->word_count++] = word;
    }
    return SL_OK;
}

static const subcommand *choose_subcommand(const request *asked, sl_error *error)
{
    if (asked->word_count == 0)
        return &subcommands[0];

    suggestion best = {.typed = asked->words[0]};
    for (long i = 1; i < COUNT_OF(subcommands); i++) {
        const subcommand *known = &subcommands[i];
        consider(&best, known->name);
        if (strcmp(known->name, asked->words[0]) != 0)
            continue;
        if (asked->word_count - 1 == known->operand_count)
            return known;
        fail(error, SL_BAD_INPUT, "write shiftlab %s %s%s", known->name, known->operands,
             asked->word_count - 1 > known->operand_count
                 ? ", with quotes around any that has spaces"
                 : "");
        return NULL;
    }
    if (best.nearest)
        fail(error, SL_BAD_INPUT, "unknown command %s; did you mean %s?", best.typed, best.nearest);
    else
        fail(error, SL_BAD_INPUT, "unknown command %.40s; shiftlab --help lists them", best.typed);
    return NULL;
}

static int run_request(char **argv, settings *given)
{
    request asked = {0};
    complaint c = {0};
    const sl_status status = parse_arguments(&asked, given, argv, &c);
    if (status == SL_OK && (asked.wants_help || asked.wants_version)) {
        if (asked.wants_help)
            show_usage();
        else
            puts("shiftlab " SL_VERSION);
        return EXIT_SUCCESS;
    }

    const subcommand *chosen = status == SL_OK ? choose_subcommand(&asked, &c.error) : NULL;
    session s;
    session_init(&s, given, chosen && chosen->has_definitions);
    const int exit_status =
        chosen ? chosen->run(&s, asked.words + 1) : exit_status_of(report(&s, &c));
    session_clear(&s);
    return exit_status;
}

int main(int argc, char **argv)
{
    settings given;
    setlocale(LC_CTYPE, "");
    settings_init(&given, false);
    const int exit_status = argc > 0 ? run_request(argv, &given) : EXIT_BAD_INPUT;
    settings_clear(&given);

    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "error: the output could not be written: %s\n", strerror(errno));
        return EXIT_PAST_LIMIT;
    }
    return exit_status;
}
