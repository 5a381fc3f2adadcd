/* Where an answer in the parameters still holds once numbers are put for them. docs/errors.md has
 * the proof. It needs these not to be zero:
 *
 *   - what f and g divide by, and with the option `scalar`, the two values whose quotient is c;
 *   - if there are shifts: their denominators, and the product of the pivots, which is a minor;
 *   - if there is none: every pivot, since each candidate on the way has to exist. */
#include "driver/solver.h"

typedef struct {
    const field *F;
    const polynomial_ring *ring;
    LIST(fmpq_mpoly_struct) factors; /* with whole coefficients, and a positive first one */
    task *work;
} condition_list;

static void add_factor(condition_list *list, const fmpz_mpoly_t factor)
{
    fmpq_mpoly_t copy;
    fmpq_mpoly_init(copy, list->ring);
    fmpz_mpoly_set(copy->zpoly, factor, list->ring->zctx);
    fmpq_one(copy->content);
    PUSH(list->factors, *copy);
}

/* A polynomial is listed whole if factoring it could take long, as nobody would read it anyway. */
static void add_factors(condition_list *list, const fmpq_mpoly_t poly)
{
    enum { MOST_TERMS = 2000, HIGHEST_DEGREE = 60, MOST_BITS = 2000 };
    const bool is_small = fmpq_mpoly_length(poly, list->ring) <= MOST_TERMS &&
                          FLINT_ABS(fmpz_mpoly_max_bits(poly->zpoly)) <= MOST_BITS &&
                          (fmpq_mpoly_total_degree_si(poly, list->ring) <= HIGHEST_DEGREE ||
                           fmpq_mpoly_length(poly, list->ring) == 1);
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_factor_init(found, list->ring->zctx);
    if (is_small && fmpz_mpoly_factor(found, poly->zpoly, list->ring->zctx)) {
        for (slong i = 0; i < found->num; i++)
            add_factor(list, found->poly + i);
    } else {
        add_factor(list, poly->zpoly);
    }
    fmpz_mpoly_factor_clear(found, list->ring->zctx);
}

/* It uses up the polynomial. */
static void require_nonzero(condition_list *list, fmpq_mpoly_t poly)
{
    fmpq_mpoly_t rest;
    fmpq_mpoly_init(rest, list->ring);
    for (slong i = 0; i < list->factors.count; i++)
        while (!fmpq_mpoly_is_fmpq(poly, list->ring) &&
               fmpq_mpoly_divides(rest, poly, list->factors.items + i, list->ring))
            fmpq_mpoly_swap(poly, rest, list->ring);
    if (!fmpq_mpoly_is_fmpq(poly, list->ring) && task_alive(list->work))
        add_factors(list, poly);
    fmpq_mpoly_clear(rest, list->ring);
}

typedef enum { DEFINED, DEFINED_AND_NOT_ZERO } requirement;

static void require(condition_list *list, const scalar *value, requirement wanted)
{
    fraction parts;
    fraction_init(&parts, list->ring);
    list->F->get_fraction(list->F, &parts, value);
    require_nonzero(list, parts.below);
    if (wanted == DEFINED_AND_NOT_ZERO)
        require_nonzero(list, parts.above);
    fraction_clear(&parts, list->ring);
}

static void require_defined(condition_list *list, const sl_vector *vector)
{
    for (slong j = 0; j < vector->length; j++)
        require(list, sl_vector_at(vector, j).value, DEFINED);
}

static void require_divisors(condition_list *list, const evaluator *e)
{
    for (slong i = 0; i < e->source->gates.count; i++)
        if (e->source->gates.items[i].kind == GATE_INVERSE)
            require(list, evaluator_constant(e, i), DEFINED_AND_NOT_ZERO);
}

/* The first pivot of a system may be a, and the second (ad - bc)/a. Their product needs no a. */
static void require_minor(condition_list *list, const linear_system *system)
{
    const field *F = list->F;
    scalar *minor = vec_new(F, 1);
    F->set_si(F, minor, 1);
    for (slong i = 0; i < system->rank; i++)
        F->mul(F, minor, minor, at(F, system->pivots, i));
    require(list, minor, DEFINED_AND_NOT_ZERO);
    vec_free(F, minor, 1);
}

