/* One run of an algorithm, in one field. algorithm.c is the place to start reading.
 *
 * A run advances by moves, and keeps these invariants:
 *
 *  - A step appends exactly one record, or fails and appends none.
 *  - A move that fails changes nothing but caches and the count of evaluations. Each test has its
 *    own random stream, so taking the step again gives the run that would have been.
 *  - Every shift solves the system. After iteration k, unless a test has erred, its solutions are
 *    exactly the b for which f(x + b) and g agree in the degrees d, ..., d - k.
 *  - Every row is new: it lowers the system's dimension, or leaves no solution.
 *
 * Code outside this folder calls a run's functions and reads its members, but assigns to none. */
#ifndef SOLVE_RUN_H
#define SOLVE_RUN_H

#include "field/system.h"
#include "pit/pit.h"
#include "solve/journal.h"
#include "solve/operand.h"
#include "solve/search.h"

/* The problem, as it was given. */
typedef struct {
    sl_options options;
    char *points, *fixed; /* the copies that `options` points to */
    names variables;
    bool *is_fixed;
    operand f, g;
} shift_problem;

/* How to solve it. The run's creator decides that; see plan_for in driver/create.c. */
typedef struct {
    slong error_bits;           /* for all its tests together */
    bool keeps_rows;            /* if not, rows come in blocks; see blocks.c */
    bool may_look_ahead;        /* past iterations that have nothing to do */
    bool ends_at_one_candidate; /* once no direction is free, only the last test follows */
} run_plan;

/* The run's identity testers. */
typedef struct {
    pit_tester own;
    pit_tester above;   /* with points from a larger field, if the run's own has too few */
    field *field_above; /* NULL until that is needed */
    slong error_bits;   /* for each test */
} run_testers;

/* The shifts that are not yet ruled out. */
typedef struct {
    linear_system system;
    scalar *equation;       /* this iteration's, at the latest point: a row and its right side */
    slong coordinate;       /* by differences, which coordinate of the equation that row is */
    slong block_size;       /* how many rows the next witness brings, if rows are not kept */
    slong pending_rows;     /* found by the step under way, and not yet in the system */
    bool has_chosen;        /* the candidate is the user's, and not the system's own solution */
    uint64_t pivot_history; /* a hash of which unknowns were pivots after each iteration */
} remaining_shifts;

/* See the diagram in algorithm.c. */
typedef enum {
    DEGREE_OF_F,
    DEGREE_OF_G,
    RATIO,
    TOP_PARTS,
    FIX_VARIABLES,
    END_STAGE,
    ITERATE,
    LOOK_AHEAD,
    FIND_GAP,
    LAST_TEST,
    ACCEPT,
    REJECT,
    FINISHED
} run_state;

/* How far the run has got. */
typedef struct {
    run_state state;
    search_state search;      /* inside an iteration */
    slong f_degree, g_degree; /* the true ones, once they are found */
    void *memory;             /* what the algorithm keeps between iterations */
} run_progress;

typedef struct {
    field *F;
    slong n; /* the number of variables */
    shift_problem problem;
    run_plan plan;
    run_testers testers;
    remaining_shifts shifts;
    run_progress progress;
    journal journal;
    task *work; /* the run does not own it */
} run;

/* run.c. It takes over F, which is the options' field or stands in for it. The options have been
 * checked, and `variables` holds those of the pair. NULL on a failure. */
run *run_new(field *F, sl_poly *const pair[2], const names *variables, const sl_options *options,
             run_plan plan, task *work);
void run_free(run *r);

/* algorithm.c: appends one record, unless the run is over or its task fails. */
void run_step(run *r);

/* steering.c: see sl_solver_choose and sl_solver_try. */
void run_choose(run *r, const sl_vector *member);
void run_try(run *r, const sl_vector *point);

static inline bool run_is_over(const run *r)
{
    return r->progress.state == FINISHED;
}

/* Of a run that is over: the iteration in which it was rejected, or -1. */
static inline slong run_failed_at(const run *r)
{
    return r->journal.now.set ? -1 : r->journal.now.done;
}

static inline bool keeps_rows(const run *r)
{
    return r->plan.keeps_rows || r->journal.now.by_differences;
}

/* Once there is no shift, the candidate that the last stage started from. */
static inline const sl_vector *candidate(const run *r)
{
    const sl_record *now = &r->journal.now;
    return now->set ? now->set->shift : now->set_before->shift;
}

/* d - k: the degree of the parts that the current iteration makes agree. */
static inline slong working_degree(const run *r)
{
    return r->journal.now.degree - r->journal.now.done_before - 1;
}

#endif
