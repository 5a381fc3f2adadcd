/* A polynomial's terms with their coefficients in a field, for methods that work term by term. */
#ifndef CIRCUIT_TERM_LIST_H
#define CIRCUIT_TERM_LIST_H

#include "circuit/expand.h"

/* Over GF(p^k) a monomial comes once for each power of the generator in its coefficient. All zeros
 * is an empty list. */
typedef struct {
    const field *F;
    sl_terms *terms;
    slong count, n;
    scalar *coefficients;
} term_list;

term_list term_list_of(const fmpq_mpoly_t poly, const expander *x);
/* Expands f, with the budget of a method. */
term_list term_list_expanded(const evaluator *f, task *work);
void term_list_clear(term_list *list);

static inline const slong *term_exponents(const term_list *list, slong index)
{
    return list->terms->exponents + index * list->terms->dimension;
}

uint64_t hash_mix_scalar(uint64_t hash, const field *F, const scalar *value);

/* value *= the monomial at the point */
void multiply_by_monomial(const field *F, scalar *value, const slong *exponents,
                          const scalar *point, slong n);

#endif
