/* A polynomial as an arithmetic circuit (Definition 1.1): gates in a flat array, each after its
 * inputs, and the output last.
 *
 * Invariants, which circuit_is_well_formed checks for every new polynomial:
 * - Gate 0 is the constant 1, and weights 0 and 1 are the numbers 0 and 1.
 * - Every input is an earlier gate, and is not a matrix.
 * - Only the inputs of a sum, a term table or a root have weights other than 1.
 * - Each gate has the inputs that its kind asks for. */
#ifndef CIRCUIT_CIRCUIT_H
#define CIRCUIT_CIRCUIT_H

#include "shiftlab.h"
#include "support/flint.h"
#include "support/memory.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    GATE_ONE,       /* the constant 1; every other constant is a weight on it */
    GATE_VARIABLE,  /* `number` says which */
    GATE_GENERATOR, /* a constant that the field names, such as w or a parameter; `number` says
                       which */
    GATE_BOX,       /* a black box, which is the whole of its circuit */
    GATE_SUM,       /* any number of inputs, with weights other than 0 */
    GATE_TERMS,     /* a long expanded sum, highest degree first; see term_end */
    GATE_PRODUCT,   /* two inputs: a long product is a balanced tree */
    GATE_POWER,     /* one input; `number` is the exponent, at least 2 */
    GATE_DET,       /* the entries row by row; `number` is the size */
    GATE_MATRIX,    /* the entries row by row, `number` to a row; never another gate's input */
    GATE_ROOT,      /* one input: the constant 1, with a squarefree weight of one word */
    GATE_INVERSE    /* one input, which has to be a constant of the field that it is solved in */
} gate_kind;

/* weight * gate, both by their index. */
typedef struct {
    int32_t gate, weight;
} wire;

typedef struct {
    gate_kind kind;
    int32_t number;
    int32_t degree; /* formal: what the degree would be if nothing cancelled */
    int32_t first_input, input_count;
} gate;

typedef struct {
    LIST(gate) gates;
    LIST(wire) wires;
    LIST(fmpq) weights;
    sl_box *box; /* NULL unless the circuit is a black box */
    /* Turns the text of a black box's reply into a number. It returns false for any other text. */
    bool (*read_box_reply)(sl_scalar *value, const sl_field *F, sl_text reply);
    /* The rest is filled in by circuit_measure. */
    slong *depth;   /* per gate: the output's top parts that it cannot affect */
    double *height; /* log2 of a bound on the sum of the sizes of each gate's coefficients */
    bool has_field_constants; /* see is_field_constant */
    double denominator_bits;  /* of a common denominator of the output's coefficients */
} circuit;

/* Every circuit starts with this gate and these weights. */
enum { THE_GATE_ONE };
enum { WEIGHT_ZERO, WEIGHT_ONE };

void circuit_init(circuit *c);
void circuit_clear(circuit *c);
int32_t circuit_append_weight(circuit *c, const fmpq_t weight);
/* Copies into `kept` the gates that `output` depends on. `spent` is NULL or c itself. In the second
 * case the weights are moved and not copied, and c may then only be cleared. */
void circuit_prune(circuit *kept, const circuit *c, slong output, circuit *spent);
bool circuit_is_well_formed(const circuit *c, slong variable_count);
/* measure.c */
void circuit_measure(circuit *c);

static inline const wire *gate_inputs(const circuit *c, const gate *g)
{
    return c->wires.items + g->first_input;
}

static inline bool is_input(const gate *g)
{
    return g->kind == GATE_ONE || g->kind == GATE_VARIABLE || g->kind == GATE_GENERATOR ||
           g->kind == GATE_BOX;
}

/* A constant that is not rational, and that each field works out for itself. */
static inline bool is_field_constant(const gate *g)
{
    return g->kind == GATE_GENERATOR || g->kind == GATE_ROOT || g->kind == GATE_INVERSE;
}

static inline slong radicand_of(const circuit *c, const gate *root)
{
    return fmpz_get_si(fmpq_numref(c->weights.items + gate_inputs(c, root)->weight));
}

static inline const gate *circuit_output(const circuit *c)
{
    return &c->gates.items[c->gates.count - 1];
}

/* The highest formal degree among `count` wires. */
slong highest_degree(const circuit *c, const wire *wires, slong count);

/* A term of a GATE_TERMS is a run of wires: the product of their gates, times the first one's
 * weight. The others have WEIGHT_ZERO, which no term can have. */
static inline slong term_end(const wire *wires, slong count, slong start)
{
    slong end = start + 1;
    while (end < count && wires[end].weight == WEIGHT_ZERO)
        end++;
    return end;
}

static inline slong term_degree(const circuit *c, const wire *wires, slong start, slong end)
{
    slong degree = 0;
    for (slong j = start; j < end; j++)
        degree += c->gates.items[wires[j].gate].degree;
    return degree;
}

/* How far input j's degree lies below the other inputs that it is added to, and so how many
 * coefficients later its series starts. Call it for j = 0, 1, ... with the same `level`. */
static inline slong input_lag(slong *level, const circuit *c, const gate *g, slong j)
{
    if (g->kind == GATE_TERMS) {
        if (gate_inputs(c, g)[j].weight != WEIGHT_ZERO)
            *level = term_degree(c, gate_inputs(c, g), j,
                                 term_end(gate_inputs(c, g), g->input_count, j));
        return g->degree - *level;
    }
    if (g->kind == GATE_SUM)
        *level = g->degree;
    else if (g->kind != GATE_DET)
        return 0;
    else if (j % g->number == 0)
        *level = highest_degree(c, gate_inputs(c, g) + j, g->number);
    return *level - c->gates.items[gate_inputs(c, g)[j].gate].degree;
}

#endif
