/* FLINT factors modulo a prime, and then seeks the products of those factors that are whole. That
 * search is slow when there are very many, as there are for x^840 - 1 and its shifts. So first:
 *
 *   1  Move the polynomial to its centre, where a shift of such a polynomial shows its form.
 *   2  Divide out the cyclotomic factors, which are known to be irreducible.
 *   3  If what is left is g(x^k), factor g, and put the power back one prime at a time.
 *
 * A small extra factor hides the centre and the powers, so it is split off before those steps. */
#include "lattice/shortcuts.h"

static void append(irreducibles *found, const fmpz_poly_t factor)
{
    fmpz_poly_t copy;
    fmpz_poly_init(copy);
    fmpz_poly_primitive_part(copy, factor);
    PUSH(*found, *copy);
}

void irreducibles_clear(irreducibles *found)
{
    for (slong i = 0; i < found->count; i++)
        fmpz_poly_clear(found->items + i);
    free(found->items);
}

static void factor_by_flint(irreducibles *found, const fmpz_poly_t f)
{
    fmpz_poly_factor_t factors;
    fmpz_poly_factor_init(factors);
    fmpz_poly_factor(factors, f);
    for (slong i = 0; i < factors->num; i++)
        append(found, factors->p + i);
    fmpz_poly_factor_clear(factors);
}

/* f becomes f(by x), up to a constant factor. */
static void stretch(fmpz_poly_t f, const fmpq_t by)
{
    fmpq_poly_t exact;
    fmpq_poly_init(exact);
    fmpq_poly_set_fmpz_poly(exact, f);
    fmpq_poly_rescale(exact, exact, by);
    fmpq_poly_get_numerator(f, exact);
    fmpz_poly_primitive_part(f, f);
    fmpq_poly_clear(exact);
}

/* f becomes f(x + by), up to a constant factor. */
static void translate(fmpz_poly_t f, const fmpq_t by)
{
    fmpq_t unit;
    fmpq_init(unit);
    fmpq_set_fmpz_frac(unit, &(fmpz){1}, fmpq_denref(by));
    stretch(f, unit);
    fmpz_poly_taylor_shift(f, f, fmpq_numref(by));
    fmpq_inv(unit, unit);
    stretch(f, unit);
    fmpq_clear(unit);
}

void mean_of_roots(fmpq_t mean, const fmpz_poly_t f)
{
    const slong degree = fmpz_poly_degree(f);
    fmpq_set_fmpz_frac(mean, f->coeffs + degree - 1, f->coeffs + degree);
    fmpq_div_fmpz(mean, mean, &(fmpz){-degree});
}

/* Whether the product of f's roots is a k-th power but for its sign. `root` then gets its root. */
static bool has_power_for_norm(fmpq_t root, const fmpz_poly_t f, slong k)
{
    fmpq_t norm;
    fmpq_t power;
    fmpq_init(norm);
    fmpq_init(power);
    fmpq_set_fmpz_frac(norm, f->coeffs, fmpz_poly_lead(f));
    fmpq_abs(norm, norm);
    fmpz_root(fmpq_numref(root), fmpq_numref(norm), k);
    fmpz_root(fmpq_denref(root), fmpq_denref(norm), k);
    fmpz_pow_ui(fmpq_numref(power), fmpq_numref(root), (ulong)k);
    fmpz_pow_ui(fmpq_denref(power), fmpq_denref(root), (ulong)k);
    const bool is_power = fmpq_equal(power, norm);
    fmpq_clear(power);
    fmpq_clear(norm);
    return is_power;
}

/* 1. The centre. ---------------------------------------------------------------------------- */

/* About what degree steps 2 and 3 would leave of f(x + centre), judged modulo a prime. A bad prime
 * can only cost time. */
