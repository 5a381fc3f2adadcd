#include "lattice/norms.h"

#include "circuit/term_list.h"
#include "field/series.h"
#include "support/background.h"
#include "support/bounds.h"

/* Norms -------------------------------------------------------------------------------------- */

/* It has a ring of its own, since it may outlive the caller's. */
typedef struct {
    fmpq_mpoly_ctx_t ring;
    fmpq_mpoly_t poly, relation;
    slong atom;
    bool is_done;
} elimination_job;

static void take_resultant(void *data)
{
    elimination_job *job = data;
    job->is_done = fmpq_mpoly_resultant(job->poly, job->poly, job->relation, job->atom, job->ring);
}

static void elimination_job_free(void *data)
{
    elimination_job *old = data;
    fmpq_mpoly_clear(old->relation, old->ring);
    fmpq_mpoly_clear(old->poly, old->ring);
    fmpq_mpoly_ctx_clear(old->ring);
    free(old);
}

/* The resultant with an atom's minimal polynomial is the product over that atom's conjugates. */
static void eliminate_atom(fmpq_mpoly_t poly, expander *x, slong index)
{
    enum { QUICK_DEGREE = 16 };
    const larger_than_q *own = x->F->over_q;
    const slong degree = fmpq_mpoly_degree_si(poly, 0, x->ring) *
                         fmpq_mpoly_degree_si(own->relations + index, index, own->ring);
    if (degree > MAX_DEGREE_TO_FACTOR) {
        task_fail(x->work, SL_PAST_LIMIT,
                  "the limit for factoring is degree %ld, and a norm multiplies the degree by that "
                  "of the number field; write the polynomials as products",
                  MAX_DEGREE_TO_FACTOR);
        return;
    }
    elimination_job *job = NEW(elimination_job, 1);
    job->atom = x->dimension + index;
    fmpq_mpoly_ctx_init(job->ring, exponent_count(x), fmpq_mpoly_ctx_ord(x->ring));
    fmpq_mpoly_init(job->poly, job->ring);
    fmpq_mpoly_init(job->relation, job->ring);
    fmpq_mpoly_set(job->poly, poly, job->ring);
    embed_atoms(job->relation, x, own->relations + index);
    if (!run_in_background(take_resultant, elimination_job_free, job, degree <= QUICK_DEGREE,
                           x->work))
        return;
    if (!job->is_done)
        task_fail(x->work, SL_PAST_LIMIT, "a norm is past FLINT's limits");
    fmpq_mpoly_swap(poly, job->poly, x->ring);
    reduce_by_relations(poly, x);
    elimination_job_free(job);
}

void take_rational_multiple(fmpq_mpoly_t poly, expander *x)
{
    const larger_than_q *own = x->F->over_q;
    if (x->denominators) {
        clear_denominators(poly, NULL, x);
        x->denominators->count = 0;
    }
    for (slong i = 0; own->relations && i < own->atom_count && task_alive(x->work); i++)
        if (fmpq_mpoly_degree_si(poly, x->dimension + i, x->ring) > 0)
            eliminate_atom(poly, x, i);
}

/* Euclid's algorithm in one variable --------------------------------------------------------- */

/* The coefficients from the constant up, in room for `room` of them. */
static series coefficients_of(const fmpq_mpoly_t poly, const expander *x, slong room)
{
    term_list list = term_list_of(poly, x);
    const series dense = {vec_new(x->F, room), sl_terms_degree(list.terms) + 1};
    for (slong i = 0; i < list.count; i++)
        x->F->set(x->F, at(x->F, dense.terms, *term_exponents(&list, i)),
                  at(x->F, list.coefficients, i));
    term_list_clear(&list);
    return dense;
}

/* Makes the divisor monic, and replaces u by its remainder. */
static void take_remainder(const field *F, series *u, series divisor)
{
    scalar *factor = vec_new(F, 1);
    F->inv(F, factor, at(F, divisor.terms, divisor.length - 1));
    for (slong i = 0; i < divisor.length; i++)
        F->mul(F, at(F, divisor.terms, i), at(F, divisor.terms, i), factor);
    for (; u->length >= divisor.length; u->length--) {
        F->neg(F, factor, at(F, u->terms, u->length - 1));
        F->addmul(F, at(F, u->terms, u->length - divisor.length), divisor.terms, divisor.length,
                  factor);
    }
    while (u->length > 0 && F->is_zero(F, at(F, u->terms, u->length - 1)))
        u->length--;
    vec_free(F, factor, 1);
}

/* gcd becomes its gcd with e(x + shift), which is expanded only modulo x->modulus. */
static void divide_out(series *gcd, slong room, expander *x, const evaluator *e,
                       const scalar *shift)
{
    fmpq_mpoly_t remainder;
    fmpq_mpoly_init(remainder, x->ring);
    x->budget = METHOD_BUDGET;
    expand_circuit(remainder, x, e, shift);
    series other = coefficients_of(remainder, x, room);
    for (take_remainder(x->F, &other, *gcd); other.length > 0 && task_alive(x->work);
         take_remainder(x->F, &other, *gcd)) {
        const series kept = *gcd;
        *gcd = other;
        other = kept;
    }
    vec_free(x->F, other.terms, room);
    fmpq_mpoly_clear(remainder, x->ring);
}

void find_shared_factor(fmpq_mpoly_t shared, expander *x, const evaluator *f, const fmpz_t shift,
                        const evaluator *g, const fmpq_mpoly_t of_norm)
{
    const field *F = x->F;
    const long overflows = overflow_count(F);
    const slong room = fmpq_mpoly_degree_si(of_norm, 0, x->ring) + 1;
    series gcd = coefficients_of(of_norm, x, room);
    scalar *step = vec_new(F, 1);
    F->set_fmpq(F, step, &(fmpq){*shift, 1});
    x->modulus = of_norm;
    divide_out(&gcd, room, x, g, NULL);
    divide_out(&gcd, room, x, f, step);
    x->modulus = NULL;
    check_growth(F, overflows, x->work);

    fmpq_mpoly_t power;
    fmpq_mpoly_init(power, x->ring);
    fmpq_mpoly_zero(shared, x->ring);
    for (slong i = 0; i < gcd.length; i++) {
        fmpq_mpoly_gen(power, 0, x->ring);
        fmpq_mpoly_pow_ui(power, power, (ulong)i, x->ring);
        add_multiple(shared, x, power, at(F, gcd.terms, i));
    }
    fmpq_mpoly_clear(power, x->ring);
    vec_free(F, step, 1);
    vec_free(F, gcd.terms, room);
}
