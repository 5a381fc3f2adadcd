/* Every gate becomes a program, narrowed as it is made. Nothing is multiplied out: a product of
 * matrices keeps their width, and a sum of s products of univariates has width s in any order. */
#include "roabp/program.h"

enum { LARGEST_DETERMINANT = 4, STEPS_PER_LAYER = 100, STEPS_PER_CELL = 20 };

program_budget budget_for(const field *F, slong variables, task *work)
{
    const double steps = 1e9;
    const double slowdown = F->is_word_prime ? 1 : 10;
    return (program_budget){F, FLINT_MAX(variables, 1), MAX_PROGRAM_WIDTH, steps / slowdown,
                            .work = work};
}

bool is_within_budget(const program_budget *budget)
{
    return !budget->is_too_wide && budget->steps >= 0 && task_alive(budget->work);
}

bool can_afford_shift(program_budget *budget, const program *p)
{
    for (slong i = 0; i < p->length; i++)
        budget->steps -= (double)cell_count(&p->layers[i]) * (double)p->layers[i].degree;
    return is_within_budget(budget);
}

bool has_large_determinant(const circuit *c)
{
    for (slong i = 0; i < c->gates.count; i++)
        if (c->gates.items[i].kind == GATE_DET && c->gates.items[i].number > LARGEST_DETERMINANT)
            return true;
    return false;
}

/* Of making a layer of this size, and then narrowing it. */
static double steps_for_layer(slong rows, slong columns, slong degree)
{
    const double cells = (double)rows * (double)columns * (double)(degree + 1);
    return STEPS_PER_LAYER + cells * (STEPS_PER_CELL + (double)FLINT_MIN(rows, columns) / 4);
}

static double steps_for_sum(const layer *a, const layer *b)
{
    return steps_for_layer(a->rows + b->rows, a->columns + b->columns,
                           FLINT_MAX(a->degree, b->degree));
}

static double steps_for_product(const field *F, const layer *a, const layer *b)
{
    const slong nonzero = cell_count(a) - vec_count_zeros(F, a->cells, cell_count(a));
    return steps_for_layer(a->rows * b->rows, a->columns * b->columns, a->degree + b->degree) +
           (double)nonzero * (double)cell_count(b);
}

/* With a factor, p += factor * q; without, p *= q. The budget is charged before the work. */
static void combine(program_budget *budget, program *p, const program *q, const scalar *factor)
{
    for (slong i = 0; i < p->length; i++)
        budget->steps -= factor ? steps_for_sum(&p->layers[i], &q->layers[i])
                                : steps_for_product(p->F, &p->layers[i], &q->layers[i]);
    if (!is_within_budget(budget))
        return;
    if (factor)
        program_add(p, q, factor);
    else
        program_multiply(p, q);
    program_narrow(p, budget->work);
    budget->is_too_wide = program_width(p) > budget->widest;
}

typedef struct {
    program_budget *budget;
    const evaluator *e;
    program *of_gate;
} converter;

static program weight_program(const converter *c, slong weight)
{
    return program_constant(c->e->F, c->budget->length, at(c->e->F, c->e->weights, weight));
}

/* The terms of a sum or a table, by halves, so that the wide programs are added only once. */
static program sum_of(const converter *c, const wire *wires, slong count)
{
    slong middle = count / 2;
    while (middle > 0 && wires[middle].weight == WEIGHT_ZERO)
        middle--;
    if (middle == 0)
        middle = term_end(wires, count, 0);
    if (middle >= count || !is_within_budget(c->budget)) {
        program term = weight_program(c, count > 0 ? wires[0].weight : WEIGHT_ZERO);
        for (slong j = 0; j < count && is_within_budget(c->budget); j++)
            combine(c->budget, &term, &c->of_gate[wires[j].gate], NULL);
        return term;
    }
    program sum = sum_of(c, wires, middle);
    program rest = sum_of(c, wires + middle, count - middle);
    combine(c->budget, &sum, &rest, at(c->e->F, c->e->weights, WEIGHT_ONE));
    program_clear(&rest);
    return sum;
}

