/* Commands about the shell itself: its settings, scripts, and leaving. */
#include "session/commands/commands.h"

#include "base/storage.h"
#include "doc/notation.h"
#include "doc/table.h"
#include "session/script.h"

#include <string.h>

enum { NAME_WIDTH = 10, VALUE_WIDTH = 8 };

static const node *value_of(session *s, const setting *option)
{
    document *out = s->out;
    const node *value = phrase(out, "{}", adopt(out, option->show(&s->settings, option)));
    return styled(out, STYLE_STRONG, clipped(out, value, in_lines(2, 0)));
}

static void show_settings(session *s)
{
    document *out = s->out;
    table *t = add_table(
        out, (table){{{.width = in_columns(NAME_WIDTH)}, {in_columns(VALUE_WIDTH), .gap = 2}},
                     .indent = 2});
    for (const setting *option = setting_table; option < setting_table + setting_count; option++)
        add_table_row(
            out, t,
            (table_row){.cells = {phrase(out, "{}", option->name), value_of(s, option),
                                  phrase(out, "{}", adopt(out, setting_summary(option)))}});
}

void note_trace_is_unchanged(session *s)
{
    if (s->trace.solver && !tracer_record(&s->trace)->is_last)
        say_note(s->out, "the open trace goes on as it began; trace starts a new one");
}

static void show_parameters(session *s)
{
    document *out = s->out;
    const node *letters = out->shift_letter || out->unknown_letter
                              ? phrase(out, " The shift is called $a$, and the unknown $b$.")
                              : NULL;
    say(out, "The coefficients are in {}.{}", field_node(out, s->settings.field), letters);
}

static void note_boxes_keep_their_degree(session *s)
{
    const sl_scope *scope = s->settings.scope;
    for (long i = 0; i < sl_scope_definition_count(scope); i++)
        if (sl_poly_box_name(sl_scope_definition(scope, i)))
            say_note(s->out, "{} keeps the degree that it was defined with; define it again",
                     sl_scope_definition_name(scope, i));
}

/* With no value, it only shows the setting. */
static sl_status change_setting(session *s, const setting *option, sl_text value)
{
    sl_error error;
    if (s->is_confined && option->set == set_pit && pit_names_file(value))
        return refuse(
            s, value,
            "a lesson cannot read other files; list the points, as in points=(0, 1), (2, 3)");
    if (value.length > 0 && option->set(&s->settings, option, value, &error) != SL_OK)
        return report_about(s, &error, value);
    s->has_changed |= value.length > 0;
    session_begin_reply(s);
    say(s->out, "{} = {}", option->name, value_of(s, option))->hang = 2;
    if (option->set == set_field && sl_field_modulus(s->settings.field))
        say(s->out, "Its generator is ${}$, with ${} = 0$. set modulus changes that.",
            sl_field_generator(s->settings.field), modulus_node(s->out, s->settings.field));
    if (sl_field_parameter_count(s->settings.field) > 0 &&
        (option->set == set_field || option->set == set_params))
        show_parameters(s);
    if (value.length > 0 && strcmp(option->name, "degree") == 0)
        note_boxes_keep_their_degree(s);
    const bool acts_on_open_trace =
        is_among_words(text_of(option->name), "explain hide json full ascii color");
    if (value.length > 0 && !acts_on_open_trace)
        note_trace_is_unchanged(s);
    return SL_OK;
}

static sl_status change_named(session *s, sl_text name, sl_text value)
{
    const setting *option = NULL;
    sl_error error;
    if (setting_find(&option, name, "", &error) != SL_OK)
        return report_about(s, &error, name);
    return change_setting(s, option, value);
}

sl_status set_command(session *s, sl_text arguments)
{
    if (arguments.length == 0) {
        show_settings(s);
        return SL_OK;
    }
    /* "set seed 7", "set seed = 7" and "set seed=7" all do the same. */
    sl_text rest = arguments;
    sl_text word = text_take_word(&rest);
    const sl_text name = text_take_until(&word, '=');
    sl_text value = text_trimmed(text_from(arguments, name.length));
    text_skip(&value, "=");
    return change_named(s, name, text_trimmed(value));
}

sl_status field_command(session *s, sl_text arguments)
{
    return change_named(s, text_of("field"), arguments);
}

sl_status vars_command(session *s, sl_text arguments)
{
    return change_named(s, text_of("vars"), arguments);
}

sl_status params_command(session *s, sl_text arguments)
{
    return change_named(s, text_of("params"), arguments);
}

sl_status run_command(session *s, sl_text arguments)
{
    if (arguments.length == 0)
        return refuse(s, arguments, "run needs the name of a file");
    return run_script(s, adopt(s->out, typed_path(unquoted(arguments))));
}

sl_status quit_command(session *s, sl_text arguments)
{
    s->is_leaving = true;
    return SL_OK;
}
