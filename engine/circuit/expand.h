/* Multiplying a circuit out, under a budget: for display, and for the methods that need the terms.
 *
 * The work is done over Q, with one more variable for the generator of GF(p^k). Reducing the result
 * gives the polynomial over a finite field, because no denominator is a multiple of p.
 *
 * A field that is larger than Q has a variable for each of its atoms. With parameters, further
 * variables stand for the reciprocals of the denominators that have been met. So an expansion is
 * always a plain polynomial, but only after reduce_in_field is a zero coefficient plainly zero. */
#ifndef CIRCUIT_EXPAND_H
#define CIRCUIT_EXPAND_H

#include "circuit/evaluator.h"
#include "circuit/names.h"

/* Budgets count the machine words read or written. A display gets a few milliseconds, which is some
 * thousands of terms, and a method gets about a second. */
enum { DISPLAY_BUDGET = 2000000, METHOD_BUDGET = 100000000 };

enum { MOST_DENOMINATORS = 32 };

typedef struct {
    slong count; /* it may be lowered, once no polynomial in use has the later ones */
    fmpq_mpoly_struct items[MOST_DENOMINATORS];
} denominator_list;

typedef struct {
    const field *F;
    fmpq_mpoly_ctx_t ring;
    slong dimension;
    double budget;
    task *work;
    denominator_list *denominators;   /* NULL without parameters */
    const fmpq_mpoly_struct *modulus; /* if not NULL, a rational polynomial that counts as zero */
} expander;

void expander_init(expander *x, const field *F, slong dimension, task *work);
void expander_clear(expander *x);

/* How many exponents a term has: those of the variables come first. */
static inline slong exponent_count(const expander *x)
{
    return fmpq_mpoly_ctx_nvars(x->ring);
}

/* f(x + shift); a NULL shift is zero. */
void expand_circuit(fmpq_mpoly_t expanded, expander *x, const evaluator *f, const scalar *shift);
/* r += factor * poly */
void add_multiple(fmpq_mpoly_t r, const expander *x, const fmpq_mpoly_t poly, const scalar *factor);
void reduce_in_field(fmpq_mpoly_t poly, const expander *x);

/* atoms.c: for a field that is larger than Q */
void expand_in_atoms(fmpq_mpoly_t r, const expander *x, const scalar *value);
/* A polynomial of the field's own ring, such as a relation, in the expander's. */
void embed_atoms(fmpq_mpoly_t r, const expander *x, const fmpq_mpoly_t poly);
void reduce_by_relations(fmpq_mpoly_t poly, const expander *x);
/* Multiplies it by powers of the denominators, until it has no reciprocal. If `reciprocal` is not
 * NULL, it receives the monomial that undoes that. */
void clear_denominators(fmpq_mpoly_t poly, fmpq_mpoly_t reciprocal, const expander *x);
/* Fills in empty terms. */
void collect_coefficients(sl_terms *terms, const fmpq_mpoly_t poly, const expander *x);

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
    /* A field that is larger than Q, and the coefficients in it. `coefficients` is then NULL. */
    field *F;
    scalar *elements;
};

/* It can fail the expander's task, but only in a field that is larger than Q. */
sl_terms *terms_new(const fmpq_mpoly_t poly, const expander *x, const names *variables);
/* The same for a caller of the library, who gets nothing after a failure. */
void give_terms(sl_terms **terms, const fmpq_mpoly_t poly, const expander *x,
                const names *variables);

#endif
