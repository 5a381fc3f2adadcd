/* A place in a run. Going forward may make the solver work; going back only moves the cursor. */
#ifndef SESSION_TRACER_H
#define SESSION_TRACER_H

#include "session/settings.h"

/* All zeros is no trace. */
typedef struct {
    sl_solver *solver;
    char *f, *g;
    char *options;        /* those that it was opened with, as lines of `set` */
    long cursor;          /* the latest record shown */
    bool moves_by_record; /* the latest move was `into`, so `back` takes steps of that size */
    bool is_set_aside;    /* it is over, and the user has turned to other work */
    view_options view_options;
} tracer;

/* Takes over the solver, and replaces any earlier trace. The cursor is before the first record. */
void tracer_start(tracer *t, sl_solver *solver, const char *f, const char *g);
/* Starts a traced run and goes through its opening. Only if that succeeds is `t` replaced. */
sl_status tracer_open(tracer *t, const settings *all, sl_poly *const pair[2],
                      const char *const names[2], sl_error *error);
void tracer_clear(tracer *t);

static inline const sl_record *tracer_record(const tracer *t)
{
    return sl_solver_record(t->solver, t->cursor);
}

static inline view tracer_view(const tracer *t, document *out)
{
    view v = view_of_run(out, t->solver, t->f, t->g);
    v.options = t->view_options;
    return v;
}

/* Forward, from anywhere but the last record. On a failure the cursor stays. */
sl_status tracer_next_record(tracer *t, sl_error *error);
sl_status tracer_next_stage(tracer *t, sl_error *error);
/* To the end of the stage that finishes iteration k, or to the run's end if that comes first. */
sl_status tracer_go_to(tracer *t, long k, sl_error *error);
/* The end of the iteration that is under way or next, without moving; -1 if none is left. */
sl_status tracer_look_ahead(long *end, tracer *t, sl_error *error);
/* Drops whatever came after the cursor, applies sl_solver_choose or sl_solver_try there, and moves
 * to its record. A failure changes nothing. */
typedef sl_status steering(sl_solver *solver, const sl_vector *vector, sl_error *error);
sl_status tracer_steer(tracer *t, steering *steer, const sl_vector *vector, sl_error *error);
/* False at the start of the trace, which is the end of the opening. */
bool tracer_back(tracer *t);

#endif
