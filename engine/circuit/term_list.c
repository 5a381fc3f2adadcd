#include "circuit/term_list.h"

term_list term_list_of(const fmpq_mpoly_t poly, const expander *x)
{
    const field *F = x->F;
    sl_terms *terms = terms_new(poly, x, &(names){0});
    const term_list list = {F, terms, terms->count, x->dimension, vec_new(F, terms->count)};
    if (terms->F) {
        vec_set(F, list.coefficients, terms->elements, list.count);
        return list;
    }
    scalar *generator = vec_new(F, 1);
    if (F->degree > 1)
        F->set_constant(F, generator, 0);
    for (slong i = 0; i < list.count; i++) {
        F->set_fmpq(F, at(F, list.coefficients, i), terms->coefficients + i);
        multiply_by_monomial(F, at(F, list.coefficients, i), term_exponents(&list, i) + list.n,
                             generator, terms->dimension - list.n);
    }
    vec_free(F, generator, 1);
    return list;
}

term_list term_list_expanded(const evaluator *f, task *work)
{
    expander x;
    fmpq_mpoly_t poly;
    expander_init(&x, f->F, f->dimension, work);
    x.budget = METHOD_BUDGET;
    fmpq_mpoly_init(poly, x.ring);
    expand_circuit(poly, &x, f, NULL);
    term_list list = task_failed(work) ? (term_list){0} : term_list_of(poly, &x);
    if (task_failed(work)) {
        term_list_clear(&list);
        list = (term_list){0};
    }
    fmpq_mpoly_clear(poly, x.ring);
    expander_clear(&x);
    return list;
}

void term_list_clear(term_list *list)
{
    vec_free(list->F, list->coefficients, list->count);
    sl_terms_free(list->terms);
}

uint64_t hash_mix_scalar(uint64_t hash, const field *F, const scalar *value)
{
    fmpq_t coordinate;
    fmpq_init(coordinate);
    scalar_coordinate(F, coordinate, value, 0);
    hash =
        hash_mix_integer(hash_mix_integer(hash, fmpq_numref(coordinate)), fmpq_denref(coordinate));
    fmpq_clear(coordinate);
    return hash;
}

void multiply_by_monomial(const field *F, scalar *value, const slong *exponents,
                          const scalar *point, slong n)
{
    scalar *power = vec_new(F, 1);
    for (slong j = 0; j < n; j++) {
        if (exponents[j] == 0)
            continue;
        F->pow(F, power, at(F, point, j), (ulong)exponents[j]);
        F->mul(F, value, value, power);
    }
    vec_free(F, power, 1);
}
