#include "front/completion.h"

#include "session/commands/commands.h"
#include "session/commands/terms.h"
#include "session/teach/catalog.h"

#include <string.h>

/* These last for one call of `complete`. */
static const session *current;
static buffer offered; /* the words on offer, with spaces between */

static void offer(const char *words)
{
    buffer_add(&offered, words);
    buffer_add(&offered, " ");
}

static void offer_commands(void)
{
    for (long i = 0; i < command_count; i++)
        offer(command_table[i].name);
    offer(current->tutor ? current->tutor->words : "");
}

static void offer_names(void)
{
    const settings *all = &(current->tutor ? current->tutor->workspace : current)->settings;
    const sl_scope *scope = all->scope;
    for (long i = 0; sl_field_constant(all->field, i); i++)
        offer(sl_field_constant(all->field, i));
    for (long i = 0; i < sl_scope_variable_count(scope); i++)
        offer(sl_scope_variable(scope, i));
    for (long i = 0; i < sl_scope_definition_count(scope); i++) {
        const sl_poly *poly = sl_scope_definition(scope, i);
        offer(sl_scope_definition_name(scope, i));
        for (long j = 0; j < sl_poly_variable_count(poly); j++)
            offer(sl_poly_variable(poly, j));
    }
}

static void offer_choices(const setting *option)
{
    char *choices = setting_choices(option);
    offer(choices);
    free(choices);
}

static void offer_settings(sl_text name)
{
    for (long i = 0; i < setting_count; i++) {
        if (name.length == 0)
            offer(setting_table[i].name);
        else if (text_is(name, setting_table[i].name))
            offer_choices(&setting_table[i]);
    }
}

/* A term may have several words, so this offers the word that follows `earlier` in each. */
static void offer_terms(sl_text earlier, bool with_synonyms)
{
    for (long i = 0; i < term_count; i++) {
        for (sl_text names = text_of(term_table[i].names); names.length > 0;) {
            const sl_text name = take_name(&names);
            names.length = with_synonyms ? names.length : 0;
            if (name.length <= earlier.length ||
                !is_same_word((sl_text){name.bytes, earlier.length}, earlier))
                continue;
            if (earlier.length > 0 && text_last(earlier) != '-' &&
                name.bytes[earlier.length] != ' ')
                continue;
            sl_text rest = text_trimmed(text_from(name, earlier.length));
            const sl_text word = text_take_word(&rest);
            buffer_add_formatted(&offered, "%.*s ", (int)word.length, word.bytes);
        }
    }
}

static void offer_topics(void)
{
    offer_commands();
    offer_settings(text_of(""));
    for (long i = 0; i < topic_count; i++)
        offer(topic_table[i].name);
    for (long i = 0; i < command_count; i++)
        offer(command_table[i].group ? command_table[i].group : "all");
}

static void offer_arguments(const command *known, sl_text earlier)
{
    switch (known->takes) {
    case TAKES_SETTING:
        offer_settings(text_take_word(&earlier));
        break;
    case TAKES_VALUE:
        offer_settings(text_of(known->name));
        break;
    case TAKES_TOPIC:
        if (earlier.length == 0)
            offer_topics();
        offer_terms(earlier, false);
        break;
    case TAKES_LESSON:
        for (long i = 0; i < built_in_lesson_count; i++)
            offer(short_name(built_in_lessons[i].name));
        break;
    case TAKES_PICTURE:
        offer("curves sets dimension next");
        offer_names();
        break;
    case TAKES_ORDER:
        offer("vars degree dims fails seed moved as versions problems mixed csv to");
        break;
    case TAKES_ALL:
        offer(known->run == equation_command ? "all paper" : "all");
        break;
    case TAKES_POLYNOMIALS:
    case TAKES_NAME:
        offer_names();
        break;
    default:
        break;
    }
}

/* The command before `point`, if any, and in `earlier` the arguments so far. */
static const command *command_before(sl_text *earlier, const char *line, size_t point)
{
    *earlier = (sl_text){line, point};
    return command_find(text_take_word(earlier));
}

static bool is_in_path(const char *line, size_t point)
{
    sl_text earlier;
    const command *known = command_before(&earlier, line, point);
    while (point > 0 && !strchr(" @", line[point - 1]))
        point--;
    return point > 0 && (line[point - 1] == '@' || (known && known->takes == TAKES_FILE) ||
                         (known && known->takes == TAKES_LESSON && strpbrk(line, "/.")));
}

/* A slash or a minus ends a name, but not a path. */
const char *word_breaks(const char *line, size_t point)
{
    return is_in_path(line, point) ? " \t\n@" : " \t\n@+-*/^()[]{},;=";
}

/* Moves the words on offer that begin with `prefix` to `matches`, and drops the others. */
static void take_matches(buffer *matches, sl_text prefix)
{
    for (sl_text rest = buffer_text(&offered); rest.length > 0;) {
        const sl_text word = text_take_word(&rest);
        if (word.length > 0 && word.length >= prefix.length &&
            memcmp(word.bytes, prefix.bytes, prefix.length) == 0)
            buffer_add_formatted(matches, "%.*s ", (int)word.length, word.bytes);
    }
    free(offered.bytes);
    offered = (buffer){0};
}

completion complete(const session *s, const char *line, size_t start, size_t point)
{
    if (is_in_path(line, point))
        return (completion){.wants_files = true, .adds_space = true};

    sl_text earlier;
    const sl_text prefix = {line + start, point - start};
    const command *known = command_before(&earlier, line, start);
    const bool is_first_word = text_trimmed((sl_text){line, start}).length == 0;
    completion found = {.adds_space = known || is_first_word};
    current = s;
    if (is_first_word)
        offer_commands();
    if (known) {
        offer_arguments(known, earlier);
    } else {
        offer_names();
        offer(prefix.length > 0 && !is_first_word ? "det( sum( prod(" : "");
    }
    take_matches(&found.words, prefix);
    if (found.words.length == 0 && known && known->takes == TAKES_TOPIC) {
        offer_terms(earlier, true);
        take_matches(&found.words, prefix);
    }
    found.wants_files = found.words.length == 0 && known && known->takes == TAKES_LESSON;
    return found;
}
