/* Commands that move through a trace. */
#include "session/commands/commands.h"

static const char *const HOW_TO_SEE_MORE = "pit, system, candidate and stabilizer show more";

static bool is_at_end(const session *s)
{
    return tracer_record(&s->trace)->is_last;
}

static void hint(session *s)
{
    const sl_record *record = tracer_record(&s->trace);
    if (!s->is_interactive || record->is_last || record->kind != SL_END)
        return;
    if (record->stage == SL_OPENING)
        say(s->out, "Press Enter to step. At any point, " STRONG "why" PLAIN " explains.");
    else if (record->is_settled)
        say(s->out, "Press Enter to keep the integer shifts.");
    else if (record->done == record->degree)
        say(s->out, "Press Enter for the last test.");
}

void show_current_stage(session *s)
{
    const view v = tracer_view(&s->trace, s->out);
    show_stage(&v, s->trace.cursor);
    session_offer_rest(s, HOW_TO_SEE_MORE);
    hint(s);
}

void show_current_record(session *s)
{
    const view v = tracer_view(&s->trace, s->out);
    show_record(&v, s->trace.cursor);
}

void show_current_place(session *s)
{
    (tracer_record(&s->trace)->kind == SL_END ? show_current_stage : show_current_record)(s);
}

/* A positive number, or 1 if there is none. */
static sl_status read_count(long *count, session *s, sl_text arguments)
{
    uint64_t given = 1;
    if (arguments.length > 0 && (!text_to_number(&given, arguments, INT32_MAX) || given == 0))
        return refuse(s, arguments, "expected a number of steps, such as 2");
    *count = (long)given;
    return SL_OK;
}

static sl_status say_it_is_over(session *s)
{
    say(s->out, "The trace is over. You can go back, or start another with trace.");
    return SL_OK;
}

static sl_status move_forward(session *s, sl_text arguments, bool by_record)
{
    diagnostic failure = {.origin = s->statement};
    long count = 0;
    if (read_count(&count, s, arguments) != SL_OK)
        return SL_BAD_INPUT;
    if (is_at_end(s))
        return say_it_is_over(s);

    const size_t mark = document_mark(s->out);
    for (long i = 0; i < count && !is_at_end(s); i++) {
        if ((by_record ? tracer_next_record : tracer_next_stage)(&s->trace, &failure.error) !=
            SL_OK)
            return report(s, &failure);
        if (i > 0 && !by_record)
            blank_line(s->out);
        (by_record ? show_current_record : show_current_stage)(s);
        document_deliver(s->out, mark);
    }
    return SL_OK;
}

sl_status step_command(session *s, sl_text arguments)
{
    return move_forward(s, arguments, false);
}

sl_status into_command(session *s, sl_text arguments)
{
    return move_forward(s, arguments, true);
}

sl_status back_command(session *s, sl_text arguments)
{
    long count = 0;
    long moves = 0;
    if (read_count(&count, s, arguments) != SL_OK)
        return SL_BAD_INPUT;
    while (moves < count && tracer_back(&s->trace))
        moves++;

    if (moves == 0)
        say(s->out, "This is the start of the trace.");
    else
        show_current_place(s);
    return SL_OK;
}

sl_status goto_command(session *s, sl_text arguments)
{
    diagnostic failure = {.origin = s->statement};
    const long last = larger(tracer_record(&s->trace)->degree, 0);
    uint64_t k = 0;
    if (!text_to_number(&k, arguments, (uint64_t)last))
        return refuse(s, arguments, "expected the number of an iteration, from 0 to %ld", last);
    if (tracer_go_to(&s->trace, (long)k, &failure.error) != SL_OK)
        return report(s, &failure);

    if (tracer_record(&s->trace)->done < (long)k)
        say(s->out, "The trace ends before iteration {}.", (long)k);
    show_current_stage(s);
    return SL_OK;
}

sl_status continue_command(session *s, sl_text arguments)
{
    diagnostic failure = {.origin = s->statement};
    const view v = tracer_view(&s->trace, s->out);
    if (is_at_end(s))
        return say_it_is_over(s);

    const size_t mark = document_mark(s->out);
    while (!is_at_end(s)) {
        if (tracer_next_stage(&s->trace, &failure.error) != SL_OK)
            return report(s, &failure);
        show_stage_briefly(&v, s->trace.cursor);
        session_begin_reply(s); /* the offer below is about the answer alone */
        document_deliver(s->out, mark);
    }
    show_answer(&v, s->trace.cursor, true);
    session_offer_rest(s, HOW_TO_SEE_MORE);
    return SL_OK;
}
