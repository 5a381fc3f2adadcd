#include "circuit/expand.h"

static const double COST_OF_A_CALL = 100;

void expander_init(expander *x, const field *F, slong dimension, task *work)
{
    *x = (expander){.F = F, .dimension = dimension, .budget = DISPLAY_BUDGET, .work = work};
    const slong atoms = F->over_q ? F->over_q->atom_count : F->degree > 1;
    const slong reciprocals = F->has_parameters ? MOST_DENOMINATORS : 0;
    fmpq_mpoly_ctx_init(x->ring, FLINT_MAX(dimension + atoms + reciprocals, 1), ORD_DEGLEX);
    x->denominators = reciprocals > 0 ? NEW(denominator_list, 1) : NULL;
    for (slong i = 0; i < reciprocals; i++)
        fmpq_mpoly_init(x->denominators->items + i, x->ring);
}

void expander_clear(expander *x)
{
    for (slong i = 0; x->denominators && i < MOST_DENOMINATORS; i++)
        fmpq_mpoly_clear(x->denominators->items + i, x->ring);
    free(x->denominators);
    fmpq_mpoly_ctx_clear(x->ring);
}

static bool can_afford(expander *x, double words)
{
    x->budget -= words + COST_OF_A_CALL;
    if (x->budget < 0)
        task_fail(x->work, SL_PAST_LIMIT, "the polynomial is too large to expand");
    return task_alive(x->work);
}

static double words_per_term(const expander *x, const fmpq_mpoly_t poly)
{
    const slong bits =
        FLINT_ABS(fmpz_mpoly_max_bits(poly->zpoly)) + (slong)fmpq_height_bits(poly->content);
    const slong for_atoms = x->F->over_q ? (exponent_count(x) - x->dimension) / 8 + 1 : 0;
    return (double)(2 + x->dimension + for_atoms) + (double)bits / 32;
}

static double term_count(const expander *x, const fmpq_mpoly_t poly)
{
    return (double)fmpq_mpoly_length(poly, x->ring);
}

/* The sum of c_i * generator^i. The c_i are the coordinates of `value`, or if that is NULL, the
 * given ones. */
static void set_in_generator(fmpq_mpoly_t r, const expander *x, const scalar *value,
                             const fmpz *coordinates, slong count)
{
    ulong *exponents = NEW(ulong, x->dimension + 1);
    fmpq_t coefficient;
    fmpq_init(coefficient);
    fmpq_mpoly_zero(r, x->ring);
    for (slong i = 0; i < count; i++) {
        exponents[x->dimension] = (ulong)i;
        if (value)
            scalar_coordinate(x->F, coefficient, value, i);
        else
            fmpz_set(fmpq_numref(coefficient), coordinates + i);
        fmpq_mpoly_set_coeff_fmpq_ui(r, coefficient, exponents, x->ring);
    }
    fmpq_clear(coefficient);
    free(exponents);
}

static void expand_scalar(fmpq_mpoly_t r, const expander *x, const scalar *value)
{
    if (x->F->over_q)
        expand_in_atoms(r, x, value);
    else
        set_in_generator(r, x, value, NULL, x->F->degree);
}

void add_multiple(fmpq_mpoly_t r, const expander *x, const fmpq_mpoly_t poly, const scalar *factor)
{
    fmpq_mpoly_t multiple;
    fmpq_mpoly_init(multiple, x->ring);
    expand_scalar(multiple, x, factor);
    fmpq_mpoly_mul(multiple, multiple, poly, x->ring);
    fmpq_mpoly_add(r, r, multiple, x->ring);
    fmpq_mpoly_clear(multiple, x->ring);
}

/* This keeps a product from growing. */
static void reduce_by_moduli(fmpq_mpoly_t poly, const expander *x)
{
    if (x->F->over_q)
        reduce_by_relations(poly, x);
    if (!x->F->is_finite || fmpq_mpoly_is_zero(poly, x->ring))
        return;
    if (x->F->degree > 1) {
        fmpq_mpoly_t minimal;
        fmpq_mpoly_t quotient;
        fmpq_mpoly_init(minimal, x->ring);
        fmpq_mpoly_init(quotient, x->ring);
        set_in_generator(minimal, x, NULL, x->F->minimal, x->F->degree + 1);
        fmpq_mpoly_divrem(quotient, poly, poly, minimal, x->ring);
        fmpq_mpoly_clear(quotient, x->ring);
        fmpq_mpoly_clear(minimal, x->ring);
    }
    fmpz_mpoly_struct *whole = poly->zpoly;
    fmpz_t content;
    fmpz_init(content);
    fmpq_mod_fmpz(content, poly->content, x->F->p);
    _fmpz_vec_scalar_mul_fmpz(whole->coeffs, whole->coeffs, whole->length, content);
    _fmpz_vec_scalar_mod_fmpz(whole->coeffs, whole->coeffs, whole->length, x->F->p);
    fmpq_one(poly->content);
    fmpq_mpoly_combine_like_terms(poly, x->ring); /* this drops the zero terms */
    fmpz_clear(content);
}

