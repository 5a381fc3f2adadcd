/* From a circuit to a sum of products. A sum that is affine, or has one variable, becomes a factor.
 * A product is multiplied out over any other sum. */
#include "depth_three/products.h"

#include <assert.h>

static void add_variable(product_list *list, sum_of_products *h, slong variable,
                         const scalar *shift, slong exponent)
{
    const field *F = h->F;
    const factor line = {variable, series_new(F, 2)};
    if (shift)
        F->set(F, line.coefficients.terms, at(F, shift, variable));
    F->set_si(F, at(F, line.coefficients.terms, 1), 1);
    add_factor(list, h, line, exponent);
    series_free(F, line.coefficients);
}

static void multiply_by_variable(product_list *list, sum_of_products *h, slong variable,
                                 const scalar *shift, slong exponent)
{
    product_list raised = {0};
    if (exponent == 0)
        return;
    add_variable(&raised, h, variable, shift, exponent);
    products_multiply(list, &raised, h);
    products_clear(h->F, &raised);
}

/* Sums that are one factor ------------------------------------------------------------------ */

/* The one variable that the products have, if there is just one. */
static slong common_variable(const sum_of_products *h, const product_list *list)
{
    slong common = SEVERAL_VARIABLES;
    for (slong i = 0; i < list->count; i++) {
        for (slong j = 0; j < list->items[i].powers.count; j++) {
            const slong own = h->factors.items[list->items[i].powers.items[j].factor].variable;
            if (own == SEVERAL_VARIABLES || (common != SEVERAL_VARIABLES && own != common))
                return SEVERAL_VARIABLES;
            common = own;
        }
    }
    return common;
}

static void add_to_univariate(factor sum, const sum_of_products *h, const product *p)
{
    slong lowest = 0;
    const series part = univariate_part(&lowest, h, p, sum.variable);
    series_add_scaled(h->F, series_from(h->F, sum.coefficients, lowest), part, p->coefficient);
    series_free(h->F, part);
}

/* The product has degree 1 at most. */
static void add_to_form(series form, const sum_of_products *h, const product *p)
{
    const field *F = h->F;
    scalar *constant = at(F, form.terms, h->n);
    if (p->powers.count == 0) {
        F->add(F, constant, constant, p->coefficient);
        return;
    }
    const factor *u = &h->factors.items[p->powers.items[0].factor];
    if (u->variable == SEVERAL_VARIABLES) {
        if (spend_operations(h->budget, (double)h->n, p->coefficient))
            series_add_scaled(F, form, u->coefficients, p->coefficient);
        return;
    }
    scalar *slope = at(F, form.terms, u->variable);
    F->add(F, slope, slope, p->coefficient);
    F->addmul(F, constant, u->coefficients.terms, 1, p->coefficient);
}

static void collect_into_factor(product_list *list, sum_of_products *h)
{
    const slong variable = common_variable(h, list);
    const bool is_form = variable == SEVERAL_VARIABLES;
    slong degree = 0;
    for (slong i = 0; i < list->count; i++)
        degree = FLINT_MAX(degree, product_degree(h, &list->items[i]));
    const slong length = (is_form ? h->n : degree) + 1;
    if (list->count < 2 || (is_form && degree > 1) ||
        !spend_operations(h->budget, 4 * (double)length, list->items[0].coefficient))
        return;

    const factor sum = {variable, series_new(h->F, length)};
    for (slong i = 0; i < list->count; i++) {
        if (is_form)
            add_to_form(sum.coefficients, h, &list->items[i]);
        else
            add_to_univariate(sum, h, &list->items[i]);
    }
    products_clear(h->F, list);
    add_factor(list, h, sum, 1);
    series_free(h->F, sum.coefficients);
}

/* Gates ------------------------------------------------------------------------------------- */

typedef struct {
    sum_of_products *h;
    const evaluator *P;
    const scalar *shift;
    product_list *of_gate;
} reader;

static product_list weight_as_products(const reader *r, slong weight)
{
    product_list list = {0};
    add_constant(&list, r->h->F, at(r->h->F, r->P->weights, weight));
    return list;
}

/* A sum or a table of terms. A product is such a table with one term. */
static product_list sum_of(const reader *r, const wire *wires, slong count)
{
    product_list sum = {0};
    for (slong j = 0; j < count;) {
        product_list term = weight_as_products(r, wires[j].weight);
        for (const slong end = term_end(wires, count, j); j < end; j++)
            products_multiply(&term, &r->of_gate[wires[j].gate], r->h);
        products_append(&sum, &term);
    }
    products_merge(&sum, r->h->F);
    return sum;
}

