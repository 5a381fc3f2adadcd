#include "compare.h"

#include "meter.h"
#include "views/comparison.h"

#include <string.h>

/* The user's points belong to one method, and Grigoriev's recursion goes by coefficients. */
static bool applies(const sl_options *options)
{
    return options->algorithm == SL_GRIGORIEV ? options->method == SL_EXPAND
                                              : options->method != SL_POINTS || options->points;
}

static sl_status run(contender *c, sl_poly *const pair[2], const sl_scope *scope,
                     const sl_options *options)
{
    *c = (contender){options->algorithm, .method = options->method};
    if (sl_solver_new(&c->solver, pair[0], pair[1], scope, options, &c->refusal) != SL_OK)
        return c->refusal.status;
    meter_follow(c->solver);
    const sl_status status = sl_solver_run(c->solver, &c->refusal);
    meter_follow(NULL);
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

static bool are_equal_vectors(const sl_vector *a, const sl_vector *b)
{
    for (long i = 0; i < sl_vector_length(a); i++)
        if (!are_equal_numbers(sl_vector_at(a, i), sl_vector_at(b, i)))
            return false;
    return true;
}

/* A set has only one school form, and only one Hermite form. */
static bool are_equal_sets(const sl_set *a, const sl_set *b)
{
    bool are_equal = a->dimension == b->dimension && are_equal_vectors(a->shift, b->shift);
    for (long i = 0; are_equal && i < a->dimension; i++)
        are_equal = are_equal_vectors(a->basis[i], b->basis[i]);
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
    contender all[SL_ALGORITHM_COUNT * SL_METHOD_COUNT];
    complaint c = {.origin = s->statement};
    sl_options options;
    long count = 0;
    sl_status status = settings_options(&options, &s->settings, &c.error);
    for (int i = 0; i < COUNT_OF(all) && status == SL_OK; i++) {
        options.algorithm = (sl_algorithm)(i / SL_METHOD_COUNT);
        options.method = (sl_method)(i % SL_METHOD_COUNT);
        if (!applies(&options))
            continue;
        /* What the default refuses is wrong with the problem, and not with a method. */
        const sl_status own = run(&all[count++], pair, s->settings.scope, &options);
        if (own == SL_INTERRUPTED || (own != SL_OK && i == 0)) {
            status = own;
            c.error = all[count - 1].refusal;
        }
    }
    if (status == SL_OK) {
        *is_equivalent = sl_solver_answer(all[0].solver)->set;
        for (contender *other = all + 1; other < all + count; other++)
            if (other->refusal.status == SL_OK)
                other->difference = difference_between(sl_solver_answer(all[0].solver),
                                                       sl_solver_answer(other->solver));
        show_comparison(&s->out, all, count, names);
    }
    while (count > 0)
        sl_solver_free(all[--count].solver);
    return status == SL_OK ? SL_OK : report(s, &c);
}
