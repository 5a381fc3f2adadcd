#include "field/fraction.h"

void fraction_init(fraction *a, const polynomial_ring *ring)
{
    fmpq_mpoly_init(a->above, ring);
    fmpq_mpoly_init(a->below, ring);
}

void fraction_clear(fraction *a, const polynomial_ring *ring)
{
    fmpq_mpoly_clear(a->above, ring);
    fmpq_mpoly_clear(a->below, ring);
}

static void drop_denominator(fraction *a, const polynomial_ring *ring)
{
    if (has_denominator(a))
        fmpq_mpoly_zero(a->below, ring);
}

void fraction_set(fraction *r, const fraction *a, const polynomial_ring *ring)
{
    fmpq_mpoly_set(r->above, a->above, ring);
    if (has_denominator(a))
        fmpq_mpoly_set(r->below, a->below, ring);
    else
        drop_denominator(r, ring);
}

void fraction_set_fmpq(fraction *r, const fmpq_t a, const polynomial_ring *ring)
{
    fmpq_mpoly_set_fmpq(r->above, a, ring);
    drop_denominator(r, ring);
}

/* Moves a denominator that is a number into the numerator. */
static void tidy(fraction *a, const polynomial_ring *ring)
{
    if (has_denominator(a) && fmpq_mpoly_is_fmpq(a->below, ring)) {
        fmpq_mpoly_scalar_div_fmpq(a->above, a->above, a->below->content, ring);
        drop_denominator(a, ring);
    } else if (fmpq_mpoly_is_zero(a->above, ring)) {
        drop_denominator(a, ring);
    }
}

/* A copy whose denominator is written out, even if it is 1. */
static fraction written_out(const fraction *a, const polynomial_ring *ring)
{
    fraction copy;
    fraction_init(&copy, ring);
    fraction_set(&copy, a, ring);
    if (!has_denominator(a))
        fmpq_mpoly_one(copy.below, ring);
    return copy;
}

/* Divides u and v by their gcd. FLINT gives up only on exponents of more than a word, and the
 * limits on degrees are far below that. */
static void cancel(fmpq_mpoly_t gcd, fmpq_mpoly_t u, fmpq_mpoly_t v, const polynomial_ring *ring)
{
    if (fmpq_mpoly_is_fmpq(u, ring) || fmpq_mpoly_is_fmpq(v, ring))
        fmpq_mpoly_one(gcd, ring);
    else
        fmpq_mpoly_gcd_cofactors(gcd, u, v, u, v, ring);
}

typedef void combiner(fmpq_mpoly_t r, const fmpq_mpoly_t a, const fmpq_mpoly_t b,
                      const fmpq_mpoly_ctx_t ring);

/* Only a factor that the two denominators share can cancel from their sum. */
static void combine(fraction *r, const fraction *a, const fraction *b, combiner *add_or_subtract,
                    const polynomial_ring *ring)
{
    if (!has_denominator(a) && !has_denominator(b)) {
        add_or_subtract(r->above, a->above, b->above, ring);
        drop_denominator(r, ring);
        return;
    }
    fraction u = written_out(a, ring);
    fraction v = written_out(b, ring);
    fmpq_mpoly_t shared;
    fmpq_mpoly_init(shared, ring);
    cancel(shared, u.below, v.below, ring);
    fmpq_mpoly_mul(u.above, u.above, v.below, ring);
    fmpq_mpoly_mul(v.above, v.above, u.below, ring);
    add_or_subtract(r->above, u.above, v.above, ring);
    cancel(u.above, r->above, shared, ring);
    fmpq_mpoly_mul(u.below, u.below, v.below, ring);
    fmpq_mpoly_mul(r->below, u.below, shared, ring);
    tidy(r, ring);
    fmpq_mpoly_clear(shared, ring);
    fraction_clear(&v, ring);
    fraction_clear(&u, ring);
}

void fraction_add(fraction *r, const fraction *a, const fraction *b, const polynomial_ring *ring)
{
    combine(r, a, b, fmpq_mpoly_add, ring);
}

void fraction_sub(fraction *r, const fraction *a, const fraction *b, const polynomial_ring *ring)
{
    combine(r, a, b, fmpq_mpoly_sub, ring);
}

/* Each numerator can cancel only against the other's denominator. */
void fraction_mul(fraction *r, const fraction *a, const fraction *b, const polynomial_ring *ring)
{
    if (!has_denominator(a) && !has_denominator(b)) {
        fmpq_mpoly_mul(r->above, a->above, b->above, ring);
        drop_denominator(r, ring);
        return;
    }
    fraction u = written_out(a, ring);
    fraction v = written_out(b, ring);
    cancel(r->above, u.above, v.below, ring);
    cancel(r->above, v.above, u.below, ring);
    fmpq_mpoly_mul(r->above, u.above, v.above, ring);
    fmpq_mpoly_mul(r->below, u.below, v.below, ring);
    tidy(r, ring);
    fraction_clear(&v, ring);
    fraction_clear(&u, ring);
}

void fraction_inv(fraction *r, const fraction *a, const polynomial_ring *ring)
{
    fraction u = written_out(a, ring);
    fmpq_mpoly_swap(r->above, u.below, ring);
    fmpq_mpoly_swap(r->below, u.above, ring);
    tidy(r, ring);
    fraction_clear(&u, ring);
}
