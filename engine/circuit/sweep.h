/* One pass over a circuit, as evaluate.c runs it forwards and gradient.c backwards. */
#ifndef CIRCUIT_SWEEP_H
#define CIRCUIT_SWEEP_H

#include "circuit/evaluator.h"
#include "field/determinant.h"

/* A series for every gate, all in one block. */
typedef struct {
    series *of;
    series block;
} gate_series;

typedef struct {
    const evaluator *e;
    task *work;
    slong window;   /* how many coefficients of the output are wanted */
    bool is_graded; /* if not, t = 1: every series is a single plain value */
    slong coordinate_bits;
    gate_series values;
} sweep;

/* How far input j's degree lies below the other inputs that it is added to, and so how many
 * coefficients later its series starts. Call it for j = 0, 1, ... with the same `level`. */
static inline slong input_lag(slong *level, const circuit *c, const gate *g, slong j)
{
    if (g->kind == GATE_SUM)
        *level = g->degree;
    else if (g->kind != GATE_DET)
        return 0;
    else if (j % g->number == 0)
        *level = highest_degree(c, gate_inputs(c, g) + j, g->number);
    return *level - c->gates.items[gate_inputs(c, g)[j].gate].degree;
}

/* Fills in the values. The sweep's first four members are given. */
void sweep_forward(sweep *s, const scalar *point, const scalar *shift);

/* Makes room for the lengths that `length_of` names, unless that would pass the limit. */
bool gate_series_init(gate_series *all, const sweep *s,
                      slong (*length_of)(const sweep *s, slong gate));
void gate_series_clear(gate_series *all, const field *F);

/* The entries of a determinant gate, each row brought to one degree. */
series_matrix determinant_entries(const sweep *s, const gate *g, slong length);

#endif
