/* Long sums, long loops and deep nesting: the work that reading does, and the stack that it needs.
 */
#include "support/problems.h"

#include <pthread.h>
#include <stdlib.h>

/* Work is counted in calls of the watch, which the reader polls for each name and gate. */
static bool is_over_budget(void *budget)
{
    return --*(long *)budget < 0;
}

static sl_error read_within(const char *text, long budget)
{
    sl_scope *scope = scope_with(NULL);
    sl_poly *poly = NULL;
    sl_error error = {0};
    sl_read(&poly, (sl_text[]){text_of(text)}, 1, scope, (sl_watch){is_over_budget, &budget},
            &error);
    sl_poly_free(poly);
    sl_scope_free(scope);
    return error;
}

Test(large_texts, a_loop_that_will_pass_a_limit_is_refused_early)
{
    const struct {
        const char *text, *limit;
        long budget;
    } cases[] = {
        {"sum(i = 1..10001, sum(j = 1..10001, x*y))", "terms", 1000},
        {"sum(i = 1..11, sum(j = 1..10^7, i*j*x))", "terms", 1000},
        {"matrix(i = 1..10^4, j = 1..10^4, x)", "terms", 1000},
        {"sum(i = 1..15000, sum(j = 1..i, x))", "terms", 100000},
        {"sum(i = 1..30, sum(j = i..10^7, (-1)^j x))", "terms", 1000},
        {"sum(i = 1..1000, sum(j = 1..10^4 i, j x))", "terms", 1000},
        {"sum(i = 1..10^5, sum(j = i..i + 50, sum(k = 1..1000, k x)))", "terms", 1000},
        {"sum(i = 1..10^8, i x)", "constants", 1000000},
        {"sum(i = 1..1000, (10^9999990 + i)*x^i)", "constants", 1000},
        {"sum(i = 1..10^7, (x + i)^2)", "gates", 1000000},
        {"sum(i = 1..10^7, x^i)", "degree", 1000000},
        {"prod(i = 1..2000, prod(j = 1..2000, x + i + j))", "degree", 1000000},
        {"prod(i = 1..2*10^6, x + i)", "degree", 100000},
        {"prod(i = 1..10^8, 2)", "digits", 1000},
    };
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const sl_error error = read_within(cases[i].text, cases[i].budget);
        cr_expect(error.status == SL_PAST_LIMIT && strstr(error.message, cases[i].limit), "%s: %s",
                  cases[i].text, error.message);
    }
}

/* In each, the first passes are no guide to the rest. */
Test(large_texts, a_loop_within_the_limits_is_read)
{
    const char *texts[] = {
        "sum(i = 1..14000, sum(j = i..14000, x))",
        "sum(i = 1..14000, sum(j = 1..i, x))",
        "sum(i = 1..10^5, sum(j = i..3000, x))",
        "sum(i = 1..10^4, sum(j = i..200, sum(k = 1..1000, x)))",
        "sum(i = 1..10^6, sum(j = i..4000, x))",
        "sum(i = 1..25, sum(j = 1..2^i, x))",
        "sum(i = 1..800, sum(j = i..800, sum(k = j..800, x)))",
        "sum(i = 1..3000, sum(j = i..12, sum(k = 1..2000, (x + j*y + i*z + k)^2)))",
        "sum(i = 1..18000, sum(j = 1..5000(1 + (-1)^i), x))",
        "sum(i = 1..18000, sum(j = 1..5000(1 + (-1)^(i*(i + 1)/2)), x))",
        "prod(i = 1..1000, x^(1000(1 + (-1)^i)))",
        "prod(i = 0..1500, i*x^1000)",
        "det(prod(i = 1..2000, [[1, i*x^1000], [0, 1]]))",
        "sum(i = 1..250, (10^9999990 + (-1)^i)*x)",
    };
    for (long i = 0; i < COUNT_OF(texts); i++) {
        const sl_error error = read_within(texts[i], 100000000);
        cr_expect_eq(error.status, SL_OK, "%s: %s", texts[i], error.message);
    }
}

