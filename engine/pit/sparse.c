/* Corollary 1.9: f is a sum of few terms, and g a read-once program.
 *
 * A combination of M known monomials that take M different values at a point u cannot vanish at all
 * of u^0, ..., u^(M-1), for that is a Vandermonde system. The left side of an iteration's equation
 * is such a combination, so if the equation has a solution, those points find it. If it has none
 * they may not notice, and the last test has to. That test, like all others, is the white box's. */
#include "circuit/term_list.h"
#include "pit/white_box.h"
#include "support/table.h"

#include <math.h>
#include <string.h>

enum { MOST_BASES = 100 };

typedef struct {
    program_set programs; /* first, so that white_box_method.run can use this state */
    term_list *terms;     /* of each polynomial, once it is needed */
    scalar *base;
} sparse_state;

/* The same monomial may be listed several times. */
typedef struct {
    LIST(slong) exponents; /* n for each */
    slong count;
} monomial_list;

static const term_list *terms_of(pit_tester *tester, slong which, task *work)
{
    term_list *terms = &((sparse_state *)tester->state)->terms[which];
    task attempt = {.watch = work->watch};
    if (!terms->terms)
        *terms = term_list_expanded(tester->polys.items[which], &attempt);
    if (attempt.error.status == SL_PAST_LIMIT)
        pit_refuse(tester, work, SL_PAST_LIMIT, "%s too many terms, which %s does not mind",
                   which == 0 ? "the first polynomial has" : "there are",
                   SETTING(METHOD, white_box_method.info.name));
    else if (task_failed(&attempt))
        work->error = attempt.error;
    return terms;
}

static void prepare(pit_tester *tester, task *work)
{
    sparse_state *state = tester->state = NEW(sparse_state, 1);
    state->terms = NEW(term_list, tester->polys.count);
    state->base = vec_new(tester->F, tester->n);
    terms_of(tester, 0, work);
    if (!task_failed(work))
        find_programs(&state->programs, tester, work);
}

static void release(pit_tester *tester)
{
    sparse_state *state = tester->state;
    for (slong i = 0; i < tester->polys.count; i++)
        term_list_clear(&state->terms[i]);
    vec_free(tester->F, state->base, tester->n);
    program_set_clear(&state->programs);
    free(state->terms);
    free(state);
}

/* With a variable to lower, it adds the monomial of that partial derivative. */
static void add_monomial(monomial_list *all, const slong *exponents, slong n, slong lowered)
{
    for (slong j = 0; j < n; j++)
        PUSH(all->exponents, exponents[j] - (j == lowered));
    all->count++;
}

static monomial_list monomials_to_hit(pit_tester *tester, const pit_structure *structure,
                                      task *work)
{
    const slong n = tester->n;
    monomial_list all = {0};
    for (slong which = 0; which < (structure->is_equation ? 1 : tester->polys.count); which++) {
        const term_list *terms = terms_of(tester, which, work);
        for (slong i = 0; i < terms->count; i++) {
            const slong *exponents = term_exponents(terms, i);
            if (!structure->is_equation)
                add_monomial(&all, exponents, n, -1);
            else if (degree_of_monomial(exponents, n) == structure->part + 1)
                for (slong j = 0; j < n; j++)
                    if (exponents[j] > 0)
                        add_monomial(&all, exponents, n, j);
        }
    }
    return all;
}

typedef struct {
    const field *F;
    scalar *values;
} valuation;

static bool has_value(const void *owner, long position, const void *sought)
{
    const valuation *known = owner;
    return !scalars_differ(known->F, at(known->F, known->values, position), sought);
}

/* How many different monomials there are, or -1 if two of them are equal at the base. */
static slong count_if_separated(const monomial_list *all, const pit_tester *tester,
                                const scalar *base)
{
    const field *F = tester->F;
    const slong n = tester->n;
    const valuation known = {F, vec_new(F, all->count)};
    table seen = {0};
    fmpq_t coordinate;
    fmpq_init(coordinate);
    bool is_separated = true;
    for (slong i = 0; i < all->count && is_separated; i++) {
        scalar *value = at(F, known.values, i);
        F->set_si(F, value, 1);
        multiply_by_monomial(F, value, all->exponents.items + i * n, base, n);
        scalar_coordinate(F, coordinate, value, 0);
        const uint64_t hash = hash_mix_integer(0, fmpq_numref(coordinate));
        const slong earlier = table_find(&seen, hash, has_value, &known, value);
        if (earlier < 0)
            table_add(&seen, hash, i);
        else
            is_separated = memcmp(all->exponents.items + i * n, all->exponents.items + earlier * n,
                                  (size_t)n * sizeof(slong)) == 0;
    }
    const slong count = is_separated ? seen.count : -1;
    fmpq_clear(coordinate);
    table_clear(&seen);
    vec_free(F, known.values, all->count);
    return count;
}

/* Over Q the primes will do, by unique factorization. A finite field may need more tries. */
static slong choose_base(scalar *base, const monomial_list *all, const pit_tester *tester,
                         task *work)
{
    const field *F = tester->F;
    slong count = -1;
    for (ulong attempt = 0; attempt < MOST_BASES && count < 0 && task_alive(work); attempt++) {
        for (ulong j = 0, prime = 2; j < (ulong)tester->n; j++, prime = n_nextprime(prime, 1))
            scalar_numbered(F, at(F, base, (slong)j),
                            attempt == 0 ? prime : hash_mix(attempt << 32, j) >> 33);
        count = count_if_separated(all, tester, base);
    }
    return count;
}

static void run(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester, pit_plan *plan,
                task *work)
{
    const field *F = probe->F;
    const slong n = tester->n;
    const pit_structure *structure = &probe->structure;
    scalar *base = ((sparse_state *)tester->state)->base;
    slong count = -1;
    if (structure->is_equation ||
        (!structure->shift && structure->part < 0 && !probe->seeks_degree)) {
        const monomial_list all = monomials_to_hit(tester, structure, work);
        count = choose_base(base, &all, tester, work);
        free(all.exponents.items);
    }
    /* The white box makes every other test, and any for which the field is too small to tell the
     * monomials apart, or the numbers would be too long. */
    if (count < 0 || !pit_can_afford(tester, (double)count,
                                     (double)count * log2(2 + (double)n * log2((double)n + 1)))) {
        outcome->evidence.method = number_of_method(&white_box_method);
        white_box_method.run(outcome, probe, tester, plan, work);
        return;
    }

    scalar *point = vec_new(F, n);
    for (slong j = 0; j < n; j++)
        F->set_si(F, at(F, point, j), 1);
    outcome->base = base;
    outcome->evidence.set_size = count;
    while (outcome->evidence.set_points < count && !outcome->is_proof && task_alive(work)) {
        outcome->evidence.set_points++;
        pit_look_at(outcome, probe, point);
        for (slong j = 0; j < n; j++)
            F->mul(F, at(F, point, j), at(F, point, j), at(F, base, j));
    }
    outcome->is_proof = true;
    vec_free(F, point, n);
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
