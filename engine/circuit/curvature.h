/* A circuit to the second order at one point, as lists of numbers. hessian.c multiplies by them.
 *
 * A node is one coefficient of one gate's series, as a function of the point. The first nodes are
 * the coordinates themselves, and every other node comes after those that it depends on. */
#ifndef CIRCUIT_CURVATURE_H
#define CIRCUIT_CURVATURE_H

#include "circuit/evaluator.h"
#include "field/sandwich.h"
#include "field/sparse.h"

/* A determinant of size m has m^4 second derivatives, so most of them are not listed. Put the
 * changes of the nodes into a matrix; the sandwich of that is what those derivatives give. */
typedef struct {
    sandwich map;
    slong first_cell;
} determinant_block;

typedef struct {
    slong node_count, cell_count;
    sparse_entries slopes; /* the derivative of node `row` by node `column`, in the gates' order */
    /* Symmetric: each node's second derivative by two of its inputs, times that node's adjoint. */
    sparse_entries second;
    LIST(determinant_block) blocks;
    /* Cell `row` of the blocks takes the change of node `column`; and it gives its result to it. */
    sparse_entries cell_inputs, cell_outputs;
} curvature;

/* For H^degree f, in GF(p) with p an odd word. It is false after a failure, if the lists would be
 * too long to pay, or if the leading matrix of a determinant is singular. Clear it in any case. */
bool curvature_init(curvature *c, const evaluator *f, slong degree, const scalar *point,
                    task *work);
void curvature_clear(curvature *c);

#endif
