/* Run the solver modulo one prime after another. Sort the runs by their shape, since an unlucky
 * prime changes it. Combine the runs of each shape, until one shape gives rationals that fresh
 * primes confirm. docs/errors.md shows that this keeps the error bound. */
#include "lift/lift.h"

#include "lift/claim.h"
#include "solve/algorithm.h"
#include "support/bounds.h"

#include <assert.h>
#include <math.h>

/* See may_go_on. 10^9 steps take a few seconds. */
static const double HUGE_CONSTANT_BITS = 1 << 20;
static const double STEPS_FOR_A_SHORT_SHIFT = 1e9;

typedef struct {
    lifting shared;
    LIST(claim) claims;
    long *runs;          /* made so far, the first among them */
    slong confirmations; /* tried so far */
} lifter;

static run_shape shape_of(const run *r)
{
    return (run_shape){r->progress.f_degree, r->progress.g_degree, run_failed_at(r),
                       r->shifts.pivot_history};
}

static bool are_alike(run_shape a, run_shape b)
{
    return a.f_degree == b.f_degree && a.g_degree == b.g_degree && a.failed_at == b.failed_at &&
           a.pivot_history == b.pivot_history;
}

/* A rejected run supports a claim only through its candidate. That is of no use if the last test
 * has shown that the run erred, or if a learner has chosen another. */
static bool is_of_use(const run *r)
{
    if (run_failed_at(r) < 0)
        return true;
    for (slong i = 0; i < r->journal.records.count; i++)
        if (r->journal.records.items[i]->stage == SL_CHOICE)
            return false;
    return r->journal.now.stage != SL_LAST_TEST;
}

/* Returns the claim that the run supports, or NULL. */
static claim *absorb(lifter *l, const run *r)
{
    const run_shape shape = shape_of(r);
    ++*l->runs;
    if (!is_of_use(r))
        return NULL;

    compact_set reduced = shape.failed_at < 0 ? compact_of(&r->shifts.system)
                                              : compact_of_point(r->F, candidate(r)->entries, r->n);
    slong i = 0;
    while (i < l->claims.count && !(are_alike(l->claims.items[i].shape, shape) &&
                                    l->claims.items[i].set.rank == reduced.rank))
        i++;
    if (i == l->claims.count) {
        PUSH(l->claims, (claim){0});
        claim_init(&l->claims.items[i], shape, &reduced, l->shared.first->problem.options.field);
    }
    const scalar *scale = shape.failed_at != 0 ? r->problem.g.circuit.scale : NULL;
    claim_absorb(&l->claims.items[i], &reduced, scale ? *(const ulong *)scale : 1);
    compact_clear(&reduced);
    return &l->claims.items[i];
}

/* The same problem modulo the next prime. No one will read its records. */
static run *next_run(lifting *l)
{
    const shift_problem *p = &l->first->problem;
    const uint64_t index = l->next_index++;
    sl_options options = p->options;
    options.field = draw_prime(&l->primes, index);
    options.seed = hash_mix(l->primes.seed, index);
    options.traced = false;
    run_plan plan = l->first->plan;
    plan.keeps_rows = !algorithm_of(l->first)->takes_blocks;
    return run_new(options.field, (sl_poly *[]){p->f.poly, p->g.poly}, &p->variables, &options,
                   plan, l->work);
}

static claim *run_at_next_prime(lifter *l)
{
    run *r = next_run(&l->shared);
    if (!r)
        return NULL;
    while (!run_is_over(r) && !task_failed(r->work))
        run_step(r);
    claim *supported = run_is_over(r) ? absorb(l, r) : NULL;
    l->shared.cost.tests += r->journal.tally.cost.tests;
    l->shared.cost.random_bits += r->journal.tally.cost.random_bits;
    l->shared.cost.evaluations += r->journal.used.evaluations;
    run_free(r);
    return supported;
}

/* Whether to try one more prime. Only running out of primes shows that a shift is past the limit,
 * and with huge constants that would take days. So once a short shift has been ruled out, it
 * refuses if one as long as the longest constant is out of reach. */
