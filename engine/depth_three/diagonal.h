/* The products that have no form in several variables, such as the terms of a sparse polynomial or
 * of its shift. Their sum is a read-once program whose matrices are diagonal. */
#ifndef DEPTH_THREE_DIAGONAL_H
#define DEPTH_THREE_DIAGONAL_H

#include "depth_three/restriction.h"

/* x^lowest times the coefficients, by power. */
typedef struct {
    slong variable, lowest;
    series coefficients;
} univariate;

typedef struct {
    const scalar *coefficient;
    LIST(univariate) factors; /* one for each variable that it has, in their order */
} diagonal_term;

typedef struct {
    const sum_of_products *h;
    LIST(diagonal_term) terms;
    slong degree;     /* as written */
    slong *degree_in; /* each variable */
} diagonal;

diagonal diagonal_of(const sum_of_products *h);
void diagonal_clear(diagonal *S);

/* Its exact degree in the y's, over the restriction's ring; -1 if it is zero there. */
slong diagonal_degree(const diagonal *S, const restriction *r);
/* element += S, for a restriction that leaves no y. */
void add_diagonal_value(scalar *element, const diagonal *S, const restriction *r);

#endif
