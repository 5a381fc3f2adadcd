/* GF(p) for a prime of one word, on FLINT's nmod. */
#include "field/field.h"

#include "support/memory.h"

static ulong *out(scalar *a)
{
    return (ulong *)a;
}

static const ulong *in(const scalar *a)
{
    return (const ulong *)a;
}

static void init(const field *F, scalar *v, slong length)
{
    _nmod_vec_zero(out(v), length);
}

static void clear(const field *F, scalar *v, slong length)
{
    /* A residue owns no memory. */
}

static void set(const field *F, scalar *r, const scalar *a)
{
    *out(r) = *in(a);
}

static void set_si(const field *F, scalar *r, slong a)
{
    ulong size = (ulong)FLINT_ABS(a);
    if (size >= F->modulus.n)
        size %= F->modulus.n;
    *out(r) = a < 0 ? nmod_neg(size, F->modulus) : size;
}

static bool set_fmpq(const field *F, scalar *r, const fmpq_t a)
{
    *out(r) = fmpz_fdiv_ui(fmpq_numref(a), F->modulus.n);
    if (fmpz_is_one(fmpq_denref(a)))
        return true;
    const ulong denominator = fmpz_fdiv_ui(fmpq_denref(a), F->modulus.n);
    if (denominator == 0)
        return false;
    *out(r) = nmod_div(*out(r), denominator, F->modulus);
    return true;
}

static void get_fmpq(const field *F, fmpq_t r, const scalar *a)
{
    fmpq_set_ui(r, *in(a), 1);
}

static bool is_zero(const field *F, const scalar *a)
{
    return *in(a) == 0;
}

static void add(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    *out(r) = nmod_add(*in(a), *in(b), F->modulus);
}

static void sub(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    *out(r) = nmod_sub(*in(a), *in(b), F->modulus);
}

static void neg(const field *F, scalar *r, const scalar *a)
{
    *out(r) = nmod_neg(*in(a), F->modulus);
}

static void mul(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    *out(r) = nmod_mul(*in(a), *in(b), F->modulus);
}

static void inv(const field *F, scalar *r, const scalar *a)
{
    *out(r) = nmod_inv(*in(a), F->modulus);
}

static void power(const field *F, scalar *r, const scalar *a, ulong exponent)
{
    *out(r) = nmod_pow_ui(*in(a), exponent, F->modulus);
}

/* p = (p / k) k + p mod k, so 1/k follows from the reciprocal of a smaller number. */
static void reciprocals(const field *F, scalar *v, slong length)
{
    const ulong p = F->modulus.n;
    for (ulong k = 1; k < (ulong)length; k++)
        out(v)[k] = k == 1 ? 1 : nmod_mul(p - p / k, out(v)[p % k], F->modulus);
}

static void addmul(const field *F, scalar *r, const scalar *v, slong length, const scalar *c)
{
    enum { WORTH_A_CALL = 4 };
    if (length >= WORTH_A_CALL) {
        _nmod_vec_scalar_addmul_nmod(out(r), in(v), length, *in(c), F->modulus);
        return;
    }
    for (slong i = 0; i < length; i++)
        out(r)[i] = nmod_add(out(r)[i], nmod_mul(in(v)[i], *in(c), F->modulus), F->modulus);
}

static void dot(const field *F, scalar *r, const scalar *u, const scalar *v, slong length)
{
    *out(r) = residues_dot(in(u), in(v), length, F->modulus);
}

static void mullow(const field *F, scalar *r, slong length, const scalar *a, slong a_length,
                   const scalar *b, slong b_length)
{
    _nmod_poly_mullow(out(r), in(a), a_length, in(b), b_length, length, F->modulus);
}

static void sample(const field *F, scalar *r, rng *source, slong bits)
{
    *out(r) = rng_below(source, F->order);
}

field *field_prime(ulong p)
{
    static const field operations = {.is_word_prime = true,
                                     .scalar_size = sizeof(ulong),
                                     FIELD_OPERATIONS,
                                     .get_fmpq = get_fmpq,
                                     .reciprocals = reciprocals,
                                     .write = write_as_rational};
    fmpz_t characteristic;
    fmpz_init_set_ui(characteristic, p);
    field *F = field_from(&operations, characteristic, 1);
    nmod_init(&F->modulus, p);
    fmpz_clear(characteristic);
    return F;
}
