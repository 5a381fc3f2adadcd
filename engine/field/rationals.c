/* Q, on FLINT's fmpq. */
#include "field/field.h"

#include <string.h>

static fmpq *out(scalar *a)
{
    return (fmpq *)a;
}

static const fmpq *in(const scalar *a)
{
    return (const fmpq *)a;
}

static void init(const field *F, scalar *v, slong length)
{
    for (slong i = 0; i < length; i++)
        fmpq_init(out(v) + i);
}

static void clear(const field *F, scalar *v, slong length)
{
    for (slong i = 0; i < length; i++)
        fmpq_clear(out(v) + i);
}

static void set(const field *F, scalar *r, const scalar *a)
{
    fmpq_set(out(r), in(a));
}

static void set_si(const field *F, scalar *r, slong a)
{
    fmpq_set_si(out(r), a, 1);
}

static bool set_fmpq(const field *F, scalar *r, const fmpq_t a)
{
    fmpq_set(out(r), a);
    return true;
}

static void get_fmpq(const field *F, fmpq_t r, const scalar *a)
{
    fmpq_set(r, in(a));
}

static bool is_zero(const field *F, const scalar *a)
{
    return fmpq_is_zero(in(a));
}

static void add(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    fmpq_add(out(r), in(a), in(b));
}

static void sub(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    fmpq_sub(out(r), in(a), in(b));
}

static void neg(const field *F, scalar *r, const scalar *a)
{
    fmpq_neg(out(r), in(a));
}

static void mul(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    fmpq_mul(out(r), in(a), in(b));
}

static void inv(const field *F, scalar *r, const scalar *a)
{
    fmpq_inv(out(r), in(a));
}

static void power(const field *F, scalar *r, const scalar *a, ulong exponent)
{
    fmpq_pow_si(out(r), in(a), (slong)exponent);
}

static void addmul(const field *F, scalar *r, const scalar *v, slong length, const scalar *c)
{
    for (slong i = 0; i < length; i++)
        if (!fmpq_is_zero(in(v) + i))
            fmpq_addmul(out(r) + i, in(v) + i, in(c));
}

static void dot(const field *F, scalar *r, const scalar *u, const scalar *v, slong length)
{
    fmpq_zero(out(r));
    for (slong i = 0; i < length; i++)
        addmul(F, r, at(F, u, i), 1, at(F, v, i));
}

/* Over a common denominator the product is one of whole numbers, with no gcd inside. */
static void mullow(const field *F, scalar *r, slong length, const scalar *a, slong a_length,
                   const scalar *b, slong b_length)
{
    const slong total = a_length + b_length + length + 2;
    fmpz *a_whole = _fmpz_vec_init(total);
    fmpz *b_whole = a_whole + a_length;
    fmpz *product = b_whole + b_length;
    fmpz *denominators = product + length;

    _fmpq_vec_get_fmpz_vec_fmpz(a_whole, denominators, in(a), a_length);
    _fmpq_vec_get_fmpz_vec_fmpz(b_whole, denominators + 1, in(b), b_length);
    _fmpz_poly_mullow(product, a_whole, a_length, b_whole, b_length, length);
    fmpz_mul(denominators, denominators, denominators + 1);
    for (slong i = 0; i < length; i++)
        fmpq_set_fmpz_frac(out(r) + i, product + i, denominators);
    _fmpz_vec_clear(a_whole, total);
}

static void sample(const field *F, scalar *r, rng *source, slong bits)
{
    fmpq_zero(out(r));
    draw_bits(fmpq_numref(out(r)), source, (ulong)bits);
}

static double estimate(const field *F, const scalar *a)
{
    return fmpq_get_d(in(a));
}

field *field_rationals(void)
{
    static const field operations = {.is_rationals = true,
                                     .is_real = true,
                                     .estimate = estimate,
                                     .scalar_size = sizeof(fmpq),
                                     FIELD_OPERATIONS,
                                     .get_fmpq = get_fmpq,
                                     .reciprocals = reciprocals_one_by_one,
                                     .write = write_as_rational};
    const fmpz zero = 0;
    return field_from(&operations, &zero, 1);
}

static field *read_name(const char *name, task *work)
{
    const bool is_q = strcmp(name, "Q") == 0 || strcmp(name, "q") == 0 || strcmp(name, "QQ") == 0;
    return is_q ? field_rationals() : NULL;
}

const field_kind rationals_kind = {{.pattern = "Q", .description = "Q", .example = "Q"}, read_name};
