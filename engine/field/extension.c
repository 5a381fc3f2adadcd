/* GF(p^k), on FLINT's fq_nmod.
 *
 * A polynomial of degree p or more can vanish on all of GF(p) without being zero, as x^p y - x y^p
 * does. So when a circuit is written with such a degree, its true degree is sought here. */
#include "field/field.h"

#include "support/memory.h"

#include <stdio.h>

static fq_nmod_struct *out(scalar *a)
{
    return (fq_nmod_struct *)a;
}

static const fq_nmod_struct *in(const scalar *a)
{
    return (const fq_nmod_struct *)a;
}

static void init(const field *F, scalar *v, slong length)
{
    for (slong i = 0; i < length; i++)
        fq_nmod_init(out(v) + i, F->extension);
}

static void clear(const field *F, scalar *v, slong length)
{
    for (slong i = 0; i < length; i++)
        fq_nmod_clear(out(v) + i, F->extension);
}

static void set(const field *F, scalar *r, const scalar *a)
{
    fq_nmod_set(out(r), in(a), F->extension);
}

static void set_si(const field *F, scalar *r, slong a)
{
    fq_nmod_set_si(out(r), a, F->extension);
}

static bool set_fmpq(const field *F, scalar *r, const fmpq_t a)
{
    const ulong p = F->characteristic;
    const ulong denominator = fmpz_fdiv_ui(fmpq_denref(a), p);
    if (denominator == 0)
        return false;
    const ulong residue = fmpz_fdiv_ui(fmpq_numref(a), p) * n_invmod(denominator, p) % p;
    fq_nmod_set_ui(out(r), residue, F->extension);
    return true;
}

static bool is_zero(const field *F, const scalar *a)
{
    return fq_nmod_is_zero(in(a), F->extension);
}

static void add(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    fq_nmod_add(out(r), in(a), in(b), F->extension);
}

static void sub(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    fq_nmod_sub(out(r), in(a), in(b), F->extension);
}

static void neg(const field *F, scalar *r, const scalar *a)
{
    fq_nmod_neg(out(r), in(a), F->extension);
}

static void mul(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    fq_nmod_mul(out(r), in(a), in(b), F->extension);
}

static void inv(const field *F, scalar *r, const scalar *a)
{
    fq_nmod_inv(out(r), in(a), F->extension);
}

static void power(const field *F, scalar *r, const scalar *a, ulong exponent)
{
    fq_nmod_pow_ui(out(r), in(a), exponent, F->extension);
}

static void addmul(const field *F, scalar *r, const scalar *v, slong length, const scalar *c)
{
    scalar *term = vec_new(F, 1);
    for (slong i = 0; i < length; i++) {
        mul(F, term, at(F, v, i), c);
        add(F, at(F, r, i), at(F, r, i), term);
    }
    vec_free(F, term, 1);
}

static void dot(const field *F, scalar *r, const scalar *u, const scalar *v, slong length)
{
    vec_zero(F, r, 1);
    for (slong i = 0; i < length; i++)
        addmul(F, r, at(F, u, i), 1, at(F, v, i));
}

static void draw_coefficients(nmod_poly_t poly, slong count, rng *source)
{
    for (slong i = 0; i < count; i++)
        nmod_poly_set_coeff_ui(poly, i, rng_below(source, poly->mod.n));
}

static void sample(const field *F, scalar *r, rng *source, slong bits)
{
    draw_coefficients(out(r), fq_nmod_ctx_degree(F->extension), source);
}

static char *text(const field *F, const scalar *a)
{
    char *from_flint = fq_nmod_get_str_pretty(in(a), F->extension);
    char *copy = string_copy(from_flint);
    flint_free(from_flint);
    return copy;
}

/* FLINT's default modulus changes between versions, so draw one from a fixed stream. */
static void choose_modulus(fq_nmod_ctx_t context, ulong p, slong degree)
{
    rng source = rng_stream(p, 0);
    nmod_poly_t modulus;
    nmod_poly_init(modulus, p);
    nmod_poly_set_coeff_ui(modulus, degree, 1);
    do {
        draw_coefficients(modulus, degree, &source);
    } while (!nmod_poly_is_irreducible(modulus));
    fq_nmod_ctx_init_modulus(context, modulus, "w");
    nmod_poly_clear(modulus);
}

field *field_extension(ulong p)
{
    field *F = NEW(field, 1);
    *F = (field){.owners = 1,
                 .characteristic = p,
                 .order = 1,
                 .scalar_size = sizeof(fq_nmod_struct),
                 .extension = NEW(fq_nmod_ctx_struct, 1),
                 .init = init,
                 .clear = clear,
                 .set = set,
                 .set_si = set_si,
                 .set_fmpq = set_fmpq,
                 .is_zero = is_zero,
                 .add = add,
                 .sub = sub,
                 .neg = neg,
                 .mul = mul,
                 .inv = inv,
                 .pow = power,
                 .reciprocals = reciprocals_one_by_one,
                 .addmul = addmul,
                 .dot = dot,
                 .sample = sample,
                 .text = text};
    int degree = 0;
    for (; F->order >> 40 == 0; degree++)
        F->order *= p;
    choose_modulus(F->extension, p, degree);
    snprintf(F->name, sizeof F->name, "%u^%d", (unsigned)p, degree);
    return F;
}
