/* Expanded input as one gate, and not a gate for every product in it. Sorted by degree, it lets the
 * top parts be evaluated without reading the other terms. */
#include "circuit/builder.h"

#include <assert.h>

int32_t build_term_weight(builder *b, fmpq_t value)
{
    assert(!fmpq_is_zero(value));
    if (fmpq_is_one(value))
        return WEIGHT_ONE;
    const int32_t position = circuit_append_weight(&b->made, b->made.weights.items + WEIGHT_ZERO);
    fmpq_swap(b->made.weights.items + position, value);
    return position;
}

wire build_term_table(builder *b, const wire *wires, slong count)
{
    const circuit *c = &b->made;
    slong top = 0;
    for (slong j = 0; j < count; j = term_end(wires, count, j))
        top = FLINT_MAX(top, term_degree(c, wires, j, term_end(wires, count, j)));

    /* A counting sort: next[lag] is where the next term of degree top - lag goes. */
    slong *next = NEW(slong, top + 2);
    wire *sorted = NEW(wire, count);
    for (slong j = 0, end = 0; j < count; j = end) {
        end = term_end(wires, count, j);
        next[top - term_degree(c, wires, j, end) + 1] += end - j;
    }
    for (slong lag = 0; lag < top; lag++)
        next[lag + 1] += next[lag];
    for (slong j = 0, end = 0; j < count;) {
        end = term_end(wires, count, j);
        for (slong *place = &next[top - term_degree(c, wires, j, end)]; j < end; j++)
            sorted[(*place)++] = wires[j];
    }
    const wire table_gate = count > 0 ? build_gate(b, GATE_TERMS, 0, sorted, count) : ZERO;
    free(sorted);
    free(next);
    return table_gate;
}

/* Numbers for all the variables must give a constant, as they do in a short sum. */
static wire table_or_constant(builder *b, const wire *wires, slong count)
{
    for (slong j = 0; j < count; j++)
        if (!is_constant(wires[j]))
            return build_term_table(b, wires, count);
    return build_sum(b, wires, count); /* the later wires of a term add zero */
}

wire build_from_terms(builder *b, const wire *factors, const wire *layout, slong count)
{
    wire *wires = NEW(wire, count);
    slong used = 0;
    for (slong j = 0, end = 0; j < count && task_alive(b->work); j = end) {
        const slong first = used;
        wire coefficient = ONE;
        end = term_end(layout, count, j);
        for (slong i = j; i < end; i++) {
            coefficient = build_scaled(b, coefficient, (wire){THE_GATE_ONE, factors[i].weight});
            wires[used++] = (wire){factors[i].gate, WEIGHT_ZERO};
        }
        if (coefficient.weight == WEIGHT_ZERO)
            used = first;
        else
            wires[first].weight = coefficient.weight;
    }
    const wire sum = task_failed(b->work) ? ZERO : table_or_constant(b, wires, used);
    free(wires);
    return sum;
}
