/* What the library says about its methods and algorithms, against what they do. */
#include "support/problems.h"

Test(descriptors, the_numbers_that_programs_know_keep_their_names)
{
    static const char *const methods[SL_METHOD_COUNT] = {
        "random", "expand", "grid", "points", "sparse", "roabp", "white-box", "depth-three"};
    static const char *const algorithms[SL_ALGORITHM_COUNT] = {"main", "essential", "grigoriev"};
    for (sl_method m = 0; m < SL_METHOD_COUNT; m++)
        cr_expect_str_eq(sl_method_name(m), methods[m]);
    for (sl_algorithm a = 0; a < SL_ALGORITHM_COUNT; a++)
        cr_expect_str_eq(sl_algorithm_name(a), algorithms[a]);
}

Test(descriptors, each_is_found_by_its_name_and_has_the_phrases_that_it_needs)
{
    sl_method method = 0;
    sl_algorithm algorithm = 0;
    for (sl_method m = 0; m < sl_method_count(); m++) {
        const sl_method_info *info = sl_method_describe(m);
        cr_assert(sl_method_find(&method, text_of(info->name)) && method == m);
        cr_expect(info->summary && info->lemma && info->instrument, "%s", info->name);
        cr_expect(info->is_randomized || (info->manner && info->guarantee), "%s", info->name);
        cr_expect_eq(info->assumption != NULL, info->trusts_argument, "%s", info->name);
    }
    for (sl_algorithm a = 0; a < sl_algorithm_count(); a++) {
        const sl_algorithm_info *info = sl_algorithm_describe(a);
        cr_assert(sl_algorithm_find(&algorithm, text_of(info->name)) && algorithm == a);
        cr_expect(info->summary && info->title && info->idea && info->idle, "%s", info->name);
    }
    cr_assert_not(sl_method_find(&method, text_of("gri")));
    cr_assert_not(sl_algorithm_find(&algorithm, text_of("mains")));
    cr_assert_null(sl_method_describe((sl_method)sl_method_count()));
    cr_assert_null(sl_algorithm_describe((sl_algorithm)-1));
}

Test(descriptors, an_algorithm_that_asks_no_tests_suits_one_method)
{
    for (sl_algorithm a = 0; a < sl_algorithm_count(); a++) {
        long suited = 0;
        for (sl_method m = 0; m < sl_method_count(); m++)
            suited += sl_algorithm_suits(a, m);
        cr_expect_eq(suited, sl_algorithm_describe(a)->asks_tests ? sl_method_count() : 1);
    }
}

Test(descriptors, a_method_does_what_its_capabilities_say)
{
    for (sl_method m = 0; m < sl_method_count(); m++) {
        const sl_method_info *info = sl_method_describe(m);
        if (info->argument == SL_TAKES_POINTS)
            continue;
        sl_solver *solver = solve((problem){"x^2*y", "(x + 1)^2*(y - 2)", .method = m});
        const sl_test *last = &sl_solver_record(solver, sl_solver_record_count(solver) - 2)->test;
        const sl_method_info *used = sl_method_describe(last->evidence.method);
        cr_expect_eq(sl_solver_answer(solver)->error_bits > 0, info->is_randomized, "%s",
                     info->name);
        cr_expect_eq(last->evidence.set_size > 0, used->uses_hitting_set, "%s", info->name);
        sl_solver_free(solver);

        sl_error error;
        solver = start((problem){"x^3", "(x + 1)^3", "3", .method = m});
        cr_expect_eq(sl_solver_run(solver, &error) != SL_OK, info->needs_large_characteristic, "%s",
                     info->name);
        sl_solver_free(solver);
    }
}

Test(descriptors, each_kind_of_field_reads_its_example_and_is_offered_for_a_wrong_name)
{
    sl_field *field = NULL;
    sl_error unknown;
    sl_error composite;
    cr_assert_eq(sl_field_new(&field, "R(x)", &unknown), SL_BAD_INPUT);
    cr_assert_eq(sl_field_new(&field, "6^2", &composite), SL_BAD_INPUT);
    for (long kind = 0; kind < sl_field_kind_count(); kind++) {
        const sl_field_kind_info *info = sl_field_kind_describe(kind);
        assert_has(unknown.message, info->description);
        if (!strchr(info->pattern, '('))
            assert_has(composite.message, info->description);
        field = field_named(info->example);
        cr_expect_str_eq(sl_field_name(field), info->example);
        sl_field_free(field);
    }
    cr_assert(!sl_field_kind_describe(-1) && !sl_field_kind_describe(sl_field_kind_count()));
}