void reduce_in_field(fmpq_mpoly_t poly, const expander *x)
{
    reduce_by_moduli(poly, x);
    if (!x->denominators || x->denominators->count == 0)
        return;
    fmpq_mpoly_t reciprocal;
    fmpq_mpoly_init(reciprocal, x->ring);
    clear_denominators(poly, reciprocal, x);
    fmpq_mpoly_mul(poly, poly, reciprocal, x->ring);
    fmpq_mpoly_clear(reciprocal, x->ring);
}

static void multiply(fmpq_mpoly_t r, expander *x, const fmpq_mpoly_t a, const fmpq_mpoly_t b)
{
    const double pairs = term_count(x, a) * term_count(x, b);
    if (can_afford(x, pairs * (words_per_term(x, a) + words_per_term(x, b)))) {
        fmpq_mpoly_mul(r, a, b, x->ring);
        reduce_by_moduli(r, x);
    }
}

static void add(fmpq_mpoly_t r, expander *x, const fmpq_mpoly_t a)
{
    const double terms = term_count(x, r) + term_count(x, a);
    if (can_afford(x, terms * (words_per_term(x, r) + words_per_term(x, a)) / 16))
        fmpq_mpoly_add(r, r, a, x->ring);
}

static void power(fmpq_mpoly_t r, expander *x, const fmpq_mpoly_t base, slong exponent)
{
    fmpq_mpoly_one(r, x->ring);
    for (slong bit = (slong)FLINT_BIT_COUNT((ulong)exponent) - 1; bit >= 0; bit--) {
        multiply(r, x, r, r);
        if ((exponent >> bit) & 1)
            multiply(r, x, r, base);
    }
}

typedef struct {
    const fmpq_mpoly_struct *values;
    const wire *entries;
    slong size;
    bool *is_column_used;
} minor;

/* Laplace's expansion along `row`, in the columns that earlier rows have left. */
static void expand_minor(fmpq_mpoly_t det, expander *x, const minor *m, slong row)
{
    fmpq_mpoly_set_si(det, row == m->size, x->ring);
    if (row == m->size || !can_afford(x, (double)m->size))
        return;

    fmpq_mpoly_t term;
    fmpq_mpoly_init(term, x->ring);
    bool is_negative = true;
    for (slong column = 0; column < m->size && !task_failed(x->work); column++) {
        if (m->is_column_used[column])
            continue;
        is_negative = !is_negative;
        const fmpq_mpoly_struct *entry = m->values + m->entries[row * m->size + column].gate;
        if (fmpq_mpoly_is_zero(entry, x->ring))
            continue;
        m->is_column_used[column] = true;
        expand_minor(term, x, m, row + 1);
        m->is_column_used[column] = false;
        multiply(term, x, term, entry);
        if (is_negative)
            fmpq_mpoly_neg(term, term, x->ring);
        add(det, x, term);
    }
    fmpq_mpoly_clear(term, x->ring);
}

/* Like a binary counter: partial[i] gathers 2^i terms, so a long sum is rarely copied. */
static void expand_sum(fmpq_mpoly_t sum, expander *x, const circuit *c, const gate *g,
                       const fmpq_mpoly_struct *values)
{
    const slong levels = (slong)FLINT_BIT_COUNT((ulong)g->input_count) + 1;
    fmpq_mpoly_struct *partial = NEW(fmpq_mpoly_struct, levels);
    const wire *wires = gate_inputs(c, g);
    slong top = 0;
    for (slong i = 0; i < levels; i++)
        fmpq_mpoly_init(partial + i, x->ring);
    for (slong j = 0, count = 1; j < g->input_count && !task_failed(x->work); count++) {
        fmpq_mpoly_struct *term = partial + top++;
        fmpq_mpoly_set_fmpq(term, c->weights.items + wires[j].weight, x->ring);
        for (const slong end = term_end(wires, g->input_count, j); j < end; j++)
            multiply(term, x, term, values + wires[j].gate);
        for (slong carry = count; carry % 2 == 0; carry /= 2, top--)
            add(partial + top - 2, x, partial + top - 1);
    }
    for (slong i = levels - 1; i >= 0; i--) {
        if (i < top)
            add(sum, x, partial + i);
        fmpq_mpoly_clear(partial + i, x->ring);
    }
    free(partial);
}