static slong degree_left(const fmpz_poly_t f, const fmpq_t centre)
{
    const ulong p = (UWORD(1) << 61) - 1;
    const ulong denominator = fmpz_fdiv_ui(fmpq_denref(centre), p);
    const slong degree = fmpz_poly_degree(f);
    /* A true shift by the centre makes long coefficients. Any other would make them here. */
    const slong bits_of_powers = ((slong)fmpq_height_bits(centre) - 2) * degree;
    if (denominator == 0 || fmpz_fdiv_ui(fmpz_poly_lead(f), p) == 0 ||
        bits_of_powers > 4 * FLINT_ABS(fmpz_poly_max_bits(f)))
        return degree;

    nmod_poly_t moved;
    nmod_poly_t mirror;
    nmod_poly_init(moved, p);
    nmod_poly_init(mirror, p);
    fmpz_poly_get_nmod_poly(moved, f);
    nmod_poly_taylor_shift(moved, moved,
                           nmod_div(fmpz_fdiv_ui(fmpq_numref(centre), p), denominator, moved->mod));
    nmod_poly_reverse(mirror, moved, degree + 1); /* which drops the roots at 0 */
    const slong deflation = FLINT_MAX((slong)nmod_poly_deflation(mirror), 1);
    nmod_poly_gcd(moved, moved, mirror);
    const slong left = (nmod_poly_degree(mirror) - nmod_poly_degree(moved)) / deflation;
    nmod_poly_clear(mirror);
    nmod_poly_clear(moved);
    return left;
}

/* The best of 0, the mean of the roots, and the integer nearest to that. The last is the centre of
 * (x + 2)^9 + ... + (x + 2) + 1. */
static void find_centre(fmpq_t centre, const fmpz_poly_t f)
{
    fmpq *tried = _fmpq_vec_init(2);
    mean_of_roots(tried, f);
    fmpq_set_si(tried + 1, 1, 2);
    fmpq_add(tried + 1, tried + 1, tried);
    fmpz_fdiv_q(fmpq_numref(tried + 1), fmpq_numref(tried + 1), fmpq_denref(tried + 1));
    fmpz_one(fmpq_denref(tried + 1));

    fmpq_zero(centre);
    slong least = degree_left(f, centre);
    for (int i = 0; i < 2; i++) {
        const slong left = degree_left(f, tried + i);
        if (left < least)
            fmpq_set(centre, tried + i);
        least = FLINT_MIN(least, left);
    }
    _fmpq_vec_clear(tried, 2);
}

/* 2. Cyclotomic factors. -------------------------------------------------------------------- */

static bool divides_at_two(const fmpz_poly_t factor, const fmpz_t value)
{
    fmpz_t divisor;
    fmpz_init(divisor);
    fmpz_poly_evaluate_fmpz(divisor, factor, &(fmpz){2});
    const bool does = fmpz_divisible(value, divisor);
    fmpz_clear(divisor);
    return does;
}

/* Each divides f's mirror image too. The k-th has degree phi(k), which is above k / 6 for every k
 * below 10^8. FLINT would find any other. */
static void divide_out_cyclotomics(irreducibles *found, fmpz_poly_t f)
{
    fmpz_poly_t shared;
    fmpz_poly_t cyclotomic;
    fmpz_poly_t quotient;
    fmpz_t value;
    fmpz_poly_init(shared);
    fmpz_poly_init(cyclotomic);
    fmpz_poly_init(quotient);
    fmpz_init(value);
    fmpz_poly_reverse(shared, f, fmpz_poly_length(f));
    fmpz_poly_gcd(shared, shared, f);
    fmpz_poly_evaluate_fmpz(value, shared, &(fmpz){2});

    for (slong k = 1, room = fmpz_poly_degree(shared); k <= 6 * room; k++) {
        if ((slong)n_euler_phi((ulong)k) > room)
            continue;
        fmpz_poly_cyclotomic(cyclotomic, (ulong)k);
        const slong degree = fmpz_poly_degree(f);
        while (divides_at_two(cyclotomic, value) && fmpz_poly_divides(quotient, f, cyclotomic))
            fmpz_poly_swap(f, quotient);
        if (fmpz_poly_degree(f) < degree)
            append(found, cyclotomic);
        room -= degree - fmpz_poly_degree(f);
    }
    fmpz_clear(value);
    fmpz_poly_clear(quotient);
    fmpz_poly_clear(cyclotomic);
    fmpz_poly_clear(shared);
}

