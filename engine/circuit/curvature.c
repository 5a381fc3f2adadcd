/* The first and second derivatives of each gate by its inputs, from the values and the adjoints
 * that one gradient leaves. Each is a series, and its coefficient s ties input coefficients whose
 * indices add up to i with the gate's coefficient i + s. */
#include "circuit/curvature.h"

#include "circuit/gradient.h"

#include <assert.h>

/* A listed number costs a small part of what a sweep spends on a coefficient, and takes 16 bytes.
 */
enum { STEPS_PER_COEFFICIENT = 16, MOST_STEPS = 1 << 23 };

typedef struct {
    curvature *made;
    const field *F;
    const circuit *source;
    reverse_sweep swept;
    slong *first_node;  /* of each gate */
    LIST(bool) changes; /* whether each node changes with the point */
    slong steps_left;   /* negative once it has given up */
} lister;

/* The last coefficient of a whole series is the constant term, which needs no node. */
static slong node_count_of(const lister *l, slong index)
{
    const sweep *s = &l->swept.forward;
    return FLINT_MAX(s->window - adjoint_start(s, index), 0);
}

/* The node of a gate's coefficient, or -1 if it does not change. */
static int32_t node_at(const lister *l, slong index, slong coefficient)
{
    if (coefficient >= node_count_of(l, index))
        return -1;
    const slong node = l->first_node[index] + coefficient;
    return l->changes.items[node] ? (int32_t)node : -1;
}

static ulong coefficient_of(series s, slong index)
{
    assert(s.terms && index < s.length);
    return ((const ulong *)s.terms)[index];
}

static bool may_spend(lister *l, slong steps)
{
    l->steps_left -= steps;
    return l->steps_left >= 0;
}

/* The derivative of gate `index` by gate `input` has the summand t^lag * slope. */
static void add_slope(lister *l, slong index, slong input, slong lag, series slope)
{
    const slong count = node_count_of(l, index);
    for (slong i = 0; lag + i < count && i < node_count_of(l, input); i++) {
        const int32_t from = node_at(l, input, i);
        const slong reach = FLINT_MIN(slope.length, count - lag - i);
        if (from < 0 || !may_spend(l, reach))
            continue;
        for (slong s = 0; s < reach; s++) {
            const int32_t to = (int32_t)(l->first_node[index] + lag + i + s);
            if (coefficient_of(slope, s) == 0)
                continue;
            PUSH(l->made->slopes, ((sparse_entry){to, from, coefficient_of(slope, s)}));
            l->changes.items[to] = true;
        }
    }
}

/* `weighted` is a second derivative by the gates u and v, times the adjoint. Its last coefficient
 * belongs to their first ones. */
static void add_second(lister *l, slong u, slong v, series weighted)
{
    for (slong i = 0; i < FLINT_MIN(weighted.length, node_count_of(l, u)); i++) {
        const slong reach = FLINT_MIN(weighted.length - i, node_count_of(l, v));
        if (node_at(l, u, i) < 0 || !may_spend(l, reach))
            continue;
        for (slong j = 0; j < reach; j++) {
            const sparse_entry entry = {node_at(l, u, i), node_at(l, v, j),
                                        coefficient_of(weighted, weighted.length - 1 - i - j)};
            if (entry.column >= 0 && entry.value != 0)
                PUSH(l->made->second, entry);
        }
    }
}

static void list_sum(lister *l, slong index)
{
    const gate *g = &l->source->gates.items[index];
    const wire *inputs = gate_inputs(l->source, g);
    slong level = 0;
    for (slong j = 0; j < g->input_count; j++)
        add_slope(l, index, inputs[j].gate, input_lag(&level, l->source, g, j),
                  (series){at(l->F, l->swept.forward.e->weights, inputs[j].weight), 1});
}

static series piece(const field *F, series all, slong index, slong length)
{
    return (series){at(F, all.terms, index * length), length};
}

/* s *= factor */
static void multiply(const field *F, series s, series factor, series spare)
{
    series_mul(F, spare, s, factor);
    vec_swap(F, s.terms, spare.terms, s.length);
}

/* A product gate, or one term of a table. Piece j of `room` is the product of the factors after j.
 */
