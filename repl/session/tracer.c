#include "session/tracer.h"

#include "base/interrupt.h"

void tracer_start(tracer *t, sl_solver *solver, const char *f, const char *g)
{
    tracer_clear(t);
    *t = (tracer){solver, formatted("%s", f), formatted("%s", g), .cursor = -1};
}

sl_status tracer_open(tracer *t, const settings *all, sl_poly *const pair[2],
                      const char *const names[2], sl_error *error)
{
    sl_solver *solver = NULL;
    tracer started = {0};
    if (settings_new_solver(&solver, all, pair[0], pair[1], true, error) != SL_OK)
        return error->status;
    tracer_start(&started, solver, names[0], names[1]);
    if (tracer_next_stage(&started, error) != SL_OK) {
        tracer_clear(&started);
        return error->status;
    }

    settings seeded = *all;
    buffer options = {0};
    seeded.has_seed = true;
    seeded.seed = sl_solver_options(solver)->seed;
    settings_describe(&options, &seeded, true);
    started.options = options.bytes;
    started.view_options = all->view;
    tracer_clear(t);
    *t = started;
    return SL_OK;
}

void tracer_clear(tracer *t)
{
    free(t->options);
    sl_solver_free(t->solver);
    free(t->f);
    free(t->g);
    *t = (tracer){0};
}

static sl_status advance(tracer *t, sl_error *error)
{
    sl_status status = SL_OK;
    if (t->cursor + 1 == sl_solver_record_count(t->solver)) {
        watch_follow(t->solver);
        status = sl_solver_step(t->solver, error);
        watch_follow(NULL);
    }
    if (status == SL_OK)
        t->cursor++;
    return status;
}

sl_status tracer_next_record(tracer *t, sl_error *error)
{
    t->moves_by_record = true;
    return advance(t, error);
}

/* From record `from` to the first end of a stage that has k iterations behind it. */
static sl_status seek(tracer *t, long from, long k, sl_error *error)
{
    const long start = t->cursor;
    t->cursor = from;
    t->moves_by_record = false;
    for (;;) {
        const sl_status status = advance(t, error);
        if (status != SL_OK) {
            t->cursor = start;
            return status;
        }
        const sl_record *record = tracer_record(t);
        if (record->kind == SL_END && (record->done >= k || record->is_last))
            return SL_OK;
    }
}

sl_status tracer_next_stage(tracer *t, sl_error *error)
{
    return seek(t, t->cursor, 0, error);
}

sl_status tracer_go_to(tracer *t, long k, sl_error *error)
{
    return seek(t, -1, k, error);
}

bool tracer_back(tracer *t)
{
    const sl_record *record = tracer_record(t);
    if (record->stage == SL_OPENING)
        return false;
    t->cursor = t->moves_by_record ? t->cursor - 1 : record->stage_start - 1;
    return true;
}

sl_status tracer_look_ahead(long *end, tracer *t, sl_error *error)
{
    tracer ahead = *t;
    *end = -1;
    while (*end < 0 && !tracer_record(&ahead)->is_last) {
        const sl_status status = tracer_next_stage(&ahead, error);
        if (status != SL_OK)
            return status;
        if (tracer_record(&ahead)->stage == SL_ITERATION)
            *end = ahead.cursor;
    }
    return SL_OK;
}

sl_status tracer_steer(tracer *t, steering *steer, const sl_vector *vector, sl_error *error)
{
    sl_solver *solver = t->solver;
    sl_status status = SL_OK;
    if (t->cursor + 1 < sl_solver_record_count(solver))
        status = sl_solver_branch(&solver, t->solver, t->cursor, error);
    if (status == SL_OK)
        status = steer(solver, vector, error);

    if (solver != t->solver)
        sl_solver_free(status == SL_OK ? t->solver : solver);
    if (status == SL_OK) {
        t->solver = solver;
        t->cursor++;
    }
    return status;
}