static product_list power_of(const reader *r, const product_list *base, slong exponent)
{
    product_list raised = weight_as_products(r, WEIGHT_ONE);
    for (slong bit = (slong)FLINT_BIT_COUNT((ulong)exponent) - 1; bit >= 0; bit--) {
        products_multiply(&raised, &raised, r->h);
        if ((exponent >> bit) & 1)
            products_multiply(&raised, base, r->h);
    }
    return raised;
}

static product_list products_of_gate(const reader *r, slong index)
{
    const circuit *c = r->P->source;
    const gate *g = &c->gates.items[index];
    const wire *inputs = gate_inputs(c, g);
    product_list list = {0};
    if (evaluator_constant(r->P, index)) {
        add_constant(&list, r->h->F, evaluator_constant(r->P, index));
        return list;
    }
    switch (g->kind) {
    case GATE_VARIABLE:
        add_variable(&list, r->h, r->P->coordinate[g->number], r->shift, 1);
        return list;
    case GATE_SUM:
    case GATE_TERMS:
        list = sum_of(r, inputs, g->input_count);
        if (g != circuit_output(c)) /* the last sum's terms may yet cancel one by one */
            collect_into_factor(&list, r->h);
        return list;
    case GATE_PRODUCT:
        return sum_of(r, (wire[]){inputs[0], {inputs[1].gate, WEIGHT_ZERO}}, 2);
    case GATE_POWER:
        return power_of(r, &r->of_gate[inputs[0].gate], g->number);
    default:
        assert(g->kind == GATE_ONE);
        return weight_as_products(r, WEIGHT_ONE);
    }
}

/* The whole polynomial ---------------------------------------------------------------------- */

/* A univariate factor's power, as a sum of monomials. */
static product_list monomials_of(sum_of_products *h, power w)
{
    const field *F = h->F;
    const slong variable = h->factors.items[w.factor].variable;
    slong lowest = 0;
    const series part = univariate_part(&lowest, h, &(product){.powers = {&w, 1, 1}}, variable);
    product_list sum = {0};
    for (slong i = 0; i < part.length; i++) {
        product_list term = {0};
        add_constant(&term, F, at(F, part.terms, i));
        multiply_by_variable(&term, h, variable, NULL, lowest + i);
        products_append(&sum, &term);
    }
    series_free(F, part);
    return sum;
}

/* Beside a form, a factor such as x^2 + 1 is multiplied out. */
static void add_product(sum_of_products *h, product *p, const scalar *scale)
{
    product_list parts = {0};
    const bool must_be_affine = has_form(h, p);
    slong kept = 0;
    add_constant(&parts, h->F, scale);
    for (slong i = 0; i < p->powers.count; i++) {
        const power w = p->powers.items[i];
        const factor u = h->factors.items[w.factor];
        if (!must_be_affine || u.variable == SEVERAL_VARIABLES || u.coefficients.length == 2) {
            p->powers.items[kept++] = w;
            continue;
        }
        product_list monomials = monomials_of(h, w);
        products_multiply(&parts, &monomials, h);
        products_clear(h->F, &monomials);
    }
    p->powers.count = kept;
    products_multiply(&parts, &(product_list){p, 1, 1}, h);
    products_append(&h->products, &parts);
}

void add_circuit(sum_of_products *h, const evaluator *P, const scalar *shift, const scalar *scale)
{
    const slong count = P->source->gates.count;
    const reader r = {h, P, shift, NEW(product_list, count)};
    scalar *whole_scale = vec_copy(h->F, scale, 1);
    evaluator_rescale(whole_scale, 1, P);
    for (slong i = 0; i < count && can_go_on(h->budget); i++)
        r.of_gate[i] = products_of_gate(&r, i);
    for (slong i = 0; i < r.of_gate[count - 1].count; i++)
        add_product(h, &r.of_gate[count - 1].items[i], whole_scale);
    for (slong i = 0; i < count; i++)
        products_clear(h->F, &r.of_gate[i]);
    vec_free(h->F, whole_scale, 1);
    free(r.of_gate);
}

void add_terms(sum_of_products *h, const term_list *P, const scalar *shift, const scalar *scale)
{
    scalar *coefficient = vec_new(h->F, 1);
    for (slong i = 0; i < P->count && spend_steps(h->budget, (double)h->n); i++) {
        product_list term = {0};
        h->F->mul(h->F, coefficient, scale, at(h->F, P->coefficients, i));
        add_constant(&term, h->F, coefficient);
        for (slong j = 0; j < h->n; j++)
            multiply_by_variable(&term, h, j, shift, term_exponents(P, i)[j]);
        products_append(&h->products, &term);
    }
    vec_free(h->F, coefficient, 1);
}
