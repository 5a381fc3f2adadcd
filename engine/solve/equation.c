/* An iteration's equation written out, for those who want to see it. The solver itself only ever
 * evaluates it at points. */
#include "solve/solver.h"

#include "circuit/expand.h"

static sl_terms *terms_of(const fmpq_mpoly_t poly, const expander *x, const solver *s)
{
    return terms_new(poly, x, &s->variables);
}

/* The right side is the gap plus the left side at the previous candidate. */
static sl_equation *write_out(const fmpq_mpoly_t top_part, fmpq_mpoly_t gap, const scalar *a,
                              const expander *x, const solver *s)
{
    sl_equation *equation = NEW(sl_equation, 1);
    *equation = (sl_equation){.count = s->n,
                              .slopes = NEW(sl_terms *, s->n),
                              .top_part = terms_of(top_part, x, s),
                              .gap = terms_of(gap, x, s)};
    fmpq_mpoly_t slope;
    fmpq_t step;
    fmpq_mpoly_init(slope, x->ring);
    fmpq_init(step);
    for (slong j = 0; j < s->n; j++) {
        fmpq_mpoly_derivative(slope, top_part, j, x->ring);
        equation->slopes[j] = terms_of(slope, x, s);
        s->F->get_fmpq(s->F, step, at(s->F, a, j));
        fmpq_mpoly_scalar_mul_fmpq(slope, slope, step, x->ring);
        fmpq_mpoly_add(gap, gap, slope, x->ring);
    }
    equation->right_side = terms_of(gap, x, s);
    fmpq_clear(step);
    fmpq_mpoly_clear(slope, x->ring);
    return equation;
}

sl_status sl_equation_expand(sl_equation **equation, const sl_solver *s, const sl_record *record,
                             sl_error *error)
{
    task work = {0};
    if (record->stage != SL_ITERATION) {
        task_fail(&work, SL_BAD_INPUT, "only an iteration has an equation");
        return task_finish(&work, error);
    }

    const slong degree = record->degree - record->done_before - 1;
    const scalar *a = record->set_before->shift->entries;
    expander x;
    fmpq_mpoly_t top_part;
    fmpq_mpoly_t shifted;
    fmpq_mpoly_t gap;
    expander_init(&x, s->F, s->n, &work);
    fmpq_mpoly_init(top_part, x.ring);
    fmpq_mpoly_init(shifted, x.ring);
    fmpq_mpoly_init(gap, x.ring);

    expand_circuit(top_part, &x, &s->f.circuit, NULL);
    expand_circuit(shifted, &x, &s->f.circuit, a);
    expand_circuit(gap, &x, &s->g.circuit, NULL);
    if (!task_failed(&work)) {
        fmpq_mpoly_sub(gap, gap, shifted, x.ring);
        keep_part(gap, &x, degree);
        keep_part(top_part, &x, degree + 1);
        *equation = write_out(top_part, gap, a, &x, s);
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
    sl_terms_free(equation->right_side);
    free(equation);
}
