#include "lattice/factors.h"

#include "lattice/norms.h"
#include "lattice/shortcuts.h"
#include "support/background.h"
#include "support/bounds.h"

void factor_list_clear(factor_list *list, const expander *x)
{
    for (slong i = 0; i < list->count; i++)
        fmpq_mpoly_clear(list->items + i, x->ring);
    free(list->items);
}

static void add_if_new(factor_list *list, const fmpz_mpoly_t factor, expander *x)
{
    for (slong i = 0; i < list->count; i++)
        if (fmpz_mpoly_equal(list->items[i].zpoly, factor, x->ring->zctx))
            return;
    if (list->count == MAX_FACTORS) {
        task_fail(x->work, SL_PAST_LIMIT, "the limit for dispersion is %ld different factors",
                  MAX_FACTORS);
        return;
    }
    fmpq_mpoly_t copy;
    fmpq_mpoly_init(copy, x->ring);
    fmpz_mpoly_set(copy->zpoly, factor, x->ring->zctx);
    fmpq_one(copy->content);
    PUSH(*list, *copy);
}

/* It has a ring of its own, since it may outlive the caller's. */
typedef struct {
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t piece;
    fmpz_mpoly_factor_t found;
    bool is_done;
} factoring;

/* FLINT is quick up to this degree, and its order of the factors shows in the answer. */
enum { MOST_DEGREE_WITHOUT_SHORTCUTS = 200 };

static bool is_done_by_shortcuts(factoring *job)
{
    slong variable = 0;
    const slong degree = fmpz_mpoly_total_degree_si(job->piece, job->ring);
    if (degree <= MOST_DEGREE_WITHOUT_SHORTCUTS)
        return false;
    while (fmpz_mpoly_degree_si(job->piece, variable, job->ring) == 0)
        variable++;

    irreducibles found = {0};
    fmpz_poly_t piece;
    fmpz_mpoly_t factor;
    fmpz_poly_init(piece);
    fmpz_mpoly_init(factor, job->ring);
    const bool is_done = fmpz_mpoly_is_fmpz_poly(job->piece, variable, job->ring) &&
                         fmpz_mpoly_get_fmpz_poly(piece, job->piece, variable, job->ring) &&
                         factor_by_shortcuts(&found, piece);
    for (slong i = 0; i < found.count; i++) {
        fmpz_mpoly_set_fmpz_poly(factor, found.items + i, variable, job->ring);
        fmpz_mpoly_factor_append_ui(job->found, factor, 1, job->ring);
    }
    fmpz_mpoly_clear(factor, job->ring);
    fmpz_poly_clear(piece);
    irreducibles_clear(&found);
    return is_done;
}

/* Inlined under FLINT 3, these two make gcc mistake `found` for its first member, and warn. */
__attribute__((noinline)) static void do_factoring(void *data)
{
    factoring *job = data;
    job->is_done =
        is_done_by_shortcuts(job) || fmpz_mpoly_factor(job->found, job->piece, job->ring);
}

__attribute__((noinline)) static void factoring_free(void *data)
{
    factoring *old = data;
    fmpz_mpoly_factor_clear(old->found, old->ring);
    fmpz_mpoly_clear(old->piece, old->ring);
    fmpz_mpoly_ctx_clear(old->ring);
    free(old);
}

/* NULL if it is interrupted. */
static factoring *factored(const fmpq_mpoly_t piece, slong degree, const expander *x)
{
    enum { QUICK_DEGREE = 8, QUICK_TERMS = 100, QUICK_BITS = 10000 };
    factoring *job = NEW(factoring, 1);
    fmpz_mpoly_ctx_init(job->ring, fmpq_mpoly_ctx_nvars(x->ring), fmpq_mpoly_ctx_ord(x->ring));
    fmpz_mpoly_init(job->piece, job->ring);
    fmpz_mpoly_factor_init(job->found, job->ring);
    fmpz_mpoly_set(job->piece, piece->zpoly, job->ring);
    const bool is_quick = degree <= QUICK_DEGREE &&
                          fmpq_mpoly_length(piece, x->ring) <= QUICK_TERMS &&
                          FLINT_ABS(fmpz_mpoly_max_bits(job->piece)) <= QUICK_BITS;
    return run_in_background(do_factoring, factoring_free, job, is_quick, x->work) ? job : NULL;
}

static void factor_piece(factor_list *list, const fmpq_mpoly_t piece, const char *name, expander *x)
{
    const slong degree = fmpq_mpoly_total_degree_si(piece, x->ring);
    if (degree < 0)
        task_fail(x->work, SL_BAD_INPUT,
                  "the %s polynomial is zero, which everything divides; dispersion needs two that "
                  "are not",
                  name);
    if (degree > MAX_DEGREE_TO_FACTOR)
        task_fail(x->work, SL_PAST_LIMIT,
                  "the limit for factoring is degree %ld; write the %s polynomial as a product",
                  MAX_DEGREE_TO_FACTOR, name);
    factoring *job = task_failed(x->work) ? NULL : factored(piece, degree, x);
    if (!job)
        return;
    if (!job->is_done)
        task_fail(x->work, SL_PAST_LIMIT, "the %s polynomial is past FLINT's limits for factoring",
                  name);
    for (slong i = 0; i < job->found->num && !task_failed(x->work); i++)
        add_if_new(list, job->found->poly + i, x);
    factoring_free(job);
}

