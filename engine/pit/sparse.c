/* Corollary 1.9: f is a sum of few terms, and g is of any class that can be tested against those.
 *
 * The left side of an iteration's equation is a combination of known monomials. So if the equation
 * has a solution, the powers of one point find it, and they need nothing of g but its values. If it
 * has none they may not notice, and the last test has to. That test, and each other that is about
 * the whole of g, goes to the first of three methods that can take g as it is written. */
#include "pit/powers.h"

/* Above this many variables, rows at the powers of a point make a slow system, over Q most of all:
 * it is dense, and its numbers are long. */
enum { MANY_VARIABLES = 64 };

enum { PROGRAMS, COEFFICIENTS, PRODUCTS, DELEGATE_COUNT };

static const pit_method *const delegates[DELEGATE_COUNT] = {[PROGRAMS] = &white_box_method,
                                                            [COEFFICIENTS] = &expand_method,
                                                            [PRODUCTS] = &depth_three_method};

typedef struct {
    pit_tester tester; /* it shares the polynomials, and has its own state */
    bool has_refused;
} delegate;

/* The hitting set of the latest test. An iteration's tests all have the same. */
typedef struct {
    bool is_chosen;
    slong part;
    monomial_list monomials;
    scalar *base;
    slong size; /* -1 if there is none */
} hitting_set;

typedef struct {
    term_list *terms; /* of each polynomial, once it is needed */
    bool *is_too_long;
    hitting_set set;
    delegate delegates[DELEGATE_COUNT];
} sparse_state;

/* Passes on any failure of an attempt but a refusal. */
static bool was_refused(const task *attempt, task *work)
{
    if (attempt->error.status == SL_PAST_LIMIT || attempt->reason.length > 0)
        return true;
    if (task_failed(attempt))
        work->error = attempt->error;
    return false;
}

/* NULL if there are too many. */
static const term_list *terms_of(const pit_tester *tester, slong which, task *work)
{
    sparse_state *state = tester->state;
    task attempt = {.watch = work->watch};
    if (!state->terms[which].terms && !state->is_too_long[which]) {
        state->terms[which] = term_list_expanded(tester->polys.items[which], &attempt);
        state->is_too_long[which] = was_refused(&attempt, work);
    }
    return state->terms[which].terms ? &state->terms[which] : NULL;
}

static void prepare(pit_tester *tester, task *work)
{
    sparse_state *state = tester->state = NEW(sparse_state, 1);
    state->terms = NEW(term_list, tester->polys.count);
    state->is_too_long = NEW(bool, tester->polys.count);
    state->set.base = vec_new(tester->F, tester->n);
    const term_list *first = terms_of(tester, 0, work);
    for (slong i = 0; i < DELEGATE_COUNT; i++) {
        pit_tester *own = &state->delegates[i].tester;
        *own = *tester;
        own->state = NULL;
        own->tree = (sl_tree){0};
        own->terms_of_first = first;
    }
}

static void release(pit_tester *tester)
{
    sparse_state *state = tester->state;
    for (slong i = 0; i < DELEGATE_COUNT; i++)
        pit_forget(&state->delegates[i].tester, delegates[i]);
    for (slong i = 0; i < tester->polys.count; i++)
        term_list_clear(&state->terms[i]);
    vec_free(tester->F, state->set.base, tester->n);
    free(state->set.monomials.exponents.items);
    free(state->is_too_long);
    free(state->terms);
    free(state);
}

/* Tests by another method. ------------------------------------------------------------------ */

/* Whether that method accepts the polynomials. It is prepared when this is first asked. */
static bool takes_polynomials(sparse_state *state, slong number, task *work)
{
    delegate *d = &state->delegates[number];
    if (d->tester.is_prepared || d->has_refused)
        return d->tester.is_prepared;
    task attempt = {.watch = work->watch};
    delegates[number]->prepare(&d->tester, &attempt);
    d->has_refused = was_refused(&attempt, work);
    if (task_failed(&attempt))
        pit_forget(&d->tester, delegates[number]);
    return d->tester.is_prepared = !task_failed(&attempt);
}

