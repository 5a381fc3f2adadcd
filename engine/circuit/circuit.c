#include "circuit/circuit.h"

#include <assert.h>

int32_t circuit_append_weight(circuit *c, const fmpq_t weight)
{
    fmpq_t copy;
    fmpq_init(copy);
    fmpq_set(copy, weight);
    PUSH(c->weights, *copy);
    return (int32_t)c->weights.count - 1;
}

void circuit_init(circuit *c)
{
    *c = (circuit){0};
    PUSH(c->gates, (gate){.kind = GATE_ONE});
    PUSH(c->wires, (wire){0}); /* unused; it keeps gate_inputs() off the null pointer */

    fmpq_t weight;
    fmpq_init(weight);
    circuit_append_weight(c, weight);
    fmpq_one(weight);
    circuit_append_weight(c, weight);
    fmpq_clear(weight);
}

void circuit_clear(circuit *c)
{
    for (slong i = 0; i < c->weights.count; i++)
        fmpq_clear(c->weights.items + i);
    if (c->box && c->box->release)
        c->box->release(c->box->data);
    free(c->box);
    free(c->height);
    free(c->depth);
    free(c->weights.items);
    free(c->wires.items);
    free(c->gates.items);
}

static bool *gates_reached_from(const circuit *c, slong output)
{
    bool *reached = NEW(bool, output + 1);
    reached[output] = true;
    for (slong i = output; i > 0; i--) {
        const gate *g = &c->gates.items[i];
        for (slong j = 0; reached[i] && j < g->input_count; j++)
            reached[gate_inputs(c, g)[j].gate] = true;
    }
    return reached;
}

void circuit_prune(circuit *kept, const circuit *c, slong output, circuit *spent)
{
    assert(!spent || spent == c);
    bool *reached = gates_reached_from(c, output);
    int32_t *new_gate = NEW(int32_t, output + 1);
    int32_t *new_weight = NEW(int32_t, c->weights.count);
    new_weight[WEIGHT_ONE] = WEIGHT_ONE;

    circuit_init(kept);
    for (slong i = 1; i <= output; i++) {
        if (!reached[i])
            continue;
        gate g = c->gates.items[i];
        const wire *inputs = gate_inputs(c, &g);
        g.first_input = (int32_t)kept->wires.count;
        for (slong j = 0; j < g.input_count; j++) {
            const int32_t weight = inputs[j].weight;
            if (new_weight[weight] == WEIGHT_ZERO && weight != WEIGHT_ZERO) {
                new_weight[weight] =
                    circuit_append_weight(kept, c->weights.items + (spent ? WEIGHT_ZERO : weight));
                if (spent)
                    fmpq_swap(kept->weights.items + new_weight[weight],
                              spent->weights.items + weight);
            }
            PUSH(kept->wires, ((wire){new_gate[inputs[j].gate], new_weight[weight]}));
        }
        new_gate[i] = (int32_t)kept->gates.count;
        PUSH(kept->gates, g);
    }
    free(new_weight);
    free(new_gate);
    free(reached);
}

static bool has_right_input_count(const gate *g)
{
    switch (g->kind) {
    case GATE_SUM:
        return true;
    case GATE_TERMS:
        return g->input_count > 0;
    case GATE_PRODUCT:
        return g->input_count == 2;
    case GATE_ROOT:
    case GATE_INVERSE:
        return g->input_count == 1;
    case GATE_POWER:
        return g->input_count == 1 && g->number >= 2;
    case GATE_DET:
        return g->input_count == g->number * g->number;
    case GATE_MATRIX:
        return g->number > 0 && g->input_count % g->number == 0;
    default:
        return g->input_count == 0;
    }
}

static bool is_well_formed_gate(const circuit *c, slong index, slong variable_count)
{
    const gate *g = &c->gates.items[index];
    const bool has_weights = g->kind == GATE_SUM || g->kind == GATE_TERMS || g->kind == GATE_ROOT;
    for (slong j = 0; j < g->input_count; j++) {
        const wire input = gate_inputs(c, g)[j];
        if (input.gate >= index || c->gates.items[input.gate].kind == GATE_MATRIX ||
            input.weight >= c->weights.count || (!has_weights && input.weight != WEIGHT_ONE))
            return false;
    }
    return has_right_input_count(g) && (g->kind != GATE_VARIABLE || g->number < variable_count);
}

bool circuit_is_well_formed(const circuit *c, slong variable_count)
{
    for (slong i = 0; i < c->gates.count; i++)
        if (!is_well_formed_gate(c, i, variable_count))
            return false;
    return c->gates.items[THE_GATE_ONE].kind == GATE_ONE &&
           fmpq_is_zero(c->weights.items + WEIGHT_ZERO) &&
           fmpq_is_one(c->weights.items + WEIGHT_ONE);
}

slong highest_degree(const circuit *c, const wire *wires, slong count)
{
    slong highest = 0;
    for (slong i = 0; i < count; i++)
        highest = FLINT_MAX(highest, c->gates.items[wires[i].gate].degree);
    return highest;
}
