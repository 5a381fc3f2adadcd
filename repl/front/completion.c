#include "front/completion.h"

#include "session/commands/commands.h"
#include "session/commands/terms.h"
#include "session/teach/catalog.h"

#include <readline/readline.h>
#include <string.h>

/* Readline's callbacks take no pointer of ours. */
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
    const sl_scope *scope = (current->tutor ? current->tutor->workspace : current)->settings.scope;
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

static char *next_match(const char *prefix, int matches_so_far)
{
    static sl_text rest;
    if (matches_so_far == 0)
        rest = buffer_text(&offered);
    while (rest.length > 0) {
        const sl_text word = text_take_word(&rest);
        if (word.length > 0 && word.length >= strlen(prefix) &&
            strncmp(word.bytes, prefix, strlen(prefix)) == 0)
            return text_copy(word);
    }
    return NULL;
}

/* The command before the cursor, if any, and in `earlier` the arguments so far. */
static const command *command_before(sl_text *earlier, int point)
{
    *earlier = (sl_text){rl_line_buffer, (size_t)point};
    return command_find(text_take_word(earlier));
}

static bool is_in_path(int point)
{
    sl_text earlier;
    const command *known = command_before(&earlier, point);
    while (point > 0 && !strchr(" @", rl_line_buffer[point - 1]))
        point--;
    return point > 0 &&
           (rl_line_buffer[point - 1] == '@' || (known && known->takes == TAKES_FILE) ||
            (known && known->takes == TAKES_LESSON && strpbrk(rl_line_buffer, "/.")));
}

/* A slash or a minus ends a name, but not a path. */
static char *word_breaks(void)
{
    static char in_path[] = " \t\n@";
    static char in_expression[] = " \t\n@+-*/^()[]{},;=";
    return is_in_path(rl_point) ? in_path : in_expression;
}

static char **complete(const char *prefix, int start, int end)
{
    rl_attempted_completion_over = 1;
    if (is_in_path(end))
        return rl_completion_matches(prefix, rl_filename_completion_function);

    sl_text earlier;
    const command *known = command_before(&earlier, start);
    const bool is_first_word = text_trimmed((sl_text){rl_line_buffer, (size_t)start}).length == 0;
    offered.length = 0;
    if (is_first_word)
        offer_commands();
    if (known) {
        offer_arguments(known, earlier);
    } else {
        offer_names();
        offer(*prefix && !is_first_word ? "det( sum( prod(" : "");
    }
    if (!known && !is_first_word)
        rl_completion_append_character = '\0';
    char **matches = rl_completion_matches(prefix, next_match);
    if (!matches && known && known->takes == TAKES_TOPIC) {
        offer_terms(earlier, true);
        return rl_completion_matches(prefix, next_match);
    }
    if (!matches && known && known->takes == TAKES_LESSON)
        return rl_completion_matches(prefix, rl_filename_completion_function);
    return matches;
}

void completion_start(const session *s)
{
    current = s;
    rl_attempted_completion_function = complete;
    rl_completion_word_break_hook = word_breaks;
}
