/* The polynomials that a command is about, and what to call them. */
#include "session/commands/commands.h"

void subjects_clear(subjects *read)
{
    for (long i = 0; i < read->count; i++)
        sl_poly_free(read->polys[i]);
}

/* An expression is called f or g, unless that would confuse it with a definition. */
static const char *name_for(session *s, sl_text expression, long place)
{
    const long index = find_definition(s, expression);
    const bool is_taken =
        find_definition(s, text_of("f")) >= 0 || find_definition(s, text_of("g")) >= 0;
    if (index >= 0)
        return sl_scope_definition_name(s->settings.scope, index);
    static const char *const names[2][2] = {{"f", "g"}, {"F", "G"}};
    return names[is_taken][place > 0];
}

static bool others_mention(const subjects *read, long place, sl_text name)
{
    for (long i = 0; i < read->count; i++)
        if (i != place && mentions(read->polys[i], name))
            return true;
    return false;
}

sl_status read_subjects(subjects *read, session *s, const sl_text *texts, long count)
{
    operand operands[MOST_SUBJECTS];
    *read = (subjects){.count = count};
    for (long i = 0; i < count; i++)
        operands[i] = (operand){s->statement, .text = unquoted(texts[i])};

    const sl_status status = session_read(read->polys, s, operands, count);
    for (long i = 0; i < count && status == SL_OK; i++) {
        const sl_text given = unquoted(texts[i]);
        if (is_unknown_name(s, given, read->polys[i]) && !others_mention(read, i, given))
            return refuse_undefined(s, given);
        read->names[i] = name_for(s, given, i);
    }
    return status;
}

static bool has_outer_blank(sl_text half)
{
    for (long depth = 0; half.length > 0;) {
        const int c = sl_read_character(&half);
        depth += bracket_step(c);
        if (depth == 0 && is_space(c))
            return true;
    }
    return false;
}

/* In "x^2 + 2x y + y^2" the one gap may be a product, and G forgotten. */
static void note_doubtful_split(session *s, const sl_text halves[2])
{
    const char *end = halves[0].bytes + halves[0].length;
    const sl_text gap = text_trimmed((sl_text){end, (size_t)(halves[1].bytes - end)});
    if (gap.length == 0 && !names_command(halves[1]) &&
        (has_outer_blank(halves[0]) || has_outer_blank(halves[1])))
        say_note(s->out, "read that as {}; {}",
                 clipped(s->out, text_node(s->out, halves[0]), in_columns(30)),
                 clipped(s->out, text_node(s->out, halves[1]), in_columns(30)));
}

/* The command line's options are settings here. */
static sl_text stray_option(sl_text arguments)
{
    while (arguments.length > 0 && !names_command(arguments)) {
        sl_text word = text_take_word(&arguments);
        const setting *option = NULL;
        sl_error unknown;
        if (text_skip(&word, "--") &&
            setting_find(&option, leading_letters(word), "", &unknown) == SL_OK)
            return leading_letters(word);
    }
    return (sl_text){0};
}

sl_status read_pair(subjects *read, session *s, sl_text arguments)
{
    *read = (subjects){.names = {"f", "g"}, .count = 2};
    if (arguments.length > 0) {
        sl_text halves[2];
        const sl_text option = stray_option(arguments);
        if (option.bytes)
            return refuse(s, option,
                          "in the shell an option is set beforehand, with set %.*s and its value",
                          (int)option.length, option.bytes);
        if (!split_pair(halves, arguments))
            return refuse(s, arguments, "expected two polynomials, as in f g, or %s",
                          names_command(arguments) ? "cmd:COMMAND; g" : "x^2 + 1; (x + 1)^2");
        const sl_status status = read_subjects(read, s, halves, 2);
        if (status == SL_OK)
            note_doubtful_split(s, halves);
        return status;
    }
    for (int i = 0; i < 2; i++) {
        const long index = find_definition(s, text_of(read->names[i]));
        if (index < 0)
            return refuse(s, arguments,
                          "%s is not defined; define f and g, or name two polynomials",
                          read->names[i]);
        read->polys[i] = sl_poly_share(sl_scope_definition(s->settings.scope, index));
    }
    return SL_OK;
}

sl_status start_trace(tracer *t, session *s, const subjects *pair)
{
    diagnostic failure = {.origin = s->statement};
    return tracer_open(t, &s->settings, pair->polys, pair->names, &failure.error) == SL_OK
               ? SL_OK
               : report(s, &failure);
}

sl_status open_lab(sl_lab **lab, const node **names, session *s, const sl_text *texts, long count)
{
    diagnostic failure = {.origin = s->statement};
    subjects read;
    sl_status status = read_subjects(&read, s, texts, count);
    if (status == SL_OK &&
        settings_new_lab(lab, &s->settings, read.polys, count, &failure.error) != SL_OK)
        status = report(s, &failure);
    for (long i = 0; names && status == SL_OK && i < count; i++)
        names[i] = name_node(s->out, read.names[i]);
    subjects_clear(&read);
    return status;
}
