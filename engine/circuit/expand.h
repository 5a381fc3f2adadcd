/* Multiplying a circuit out, under a budget: for display, and for the methods that need the terms.
 *
 * The work is done over Q, with one more variable for the generator of GF(p^k). Reducing the result
 * gives the polynomial over a finite field, because no denominator is a multiple of p. */
#ifndef CIRCUIT_EXPAND_H
#define CIRCUIT_EXPAND_H

#include "circuit/evaluator.h"
#include "circuit/names.h"

/* Budgets count the machine words read or written. A display gets a few milliseconds, which is some
 * thousands of terms, and a method gets about a second. */
enum { DISPLAY_BUDGET = 2000000, METHOD_BUDGET = 100000000 };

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
/* r += factor * poly */
void add_multiple(fmpq_mpoly_t r, const expander *x, const fmpq_mpoly_t poly, const scalar *factor);
void reduce_in_field(fmpq_mpoly_t poly, const expander *x);
/* The derivative along `direction`, or if that is NULL, by one variable. */
void differentiate(fmpq_mpoly_t poly, expander *x, const scalar *direction, slong variable);
/* Drops every term whose degree is not `degree`. */
void keep_part(fmpq_mpoly_t poly, const expander *x, slong degree);

slong degree_of_monomial(const slong *exponents, slong n);

/* The terms, highest degree first, as they are in the field. */
struct sl_terms {
    slong count, dimension;
    bool has_generator; /* it is the last variable, and adds nothing to the degree */
    fmpq *coefficients;
    slong *exponents; /* `dimension` for each term */
    names variables;
};

sl_terms *terms_new(const fmpq_mpoly_t poly, const expander *x, const names *variables);

#endif