/* The same for roots on a circle of any rational radius, as those of x^840 - 2^840 are. f(0) is not
 * zero. True if it found a factor. */
static bool divide_out_circles(irreducibles *found, fmpz_poly_t f)
{
    const slong before = found->count;
    fmpq_t radius;
    fmpq_init(radius);
    divide_out_cyclotomics(found, f);
    if (fmpz_poly_degree(f) > 0 && has_power_for_norm(radius, f, fmpz_poly_degree(f)) &&
        !fmpq_is_one(radius)) {
        const slong first = found->count;
        stretch(f, radius);
        divide_out_cyclotomics(found, f);
        fmpq_inv(radius, radius);
        stretch(f, radius);
        for (slong i = first; i < found->count; i++)
            stretch(found->items + i, radius);
    }
    fmpq_clear(radius);
    return found->count > before;
}

/* 3. Deflation. ----------------------------------------------------------------------------- */

static void factor_inflated(irreducibles *found, const fmpz_poly_t g, ulong k);

/* For a prime q, g(x^q) is reducible only if a root of g is a q-th power in the field that it
 * generates (Capelli). The product of g's roots is then a q-th power in Q. */
static void inflate_by_one_prime(irreducibles *found, const fmpz_poly_t g, ulong k)
{
    ulong q = 2;
    while (k % q != 0)
        q++;
    irreducibles pieces = {0};
    fmpz_poly_t inflated;
    fmpq_t root;
    fmpz_poly_init(inflated);
    fmpq_init(root);
    fmpz_poly_inflate(inflated, g, q);
    if (has_power_for_norm(root, g, (slong)q))
        factor_by_flint(&pieces, inflated);
    else
        append(&pieces, inflated);
    for (slong i = 0; i < pieces.count; i++)
        factor_inflated(found, pieces.items + i, k / q);
    fmpq_clear(root);
    fmpz_poly_clear(inflated);
    irreducibles_clear(&pieces);
}

/* The factors of g(x^k), for an irreducible g. */
static void factor_inflated(irreducibles *found, const fmpz_poly_t g, ulong k)
{
    fmpz_poly_t whole;
    fmpz_poly_init(whole);
    fmpz_poly_inflate(whole, g, k);
    if (k == 1)
        append(found, g);
    else if (!divide_out_circles(found, whole))
        inflate_by_one_prime(found, g, k);
    else if (fmpz_poly_degree(whole) > 0)
        factor_by_flint(found, whole);
    fmpz_poly_clear(whole);
}

/* A small extra factor. --------------------------------------------------------------------- */

/* Suppose that f(x + c) is x^k top(x) plus terms of far lower degree. A high derivative of f has
 * lost those terms, and so has c as a repeated root. Returns the degree of `top`, or 0. */
static slong find_gap(fmpq_t c, const fmpz_poly_t f)
{
    enum { NARROWEST_GAP = 64 };
    const slong degree = fmpz_poly_degree(f);
    const slong kept = FLINT_MIN(NARROWEST_GAP, degree / 2);
    fmpz_poly_t high;
    fmpz_poly_t repeated;
    fmpz_poly_init(high);
    fmpz_poly_init(repeated);
    fmpz_poly_nth_derivative(high, f, (ulong)(degree - kept));
    fmpz_poly_primitive_part(high, high);
    fmpz_poly_derivative(repeated, high);
    fmpz_poly_gcd(repeated, repeated, high);
    const slong repeats = fmpz_poly_degree(repeated);
    if (repeats > 0)
        mean_of_roots(c, repeated);
    fmpz_poly_clear(repeated);
    fmpz_poly_clear(high);
    return repeats > 0 ? kept - (repeats + 1) : 0;
}

/* In (x + 5) (x^840 - 1), and in any shift of it, the terms above the gap show the factor x + 5.
 * True if `small` gets a proper factor of f in that way. */
