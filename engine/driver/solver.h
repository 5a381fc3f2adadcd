/* The public solver: a run, and what wraps it.
 *
 * It shows every record of the run except the last. In its place come the records of ending.c,
 * which turns the run's verdict into the answer. */
#ifndef DRIVER_SOLVER_H
#define DRIVER_SOLVER_H

#include "solve/run.h"

struct sl_solver {
    run *run;
    LIST(const sl_record *) ending; /* the records that follow the run's */
    archive kept;                   /* what those and the answer point to */
    sl_answer answer;               /* it is complete once a record is the last */
    sl_conditions conditions;       /* likewise, if the field has parameters */
    /* A row or an answer has passed the field's limits. The run then cannot go on, and only the
     * records before that are shown. */
    bool has_overflowed;
    long sound_records;
    task work;
};

/* create.c: `variables` holds those of f and g. NULL on a failure. */
sl_solver *solver_new(sl_poly *f, sl_poly *g, const names *variables, const sl_options *options,
                      task *work);
/* The same, run to its end. */
sl_solver *solver_finished(sl_poly *f, sl_poly *g, const names *variables,
                           const sl_options *options, task *work);

/* ending.c: once the run is over, appends the next record, unless the task fails. */
void continue_ending(sl_solver *s);

/* conditions.c: for a field with parameters, once the answer is settled. */
void find_conditions(sl_solver *s);

#endif
