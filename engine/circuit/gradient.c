/* The reverse sweep (Baur and Strassen): all partial derivatives for the price of a few values.
 *
 * A gate's adjoint is the derivative of the output by that gate. It is a polynomial of formal
 * degree D - degree - depth, and like a value it is held as the series of its top parts. By the
 * chain rule each gate passes its adjoint down, times its own derivative by each input.
 *
 * Only the window's last coefficient is wanted in the end. The derivative of a gate of degree e has
 * e coefficients, so only the last e of its adjoint can reach that one, and only those are kept. */
#include "circuit/gradient.h"

#include "circuit/box.h"

#include <assert.h>

slong adjoint_start(const sweep *s, slong index)
{
    const circuit *c = s->e->source;
    return FLINT_MAX(c->depth[index], s->window - c->gates.items[index].degree);
}

static slong adjoint_length(const sweep *s, slong index)
{
    const slong degree = evaluator_formal_degree(s->e) - s->e->source->gates.items[index].degree;
    return FLINT_MIN(s->window, degree + 1) - adjoint_start(s, index);
}

/* What a gate passes down to one input goes here, but for its first `skipped` coefficients. */
typedef struct {
    series target;
    slong skipped;
} share;

static share share_of_input(const reverse_sweep *r, slong index, slong j, slong *level)
{
    const evaluator *e = r->forward.e;
    const gate *g = &e->source->gates.items[index];
    const slong input = gate_inputs(e->source, g)[j].gate;
    const slong start = adjoint_start(&r->forward, index) + input_lag(level, e->source, g, j) -
                        adjoint_start(&r->forward, input);
    return (share){series_from(e->F, r->adjoints.of[input], FLINT_MAX(start, 0)),
                   FLINT_MAX(-start, 0)};
}

/* `slope` is the gate's derivative by that input. */
static void add_share(const reverse_sweep *r, slong index, share to, series slope)
{
    if (to.target.length > 0)
        series_addmul_from(r->forward.e->F, to.target, r->adjoints.of[index], slope, to.skipped);
}

static void pass_through_sum(const reverse_sweep *r, slong index)
{
    const evaluator *e = r->forward.e;
    const gate *g = &e->source->gates.items[index];
    slong level = 0;
    for (slong j = 0; j < g->input_count; j++) {
        const share to = share_of_input(r, index, j, &level);
        series_add_scaled(e->F, to.target, series_from(e->F, r->adjoints.of[index], to.skipped),
                          at(e->F, e->weights, gate_inputs(e->source, g)[j].weight));
    }
}

static void pass_through_power(const reverse_sweep *r, slong index, share to)
{
    const evaluator *e = r->forward.e;
    const field *F = e->F;
    const gate *g = &e->source->gates.items[index];
    const series base = r->forward.values.of[gate_inputs(e->source, g)->gate];
    const series power = series_new(F, FLINT_MIN(to.skipped + to.target.length, g->degree + 1));
    const series slope = series_new(F, power.length);
    scalar *exponent = vec_new(F, 1);

    F->set_si(F, exponent, g->number);
    series_pow(F, power, base, g->number - 1, r->forward.work);
    series_add_scaled(F, slope, power, exponent);
    add_share(r, index, to, slope);

    vec_free(F, exponent, 1);
    series_free(F, slope);
    series_free(F, power);
}

static void pass_through_determinant(const reverse_sweep *r, slong index)
{
    const field *F = r->forward.e->F;
    const gate *g = &r->forward.e->source->gates.items[index];
    const slong length = r->forward.values.of[index].length;
    const series_matrix entries = determinant_entries(&r->forward, g, length);
    const series_matrix cofactors = series_matrix_new(F, g->number, length);
    slong level = 0;

    series_cofactors(F, cofactors, entries, r->forward.work);
    const series cofactor = series_new(F, length);
    for (slong j = 0; j < g->input_count; j++) {
        get_entry(F, cofactor, cofactors, j / g->number, j % g->number);
        add_share(r, index, share_of_input(r, index, j, &level), cofactor);
    }
    series_free(F, cofactor);
    series_matrix_free(F, cofactors);
    series_matrix_free(F, entries);
}

