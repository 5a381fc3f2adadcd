/* Is h = S + T_1 + ... + T_k zero, where S is diagonal and each T is a product of affine forms?
 * The test follows Kayal and Saxena, and Saha, Saptharishi and Saxena. Under a restriction:
 *
 *   1  Drop each T whose forms that are not live multiply to zero. If none is left, test S.
 *   2  Let T have the most live forms, e of them. If S has a degree above e, h is not zero.
 *   3  For each group of alike forms of T, take their product to be zero, and test h without T.
 *   4  If all those are zero, the groups divide h, since they are coprime. By its degree, h is then
 *      a constant times T's live forms. So its value decides, at a point where they are all units.
 *
 * The tests of line 3 make a tree, of depth at most k, in which a node has at most d branches. */
#include "depth_three/tree.h"

#include "depth_three/diagonal.h"

enum { MOST_KEPT_NODES = 100 };

typedef struct {
    const sum_of_products *h;
    diagonal S;
    product_refs T;
    bool is_recorded;
    LIST(sl_restriction) nodes; /* the first ones, if it is recorded */
    slong node_count;
} test;

static bool is_zero_under(test *t, const restriction *r, const product_refs *products,
                          sl_restriction node);

/* 1. Drop the products that are zero. ------------------------------------------------------- */

/* The product without its live forms, as a new element of the ring. */
static scalar *constant_part(const restriction *r, const product *p)
{
    effort *budget = r->h->budget;
    scalar *element = ring_constant(r->ring, p->coefficient, budget);
    ring_multiply(element, r->ring, row_of_t(r), r->degree - product_degree(r->h, p), budget);
    for (slong i = 0; i < p->powers.count && can_go_on(budget); i++) {
        const scalar *row = row_of_factor(r, p->powers.items[i].factor);
        if (!is_live(r, row))
            ring_multiply(element, r->ring, row, p->powers.items[i].exponent, budget);
    }
    return element;
}

static product_refs nonzero_products(const restriction *r, const product_refs *products)
{
    product_refs left = {0};
    for (slong i = 0; i < products->count && can_go_on(r->h->budget); i++) {
        scalar *element = constant_part(r, products->items[i]);
        if (!is_zero_in(r->h->F, r->ring, element))
            PUSH(left, products->items[i]);
        vec_free(r->h->F, element, r->ring->dimension);
    }
    return left;
}

/* 2. Choose T. ------------------------------------------------------------------------------ */

static slong live_degree(const restriction *r, const product *p)
{
    slong degree = 0;
    for (slong i = 0; i < p->powers.count; i++)
        if (is_live(r, row_of_factor(r, p->powers.items[i].factor)))
            degree += p->powers.items[i].exponent;
    return degree;
}

/* Moves T to the front, and returns e. */
static slong choose_product(product_refs *products, const restriction *r)
{
    slong highest = -1;
    for (slong i = 0; i < products->count; i++) {
        const product *p = products->items[i];
        const slong degree = live_degree(r, p);
        if (degree <= highest)
            continue;
        highest = degree;
        products->items[i] = products->items[0];
        products->items[0] = p;
    }
    return highest;
}

/* 3. Test modulo each group of T's forms. --------------------------------------------------- */

/* The new z can replace any y of the form. The cheapest is the one in which S has the lowest
 * degree. */
static slong variable_to_replace(const test *t, const restriction *r, const scalar *row)
{
    slong best = next_y(r, row, 0);
    for (slong y = best; y < t->h->n; y = next_y(r, row, y + 1))
        if (t->S.degree_in[y] < t->S.degree_in[best])
            best = y;
    return best;
}

static sl_restriction node_for(const test *t, const power *group, slong count, slong depth)
{
    sl_restriction node = {.depth = depth, .exponent = group[0].exponent, .alike = count - 1};
    if (!t->is_recorded || t->nodes.count == MOST_KEPT_NODES)
        return node;
    const field *F = t->h->F;
    const slong n = t->h->n;
    const factor *u = &t->h->factors.items[group[0].factor];
    scalar *form = vec_new(F, n + 1);
    if (u->variable == SEVERAL_VARIABLES) {
        vec_set(F, form, u->coefficients.terms, n + 1);
    } else {
        F->set_si(F, at(F, form, u->variable), 1);
        F->set(F, at(F, form, n), u->coefficients.terms);
    }
    field *owner = field_share(F);
    node.form = vector_for_caller(owner, form, n + 1);
    sl_field_free(owner);
    vec_free(F, form, n + 1);
    return node;
}