/* A method that took the polynomials may still refuse a shift of one. */
static void delegate_test(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester,
                          pit_plan *plan, task *work)
{
    sparse_state *state = tester->state;
    const pit_outcome before = *outcome;
    for (slong i = 0; i < DELEGATE_COUNT && !task_failed(work); i++) {
        if (!takes_polynomials(state, i, work))
            continue;
        pit_tester *own = &state->delegates[i].tester;
        task attempt = {.watch = work->watch};
        *outcome = before;
        outcome->evidence.method = number_of_method(delegates[i]);
        delegates[i]->run(outcome, probe, own, plan, &attempt);
        if (was_refused(&attempt, work))
            continue;
        tester->tree = own->tree;
        own->tree = (sl_tree){0};
        return;
    }
    pit_refuse(tester, work, SL_PAST_LIMIT,
               "within its limits it finds no short expansion, no read-once program, and no sum "
               "of a few products of affine forms");
}

/* Tests by the hitting set. ----------------------------------------------------------------- */

/* Whether it tests a combination of the unshifted polynomials, as a lab's commands do. */
static bool is_combination(const pit_probe *probe)
{
    return !probe->structure.shift && probe->structure.part < 0 && !probe->seeks_degree;
}

/* For an iteration's equation, or for a lab's combination of all the polynomials. */
static void choose_set(hitting_set *set, const pit_tester *tester, const pit_structure *structure,
                       task *work)
{
    if (set->is_chosen && set->part == structure->part)
        return;
    bool has_all = true;
    set->monomials.count = set->monomials.exponents.count = 0;
    if (structure->is_equation)
        add_monomials_of_gradient(&set->monomials, terms_of(tester, 0, work), structure->part + 1);
    for (slong i = 0; !structure->is_equation && i < tester->polys.count && has_all; i++) {
        has_all = terms_of(tester, i, work);
        if (has_all)
            add_monomials(&set->monomials, terms_of(tester, i, work));
    }
    set->size = has_all ? choose_base(set->base, &set->monomials, tester, work) : -1;
    set->part = structure->part;
    set->is_chosen = !task_failed(work);
}

/* With many variables, points of zeros and ones give cheaper rows than the powers do. Two kinds of
 * run use the powers alone, if the white box takes the pair: a trace, so as to follow the
 * corollary, and a run in a finite field, where the powers stay short. */
static bool tries_supports_first(pit_tester *tester, task *work)
{
    if (tester->n <= MANY_VARIABLES)
        return false;
    const bool prefers_powers = tester->options->traced || tester->F->is_finite;
    return !prefers_powers || !takes_polynomials(tester->state, PROGRAMS, work);
}

static void run(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester, pit_plan *plan,
                task *work)
{
    hitting_set *set = &((sparse_state *)tester->state)->set;
    const bool is_equation = probe->structure.is_equation;
    if (!is_combination(probe) && !terms_of(tester, 0, work)) {
        pit_refuse(tester, work, SL_PAST_LIMIT,
                   "the first polynomial has too many terms, which %s does not mind",
                   SETTING(METHOD, white_box_method.info.name));
        return;
    }
    const bool wants_set = is_equation || is_combination(probe);
    if (wants_set)
        choose_set(set, tester, &probe->structure, work);
    if (is_equation && tries_supports_first(tester, work))
        look_at_supports(outcome, probe, &set->monomials, plan->variation, work);
    if (wants_set && set->size >= 0)
        look_at_powers(outcome, probe, set->base, set->size, work);
    else if (!outcome->is_proof)
        delegate_test(outcome, probe, tester, plan, work);
}

const pit_method sparse_method = {
    .info = {.name = "sparse",
             .summary = "powers of one point, where $f$ has few terms",
             .lemma = "Lemma 2.4",
             .uses_hitting_set = true,
             .may_miss_failure = true,
             .needs_large_characteristic = true,
             .looks_inside = true,
             .instrument = "{powers} of {base}, one for each monomial",
             .empty_set = "no point, as there is no monomial to hit",
             .manner = "among the powers of {base}",
             .guarantee =
                 "The monomials all differ at that point, so its powers make a Vandermonde system: "
                 "no combination of them but zero vanishes at all the powers (Corollary 1.9). An "
                 "equation with no solution may slip through, and the last test catches that.",
             .reservation =
                 "only if the equation has a solution at all, which the last test will tell"},
    .prepare = prepare,
    .release = release,
    .run = run};
