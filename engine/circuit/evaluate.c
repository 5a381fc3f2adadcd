/* The forward sweep: every gate's series, from the variables up. */
#include "circuit/sweep.h"

#include "circuit/box.h"

static series input_value(const sweep *s, const gate *g, slong j)
{
    return s->values.of[gate_inputs(s->e->source, g)[j].gate];
}

static slong lag_of(const sweep *s, const gate *g, slong j, slong *level)
{
    return s->is_graded ? input_lag(level, s->e->source, g, j) : 0;
}

static void evaluate_sum(const sweep *s, series total, const gate *g)
{
    const field *F = s->e->F;
    slong level = 0;
    for (slong j = 0; j < g->input_count; j++)
        series_add_scaled(F, series_from(F, total, lag_of(s, g, j, &level)), input_value(s, g, j),
                          at(F, s->e->weights, gate_inputs(s->e->source, g)[j].weight));
}

series term_product(const sweep *s, const wire *term, slong count, slong left_out, series room)
{
    const field *F = s->e->F;
    const slong wanted = room.length / 2;
    series product = {room.terms, 1};
    scalar *spare = at(F, room.terms, wanted);
    F->set(F, product.terms, at(F, s->e->weights, term->weight));
    for (slong j = 0; j < count; j++) {
        const series factor = s->values.of[term[j].gate];
        if (j == left_out)
            continue;
        if (wanted == 1) {
            F->mul(F, product.terms, product.terms, factor.terms);
            continue;
        }
        const series next = {spare, FLINT_MIN(wanted, product.length + factor.length - 1)};
        series_mul(F, next, product, factor);
        spare = product.terms;
        product = next;
    }
    return product;
}

static void evaluate_terms(const sweep *s, series total, const gate *g)
{
    const field *F = s->e->F;
    const wire *wires = gate_inputs(s->e->source, g);
    const series room = series_new(F, 2 * total.length);
    slong level = 0;
    for (slong j = 0, end = 0, count = 0;
         j < g->input_count && (++count % 64 != 0 || task_alive(s->work)); j = end) {
        const series share = series_from(F, total, lag_of(s, g, j, &level));
        if (share.length == 0)
            break; /* this term and all after it lie below the window */
        end = term_end(wires, g->input_count, j);
        series_add_scaled(
            F, share,
            term_product(s, wires + j, end - j, -1, (series){room.terms, 2 * share.length}),
            at(F, s->e->weights, WEIGHT_ONE));
    }
    series_free(F, room);
}

series_matrix determinant_entries(const sweep *s, const gate *g, slong length)
{
    const series_matrix entries = series_matrix_new(s->e->F, g->number, length);
    slong level = 0;
    for (slong j = 0; j < g->input_count; j++)
        set_entry(s->e->F, entries, j / g->number, j % g->number, lag_of(s, g, j, &level),
                  input_value(s, g, j));
    return entries;
}

/* t * (p/t + a) = p + a t */
static void evaluate_variable(const sweep *s, series value, slong coordinate, const scalar *point,
                              const scalar *shift)
{
    const field *F = s->e->F;
    const series second = series_from(F, value, s->is_graded ? 1 : 0);
    F->set(F, value.terms, at(F, point, coordinate));
    if (shift && second.length > 0)
        F->add(F, second.terms, second.terms, at(F, shift, coordinate));
}

static void evaluate_field_constant(const sweep *s, scalar *value, const gate *g)
{
    const field *F = s->e->F;
    if (g->kind == GATE_GENERATOR && F->root) {
        F->set(F, value, F->root);
    } else if (g->kind == GATE_GENERATOR) {
        F->set_constant(F, value, g->number);
    } else if (g->kind == GATE_ROOT) {
        const slong radicand = radicand_of(s->e->source, g);
        if (!F->set_root || !F->set_root(F, value, radicand))
            task_fail(s->work, SL_BAD_INPUT, "sqrt(%ld) is not in this problem's field", radicand);
    } else if (F->is_zero(F, input_value(s, g, 0).terms)) {
        task_fail(s->work, SL_BAD_INPUT,
                  F->is_finite ? "there is a division by zero: a divisor is 0 in GF(%.80s)"
                               : "there is a division by zero: a divisor is 0 in %.80s",
                  F->name);
    } else {
        F->inv(F, value, input_value(s, g, 0).terms);
    }
}

/* With three callers the compiler would no longer inline it, which costs a sweep 4% more. */
__attribute__((always_inline)) static inline void
evaluate_gate(const sweep *s, series value, const gate *g, const scalar *point, const scalar *shift)
{
    const field *F = s->e->F;
    switch (g->kind) {
    case GATE_ONE:
        F->set_si(F, value.terms, 1);
        break;
    case GATE_VARIABLE:
        evaluate_variable(s, value, s->e->coordinate[g->number], point, shift);
        break;
    case GATE_GENERATOR:
    case GATE_ROOT:
    case GATE_INVERSE:
        evaluate_field_constant(s, value.terms, g);
        break;
    case GATE_SUM:
        evaluate_sum(s, value, g);
        break;
    case GATE_TERMS:
        evaluate_terms(s, value, g);
        break;
    case GATE_PRODUCT:
        series_addmul(F, value, input_value(s, g, 0), input_value(s, g, 1));
        break;
    case GATE_POWER:
        series_pow(F, value, input_value(s, g, 0), g->number, s->work);
        break;
    case GATE_DET: {
        const series_matrix entries = determinant_entries(s, g, value.length);
        series_determinant(F, value, entries, s->work);
        series_matrix_free(F, entries);
        break;
    }
    case GATE_BOX:    /* box.c evaluates it */
    case GATE_MATRIX: /* refused before there is an evaluator */
        break;
    }
}