static bool is_zero_modulo(test *t, const restriction *r, const product_refs *products,
                           const power *group, slong count, slong depth)
{
    const product_refs others = {.items = products->items + 1, .count = products->count - 1};
    restriction inner = restriction_copy(r, products);
    restrict_to_zero(&inner, group, count,
                     variable_to_replace(t, r, row_of_factor(r, group[0].factor)));
    const bool is_zero = is_zero_under(t, &inner, &others, node_for(t, group, count, depth));
    restriction_clear(&inner);
    return is_zero;
}

static bool each_group_divides(test *t, const restriction *r, const product_refs *products,
                               slong depth)
{
    const product *T = products->items[0];
    bool *is_taken = NEW(bool, T->powers.count);
    power *group = NEW(power, T->powers.count);
    bool divides = true;
    for (slong i = 0; i < T->powers.count && divides && can_go_on(t->h->budget); i++) {
        const scalar *first = row_of_factor(r, T->powers.items[i].factor);
        if (is_taken[i] || !is_live(r, first))
            continue;
        slong count = 0;
        group[count++] = T->powers.items[i];
        for (slong j = i + 1; j < T->powers.count; j++) {
            if (!are_alike(r, first, row_of_factor(r, T->powers.items[j].factor)))
                continue;
            is_taken[j] = true;
            group[count++] = T->powers.items[j];
        }
        divides = is_zero_modulo(t, r, products, group, count, depth + 1);
    }
    free(group);
    free(is_taken);
    return divides;
}

/* 4. Evaluate at one point. ----------------------------------------------------------------- */

/* Whether T has a form whose only variable left is y, and which is no unit at this value. The
 * variables before y already have values. */
static bool leaves_a_nonunit(const restriction *r, const product *T, slong y, const scalar *value)
{
    const field *F = r->h->F;
    scalar *constant = vec_new(F, 1);
    bool is_nonunit = false;
    for (slong i = 0; i < T->powers.count && !is_nonunit; i++) {
        const scalar *row = row_of_factor(r, T->powers.items[i].factor);
        if (F->is_zero(F, slope_in(r, row, y)) || next_y(r, row, y + 1) < r->h->n)
            continue;
        F->set(F, constant, row);
        F->addmul(F, constant, slope_in(r, row, y), 1, value);
        is_nonunit = F->is_zero(F, constant);
    }
    vec_free(F, constant, 1);
    return is_nonunit;
}

/* Each form rules out one value of its last y, so one of the first e + 1 will do. */
static void choose_point(restriction *r, const product *T)
{
    const field *F = r->h->F;
    scalar *value = vec_new(F, 1);
    for (slong y = 0; y < r->h->n && can_go_on(r->h->budget); y++) {
        if (row_of_variable(r, y))
            continue;
        ulong number = 0;
        do
            scalar_numbered(F, value, number++);
        while (spend_operations(r->h->budget, (double)T->powers.count, value) &&
               leaves_a_nonunit(r, T, y, value));
        restrict_to_value(r, y, value);
    }
    vec_free(F, value, 1);
}

static bool value_is_zero(const test *t, const restriction *r, const product_refs *products)
{
    const field *F = t->h->F;
    restriction at_point = restriction_copy(r, products);
    scalar *sum = vec_new(F, r->ring->dimension);
    choose_point(&at_point, products->items[0]);
    for (slong i = 0; i < products->count && can_go_on(t->h->budget); i++) {
        scalar *value = constant_part(&at_point, products->items[i]);
        ring_add(sum, r->ring, value, F);
        vec_free(F, value, r->ring->dimension);
    }
    add_diagonal_value(sum, &t->S, &at_point);
    const bool is_zero = is_zero_in(F, r->ring, sum);
    vec_free(F, sum, r->ring->dimension);
    restriction_clear(&at_point);
    return is_zero;
}

/* The recursion. ---------------------------------------------------------------------------- */

static sl_node_outcome examine_node(test *t, const restriction *r, product_refs *left, slong depth)
{
    if (left->count == 0 || !can_go_on(t->h->budget))
        return diagonal_degree(&t->S, r) < 0 ? SL_REST_IS_ZERO : SL_REST_IS_NOT_ZERO;
    const slong e = choose_product(left, r);
    if (t->S.degree > e && diagonal_degree(&t->S, r) > e)
        return SL_DEGREE_IS_TOO_HIGH;
    if (!each_group_divides(t, r, left, depth))
        return SL_BRANCH_IS_NOT_ZERO;
    return value_is_zero(t, r, left) ? SL_VALUE_IS_ZERO : SL_VALUE_IS_NOT_ZERO;
}

