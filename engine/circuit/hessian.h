/* The matrix of second derivatives of a homogeneous part at one point. It is never written down,
 * but a product with a vector costs less than a gradient does. */
#ifndef CIRCUIT_HESSIAN_H
#define CIRCUIT_HESSIAN_H

#include "circuit/evaluator.h"

typedef struct hessian hessian;

/* Of H^degree f, for 0 < degree <= the formal degree, in GF(p) with p an odd word. NULL after a
 * failure, or in the cases that curvature_init names. It keeps up to `threads` threads. */
hessian *hessian_new(const evaluator *f, slong degree, const scalar *point, slong threads,
                     task *work);
void hessian_free(hessian *h);

/* Returns the Hessian times v. That vector lasts until the next call. */
const ulong *hessian_times(hessian *h, const ulong *v, task *work);

#endif
