/* The irreducible factors of a polynomial over Q. In a larger field they are those of the multiple
 * that norms.h describes. */
#ifndef LATTICE_FACTORS_H
#define LATTICE_FACTORS_H

#include "circuit/expand.h"

/* Each is there once. Its whole coefficients have no common factor, and the leading one is
 * positive. An integer shift keeps all that, so two that are proportional after one are equal. */
typedef LIST(fmpq_mpoly_struct) factor_list;

/* A product is taken apart as it was written, from its end, and only its pieces are expanded.
 * `name` is for the errors. The list is to be cleared even after a failure. */
factor_list factors_of(const evaluator *f, const char *name, expander *x);
void factor_list_clear(factor_list *list, const expander *x);

/* A hash that no integer shift changes. */
uint64_t shift_invariant(const fmpq_mpoly_t factor, const expander *x);

#endif
