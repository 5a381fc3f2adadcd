/* Quotients of polynomials over Q, in lowest terms. They are the elements of Q(a, b).
 *
 * FLINT 3 has such a type, but with FLINT 2.9 it takes two more libraries. The gcd does the work in
 * either case, and it is in both versions. */
#ifndef FIELD_FRACTION_H
#define FIELD_FRACTION_H

#include "support/flint.h"

#include <stdbool.h>

/* A denominator is never a number. For 1 it is left empty, so a polynomial costs nothing more. */
typedef struct {
    fmpq_mpoly_t above, below;
} fraction;

typedef fmpq_mpoly_ctx_struct polynomial_ring;

static inline bool has_denominator(const fraction *a)
{
    return a->below->zpoly->length > 0;
}

/* A result may be one of the arguments. */
void fraction_init(fraction *a, const polynomial_ring *ring); /* to zero */
void fraction_clear(fraction *a, const polynomial_ring *ring);
void fraction_set(fraction *r, const fraction *a, const polynomial_ring *ring);
void fraction_set_fmpq(fraction *r, const fmpq_t a, const polynomial_ring *ring);
void fraction_add(fraction *r, const fraction *a, const fraction *b, const polynomial_ring *ring);
void fraction_sub(fraction *r, const fraction *a, const fraction *b, const polynomial_ring *ring);
void fraction_mul(fraction *r, const fraction *a, const fraction *b, const polynomial_ring *ring);
void fraction_inv(fraction *r, const fraction *a, const polynomial_ring *ring);

#endif