static void list_product(lister *l, slong index, const wire *factors, slong count, slong lag)
{
    const field *F = l->F;
    const series *values = l->swept.forward.values.of;
    const slong length = node_count_of(l, index) - lag;
    const series room = series_new(F, (count + 3) * length);
    const series before = piece(F, room, count, length);
    const series between = piece(F, room, count + 1, length);
    const series spare = piece(F, room, count + 2, length);
    F->set(F, before.terms, at(F, l->swept.forward.e->weights, factors->weight));
    F->set_si(F, piece(F, room, count - 1, length).terms, 1);
    for (slong j = count - 1; j > 0; j--)
        series_mul(F, piece(F, room, j - 1, length), piece(F, room, j, length),
                   values[factors[j].gate]);

    for (slong i = 0; i < count && may_spend(l, count - i); i++) {
        series_mul(F, spare, before, piece(F, room, i, length));
        add_slope(l, index, factors[i].gate, lag, spare);
        series_mul(F, between, before, l->swept.adjoints.of[index]);
        for (slong j = i + 1; j < count && l->steps_left >= 0; j++) {
            series_mul(F, spare, between, piece(F, room, j, length));
            add_second(l, factors[i].gate, factors[j].gate, spare);
            add_second(l, factors[j].gate, factors[i].gate, spare);
            multiply(F, between, values[factors[j].gate], spare);
        }
        multiply(F, before, values[factors[i].gate], spare);
    }
    series_free(F, room);
}

static void list_terms(lister *l, slong index)
{
    const gate *g = &l->source->gates.items[index];
    const wire *wires = gate_inputs(l->source, g);
    slong level = 0;
    for (slong start = 0, end = 0;
         start < g->input_count && l->steps_left >= 0 && task_alive(l->swept.forward.work);
         start = end) {
        const slong lag = input_lag(&level, l->source, g, start);
        if (lag >= node_count_of(l, index))
            break;
        end = term_end(wires, g->input_count, start);
        list_product(l, index, wires + start, end - start, lag);
    }
}

/* r = the derivative of base^exponent by the base, of order 1 or 2. */
static void derivative_of_power(const lister *l, series r, series base, slong exponent, int order)
{
    const field *F = l->F;
    const series power = series_new(F, r.length);
    scalar *factor = vec_new(F, 1);
    if (exponent == order)
        F->set_si(F, power.terms, 1);
    else
        series_pow(F, power, base, exponent - order, l->swept.forward.work);
    F->set_si(F, factor, order == 1 ? exponent : exponent * (exponent - 1));
    vec_zero(F, r.terms, r.length);
    series_add_scaled(F, r, power, factor);
    vec_free(F, factor, 1);
    series_free(F, power);
}

static void list_power(lister *l, slong index)
{
    const gate *g = &l->source->gates.items[index];
    const slong base = gate_inputs(l->source, g)->gate;
    const series derivative = series_new(l->F, node_count_of(l, index));
    const series weighted = series_new(l->F, derivative.length);
    derivative_of_power(l, derivative, l->swept.forward.values.of[base], g->number, 1);
    add_slope(l, index, base, 0, derivative);
    derivative_of_power(l, derivative, l->swept.forward.values.of[base], g->number, 2);
    series_mul(l->F, weighted, derivative, l->swept.adjoints.of[index]);
    add_second(l, base, base, weighted);
    series_free(l->F, weighted);
    series_free(l->F, derivative);
}

/* Each entry's slope is its cofactor. Its coefficient k goes into the block at the power k, and
 * comes out as far from the last power. */
static void link_entries(lister *l, slong index, series_matrix cofactors)
{
    const gate *g = &l->source->gates.items[index];
    const slong size = cofactors.size;
    const series cofactor = series_new(l->F, cofactors.length);
    slong level = 0;
    for (slong j = 0; j < g->input_count; j++) {
        const slong input = gate_inputs(l->source, g)[j].gate;
        const slong lag = input_lag(&level, l->source, g, j);
        const slong corner = l->made->cell_count + j / size * size * cofactor.length + j % size;
        get_entry(l->F, cofactor, cofactors, j / size, j % size);
        add_slope(l, index, input, lag, cofactor);
        for (slong k = lag; k < cofactor.length; k++) {
            const int32_t node = node_at(l, input, k - lag);
            const slong out = corner + (cofactor.length - 1 - k) * size;
            if (node < 0)
                continue;
            PUSH(l->made->cell_inputs, ((sparse_entry){(int32_t)(corner + k * size), node, 1}));
            PUSH(l->made->cell_outputs, ((sparse_entry){(int32_t)out, node, 1}));
        }
    }
    series_free(l->F, cofactor);
}

/* Let D be the determinant, and C its matrix of cofactors. If the entries change by T, and so D by
 * dD, then C changes by (C dD - C T' C) / D. The first half is a second derivative of D by itself,
 * and the other is the block. */