static program power_of(const converter *c, const program *base, slong exponent)
{
    program power = weight_program(c, WEIGHT_ONE);
    for (slong bit = (slong)FLINT_BIT_COUNT((ulong)exponent) - 1; bit >= 0; bit--) {
        combine(c->budget, &power, &power, NULL);
        if ((exponent >> bit) & 1)
            combine(c->budget, &power, base, NULL);
    }
    return power;
}

/* Laplace's expansion from `row` on, in the columns whose bits are not set in `used`. */
static program minor_of(const converter *c, const gate *g, slong row, unsigned used)
{
    const field *F = c->e->F;
    program minor = weight_program(c, row == g->number ? WEIGHT_ONE : WEIGHT_ZERO);
    scalar *sign = vec_copy(F, at(F, c->e->weights, WEIGHT_ONE), 1);
    for (slong column = 0; column < g->number; column++) {
        if (used >> column & 1)
            continue;
        program term = minor_of(c, g, row + 1, used | 1U << column);
        combine(c->budget, &term,
                &c->of_gate[gate_inputs(c->e->source, g)[row * g->number + column].gate], NULL);
        combine(c->budget, &minor, &term, sign);
        F->neg(F, sign, sign);
        program_clear(&term);
    }
    vec_free(F, sign, 1);
    return minor;
}

static program variable_program(const converter *c, slong coordinate, const slong *order)
{
    const field *F = c->e->F;
    const program p = weight_program(c, WEIGHT_ONE);
    slong i = 0;
    while (order[i] != coordinate)
        i++;
    layer_replace(F, &p.layers[i], layer_new(F, 1, 1, 1));
    F->set_si(F, cell(F, &p.layers[i], 1, 0, 0), 1);
    c->budget->steps -= (double)(STEPS_PER_LAYER * p.length);
    return p;
}

static program program_of_gate(const converter *c, const gate *g, const slong *order)
{
    const wire *inputs = gate_inputs(c->e->source, g);
    const scalar *constant = evaluator_constant(c->e, g - c->e->source->gates.items);
    if (constant)
        return program_constant(c->e->F, c->budget->length, constant);
    switch (g->kind) {
    case GATE_VARIABLE:
        return variable_program(c, c->e->coordinate[g->number], order);
    case GATE_SUM:
    case GATE_TERMS:
        return sum_of(c, inputs, g->input_count);
    case GATE_PRODUCT:
        return sum_of(c, (wire[]){inputs[0], {inputs[1].gate, WEIGHT_ZERO}}, 2);
    case GATE_POWER:
        return power_of(c, &c->of_gate[inputs[0].gate], g->number);
    case GATE_DET:
        return minor_of(c, g, 0, 0);
    default:
        return weight_program(c, WEIGHT_ONE);
    }
}

program program_of_circuit(program_budget *budget, const evaluator *e, const slong *order)
{
    const circuit *source = e->source;
    const slong count = source->gates.count;
    const converter c = {budget, e, NEW(program, count)};
    slong *uses_left = NEW(slong, count);
    for (slong i = 0; i < source->wires.count; i++)
        uses_left[source->wires.items[i].gate]++;

    for (slong i = 0; i < count && is_within_budget(budget); i++) {
        const gate *g = &source->gates.items[i];
        c.of_gate[i] = program_of_gate(&c, g, order);
        for (slong j = 0; j < g->input_count; j++)
            if (--uses_left[gate_inputs(source, g)[j].gate] == 0)
                program_clear(&c.of_gate[gate_inputs(source, g)[j].gate]);
    }
    program output = c.of_gate[count - 1];
    if (e->scale && is_within_budget(budget)) {
        program scale = program_constant(e->F, budget->length, e->scale);
        combine(budget, &output, &scale, NULL);
        program_clear(&scale);
    }
    for (slong i = 0; i < count - 1; i++)
        program_clear(&c.of_gate[i]);
    free(uses_left);
    free(c.of_gate);
    return output;
}
