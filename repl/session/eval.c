#include "session/eval.h"

#include "session/statement.h"
#include "session/teach/lesson.h"
#include "session/teach/recorder.h"

#include <string.h>

reply session_reply(session *s, sl_status status)
{
    const bool wants_more = assembler_wants_more(&s->lines);
    free(s->prompt);
    s->prompt = formatted("%s", wants_more ? "..." : session_prompt(s));
    return (reply){status, s->out, s->prompt, wants_more};
}

/* Runs what is pending, complete or not. */
static sl_status run_pending(session *s)
{
    const assembler *a = &s->lines;
    const source whole = {a->name, buffer_text(&a->pending), a->first_line};
    const sl_status status = whole.text.length > 0 ? statement_run(s, whole) : SL_OK;
    assembler_discard(&s->lines);
    return status;
}

/* Runs whatever this line shows to be complete. After a failure nothing is pending. */
static sl_status take_line(session *s, sl_text line, long number)
{
    sl_status answered = SL_OK;
    if (question_answer(&answered, s, line))
        return answered;
    if (s->tutor) {
        s->tutor->take(s->tutor, text_trimmed(line));
        if (s->tutor->is_over)
            session_dismiss_tutor(s);
        return SL_OK;
    }
    if (!assembler_continues(&s->lines, line)) {
        const sl_status status = run_pending(s);
        if (status == SL_OK && s->recorder && text_starts_with(text_trimmed(line), "#"))
            recorder_add_prose(s, text_trimmed(line));
        if (status != SL_OK || without_comment(line).length == 0)
            return status;
    }
    assembler_append(&s->lines, line, number);

    /* A definition waits, in case the next line starts with "+ ...". */
    return s->lines.is_definition || assembler_wants_more(&s->lines) ? SL_OK : run_pending(s);
}

static sl_status run_if_complete(session *s, sl_status status)
{
    return status == SL_OK && !assembler_wants_more(&s->lines) ? run_pending(s) : status;
}

static sl_status take_typed(session *s, sl_text line)
{
    const bool is_empty = text_trimmed(line).length == 0;
    if (is_empty && assembler_wants_more(&s->lines))
        return run_pending(s);
    if (is_empty && session_is_tracing(s) && !s->tutor && !s->question.take)
        line = text_of(temporary(s->out, "%s", *s->on_enter ? s->on_enter : "step"));
    /* An unfinished statement runs first, and its error does not stop this line. */
    if (!assembler_continues(&s->lines, line))
        run_pending(s);
    return run_if_complete(s, take_line(s, line, 1));
}

/* Like a script, it stops at an error. Of a transcript it runs only the commands. */
static sl_status take_pasted(session *s, sl_text pasted)
{
    const bool is_transcript = transcript_command(&(sl_text){0}, pasted);
    const size_t mark = document_mark(s->out);
    sl_status status = SL_OK;
    for (long number = 1; pasted.length > 0 && status == SL_OK && !s->is_leaving; number++) {
        sl_text line = text_take_until(&pasted, '\n');
        if (!is_transcript)
            status = take_line(s, line, number);
        else if (transcript_command(&line, line))
            status = take_typed(s, line);
        document_deliver(s->out, mark);
    }
    if (status != SL_OK)
        say_note(s->out, "the paste stopped there; the Up key brings its lines back");
    return run_if_complete(s, status);
}

reply session_eval(session *s, sl_text line)
{
    if (s->lines.name)
        return session_reply(s, take_line(s, line, ++s->lines.line_count));
    const bool is_paste = line.length > 0 && memchr(line.bytes, '\n', line.length);
    return session_reply(s, is_paste ? take_pasted(s, line) : take_typed(s, line));
}

reply session_cancel(session *s)
{
    assembler_discard(&s->lines);
    blank_line(s->out);
    question_drop(s);
    return session_reply(s, SL_OK);
}

assembler session_begin_script(session *s, const char *name)
{
    const assembler outer = s->lines;
    s->lines = (assembler){.name = name};
    s->open_scripts++;
    return outer;
}

reply session_end_script(session *s, assembler outer, sl_status status)
{
    status = status == SL_OK ? run_pending(s) : status;
    assembler_discard(&s->lines);
    s->lines = outer;
    s->open_scripts--;
    return session_reply(s, status);
}
