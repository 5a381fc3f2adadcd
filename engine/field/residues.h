/* Sums of products modulo a prime of one word, for the inner loops. A sum is reduced once, at its
 * end. FLINT's dot product does that too, but its call costs more than a short sum does. */
#ifndef FIELD_RESIDUES_H
#define FIELD_RESIDUES_H

#include "support/flint.h"

__extension__ typedef unsigned __int128 two_words;

typedef struct {
    two_words low;
    ulong carries;
} wide_sum;

static inline void wide_add(wide_sum *sum, two_words term)
{
    sum->low += term;
    sum->carries += sum->low < term;
}

static inline void wide_addmul(wide_sum *sum, ulong a, ulong b)
{
    wide_add(sum, (two_words)a * b);
}

/* Montgomery's method divides by R = 2^64 modulo an odd p, in half the time that a remainder takes.
 * So the fixed factor of each product is stored times R, and is then called prepared. */
typedef struct {
    nmod_t p;
    ulong inverse; /* of p, modulo R */
    ulong r;       /* R modulo p */
} montgomery;

static inline montgomery montgomery_for(nmod_t p)
{
    ulong inverse = p.n; /* right to 3 bits, and each step of Newton's method doubles them */
    for (int i = 0; i < 5; i++)
        inverse *= 2 - p.n * inverse;
    return (montgomery){p, inverse, -p.n % p.n};
}

static inline ulong prepared(ulong a, const montgomery *m)
{
    return nmod_mul(a, m->r, m->p);
}

/* (high R + low) / R modulo p, for high below p. */
static inline ulong divided_by_r(ulong high, ulong low, const montgomery *m)
{
    const ulong excess = (ulong)(((two_words)(low * m->inverse) * m->p.n) >> 64);
    return high - excess + (high < excess ? m->p.n : 0);
}

static inline ulong times_prepared(ulong a, ulong factor, const montgomery *m)
{
    const two_words product = (two_words)a * factor;
    return divided_by_r((ulong)(product >> 64), (ulong)product, m);
}

/* The value of a sum in which one factor of each product was prepared. */
static inline ulong wide_value(wide_sum sum, const montgomery *m)
{
    ulong high = (ulong)(sum.low >> 64);
    if (sum.carries != 0 || high >= m->p.n)
        NMOD_RED2(high, sum.carries, high, m->p);
    return divided_by_r(high, (ulong)sum.low, m);
}

/* The same where that factor was prepared twice. It suits a long sum, since it has no branch. */
static inline ulong long_value(wide_sum sum, const montgomery *m)
{
    const ulong excess = (ulong)(((two_words)((ulong)sum.low * m->inverse) * m->p.n) >> 64);
    const ulong middle = (ulong)(sum.low >> 64) + (m->p.n - excess);
    return divided_by_r(sum.carries + (middle < m->p.n - excess), middle, m);
}

/* Below 2^62 sixteen products fit in two words, so the carry is taken once in sixteen. */
static inline wide_sum wide_dot(const ulong *u, const ulong *v, slong length, nmod_t p)
{
    wide_sum total = {0};
    if (p.n >> 62 != 0) {
        for (slong i = 0; i < length; i++)
            wide_addmul(&total, u[i], v[i]);
        return total;
    }
#pragma GCC unroll 4
    for (slong width = 1; width < 16; width *= 2) {
        if ((length & width) == 0)
            continue;
#pragma GCC unroll 8
        for (slong i = 0; i < width; i++)
            total.low += (two_words)u[i] * v[i];
        u += width;
        v += width;
    }
    for (slong left = length / 16; left > 0; left--, u += 16, v += 16) {
        two_words sum = 0;
#pragma GCC unroll 16
        for (slong i = 0; i < 16; i++)
            sum += (two_words)u[i] * v[i];
        wide_add(&total, sum);
    }
    return total;
}

/* The plain dot product, with neither vector prepared. */
static inline ulong reduced_dot(const ulong *u, const ulong *v, slong length, nmod_t p)
{
    const wide_sum sum = wide_dot(u, v, length, p);
    return n_lll_mod_preinv(sum.carries, (ulong)(sum.low >> 64), (ulong)sum.low, p.n, p.ninv);
}

#endif
