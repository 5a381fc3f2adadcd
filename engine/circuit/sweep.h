/* One pass over a circuit, as evaluate.c runs it forwards and gradient.c backwards. */
#ifndef CIRCUIT_SWEEP_H
#define CIRCUIT_SWEEP_H

#include "circuit/evaluator.h"
#include "field/determinant.h"

/* A series for every gate, all in one block. */
typedef struct gate_series {
    series *of;
    series block;
} gate_series;

typedef struct {
    const evaluator *e;
    task *work;
    slong window;      /* how many coefficients of the output are wanted */
    bool is_graded;    /* if not, t = 1: every series is a single plain value */
    bool skips_output; /* a gradient has no use for the output's own value */
    slong coordinate_bits;
    gate_series values;
} sweep;

/* Fills in `coordinate_bits` and `values`. The caller sets the other members. */
void sweep_forward(sweep *s, const scalar *point, const scalar *shift);

/* Works out the gates of degree 0, once for all later sweeps. */
void sweep_constants(evaluator *e, task *work);

/* Makes room for the lengths that `length_of` names, unless that would pass the limit. */
bool gate_series_init(gate_series *all, const sweep *s,
                      slong (*length_of)(const sweep *s, slong gate));
void gate_series_clear(gate_series *all, const field *F);

/* A term of a table, without its factor number `left_out`. It is built in `room`, and has up to
 * half as many coefficients. */
series term_product(const sweep *s, const wire *term, slong count, slong left_out, series room);

/* The entries of a determinant gate, each row brought to one degree. */
series_matrix determinant_entries(const sweep *s, const gate *g, slong length);

#endif