static void expand_variable(fmpq_mpoly_t value, const expander *x, slong coordinate,
                            const scalar *shift)
{
    fmpq_mpoly_t step;
    fmpq_mpoly_init(step, x->ring);
    if (shift)
        expand_scalar(step, x, at(x->F, shift, coordinate));
    fmpq_mpoly_gen(value, coordinate, x->ring);
    fmpq_mpoly_add(value, value, step, x->ring);
    fmpq_mpoly_clear(step, x->ring);
}

static void expand_gate(fmpq_mpoly_struct *values, slong index, expander *x, const evaluator *f,
                        const scalar *shift)
{
    const gate *g = &f->source->gates.items[index];
    const wire *inputs = gate_inputs(f->source, g);
    fmpq_mpoly_struct *value = values + index;
    if (evaluator_constant(f, index)) {
        expand_scalar(value, x, evaluator_constant(f, index));
        can_afford(x, term_count(x, value) * words_per_term(x, value));
        return;
    }

    switch (g->kind) {
    case GATE_ONE:
        fmpq_mpoly_one(value, x->ring);
        break;
    case GATE_VARIABLE:
        expand_variable(value, x, f->coordinate[g->number], shift);
        break;
    case GATE_GENERATOR: /* these three are constants */
    case GATE_ROOT:
    case GATE_INVERSE:
        break;
    case GATE_BOX:
        task_fail(x->work, SL_PAST_LIMIT, "a black box gives only values, and cannot be expanded");
        break;
    case GATE_SUM:
    case GATE_TERMS:
        expand_sum(value, x, f->source, g, values);
        break;
    case GATE_PRODUCT:
        multiply(value, x, values + inputs[0].gate, values + inputs[1].gate);
        break;
    case GATE_POWER:
        power(value, x, values + inputs[0].gate, g->number);
        break;
    case GATE_DET: {
        const minor whole = {values, inputs, g->number, NEW(bool, g->number)};
        expand_minor(value, x, &whole, 0);
        free(whole.is_column_used);
        break;
    }
    case GATE_MATRIX:
        task_fail(x->work, SL_BAD_INPUT, "a matrix is not a polynomial");
        break;
    }
}

void expand_circuit(fmpq_mpoly_t expanded, expander *x, const evaluator *f, const scalar *shift)
{
    const slong count = f->source->gates.count;
    if (!can_afford(x, (double)count * (COST_OF_A_CALL + (double)x->dimension)))
        return;

    fmpq_mpoly_struct *values = NEW(fmpq_mpoly_struct, count);
    for (slong i = 0; i < count; i++) {
        fmpq_mpoly_init(values + i, x->ring);
        if (!task_failed(x->work))
            expand_gate(values, i, x, f, shift);
    }
    fmpq_mpoly_swap(expanded, values + count - 1, x->ring);
    if (f->scale) {
        expand_scalar(values, x, f->scale);
        multiply(expanded, x, expanded, values);
    }
    for (slong i = 0; i < count; i++)
        fmpq_mpoly_clear(values + i, x->ring);
    free(values);
}

/* Nothing is reduced here, so dividing by r! afterwards is right in every characteristic. */
void differentiate(fmpq_mpoly_t poly, expander *x, const scalar *direction, slong variable)
{
    fmpq_mpoly_t total;
    fmpq_mpoly_t partial;
    fmpq_mpoly_init(total, x->ring);
    fmpq_mpoly_init(partial, x->ring);
    if (!direction)
        fmpq_mpoly_derivative(total, poly, variable, x->ring);
    for (slong j = 0; direction && j < x->dimension &&
                      can_afford(x, term_count(x, poly) * words_per_term(x, poly) / 8);
         j++) {
        fmpq_mpoly_derivative(partial, poly, j, x->ring);
        add_multiple(total, x, partial, at(x->F, direction, j));
    }
    fmpq_mpoly_swap(poly, total, x->ring);
    fmpq_mpoly_clear(partial, x->ring);
    fmpq_mpoly_clear(total, x->ring);
}

slong degree_of_monomial(const slong *exponents, slong n)
{
    slong degree = 0;
    for (slong j = 0; j < n; j++)
        degree += exponents[j];
    return degree;
}

void keep_part(fmpq_mpoly_t poly, const expander *x, slong degree)
{
    slong *exponents = NEW(slong, exponent_count(x));
    for (slong i = 0; i < fmpq_mpoly_length(poly, x->ring); i++) {
        fmpz_mpoly_get_term_exp_si(exponents, poly->zpoly, i, x->ring->zctx);
        if (degree_of_monomial(exponents, x->dimension) != degree)
            fmpz_zero(poly->zpoly->coeffs + i);
    }
    fmpq_mpoly_combine_like_terms(poly, x->ring);
    free(exponents);
}
