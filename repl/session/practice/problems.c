#include "session/practice/problems.h"

#include "doc/notation.h"

#include <string.h>

enum { HIGHEST_DEGREE = 6, MOST_TERMS = 30 };

typedef struct {
    problem_kind kind;
    long first_level, last_level;
    sl_order order;
} problem_shape;

/* Each level has every kind in every one of its sizes, so that the size does not tell the verdict.
 * An order lists its variables, its degree, its dimensions, and the iteration that fails. */
static const problem_shape shapes[] = {
    {ONE_SHIFT, 1, 2, {2, 2, 2, {1, 0}, -1}},    {ONE_SHIFT, 1, 2, {2, 2, 1, {0}, -1}},
    {MANY_SHIFTS, 1, 2, {2, 2, 2, {1, 1}, -1}},  {NO_SHIFT, 1, 2, {2, 2, 1, {1}, 2}},
    {NO_SHIFT, 1, 2, {2, 2, 1, {0}, 2}},         {NO_SHIFT, 1, 2, {2, 2, 0, {0}, 1}},
    {TOP_PARTS_DIFFER, 1, 2, {2, 2, 0, {0}, 0}},

    {ONE_SHIFT, 2, 3, {2, 3, 2, {1, 0}, -1}},    {MANY_SHIFTS, 2, 3, {2, 3, 3, {1, 1, 1}, -1}},
    {NO_SHIFT, 2, 3, {2, 3, 1, {1}, 2}},         {TOP_PARTS_DIFFER, 2, 3, {2, 3, 0, {0}, 0}},
    {ONE_SHIFT, 2, 3, {2, 3, 1, {0}, -1}},       {NO_SHIFT, 2, 3, {2, 3, 1, {0}, 2}},
    {ONE_SHIFT, 3, 3, {2, 3, 3, {1, 1, 0}, -1}}, {NO_SHIFT, 3, 3, {2, 3, 2, {1, 0}, 3}},

    {ONE_SHIFT, 3, 3, {3, 2, 2, {1, 0}, -1}},    {MANY_SHIFTS, 3, 3, {3, 2, 2, {2, 1}, -1}},
    {NO_SHIFT, 3, 3, {3, 2, 1, {1}, 2}},         {TOP_PARTS_DIFFER, 3, 3, {3, 2, 0, {0}, 0}},
};

static const sl_order *choose_order(problem_kind kind, long level, uint64_t chance)
{
    const sl_order *suitable[COUNT_OF(shapes)];
    uint64_t count = 0;
    for (const problem_shape *shape = shapes; shape < shapes + COUNT_OF(shapes); shape++)
        if (shape->kind == kind && shape->first_level <= level && level <= shape->last_level)
            suitable[count++] = &shape->order;
    return count > 0 ? suitable[chance % count] : NULL;
}

/* Large coefficients, many terms and minus signs all make a pair longer to write. */
static size_t written_length(sl_poly *const pair[2])
{
    size_t length = 0;
    for (int i = 0; i < 2; i++) {
        char *text = sl_poly_text(pair[i], SL_ASCII, LARGEST_ROOM);
        length += strlen(text);
        for (const char *sign = text; (sign = strchr(sign, '-')); sign++)
            length += 2;
        free(text);
    }
    return length;
}

/* It keeps the shortest of a few draws. */
sl_status make_problem(sl_poly *pair[2], problem_kind kind, long level, uint64_t seed,
                       sl_error *error)
{
    enum { DRAWS = 3 };
    const sl_order *order = choose_order(kind, level, seed);
    settings usual;
    sl_options options;
    settings_init(&usual, false);
    usual.has_seed = true;
    sl_status status = settings_options(&options, &usual, error);
    sl_poly *best[2] = {NULL, NULL};
    for (uint64_t draw = 0; draw < DRAWS && status == SL_OK; draw++) {
        sl_poly *drawn[2] = {NULL, NULL};
        options.seed = seed + draw;
        status = sl_generate(drawn, order, NULL, &options, error);
        const bool is_kept =
            status != SL_OK || !best[0] || written_length(drawn) < written_length(best);
        for (int i = 0; i < 2; i++) {
            sl_poly_free(is_kept ? best[i] : drawn[i]);
            best[i] = is_kept ? drawn[i] : best[i]; /* after a failure, that is nothing */
        }
    }
    settings_clear(&usual);
    memcpy(pair, best, sizeof best);
    return status;
}

static sl_status too_large(sl_error *error)
{
    return fail(error, SL_PAST_LIMIT,
                "this pair is too large to work by hand: practice takes up to %d variables, degree "
                "%d and %d terms each, with short numbers; trace and quiz take any size",
                MOST_VARIABLES, HIGHEST_DEGREE, MOST_TERMS);
}

static sl_status multiply_out(sl_poly **poly, sl_poly *given, const sl_field *field,
                              sl_error *error)
{
    sl_terms *terms = NULL;
    if (sl_poly_box_name(given))
        return fail(error, SL_BAD_INPUT,
                    "a black box has no terms to work with by hand; trace and quiz take one");
    sl_status status = sl_poly_expand(&terms, given, field, error);
    if (status != SL_OK)
        return status == SL_PAST_LIMIT ? too_large(error) : status;

    const long degree = sl_terms_degree(terms);
    const long p = sl_field_small_characteristic(field);
    if (degree > HIGHEST_DEGREE || sl_terms_count(terms) > MOST_TERMS)
        status = too_large(error);
    else if (p > 0 && p <= degree)
        status = fail(error, SL_BAD_INPUT,
                      "practice uses the gradient, which needs a characteristic above the degree, "
                      "and %ld is not above %ld; trace and quiz work by differences there",
                      p, degree);
    else
        *poly = sl_terms_poly(terms);
    sl_terms_free(terms);
    return status;
}

sl_status adopt_problem(sl_poly *pair[2], sl_poly *const given[2], const settings *all,
                        sl_error *error)
{
    const sl_algorithm_info *algorithm = sl_algorithm_describe(all->algorithm);
    if (!algorithm->can_be_steered)
        return fail(error, SL_BAD_INPUT,
                    "practice is about the main algorithm, and the algorithm is set to %s",
                    algorithm->name);
    if (all->fixed || all->integer || all->scalar)
        return fail(error, SL_BAD_INPUT,
                    "practice finds every shift, so it takes none of the options fixed, integer "
                    "and scalar");
    sl_status status = multiply_out(&pair[0], given[0], all->field, error);
    if (status == SL_OK && (status = multiply_out(&pair[1], given[1], all->field, error)) != SL_OK)
        sl_poly_free(pair[0]);
    return status;
}

sl_status check_run(const sl_solver *solver, sl_error *error)
{
    const long n = sl_solver_variable_count(solver);
    if (n > MOST_VARIABLES || sl_solver_field(solver) != sl_solver_options(solver)->field)
        return too_large(error);
    if (sl_solver_record(solver, sl_solver_record_count(solver) - 1)->degree < 1)
        return fail(error, SL_BAD_INPUT, "two constants have no iteration to practise on");
    for (long j = 0; j < n; j++) {
        const sl_text name = text_of(sl_solver_variable(solver, j));
        if (is_among_words(name, "a f g") || text_is(leading_letters(name), "b"))
            return fail(error, SL_BAD_INPUT,
                        "practice writes f, g, a and b for the pair and the shifts, so give the "
                        "variable %.40s another name",
                        name.bytes);
    }
    return SL_OK;
}
