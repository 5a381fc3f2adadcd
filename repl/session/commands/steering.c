/* Commands that make one of the algorithm's own choices. */
#include "session/commands/commands.h"

#include "render/layout.h"
#include "views/verdict.h"

static sl_status read_point(sl_vector **point, session *s, sl_text arguments)
{
    const sl_solver *solver = s->trace.solver;
    return read_vector_argument(point, s, arguments, variables_of_solver(solver),
                                sl_solver_field(solver));
}

static sl_status steer(session *s, steering *how, const sl_vector *vector)
{
    diagnostic failure = {.origin = s->statement};
    return tracer_steer(&s->trace, how, vector, &failure.error) == SL_OK ? SL_OK
                                                                         : report(s, &failure);
}

static sl_status choose(session *s, const sl_vector *member, sl_text arguments)
{
    const view v = tracer_view(&s->trace, s->out);
    const sl_record *record = tracer_record(&s->trace);
    const sl_verdict verdict = sl_judge_shift(s->trace.solver, record, member);
    if (record->kind == SL_END && !record->is_settled && verdict.fault != SL_RIGHT)
        return refuse(s, arguments, "that is not in the set: %s",
                      plain_text(s->out, shift_fault_phrase(&v, member, verdict)));

    const sl_status status = steer(s, sl_solver_choose, member);
    s->trace.moves_by_record &= status != SL_OK;
    if (status == SL_OK)
        show_current_stage(s);
    return status;
}

sl_status choose_command(session *s, sl_text arguments)
{
    sl_vector *member = NULL;
    sl_status status = read_point(&member, s, arguments);
    if (status == SL_OK)
        status = choose(s, member, arguments);
    sl_vector_free(member);
    return status;
}

/* If the cursor is at a witness, its row comes next whatever else happens. */
static sl_status add_waiting_row(session *s)
{
    const sl_record *record = tracer_record(&s->trace);
    const bool is_waiting =
        record->stage == SL_ITERATION && record->kind == SL_TEST && !record->test.is_zero;
    return is_waiting ? into_command(s, text_of("")) : SL_OK;
}

sl_status try_command(session *s, sl_text arguments)
{
    sl_vector *point = NULL;
    sl_status status = read_point(&point, s, arguments);
    if (status == SL_OK)
        status = add_waiting_row(s);
    if (status == SL_OK)
        status = steer(s, sl_solver_try, point);
    sl_vector_free(point);
    if (status != SL_OK)
        return status;

    s->trace.moves_by_record = true;
    show_current_record(s);
    return add_waiting_row(s);
}