static void require_what_run_assumed(condition_list *list, const run *r, const sl_set *shifts)
{
    const linear_system *system = &r->shifts.system;
    const sl_ratio *ratio = r->journal.now.ratio;
    require_divisors(list, &r->problem.f.circuit);
    require_divisors(list, &r->problem.g.circuit);
    if (ratio)
        require(list, ratio->right.value, DEFINED_AND_NOT_ZERO);
    if (ratio && ratio->value.value)
        require(list, ratio->left.value, DEFINED_AND_NOT_ZERO);

    /* A learner's own points and candidates may have denominators. */
    for (slong i = 0; i < r->journal.records.count; i++) {
        const sl_record *record = r->journal.records.items[i];
        if (record->test.offered)
            require_defined(list, record->test.offered->point);
        if (record->stage == SL_CHOICE && !shifts)
            require_defined(list, record->set->shift);
    }
    for (slong i = 0; !shifts && i < system->rank; i++)
        require(list, at(list->F, system->pivots, i), DEFINED_AND_NOT_ZERO);
    if (!shifts)
        return;
    require_defined(list, shifts->shift);
    for (slong i = 0; i < shifts->dimension; i++)
        require_defined(list, shifts->basis[i]);
    require_minor(list, system);
}

/* The simplest first, and then in the order of the parameters. */
static bool comes_before(const fmpq_mpoly_t a, const fmpq_mpoly_t b, const polynomial_ring *ring)
{
    if (fmpq_mpoly_length(a, ring) != fmpq_mpoly_length(b, ring))
        return fmpq_mpoly_length(a, ring) < fmpq_mpoly_length(b, ring);
    if (fmpq_mpoly_total_degree_si(a, ring) != fmpq_mpoly_total_degree_si(b, ring))
        return fmpq_mpoly_total_degree_si(a, ring) < fmpq_mpoly_total_degree_si(b, ring);
    fmpq_mpoly_t difference;
    fmpq_mpoly_init(difference, ring);
    fmpq_mpoly_sub(difference, a, b, ring);
    const bool is_larger = fmpq_sgn(difference->content) > 0;
    fmpq_mpoly_clear(difference, ring);
    return is_larger;
}

/* It empties the list. */
static const sl_vector *archive_conditions(archive *kept, condition_list *list)
{
    const field *F = list->F;
    fmpq_mpoly_struct *factors = list->factors.items;
    scalar *entries = vec_new(F, list->factors.count);
    for (slong i = 0; i < list->factors.count; i++) {
        for (slong later = i + 1; later < list->factors.count; later++)
            if (comes_before(factors + later, factors + i, list->ring))
                fmpq_mpoly_swap(factors + later, factors + i, list->ring);
        F->set_polynomial(F, at(F, entries, i), factors + i);
        fmpq_mpoly_clear(factors + i, list->ring);
    }
    free(factors);
    return archive_adopt_vector(kept, F, entries, list->factors.count);
}

/* What would have to be zero. It stays 0 where the option `scalar` has found that c would be 0. */
static void find_obstacle(scalar *obstacle, const sl_solver *s)
{
    const run *r = s->run;
    const sl_record *end = latest_record(&r->journal);
    const sl_test *last = &r->journal.records.items[r->journal.records.count - 2]->test;
    const sl_test *of_f = &r->journal.records.items[0]->test;
    if (end->contradiction)
        r->F->set(r->F, obstacle, end->contradiction->remainder.value);
    else if (last->question == SL_TOP_PARTS || last->question == SL_FINAL_SHIFT)
        r->F->sub(r->F, obstacle, last->left.value, last->right.value);
    else if (last->question == SL_DEGREE_OF_G && of_f->degree != last->degree)
        r->F->set(r->F, obstacle, (of_f->degree > last->degree ? of_f : last)->left.value);
}

/* Whether its numerator can be zero while none of the list is. */
static bool may_vanish(const scalar *value, condition_list *list)
{
    const slong known = list->factors.count;
    require(list, value, DEFINED_AND_NOT_ZERO);
    const bool has_own_factor = list->factors.count > known;
    while (list->factors.count > known)
        fmpq_mpoly_clear(list->factors.items + --list->factors.count, list->ring);
    return has_own_factor;
}

void find_conditions(sl_solver *s)
{
    const field *F = s->run->F;
    condition_list list = {F, F->over_q->ring, .work = &s->work};
    scalar *obstacle = vec_new(F, 1);
    require_what_run_assumed(&list, s->run, s->answer.set);
    if (!s->answer.set)
        find_obstacle(obstacle, s);
    require(&list, obstacle, DEFINED);
    if (sl_number_sign((sl_number){F, obstacle}) < 0)
        F->neg(F, obstacle, obstacle);

    s->conditions = (sl_conditions){0};
    if (may_vanish(obstacle, &list))
        s->conditions.must_vanish = archive_number(&s->kept, F, obstacle);
    s->conditions.provided = archive_conditions(&s->kept, &list);
    vec_free(F, obstacle, 1);
}
