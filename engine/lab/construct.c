/* Strassen's circuit for the homogeneous parts (Theorem 3.7), and from two rounds of it, one for a
 * directional derivative (Corollary 3.8). Every gate becomes one gate for each of its parts: a sum
 * adds them degree by degree, and a product is a convolution. */
#include "circuit/builder.h"
#include "lab/lab.h"
#include "support/bounds.h"

#include <math.h>

enum { HIGHEST_PART = 1000 };

static wire times(builder *b, wire u, wire v)
{
    return build_product(b, (wire[]){u, v}, 2);
}

static wire by_squaring(builder *b, wire base, slong exponent)
{
    if (exponent == 1)
        return base;
    const wire half = by_squaring(b, base, exponent / 2);
    return times(b, times(b, half, half), exponent % 2 ? base : ONE);
}

/* Bird's rule, which needs no division: replace X by M(X) A, n - 1 times, where M(X) is X above the
 * diagonal, and on it minus the sum of the later diagonal entries. The corner is then +-det A. */
static wire by_birds_rule(builder *b, const wire *a, slong n)
{
    wire *x = NEW(wire, 2 * n * n);
    wire *next = x + n * n;
    wire *terms = NEW(wire, n);
    for (slong i = 0; i < n * n; i++)
        x[i] = a[i];
    for (slong round = 1; round < n && task_alive(b->work); round++) {
        wire later = ZERO;
        for (slong i = n - 1; i >= 0; i--) {
            for (slong j = 0; j < n; j++) {
                for (slong k = i; k < n; k++)
                    terms[k] =
                        times(b, k == i ? build_negative(b, later) : x[i * n + k], a[k * n + j]);
                next[i * n + j] = build_sum(b, terms + i, n - i);
            }
            later = build_sum(b, (wire[]){later, x[i * n + i]}, 2);
        }
        for (slong i = 0; i < n * n; i++)
            x[i] = next[i];
    }
    const wire det = n % 2 ? x[0] : build_negative(b, x[0]);
    free(terms);
    free(x);
    return det;
}

static wire plain_operation(builder *b, const evaluator *e, const gate *g, const wire *inputs,
                            slong count)
{
    switch (g->kind) {
    case GATE_ONE:
        return ONE;
    case GATE_VARIABLE:
        return build_variable(b, e->coordinate[g->number]);
    case GATE_PRODUCT:
        return times(b, inputs[0], inputs[1]);
    case GATE_POWER:
        return by_squaring(b, inputs[0], g->number);
    case GATE_DET:
        return by_birds_rule(b, inputs, g->number);
    case GATE_GENERATOR:
    case GATE_ROOT:
    case GATE_INVERSE:
        return build_like(b, e->source, g, inputs);
    default:
        return build_sum(b, inputs, count);
    }
}

static wire plain_gate(builder *b, const evaluator *e, const gate *g, const wire *image)
{
    const wire *wires = gate_inputs(e->source, g);
    wire *inputs = NEW(wire, g->input_count);
    slong count = 0;
    for (slong j = 0; j < g->input_count; j++) {
        const bool starts_term = wires[j].weight != WEIGHT_ZERO;
        const wire so_far = starts_term
                                ? build_constant(b, e->source->weights.items + wires[j].weight)
                                : inputs[--count];
        inputs[count++] = times(b, so_far, image[wires[j].gate]);
    }
    const wire made = plain_operation(b, e, g, inputs, count);
    free(inputs);
    return made;
}

/* A copy of what the wire depends on, which the builder can go on without. */
static circuit circuit_of(builder *b, wire output)
{
    circuit c;
    output = build_unweighted(b, output);
    circuit_prune(&c, &b->made, output.gate, NULL);
    return c;
}

/* The same polynomial with sums and products only, as Definition 1.1 has it. */
static circuit plain_circuit(builder *b, const evaluator *e)
{
    wire *image = NEW(wire, e->source->gates.count);
    for (slong i = 0; i < e->source->gates.count && task_alive(b->work); i++)
        image[i] = plain_gate(b, e, &e->source->gates.items[i], image);
    const circuit c = circuit_of(b, image[e->source->gates.count - 1]);
    free(image);
    return c;
}

static long size_of(const circuit *c)
{
    long size = 0;
    for (slong i = 0; i < c->gates.count; i++)
        size += FLINT_MAX(c->gates.items[i].input_count - 1, 0);
    return size;
}

/* `parts` has `count` wires for each earlier gate. */
static wire part_of_gate(builder *b, const circuit *c, const gate *g, slong degree,
                         const wire *parts, slong count)
{
    const wire *inputs = gate_inputs(c, g);
    const slong length = g->kind == GATE_PRODUCT ? degree + 1 : g->input_count;
    wire *terms = NEW(wire, length);
    for (slong j = 0; j < length; j++)
        terms[j] = g->kind == GATE_PRODUCT
                       ? times(b, parts[inputs[0].gate * count + j],
                               parts[inputs[1].gate * count + degree - j])
                       : build_scaled(b, parts[inputs[j].gate * count + degree],
                                      build_constant(b, c->weights.items + inputs[j].weight));
    const wire part =
        is_field_constant(g) ? build_like(b, c, g, terms) : build_sum(b, terms, length);
    free(terms);
    return part;
}

