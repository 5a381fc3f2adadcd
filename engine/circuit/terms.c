/* An expanded polynomial, in the form that is handed out. */
#include "circuit/expand.h"

sl_terms *terms_new(const fmpq_mpoly_t poly, const expander *x, char *const *variables)
{
    const field *F = x->F;
    const slong length = fmpq_mpoly_length(poly, x->ring);
    const slong n = x->dimension;
    sl_terms *terms = NEW(sl_terms, 1);
    *terms = (sl_terms){0, n, NEW(fmpq, length), NEW(slong, length * n + 1), NEW(char *, n)};
    for (slong j = 0; j < n; j++)
        terms->variables[j] = string_copy(variables[j]);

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
    for (slong j = 0; j < terms->dimension; j++)
        free(terms->variables[j]);
    free(terms->variables);
    free(terms->exponents);
    free(terms->coefficients);
    free(terms);
}

long sl_terms_count(const sl_terms *terms)
{
    return terms->count;
}

long sl_terms_degree(const sl_terms *terms)
{
    if (terms->count == 0)
        return -1;
    slong degree = 0;
    for (slong j = 0; j < terms->dimension; j++)
        degree += terms->exponents[j];
    return degree;
}
