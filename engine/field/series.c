#include "field/series.h"

/* Up to this length the schoolbook methods win. */
enum { SHORT_SERIES = 12 };

series series_new(const field *F, slong length)
{
    return (series){vec_new(F, length), length};
}

void series_free(const field *F, series s)
{
    vec_free(F, s.terms, s.length);
}

/* The same series modulo t^length, without trailing zeros. */
static series trimmed(const field *F, series s, slong length)
{
    s.length = FLINT_MIN(s.length, length);
    while (s.length > 0 && F->is_zero(F, at(F, s.terms, s.length - 1)))
        s.length--;
    return s;
}

void series_add_scaled(const field *F, series r, series a, const scalar *c)
{
    F->addmul(F, r.terms, a.terms, FLINT_MIN(r.length, a.length), c);
}

void series_addmul_from(const field *F, series r, series a, series b, slong skipped)
{
    a = trimmed(F, a, skipped + r.length);
    b = trimmed(F, b, skipped + r.length);
    const series longer = a.length < b.length ? b : a;
    const series shorter = a.length < b.length ? a : b;

    if (shorter.length <= SHORT_SERIES || r.length <= SHORT_SERIES || !F->mullow) {
        for (slong i = 0; i < FLINT_MIN(skipped, shorter.length); i++)
            series_add_scaled(F, r, series_from(F, longer, skipped - i), at(F, shorter.terms, i));
        for (slong i = skipped; i < shorter.length; i++)
            series_add_scaled(F, series_from(F, r, i - skipped), longer, at(F, shorter.terms, i));
        return;
    }
    const series product = series_new(F, FLINT_MIN(skipped + r.length, a.length + b.length - 1));
    F->mullow(F, product.terms, product.length, longer.terms, longer.length, shorter.terms,
              shorter.length);
    const series wanted = series_from(F, product, skipped);
    for (slong i = 0; i < wanted.length; i++)
        F->add(F, at(F, r.terms, i), at(F, r.terms, i), at(F, wanted.terms, i));
    series_free(F, product);
}

void series_addmul(const field *F, series r, series a, series b)
{
    series_addmul_from(F, r, a, b, 0);
}

void series_mul(const field *F, series r, series a, series b)
{
    vec_zero(F, r.terms, r.length);
    series_addmul(F, r, a, b);
}

void series_invert(const field *F, series r, series u)
{
    scalar *factor = vec_new(F, 1);
    vec_zero(F, r.terms, r.length);
    F->inv(F, r.terms, u.terms);
    F->neg(F, factor, r.terms);

    /* Long division: each finished coefficient leaves its remainder in the later ones. */
    const series tail = trimmed(F, series_from(F, u, 1), r.length);
    for (slong k = 1; k < r.length; k++) {
        series_add_scaled(F, series_from(F, r, k), tail, at(F, r.terms, k - 1));
        F->mul(F, at(F, r.terms, k), at(F, r.terms, k), factor);
    }
    vec_free(F, factor, 1);
}

/* w = u^e satisfies u w' = e u' w. The coefficient of t^(k-1) there gives
 *     k u_0 w_k = sum over j >= 1 of (e j - k + j) u_j w_(k-j),
 * at a cost that does not grow with e. */
static void pow_by_recurrence(const field *F, series w, series u, slong e, task *work)
{
    const series reciprocals = series_new(F, w.length);
    const series ratios = series_new(F, u.length); /* u_j / u_0 */
    scalar *factor = vec_new(F, 1);
    F->reciprocals(F, reciprocals.terms, w.length);
    F->pow(F, w.terms, u.terms, (ulong)e);
    if (w.length > 1) {
        F->inv(F, factor, u.terms);
        series_add_scaled(F, ratios, u, factor);
    }

    for (slong k = 1; k < w.length && (k % 16 != 0 || task_alive(work)); k++) {
        scalar *next = at(F, w.terms, k);
        for (slong j = 1; j <= k && j < u.length; j++) {
            F->set_si(F, factor, e * j - k + j);
            F->mul(F, factor, factor, at(F, ratios.terms, j));
            F->addmul(F, next, at(F, w.terms, k - j), 1, factor);
        }
        F->mul(F, next, next, at(F, reciprocals.terms, k));
    }
    vec_free(F, factor, 1);
    series_free(F, ratios);
    series_free(F, reciprocals);
}

static void pow_by_squaring(const field *F, series w, series u, slong e, task *work)
{
    const series square = series_new(F, w.length);
    F->set_si(F, w.terms, 1);
    for (slong bit = (slong)FLINT_BIT_COUNT((ulong)e) - 1; bit >= 0 && task_alive(work); bit--) {
        series_mul(F, square, w, w);
        if ((e >> bit) & 1)
            series_mul(F, w, square, u);
        else
            vec_swap(F, w.terms, square.terms, w.length);
    }
    series_free(F, square);
}

void series_pow(const field *F, series r, series u, slong exponent, task *work)
{
    vec_zero(F, r.terms, r.length);
    const slong zeros = series_valuation(F, u);
    if (zeros == u.length || zeros * exponent >= r.length)
        return;

    series w = series_from(F, r, zeros * exponent);
    u = trimmed(F, series_from(F, u, zeros), w.length);
    w.length = FLINT_MIN(w.length, (u.length - 1) * exponent + 1);

    const bool can_divide_by_k = has_large_characteristic(F, w.length - 1);
    if (can_divide_by_k && u.length <= SHORT_SERIES && exponent > 2)
        pow_by_recurrence(F, w, u, exponent, work);
    else
        pow_by_squaring(F, w, u, exponent, work);
}