/* A gate of degree D has only D + 1 parts, and only those inside the window reach the output. */
static slong value_length(const sweep *s, slong index)
{
    if (!s->is_graded)
        return 1;
    return FLINT_MIN(s->window - s->e->source->depth[index],
                     s->e->source->gates.items[index].degree + 1);
}

static slong tallest_coordinate(const evaluator *e, const scalar *v)
{
    slong bits = 1;
    fmpq_t value;
    fmpq_init(value);
    for (slong i = 0; v && e->F->is_rationals && i < e->dimension; i++) {
        e->F->get_fmpq(e->F, value, at(e->F, v, i));
        bits = FLINT_MAX(bits, (slong)fmpq_height_bits(value));
    }
    fmpq_clear(value);
    return bits;
}

static slong constant_length(const sweep *s, slong index)
{
    return s->e->source->gates.items[index].degree == 0;
}

void sweep_constants(evaluator *e, task *work)
{
    const circuit *c = e->source;
    const long overflows = overflow_count(e->F);
    sweep s = {.e = e, .work = work, .window = 1, .is_graded = false};
    gate_series_init(&s.values, &s, constant_length);
    for (slong i = 0; i < c->gates.count && task_alive(work); i++) {
        if (s.values.of[i].length > 0)
            evaluate_gate(&s, s.values.of[i], &c->gates.items[i], NULL, NULL);
        check_growth(e->F, overflows, work);
    }
    e->constants = NEW(gate_series, 1);
    *e->constants = s.values;
}

/* The same loop as in sweep_forward, for a circuit with constants or a field with limits. */
static void sweep_with_constants(const sweep *s, const scalar *point, const scalar *shift)
{
    const evaluator *e = s->e;
    const long overflows = overflow_count(e->F);
    for (slong i = 0; i < e->source->gates.count - s->skips_output && task_alive(s->work); i++) {
        if (s->values.of[i].length == 0)
            continue;
        if (evaluator_constant(e, i))
            e->F->set(e->F, s->values.of[i].terms, evaluator_constant(e, i));
        else
            evaluate_gate(s, s->values.of[i], &e->source->gates.items[i], point, shift);
        check_growth(e->F, overflows, s->work);
    }
}

void sweep_forward(sweep *s, const scalar *point, const scalar *shift)
{
    const circuit *c = s->e->source;
    s->coordinate_bits = tallest_coordinate(s->e, point) + tallest_coordinate(s->e, shift);
    if (!gate_series_init(&s->values, s, value_length))
        return;
    if (s->e->constants || s->e->F->over_q) {
        sweep_with_constants(s, point, shift);
        return;
    }
    for (slong i = 0; i < c->gates.count - s->skips_output && task_alive(s->work); i++)
        if (s->values.of[i].length > 0)
            evaluate_gate(s, s->values.of[i], &c->gates.items[i], point, shift);
}

static void circuit_value(scalar *value, const evaluator *e, const scalar *point,
                          const scalar *shift, task *work)
{
    sweep s = {.e = e, .work = work, .window = 1, .is_graded = false};
    sweep_forward(&s, point, shift);
    if (!task_failed(work))
        e->F->set(e->F, value, s.values.of[e->source->gates.count - 1].terms);
    gate_series_clear(&s.values, e->F);
}

static void circuit_parts(scalar *parts, const evaluator *e, slong highest, slong count,
                          const scalar *point, const scalar *shift, task *work)
{
    const field *F = e->F;
    const slong skipped = evaluator_formal_degree(e) - highest;
    sweep s = {.e = e, .work = work, .window = skipped + count, .is_graded = true};

    sweep_forward(&s, point, shift);
    vec_zero(F, parts, count);
    const series output = s.values.of[e->source->gates.count - 1];
    for (slong j = FLINT_MAX(0, skipped); j < output.length && !task_failed(work); j++)
        F->set(F, at(F, parts, j - skipped), at(F, output.terms, j));
    gate_series_clear(&s.values, F);
}

void evaluate_value(scalar *value, const evaluator *e, const scalar *point, const scalar *shift,
                    task *work)
{
    evaluator_count(e);
    (e->source->box ? box_value : circuit_value)(value, e, point, shift, work);
    evaluator_rescale(value, 1, e);
}

void evaluate_parts(scalar *parts, const evaluator *e, slong highest, slong count,
                    const scalar *point, const scalar *shift, task *work)
{
    evaluator_count(e);
    (e->source->box ? box_parts : circuit_parts)(parts, e, highest, count, point, shift, work);
    evaluator_rescale(parts, count, e);
}
