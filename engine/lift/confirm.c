/* Checking a lifted answer at fresh primes. It costs a few values of f and g, and no rows. */
#include "lift/claim.h"

#include <math.h>

typedef struct {
    const claim *claimed;
    const field *F;
    evaluator f, g;
    scalar *point, *member;
    task *work;
} trial;

/* Whether the parts from `highest` down to just above `floor` are the same in f(x + shift) and g,
 * or with no g, zero. */
static bool parts_agree(const trial *t, const evaluator *f, const scalar *shift, const evaluator *g,
                        slong highest, slong floor)
{
    const field *F = t->F;
    const slong count = highest - floor;
    if (count <= 0)
        return true;
    scalar *left = vec_new(F, count);
    scalar *right = vec_new(F, count);
    evaluate_parts(left, f, highest, count, t->point, shift, t->work);
    if (g)
        evaluate_parts(right, g, highest, count, t->point, NULL, t->work);
    const bool agree = _nmod_vec_equal((const ulong *)left, (const ulong *)right, count);
    vec_free(F, right, count);
    vec_free(F, left, count);
    return agree;
}

static bool values_agree(const trial *t)
{
    scalar *values = vec_new(t->F, 2);
    evaluate_value(values, &t->f, t->point, t->member, t->work);
    evaluate_value(at(t->F, values, 1), &t->g, t->point, NULL, t->work);
    const bool agree = !scalars_differ(t->F, values, at(t->F, values, 1));
    vec_free(t->F, values, 2);
    return agree;
}

static bool survives(const trial *t)
{
    const run_shape *shape = &t->claimed->shape;
    if (!parts_agree(t, &t->f, NULL, NULL, evaluator_formal_degree(&t->f), shape->f_degree) ||
        !parts_agree(t, &t->g, NULL, NULL, evaluator_formal_degree(&t->g), shape->g_degree))
        return false;
    if (shape->failed_at < 0)
        return values_agree(t);
    return parts_agree(t, &t->f, t->member, &t->g, shape->f_degree,
                       shape->f_degree - shape->failed_at);
}

/* A random member of the claimed set modulo the prime, or NULL if that divides a denominator. */
static scalar *random_member(const compact_set *exact, const field *F, rng *source)
{
    compact_set reduced = compact_like(exact, F);
    bool is_defined = true;
    for (slong i = 0; i < compact_size(exact) && is_defined; i++)
        is_defined = F->set_fmpq(F, at(F, reduced.entries, i), (const fmpq *)exact->entries + i);

    scalar *steps = vec_new(F, exact->n);
    for (slong i = 0; i < exact->n - exact->rank; i++)
        F->sample(F, at(F, steps, i), source, 0);
    scalar *member = is_defined ? compact_member(&reduced, steps) : NULL;
    vec_free(F, steps, exact->n);
    compact_clear(&reduced);
    return member;
}

/* Of f(x + b) - g(x) for a general member b, with all denominators cleared. */
static double coefficient_bits(const compact_set *set, const prime_source *primes)
{
    double tallest = 0;
    fmpz_t denominator;
    fmpz_init_set_ui(denominator, 1);
    for (slong i = 0; i < compact_size(set); i++) {
        const fmpq *entry = (const fmpq *)set->entries + i;
        tallest = fmax(tallest, (double)fmpq_height_bits(entry));
        fmpz_lcm(denominator, denominator, fmpq_denref(entry));
    }
    const double per_degree = tallest + (double)fmpz_bits(denominator) + log2((double)set->n + 2);
    fmpz_clear(denominator);
    return primes->height + (double)(primes->degree + 1) * per_degree;
}

/* One test at the next prime. It says nothing if that prime divides a denominator of the claim. */
typedef enum { NOT_TESTED, SURVIVED, REFUTED } trial_outcome;

static trial_outcome try_at_next_prime(const claim *c, lifting *l)
{
    const slong n = l->first->n;
    rng source = rng_stream(hash_mix(l->primes.seed, l->next_index), 1);
    field *F = draw_prime(&l->primes, l->next_index++);
    trial t = {c, F, .point = vec_new(F, n), .member = random_member(&c->set, F, &source),
               .work = l->work};
    for (slong j = 0; j < n; j++)
        F->sample(F, at(F, t.point, j), &source, 0);

    trial_outcome outcome = NOT_TESTED;
    scalar *scale = vec_new(F, 1);
    if (t.member && F->set_fmpq(F, scale, c->scalar)) {
        usage used = {0};
        evaluator_init_like(&t.f, F, &l->first->problem.f.circuit, l->work);
        evaluator_init_like(&t.g, F, &l->first->problem.g.circuit, l->work);
        t.f.usage = t.g.usage = &used;
        t.g.scale = vec_copy(F, scale, 1);
        outcome = survives(&t) ? SURVIVED : REFUTED;
        evaluator_clear(&t.g);
        evaluator_clear(&t.f);
        l->cost.tests++;
        l->cost.evaluations += used.evaluations;
        l->cost.random_bits += (2 * n - c->set.rank) * l->primes.bits;
    }
    vec_free(F, scale, 1);
    vec_free(F, t.member, n);
    vec_free(F, t.point, n);
    sl_field_free(F);
    return outcome;
}

bool claim_holds(const claim *c, lifting *l, double error_bits)
{
    const double bits = coefficient_bits(&c->set, &l->primes) + (double)fmpq_height_bits(c->scalar);
    const double trust = trust_in_a_test(&l->primes, bits);
    /* Numbers that are too large for primes of this size cannot be confirmed. */
    if (trust < 1 || fmpq_is_zero(c->scalar))
        return false;
    for (double earned = 0; earned < error_bits && task_alive(l->work);) {
        const trial_outcome outcome = try_at_next_prime(c, l);
        if (outcome == REFUTED)
            return false;
        earned += outcome == SURVIVED ? trust : 0;
    }
    return !task_failed(l->work);
}
