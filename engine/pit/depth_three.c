/* The white-box test for sums of a few products of affine forms, which the paper uses after
 * Corollary 1.9. The folder depth_three has the test itself. */
#include "depth_three/tree.h"
#include "pit/pit.h"

#include <math.h>

static bool has_determinant(const evaluator *e)
{
    for (slong i = 0; i < e->source->gates.count; i++)
        if (e->source->gates.items[i].kind == GATE_DET && !evaluator_constant(e, i))
            return true;
    return false;
}

static const term_list *known_terms(const pit_tester *tester, slong which)
{
    return which == 0 ? tester->terms_of_first : NULL;
}

static void prepare(pit_tester *tester, task *work)
{
    for (slong i = 0; i < tester->polys.count; i++)
        if (!known_terms(tester, i) && has_determinant(tester->polys.items[i]))
            pit_refuse(tester, work, SL_BAD_INPUT,
                       "a determinant is no sum of a few products of affine forms");
}

static void add_polynomial(sum_of_products *h, const pit_tester *tester, slong which,
                           const scalar *shift, const scalar *scale)
{
    if (h->F->is_zero(h->F, scale))
        return;
    if (known_terms(tester, which))
        add_terms(h, known_terms(tester, which), shift, scale);
    else
        add_circuit(h, tester->polys.items[which], shift, scale);
}

/* It reads f(x) - g(x - a) in place of f(x + a) - g(x). The two have the same top part, and this
 * way a sparse f stays sparse. */
static void read_difference(sum_of_products *h, const pit_tester *tester,
                            const pit_structure *structure, const scalar *shift)
{
    const field *F = h->F;
    scalar *back = vec_new(F, h->n);
    scalar *scale = vec_new(F, 1);
    for (slong j = 0; shift && j < h->n; j++)
        F->neg(F, at(F, back, j), at(F, shift, j));
    F->set_si(F, scale, 1);
    add_polynomial(h, tester, structure->first, NULL, scale);
    for (slong i = 0; i < tester->polys.count; i++) {
        F->neg(F, scale, at(F, structure->factors, i));
        add_polynomial(h, tester, i, back, scale);
    }
    vec_free(F, scale, 1);
    vec_free(F, back, h->n);
}

/* The test evaluates at a point where no form of a product is zero. */
static void check_field(const sum_of_products *h, const pit_tester *tester, task *work)
{
    for (slong i = 0; i < h->products.count; i++) {
        const slong degree = product_degree(h, &h->products.items[i]);
        if (has_form(h, &h->products.items[i]) && !has_more_elements(h->F, degree))
            pit_refuse(tester, work, SL_BAD_INPUT,
                       "a product of %ld forms needs a field with more elements than that", degree);
    }
}

static slong examine(scalar *witness, sl_evidence *evidence, pit_tester *tester,
                     const pit_structure *structure, const scalar *shift, task *work)
{
    effort budget = {tester->F, DEPTH_THREE_STEPS, work};
    sum_of_products h = {.F = tester->F, .n = tester->n, .budget = &budget};
    read_difference(&h, tester, structure, shift);
    evidence->terms = FLINT_MAX(evidence->terms, h.products.count);
    products_merge(&h.products, h.F);
    check_field(&h, tester, work);
    sl_tree tree = {0};
    const slong degree = can_go_on(&budget) ? depth_three_degree(witness, &tree, &h) : -1;
    /* Of a test with several shifts, the first is the candidate. */
    if (tester->tree.node_count == 0)
        tester->tree = tree;
    else
        tree_clear(&tree);
    if (budget.steps < 0)
        pit_refuse(
            tester, work, SL_PAST_LIMIT,
            "testing it as a sum of products would take over 10^%.0f steps, or too much memory",
            log10(DEPTH_THREE_STEPS));
    sum_clear(&h);
    return degree;
}

static void run(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester, pit_plan *plan,
                task *work)
{
    /* A tree in many variables may be large, so a small witness is looked for first. */
    enum { MANY_VARIABLES = 8 };
    if (tester->n > MANY_VARIABLES)
        pit_small_points(outcome, probe, plan->variation, work);
    if (!outcome->is_proof)
        pit_decide(outcome, probe, tester, plan, examine, work);
}

const pit_method depth_three_method = {
    .info = {.name = "depth-three",
             .summary = "restrictions, for a few products of affine forms",
             .lemma = "Lemma 2.3",
             .finds_exact_degrees = true,
             .looks_inside = true,
             .instrument = "the factors of a sum of {terms}",
             .manner = "read as a sum of {terms}",
             .guarantee =
                 "If the sum is zero modulo each factor of its longest product, it is a constant "
                 "times that product, and one value shows the constant. Each of those tests has "
                 "one product fewer. The terms whose factors have one variable each are left to "
                 "the white box."},
    .prepare = prepare,
    .run = run};
