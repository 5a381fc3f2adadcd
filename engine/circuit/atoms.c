/* Expansions over a field that is larger than Q: from its elements to polynomials in its atoms, and
 * back. expand.h says how they are represented. */
#include "circuit/expand.h"

#include "circuit/term_list.h"

#include <string.h>

static slong variable_of_reciprocal(const expander *x, slong index)
{
    return x->dimension + x->F->over_q->atom_count + index;
}

void embed_atoms(fmpq_mpoly_t r, const expander *x, const fmpq_mpoly_t poly)
{
    const larger_than_q *own = x->F->over_q;
    slong *variables = NEW(slong, own->atom_count);
    for (slong i = 0; i < own->atom_count; i++)
        variables[i] = x->dimension + i;
    fmpq_mpoly_compose_fmpq_mpoly_gen(r, poly, variables, own->ring, x->ring);
    free(variables);
}

/* r /= divisor, which is used up. Most divisors are products of earlier ones. */
static void divide(fmpq_mpoly_t r, fmpq_mpoly_t divisor, const expander *x)
{
    denominator_list *known = x->denominators;
    fmpq_mpoly_t other;
    fmpq_mpoly_init(other, x->ring);
    for (slong i = 0; i < MOST_DENOMINATORS && !fmpq_mpoly_is_fmpq(divisor, x->ring); i++) {
        if (i == known->count)
            fmpq_mpoly_set(known->items + known->count++, divisor, x->ring);
        while (fmpq_mpoly_divides(other, divisor, known->items + i, x->ring)) {
            fmpq_mpoly_swap(divisor, other, x->ring);
            fmpq_mpoly_gen(other, variable_of_reciprocal(x, i), x->ring);
            fmpq_mpoly_mul(r, r, other, x->ring);
        }
    }
    if (fmpq_mpoly_is_fmpq(divisor, x->ring))
        fmpq_mpoly_scalar_div_fmpq(r, r, divisor->content, x->ring);
    else
        task_fail(x->work, SL_PAST_LIMIT,
                  "the polynomial has too many different denominators to expand: the limit is %d",
                  MOST_DENOMINATORS);
    fmpq_mpoly_clear(other, x->ring);
}

void expand_in_atoms(fmpq_mpoly_t r, const expander *x, const scalar *value)
{
    fraction parts;
    fmpq_mpoly_t divisor;
    fraction_init(&parts, x->F->over_q->ring);
    fmpq_mpoly_init(divisor, x->ring);
    x->F->get_fraction(x->F, &parts, value);
    embed_atoms(r, x, parts.above);
    if (has_denominator(&parts)) {
        embed_atoms(divisor, x, parts.below);
        divide(r, divisor, x);
    }
    fmpq_mpoly_clear(divisor, x->ring);
    fraction_clear(&parts, x->F->over_q->ring);
}

void reduce_by_relations(fmpq_mpoly_t poly, const expander *x)
{
    const larger_than_q *own = x->F->over_q;
    fmpq_mpoly_t relation;
    fmpq_mpoly_t quotient;
    fmpq_mpoly_init(relation, x->ring);
    fmpq_mpoly_init(quotient, x->ring);
    for (slong i = 0; own->relations && i < own->atom_count; i++) {
        if (fmpq_mpoly_degree_si(poly, x->dimension + i, x->ring) <
            fmpq_mpoly_degree_si(own->relations + i, i, own->ring))
            continue;
        embed_atoms(relation, x, own->relations + i);
        fmpq_mpoly_divrem(quotient, poly, poly, relation, x->ring);
    }
    if (x->modulus)
        fmpq_mpoly_divrem(quotient, poly, poly, x->modulus, x->ring);
    fmpq_mpoly_clear(quotient, x->ring);
    fmpq_mpoly_clear(relation, x->ring);
}

/* By Horner's rule, the sum of c_j / D^j becomes the sum of c_j D^(k-j). */
void clear_denominators(fmpq_mpoly_t poly, fmpq_mpoly_t reciprocal, const expander *x)
{
    ulong *exponents = NEW(ulong, exponent_count(x));
    fmpq_mpoly_t sum;
    fmpq_mpoly_t coefficient;
    fmpq_mpoly_init(sum, x->ring);
    fmpq_mpoly_init(coefficient, x->ring);
    for (slong i = 0; x->denominators && i < x->denominators->count; i++) {
        const slong variable = variable_of_reciprocal(x, i);
        exponents[variable] = (ulong)FLINT_MAX(fmpq_mpoly_degree_si(poly, variable, x->ring), 0);
        fmpq_mpoly_zero(sum, x->ring);
        for (ulong j = 0; j <= exponents[variable]; j++) {
            fmpq_mpoly_get_coeff_vars_ui(coefficient, poly, &variable, &j, 1, x->ring);
            fmpq_mpoly_mul(sum, sum, x->denominators->items + i, x->ring);
            fmpq_mpoly_add(sum, sum, coefficient, x->ring);
        }
        fmpq_mpoly_swap(poly, sum, x->ring);
    }
    if (reciprocal) {
        fmpq_mpoly_zero(reciprocal, x->ring);
        fmpq_mpoly_set_coeff_fmpq_ui(reciprocal, &(fmpq){1, 1}, exponents, x->ring);
    }
    fmpq_mpoly_clear(coefficient, x->ring);
    fmpq_mpoly_clear(sum, x->ring);
    free(exponents);
}

/* Back to elements --------------------------------------------------------------------------- */