static bool may_go_on(const lifter *l)
{
    const prime_source *primes = &l->shared.primes;
    const double runs = (double)*l->runs;
    const double steps = steps_of_runs(primes, runs, (double)l->shared.cost.evaluations);
    const double runs_for_constant = 2 * primes->longest_constant / primes->bits;
    if (runs * primes->bits > fmin(2.0 * MAX_CONSTANT_BITS, ldexp(1, primes->bits)))
        task_fail(l->shared.work, SL_PAST_LIMIT,
                  "the shift is too large: the limit is 10^7 digits, or fewer with small primes");
    else if (primes->longest_constant > HUGE_CONSTANT_BITS && steps > STEPS_FOR_A_SHORT_SHIFT &&
             steps / runs * runs_for_constant > MAX_LIFTING_STEPS)
        task_fail(l->shared.work, SL_PAST_LIMIT,
                  "the shift is too large: %ld primes have not found it, and one with as many "
                  "digits as the constants would pass the limit of 10^11 steps; numbers stay small "
                  "in a prime field",
                  *l->runs);
    return task_alive(l->shared.work);
}

/* The share of the error that attempt number j may use. These add up to less than half of it. */
static double bits_for_attempt(const lifter *l, slong j)
{
    return (double)l->shared.first->problem.options.error_bits + 2 + 2 * log2((double)j);
}

/* That an iteration has no solution cannot be confirmed by values. It rests on how unlikely it is
 * that this many of all the runs were unlucky. */
static bool has_enough_votes(const lifter *l, const claim *c)
{
    const slong total = *l->runs;
    const double ways_to_pick = (double)(total - c->runs) * log2((double)total);
    return c->shape.failed_at <= 0 ||
           (double)c->runs * trust_in_a_failure(&l->shared.primes) - ways_to_pick >=
               bits_for_attempt(l, total);
}

/* Reconstruction costs more than a prime of a small problem, so its attempts thin out. */
static bool is_worth_an_attempt(slong runs)
{
    const ulong stride = UWORD(1) << FLINT_MAX((slong)FLINT_BIT_COUNT((ulong)runs) - 3, 0);
    return (ulong)runs % stride == 0;
}

static bool is_confirmed(lifter *l, claim *c)
{
    return c && has_enough_votes(l, c) && is_worth_an_attempt(c->runs) &&
           claim_reconstruct(c, l->shared.primes.bits, l->shared.work) &&
           claim_holds(c, &l->shared, bits_for_attempt(l, ++l->confirmations));
}

static sl_answer answer_of_claim(const claim *c, const lifter *l, sl_cost cost, archive *kept)
{
    const lifting *shared = &l->shared;
    const sl_options *options = &shared->first->problem.options;
    cost.tests += shared->cost.tests;
    cost.evaluations += shared->cost.evaluations;
    cost.random_bits += shared->cost.random_bits + (slong)shared->next_index * shared->primes.bits;
    sl_answer answer = {.degree = FLINT_MAX(c->shape.f_degree, c->shape.g_degree),
                        .set = c->shape.failed_at < 0 ? archive_set(kept, &c->set) : NULL,
                        .failed_at = c->shape.failed_at,
                        .error_bits = options->error_bits,
                        .primes = *l->runs,
                        .primes_discarded = *l->runs - c->runs,
                        .records_agree = are_alike(c->shape, shape_of(shared->first)),
                        .cost = cost};
    if (answer.set && options->scalar)
        answer.scalar = archive_number(kept, options->field, (const scalar *)c->scalar);
    return answer;
}

bool lift_answer(sl_answer *answer, const run *first, archive *kept, task *work)
{
    assert(run_is_over(first) && first->F->stands_for_q);
    const shift_problem *p = &first->problem;
    const prime_source primes =
        primes_for((sl_poly *[]){p->f.poly, p->g.poly}, first->n, &p->options);
    lifter l = {{first, primes, .next_index = 1, .work = work}, .runs = &answer->primes};
    claim *c = absorb(&l, first);
    while (!is_confirmed(&l, c) && may_go_on(&l))
        c = run_at_next_prime(&l);

    if (c && !task_failed(work))
        *answer = answer_of_claim(c, &l, answer->cost, kept);
    for (slong i = 0; i < l.claims.count; i++)
        claim_clear(&l.claims.items[i]);
    free(l.claims.items);
    return !task_failed(work);
}