static bool find_small_factor(fmpz_poly_t small, const fmpz_poly_t f)
{
    fmpz_poly_t moved;
    fmpq_t centre;
    fmpz_poly_init(moved);
    fmpq_init(centre);
    fmpz_poly_one(small);
    const slong top_degree = find_gap(centre, f);
    if (top_degree > 0) {
        fmpz_poly_set(moved, f);
        translate(moved, centre);
        fmpz_poly_shift_right(small, moved, fmpz_poly_degree(f) - top_degree);
        fmpz_poly_gcd(small, small, moved);
        fmpq_neg(centre, centre);
        translate(small, centre);
    }
    fmpq_clear(centre);
    fmpz_poly_clear(moved);
    return fmpz_poly_degree(small) > 0;
}

/* All the steps together. ------------------------------------------------------------------- */

static bool try_shortcuts(irreducibles *found, const fmpz_poly_t f);

static void factor_fully(irreducibles *found, const fmpz_poly_t f)
{
    if (fmpz_poly_degree(f) > 0 && !try_shortcuts(found, f))
        factor_by_flint(found, f);
}

static bool divide_out_x(irreducibles *found, fmpz_poly_t f)
{
    slong zeros = 0;
    while (fmpz_is_zero(f->coeffs + zeros))
        zeros++;
    if (zeros == 0)
        return false;
    fmpz_poly_t x;
    fmpz_poly_init(x);
    fmpz_poly_set_coeff_si(x, 1, 1);
    append(found, x);
    fmpz_poly_clear(x);
    fmpz_poly_shift_right(f, f, zeros);
    return true;
}

/* It spoils f. Each call that it makes is for a lower degree. */
static bool try_at_centre(irreducibles *found, fmpz_poly_t f)
{
    const bool had_x = divide_out_x(found, f);
    const bool had_circles = divide_out_circles(found, f);
    const ulong k = fmpz_poly_deflation(f);
    if (k <= 1) {
        if (had_x || had_circles)
            factor_fully(found, f);
        return had_x || had_circles;
    }
    irreducibles pieces = {0};
    fmpz_poly_deflate(f, f, k);
    factor_fully(&pieces, f);
    for (slong i = 0; i < pieces.count; i++)
        factor_inflated(found, pieces.items + i, k);
    irreducibles_clear(&pieces);
    return true;
}

static bool try_splitting(irreducibles *found, const fmpz_poly_t f)
{
    fmpz_poly_t small;
    fmpz_poly_t rest;
    fmpz_poly_init(small);
    fmpz_poly_init(rest);
    const bool splits = find_small_factor(small, f) && fmpz_poly_divides(rest, f, small);
    if (splits) {
        factor_fully(found, small);
        factor_fully(found, rest);
    }
    fmpz_poly_clear(rest);
    fmpz_poly_clear(small);
    return splits;
}

static bool try_shortcuts(irreducibles *found, const fmpz_poly_t f)
{
    if (try_splitting(found, f))
        return true;
    const slong first = found->count;
    fmpz_poly_t moved;
    fmpq_t centre;
    fmpz_poly_init(moved);
    fmpq_init(centre);
    find_centre(centre, f);
    fmpz_poly_set(moved, f);
    translate(moved, centre);
    const bool has_helped = try_at_centre(found, moved);
    fmpq_neg(centre, centre);
    for (slong i = first; i < found->count; i++)
        translate(found->items + i, centre);
    fmpq_clear(centre);
    fmpz_poly_clear(moved);
    return has_helped;
}

static int compare_polynomials(const void *first, const void *second)
{
    const fmpz_poly_struct *a = first;
    const fmpz_poly_struct *b = second;
    int order = (a->length > b->length) - (a->length < b->length);
    for (slong i = a->length - 1; i >= 0 && order == 0; i--)
        order = fmpz_cmp(b->coeffs + i, a->coeffs + i);
    return order;
}

bool factor_by_shortcuts(irreducibles *found, const fmpz_poly_t f)
{
    if (fmpz_poly_degree(f) < 1 || !try_shortcuts(found, f))
        return false;
    qsort(found->items, (size_t)found->count, sizeof *found->items, compare_polynomials);
    return true;
}