typedef struct {
    const slong *exponents;
    slong dimension, index;
} listed_term;

/* By the variables alone: the highest degree first, and then as in a dictionary. */
static int by_monomial(const void *first, const void *second)
{
    const listed_term *a = first;
    const listed_term *b = second;
    slong lead = degree_of_monomial(a->exponents, a->dimension) -
                 degree_of_monomial(b->exponents, b->dimension);
    for (slong j = 0; lead == 0 && j < a->dimension; j++)
        lead = a->exponents[j] - b->exponents[j];
    return (lead < 0) - (lead > 0);
}

/* A polynomial's terms, and what to put for the atoms and the reciprocals. */
typedef struct {
    const expander *x;
    const fmpq_mpoly_struct *poly;
    slong count;
    slong *exponents;
    listed_term *terms;
    const scalar *values;
    slong value_count;
} listing;

static listing list_terms(const fmpq_mpoly_t poly, const expander *x, const scalar *values,
                          slong value_count)
{
    const slong count = fmpq_mpoly_length(poly, x->ring);
    const listing all = {x,
                         poly,
                         count,
                         NEW(slong, count * exponent_count(x) + 1),
                         NEW(listed_term, count + 1),
                         values,
                         value_count};
    for (slong i = 0; i < count; i++) {
        slong *exponents = all.exponents + i * exponent_count(x);
        fmpq_mpoly_get_term_exp_si(exponents, poly, i, x->ring);
        all.terms[i] = (listed_term){exponents, x->dimension, i};
    }
    qsort(all.terms, (size_t)count, sizeof *all.terms, by_monomial);
    return all;
}

/* The terms from `first` up to `end`, without their variables. Adding by halves keeps most of the
 * partial sums short. */
static void add_terms(scalar *sum, const listing *all, slong first, slong end)
{
    const field *F = all->x->F;
    if (end - first > 1) {
        scalar *rest = vec_new(F, 1);
        add_terms(sum, all, first, (first + end) / 2);
        add_terms(rest, all, (first + end) / 2, end);
        F->add(F, sum, sum, rest);
        vec_free(F, rest, 1);
        return;
    }
    fmpq_t coefficient;
    fmpq_init(coefficient);
    fmpq_mpoly_get_term_coeff_fmpq(coefficient, all->poly, all->terms[first].index, all->x->ring);
    F->set_fmpq(F, sum, coefficient);
    multiply_by_monomial(F, sum, all->terms[first].exponents + all->x->dimension, all->values,
                         all->value_count);
    fmpq_clear(coefficient);
}

/* For a polynomial that has none of the variables, and is not zero. */
static void evaluate_atoms(scalar *value, const fmpq_mpoly_t poly, const expander *x,
                           const scalar *values, slong value_count)
{
    const listing all = list_terms(poly, x, values, value_count);
    add_terms(value, &all, 0, all.count);
    free(all.terms);
    free(all.exponents);
}

/* The atoms, and then the reciprocals. */
static scalar *values_of_atoms(const expander *x, slong count)
{
    const field *F = x->F;
    const slong atoms = F->over_q->atom_count;
    scalar *values = vec_new(F, count);
    for (slong i = 0; i < atoms; i++)
        scalar_atom(F, at(F, values, i), i);
    for (slong i = atoms; i < count; i++) {
        evaluate_atoms(at(F, values, i), x->denominators->items + i - atoms, x, values, atoms);
        F->inv(F, at(F, values, i), at(F, values, i));
    }
    return values;
}

static void gather_like_terms(sl_terms *terms, const listing *all, const scalar *factor)
{
    const field *F = all->x->F;
    const slong n = all->x->dimension;
    terms->elements = memory_for(all->count, F->scalar_size);
    terms->exponents = NEW(slong, all->count * n + 1);
    for (slong first = 0, end = 0; first < all->count; first = end, terms->count++) {
        scalar *coefficient = at(F, terms->elements, terms->count);
        while (end < all->count && by_monomial(all->terms + first, all->terms + end) == 0)
            end++;
        F->init(F, coefficient, 1);
        add_terms(coefficient, all, first, end);
        F->mul(F, coefficient, coefficient, factor);
        memcpy(terms->exponents + terms->count * n, all->terms[first].exponents,
               (size_t)n * sizeof(slong));
    }
}

void collect_coefficients(sl_terms *terms, const fmpq_mpoly_t poly, const expander *x)
{
    const field *F = x->F;
    const long overflows = overflow_count(F);
    const slong count = F->over_q->atom_count + (x->denominators ? x->denominators->count : 0);
    scalar *values = values_of_atoms(x, count);
    scalar *factor = vec_new(F, 1);
    fmpq_mpoly_t whole;
    fmpq_mpoly_t reciprocal;
    fmpq_mpoly_init(whole, x->ring);
    fmpq_mpoly_init(reciprocal, x->ring);
    fmpq_mpoly_set(whole, poly, x->ring);
    reduce_by_relations(whole, x);
    clear_denominators(whole, reciprocal, x);
    evaluate_atoms(factor, reciprocal, x, values, count);

    const listing all = list_terms(whole, x, values, count);
    gather_like_terms(terms, &all, factor);
    check_growth(F, overflows, x->work);
    free(all.terms);
    free(all.exponents);
    fmpq_mpoly_clear(reciprocal, x->ring);
    fmpq_mpoly_clear(whole, x->ring);
    vec_free(F, factor, 1);
    vec_free(F, values, count);
}
