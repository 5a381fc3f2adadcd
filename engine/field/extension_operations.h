/* The arithmetic of GF(p^k). FLINT has one module for a prime of one word and another for the rest,
 * alike but for their names. So the file that includes this says which, with FQ and FQ_POLY. */
#ifndef FIELD_EXTENSION_OPERATIONS_H
#define FIELD_EXTENSION_OPERATIONS_H

#include "field/field.h"
#include "support/memory.h"

typedef FQ(struct) element;

static element *out(scalar *a)
{
    return (element *)a;
}

static const element *in(const scalar *a)
{
    return (const element *)a;
}

static void init(const field *F, scalar *v, slong length)
{
    for (slong i = 0; i < length; i++)
        FQ(init)(out(v) + i, F->context);
}

static void clear(const field *F, scalar *v, slong length)
{
    for (slong i = 0; i < length; i++)
        FQ(clear)(out(v) + i, F->context);
}

static void set(const field *F, scalar *r, const scalar *a)
{
    FQ(set)(out(r), in(a), F->context);
}

static void set_si(const field *F, scalar *r, slong a)
{
    FQ(set_si)(out(r), a, F->context);
}

static bool set_fmpq(const field *F, scalar *r, const fmpq_t a)
{
    fmpz_t residue;
    fmpz_init(residue);
    const bool is_defined = fmpq_mod_fmpz(residue, a, F->p);
    if (is_defined)
        FQ(set_fmpz)(out(r), residue, F->context);
    fmpz_clear(residue);
    return is_defined;
}

static bool is_zero(const field *F, const scalar *a)
{
    return FQ(is_zero)(in(a), F->context);
}

static void add(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    FQ(add)(out(r), in(a), in(b), F->context);
}

static void sub(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    FQ(sub)(out(r), in(a), in(b), F->context);
}

static void neg(const field *F, scalar *r, const scalar *a)
{
    FQ(neg)(out(r), in(a), F->context);
}

static void mul(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    FQ(mul)(out(r), in(a), in(b), F->context);
}

static void inv(const field *F, scalar *r, const scalar *a)
{
    FQ(inv)(out(r), in(a), F->context);
}

static void power(const field *F, scalar *r, const scalar *a, ulong exponent)
{
    FQ(pow_ui)(out(r), in(a), exponent, F->context);
}

static void addmul(const field *F, scalar *r, const scalar *v, slong length, const scalar *c)
{
    element term;
    FQ(init)(&term, F->context);
    for (slong i = 0; i < length; i++) {
        FQ(mul)(&term, in(v) + i, in(c), F->context);
        FQ(add)(out(r) + i, in(r) + i, &term, F->context);
    }
    FQ(clear)(&term, F->context);
}

static void dot(const field *F, scalar *r, const scalar *u, const scalar *v, slong length)
{
    FQ(zero)(out(r), F->context);
    for (slong i = 0; i < length; i++)
        addmul(F, r, at(F, u, i), 1, at(F, v, i));
}

static void mullow(const field *F, scalar *r, slong length, const scalar *a, slong a_length,
                   const scalar *b, slong b_length)
{
    FQ_POLY(mullow)(out(r), in(a), a_length, in(b), b_length, length, F->context);
}

static void sample(const field *F, scalar *r, rng *source, slong bits)
{
    fmpz *coordinates = _fmpz_vec_init(F->degree);
    for (slong i = 0; i < F->degree; i++)
        draw_below(coordinates + i, source, F->p);
    F->set_coordinates(F, r, coordinates);
    _fmpz_vec_clear(coordinates, F->degree);
}

static void release(field *F)
{
    FQ(ctx_clear)(F->context);
    free(F->context);
}

#define EXTENSION_OPERATIONS                                                                       \
    .scalar_size = sizeof(element), FIELD_OPERATIONS, .reciprocals = reciprocals_one_by_one,       \
    .write = write_in_generator, .release = release, .get_coordinate = get_coordinate,             \
    .set_coordinates = set_coordinates, .set_constant = set_generator

#endif
