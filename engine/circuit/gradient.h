/* The reverse sweep, for callers that want more of it than evaluate_gradient gives. */
#ifndef CIRCUIT_GRADIENT_H
#define CIRCUIT_GRADIENT_H

#include "circuit/sweep.h"

typedef struct {
    sweep forward;
    gate_series adjoints;
} reverse_sweep;

/* Sweeps forwards and backwards for H^degree of f(x + shift), where 0 < degree <= the formal
 * degree. A NULL shift is zero, and f is no black box. It is to be cleared even after a failure. */
reverse_sweep sweep_both_ways(const evaluator *e, slong degree, const scalar *point,
                              const scalar *shift, task *work);
void reverse_sweep_clear(reverse_sweep *r);

/* Where the kept coefficients of a gate's adjoint begin, counted from the top of the output. The
 * one at place q is the derivative of the part by coefficient window - 1 - q of the gate's value.
 */
slong adjoint_start(const sweep *s, slong index);

/* The gradient of H^degree of f(x + shift) at the point. A black box takes no shift. */
void evaluate_shifted_gradient(scalar *gradient, const evaluator *e, slong degree,
                               const scalar *point, const scalar *shift, task *work);

#endif
