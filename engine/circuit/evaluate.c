/* The forward sweep: every gate's series, from the variables up. */
#include "circuit/sweep.h"

static series input_value(const sweep *s, const gate *g, slong j)
{
    return s->values.of[gate_inputs(s->e->source, g)[j].gate];
}

/* total += t^lag * weight * input j */
static void add_input(const sweep *s, series total, const gate *g, slong j, slong *level)
{
    const evaluator *e = s->e;
    const slong lag = s->is_graded ? input_lag(level, e->source, g, j) : 0;
    const scalar *weight = at(e->F, e->weights, gate_inputs(e->source, g)[j].weight);
    series_add_scaled(e->F, series_from(e->F, total, lag), input_value(s, g, j), weight);
}

series_matrix determinant_entries(const sweep *s, const gate *g, slong length)
{
    const series_matrix entries = series_matrix_new(s->e->F, g->number, length);
    slong level = 0;
    for (slong j = 0; j < g->input_count; j++)
        add_input(s, cell(s->e->F, entries, j / g->number, j % g->number), g, j, &level);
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

static void evaluate_gate(const sweep *s, series value, const gate *g, const scalar *point,
                          const scalar *shift)
{
    const field *F = s->e->F;
    slong level = 0;

    switch (g->kind) {
    case GATE_ONE:
        F->set_si(F, value.terms, 1);
        break;
    case GATE_VARIABLE:
        evaluate_variable(s, value, s->e->coordinate[g->number], point, shift);
        break;
    case GATE_SUM:
        for (slong j = 0; j < g->input_count; j++)
            add_input(s, value, g, j, &level);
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
    case GATE_MATRIX: /* refused before there is an evaluator */
        break;
    }
}

/* A gate of degree D has only D + 1 parts, and only those inside the window reach the output. */
static slong value_length(const sweep *s, slong index)
{
    if (!s->is_graded)
        return 1;
    return FLINT_MIN(s->window - s->e->depth[index], s->e->source->gates.items[index].degree + 1);
}

static slong tallest_coordinate(const evaluator *e, const scalar *v)
{
    slong bits = 1;
    fmpq_t value;
    fmpq_init(value);
    for (slong i = 0; v && e->F->order == 0 && i < e->dimension; i++) {
        e->F->get_fmpq(e->F, value, at(e->F, v, i));
        bits = FLINT_MAX(bits, (slong)fmpq_height_bits(value));
    }
    fmpq_clear(value);
    return bits;
}

void sweep_forward(sweep *s, const scalar *point, const scalar *shift)
{
    const circuit *c = s->e->source;
    s->coordinate_bits = tallest_coordinate(s->e, point) + tallest_coordinate(s->e, shift);
    if (!gate_series_init(&s->values, s, value_length))
        return;
    for (slong i = 0; i < c->gates.count && task_alive(s->work); i++)
        if (s->values.of[i].length > 0)
            evaluate_gate(s, s->values.of[i], &c->gates.items[i], point, shift);
}

void evaluate_value(scalar *value, const evaluator *e, const scalar *point, const scalar *shift,
                    task *work)
{
    sweep s = {.e = e, .work = work, .window = 1, .is_graded = false};
    sweep_forward(&s, point, shift);
    if (!task_failed(work))
        e->F->set(e->F, value, s.values.of[e->source->gates.count - 1].terms);
    gate_series_clear(&s.values, e->F);
}

void evaluate_parts(scalar *parts, const evaluator *e, slong highest, slong count,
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
