#include "session/solve.h"

#include "base/interrupt.h"
#include "base/output.h"
#include "session/handouts.h"
#include "views/json.h"

/* Each stage appears as soon as it is done. */
static sl_status show_every_stage(session *s, tracer *run, sl_error *error)
{
    const view v = tracer_view(run, s->out);
    for (;;) {
        const sl_status status = tracer_next_stage(run, error);
        if (status != SL_OK)
            return status;
        const size_t mark = document_mark(s->out);
        show_stage(&v, run->cursor);
        if (tracer_record(run)->is_last)
            return SL_OK;
        blank_line(s->out);
        document_deliver(s->out, mark);
    }
}

static sl_status show_run(session *s, tracer *run, sl_error *error)
{
    if (s->settings.trace && !s->settings.json)
        return show_every_stage(s, run, error);

    watch_follow(run->solver);
    const sl_status status = sl_solver_run(run->solver, error);
    watch_follow(NULL);
    const view v = tracer_view(run, s->out);
    if (status == SL_OK && s->settings.json) {
        show_json_answer(s->out, run->solver, s->settings.trace, NULL);
    } else if (status == SL_OK) {
        if (sl_solver_answer(run->solver)->set)
            session_widen_for_pipe(s);
        show_answer(&v, sl_solver_record_count(run->solver) - 1, true);
    }
    return status;
}

sl_status solve_and_show(bool *is_equivalent, session *s, sl_poly *const pair[2],
                         const char *const names[2])
{
    diagnostic failure = {.origin = s->statement};
    sl_solver *solver = NULL;
    if (check_outputs(s->html, s->latex, &failure.error) != SL_OK)
        return report(s, &failure);
    if (settings_new_solver(&solver, &s->settings, pair[0], pair[1],
                            s->settings.trace || s->html || s->latex, &failure.error) != SL_OK)
        return report(s, &failure);

    tracer run = {0};
    tracer_start(&run, solver, names[0], names[1]);
    run.view_options = s->settings.view;
    sl_status status = show_run(s, &run, &failure.error);
    if (status == SL_OK && (s->html || s->latex)) {
        document handout = {0};
        make_solution(&handout, &run, s->settings.full);
        status = write_requested_handouts(s, &handout, &failure.error);
        document_clear(&handout);
    }
    *is_equivalent = status == SL_OK && sl_solver_answer(solver)->set;
    tracer_clear(&run);
    return status == SL_OK ? SL_OK : report(s, &failure);
}