/* The constant 1, a generator, or x_j + shift_j. */
static wire part_of_input(builder *b, const gate *g, slong degree, const wire *shift)
{
    if (g->kind == GATE_ONE)
        return ONE;
    if (g->kind == GATE_GENERATOR)
        return build_like(b, NULL, g, NULL);
    if (degree == 1)
        return build_variable(b, g->number);
    return shift ? shift[g->number] : ZERO;
}

/* H^degree of the plain circuit at x + shift. */
static wire homogeneous_part(builder *b, const circuit *c, slong degree, const wire *shift)
{
    const slong count = degree + 1;
    if (c->gates.count * count > MAX_GATES)
        task_fail(b->work, SL_PAST_LIMIT, "this circuit would pass the limit of 10^7 gates");
    if (degree < 0 || task_failed(b->work))
        return ZERO;

    wire *parts = NEW(wire, c->gates.count * count);
    for (slong i = 0; i < c->gates.count; i++) {
        const gate *g = &c->gates.items[i];
        for (slong k = 0; k <= FLINT_MIN(degree, g->degree) && task_alive(b->work); k++)
            parts[i * count + k] = is_input(g) ? part_of_input(b, g, k, shift)
                                               : part_of_gate(b, c, g, k, parts, count);
    }
    const wire part = parts[c->gates.count * count - 1];
    free(parts);
    return part;
}

/* Observation 3.6: the r-th derivative of H^k f along a is r! H^(k-r) of (H^k f)(x + a). */
static wire derivative_of_part(builder *b, const circuit *source, slong k, slong order,
                               const wire *direction)
{
    circuit part = circuit_of(b, homogeneous_part(b, source, k, NULL));
    wire derivative = homogeneous_part(b, &part, k - order, direction);
    for (slong r = 2; r <= order; r++)
        derivative = build_scaled(b, derivative, build_integer(b, r));
    circuit_clear(&part);
    return derivative;
}

static wire *direction_wires(builder *b, const sl_lab *lab, const sl_recipe *recipe)
{
    wire *direction = NEW(wire, lab->n);
    for (slong j = 0; j < lab->n; j++)
        direction[j] = recipe->direction
                           ? build_element(b, lab->F, sl_vector_at(recipe->direction, j).value)
                           : build_integer(b, j == recipe->variable);
    return direction;
}

/* A gate of size 1 has r + 1 parts, and part k takes up to 2k + 1 operations: (r + 1)^2 in all. */
static double growth(slong degree)
{
    return pow((double)FLINT_MAX(degree + 1, 0), 2);
}

static sl_construction construct(builder *b, const sl_lab *lab, const sl_recipe *recipe)
{
    circuit source = plain_circuit(b, &lab->operands[0].circuit);
    const slong highest = recipe->has_degree ? recipe->degree : circuit_output(&source)->degree;
    const slong lowest = recipe->has_degree ? recipe->degree : recipe->order;
    sl_construction made = {.source_size = size_of(&source)};
    wire *direction = direction_wires(b, lab, recipe);
    LIST(wire) summands = {0};
    for (slong k = highest; k >= lowest && task_alive(b->work); k--) {
        const wire summand = recipe->order > 0
                                 ? derivative_of_part(b, &source, k, recipe->order, direction)
                                 : homogeneous_part(b, &source, k, NULL);
        PUSH(summands, summand);
    }
    circuit gates = circuit_of(b, build_sum(b, summands.items, summands.count));
    made.size = size_of(&gates);
    made.bound = growth(highest) * (double)made.source_size *
                     (recipe->order > 0 ? growth(highest - recipe->order) : 1) +
                 (double)FLINT_MAX(summands.count - 1, 0);
    made.poly = poly_out_of_field(gates, &lab->variables, lab->F);
    free(summands.items);
    free(direction);
    circuit_clear(&source);
    return made;
}

sl_status sl_lab_construct(sl_construction *result, sl_lab *lab, sl_recipe recipe, sl_error *error)
{
    const evaluator *e = &lab->operands[0].circuit;
    if (e->source->box || lab->F->degree > 1)
        task_fail(&lab->work, SL_BAD_INPUT,
                  "this construction needs a circuit, over Q or a prime field");
    if ((recipe.has_degree ? recipe.degree : evaluator_formal_degree(e)) > HIGHEST_PART)
        task_fail(&lab->work, SL_PAST_LIMIT, "the limit for this construction is degree %d",
                  HIGHEST_PART);
    if (!check_derivative(&recipe, lab))
        return task_finish(&lab->work, error);

    builder b;
    builder_init(&b, &lab->work);
    const sl_construction made = construct(&b, lab, &recipe);
    builder_clear(&b);
    if (task_failed(&lab->work))
        sl_poly_free(made.poly);
    else
        *result = made;
    return task_finish(&lab->work, error);
}
