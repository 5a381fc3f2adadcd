/* What a caller leaves out or gets wrong is refused, and never crashes. */
#include "support/problems.h"

static sl_poly *f;
static sl_scope *scope;
static sl_options options;
static sl_error error;

static void set_up(void)
{
    scope = scope_with(NULL);
    f = read_in(scope, "x^2 + y");
    options = (sl_options){.field = field_named("Q"), .error_bits = 64};
}

static void tear_down(void)
{
    sl_field_free(options.field);
    sl_poly_free(f);
    sl_scope_free(scope);
}

TestSuite(arguments, .init = set_up, .fini = tear_down);

static void assert_refused(sl_status status, const char *reason)
{
    cr_assert_eq(status, SL_BAD_INPUT, "%s", reason);
    assert_has(error.message, reason);
    error = (sl_error){0};
}

static void assert_all_refuse(sl_poly *g, const sl_options *given, const char *reason)
{
    sl_solver *solver = NULL;
    sl_lab *lab = NULL;
    sl_dispersion *found = NULL;
    sl_poly *pair[2] = {NULL};
    assert_refused(sl_solver_new(&solver, f, g, scope, given, &error), reason);
    assert_refused(sl_lab_new(&lab, (sl_poly *[]){f, g}, 2, scope, given, &error), reason);
    assert_refused(sl_dispersion_new(&found, f, g, scope, given, &error), reason);
    if (g)
        assert_refused(sl_generate(pair, &(sl_order){2, 2, .failed_at = -1}, scope, given, &error),
                       reason);
    cr_assert(!solver && !lab && !found && !pair[0]);
}

Test(arguments, a_problem_needs_its_options_field_and_polynomials)
{
    assert_all_refuse(f, NULL, "the options must be given");
    assert_all_refuse(f, &(sl_options){.error_bits = 64}, "the field of the options must be given");
    assert_all_refuse(f, &(sl_options){0}, "the field of the options must be given");
    assert_all_refuse(NULL, &options, "the polynomial must be given");
    assert_all_refuse(f, &(sl_options){options.field}, "error bound");
    assert_all_refuse(f, &(sl_options){options.field, 64, .method = 99}, "no such");
    assert_all_refuse(f, &(sl_options){options.field, 64, .algorithm = 99}, "no such");
}

Test(arguments, the_scope_and_the_error_may_be_left_out)
{
    sl_solver *solver = NULL;
    sl_dispersion *found = NULL;
    sl_poly *pair[2] = {NULL};
    options.fixed = "y";
    cr_assert_eq(sl_solver_new(&solver, f, f, NULL, NULL, NULL), SL_BAD_INPUT);
    cr_assert_eq(sl_solver_new(&solver, f, f, NULL, &options, NULL), SL_OK);
    cr_assert_eq(sl_solver_run(solver, NULL), SL_OK);
    cr_assert_str_eq(set_string(sl_solver_answer(solver)->set), "0,0");
    cr_assert_eq(sl_dispersion_new(&found, f, f, NULL, &options, NULL), SL_OK);
    cr_assert_eq(found->count, 1);
    cr_assert_eq(sl_generate(pair, &(sl_order){2, 2, .failed_at = -1}, NULL, &options, NULL),
                 SL_OK);
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);
    sl_dispersion_free(found);
    sl_solver_free(solver);
}

Test(arguments, fields_and_vectors_need_their_sources)
{
    sl_field *field = NULL;
    sl_vector *vector = NULL;
    assert_refused(sl_field_new(&field, NULL, &error), "name");
    assert_refused(sl_field_with_modulus(&field, NULL, text_of("w^2 + 1"), &error), "finite field");
    assert_refused(sl_vector_read(&vector, text_of("1"), 1, NULL, &error), "field");
    assert_refused(sl_vector_read(&vector, text_of("1"), -1, options.field, &error), "expected");
    assert_refused(sl_vector_of_equation(&vector, f, scope, NULL, &error), "field");
    assert_refused(sl_vector_of_equation(&vector, NULL, scope, options.field, &error),
                   "polynomial");
    cr_assert(!field && !vector);
}

Test(arguments, a_solver_has_nothing_past_its_last_record_row_or_variable)
{
    sl_solver *solver = start((problem){"x^2", "(x + 1)^2"});
    sl_solver *branch = NULL;
    sl_equation *equation = NULL;
    cr_assert_null(sl_solver_record(solver, 0));
    while (sl_solver_record_count(solver) < 4)
        cr_assert_eq(sl_solver_step(solver, &error), SL_OK);
    assert_refused(sl_solver_choose(solver, NULL, &error), "vector");
    assert_refused(sl_solver_try(solver, NULL, &error), "vector");
    assert_refused(sl_solver_branch(&branch, solver, 4, &error), "no record 4");
    assert_refused(sl_equation_expand(&equation, solver, NULL, &error), "only an iteration");
    cr_assert(!sl_solver_record(solver, -1) && !sl_solver_row(solver, -1) &&
              !sl_solver_variable(solver, 1) && !sl_method_name(99) && !sl_algorithm_name(99));
    sl_solver_free(solver);
}

Test(arguments, a_lab_refuses_what_it_lacks)
{
    sl_lab *lab = NULL;
    sl_terms *terms = NULL;
    sl_number value;
    sl_interpolation parts;
    sl_construction made;
    const sl_recipe third_variable = {.order = 1, .variable = 2};
    assert_refused(sl_lab_new(&lab, NULL, 0, scope, &options, &error), "at least one");
    cr_assert_eq(sl_lab_new(&lab, &f, 1, NULL, &options, &error), SL_OK);
    assert_refused(sl_lab_expand(&terms, lab, (sl_recipe){.which = 1}, &error), "polynomial");
    assert_refused(sl_lab_expand(&terms, lab, (sl_recipe){.from_second = true}, &error),
                   "polynomial");
    assert_refused(sl_lab_expand(&terms, lab, third_variable, &error), "variable");
    assert_refused(sl_lab_construct(&made, lab, third_variable, &error), "variable");
    assert_refused(sl_lab_value(&value, lab, NULL, &error), "vector");
    assert_refused(sl_lab_interpolate(&parts, lab, NULL, &error), "vector");
    cr_assert_null(sl_lab_variable(lab, 2));
    sl_lab_free(lab);
}

Test(arguments, a_vector_of_the_wrong_length_is_a_wrong_answer)
{
    sl_solver *solver = solve((problem){"x + y", "x + y + 1"});
    const sl_record *end = sl_solver_record(solver, sl_solver_record_count(solver) - 1);
    sl_vector *one = vector_of("1", 1);
    cr_assert_eq(sl_judge_shift(solver, end, one).fault, SL_NOT_A_MEMBER);
    cr_assert_eq(sl_judge_shift(solver, end, NULL).fault, SL_NOT_A_MEMBER);
    cr_assert_eq(sl_judge_basis(solver, end, (const sl_vector *[]){one}, 1).fault, SL_NOT_FREE);
    cr_assert_eq(sl_judge_row(sl_solver_row(solver, 0), one).fault, SL_WRONG_COEFFICIENTS);
    sl_vector_free(one);
    sl_solver_free(solver);
}
