#include "session.h"

#include "teach/recorder.h"

void session_init(session *s, const settings *given, bool has_definitions)
{
    *s = (session){.out.stream = stdout, .err.stream = stderr};
    settings_copy(&s->settings, given, has_definitions);
    session_refresh(s);
}

void session_init_for_lesson(session *s, const session *viewer, FILE *stream)
{
    *s = (session){.out = {.stream = viewer ? viewer->out.stream : stream, .is_fixed = !viewer},
                   .is_confined = true};
    s->err = s->out;
    settings_init(&s->settings, true);
    s->settings.has_seed = true;
    s->settings.seed = LESSON_SEED;
    if (viewer) {
        s->settings.ascii = viewer->settings.ascii;
        s->settings.color = viewer->settings.color;
    }
    session_refresh(s);
}

bool session_keep(session *s)
{
    if (!s->is_interactive || s->is_confined)
        return false;
    const keeping kept = s->has_changed ? refuge_keep(&s->own, &s->settings) : s->last_kept;
    fflush(s->out.stream);
    if (kept != s->last_kept && kept != KEPT_ALL)
        show_note(&s->err, kept == KEPT_NOTHING
                               ? "the state folder cannot be written, so only save keeps your work"
                               : "a definition this large does not outlive a crash; save keeps it");
    s->last_kept = kept;
    s->has_changed = false;
    s->unkept_statements = 0;
    return kept != KEPT_NOTHING;
}

void session_keep_soon(session *s)
{
    enum { DEFINITIONS_PER_STATEMENT = 64 };
    const long may_wait = sl_scope_definition_count(s->settings.scope) / DEFINITIONS_PER_STATEMENT;
    if (s->has_changed && ++s->unkept_statements > may_wait)
        session_keep(s);
}

void session_dismiss_tutor(session *s)
{
    if (!s->tutor)
        return;
    s->tutor->free(s->tutor);
    s->tutor = NULL;
    s->is_leaving |= s->leaves_with_tutor;
}

const char *session_prompt(session *s)
{
    if (s->question.take)
        return s->question.prompt;
    if (s->tutor)
        return s->tutor->prompt(s->tutor);
    if (!s->trace.solver)
        return "shiftlab";
    const sl_record *record = tracer_record(&s->trace);
    const long degree = larger(record->degree, 0);
    if (record->stage == SL_ITERATION && record->kind != SL_END)
        return text(&s->out, "%ld.%ld/%ld", iteration_of(record),
                    s->trace.cursor - record->stage_start + 1, degree);
    return text(&s->out, "%ld/%ld", record->done, degree);
}

void session_clear(session *s)
{
    session_dismiss_tutor(s);
    figure_clear(&s->picture);
    free(s->question.subject);
    refuge_release(&s->own);
    refuge_release(&s->left);
    work_clear(&s->displaced);
    recorder_free(s->recorder);
    screen_release(&s->out, 0);
    screen_release(&s->err, 0);
    tracer_clear(&s->trace);
    settings_clear(&s->settings);
}

void session_refresh(session *s)
{
    fflush(s->out.stream);
    screen_release(&s->out, 0);
    screen_release(&s->err, 0);
    screen_refresh(&s->out, &s->settings);
    screen_refresh(&s->err, &s->settings);
}

sl_status report(session *s, const complaint *c)
{
    fflush(s->out.stream);
    if (c->error.status == SL_INTERRUPTED) {
        blank_line(&s->err); /* the terminal has just echoed ^C */
        say(&s->err, "Interrupted. Your definitions are kept.");
    } else {
        show_complaint(&s->err, c);
    }
    return c->error.status;
}

sl_status report_about(session *s, const sl_error *error, sl_text part)
{
    complaint c = {.error = *error};
    if (c.error.text < 0 && part.length > 0) {
        c.error.text = 0;
        c.error.span = (sl_span){0, part.length};
    }
    complaint_locate(&c, s->statement, part);
    return report(s, &c);
}

sl_status refuse(session *s, sl_text part, const char *format, ...)
{
    sl_error error = {.status = SL_BAD_INPUT, .span = {0, part.length}};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error.message, sizeof error.message, format, arguments);
    va_end(arguments);
    return report_about(s, &error, part);
}

sl_status session_read(sl_poly **polys, session *s, operand *operands, long count)
{
    for (long i = 0; i < count && s->is_confined; i++)
        if (names_file(operands[i].text) || names_command(operands[i].text))
            return refuse(s, s->statement.text,
                          "a lesson cannot read other files, or start a program");

    complaint c = {.origin = s->statement};
    const sl_status status = operands_read(polys, operands, count, &s->settings, &c);
    if (status != SL_OK)
        report(s, &c);
    fflush(s->out.stream);
    for (long i = 0; i < count && status == SL_OK; i++)
        show_note(&s->err, sl_poly_note(polys[i]));
    operands_clear(operands, count);
    return status;
}

void session_widen_for_pipe(session *s)
{
    s->out.is_whole |= !s->out.is_terminal && !s->statement.text.bytes;
}

void session_offer_rest(session *s, const char *how)
{
    if (s->out.has_shortened)
        say(&s->out, LABEL "Shortened to fit; %s." PLAIN, how);
    s->out.has_shortened = false;
}
