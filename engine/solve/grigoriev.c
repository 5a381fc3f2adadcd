/* Grigoriev's recursion, which the paper improves on.
 *
 * A shift takes f to g just if it takes each partial derivative of f to that of g, and f(a) = g(0).
 * On the shifts that the derivatives leave, that last condition is affine, with slope grad f (0).
 * The recursion meets each pair of derivatives many times, so here each is visited once, the
 * deepest first: iteration k takes all those of order d - k. There are n + d choose d in all. */
#include "circuit/term_list.h"
#include "solve/algorithm.h"
#include "solve/questions.h"
#include "solve/shifts.h"
#include "support/monomials.h"

#include <string.h>

typedef struct {
    term_list f, g;
    slong *orders; /* of the next derivative, by each variable */
    bool is_done;  /* every derivative of this iteration has been visited */
} recursion;

static void release(void *memory)
{
    recursion *visit = memory;
    term_list_clear(&visit->f);
    term_list_clear(&visit->g);
    free(visit->orders);
    free(visit);
}

/* The derivative's value at a point, which is the origin if it is NULL. */
static void derivative_at(scalar *value, const term_list *poly, const slong *orders,
                          const scalar *point)
{
    const field *F = poly->F;
    slong *rest = NEW(slong, poly->n);
    scalar *term = vec_new(F, 2);
    scalar *factor = at(F, term, 1);
    vec_zero(F, value, 1);
    for (slong i = 0; i < poly->count; i++) {
        const slong *exponents = term_exponents(poly, i);
        slong j = 0;
        while (j < poly->n && (rest[j] = exponents[j] - orders[j]) >= 0 && (point || rest[j] == 0))
            j++;
        if (j < poly->n)
            continue;
        F->set(F, term, at(F, poly->coefficients, i));
        for (j = 0; j < poly->n; j++) {
            for (slong e = exponents[j]; e > rest[j]; e--) {
                F->set_si(F, factor, e);
                F->mul(F, term, term, factor);
            }
        }
        multiply_by_monomial(F, term, rest, point ? point : term, poly->n);
        F->add(F, value, value, term);
    }
    vec_free(F, term, 2);
    free(rest);
}

/* With D this derivative:  <grad Df (0), b - a> = Dg(0) - Df(a). */
static void evaluate_condition(run *r, slong *orders)
{
    const field *F = r->F;
    const recursion *visit = r->progress.memory;
    const scalar *a = r->journal.now.set_before->shift->entries;
    scalar *rhs = at(F, r->shifts.equation, r->n);
    scalar *value = vec_new(F, 1);
    for (slong j = 0; j < r->n; j++) {
        orders[j]++;
        derivative_at(at(F, r->shifts.equation, j), &visit->f, orders, NULL);
        orders[j]--;
    }
    F->dot(F, rhs, r->shifts.equation, a, r->n);
    derivative_at(value, &visit->g, orders, NULL);
    F->add(F, rhs, rhs, value);
    derivative_at(value, &visit->f, orders, a);
    F->sub(F, rhs, rhs, value);
    r->journal.used.evaluations += 3; /* a gradient and two values */
    vec_free(F, value, 1);
}

static void *prepare(run *r)
{
    const double most_steps = 1e9;
    recursion *visit = NEW(recursion, 1);
    const double pairs = monomials_up_to(r->n, r->journal.now.degree);
    visit->orders = NEW(slong, r->n);
    if (pairs <= most_steps) {
        visit->f = term_list_expanded(&r->problem.f.circuit, r->work);
        visit->g = term_list_expanded(&r->problem.g.circuit, r->work);
    }
    const double each =
        (double)(visit->f.count + visit->g.count + 100) * (double)(r->n + r->journal.now.degree);
    if (pairs * each > most_steps)
        pit_refuse(&r->testers.own, r->work, SL_PAST_LIMIT,
                   "its %.7g pairs of derivatives would pass its limit of 10^9 steps", pairs);
    if (!task_failed(r->work))
        return visit;
    release(visit);
    return NULL;
}

static const sl_vector *archive_orders(run *r, const slong *orders)
{
    scalar *entries = vec_new(r->F, r->n);
    for (slong j = 0; j < r->n; j++)
        r->F->set_si(r->F, at(r->F, entries, j), orders[j]);
    return archive_adopt_vector(&r->journal.kept, r->F, entries, r->n);
}

/* Visits the pairs of derivatives up to the next whose condition is new, and makes one record of
 * them all. */
static bool no_condition_is_new(void *data)
{
    run *r = data;
    recursion *visit = r->progress.memory;
    if (visit->is_done && !is_at_stage_start(&r->journal))
        return true;
    slong *orders = memcpy(NEW(slong, r->n), visit->orders, (size_t)r->n * sizeof *orders);
    if (is_at_stage_start(&r->journal))
        first_monomial(orders, r->n, working_degree(r));

    sl_test test = {SL_DERIVATIVES, true, working_degree(r),
                    .evidence.method = number_of_method(&expand_method),
                    .evidence.set_size = (slong)monomials_up_to(r->n - 1, working_degree(r))};
    bool has_more = true;
    while (has_more && test.is_zero && task_alive(r->work)) {
        evaluate_condition(r, orders);
        test.evidence.set_points++;
        if (is_new_row(r)) {
            test.derivative = archive_orders(r, orders);
            describe_new_row(
                &test, r, archive_adopt_vector(&r->journal.kept, r->F, vec_new(r->F, r->n), r->n));
        }
        has_more = next_monomial(orders, r->n);
    }
    if (!task_failed(r->work)) {
        memcpy(visit->orders, orders, (size_t)r->n * sizeof *orders);
        visit->is_done = !has_more;
        journal_append_test(&r->journal, &test);
    }
    free(orders);
    return test.is_zero;
}

static row_outcome add_condition(void *data)
{
    return add_row_of_witness(data) ? ROW_MOVED_CANDIDATE : ROW_CONTRADICTS;
}

static search_state iterate(run *r, search_state state)
{
    static const search_moves moves = {no_condition_is_new, .add_row = add_condition};
    return search_step(state, &moves, r);
}

const algorithm grigoriev_algorithm = {
    .info = {.name = "grigoriev",
             .summary = "the older recursion on partial derivatives",
             .title = "Grigoriev's recursion",
             .idea = "each pair of partial derivatives gives a condition",
             .needs_large_characteristic = true,
             .explanation =
                 "A shift takes ${f}$ to ${g}$ just if it does so for each partial derivative, and "
                 "${f}(a) = {g}(0)$. The same goes for each derivative in turn. Those of order "
                 "above {degree} are settled, so each $D$ of order {degree} asks only that "
                 "$D{f}(a) = D{g}(0)$. On the shifts that are left this is linear, with slope "
                 "$∇D{f}(0)$. It needs no identity test, but a visit to every derivative.",
             .idle = "Every $b$ that is left meets these conditions"},
    .own_method = &expand_method, /* it has the coefficients anyway */
    .prepare = prepare,
    .release = release,
    .iterate = iterate};
