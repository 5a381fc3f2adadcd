#include "depth_three/restriction.h"

#include <assert.h>

enum { STEPS_PER_ROW = 30 };

static slong row_count(const restriction *r)
{
    return 1 + r->h->n + r->h->factors.count;
}

static scalar *new_row(const restriction *r)
{
    spend_steps(r->h->budget, STEPS_PER_ROW + 4 * (double)r->width);
    return vec_new(r->h->F, r->width);
}

static scalar *copy_of_row(const restriction *r, const scalar *row)
{
    scalar *copy = new_row(r);
    vec_set(r->h->F, copy, row, r->width);
    return copy;
}

/* An affine factor, with t beside its constant. */
static scalar *homogeneous_row(const restriction *r, const factor *u)
{
    const field *F = r->h->F;
    const bool is_form = u->variable == SEVERAL_VARIABLES;
    scalar *row = new_row(r);
    F->addmul(F, row, row_of_t(r), r->first_y, at(F, u->coefficients.terms, is_form ? r->h->n : 0));
    if (is_form)
        vec_set(F, at(F, row, r->first_y), u->coefficients.terms, r->h->n);
    else
        F->set_si(F, at(F, row, r->first_y + u->variable), 1);
    return row;
}

/* With no parent, they are made from the factors. */
static void give_factors_rows(restriction *r, const restriction *parent,
                              const product_refs *products)
{
    for (slong i = 0; i < products->count; i++) {
        for (slong j = 0; j < products->items[i]->powers.count && can_go_on(r->h->budget); j++) {
            const slong number = products->items[i]->powers.items[j].factor;
            scalar **row = &r->rows[1 + r->h->n + number];
            if (!*row)
                *row = parent ? copy_of_row(r, row_of_factor(parent, number))
                              : homogeneous_row(r, &r->h->factors.items[number]);
        }
    }
}

restriction restriction_new(const sum_of_products *h, const product_refs *products, slong parts)
{
    /* There may be a z for t, and one for each product, which uses up a variable. */
    const slong first_y = 2 + FLINT_MIN(products->count, h->n);
    restriction r = {h, .parts = parts, .first_y = first_y, .width = first_y + h->n,
                     .ring = &field_as_ring};
    for (slong i = 0; i < h->products.count; i++)
        r.degree = FLINT_MAX(r.degree, product_degree(h, &h->products.items[i]));
    r.rows = NEW(scalar *, row_count(&r));
    r.rows[0] = new_row(&r);
    if (parts == ALL_PARTS)
        h->F->set_si(h->F, r.rows[0], 1);
    r.own_ring = parts > 1 ? ring_above(r.ring, parts, h->budget) : NULL;
    if (r.own_ring) {
        r.ring = r.own_ring;
        h->F->set_si(h->F, at(h->F, r.rows[0], 1), 1);
    }
    give_factors_rows(&r, NULL, products);
    return r;
}

restriction restriction_copy(const restriction *parent, const product_refs *products)
{
    restriction r = *parent;
    r.own_ring = NULL;
    r.rows = NEW(scalar *, row_count(&r));
    spend_steps(r.h->budget, (double)row_count(&r));
    for (slong i = 0; i <= r.h->n; i++)
        r.rows[i] = parent->rows[i] ? copy_of_row(&r, parent->rows[i]) : NULL;
    give_factors_rows(&r, parent, products);
    return r;
}

void restriction_clear(restriction *r)
{
    for (slong i = 0; i < row_count(r); i++)
        vec_free(r->h->F, r->rows[i], r->width);
    free(r->rows);
    ring_free(r->h->F, r->own_ring);
}

bool are_alike(const restriction *r, const scalar *a, const scalar *b)
{
    const field *F = r->h->F;
    const slong first = next_y(r, a, 0);
    scalar *sides = vec_new(F, 2);
    bool is_alike = next_y(r, b, 0) == first;
    /* The constants come last, in the place of a variable number n. */
    for (slong j = first + 1; j <= r->h->n && is_alike; j++) {
        F->mul(F, sides, j < r->h->n ? slope_in(r, a, j) : a, slope_in(r, b, first));
        F->mul(F, at(F, sides, 1), j < r->h->n ? slope_in(r, b, j) : b, slope_in(r, a, first));
        is_alike =
            spend_operations(r->h->budget, 4, sides) && !scalars_differ(F, sides, at(F, sides, 1));
    }
    vec_free(F, sides, 2);
    return is_alike;
}

/* Puts for a y, in every row, what makes this form zero. The form has 1 for that y. */
static void eliminate(restriction *r, slong variable, const scalar *form)
{
    const field *F = r->h->F;
    scalar *multiple = vec_new(F, 1);
    assert(!row_of_variable(r, variable));
    r->rows[1 + variable] = new_row(r);
    F->set_si(F, at(F, r->rows[1 + variable], r->first_y + variable), 1);
    const slong used = r->width - vec_count_zeros(F, form, r->width);
    spend_steps(r->h->budget, (double)row_count(r));
    for (slong i = 1; i < row_count(r); i++) {
        if (!r->rows[i] || F->is_zero(F, slope_in(r, r->rows[i], variable)))
            continue;
        F->neg(F, multiple, slope_in(r, r->rows[i], variable));
        if (spend_steps(r->h->budget, (double)r->width) &&
            spend_operations(r->h->budget, (double)used, multiple))
            F->addmul(F, r->rows[i], form, r->width, multiple);
    }
    vec_free(F, multiple, 1);
}

void restrict_to_value(restriction *r, slong variable, const scalar *value)
{
    const field *F = r->h->F;
    scalar *form = new_row(r);
    F->neg(F, form, value);
    F->set_si(F, at(F, form, r->first_y + variable), 1);
    eliminate(r, variable, form);
    vec_free(F, form, r->width);
}

/* quotient += row / row[column], in the first `length` columns. */
static void add_divided(const field *F, scalar *quotient, const scalar *row, slong length,
                        slong column)
{
    scalar *reciprocal = vec_new(F, 1);
    F->inv(F, reciprocal, at(F, row, column));
    F->addmul(F, quotient, row, length, reciprocal);
    vec_free(F, reciprocal, 1);
}

/* The first form becomes the new z. The others, being alike, become multiples of z + m. A single
 * form needs no z, since it is just 0. */
void restrict_to_zero(restriction *r, const power *group, slong count, slong variable)
{
    const field *F = r->h->F;
    slong degree = 0;
    for (slong i = 0; i < count; i++)
        degree += group[i].exponent;
    assert(!r->own_ring);
    local_ring *above = r->own_ring = degree > 1 ? ring_above(r->ring, degree, r->h->budget) : NULL;
    if (!can_go_on(r->h->budget))
        return;

    scalar *form = new_row(r);
    add_divided(F, form, row_of_factor(r, group[0].factor), r->width, r->first_y + variable);
    if (above)
        F->set_si(F, at(F, form, above->level), -1);
    eliminate(r, variable, form);
    vec_free(F, form, r->width);
    if (!above || !can_go_on(r->h->budget))
        return;

    r->ring = above;
    for (slong i = 0, made = 0; i < count; i++)
        for (slong repeat = 0; repeat < group[i].exponent; repeat++)
            add_divided(F, at(F, above->offsets, made++ * above->level),
                        row_of_factor(r, group[i].factor), above->level, above->level);
}
