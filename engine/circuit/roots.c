/* A text's square roots extend the field. */
#include "circuit/poly.h"

#include "field/over_q.h"

typedef LIST(slong) radicand_list;

static void add_missing_roots(radicand_list *missing, const circuit *c, const field *F)
{
    scalar *root = vec_new(F, 1);
    for (slong i = 0; i < c->gates.count; i++) {
        const gate *g = &c->gates.items[i];
        if (g->kind == GATE_ROOT && !(F->set_root && F->set_root(F, root, radicand_of(c, g))))
            PUSH(*missing, radicand_of(c, g));
    }
    vec_free(F, root, 1);
}

static void refuse_root(const field *F, slong radicand, task *work)
{
    if (F->is_finite)
        task_fail(
            work, SL_BAD_INPUT,
            "sqrt(%ld) names no single element of GF(%.60s); write an element of that field whose "
            "square is %ld",
            radicand, F->name, radicand);
    else if (F->has_parameters)
        task_fail(work, SL_BAD_INPUT,
                  "parameters cannot be used together with square roots, such as sqrt(%ld); put "
                  "numbers for the parameters, or one more parameter for the root",
                  radicand);
    else
        task_fail(
            work, SL_BAD_INPUT,
            "a field with a modulus cannot take square roots too; write sqrt(%ld) in terms of "
            "%s, or drop the modulus",
            radicand, F->generator);
}

field *field_with_roots(const field *given, const sl_poly *const *polys, slong count, task *work)
{
    radicand_list radicands = {0};
    for (slong i = 0; i < count; i++)
        if (polys[i]->gates.has_field_constants)
            add_missing_roots(&radicands, &polys[i]->gates, given);

    field *F = NULL;
    if (radicands.count > 0 && !given->is_rationals && !given->set_root) {
        refuse_root(given, radicands.items[0], work);
    } else if (radicands.count > 0) {
        for (slong i = 0; given->over_q && i < given->over_q->atom_count; i++)
            PUSH(radicands, given->over_q->radicands[i]);
        F = field_of_roots(radicands.items, radicands.count, sl_field_constant(given, 0), work);
    }
    free(radicands.items);
    return F ? F : field_share(given);
}

sl_status sl_field_with_roots(sl_field **made, const sl_field *given, const sl_poly *const *polys,
                              long count, sl_error *error)
{
    task work = {0};
    for (long i = 0; i < count; i++)
        if (!require_given(polys ? polys[i] : NULL, "polynomial", &work))
            return task_finish(&work, error);
    if (!require_given(given, "field", &work))
        return task_finish(&work, error);
    field *F = field_with_roots(given, polys, count, &work);
    if (task_failed(&work))
        sl_field_free(F);
    else
        *made = F;
    return task_finish(&work, error);
}
