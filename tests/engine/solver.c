/* The stepper's contract, and problems whose answers are known by hand. */
#include "support/problems.h"

static const problem worked = {"x^2 + 2xy + y^2 + 2x + 6y", "x^2 + 2xy + y^2 + 4x + 8y + 11",
                               .traced = true};

typedef struct {
    problem stated;
    const char *set;
    long degree, failed_at;
} example;

static const example examples[] = {
    {{"0", "0", .variables = "x"}, "0 + 1", -1, -1},
    {{"3", "3"}, "", 0, -1},
    {{"3", "4"}, "none", 0, 0},
    {{"0", "x"}, "none", 1, 0},
    {{"x^2", "2x^2"}, "none", 2, 0},
    {{"x^2", "x^2 + 1/10^400"}, "none", 2, 2},
    {{"x^2 + 5x", "x^2 - 25/4", .variables = "x, y"}, "-5/2,0 + 0,1", 2, -1},
    {{"x + 2y", "x + 2y + 1", .variables = "y, x"}, "1/2,0 + -1/2,1", 1, -1},
    {{"x^2 + x + y", "x^2 + x + y + 1"}, "0,1", 2, -1},
    {{"(x+1)^3 - x^3", "3x^2 + 9x + 7"}, "1", 2, -1},
    {{"(x+1)^40 (x-1)^40 - (x^2-1)^40", "0"}, "0 + 1", -1, -1},
    {{"x^300 + y^7 + z", "(x+1)^300 + (y-2)^7 + z + 5"}, "1,-2,5", 300, -1},
    {{"x^300 + y^7", "(x+1)^300 + (y-2)^7 + x y"}, "none", 300, 298},
    {{"det([[x, y, 1], [x, y, z], [1, 2, 3]])", "det([[x, y, 2], [x, y, z], [1, 2, 3]])"},
     "0,0,-1 + 1/2,1,0",
     2,
     -1},
    {{"x^2", "(x - 1)^2", "3"}, "2", 2, -1},
    {{"(x+y+1)^100000 + (x-y)^50000", "(x+y+4)^100000 + (x-y+1)^50000", "1000000007"},
     "2,1",
     100000,
     -1},
    /* Written with degree p or more, but of a lower degree in the field. */
    {{"(x+1)^7 - x^7 + x^2", "(x+3)^2 + 1", "7"}, "3", 2, -1},
    {{"22x^12 + x", "x + 5", "11"}, "5", 1, -1},
};

Test(solver, known_problems_get_their_known_answers)
{
    for (size_t i = 0; i < 2 * COUNT_OF(examples); i++) {
        example e = examples[i / 2];
        e.stated.traced = i % 2;
        sl_solver *solver = solve(e.stated);
        const sl_answer *answer = sl_solver_answer(solver);
        cr_expect_str_eq(set_string(answer->set), e.set, "%s: %s", e.stated.f,
                         set_string(answer->set));
        cr_expect(answer->degree == e.degree && answer->failed_at == e.failed_at, "%s", e.stated.f);
        sl_solver_free(solver);
    }
}

/* The second is zero at every point of GF(5), but it is not the zero polynomial. */
Test(solver, a_degree_of_p_or_more_is_found)
{
    const char *texts[] = {"x^5", "x^5 y - x y^5 + x"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        sl_solver *solver = solve((problem){texts[i], "x", "5"});
        cr_assert(sl_solver_answer(solver)->degree == 5 + (long)i &&
                  sl_solver_answer(solver)->failed_at == 0);
        sl_solver_free(solver);
    }
}

static const char *record_string(const sl_record *record)
{
    const sl_test *test = &record->test;
    return format("%d %d %ld %ld [%s] %d %d %s;", record->kind, record->stage, record->done,
                  record->rows, set_string(record->set), test->question, test->is_zero,
                  test->witness ? vector_string(test->witness) : "");
}

static const char *run_string(const sl_solver *solver)
{
    const char *all = "";
    for (long i = 0; i < sl_solver_record_count(solver); i++)
        all = format("%s%s", all, record_string(sl_solver_record(solver, i)));
    return all;
}

Test(solver, each_step_appends_one_record_and_changes_none)
{
    sl_solver *solver = start(worked);
    const char *so_far = "";
    sl_error error;
    for (long count = 0; !sl_solver_answer(solver); count++) {
        cr_assert_eq(sl_solver_step(solver, &error), SL_OK);
        cr_assert_eq(sl_solver_record_count(solver), count + 1);
        cr_assert_eq(sl_solver_record(solver, count)->is_last, sl_solver_answer(solver) != NULL);
        so_far = format("%s%s", so_far, record_string(sl_solver_record(solver, count)));
    }
    cr_assert_eq(sl_solver_step(solver, &error), SL_OK);
    cr_assert_str_eq(run_string(solver), so_far);
    assert_has(so_far, "[1,0 + -1,1]");
    cr_assert_str_eq(set_string(sl_solver_answer(solver)->set), "-1,2");
    sl_solver_free(solver);
}

