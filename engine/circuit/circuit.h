/* A polynomial as an arithmetic circuit (Definition 1.1): gates in a flat array, each after its
 * inputs, and the output last. */
#ifndef CIRCUIT_CIRCUIT_H
#define CIRCUIT_CIRCUIT_H

#include "support/flint.h"
#include "support/memory.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    GATE_ONE,      /* the constant 1; every other constant is a weight on it */
    GATE_VARIABLE, /* `number` says which */
    GATE_SUM,      /* any number of inputs, the only ones whose weights may differ from 1 */
    GATE_PRODUCT,  /* two inputs: a long product is a balanced tree */
    GATE_POWER,    /* one input; `number` is the exponent, at least 2 */
    GATE_DET,      /* the entries row by row; `number` is the size */
    GATE_MATRIX    /* the entries row by row, `number` to a row; never another gate's input */
} gate_kind;

/* weight * gate, both by their index. */
typedef struct {
    int32_t gate, weight;
} wire;

typedef struct {
    gate_kind kind;
    int32_t number;
    int32_t degree; /* formal: what the degree would be if nothing cancelled */
    int32_t first_input, input_count;
} gate;

typedef struct {
    LIST(gate) gates;
    LIST(wire) wires;
    LIST(fmpq) weights;
} circuit;

/* Every circuit starts with these. */
enum { THE_GATE_ONE };
enum { WEIGHT_ZERO, WEIGHT_ONE };

void circuit_init(circuit *c);
void circuit_clear(circuit *c);
int32_t circuit_append_weight(circuit *c, const fmpq_t weight);
/* Copies into `kept` the gates that `output` depends on. */
void circuit_prune(circuit *kept, const circuit *c, slong output);

static inline const wire *gate_inputs(const circuit *c, const gate *g)
{
    return c->wires.items + g->first_input;
}

static inline bool is_input(const gate *g)
{
    return g->kind == GATE_ONE || g->kind == GATE_VARIABLE;
}

static inline const gate *circuit_output(const circuit *c)
{
    return &c->gates.items[c->gates.count - 1];
}

/* The highest formal degree among `count` wires. */
slong highest_degree(const circuit *c, const wire *wires, slong count);

#endif