static bool is_zero_under(test *t, const restriction *r, const product_refs *products,
                          sl_restriction node)
{
    const slong place = t->nodes.count;
    const bool is_kept = t->is_recorded && place < MOST_KEPT_NODES;
    product_refs left = nonzero_products(r, products);
    node.products = left.count;
    t->node_count += t->is_recorded;
    if (is_kept)
        PUSH(t->nodes, node);
    const sl_node_outcome outcome = examine_node(t, r, &left, node.depth);
    if (is_kept)
        t->nodes.items[place].outcome = outcome;
    free(left.items);
    return outcome == SL_REST_IS_ZERO || outcome == SL_VALUE_IS_ZERO;
}

/* The degree, and a witness. ---------------------------------------------------------------- */

static bool top_parts_are_zero(const test *t, slong parts)
{
    restriction r = restriction_new(t->h, &t->T, parts);
    /* The top parts of a polynomial and of its shift often cancel. Then no node need read S. */
    test pruned = *t;
    if (diagonal_degree(&t->S, &r) < 0)
        pruned.S.terms.count = 0;
    const bool is_zero = is_zero_under(&pruned, &r, &t->T, (sl_restriction){0});
    restriction_clear(&r);
    return is_zero;
}

/* How many of the highest parts of h, which is not zero, are zero. Few parts are the quickest to
 * test, so the count doubles before the search halves. */
static slong count_zero_parts(const test *t, slong degree)
{
    slong zero = 0;
    slong nonzero = degree + 1;
    while (nonzero - zero > 1 && can_go_on(t->h->budget)) {
        const slong parts = FLINT_MIN(2 * zero + 1, (zero + nonzero) / 2);
        if (top_parts_are_zero(t, parts))
            zero = parts;
        else
            nonzero = parts;
    }
    return zero;
}

/* Lemma 2.2: give each variable in turn a value that leaves the top part nonzero. */
static void find_witness(scalar *witness, test *t, slong parts)
{
    const field *F = t->h->F;
    restriction r = restriction_new(t->h, &t->T, parts);
    for (slong y = 0; y < t->h->n && can_go_on(t->h->budget); y++) {
        bool is_zero = true;
        for (ulong number = 0; is_zero && can_go_on(t->h->budget); number++) {
            restriction tried = restriction_copy(&r, &t->T);
            scalar_numbered(F, at(F, witness, y), number);
            restrict_to_value(&tried, y, at(F, witness, y));
            is_zero = is_zero_under(t, &tried, &t->T, (sl_restriction){0});
            restriction_clear(&tried);
        }
        restrict_to_value(&r, y, at(F, witness, y));
    }
    restriction_clear(&r);
}

slong depth_three_degree(scalar *witness, sl_tree *tree, const sum_of_products *h)
{
    test t = {h, diagonal_of(h), .is_recorded = true};
    for (slong i = 0; i < h->products.count; i++)
        if (has_form(h, &h->products.items[i]))
            PUSH(t.T, &h->products.items[i]);

    restriction whole = restriction_new(h, &t.T, ALL_PARTS);
    slong degree = -1;
    const bool is_zero = t.T.count > 0 && is_zero_under(&t, &whole, &t.T, (sl_restriction){0});
    t.is_recorded = false; /* the tree is of that first test alone */
    if (t.T.count == 0)
        degree = diagonal_degree(&t.S, &whole);
    else if (!is_zero)
        degree = whole.degree - count_zero_parts(&t, whole.degree);
    if (witness && degree >= 0)
        find_witness(witness, &t, whole.degree - degree + 1);

    *tree = (sl_tree){t.T.count, t.S.terms.count, t.node_count, t.nodes.count, t.nodes.items};
    restriction_clear(&whole);
    diagonal_clear(&t.S);
    free(t.T.items);
    return degree;
}

void tree_clear(sl_tree *tree)
{
    for (slong i = 0; i < tree->kept_count; i++)
        sl_vector_free(tree->nodes[i].form);
    free(tree->nodes);
    *tree = (sl_tree){0};
}