/* The cancelling top makes the run use a random witness, which must come out the same. */
Test(solver, an_interruption_at_any_moment_loses_nothing)
{
    problem p = {"(x+1)^3 - x^3 + det([[x, y], [y, 1]])", "3x^2 - y^2 + 7", .traced = true,
                 .seed = 5};
    sl_solver *calm = solve(p);
    const char *wanted = run_string(calm);
    sl_solver_free(calm);

    long interruptions = 0;
    for (long moment = 1;; moment += 7) {
        long countdown = moment;
        p.watch = (sl_watch){stop_at_zero, &countdown};
        sl_solver *solver = start(p);
        sl_error error;
        const sl_status status = sl_solver_run(solver, &error);
        cr_assert_eq(sl_solver_run(solver, &error), SL_OK);
        cr_assert_str_eq(run_string(solver), wanted);
        sl_solver_free(solver);
        if (status != SL_INTERRUPTED)
            break;
        interruptions++;
    }
    cr_assert_gt(interruptions, 50);
}

Test(solver, the_tests_that_could_err_share_the_allowed_error)
{
    sl_solver *solver = solve((problem){"x^30 + y^9 + z^3 + w", "x^30 + y^9 + z^3 + w + x y",
                                        .error_bits = 20, .prime_bits = -1});
    long fallible = 0;
    long bits = 0;
    for (long i = 0; i < sl_solver_record_count(solver); i++) {
        const sl_record *record = sl_solver_record(solver, i);
        fallible += record->kind == SL_TEST && !record->test.is_zero;
        bits = record->test.error_bits ? record->test.error_bits : bits;
    }
    cr_assert_eq(sl_solver_answer(solver)->error_bits, 20);
    cr_assert(bits > 20 && fallible <= 1L << (bits - 20), "%ld tests at %ld bits", fallible, bits);
    sl_solver_free(solver);
}

Test(solver, an_answer_proved_by_small_points_has_no_error)
{
    sl_solver *solver = solve((problem){"x^2", "x^3"});
    cr_assert_eq(sl_solver_answer(solver)->error_bits, 0);
    sl_solver_free(solver);
}

Test(solver, idle_iterations_are_passed_over)
{
    sl_solver *solver = solve((problem){"x^1000 + y", "(x + 1)^1000 + y + 2", .traced = true});
    cr_assert_lt(sl_solver_record_count(solver), 30);
    sl_solver_free(solver);
}

Test(solver, numbers_too_large_for_memory_are_refused_before_they_are_made)
{
    sl_solver *solver = start((problem){"(x + 10^1000000)^100000", "x^100000", .prime_bits = -1});
    sl_error error;
    cr_assert_eq(sl_solver_run(solver, &error), SL_PAST_LIMIT);
    assert_has(error.message, "MiB");
    sl_solver_free(solver);
}

/* These need the gradient of a low part, which lies at the far end of every gate's series. */
Test(solver, a_long_product_that_fails_late_fits_in_memory)
{
    const problem cases[] = {
        {"prod(i = 1..10000, x + i)", "prod(i = 1..10000, x + i + 7) + 1", "2^61 - 1"},
        {"prod(i = 1..5000, (x + i y)^2 + 1)", "prod(i = 1..5000, (x + i y)^2 + 1) + x",
         "1000003"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        sl_solver *solver = solve(cases[i]);
        cr_expect_eq(sl_solver_answer(solver)->failed_at, 10000 - i);
        sl_solver_free(solver);
    }
}

Test(solver, the_equation_shown_is_the_one_whose_values_are_the_rows)
{
    sl_solver *solver = solve(worked);
    const sl_record *second = sl_solver_record(solver, sl_solver_record_count(solver) - 3);
    sl_equation *equation = NULL;
    sl_error error;
    cr_assert_eq(sl_equation_expand(&equation, solver, second, &error), SL_OK);
    const sl_row *row = sl_solver_row(solver, 1); /* its parts are constants, so no point matters */
    cr_assert_str_eq(format("%s,%s", keep(sl_terms_text(equation->slopes[0], SL_ASCII)),
                            keep(sl_terms_text(equation->slopes[1], SL_ASCII))),
                     vector_string(row->coefficients));
    cr_assert_str_eq(keep(sl_terms_text(equation->right_side, SL_ASCII)),
                     keep(sl_number_text(row->rhs)));
    cr_assert_str_eq(keep(sl_terms_text(equation->gap, SL_ASCII)), "8");
    sl_equation_free(equation);
    sl_solver_free(solver);
}
