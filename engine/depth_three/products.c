#include "depth_three/products.h"

#include <string.h>

enum { MOST_PRODUCTS = 100000, STEPS_PER_PRODUCT = 300, STEPS_PER_POWER = 10 };

static void product_clear(const field *F, product *p)
{
    vec_free(F, p->coefficient, 1);
    free(p->powers.items);
}

void products_clear(const field *F, product_list *list)
{
    for (slong i = 0; i < list->count; i++)
        product_clear(F, &list->items[i]);
    free(list->items);
    *list = (product_list){0};
}

void sum_clear(sum_of_products *h)
{
    products_clear(h->F, &h->products);
    for (slong i = 0; i < h->factors.count; i++)
        series_free(h->F, h->factors.items[i].coefficients);
    free(h->factors.items);
    table_clear(&h->index);
}

/* Factors ----------------------------------------------------------------------------------- */

static bool is_same_factor(const void *owner, long position, const void *key)
{
    const sum_of_products *h = owner;
    const factor *a = &h->factors.items[position];
    const factor *b = key;
    bool is_same = a->variable == b->variable && a->coefficients.length == b->coefficients.length;
    for (slong i = 0; is_same && i < a->coefficients.length; i++)
        is_same = !scalars_differ(h->F, at(h->F, a->coefficients.terms, i),
                                  at(h->F, b->coefficients.terms, i));
    return is_same;
}

/* It takes the coefficients over. */
static slong number_of_factor(sum_of_products *h, factor monic)
{
    uint64_t hash = (uint64_t)monic.variable;
    for (slong i = 0; i < monic.coefficients.length; i++)
        hash = hash_mix_scalar(hash, h->F, at(h->F, monic.coefficients.terms, i));
    const slong known = table_find(&h->index, hash, is_same_factor, h, &monic);
    if (known >= 0) {
        series_free(h->F, monic.coefficients);
        return known;
    }
    table_add(&h->index, hash, h->factors.count);
    PUSH(h->factors, monic);
    return h->factors.count - 1;
}

void add_constant(product_list *list, const field *F, const scalar *value)
{
    if (!F->is_zero(F, value))
        PUSH(*list, ((product){.coefficient = vec_copy(F, value, 1)}));
}

/* A form may turn out to have one variable, or none. */
static void add_narrow_form(product_list *list, sum_of_products *h, series form, slong exponent)
{
    const field *F = h->F;
    const slong first = vec_first_nonzero(F, form.terms, h->n);
    const factor line = {first, series_new(F, 2)};
    F->set(F, line.coefficients.terms, at(F, form.terms, h->n));
    if (first < h->n)
        F->set(F, at(F, line.coefficients.terms, 1), at(F, form.terms, first));
    add_factor(list, h, line, exponent);
    series_free(F, line.coefficients);
}

void add_factor(product_list *list, sum_of_products *h, factor written, slong exponent)
{
    const field *F = h->F;
    const bool is_form = written.variable == SEVERAL_VARIABLES;
    series u = written.coefficients;
    if (is_form && vec_count_zeros(F, u.terms, h->n) >= h->n - 1) {
        add_narrow_form(list, h, u, exponent);
        return;
    }
    while (!is_form && u.length > 1 && F->is_zero(F, at(F, u.terms, u.length - 1)))
        u.length--;

    const scalar *leading = at(F, u.terms, is_form ? series_valuation(F, u) : u.length - 1);
    scalar *scale = vec_new(F, 1);
    F->pow(F, scale, leading, (ulong)exponent);
    add_constant(list, F, scale);
    if (u.length > 1) {
        const factor monic = {written.variable, series_new(F, u.length)};
        F->inv(F, scale, leading);
        series_add_scaled(F, monic.coefficients, u, scale);
        const power made = {number_of_factor(h, monic), exponent};
        PUSH(list->items[list->count - 1].powers, made);
    }
    vec_free(F, scale, 1);
}

/* Lists of products ------------------------------------------------------------------------- */

void products_append(product_list *list, product_list *more)
{
    for (slong i = 0; i < more->count; i++)
        PUSH(*list, more->items[i]);
    free(more->items);
    *more = (product_list){0};
}

static product product_times(const field *F, const product *a, const product *b)
{
    product result = {.coefficient = vec_new(F, 1)};
    F->mul(F, result.coefficient, a->coefficient, b->coefficient);
    for (slong i = 0, j = 0; i < a->powers.count || j < b->powers.count;) {
        const slong in_a = i < a->powers.count ? a->powers.items[i].factor : WORD_MAX;
        const slong in_b = j < b->powers.count ? b->powers.items[j].factor : WORD_MAX;
        power next = {FLINT_MIN(in_a, in_b), 0};
        if (in_a == next.factor)
            next.exponent += a->powers.items[i++].exponent;
        if (in_b == next.factor)
            next.exponent += b->powers.items[j++].exponent;
        PUSH(result.powers, next);
    }
    return result;
}

