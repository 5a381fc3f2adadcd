/* Many rows from one point: another way for an untraced run to take a block. */
#ifndef SOLVE_HESSIAN_ROWS_H
#define SOLVE_HESSIAN_ROWS_H

#include "solve/run.h"

typedef enum {
    HESSIAN_ADDED_ROWS,
    HESSIAN_CONTRADICTS, /* its rows leave no solution */
    HESSIAN_DECLINED     /* it would not pay, or the task failed; nothing has changed */
} hessian_outcome;

/* Adds the rows of the current iteration at one random point, if they settle all but a few of the
 * free directions. */
hessian_outcome add_rows_of_hessian(run *r);

#endif
