/* Multiplying a circuit out, for display only, under a budget. The solver never calls this.
 *
 * The work is done over Q. For GF(p) the coefficients are then reduced, which gives the same
 * polynomial because no denominator is a multiple of p. */
#ifndef CIRCUIT_EXPAND_H
#define CIRCUIT_EXPAND_H

#include "circuit/evaluator.h"
#include "circuit/names.h"

typedef struct {
    const field *F;
    fmpq_mpoly_ctx_t ring;
    slong dimension;
    double budget;
    task *work;
} expander;

void expander_init(expander *x, const field *F, slong dimension, task *work);
void expander_clear(expander *x);

/* f(x + shift); a NULL shift is zero. */
void expand_circuit(fmpq_mpoly_t expanded, expander *x, const evaluator *f, const scalar *shift);
/* The derivative along `direction`, or if that is NULL, by one variable. */
void differentiate(fmpq_mpoly_t poly, expander *x, const scalar *direction, slong variable);
/* Drops every term whose degree is not `degree`. */
void keep_part(fmpq_mpoly_t poly, const expander *x, slong degree);

/* The terms, highest degree first, as they are in the field. */
struct sl_terms {
    slong count, dimension;
    fmpq *coefficients;
    slong *exponents; /* `dimension` for each term */
    names variables;
};

sl_terms *terms_new(const fmpq_mpoly_t poly, const expander *x, const names *variables);

#endif
