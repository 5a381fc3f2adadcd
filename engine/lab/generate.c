/* Generating a pair whose run is as an sl_order describes.
 *
 * Take linear forms L_i = x_i + (some of the later variables). If the parts of f that iterations
 * 1 to k use are built from L_1, ..., L_r and need them all, the dimension after iteration k is
 * n - r. The forms are triangular, so the candidates and bases have whole entries. g is a shift of
 * f, and for a failure gets one more term. The solver confirms each draw; the smallest is kept. */
#include "circuit/expand.h"
#include "driver/solver.h"
#include "lab/order.h"
#include "solve/arguments.h"
#include "syntax/scope.h"

#include <stdio.h>

enum { DRAWS_COMPARED = 8, MOST_DRAWS = 200 };

typedef struct {
    const sl_order *order;
    const sl_options *options;
    names variables;
    expander x;
    rng source;
    task *work;
    fmpq_mpoly_struct forms[SL_MAX_GENERATED], f[1], g[1];
} generator;

static slong draw(generator *gen, slong low, slong high)
{
    return low + (slong)rng_below(&gen->source, (uint64_t)(high - low + 1));
}

static slong draw_nonzero(generator *gen, slong size)
{
    const slong value = draw(gen, 1, size);
    return draw(gen, 0, 2) > 0 ? value : -value;
}

static void draw_forms(generator *gen)
{
    const slong n = gen->order->variables;
    fmpq_mpoly_t later;
    fmpq_mpoly_init(later, gen->x.ring);
    for (slong i = 0; i < n; i++) {
        fmpq_mpoly_gen(gen->forms + i, i, gen->x.ring);
        if (i + 1 == n)
            break;
        /* The next variable always comes in, so that the pair mentions as many as it can. */
        fmpq_mpoly_gen(later, i + 1, gen->x.ring);
        fmpq_mpoly_scalar_mul_si(later, later, draw_nonzero(gen, gen->order->degree > 3 ? 1 : 2),
                                 gen->x.ring);
        fmpq_mpoly_add(gen->forms + i, gen->forms + i, later, gen->x.ring);
    }
    fmpq_mpoly_clear(later, gen->x.ring);
}

/* sum += a small multiple of a product of `degree` forms, drawn from numbers first to last. */
static void add_product(fmpq_mpoly_t sum, generator *gen, slong degree, slong first, slong last)
{
    fmpq_mpoly_t term;
    fmpq_mpoly_init(term, gen->x.ring);
    fmpq_mpoly_set_si(term, draw_nonzero(gen, degree > 1 ? 2 : 3), gen->x.ring);
    for (slong i = 0; i < degree; i++)
        fmpq_mpoly_mul(term, term, gen->forms + draw(gen, first, last), gen->x.ring);
    fmpq_mpoly_add(sum, sum, term, gen->x.ring);
    fmpq_mpoly_clear(term, gen->x.ring);
}

/* How many forms are in use after iteration k. Where the order is silent, they come in evenly. */
static slong forms_after(const generator *gen, slong k, slong before)
{
    const sl_order *order = gen->order;
    const slong left = order->variables - before;
    if (k <= order->dimension_count)
        return order->variables - order->dimensions[k - 1];
    if (k == order->failed_at)
        return FLINT_MAX(before, 1);
    if (k == order->degree)
        return before + FLINT_MIN(left, 1);
    return before + (left + order->degree - k) / (order->degree - k + 1);
}

static void draw_f(generator *gen)
{
    const slong d = gen->order->degree;
    fmpq_mpoly_zero(gen->f, gen->x.ring);
    for (slong k = 1, used = 0; k <= d; k++) {
        if (used > 0 && draw(gen, 0, 1))
            add_product(gen->f, gen, d - k + 1, 0, used - 1);
        for (const slong wanted = forms_after(gen, k, used); used < wanted; used++)
            add_product(gen->f, gen, d - k + 1, used, used);
    }
    fmpq_mpoly_add_si(gen->f, gen->f, draw(gen, -3, 3), gen->x.ring);
}

static void draw_g(generator *gen)
{
    const slong n = gen->order->variables;
    fmpq_mpoly_struct moved[SL_MAX_GENERATED];
    fmpq_mpoly_struct *arguments[SL_MAX_GENERATED];
    for (slong j = 0; j < n; j++) {
        arguments[j] = moved + j;
        fmpq_mpoly_init(moved + j, gen->x.ring);
        fmpq_mpoly_gen(moved + j, j, gen->x.ring);
        fmpq_mpoly_add_si(moved + j, moved + j, draw_nonzero(gen, 2), gen->x.ring);
    }
    fmpq_mpoly_compose_fmpq_mpoly(gen->g, gen->f, arguments, gen->x.ring, gen->x.ring);
    for (slong j = 0; j < n; j++)
        fmpq_mpoly_clear(moved + j, gen->x.ring);
    if (gen->order->failed_at >= 0)
        add_product(gen->g, gen, gen->order->degree - gen->order->failed_at, 0, n - 1);
}