static void pass_through_terms(const reverse_sweep *r, slong index)
{
    const field *F = r->forward.e->F;
    const circuit *c = r->forward.e->source;
    const gate *g = &c->gates.items[index];
    const wire *wires = gate_inputs(c, g);
    const slong length = r->forward.values.of[index].length;
    const series room = series_new(F, 2 * length);
    slong level = 0;

    for (slong start = 0, end = 0; start < g->input_count && task_alive(r->forward.work);
         start = end) {
        const slong wanted = length - input_lag(&level, c, g, start);
        if (wanted <= 0)
            break;
        end = term_end(wires, g->input_count, start);
        for (slong j = start; j < end; j++)
            add_share(r, index, share_of_input(r, index, j, &level),
                      term_product(&r->forward, wires + start, end - start, j - start,
                                   (series){room.terms, 2 * wanted}));
    }
    series_free(F, room);
}

static void pass_down(const reverse_sweep *r, slong index)
{
    const evaluator *e = r->forward.e;
    const gate *g = &e->source->gates.items[index];
    const wire *inputs = gate_inputs(e->source, g);
    slong level = 0;

    switch (g->kind) {
    case GATE_SUM:
        pass_through_sum(r, index);
        break;
    case GATE_TERMS:
        pass_through_terms(r, index);
        break;
    case GATE_PRODUCT:
        for (slong j = 0; j < 2; j++)
            add_share(r, index, share_of_input(r, index, j, &level),
                      r->forward.values.of[inputs[1 - j].gate]);
        break;
    case GATE_POWER:
        pass_through_power(r, index, share_of_input(r, index, 0, &level));
        break;
    case GATE_DET:
        pass_through_determinant(r, index);
        break;
    default:
        break;
    }
}

reverse_sweep sweep_both_ways(const evaluator *e, slong degree, const scalar *point,
                              const scalar *shift, task *work)
{
    const slong output = e->source->gates.count - 1;
    const slong window = evaluator_formal_degree(e) - degree + 1;
    reverse_sweep r = {
        .forward = {
            .e = e, .work = work, .window = window, .is_graded = true, .skips_output = true}};
    sweep_forward(&r.forward, point, shift);
    if (gate_series_init(&r.adjoints, &r.forward, adjoint_length))
        e->F->set_si(e->F, r.adjoints.of[output].terms, 1);
    for (slong i = output; i > 0 && task_alive(work); i--)
        if (r.adjoints.of[i].length > 0)
            pass_down(&r, i);
    return r;
}

void reverse_sweep_clear(reverse_sweep *r)
{
    gate_series_clear(&r->adjoints, r->forward.e->F);
    gate_series_clear(&r->forward.values, r->forward.e->F);
}

/* A variable keeps one coefficient of its adjoint: the part of degree - 1. */
static void read_gradient(scalar *gradient, const reverse_sweep *r)
{
    const evaluator *e = r->forward.e;
    for (slong i = 0; i < e->source->gates.count; i++) {
        const gate *g = &e->source->gates.items[i];
        if (g->kind == GATE_VARIABLE && r->adjoints.of[i].length > 0)
            e->F->set(e->F, at(e->F, gradient, e->coordinate[g->number]), r->adjoints.of[i].terms);
    }
}

void evaluate_shifted_gradient(scalar *gradient, const evaluator *e, slong degree,
                               const scalar *point, const scalar *shift, task *work)
{
    assert(!shift || !e->source->box);
    vec_zero(e->F, gradient, e->dimension);
    if (degree > evaluator_formal_degree(e) || degree <= 0)
        return;

    evaluator_count(e);
    if (e->source->box) {
        box_gradient(gradient, e, degree, point, work);
    } else {
        reverse_sweep r = sweep_both_ways(e, degree, point, shift, work);
        if (!task_failed(work))
            read_gradient(gradient, &r);
        reverse_sweep_clear(&r);
    }
    evaluator_rescale(gradient, e->dimension, e);
}

void evaluate_gradient(scalar *gradient, const evaluator *e, slong degree, const scalar *point,
                       task *work)
{
    evaluate_shifted_gradient(gradient, e, degree, point, NULL, work);
}