void products_multiply(product_list *list, const product_list *other, sum_of_products *h)
{
    product_list result = {0};
    if (list->count * other->count > MOST_PRODUCTS)
        give_up(h->budget);
    for (slong i = 0; i < list->count * other->count; i++) {
        const product *a = &list->items[i / other->count];
        const product *b = &other->items[i % other->count];
        const slong powers = a->powers.count + b->powers.count;
        if (!spend_steps(h->budget, (double)(STEPS_PER_PRODUCT + STEPS_PER_POWER * powers)) ||
            !spend_operations(h->budget, 1, a->coefficient))
            break;
        PUSH(result, product_times(h->F, a, b));
    }
    products_merge(&result, h->F);
    products_clear(h->F, list);
    *list = result;
}

static bool has_same_powers(const void *owner, long position, const void *key)
{
    const product *a = (const product *)owner + position;
    const product *b = key;
    return a->powers.count == b->powers.count &&
           (a->powers.count == 0 ||
            memcmp(a->powers.items, b->powers.items, (size_t)a->powers.count * sizeof(power)) == 0);
}

void products_merge(product_list *list, const field *F)
{
    table seen = {0};
    for (slong i = 0; i < list->count && list->count > 1; i++) {
        product *p = &list->items[i];
        uint64_t hash = 0;
        for (const power *w = p->powers.items; w && w < p->powers.items + p->powers.count; w++)
            hash = hash_mix(hash_mix(hash, (uint64_t)w->factor), (uint64_t)w->exponent);
        const slong first = table_find(&seen, hash, has_same_powers, list->items, p);
        if (first < 0) {
            table_add(&seen, hash, i);
            continue;
        }
        F->add(F, list->items[first].coefficient, list->items[first].coefficient, p->coefficient);
        F->set_si(F, p->coefficient, 0);
    }
    table_clear(&seen);

    slong kept = 0;
    for (slong i = 0; i < list->count; i++) {
        if (F->is_zero(F, list->items[i].coefficient))
            product_clear(F, &list->items[i]);
        else
            list->items[kept++] = list->items[i];
    }
    list->count = kept;
}

/* One product ------------------------------------------------------------------------------- */

slong product_degree(const sum_of_products *h, const product *p)
{
    slong degree = 0;
    for (slong i = 0; i < p->powers.count; i++) {
        const factor *u = &h->factors.items[p->powers.items[i].factor];
        const slong each = u->variable == SEVERAL_VARIABLES ? 1 : u->coefficients.length - 1;
        degree += each * p->powers.items[i].exponent;
    }
    return degree;
}

bool has_form(const sum_of_products *h, const product *p)
{
    for (slong i = 0; i < p->powers.count; i++)
        if (h->factors.items[p->powers.items[i].factor].variable == SEVERAL_VARIABLES)
            return true;
    return false;
}

/* part *= u^exponent */
static void multiply_by_power(series *part, series u, slong exponent, effort *budget)
{
    const field *F = budget->F;
    const slong length = (u.length - 1) * exponent + 1;
    /* Outside a finite field, the coefficients of a power grow with its exponent. */
    const double growth = F->is_finite ? 1 : 1 + (double)exponent / 64;
    const double products = (double)length * (double)(u.length + part->length);
    if (!spend_operations(budget, products * growth, u.terms))
        return;
    const series raised = series_new(F, length);
    const series longer = series_new(F, part->length + length - 1);
    series_pow(F, raised, u, exponent, budget->work);
    series_mul(F, longer, *part, raised);
    series_free(F, raised);
    series_free(F, *part);
    *part = longer;
}

series univariate_part(slong *lowest, const sum_of_products *h, const product *p, slong variable)
{
    const field *F = h->F;
    series part = series_new(F, 1);
    F->set_si(F, part.terms, 1);
    *lowest = 0;
    for (slong i = 0; i < p->powers.count; i++) {
        const power w = p->powers.items[i];
        const factor *u = &h->factors.items[w.factor];
        if (u->variable != variable)
            continue;
        const slong zeros = series_valuation(F, u->coefficients);
        *lowest += zeros * w.exponent;
        if (zeros < u->coefficients.length - 1)
            multiply_by_power(&part, series_from(F, u->coefficients, zeros), w.exponent, h->budget);
    }
    return part;
}
