/* An expanded polynomial, as the public sl_terms. */
#include "circuit/expand.h"

#include "circuit/builder.h"
#include "circuit/poly.h"

#include <string.h>

static sl_terms *empty_terms(slong room, slong dimension, bool has_generator,
                             const names *variables)
{
    sl_terms *terms = NEW(sl_terms, 1);
    *terms = (sl_terms){0, dimension, has_generator, NEW(fmpq, room),
                        .exponents = NEW(slong, room * dimension + 1)};
    names_add_all(&terms->variables, variables);
    return terms;
}

typedef struct {
    slong degree, index;
} ranked_term;

static int by_falling_degree(const void *first, const void *second)
{
    const ranked_term *a = first;
    const ranked_term *b = second;
    if (a->degree != b->degree)
        return a->degree < b->degree ? 1 : -1;
    return (a->index > b->index) - (a->index < b->index);
}

static sl_terms *terms_in_larger_field(const fmpq_mpoly_t poly, const expander *x,
                                       const names *variables)
{
    sl_terms *terms = NEW(sl_terms, 1);
    *terms = (sl_terms){.dimension = x->dimension, .F = field_share(x->F)};
    names_add_all(&terms->variables, variables);
    collect_coefficients(terms, poly, x);
    return terms;
}

sl_terms *terms_new(const fmpq_mpoly_t poly, const expander *x, const names *variables)
{
    if (x->F->over_q)
        return terms_in_larger_field(poly, x, variables);
    const bool has_generator = x->F->degree > 1;
    const slong n = x->dimension + has_generator;
    fmpq_mpoly_t reduced;
    fmpq_mpoly_init(reduced, x->ring);
    fmpq_mpoly_set(reduced, poly, x->ring);
    reduce_in_field(reduced, x);

    sl_terms *terms = empty_terms(fmpq_mpoly_length(reduced, x->ring), n, has_generator, variables);
    terms->count = fmpq_mpoly_length(reduced, x->ring);
    if (has_generator)
        names_add(&terms->variables, x->F->generator, x->F->generator);

    /* FLINT's order counts the generator, so the terms are sorted again. */
    ranked_term *order = NEW(ranked_term, terms->count);
    slong *exponents = NEW(slong, x->dimension + 1);
    for (slong i = 0; i < terms->count; i++) {
        fmpq_mpoly_get_term_exp_si(exponents, reduced, i, x->ring);
        order[i] = (ranked_term){degree_of_monomial(exponents, x->dimension), i};
    }
    qsort(order, (size_t)terms->count, sizeof *order, by_falling_degree);
    for (slong i = 0; i < terms->count; i++) {
        fmpq_init(terms->coefficients + i);
        fmpq_mpoly_get_term_coeff_fmpq(terms->coefficients + i, reduced, order[i].index, x->ring);
        fmpq_mpoly_get_term_exp_si(exponents, reduced, order[i].index, x->ring);
        memcpy(terms->exponents + i * n, exponents, (size_t)n * sizeof *exponents);
    }
    free(exponents);
    free(order);
    fmpq_mpoly_clear(reduced, x->ring);
    return terms;
}

void give_terms(sl_terms **terms, const fmpq_mpoly_t poly, const expander *x,
                const names *variables)
{
    sl_terms *made = task_failed(x->work) ? NULL : terms_new(poly, x, variables);
    if (task_failed(x->work))
        sl_terms_free(made);
    else
        *terms = made;
}

void sl_terms_free(sl_terms *terms)
{
    if (!terms)
        return;
    for (slong i = 0; terms->coefficients && i < terms->count; i++)
        fmpq_clear(terms->coefficients + i);
    vec_free(terms->F, terms->elements, terms->count);
    sl_field_free(terms->F);
    names_clear(&terms->variables);
    free(terms->exponents);
    free(terms->coefficients);
    free(terms);
}

static slong degree_of_term(const sl_terms *terms, slong index)
{
    return degree_of_monomial(terms->exponents + index * terms->dimension,
                              terms->dimension - terms->has_generator);
}

/* The constant term is written without brackets, so a + b there is two terms. */
long sl_terms_count(const sl_terms *terms)
{
    const slong last = terms->count - 1;
    if (!terms->F || last < 0 || degree_of_term(terms, last) > 0)
        return terms->count;
    return last + sl_number_term_count((sl_number){terms->F, at(terms->F, terms->elements, last)});
}

long sl_terms_degree(const sl_terms *terms)
{
    return terms->count == 0 ? -1 : degree_of_term(terms, 0);
}

/* Moves `count` terms, from number `first` on, to the start of `target`. */
static void move_terms(sl_terms *target, const sl_terms *source, slong first, slong count)
{
    const slong n = source->dimension;
    if (source->F)
        memmove(target->elements, at(source->F, source->elements, first),
                (size_t)count * source->F->scalar_size);
    else
        memmove(target->coefficients, source->coefficients + first, (size_t)count * sizeof(fmpq));
    memmove(target->exponents, source->exponents + first * n, (size_t)(count * n) * sizeof(slong));
    target->count = count;
}

sl_terms *sl_terms_take_top(sl_terms *terms)
{
    slong count = 0;
    while (count < terms->count && degree_of_term(terms, count) == sl_terms_degree(terms))
        count++;
    sl_terms *top = empty_terms(count, terms->dimension, terms->has_generator, &terms->variables);
    if (terms->F) {
        free(top->coefficients);
        top->coefficients = NULL;
        top->F = field_share(terms->F);
        top->elements = memory_for(count, terms->F->scalar_size);
    }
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
        factors[n] = terms->F ? build_element(&b, terms->F, at(terms->F, terms->elements, i))
                              : build_constant(&b, terms->coefficients + i);
        summands[i] = build_product(&b, factors, n + 1);
    }
    builder_finish(&gates, &b, build_sum(&b, summands, terms->count));
    builder_clear(&b);
    free(factors);
    free(summands);
    return terms->F ? poly_out_of_field(gates, &terms->variables, terms->F)
                    : poly_new(gates, &terms->variables);
}
