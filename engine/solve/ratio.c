/* f(x + a) = c g(x). No shift changes a top part, so c is the ratio of the two, at any point where
 * g's is not zero. The test of g's degree has just found such a point. */
#include "solve/ratio.h"

#include "field/extension.h"

/* The quotient in the solver's own field, or NULL if it is zero or lies outside. */
static scalar *quotient_in_field(const run *r, const field *E, const sl_ratio *ratio)
{
    scalar *quotient = vec_new(E, 1);
    E->inv(E, quotient, ratio->right.value);
    E->mul(E, quotient, quotient, ratio->left.value);
    scalar *c = vec_restricted(r->F, E, quotient, 1);
    scalar *image = vec_embedded(E, r->F, c, 1);
    if (E->is_zero(E, quotient) || scalars_differ(E, image, quotient)) {
        vec_free(r->F, c, 1);
        c = NULL;
    }
    vec_free(E, image, 1);
    vec_free(E, quotient, 1);
    return c;
}

static void scale_g(run *r, const scalar *c)
{
    r->problem.g.circuit.scale = vec_copy(r->F, c, 1);
    pit_start_over(&r->testers.own);
    if (r->testers.field_above) {
        r->problem.g.above.scale = vec_embedded(r->testers.field_above, r->F, c, 1);
        pit_start_over(&r->testers.above);
    }
}

bool scale_g_to_f(run *r)
{
    const sl_test *of_g = latest_test(&r->journal);
    const field *E = of_g->witness->field;
    scalar *top_of_f = vec_new(E, 1);
    evaluate_parts(top_of_f, E == r->F ? &r->problem.f.circuit : &r->problem.f.above, of_g->degree,
                   1, of_g->witness->entries, NULL, r->work);
    sl_ratio *ratio = ARCHIVE_NEW(&r->journal.kept, sl_ratio, 1);
    *ratio = (sl_ratio){of_g->witness,
                        sl_vector_at(archive_adopt_vector(&r->journal.kept, E, top_of_f, 1), 0),
                        .right = of_g->left};
    if (task_failed(r->work))
        return false;

    r->journal.now.ratio = ratio;
    scalar *c = quotient_in_field(r, E, ratio);
    if (!c)
        return false;
    ratio->value = sl_vector_at(archive_adopt_vector(&r->journal.kept, r->F, c, 1), 0);
    scale_g(r, c);
    return true;
}
