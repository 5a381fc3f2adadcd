#include "session/commands/commands.h"

#include "doc/table.h"
#include "session/commands/terms.h"
#include "session/teach/catalog.h"

#include <ctype.h>
#include <string.h>

/* In lower case, and without spaces or punctuation. */
static const char *bare_spelling(document *out, sl_text name)
{
    buffer kept = {0};
    buffer_add(&kept, "");
    while (name.length > 0) {
        const char *start = name.bytes;
        const int c = sl_read_character(&name);
        if (c >= 0x80 && c != 0x2019) /* the curly apostrophe */
            buffer_append(&kept, start, (size_t)(name.bytes - start));
        else if (c > 0 && c < 0x80 && isalnum(c))
            buffer_add_formatted(&kept, "%c", tolower(c));
    }
    return adopt(out, kept.bytes);
}

static bool is_plural_of(const char *plural, const char *singular)
{
    enum { SHORTEST_NOUN = 3 };
    sl_text ending = text_of(plural);
    return strlen(singular) >= SHORTEST_NOUN && text_skip(&ending, singular) &&
           (text_is(ending, "s") || text_is(ending, "es"));
}

/* In any case, singular or plural, and however its words are joined. */
static bool names(document *out, sl_text typed, sl_text known)
{
    const char *a = bare_spelling(out, typed);
    const char *b = bare_spelling(out, known);
    return strcmp(a, b) == 0 || is_plural_of(a, b) || is_plural_of(b, a);
}

static const term *term_named(document *out, sl_text typed)
{
    for (const term *t = term_table; t < term_table + term_count; t++)
        for (sl_text rest = text_of(t->names); rest.length > 0;)
            if (names(out, typed, take_name(&rest)))
                return t;
    return NULL;
}

static const command *command_named(document *out, sl_text typed)
{
    for (const command *c = command_table; c < command_table + command_count; c++)
        if (names(out, typed, text_of(c->name)))
            return c;
    return command_find(typed);
}

static const setting *option_named(document *out, sl_text typed)
{
    for (const setting *option = setting_table; option < setting_table + setting_count; option++)
        if (names(out, typed, text_of(option->name)))
            return option;
    return NULL;
}

static table *add_list(document *out)
{
    return add_table(out, (table){{{.width = in_columns(22)}}, .indent = 2});
}

static void add_entry(document *out, table *t, const char *name, const char *usage,
                      const char *summary)
{
    add_table_row(out, t,
                  (table_row){.cells = {phrase(out, STRONG "{}" PLAIN " {}", name, usage),
                                        phrase(out, "{}", summary)}});
}

static void show_command(document *out, const command *known)
{
    add_entry(out, add_list(out), known->name, known->usage, known->summary);
    say(out, "{}", known->details);
    say(out, "Example: " STRONG "{}", known->example);
}

static void show_option(document *out, const setting *option)
{
    const char *value = option->placeholder;
    if (!value)
        value = setting_offers(option, "on") ? "on|off" : "WHEN";
    add_entry(out, add_list(out), temporary(out, "set %s", option->name), value,
              adopt(out, setting_summary(option)));
}

static void show_term(document *out, const term *t)
{
    sl_text all = text_of(t->names);
    say_title(out, "{}", text_node(out, take_name(&all)));
    explain_under(out, "Meaning", t->meaning);
    explain_under(out, "Example", t->example);
    for (long i = 0; i < built_in_lesson_count; i++)
        if (strcmp(short_name(built_in_lessons[i].name), t->lesson) == 0)
            say_under(out, "Lesson", "see " STRONG "lesson {}" PLAIN " ({})", i + 1, t->lesson);
}

static sl_status refuse_topic(session *s, sl_text name)
{
    suggestion best = {.typed = adopt(s->out, text_copy(name))};
    for (long i = 0; i < command_count; i++)
        consider(&best, command_table[i].name);
    for (long i = 0; i < topic_count; i++)
        consider(&best, topic_table[i].name);
    for (long i = 0; i < term_count; i++)
        for (sl_text rest = text_of(term_table[i].names); rest.length > 0;)
            consider(&best, adopt(s->out, text_copy(take_name(&rest))));
    if (best.nearest)
        return refuse(s, name, "there is no help on that; did you mean %s?", best.nearest);
    return refuse(s, name,
                  "there is no help on that; help lists the commands, and help terms the terms");
}

static bool is_in_group(const command *known, sl_text group)
{
    return known->group ? text_is(group, known->group) : group.length == 0;
}

static void add_group(document *out, table *t, sl_text group)
{
    for (const command *known = command_table; known < command_table + command_count; known++)
        if (is_in_group(known, group) || text_is(group, "all"))
            add_entry(out, t, known->name, known->usage, known->summary);
}

/* The first commands with their summaries, and the rest by name, to fit one screen. */
static void show_overview(document *out)
{
    table *t = add_list(out);
    add_entry(out, t, "NAME = EXPR", "", "define a polynomial; EXPR alone shows one");
    add_group(out, t, text_of(""));
    blank_line(out);
    t = add_list(out);
    const char *members = "";
    for (long i = 0; i < command_count; i++) {
        const char *group = command_table[i].group;
        if (!group)
            continue;
        members = temporary(out, "%s%s ", members, command_table[i].name);
        if (i + 1 == command_count || !is_in_group(&command_table[i + 1], text_of(group))) {
            add_entry(out, t, "help", group, members);
            members = "";
        }
    }
}

/* A group of commands, or a topic. False if there is none of that name. */
static bool show_page(document *out, sl_text typed)
{
    for (long i = 0; i < command_count; i++) {
        const sl_text group = text_of(command_table[i].group ? command_table[i].group : "all");
        if (names(out, typed, group)) {
            add_group(out, add_list(out), group);
            return true;
        }
    }
    for (long i = 0; i < topic_count; i++) {
        if (names(out, typed, text_of(topic_table[i].name))) {
            topic_table[i].show(out);
            return true;
        }
    }
    return false;
}

/* "the gap" is "gap", but "a" alone is the candidate. */
static sl_text without_article(sl_text typed)
{
    sl_text rest = typed;
    const sl_text first = text_take_word(&rest);
    const bool is_article = is_same_word(first, text_of("the")) ||
                            is_same_word(first, text_of("a")) || is_same_word(first, text_of("an"));
    return is_article && rest.length > 1 ? rest : typed;
}

sl_status help_command(session *s, sl_text arguments)
{
    document *out = s->out;
    const sl_text typed = without_article(arguments);
    if (typed.length == 0) {
        show_overview(out);
        return SL_OK;
    }
    if (show_page(out, typed))
        return SL_OK;

    /* One word can be all three, as pit is. */
    const term *meant = term_named(out, typed);
    const command *known = command_named(out, typed);
    const setting *option = option_named(out, typed);
    if (!meant && !known && !option)
        return refuse_topic(s, arguments);
    if (meant)
        show_term(out, meant);
    if (meant && (known || option))
        say(out, "It is also the name of {}:", known ? "a command" : "an option");
    if (known)
        show_command(out, known);
    if (option && !(known && known->takes == TAKES_VALUE))
        show_option(out, option);
    return known && known->run == set_command
               ? set_command(s, text_from(arguments, arguments.length))
               : SL_OK;
}
