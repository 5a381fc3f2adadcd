/* The fields that are larger than Q: number fields, and Q with parameters. */
#ifndef FIELD_OVER_Q_H
#define FIELD_OVER_Q_H

#include "field/field.h"
#include "support/bounds.h"

/* parameters.c: Q(a, b), for at least one name. */
field *field_of_parameters(char *const *keys, char *const *spellings, slong count);

/* number_field.c */
/* Q(w). `minimal` is irreducible, and its leading coefficient is positive. */
field *field_of_modulus(const fmpz_poly_t minimal, const char *key, const char *spelling);
/* Q with the roots of these squarefree numbers, which need not be independent. `imaginary_unit`
 * names the root of -1 if that is one of them, and may be NULL. NULL past a limit. */
field *field_of_roots(const slong *radicands, slong count, const char *imaginary_unit, task *work);

/* roots.c */
/* The square root of `value` is factor * sqrt(radicand), for a squarefree radicand. */
void split_root(fmpq_t factor, slong *radicand, const fmpq_t value, task *work);
/* sqrt(a) * sqrt(b) = root_factor(a, b) * sqrt(c), for a squarefree c. */
slong root_factor(slong a, slong b);
/* Puts into `span` the radicand of each product of the roots, and returns how many of the roots are
 * independent. Entry 2^i is atom number i, and entry j ^ k belongs to the product of entries j and
 * k. It depends only on the field, and not on which roots were given. */
slong span_of_roots(slong span[MAX_NUMBER_FIELD_DEGREE], const slong *radicands, slong count,
                    task *work);
/* Positive radicands first, and the smaller ones first. */
bool root_comes_before(slong a, slong b);

/* over_q.c: what these fields share. */
/* A field with no name yet, and no relations. */
field *field_over_q(const field *operations, slong atom_count, const char *limits);
void name_by_generators(field *F);
void release_over_q(field *F);
/* Four operations, made of the others. */
void power_by_squaring(const field *F, scalar *r, const scalar *a, ulong exponent);
void addmul_one_by_one(const field *F, scalar *r, const scalar *v, slong length, const scalar *c);
void dot_one_by_one(const field *F, scalar *r, const scalar *u, const scalar *v, slong length);
void sample_integer(const field *F, scalar *r, rng *source, slong bits);

#define OPERATIONS_OVER_Q                                                                          \
    .init = init, .clear = clear, .set = set, .set_si = set_si, .set_fmpq = set_fmpq,              \
    .is_zero = is_zero, .add = add, .sub = sub, .neg = neg, .mul = mul, .inv = inv,                \
    .pow = power_by_squaring, .addmul = addmul_one_by_one, .dot = dot_one_by_one,                  \
    .sample = sample_integer, .reciprocals = reciprocals_one_by_one, .write = write_element,       \
    .set_constant = set_constant, .get_fraction = get_fraction

/* written_sum.c: a sum of terms, written as a student would. */
typedef struct written_sum written_sum;
struct written_sum {
    const field *F;
    slong count;
    fmpq *coefficients; /* none is zero */
    const void *monomials;
    /* How many factors a term has besides its coefficient. It writes them, unless `out` is NULL. */
    slong (*put_monomial)(symbol_stream *out, const written_sum *sum, slong index);
};

/* "b^2/4 + c" */
void put_written_sum(symbol_stream *out, const written_sum *sum);
/* "-(2*a + 1)/(2*b)", from whole coefficients. It may change the signs of those above. */
void put_written_quotient(symbol_stream *out, written_sum *above, const written_sum *below);

#endif
