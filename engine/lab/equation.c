/* An iteration's equation written out, for those who want to see it. The solver itself only ever
 * evaluates it at points. */
#include "circuit/expand.h"
#include "driver/solver.h"
#include "field/extension.h"
#include "solve/differences.h"

static sl_terms *terms_of(const fmpq_mpoly_t poly, const expander *x, const run *r)
{
    return terms_new(poly, x, &r->problem.variables);
}

/* H^degree (f(x + v) - f(x)) */
static void expand_difference(fmpq_mpoly_t difference, expander *x, const run *r,
                              const sl_vector *v, slong degree)
{
    scalar *step = vec_from_public(r->F, v);
    fmpq_mpoly_t unmoved;
    fmpq_mpoly_init(unmoved, x->ring);
    expand_circuit(difference, x, &r->problem.f.circuit, step);
    expand_circuit(unmoved, x, &r->problem.f.circuit, NULL);
    fmpq_mpoly_sub(difference, difference, unmoved, x->ring);
    keep_part(difference, x, degree);
    fmpq_mpoly_clear(unmoved, x->ring);
    vec_free(r->F, step, r->n);
}

static void note_if_misleading(sl_equation *equation, const fmpq_mpoly_t top_part,
                               const fmpq_mpoly_t difference, const sl_vector *v, expander *x,
                               const run *r)
{
    scalar *step = vec_from_public(r->F, v);
    fmpq_mpoly_t derivative;
    fmpq_mpoly_t excess;
    fmpq_mpoly_init(derivative, x->ring);
    fmpq_mpoly_init(excess, x->ring);
    fmpq_mpoly_set(derivative, top_part, x->ring);
    differentiate(derivative, x, step, 0);
    fmpq_mpoly_sub(excess, derivative, difference, x->ring);
    reduce_in_field(excess, x);
    if (!equation->misleading && !fmpq_mpoly_is_zero(excess, x->ring)) {
        equation->misleading = v;
        equation->derivative = terms_of(derivative, x, r);
        equation->difference = terms_of(difference, x, r);
    }
    fmpq_mpoly_clear(excess, x->ring);
    fmpq_mpoly_clear(derivative, x->ring);
    vec_free(r->F, step, r->n);
}

/* The right side is the gap plus the left side at the previous candidate. */
static sl_equation *write_out(const fmpq_mpoly_t top_part, fmpq_mpoly_t gap,
                              const sl_record *record, expander *x, const run *r)
{
    const sl_set *before = record->set_before;
    const slong count = r->shifts.system.unknowns;
    sl_equation *equation = NEW(sl_equation, 1);
    *equation = (sl_equation){.count = count,
                              .slopes = NEW(sl_terms *, count),
                              .top_part = terms_of(top_part, x, r),
                              .gap = terms_of(gap, x, r)};
    scalar *own = unknowns_of_vector(r, before->shift);
    scalar *a = vec_embedded(r->F, r->shifts.system.F, own, count);
    fmpq_mpoly_t slope;
    fmpq_mpoly_init(slope, x->ring);
    for (slong j = 0, next = 0; j < count; j++) {
        fmpq_mpoly_zero(slope, x->ring);
        if (!record->by_differences) {
            fmpq_mpoly_derivative(slope, top_part, j, x->ring);
        } else if (next < before->dimension && free_unknown_of(r, before->basis[next]) == j) {
            expand_difference(slope, x, r, before->basis[next],
                              record->degree - record->done_before - 1);
            note_if_misleading(equation, top_part, slope, before->basis[next++], x, r);
        }
        equation->slopes[j] = terms_of(slope, x, r);
        add_multiple(gap, x, slope, at(r->F, a, j));
    }
    equation->right_side = terms_of(gap, x, r);
    fmpq_mpoly_clear(slope, x->ring);
    vec_free(r->F, a, count);
    vec_free(r->shifts.system.F, own, count);
    return equation;
}

sl_status sl_equation_expand(sl_equation **equation, const sl_solver *s, const sl_record *record,
                             sl_error *error)
{
    const run *r = s->run;
    task work = {0};
    if (!record || record->stage != SL_ITERATION) {
        task_fail(&work, SL_BAD_INPUT, "only an iteration has an equation");
        return task_finish(&work, error);
    }

    const slong degree = record->degree - record->done_before - 1;
    const scalar *a = record->set_before->shift->entries;
    expander x;
    fmpq_mpoly_t top_part;
    fmpq_mpoly_t shifted;
    fmpq_mpoly_t gap;
    expander_init(&x, r->F, r->n, &work);
    fmpq_mpoly_init(top_part, x.ring);
    fmpq_mpoly_init(shifted, x.ring);
    fmpq_mpoly_init(gap, x.ring);

    expand_circuit(top_part, &x, &r->problem.f.circuit, NULL);
    expand_circuit(shifted, &x, &r->problem.f.circuit, a);
    expand_circuit(gap, &x, &r->problem.g.circuit, NULL);
    if (!task_failed(&work)) {
        fmpq_mpoly_sub(gap, gap, shifted, x.ring);
        keep_part(gap, &x, degree);
        keep_part(top_part, &x, degree + 1);
        sl_equation *written = write_out(top_part, gap, record, &x, r);
        if (task_failed(&work))
            sl_equation_free(written);
        else
            *equation = written;
    }

    fmpq_mpoly_clear(gap, x.ring);
    fmpq_mpoly_clear(shifted, x.ring);
    fmpq_mpoly_clear(top_part, x.ring);
    expander_clear(&x);
    return task_finish(&work, error);
}

void sl_equation_free(sl_equation *equation)
{
    if (!equation)
        return;
    for (slong j = 0; j < equation->count; j++)
        sl_terms_free(equation->slopes[j]);
    free(equation->slopes);
    sl_terms_free(equation->top_part);
    sl_terms_free(equation->gap);
    sl_terms_free(equation->derivative);
    sl_terms_free(equation->difference);
    sl_terms_free(equation->right_side);
    free(equation);
}
