/* The obvious test: multiply out, and look at the coefficients. */
#include "pit/pit.h"

#include "circuit/term_list.h"

typedef struct {
    expander x;
    fmpq_mpoly_struct *expanded; /* each of the tester's polynomials */
} expansions;

static void expand_afresh(fmpq_mpoly_t poly, pit_tester *tester, slong which, const scalar *shift,
                          task *work)
{
    expander *x = &((expansions *)tester->state)->x;
    task attempt = {.watch = work->watch};
    x->work = &attempt;
    x->budget = METHOD_BUDGET;
    expand_circuit(poly, x, tester->polys.items[which], shift);
    x->work = work;
    if (attempt.error.status == SL_PAST_LIMIT)
        pit_refuse(tester, work, SL_PAST_LIMIT,
                   "multiplying out would pass its limit of 10^8 steps");
    else if (task_failed(&attempt))
        work->error = attempt.error;
}

static void prepare(pit_tester *tester, task *work)
{
    expansions *all = tester->state = NEW(expansions, 1);
    expander_init(&all->x, tester->F, tester->n, work);
    all->expanded = NEW(fmpq_mpoly_struct, tester->polys.count);
    for (slong i = 0; i < tester->polys.count; i++) {
        fmpq_mpoly_init(all->expanded + i, all->x.ring);
        if (!task_failed(work))
            expand_afresh(all->expanded + i, tester, i, NULL, work);
    }
}

static void release(pit_tester *tester)
{
    expansions *all = tester->state;
    for (slong i = 0; i < tester->polys.count; i++)
        fmpq_mpoly_clear(all->expanded + i, all->x.ring);
    expander_clear(&all->x);
    free(all->expanded);
    free(all);
}

/* The terms that share the first one's exponents before variable j, with the point put for the
 * rest. */
static bool is_nonzero_from(const term_list *top, const scalar *point, slong j)
{
    const field *F = top->F;
    scalar *sum = vec_new(F, 2);
    scalar *term = at(F, sum, 1);
    for (slong i = 0; i < top->count; i++) {
        slong shared = 0;
        while (shared < j && term_exponents(top, i)[shared] == term_exponents(top, 0)[shared])
            shared++;
        if (shared < j)
            continue;
        F->set(F, term, at(F, top->coefficients, i));
        multiply_by_monomial(F, term, term_exponents(top, i) + j, at(F, point, j), top->n - j);
        F->add(F, sum, sum, term);
    }
    const bool is_nonzero = !F->is_zero(F, sum);
    vec_free(F, sum, 2);
    return is_nonzero;
}

/* Lemma 2.2, from the last variable back: each sum is a non-zero polynomial in one more variable,
 * so one of the first few values keeps it so. */
static void find_witness(scalar *witness, const term_list *top, task *work)
{
    for (slong j = top->n - 1; j >= 0; j--)
        for (ulong value = 1; !is_nonzero_from(top, witness, j) && task_alive(work); value++)
            scalar_numbered(top->F, at(top->F, witness, j), value);
}

static slong examine(scalar *witness, sl_evidence *evidence, pit_tester *tester,
                     const pit_structure *structure, const scalar *shift, task *work)
{
    expansions *all = tester->state;
    expander *x = &all->x;
    const slong denominators = x->denominators ? x->denominators->count : 0;
    x->work = work;
    fmpq_mpoly_t poly;
    fmpq_mpoly_init(poly, x->ring);
    if (shift && vec_first_nonzero(x->F, shift, tester->n) < tester->n)
        expand_afresh(poly, tester, structure->first, shift, work);
    else
        fmpq_mpoly_set(poly, all->expanded + structure->first, x->ring);
    evidence->terms = FLINT_MAX(evidence->terms, fmpq_mpoly_length(poly, x->ring));

    fmpq_mpoly_neg(poly, poly, x->ring);
    for (slong i = 0; i < tester->polys.count; i++)
        add_multiple(poly, x, all->expanded + i, at(x->F, structure->factors, i));
    term_list terms = term_list_of(poly, x);
    const slong degree = sl_terms_degree(terms.terms);
    if (witness && !task_failed(work)) {
        keep_part(poly, x, degree);
        term_list top = term_list_of(poly, x);
        find_witness(witness, &top, work);
        term_list_clear(&top);
    }
    term_list_clear(&terms);
    fmpq_mpoly_clear(poly, x->ring);
    if (x->denominators) /* the next shift will have others */
        x->denominators->count = denominators;
    return degree;
}

static void run(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester, pit_plan *plan,
                task *work)
{
    pit_decide(outcome, probe, tester, plan, examine, work);
}

const pit_method expand_method = {
    .info = {.name = "expand",
             .summary = "the coefficients, while there are not too many",
             .lemma = "Lemma 2.3",
             .finds_exact_degrees = true,
             .looks_inside = true,
             .instrument = "the coefficients, of up to {terms}",
             .manner = "multiplied out, from up to {terms}",
             .guarantee = "A polynomial is zero just if all its coefficients are, so that is a "
                          "proof. But there can be exponentially many."},
    .prepare = prepare,
    .release = release,
    .run = run};
