#include "solve.h"

#include "handout/handouts.h"
#include "keep/output.h"
#include "meter.h"
#include "views/json.h"

/* Each stage appears as soon as it is done. */
static sl_status show_every_stage(session *s, tracer *run, sl_error *error)
{
    const view v = tracer_view(run, &s->out);
    for (;;) {
        const sl_status status = tracer_next_stage(run, error);
        if (status != SL_OK)
            return status;
        const long kept = s->out.scratch_count;
        show_stage(&v, run->cursor);
        screen_release(&s->out, kept);
        if (tracer_record(run)->is_last)
            return SL_OK;
        blank_line(&s->out);
        fflush(s->out.stream);
    }
}

static sl_status show_run(session *s, tracer *run, sl_error *error)
{
    if (s->settings.trace && !s->settings.json)
        return show_every_stage(s, run, error);

    meter_follow(run->solver);
    const sl_status status = sl_solver_run(run->solver, error);
    meter_follow(NULL);
    meter_erase();
    const view v = tracer_view(run, &s->out);
    if (status == SL_OK && s->settings.json) {
        write_json_answer(s->out.stream, run->solver, s->settings.trace, NULL);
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
    complaint c = {.origin = s->statement};
    sl_solver *solver = NULL;
    if (check_outputs(s->html, s->latex, &c.error) != SL_OK)
        return report(s, &c);
    if (settings_new_solver(&solver, &s->settings, pair[0], pair[1],
                            s->settings.trace || s->html || s->latex, &c.error))
        return report(s, &c);

    tracer run = {0};
    tracer_start(&run, solver, names[0], names[1]);
    sl_status status = show_run(s, &run, &c.error);
    if (status == SL_OK)
        status = write_solution(s, &run, &c.error);
    *is_equivalent = status == SL_OK && sl_solver_answer(solver)->set;
    tracer_clear(&run);
    return status == SL_OK ? SL_OK : report(s, &c);
}