Test(large_texts, a_body_without_its_index_is_read_once)
{
    cr_assert_eq(read_within("sum(i = 1..10^8, x)", 100).status, SL_OK);
    sl_scope *scope = scope_with(NULL);
    const char *cases[][2] = {
        {"sum(i = 1..9999, sum(j = 1..10^4, x*y))", "99990000*x*y"},
        {"sum(i = 1..3, sum(j = 1..i, x)) + sum(i = 1..3, sum(j = 1..2, i))", "6*x + 12"},
        {"prod(i = 1..3, x + 1) + prod(i = 1..5, -2)", "x^3 + 3*x^2 + 3*x - 31"},
        {"det(sum(i = 1..3, [[x, 1], [1, x]]))", "9*x^2 - 9"},
        {"[[1, 1]] matrix(i = 1..2, j = 1..2, x) [[1], [1]]", "4*x"},
    };
    for (long i = 0; i < COUNT_OF(cases); i++)
        cr_expect_str_eq(expansion_in(scope, cases[i][0]), cases[i][1]);
    sl_scope_free(scope);
}

/* After 40 terms the quick reader takes over. Every tail must mean what it does on its own. */
Test(large_texts, a_long_sum_reads_as_a_short_one_does)
{
    const char *tails[] = {"x^2*y",
                           "3/4*x**2*y^10",
                           "x^2^3",
                           "x^2y",
                           "2*x*y z",
                           "0*x",
                           "x^0",
                           "007*x",
                           "x*3",
                           "x/2",
                           "1/2/3*x",
                           "2e3*x",
                           "1.5*x",
                           "x_1*x1",
                           "x*(y + 1)",
                           "x*y\n",
                           "12\\\n3*x",
                           "x^2 # note\n",
                           "w*w",
                           "x*y*z*w^3*x1",
                           format("%s*y", repeated("1234567890", 8)),
                           format("%s/3*y", repeated("7", 700)),
                           "x[1]",
                           "-y",
                           "f*x",
                           "5"};
    const char *start =
        format("x + y + z + x1%s - x - y - z - x1", repeated(" + 2*x*y - 2*y*x", 20));
    sl_scope *scope = scope_with(NULL);
    define_in(scope, "f", "x1 + 1");
    for (size_t i = 0; i < COUNT_OF(tails); i++) {
        const char *thrice = format("x1^2 + %s - %s + %s + 1", tails[i], tails[i], tails[i]);
        const char *wanted = expansion_in(scope, thrice);
        define_in(scope, "p", format("%s + %s", start, thrice));
        const char *written =
            keep(sl_poly_text(sl_scope_definition(scope, 1), SL_UNICODE, 1 << 20));
        cr_expect_str_eq(expansion_in(scope, format("%s + %s", start, thrice)), wanted, "%s",
                         tails[i]);
        cr_expect_str_eq(expansion_in(scope, "p"), wanted, "%s", tails[i]);
        cr_expect_str_eq(expansion_in(scope, written), wanted, "%s", written);
    }
    define_in(scope, "p", format("%s + 5*x^2*y + 7*z^2*x + 1", start));
    cr_assert_str_eq(expansion_in(scope, "p(2y, 0, x + 1, 0)"), "20*x*y^2 + 20*y^2 + 1");
    sl_scope_free(scope);
}

Test(large_texts, a_long_sum_at_a_point_is_a_constant)
{
    sl_scope *scope = scope_with(NULL);
    define_in(scope, "f", format("x^2*y%s - 14", repeated(" + x^2*y", 49)));
    cr_expect_str_eq(expansion_in(scope, "sqrt(f(1, 1)) x^f(1, 3/10)"), "6*x");
    cr_expect_str_eq(expansion_in(scope, "sum(i = 1..f(1, 1), x)/f(0, 5)"), "-18/7*x");
    sl_scope_free(scope);
}

/* The survey and the forecasts ignore their own failures, but not the watch. */
Test(large_texts, a_watch_that_says_stop_once_stops_the_reader)
{
    const sl_text texts[] = {text_of("2ab + sum(i = 1..3, sum(j = i..3, j x))"), text_of("a + b")};
    sl_scope *scope = scope_with(NULL);
    sl_poly *polys[2] = {NULL, NULL};
    long moment = 0;
    long countdown = 0;
    do
        countdown = ++moment;
    while (sl_read(polys, texts, 2, scope, (sl_watch){stop_at_zero, &countdown}, NULL) ==
           SL_INTERRUPTED);
    cr_assert(countdown > 0 && polys[0], "the stop at poll %ld was lost", moment);
    sl_poly_free(polys[0]);
    sl_poly_free(polys[1]);
    sl_scope_free(scope);
}

