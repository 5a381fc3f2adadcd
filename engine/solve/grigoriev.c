/* Grigoriev's recursion, which the paper improves on.
 *
 * A shift takes f to g just if it takes each partial derivative of f to that of g, and f(a) = g(0).
 * On the shifts that the derivatives leave, that last condition is affine, with slope grad f (0).
 * The recursion meets each pair of derivatives many times, so here each is visited once, the
 * deepest first: iteration k takes all those of order d - k. There are n + d choose d in all. */
#include "solve/solver.h"

#include "circuit/term_list.h"
#include "support/monomials.h"

#include <string.h>

struct recursion {
    term_list f, g;
    slong *orders; /* of the next derivative, by each variable */
    bool is_done;  /* with this iteration's */
};

void recursion_free(struct recursion *r)
{
    if (!r)
        return;
    term_list_clear(&r->f);
    term_list_clear(&r->g);
    free(r->orders);
    free(r);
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
static void evaluate_condition(solver *s, slong *orders)
{
    const field *F = s->F;
    const struct recursion *r = s->recursion;
    const scalar *a = s->state.set_before->shift->entries;
    scalar *rhs = at(F, s->equation, s->n);
    scalar *value = vec_new(F, 1);
    for (slong j = 0; j < s->n; j++) {
        orders[j]++;
        derivative_at(at(F, s->equation, j), &r->f, orders, NULL);
        orders[j]--;
    }
    F->dot(F, rhs, s->equation, a, s->n);
    derivative_at(value, &r->g, orders, NULL);
    F->add(F, rhs, rhs, value);
    derivative_at(value, &r->f, orders, a);
    F->sub(F, rhs, rhs, value);
    s->used.evaluations += 3; /* a gradient and two values */
    vec_free(F, value, 1);
}

static void prepare(solver *s)
{
    const double most_steps = 1e9;
    struct recursion *r = NEW(struct recursion, 1);
    const double pairs = monomials_up_to(s->n, s->state.degree);
    r->orders = NEW(slong, s->n);
    if (pairs <= most_steps) {
        r->f = term_list_expanded(&s->f.circuit, &s->work);
        r->g = term_list_expanded(&s->g.circuit, &s->work);
    }
    const double each = (double)(r->f.count + r->g.count + 100) * (double)(s->n + s->state.degree);
    if (pairs * each > most_steps)
        pit_refuse(&s->tester, &s->work, SL_PAST_LIMIT,
                   "its %.7g pairs of derivatives would pass its limit of 10^9 steps", pairs);
    if (task_failed(&s->work))
        recursion_free(r);
    else
        s->recursion = r;
}

static const sl_vector *archive_orders(solver *s, const slong *orders)
{
    scalar *entries = vec_new(s->F, s->n);
    for (slong j = 0; j < s->n; j++)
        s->F->set_si(s->F, at(s->F, entries, j), orders[j]);
    return archive_adopt_vector(&s->kept, s->F, entries, s->n);
}

static void add_condition(solver *s)
{
    take_row(s, s->recursion->is_done ? end_stage : visit_derivatives);
}

/* One record for all the pairs up to the next whose condition is new. */
void visit_derivatives(solver *s)
{
    if (!s->recursion)
        prepare(s);
    struct recursion *r = s->recursion;
    if (!r)
        return;
    slong *orders = memcpy(NEW(slong, s->n), r->orders, (size_t)s->n * sizeof *orders);
    if (s->records.count == s->state.stage_start)
        first_monomial(orders, s->n, working_degree(s));

    sl_test test = {SL_DERIVATIVES, true, working_degree(s), .evidence.method = SL_EXPAND,
                    .evidence.set_size = (slong)monomials_up_to(s->n - 1, working_degree(s))};
    bool has_more = true;
    while (has_more && test.is_zero && task_alive(&s->work)) {
        evaluate_condition(s, orders);
        test.evidence.set_points++;
        if (is_new_row(s)) {
            test.derivative = archive_orders(s, orders);
            describe_new_row(&test, s,
                             archive_adopt_vector(&s->kept, s->F, vec_new(s->F, s->n), s->n));
        }
        has_more = next_monomial(orders, s->n);
    }
    if (!task_failed(&s->work)) {
        memcpy(r->orders, orders, (size_t)s->n * sizeof *orders);
        r->is_done = !has_more;
        record_test(s, &test);
        s->next = test.is_zero ? end_stage : add_condition;
    }
    free(orders);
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
    .first_move = visit_derivatives};
