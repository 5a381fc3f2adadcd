/* Bounds on a circuit that depend on no field and no point: depths and heights. */
#include "circuit/circuit.h"

#include <math.h>

/* In x^9 + y^2 the gate y^2 has depth 7: it first matters to the eighth part from the top. */
static void measure_depths(circuit *c)
{
    c->depth = NEW(slong, c->gates.count);
    for (slong i = 0; i < c->gates.count - 1; i++)
        c->depth[i] = circuit_output(c)->degree + 1;
    for (slong i = c->gates.count - 1; i > 0; i--) {
        const gate *g = &c->gates.items[i];
        slong level = 0;
        for (slong j = 0; j < g->input_count; j++) {
            const slong input = gate_inputs(c, g)[j].gate;
            c->depth[input] = FLINT_MIN(c->depth[input], c->depth[i] + input_lag(&level, c, g, j));
        }
    }
}

/* An upper bound, for a measure that adds up under products and grows by `carry` under sums. */
static double gate_bound(const circuit *c, const gate *g, const double *of_gate,
                         const double *of_weight, double carry)
{
    double largest = 0;
    double product = 0;
    for (slong j = 0; j < g->input_count; j++) {
        const wire input = gate_inputs(c, g)[j];
        const bool multiplies = g->kind == GATE_PRODUCT || input.weight == WEIGHT_ZERO;
        product = (multiplies ? product : 0) + of_gate[input.gate] + of_weight[input.weight];
        largest = largest < product ? product : largest;
    }
    switch (g->kind) {
    case GATE_PRODUCT:
        return largest;
    case GATE_POWER:
        return g->number * largest;
    case GATE_DET:
        return g->number * (largest + carry);
    default:
        return largest + carry;
    }
}

/* Let L be the product of all the weights' denominators. Some power of L is a common denominator of
 * each gate's coefficients. */
static void measure_heights(circuit *c)
{
    double *weight_bits = NEW(double, c->weights.count);
    double *is_fraction = NEW(double, c->weights.count);
    double *power_of_l = NEW(double, c->gates.count);
    double l_bits = 0;
    for (slong i = WEIGHT_ONE + 1; i < c->weights.count; i++) {
        const fmpq *weight = c->weights.items + i;
        weight_bits[i] = (double)fmpq_height_bits(weight);
        is_fraction[i] = !fmpz_is_one(fmpq_denref(weight));
        l_bits += is_fraction[i] * (double)fmpz_bits(fmpq_denref(weight));
    }

    c->height = NEW(double, c->gates.count);
    for (slong i = 1; i < c->gates.count; i++) {
        const gate *g = &c->gates.items[i];
        c->height[i] = gate_bound(c, g, c->height, weight_bits, log2(FLINT_MAX(g->input_count, 1)));
        power_of_l[i] = l_bits > 0 ? gate_bound(c, g, power_of_l, is_fraction, 0) : 0;
    }
    c->denominator_bits = l_bits * power_of_l[c->gates.count - 1];
    free(power_of_l);
    free(is_fraction);
    free(weight_bits);
}

void circuit_measure(circuit *c)
{
    for (slong i = 0; i < c->gates.count; i++)
        c->has_field_constants |= is_field_constant(&c->gates.items[i]);
    measure_depths(c);
    measure_heights(c);
}
