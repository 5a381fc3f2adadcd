/* Small fields. The system's unknowns are a shift's coordinates over the system's own field, which
 * is GF(p) where p <= d, and else the run's field. */
#ifndef SOLVE_DIFFERENCES_H
#define SOLVE_DIFFERENCES_H

#include "solve/run.h"

/* Sets up testers.above, unless that has been done. */
void open_field_above(run *r);
/* Once the degree is known to be p or more, and before any row. */
void begin_differences(run *r);
/* Of the rows at this point of the field above, the most useful one becomes shifts.equation. */
void evaluate_differences(run *r, const scalar *point);

/* Each conversion gives a new vector. */
scalar *unknowns_of_shift(const run *r, const scalar *shift);
scalar *unknowns_of_vector(const run *r, const sl_vector *shift);
scalar *shift_of_unknowns(const run *r, const scalar *unknowns);
/* The unknown at which a vector of a basis in school form has its own 1. */
slong free_unknown_of(const run *r, const sl_vector *direction);

#endif
