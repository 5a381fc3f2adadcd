/* Dispersion over a field that is larger than Q, by way of factors over Q. */
#ifndef LATTICE_NORMS_H
#define LATTICE_NORMS_H

#include "circuit/expand.h"

/* Replaces a polynomial by a multiple that FLINT can factor. With parameters that is its numerator,
 * in which they are variables that do not move. In a number field it is its norm, the product of
 * its conjugates. */
void take_rational_multiple(fmpq_mpoly_t poly, expander *x);

/* In one variable: the monic gcd of f(x + shift), g and a factor of g's norm. Conjugates have the
 * same norm, so it may well be 1. */
void find_shared_factor(fmpq_mpoly_t shared, expander *x, const evaluator *f, const fmpz_t shift,
                        const evaluator *g, const fmpq_mpoly_t of_norm);

#endif
