#include "session/compare.h"

#include "base/interrupt.h"
#include "views/comparison.h"

#include <string.h>

static bool applies(const sl_options *options)
{
    return sl_algorithm_suits(options->algorithm, options->method) &&
           (sl_method_describe(options->method)->argument != SL_TAKES_POINTS || options->points);
}

static sl_status run(contender *c, sl_poly *const pair[2], const sl_scope *scope,
                     const sl_options *options)
{
    *c = (contender){options->algorithm, .method = options->method};
    if (sl_solver_new(&c->solver, pair[0], pair[1], scope, options, &c->error) != SL_OK)
        return c->error.status;
    watch_follow(c->solver);
    const sl_status status = sl_solver_run(c->solver, &c->error);
    watch_follow(NULL);
    return status;
}

/* A number has only one written form. */
static bool are_equal_numbers(sl_number a, sl_number b)
{
    char *texts[] = {sl_number_text(a), sl_number_text(b)};
    const bool are_equal = strcmp(texts[0], texts[1]) == 0;
    free(texts[0]);
    free(texts[1]);
    return are_equal;
}

/* A set has only one school form, and only one Hermite form. */
static bool are_equal_sets(const sl_set *a, const sl_set *b)
{
    bool are_equal = a->dimension == b->dimension && sl_vectors_are_equal(a->shift, b->shift);
    for (long i = 0; are_equal && i < a->dimension; i++)
        are_equal = sl_vectors_are_equal(a->basis[i], b->basis[i]);
    return are_equal;
}

static const char *difference_between(const sl_answer *a, const sl_answer *b)
{
    if (!a->set != !b->set || !a->lattice != !b->lattice)
        return "its verdict";
    if (a->set && !are_equal_sets(a->set, b->set))
        return "its set of shifts";
    if (a->set && a->scalar.value && !are_equal_numbers(a->scalar, b->scalar))
        return "its scalar";
    if (a->failed_at >= 0 && b->failed_at >= 0 && a->failed_at != b->failed_at)
        return "the iteration that fails";
    return NULL;
}

sl_status compare_and_show(bool *is_equivalent, session *s, sl_poly *const pair[2],
                           const char *const names[2])
{
    const long methods = listed_method_count(&s->settings);
    const long pairs = sl_algorithm_count() * methods;
    contender *all = pool_zeroed(&s->out->memory, pairs, sizeof *all);
    diagnostic failure = {.origin = s->statement};
    sl_options options;
    long count = 0;
    sl_status status = settings_options(&options, &s->settings, &failure.error);
    for (long i = 0; i < pairs && status == SL_OK; i++) {
        options.algorithm = (sl_algorithm)(i / methods);
        options.method = (sl_method)(i % methods);
        if (!applies(&options))
            continue;
        /* What the default refuses is wrong with the problem, and not with a method. */
        const sl_status own = run(&all[count++], pair, s->settings.scope, &options);
        if (own == SL_INTERRUPTED || (own != SL_OK && i == 0)) {
            status = own;
            failure.error = all[count - 1].error;
        }
    }
    if (status == SL_OK) {
        *is_equivalent = sl_solver_answer(all[0].solver)->set;
        for (contender *other = all + 1; other < all + count; other++)
            if (other->error.status == SL_OK)
                other->difference = difference_between(sl_solver_answer(all[0].solver),
                                                       sl_solver_answer(other->solver));
        show_comparison(s->out, all, count, names);
    }
    while (count > 0)
        sl_solver_free(all[--count].solver);
    return status == SL_OK ? SL_OK : report(s, &failure);
}