static void add_block(lister *l, slong index, series determinant)
{
    const field *F = l->F;
    const gate *g = &l->source->gates.items[index];
    const series_matrix entries = determinant_entries(&l->swept.forward, g, determinant.length);
    const series_matrix cofactors = series_matrix_new(F, g->number, determinant.length);
    const series inverse = series_new(F, determinant.length);
    const series weight = series_new(F, determinant.length);
    series_cofactors(F, cofactors, entries, l->swept.forward.work);
    series_invert(F, inverse, determinant);
    series_mul(F, weight, inverse, l->swept.adjoints.of[index]);

    link_entries(l, index, cofactors);
    add_second(l, index, index, weight);
    _nmod_vec_neg((ulong *)weight.terms, (ulong *)weight.terms, weight.length, F->modulus);
    const determinant_block block = {sandwich_new(F, weight, cofactors), l->made->cell_count};
    PUSH(l->made->blocks, block);
    l->made->cell_count += g->input_count * determinant.length;

    series_free(F, weight);
    series_free(F, inverse);
    series_matrix_free(F, cofactors);
    series_matrix_free(F, entries);
}

static void list_determinant(lister *l, slong index)
{
    const gate *g = &l->source->gates.items[index];
    const slong length = node_count_of(l, index);
    const series determinant = series_new(l->F, length);
    const series_matrix entries = determinant_entries(&l->swept.forward, g, length);
    series_determinant(l->F, determinant, entries, l->swept.forward.work);
    series_matrix_free(l->F, entries);
    if (l->F->is_zero(l->F, determinant.terms))
        l->steps_left = -1;
    else if (may_spend(l, 2 * g->input_count * length))
        add_block(l, index, determinant);
    series_free(l->F, determinant);
}

/* A gate such as x + 3 changes just as its input does, and so can share that node. */
static void share_node_if_copy(lister *l, slong index, slong slopes_before)
{
    sparse_entries *slopes = &l->made->slopes;
    if (node_count_of(l, index) == 1 && slopes->count == slopes_before + 1 &&
        slopes->items[slopes_before].value == 1)
        l->first_node[index] = slopes->items[--slopes->count].column;
}

static void list_gate(lister *l, slong index)
{
    const gate *g = &l->source->gates.items[index];
    const slong slopes_before = l->made->slopes.count;
    if (g->kind == GATE_VARIABLE) {
        l->first_node[index] = l->swept.forward.e->coordinate[g->number];
        return;
    }
    l->first_node[index] = l->changes.count;
    for (slong k = 0; k < node_count_of(l, index); k++)
        PUSH(l->changes, false);

    switch (g->kind) {
    case GATE_SUM:
        list_sum(l, index);
        share_node_if_copy(l, index, slopes_before);
        break;
    case GATE_TERMS:
        list_terms(l, index);
        break;
    case GATE_PRODUCT:
        list_product(l, index, gate_inputs(l->source, g), 2, 0);
        break;
    case GATE_POWER:
        list_power(l, index);
        break;
    case GATE_DET:
        list_determinant(l, index);
        break;
    default: /* a constant, which has no nodes */
        break;
    }
}

/* A product with the Hessian takes the place of one row: of a few sweeps, and of that row's share
 * of the elimination. */
static slong steps_that_pay(const lister *l)
{
    const slong n = l->swept.forward.e->dimension;
    slong steps = n * n / 8;
    for (slong i = 0; i < l->source->gates.count && steps < MOST_STEPS; i++)
        steps +=
            STEPS_PER_COEFFICIENT * node_count_of(l, i) * l->source->gates.items[i].input_count;
    return FLINT_MIN(steps, MOST_STEPS);
}

bool curvature_init(curvature *c, const evaluator *f, slong degree, const scalar *point, task *work)
{
    *c = (curvature){0};
    lister l = {c, f->F, f->source, sweep_both_ways(f, degree, point, NULL, work),
                .first_node = NEW(slong, f->source->gates.count)};
    l.steps_left = steps_that_pay(&l);
    for (slong j = 0; j < f->dimension; j++)
        PUSH(l.changes, true);
    for (slong i = 0; i < f->source->gates.count && l.steps_left >= 0 && task_alive(work); i++)
        if (node_count_of(&l, i) > 0 && may_spend(&l, node_count_of(&l, i)))
            list_gate(&l, i);

    c->node_count = l.changes.count;
    free(l.changes.items);
    free(l.first_node);
    reverse_sweep_clear(&l.swept);
    return l.steps_left >= 0 && !task_failed(work);
}

void curvature_clear(curvature *c)
{
    for (slong i = 0; i < c->blocks.count; i++)
        sandwich_free(&c->blocks.items[i].map);
    free(c->blocks.items);
    free(c->cell_outputs.items);
    free(c->cell_inputs.items);
    free(c->second.items);
    free(c->slopes.items);
}
