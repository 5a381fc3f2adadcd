#include "session/commands/commands.h"

#include "doc/table.h"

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

static sl_status refuse_topic(session *s, sl_text name)
{
    suggestion best = {.typed = adopt(s->out, text_copy(name))};
    for (long i = 0; i < command_count; i++)
        consider(&best, command_table[i].name);
    for (long i = 0; i < topic_count; i++)
        consider(&best, topic_table[i].name);
    if (best.nearest)
        return refuse(s, name, "there is no help on that; did you mean %s?", best.nearest);
    return refuse(s, name, "there is no help on that; help alone lists the topics");
}

static bool is_in_group(const command *known, sl_text group)
{
    return known->group ? text_is(group, known->group) : group.length == 0;
}

/* Returns whether there is such a group. */
static bool add_group(document *out, table *t, sl_text group)
{
    bool has_members = false;
    for (long i = 0; i < command_count; i++) {
        const command *known = &command_table[i];
        if (is_in_group(known, group) || text_is(group, "all")) {
            add_entry(out, t, known->name, known->usage, known->summary);
            has_members = true;
        }
    }
    return has_members;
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

sl_status help_command(session *s, sl_text arguments)
{
    document *out = s->out;
    if (arguments.length == 0) {
        show_overview(out);
        return SL_OK;
    }
    if (add_group(out, add_list(out), arguments))
        return SL_OK;

    for (long i = 0; i < topic_count; i++) {
        if (text_is(arguments, topic_table[i].name)) {
            topic_table[i].show(out);
            return SL_OK;
        }
    }
    const command *known = command_find(arguments);
    const setting *option = NULL;
    sl_error unknown;
    if (!known && setting_find(&option, arguments, "", &unknown) == SL_OK)
        known = command_find(text_of("set"));
    if (!known)
        return refuse_topic(s, arguments);
    show_command(out, known);
    return known->run == set_command ? set_command(s, text_from(arguments, arguments.length))
                                     : SL_OK;
}
