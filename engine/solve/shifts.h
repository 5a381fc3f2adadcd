/* The shifts that are not yet ruled out: adding rows to their system, and recording it. */
#ifndef SOLVE_SHIFTS_H
#define SOLVE_SHIFTS_H

#include "solve/run.h"

/* A system with no rows, over F. */
void shifts_init(remaining_shifts *shifts, const field *F, slong unknowns);
void shifts_clear(remaining_shifts *shifts);

/* A lasting copy of the system's solutions. */
const sl_set *current_set(run *r, bool with_basis);
/* A lasting copy of shifts.equation, as the row of this point. */
sl_row *keep_row(run *r, const sl_vector *point);

/* Whether some solution so far breaks shifts.equation. */
bool is_new_row(const run *r);
/* The first of the first `count` rows that the vector breaks, or NULL. A direction must make the
 * left side 0. Rows come in order of falling degree, so it has the highest degree that is wrong. */
const sl_row *first_broken_row(const run *r, slong count, const sl_vector *vector,
                               bool is_direction);

/* These two add a row and append its record. They return whether a solution is left. The first
 * takes shifts.equation, which the latest test left at its witness. */
bool add_row_of_witness(run *r);
bool add_kept_row(run *r, const sl_row *row);
/* Adds b_j = 0, but appends no record. */
void add_fixed_variable(run *r, slong j);

/* These append the record of rows that have joined the system, and of a stage's end. */
void record_rows(run *r, bool has_solutions);
void record_end(run *r, slong iterations_done);

/* blocks.c: adds shifts.equation and more rows of the same iteration. False if no solution is
 * left. */
bool add_block_of_rows(run *r);

/* contradiction.c: how the rows so far and shifts.equation add up to 0 = 1, or the like. NULL if
 * it is interrupted. */
const sl_contradiction *find_contradiction(run *r);

#endif
