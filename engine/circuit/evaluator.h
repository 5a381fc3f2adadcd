/* Values, homogeneous parts and gradients of a circuit at a point, without expanding it.
 *
 * Put x = p/t + a, and multiply a gate of formal degree D by t^D. What comes out is a series in t
 * whose coefficient j is H^(D - j) of that gate, shifted by a, at the point p. So the top m parts
 * cost one pass over the circuit on series of m coefficients. */
#ifndef CIRCUIT_EVALUATOR_H
#define CIRCUIT_EVALUATOR_H

#include "circuit/circuit.h"
#include "field/field.h"
#include "support/task.h"

#include <stdatomic.h>

/* Threads may evaluate at once. */
typedef struct {
    atomic_long evaluations, queries;
} usage;

/* Where a circuit's variables are in a point, and who counts its evaluations. */
typedef struct {
    slong dimension; /* the number of coordinates of a point */
    slong variable_count;
    const slong *coordinate; /* which of them each of the circuit's variables is */
    usage *usage;            /* it may be NULL, except for a black box */
} placement;

/* A circuit made ready for one field and one order of the variables. No evaluation alters it. */
typedef struct {
    const field *F;
    const circuit *source;
    slong dimension, variable_count;
    const slong *coordinate;
    usage *usage;
    scalar *weights;
    struct gate_series *constants; /* the gates of degree 0, if the circuit has field constants */
    scalar *scale;                 /* if not NULL, the polynomial is this times the circuit */
} evaluator;

/* Fails if a constant divides by zero in F, or is not in F. It is to be cleared even so. */
void evaluator_init(evaluator *e, const field *F, const circuit *source, placement where,
                    task *work);
/* The same circuit in another field, without any scale. */
void evaluator_init_like(evaluator *e, const field *F, const evaluator *model, task *work);
void evaluator_clear(evaluator *e);
/* The value of a gate of degree 0, if `constants` has it; else NULL. */
const scalar *evaluator_constant(const evaluator *e, slong index);

/* Multiplies results of the circuit by the scale. */
void evaluator_rescale(scalar *results, slong count, const evaluator *e);
/* Counts one evaluation. */
void evaluator_count(const evaluator *e);

static inline slong evaluator_formal_degree(const evaluator *e)
{
    return circuit_output(e->source)->degree;
}

/* In these three a NULL shift is zero, and after a failure the result means nothing. */

/* f(point + shift) */
void evaluate_value(scalar *value, const evaluator *e, const scalar *point, const scalar *shift,
                    task *work);
/* parts[i] = H^(highest - i) of f(x + shift), at the point, for i below count. */
void evaluate_parts(scalar *parts, const evaluator *e, slong highest, slong count,
                    const scalar *point, const scalar *shift, task *work);
/* The gradient of H^degree f at the point. */
void evaluate_gradient(scalar *gradient, const evaluator *e, slong degree, const scalar *point,
                       task *work);

#endif
