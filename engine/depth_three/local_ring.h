/* The ring F[z_1, ..., z_j] / (P_1, ..., P_j), where P_i is a product of forms z_i + m, and each m
 * is linear in the earlier z's. Every z is nilpotent, so an element is a unit just if its constant
 * term is not zero.
 *
 * An element is a vector of `dimension` scalars. A form is its constant and then a coefficient for
 * each z. The test needs only sums of elements, and their products with forms. */
#ifndef DEPTH_THREE_LOCAL_RING_H
#define DEPTH_THREE_LOCAL_RING_H

#include "depth_three/effort.h"

typedef struct local_ring {
    const struct local_ring *below; /* the ring without the last z; NULL for F itself */
    slong level;                    /* j */
    slong degree;                   /* of P_j */
    slong dimension;
    scalar *offsets; /* the m of each factor of P_j, as a form of the ring below */
} local_ring;

extern const local_ring field_as_ring;

/* One more z, with P = z^degree until the caller fills in the offsets. NULL past the budget. */
local_ring *ring_above(const local_ring *below, slong degree, effort *budget);
void ring_free(const field *F, local_ring *R);

/* A new element, for vec_free. */
scalar *ring_constant(const local_ring *R, const scalar *value, effort *budget);
bool is_zero_in(const field *F, const local_ring *R, const scalar *element);
void ring_add(scalar *sum, const local_ring *R, const scalar *element, const field *F);
/* element *= form^exponent */
void ring_multiply(scalar *element, const local_ring *R, const scalar *form, slong exponent,
                   effort *budget);

#endif