/* Raises `size` to the largest coefficient. */
static sl_poly *to_circuit(generator *gen, const fmpq_mpoly_t poly, slong *size)
{
    sl_terms *terms = terms_new(poly, &gen->x, &gen->variables);
    sl_poly *made = sl_terms_poly(terms);
    for (slong i = 0; i < terms->count; i++)
        *size = FLINT_MAX(*size, FLINT_ABS(fmpz_get_si(fmpq_numref(terms->coefficients + i))));
    sl_terms_free(terms);
    return made;
}

static bool is_as_ordered(generator *gen, sl_poly *const pair[2])
{
    const sl_order *order = gen->order;
    sl_options options = *gen->options;
    options.traced = true;
    options.prime_bits = -1;
    options.algorithm = SL_MAIN;
    options.method = SL_RANDOM;
    options.fixed = NULL;
    options.scalar = options.integer = false;
    sl_solver *s = solver_finished(pair[0], pair[1], &gen->variables, &options, gen->work);
    bool matches = s && s->answer.failed_at == order->failed_at &&
                   s->run->progress.f_degree == order->degree &&
                   s->run->progress.g_degree == order->degree;
    for (slong i = 0; matches && i < sl_solver_record_count(s); i++) {
        const sl_record *end = sl_solver_record(s, i);
        if (end->kind == SL_END && end->stage == SL_ITERATION &&
            end->done <= order->dimension_count)
            matches = end->set && end->set->dimension == order->dimensions[end->done - 1];
        /* A first iteration with nothing to solve would make a poor exercise. */
        if (end->kind == SL_END && end->done == 1 && end->set)
            matches &=
                vec_first_nonzero(s->run->F, end->set->shift->entries, s->run->n) < s->run->n;
    }
    sl_solver_free(s);
    return matches;
}

static void keep_smallest_draw(sl_poly *best[2], generator *gen)
{
    slong smallest = WORD_MAX;
    for (int tried = 0, good = 0;
         tried < MOST_DRAWS && good < DRAWS_COMPARED && task_alive(gen->work); tried++) {
        draw_forms(gen);
        draw_f(gen);
        draw_g(gen);
        slong size = 0;
        sl_poly *pair[] = {to_circuit(gen, gen->f, &size), NULL};
        pair[1] = to_circuit(gen, gen->g, &size);
        const bool is_good = !task_failed(gen->work) &&
                             !fmpq_mpoly_equal(gen->f, gen->g, gen->x.ring) &&
                             is_as_ordered(gen, pair);
        good += is_good;
        for (int i = 0; i < 2; i++) {
            if (is_good && size < smallest) {
                sl_poly_free(best[i]);
                best[i] = sl_poly_share(pair[i]);
            }
            sl_poly_free(pair[i]);
        }
        smallest = is_good ? FLINT_MIN(smallest, size) : smallest;
    }
    if (!best[0])
        task_fail(gen->work, SL_PAST_LIMIT, "none of %d draws met the order in this field",
                  MOST_DRAWS);
}

static names name_variables(const sl_order *order, const sl_scope *scope, task *work)
{
    names variables = {0};
    names_add_all(&variables, &scope->declared);
    if (names_count(&variables) > 0 && names_count(&variables) != order->variables)
        task_fail(work, SL_BAD_INPUT, "the order is for %ld variables, but %ld are declared",
                  order->variables, names_count(&variables));
    for (slong j = names_count(&variables); j < order->variables; j++) {
        char key[24];
        if (order->variables <= 3)
            snprintf(key, sizeof key, "%c", "xyz"[j]);
        else
            snprintf(key, sizeof key, "x_%ld", j + 1);
        names_add(&variables, key, key);
    }
    return variables;
}

sl_status sl_generate(sl_poly *pair[2], const sl_order *order, const sl_scope *scope,
                      const sl_options *options, sl_error *error)
{
    task work = {0};
    if (!require_given(order, "order", &work) || !require_problem(NULL, 0, options, &work))
        return task_finish(&work, error);
    work.watch = options->watch;
    check_options(options, &work);
    check_order(order, &work);
    require_large_characteristic(options->field, order->degree, "an order", &work);
    if (task_failed(&work))
        return task_finish(&work, error);

    field *Q = field_rationals(); /* small negative numbers stay small, whatever the field */
    sl_poly *best[2] = {NULL, NULL};
    generator gen = {order, options, name_variables(order, scope_or_empty(scope), &work),
                     .source = rng_stream(options->seed, 0), .work = &work};
    expander_init(&gen.x, Q, order->variables, &work);
    for (int i = 0; i < SL_MAX_GENERATED; i++)
        fmpq_mpoly_init(gen.forms + i, gen.x.ring);
    fmpq_mpoly_init(gen.f, gen.x.ring);
    fmpq_mpoly_init(gen.g, gen.x.ring);

    keep_smallest_draw(best, &gen);
    for (int i = 0; i < 2; i++) {
        if (task_failed(&work))
            sl_poly_free(best[i]);
        else
            pair[i] = best[i];
    }

    fmpq_mpoly_clear(gen.g, gen.x.ring);
    fmpq_mpoly_clear(gen.f, gen.x.ring);
    for (int i = 0; i < SL_MAX_GENERATED; i++)
        fmpq_mpoly_clear(gen.forms + i, gen.x.ring);
    expander_clear(&gen.x);
    names_clear(&gen.variables);
    sl_field_free(Q);
    return task_finish(&work, error);
}