/* `depth` is the deepest that the limit allows. */
static const struct {
    const char *opening, *closing;
    long depth;
} nests[] = {
    {"(", ")", 10000},
    {"(", ")*x + 1", 10000},
    {"1 + x*(", ")", 10000},
    {"{", "\\over 2}", 10000},
    {"\\frac{", "}{2}", 10000},
    {"x^1^0^-0*(", ")", 9998},
    {"[[", "]]", 5000},
    {"det([[x, 1], [1, ", "]])", 1428},
    {"det([x, 1; 1, ", "])", 1428},
    {"det(Matrix(2, 2, [x, 1, 1, ", "]))", 1000},
    {"sum(i = 1..1, i*", ")", 2000},
    {"matrix(i = 1..1, j = 1..1, ", ")", 2000},
    {"f(", ")", 2000},
    {"Poly(", ", x)", 2000},
    {"Plus[1, ", "]", 2000},
    {"y[1 + 0*", "]", 2000},
};

static const char *nest(long which, long depth)
{
    return format("%sx%s", repeated(nests[which].opening, depth),
                  repeated(nests[which].closing, depth));
}

typedef struct {
    const char *text;
    sl_scope *scope;
    sl_field *field;
    sl_error error;
    bool is_solved;
} job;

/* Reads, writes, expands and solves. */
static void *use_library(void *data)
{
    job *j = data;
    sl_poly *poly = NULL;
    sl_solver *solver = NULL;
    sl_terms *terms = NULL;
    const sl_options options = {.field = j->field, .error_bits = 64};
    if (sl_read(&poly, (sl_text[]){text_of(j->text)}, 1, j->scope, (sl_watch){0}, &j->error) ==
        SL_OK) {
        free(sl_poly_text(poly, SL_UNICODE, SIZE_MAX));
        free(sl_poly_source(poly, SIZE_MAX));
        sl_poly_expand(&terms, poly, j->field, &(sl_error){0});
        j->is_solved = sl_solver_new(&solver, poly, poly, j->scope, &options, &j->error) == SL_OK &&
                       sl_solver_run(solver, &j->error) == SL_OK && sl_solver_answer(solver)->set;
    }
    sl_solver_free(solver);
    sl_terms_free(terms);
    sl_poly_free(poly);
    sl_thread_cleanup();
    return NULL;
}

static job run_on_stack(size_t bytes, const char *text)
{
    job j = {text, scope_with(NULL), field_named("2^61 - 1")};
    define_in(j.scope, "f", "x + 1");
    pthread_attr_t attributes;
    pthread_t thread;
    cr_assert_eq(pthread_attr_init(&attributes), 0);
    cr_assert_eq(pthread_attr_setstacksize(&attributes, bytes), 0);
    cr_assert_eq(pthread_create(&thread, &attributes, use_library, &j), 0);
    cr_assert_eq(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);
    sl_field_free(j.field);
    sl_scope_free(j.scope);
    return j;
}

static void expect_deepest_nests_fit(size_t bytes)
{
    for (long i = 0; i < COUNT_OF(nests); i++) {
        const job deepest = run_on_stack(bytes, nest(i, nests[i].depth));
        const job deeper = run_on_stack(bytes, nest(i, nests[i].depth + 1));
        cr_expect(deepest.is_solved, "%s: %s", nests[i].opening, deepest.error.message);
        cr_expect(strstr(deeper.error.message, "nesting"), "%s can be deeper", nests[i].opening);
    }
}

Test(large_texts, the_deepest_texts_fit_the_stated_stack)
{
    expect_deepest_nests_fit(SL_STACK_BYTES);
}

/* AddressSanitizer's frames are several times as large. */
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define HAS_LARGE_FRAMES
#endif
#endif
#if !defined(HAS_LARGE_FRAMES) && !defined(__SANITIZE_ADDRESS__)
Test(large_texts, the_deepest_texts_leave_half_of_it_to_the_caller)
{
    expect_deepest_nests_fit(SL_STACK_BYTES / 2);
}
#endif
