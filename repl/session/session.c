#include "session/session.h"

#include "session/teach/recorder.h"

#include <stdio.h>

void session_init(session *s, document *out, const settings *given, bool has_definitions)
{
    *s = (session){.out = out};
    settings_copy(&s->settings, given, has_definitions);
    session_begin_reply(s);
}

void session_init_for_lesson(session *s, document *out, const session *viewer, long format)
{
    *s = (session){.out = out, .inlines_errors = viewer != NULL, .is_confined = true};
    settings_init(&s->settings, true);
    s->settings.view.explains = s->omits_notes = format >= 2;
    s->settings.has_seed = true;
    s->settings.seed = LESSON_SEED;
    if (viewer) {
        s->settings.ascii = viewer->settings.ascii;
        s->settings.color = viewer->settings.color;
    }
}

bool session_keep(session *s)
{
    if (!s->is_interactive || s->is_confined)
        return false;
    const keeping kept = s->has_changed ? recovery_keep(&s->own, &s->settings) : s->last_kept;
    if (kept != s->last_kept && kept != KEPT_ALL)
        say_note(s->out, kept == KEPT_NOTHING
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

bool session_is_tracing(const session *s)
{
    return s->trace.solver && !(s->trace.is_set_aside && s->settings.view.explains);
}

const char *session_prompt(session *s)
{
    if (s->question.take)
        return s->question.prompt;
    if (s->tutor)
        return s->tutor->prompt(s->tutor);
    if (!session_is_tracing(s))
        return "shiftlab";
    const sl_record *record = tracer_record(&s->trace);
    const long degree = larger(record->degree, 0);
    if (record->stage == SL_ITERATION && record->kind != SL_END)
        return temporary(s->out, "%ld.%ld/%ld", iteration_of(record),
                         s->trace.cursor - record->stage_start + 1, degree);
    return temporary(s->out, "%ld/%ld", record->done, degree);
}

void session_clear(session *s)
{
    session_dismiss_tutor(s);
    assembler_discard(&s->lines);
    session_forget_picture(s);
    free(s->prompt);
    free(s->question.subject);
    recovery_release(&s->own);
    recovery_release(&s->left);
    work_clear(&s->displaced);
    recorder_free(s->recorder);
    tracer_clear(&s->trace);
    settings_clear(&s->settings);
}

void session_begin_reply(session *s)
{
    const settings *all = &s->settings;
    s->out->preferences =
        (preferences){all->full, all->ascii, all->color, !s->inlines_errors, s->omits_notes};
    s->trace.view_options = all->view;
    choose_letters(s->out, all->field, (variable_list){0});
    add_block(s->out, BLOCK_STATEMENT, NULL, NULL);
}

void session_forget_picture(session *s)
{
    free(s->picture.svg);
    free(s->picture.title);
    s->picture.svg = s->picture.title = NULL;
}

sl_status report(session *s, const diagnostic *failure)
{
    if (failure->error.status != SL_INTERRUPTED) {
        show_diagnostic(s->out, failure);
        return failure->error.status;
    }
    add_block(s->out, BLOCK_GAP, NULL, NULL)->is_diagnostic = true; /* after the echo of ^C */
    say(s->out, "Interrupted. Your definitions are kept.")->is_diagnostic = true;
    if (sl_abandoned_jobs() > 0)
        say(s->out,
            "FLINT cannot be stopped in the middle of its work. It keeps {} busy until it is "
            "done, or until you leave shiftlab.",
            counted(s->out, sl_abandoned_jobs(), "core"))
            ->is_diagnostic = true;
    return SL_INTERRUPTED;
}

sl_status report_about(session *s, const sl_error *error, sl_text part)
{
    diagnostic failure = {.error = *error};
    if (failure.error.text < 0 && part.length > 0) {
        failure.error.text = 0;
        failure.error.span = (sl_span){0, part.length};
    }
    diagnostic_locate(&failure, s->statement, part);
    return report(s, &failure);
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

    diagnostic failure = {.origin = s->statement};
    const sl_status status = operands_read(polys, operands, count, &s->settings, &failure);
    if (status != SL_OK)
        report(s, &failure);
    for (long i = 0; i < count && status == SL_OK; i++)
        if (sl_poly_note(polys[i]))
            say_note(s->out, "{}", sl_poly_note(polys[i]));
    document_flush(s->out); /* long work may follow */
    operands_clear(operands, count);
    return status;
}

void session_widen_for_pipe(session *s)
{
    s->out->preferences.is_whole |= !s->is_at_terminal && !s->statement.text.bytes;
}

void session_offer_rest(session *s, const char *how)
{
    add_block(s->out, BLOCK_OFFER, NULL, phrase(s->out, LABEL "Shortened to fit; {}.", how));
}
