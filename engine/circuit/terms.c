/* An expanded polynomial, in the form that is handed out. */
#include "circuit/expand.h"

#include "circuit/builder.h"
#include "circuit/poly.h"

#include <string.h>

static sl_terms *empty_terms(slong room, const names *variables)
{
    const slong n = names_count(variables);
    sl_terms *terms = NEW(sl_terms, 1);
    *terms = (sl_terms){0, n, NEW(fmpq, room), .exponents = NEW(slong, room * n + 1)};
    names_add_all(&terms->variables, variables);
    return terms;
}

sl_terms *terms_new(const fmpq_mpoly_t poly, const expander *x, const names *variables)
{
    const field *F = x->F;
    const slong length = fmpq_mpoly_length(poly, x->ring);
    const slong n = x->dimension;
    sl_terms *terms = empty_terms(length, variables);

    scalar *reduced = vec_new(F, 1);
    for (slong i = 0; i < length; i++) {
        fmpq *coefficient = terms->coefficients + terms->count;
        fmpq_init(coefficient);
        fmpq_mpoly_get_term_coeff_fmpq(coefficient, poly, i, x->ring);
        F->set_fmpq(F, reduced, coefficient);
        F->get_fmpq(F, coefficient, reduced);
        if (fmpq_is_zero(coefficient))
            fmpq_clear(coefficient);
        else
            fmpq_mpoly_get_term_exp_si(terms->exponents + n * terms->count++, poly, i, x->ring);
    }
    vec_free(F, reduced, 1);
    return terms;
}

void sl_terms_free(sl_terms *terms)
{
    if (!terms)
        return;
    for (slong i = 0; i < terms->count; i++)
        fmpq_clear(terms->coefficients + i);
    names_clear(&terms->variables);
    free(terms->exponents);
    free(terms->coefficients);
    free(terms);
}

long sl_terms_count(const sl_terms *terms)
{
    return terms->count;
}

static slong degree_of_term(const sl_terms *terms, slong index)
{
    slong degree = 0;
    for (slong j = 0; j < terms->dimension; j++)
        degree += terms->exponents[index * terms->dimension + j];
    return degree;
}

long sl_terms_degree(const sl_terms *terms)
{
    return terms->count == 0 ? -1 : degree_of_term(terms, 0);
}

/* Moves `count` terms, from number `first` on, to the start of `target`. */
static void move_terms(sl_terms *target, const sl_terms *source, slong first, slong count)
{
    const slong n = source->dimension;
    memmove(target->coefficients, source->coefficients + first, (size_t)count * sizeof(fmpq));
    memmove(target->exponents, source->exponents + first * n, (size_t)(count * n) * sizeof(slong));
    target->count = count;
}

sl_terms *sl_terms_take_top(sl_terms *terms)
{
    slong count = 0;
    while (count < terms->count && degree_of_term(terms, count) == sl_terms_degree(terms))
        count++;
    sl_terms *top = empty_terms(count, &terms->variables);
    move_terms(top, terms, 0, count);
    move_terms(terms, terms, count, terms->count - count);
    return top;
}

/* An expansion is within every limit, so building it cannot fail. */
sl_poly *sl_terms_poly(const sl_terms *terms)
{
    const slong n = terms->dimension;
    wire *summands = NEW(wire, terms->count);
    wire *factors = NEW(wire, n + 1);
    task work = {0};
    builder b;
    circuit gates;

    builder_init(&b, &work);
    for (slong i = 0; i < terms->count; i++) {
        for (slong j = 0; j < n; j++) {
            const fmpz exponent = terms->exponents[i * n + j]; /* a small fmpz is its own value */
            factors[j] = build_power(&b, build_variable(&b, j), &exponent);
        }
        factors[n] = build_constant(&b, terms->coefficients + i);
        summands[i] = build_product(&b, factors, n + 1);
    }
    builder_finish(&gates, &b, build_sum(&b, summands, terms->count));
    builder_clear(&b);
    free(factors);
    free(summands);
    return poly_new(gates, &terms->variables);
}
