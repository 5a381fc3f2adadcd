/* GF(p) for a prime of more than one word, on FLINT's fmpz_mod. */
#include "field/field.h"

#include "support/memory.h"

static fmpz *out(scalar *a)
{
    return (fmpz *)a;
}

static const fmpz *in(const scalar *a)
{
    return (const fmpz *)a;
}

static void init(const field *F, scalar *v, slong length)
{
    for (slong i = 0; i < length; i++)
        fmpz_init(out(v) + i);
}

static void clear(const field *F, scalar *v, slong length)
{
    _fmpz_vec_zero(out(v), length);
}

static void set(const field *F, scalar *r, const scalar *a)
{
    fmpz_set(out(r), in(a));
}

static void set_si(const field *F, scalar *r, slong a)
{
    fmpz_set_si(out(r), a);
    fmpz_mod(out(r), in(r), F->p);
}

static bool set_fmpq(const field *F, scalar *r, const fmpq_t a)
{
    return fmpq_mod_fmpz(out(r), a, F->p);
}

static void get_fmpq(const field *F, fmpq_t r, const scalar *a)
{
    fmpz_set(fmpq_numref(r), in(a));
    fmpz_one(fmpq_denref(r));
}

static bool is_zero(const field *F, const scalar *a)
{
    return fmpz_is_zero(in(a));
}

static void add(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    fmpz_mod_add(out(r), in(a), in(b), F->context);
}

static void sub(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    fmpz_mod_sub(out(r), in(a), in(b), F->context);
}

static void neg(const field *F, scalar *r, const scalar *a)
{
    fmpz_mod_neg(out(r), in(a), F->context);
}

static void mul(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    fmpz_mod_mul(out(r), in(a), in(b), F->context);
}

static void inv(const field *F, scalar *r, const scalar *a)
{
    fmpz_invmod(out(r), in(a), F->p);
}

static void power(const field *F, scalar *r, const scalar *a, ulong exponent)
{
    fmpz_powm_ui(out(r), in(a), exponent, F->p);
}

static void addmul(const field *F, scalar *r, const scalar *v, slong length, const scalar *c)
{
    for (slong i = 0; i < length; i++) {
        fmpz_addmul(out(r) + i, in(v) + i, in(c));
        fmpz_mod(out(r) + i, in(r) + i, F->p);
    }
}

static void dot(const field *F, scalar *r, const scalar *u, const scalar *v, slong length)
{
    _fmpz_vec_dot(out(r), in(u), in(v), length);
    fmpz_mod(out(r), in(r), F->p);
}

static void mullow(const field *F, scalar *r, slong length, const scalar *a, slong a_length,
                   const scalar *b, slong b_length)
{
    _fmpz_poly_mullow(out(r), in(a), a_length, in(b), b_length, length);
    _fmpz_vec_scalar_mod_fmpz(out(r), in(r), length, F->p);
}

static void sample(const field *F, scalar *r, rng *source, slong bits)
{
    draw_below(out(r), source, F->p);
}

static void release(field *F)
{
    fmpz_mod_ctx_clear(F->context);
    free(F->context);
}

field *field_of_prime(const fmpz_t p)
{
    static const field operations = {.scalar_size = sizeof(fmpz),
                                     FIELD_OPERATIONS,
                                     .get_fmpq = get_fmpq,
                                     .reciprocals = reciprocals_one_by_one,
                                     .write = write_as_rational,
                                     .release = release};
    if (fmpz_abs_fits_ui(p))
        return field_prime(fmpz_get_ui(p));
    field *F = field_from(&operations, p, 1);
    F->context = NEW(fmpz_mod_ctx_struct, 1);
    fmpz_mod_ctx_init(F->context, p);
    return F;
}
