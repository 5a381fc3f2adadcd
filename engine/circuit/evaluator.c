/* What can be known about an evaluation before there is a point. */
#include "circuit/sweep.h"

#include <math.h>

static void map_weights(evaluator *e, task *work)
{
    const field *F = e->F;
    e->weights = vec_new(F, e->source->weights.count);
    for (slong i = 0; i < e->source->weights.count; i++) {
        const fmpq *weight = e->source->weights.items + i;
        if (F->set_fmpq(F, at(F, e->weights, i), weight))
            continue;
        char *text = fmpq_get_str(NULL, 10, weight);
        task_fail(work, SL_BAD_INPUT, "the constant %.60s divides by zero in GF(%lu)", text,
                  F->characteristic);
        flint_free(text);
        return;
    }
}

/* In x^9 + y^2 the gate y^2 has depth 7: it first matters to the eighth part from the top. */
static void measure_depths(evaluator *e)
{
    const circuit *c = e->source;
    e->depth = NEW(slong, c->gates.count);
    for (slong i = 0; i < c->gates.count - 1; i++)
        e->depth[i] = evaluator_formal_degree(e) + 1;
    for (slong i = c->gates.count - 1; i > 0; i--) {
        const gate *g = &c->gates.items[i];
        slong level = 0;
        for (slong j = 0; j < g->input_count; j++) {
            const slong input = gate_inputs(c, g)[j].gate;
            e->depth[input] = FLINT_MIN(e->depth[input], e->depth[i] + input_lag(&level, c, g, j));
        }
    }
}

static void estimate_heights(evaluator *e)
{
    const circuit *c = e->source;
    e->height = NEW(double, c->gates.count);
    for (slong i = 1; i < c->gates.count; i++) {
        const gate *g = &c->gates.items[i];
        double tallest = 0;
        double total = 0;
        for (slong j = 0; j < g->input_count; j++) {
            const wire input = gate_inputs(c, g)[j];
            const double height = e->height[input.gate] +
                                  (double)fmpq_height_bits(c->weights.items + input.weight) - 1;
            tallest = fmax(tallest, height);
            total += height;
        }
        const double carry = log2(g->input_count + 1);
        e->height[i] = g->kind == GATE_SUM       ? tallest + carry
                       : g->kind == GATE_PRODUCT ? total
                       : g->kind == GATE_POWER   ? g->number * tallest
                       : g->kind == GATE_DET     ? g->number * (tallest + carry)
                                                 : 0;
    }
}

void evaluator_init(evaluator *e, const field *F, const circuit *source, const slong *coordinate,
                    slong dimension, task *work)
{
    *e = (evaluator){.F = F, .source = source, .dimension = dimension, .coordinate = coordinate};
    map_weights(e, work);
    measure_depths(e);
    estimate_heights(e);
}

void evaluator_clear(evaluator *e)
{
    if (!e->source)
        return;
    vec_free(e->F, e->weights, e->source->weights.count);
    free(e->depth);
    free(e->height);
}