static void expand_piece(fmpq_mpoly_t piece, const evaluator *f, slong index, const char *name,
                         expander *x)
{
    circuit below;
    evaluator part = *f;
    task *work = x->work;
    task attempt = {.watch = work->watch};
    circuit_prune(&below, f->source, index, NULL);
    part.source = &below;
    if (f->constants) { /* they go by the gates' numbers, which have changed */
        circuit_measure(&below);
        evaluator_init_like(&part, f->F, &part, &attempt);
    }
    x->work = &attempt;
    expand_circuit(piece, x, &part, NULL);
    x->work = work;
    if (f->constants)
        evaluator_clear(&part);
    circuit_clear(&below);
    if (attempt.error.status == SL_PAST_LIMIT)
        task_fail(work, SL_PAST_LIMIT,
                  "multiplying out the %s polynomial would pass the limit of 10^8 steps; a product "
                  "is not multiplied out, so write it as one",
                  name);
    else if (task_failed(&attempt))
        work->error = attempt.error;
}

/* A sum of one term is a constant times a product. */
static bool is_product(const circuit *c, const gate *g)
{
    const bool is_sum = g->kind == GATE_SUM || g->kind == GATE_TERMS;
    return g->kind == GATE_PRODUCT || g->kind == GATE_POWER ||
           (is_sum && g->input_count > 0 && gate_inputs(c, g)->weight != WEIGHT_ZERO &&
            term_end(gate_inputs(c, g), g->input_count, 0) == g->input_count);
}

factor_list factors_of(const evaluator *f, const char *name, expander *x)
{
    const circuit *c = f->source;
    factor_list list = {0};
    bool *divides = NEW(bool, c->gates.count);
    fmpq_mpoly_t piece;
    fmpq_mpoly_init(piece, x->ring);
    x->budget = METHOD_BUDGET;
    divides[c->gates.count - 1] = true;
    for (slong i = c->gates.count - 1; i > THE_GATE_ONE && task_alive(x->work); i--) {
        const gate *g = &c->gates.items[i];
        if (divides[i] && is_product(c, g)) {
            for (slong j = 0; j < g->input_count; j++)
                divides[gate_inputs(c, g)[j].gate] = true;
        } else if (divides[i]) {
            expand_piece(piece, f, i, name, x);
            if (x->F->over_q)
                take_rational_multiple(piece, x);
            factor_piece(&list, piece, name, x);
        }
    }
    fmpq_mpoly_clear(piece, x->ring);
    free(divides);
    return list;
}

/* In one variable the mean of the roots moves with the shift. So its fractional part does not, nor
 * the value at a fixed distance from it. */
static uint64_t with_mean_of_roots(uint64_t hash, const fmpz_poly_t factor)
{
    fmpq_t point;
    fmpq_t value;
    fmpq_init(point);
    fmpq_init(value);
    mean_of_roots(point, factor);
    fmpq_add_si(point, point, 1);
    fmpz_poly_evaluate_fmpq(value, factor, point);
    fmpz_mod(fmpq_numref(point), fmpq_numref(point), fmpq_denref(point));
    hash = hash_mix_integer(hash_mix_integer(hash, fmpq_numref(point)), fmpq_numref(value));
    fmpq_clear(value);
    fmpq_clear(point);
    return hash;
}

/* The top part comes first among the terms. */
uint64_t shift_invariant(const fmpq_mpoly_t factor, const expander *x)
{
    const fmpz_mpoly_struct *whole = factor->zpoly;
    const slong degree = fmpq_mpoly_total_degree_si(factor, x->ring);
    slong *exponents = NEW(slong, exponent_count(x));
    slong variable = 0;
    uint64_t hash = 0;
    for (slong i = 0; i < whole->length; i++) {
        fmpz_mpoly_get_term_exp_si(exponents, whole, i, x->ring->zctx);
        if (degree_of_monomial(exponents, exponent_count(x)) < degree)
            break;
        hash = hash_mix_integer(hash, whole->coeffs + i);
        for (slong j = 0; j < exponent_count(x); j++) {
            hash = hash_mix(hash, (uint64_t)exponents[j]);
            variable = exponents[j] > 0 ? j : variable;
        }
    }
    free(exponents);

    fmpz_poly_t in_one_variable;
    fmpz_poly_init(in_one_variable);
    if (fmpz_mpoly_is_fmpz_poly(whole, variable, x->ring->zctx) &&
        fmpz_mpoly_get_fmpz_poly(in_one_variable, whole, variable, x->ring->zctx))
        hash = with_mean_of_roots(hash, in_one_variable);
    fmpz_poly_clear(in_one_variable);
    return hash;
}
