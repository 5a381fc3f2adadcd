/* With P_j = (z + m_0) ... (z + m_(e-1)), an element is written in Newton's basis
 *
 *     B_0 = 1,   B_(i+1) = (z + m_i) B_i,
 *
 * with coefficients in the ring below. Then z B_i = B_(i+1) - m_i B_i, and B_e = P_j is zero. So no
 * product needs a division with remainder. */
#include "depth_three/local_ring.h"

#include "support/memory.h"

enum { LARGEST_DIMENSION = 1000000 };

const local_ring field_as_ring = {.dimension = 1};

local_ring *ring_above(const local_ring *below, slong degree, effort *budget)
{
    if (below->dimension * degree > LARGEST_DIMENSION)
        give_up(budget);
    if (!spend_steps(budget, (double)(degree * (below->level + 1))))
        return NULL;
    local_ring *R = NEW(local_ring, 1);
    *R = (local_ring){below, below->level + 1, degree, below->dimension * degree,
                      vec_new(budget->F, degree * (below->level + 1))};
    return R;
}

void ring_free(const field *F, local_ring *R)
{
    if (R)
        vec_free(F, R->offsets, R->degree * R->level);
    free(R);
}

scalar *ring_constant(const local_ring *R, const scalar *value, effort *budget)
{
    scalar *element = vec_new(budget->F, R->dimension);
    spend_steps(budget, 2 * (double)R->dimension);
    budget->F->set(budget->F, element, value);
    return element;
}

bool is_zero_in(const field *F, const local_ring *R, const scalar *element)
{
    return vec_first_nonzero(F, element, R->dimension) == R->dimension;
}

void ring_add(scalar *sum, const local_ring *R, const scalar *element, const field *F)
{
    for (slong i = 0; i < R->dimension; i++)
        F->add(F, at(F, sum, i), at(F, sum, i), at(F, element, i));
}

/* With form = c z + rest, the form times B_i is c B_(i+1) + (rest - c m_i) B_i. */
static void multiply_once(const field *F, scalar *element, const local_ring *R, const scalar *form)
{
    if (!R->below) {
        F->mul(F, element, element, form);
        return;
    }
    const slong size = R->below->dimension;
    const scalar *c = at(F, form, R->level);
    scalar *rest = vec_new(F, R->level + 1);
    scalar *minus_c = at(F, rest, R->level);
    F->neg(F, minus_c, c);
    for (slong i = R->degree - 1; i >= 0; i--) {
        scalar *coefficient = at(F, element, i * size);
        if (is_zero_in(F, R->below, coefficient))
            continue;
        if (i + 1 < R->degree)
            F->addmul(F, at(F, coefficient, size), coefficient, size, c);
        vec_set(F, rest, form, R->level);
        F->addmul(F, rest, at(F, R->offsets, i * R->level), R->level, minus_c);
        multiply_once(F, coefficient, R->below, rest);
    }
    vec_free(F, rest, R->level + 1);
}

static void scale(scalar *element, const local_ring *R, const scalar *c, slong exponent,
                  effort *budget)
{
    const field *F = budget->F;
    scalar *raised = vec_new(F, 1);
    F->pow(F, raised, c, (ulong)exponent);
    const bool is_affordable = spend_operations(budget, (double)R->dimension + 4, raised);
    for (slong i = 0; i < R->dimension && is_affordable; i++)
        F->mul(F, at(F, element, i), at(F, element, i), raised);
    vec_free(F, raised, 1);
}

void ring_multiply(scalar *element, const local_ring *R, const scalar *form, slong exponent,
                   effort *budget)
{
    const field *F = budget->F;
    if (exponent > 0 && vec_count_zeros(F, at(F, form, 1), R->level) == R->level) {
        scale(element, R, form, exponent, budget);
        return;
    }
    for (slong i = 0; i < exponent && !is_zero_in(F, R, element); i++) {
        const slong nonzero = R->dimension - vec_count_zeros(F, element, R->dimension);
        const scalar *sample = at(F, element, vec_first_nonzero(F, element, R->dimension));
        if (!spend_steps(budget, (double)(R->dimension * (R->level + 4))) ||
            !spend_operations(budget, (double)(nonzero * (R->level + 4)), sample))
            return;
        multiply_once(F, element, R, form);
    }
}
