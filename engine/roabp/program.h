/* Read-once oblivious algebraic branching programs: a product of matrices, one for each variable,
 * whose entries are polynomials in that variable. The first is a row, and the last a column. */
#ifndef ROABP_PROGRAM_H
#define ROABP_PROGRAM_H

#include "circuit/evaluator.h"

enum { MAX_PROGRAM_WIDTH = 500 };

/* The sum of x^power times a matrix of constants. */
typedef struct {
    slong rows, columns, degree;
    scalar *cells;
} layer;

/* All zeros is no program. With no variables there is still one layer. */
typedef struct {
    const field *F;
    slong length;
    layer *layers;
} program;

static inline scalar *cell(const field *F, const layer *l, slong power, slong row, slong column)
{
    return at(F, l->cells, (power * l->rows + row) * l->columns + column);
}

static inline slong cell_count(const layer *l)
{
    return (l->degree + 1) * l->rows * l->columns;
}

/* program.c: arithmetic, which leaves programs wider than they need be */

layer layer_new(const field *F, slong rows, slong columns, slong degree);
void layer_replace(const field *F, layer *old, layer replacement);
program program_constant(const field *F, slong length, const scalar *value);
void program_clear(program *p);
slong program_width(const program *p);
/* p += factor * q, which adds their widths. */
void program_add(program *p, const program *q, const scalar *factor);
/* p *= q, which multiplies their widths layer by layer. q may be p. */
void program_multiply(program *p, const program *q);
/* A copy, with x + shift for x. Layer i reads variable order[i], and a NULL shift is zero. */
program program_shifted(const program *p, const scalar *shift, const slong *order, task *work);

/* narrow.c: the same polynomial, at the least width that it can have in this order. */
void program_narrow(program *p, task *work);

/* degree.c: the exact degree, or -1 for zero. With room for a witness, it also finds a point where
 * the top part is not zero. */
slong program_degree(scalar *witness, const program *p, const slong *order, task *work);

/* convert.c: from a circuit, under a budget */

typedef struct {
    const field *F;
    slong length, widest; /* of a program */
    double steps;         /* that are left */
    bool is_too_wide;
    task *work;
} program_budget;

program_budget budget_for(const field *F, slong variables, task *work);
/* False once a program has been too wide, the steps are spent, or the task has failed. */
bool is_within_budget(const program_budget *budget);
/* Charges for one Taylor shift of the program. */
bool can_afford_shift(program_budget *budget, const program *p);
bool has_large_determinant(const circuit *c);
/* The result is to be cleared even if the budget has run out, and then means nothing. */
program program_of_circuit(program_budget *budget, const evaluator *e, const slong *order);

#endif
