/* Building a circuit from the bottom up. Equal subterms become one gate, constants are folded, and
 * a constant factor stays on its wire. After a failure, the wires that come back are valid but mean
 * nothing.
 *
 * Invariants: a wire with WEIGHT_ZERO is ZERO, outside a term table; a wire to a matrix has
 * WEIGHT_ONE; and no two gates have the same kind, number and inputs. */
#ifndef CIRCUIT_BUILDER_H
#define CIRCUIT_BUILDER_H

#include "circuit/circuit.h"
#include "support/table.h"
#include "support/task.h"

/* A power of a constant, with the positions of two weights. */
typedef struct {
    int32_t base, power;
    slong exponent;
} cached_power;

enum { CACHED_POWERS = 16 };

typedef struct {
    circuit made;
    task *work;
    table gate_index, weight_index;
    slong weight_bits;                  /* the size of all constants, with their overhead */
    cached_power powers[CACHED_POWERS]; /* recent large powers, which a loop may need again */
    slong powers_cached;
} builder;

#define ZERO ((wire){THE_GATE_ONE, WEIGHT_ZERO})
#define ONE ((wire){THE_GATE_ONE, WEIGHT_ONE})

void builder_init(builder *b, task *work);
void builder_clear(builder *b);
void builder_finish(circuit *finished, builder *b, wire output);

/* The gates and weights themselves (builder.c). Pointers last until the next call that builds. */

/* It fails the task if the constant is too large. */
bool is_within_limit(builder *b, const fmpq_t value);
wire build_constant(builder *b, const fmpq_t value);
wire build_integer(builder *b, slong value);
wire build_variable(builder *b, slong number);
/* Builds this gate without simplifying it. Only the inputs of a sum, a term table or a root may
 * carry weights. */
wire build_gate(builder *b, gate_kind kind, slong number, const wire *inputs, slong count);
/* The same value with weight 1. */
wire build_unweighted(builder *b, wire w);

static inline bool is_constant(wire w)
{
    return w.gate == THE_GATE_ONE;
}

static inline const fmpq *weight_of(const builder *b, wire w)
{
    return b->made.weights.items + w.weight;
}

static inline const gate *gate_of(const builder *b, wire w)
{
    return b->made.gates.items + w.gate;
}

static inline bool is_matrix(const builder *b, wire w)
{
    return gate_of(b, w)->kind == GATE_MATRIX;
}

/* Arithmetic on polynomials and matrices alike (arithmetic.c). */

wire build_scaled(builder *b, wire w, wire constant);
wire build_negative(builder *b, wire w);
wire build_sum(builder *b, const wire *terms, slong count);
wire build_product(builder *b, const wire *factors, slong count);
/* A negative exponent needs a non-zero constant as its base. */
wire build_power(builder *b, wire base, const fmpz_t exponent);
/* The square root of a rational constant. */
wire build_root(builder *b, wire constant);
/* 1 / w, for any w but a matrix. It fails the task if that is plainly zero. */
wire build_inverse(builder *b, wire w);
/* A gate like g of `source`, with other inputs. It is no variable. */
wire build_like(builder *b, const circuit *source, const gate *g, const wire *inputs);
/* `source`, with arguments[i] in place of its variable i. */
wire build_substitution(builder *b, const circuit *source, const wire *arguments);

/* An element of Q, of GF(p), or of a field that is larger than Q (element.c). */
wire build_element(builder *b, const sl_field *F, const sl_scalar *value);

/* Long expanded sums (term_table.c). The wires are laid out as in a GATE_TERMS, in any order. */

wire build_term_table(builder *b, const wire *wires, slong count);
/* Stores the weight of one term, which must not be zero. For speed, `value` is moved and not
 * copied, and equal weights other than 1 are not shared. */
int32_t build_term_weight(builder *b, fmpq_t value);
/* A term table from factors that carry weights of their own. `layout` shows where terms start. */
wire build_from_terms(builder *b, const wire *factors, const wire *layout, slong count);

/* Matrices (matrix.c). A 1 x 1 matrix is just its entry. */

wire build_matrix(builder *b, const wire *entries, slong rows, slong columns);
wire build_row(builder *b, const wire *entries, slong count);
wire build_from_rows(builder *b, const wire *rows, slong count);
wire build_determinant(builder *b, wire matrix);
wire build_matrix_sum(builder *b, const wire *terms, slong count);
wire build_matrix_product(builder *b, wire left, wire right);
wire build_matrix_power(builder *b, wire matrix, slong exponent);

#endif
