/* Integer shifts and dispersion, as a user meets them. */
#include "support/terminal.h"

#include <stdlib.h>

TestSuite(summation, .init = enter_sandbox, .fini = leave_sandbox);

Test(summation, a_trace_shows_the_scalar_the_fixed_rows_and_the_hermite_form)
{
    const outcome traced = run("solve", "(2x + 3y)^2 + t", "((2x + 3y + 1)^2 + t)/4", "--trace",
                               "--integer", "--scalar", "--fixed", "t");
    const char *parts[] = {"with t fixed",
                           "so c = 4",
                           "t is fixed",
                           "Iteration 2",
                           "Last test",
                           "2·b_x + 3·b_y = 1",
                           "Hermite     (0, 3, -2)",
                           "a = (0, 2, -1)"};
    cr_assert_eq(traced.status, 0);
    assert_in_order(traced.out, parts, COUNT_OF(parts));
}

Test(summation, a_shift_that_is_only_rational_comes_with_its_equation)
{
    const outcome text = run("solve", "(2x + 4y)^2", "(2x + 4y + 1)^2", "--integer");
    cr_assert_eq(text.status, 1);
    assert_has(unwrapped(text.out), "a = (1/2, 0)");
    assert_has(unwrapped(text.out), "every shift satisfies 2·b_x + 4·b_y = 1");
    assert_has(run("solve", "(2x + 4y)^2", "(2x + 4y + 1)^2", "--integer", "--json").out,
               "\"obstruction\": {\"coefficients\": [\"2\", \"4\"], \"rhs\": \"1\", \"divisor\": "
               "\"2\"}, \"failed_at\": null");
}

Test(summation, batch_lines_and_saved_traces_keep_the_options)
{
    write_file("lines", "{\"f\": \"x + y\", \"g\": \"2x + 2y + 6\", \"fixed\": [\"x\"], "
                        "\"scalar\": true, \"integer\": true}\n"
                        "x + y ; x + y + 1/2\n");
    const char *parts[] = {"\"shift\": [\"0\", \"3\"]", "\"scalar\": \"1/2\"",
                           "\"shift\": [\"1/2\", \"0\"]"};
    assert_in_order(run("batch", "lines").out, parts, COUNT_OF(parts));

    output_of("set integer on\nset scalar on\nset fixed x\ntrace x + y; 2x + 2y + 6\nstep 2\nset "
              "integer off\nsave w\n");
    const char *resumed = output_of("load w\nstep\n");
    assert_has(resumed, "Integer shifts");
    assert_has(resumed, "c = 1/2");
    assert_has(resumed, "a = (0, 3)");
}

Test(summation, every_record_of_such_a_trace_can_be_looked_at)
{
    const char *looks = "why\nsystem\ncandidate\nstabilizer\npit\nequation\ninto\n";
    for (const char *const *g =
             (const char *[]){"3(2x + 4y + 2)^2 + 3t", "(2x + 4y + 1)^2 + t", "x^2", NULL};
         *g; g++) {
        const char *shown = output_of(
            format("set integer on\nset scalar on\nset fixed t\ntrace (2x + 4y)^2 + t; %s\n%s", *g,
                   repeated(looks, 14)));
        assert_has(shown, "The trace is over");
        cr_assert_leq(widest_line(shown), 80);
    }
}

Test(summation, dispersion_in_one_variable_is_a_plain_set_whatever_the_distance)
{
    const outcome far = run("dispersion", "x*(x + 10^30)", "x*(x + 10^30)");
    cr_assert_eq(far.status, 0);
    assert_has(unwrapped(far.out), format("{-1%s, 0, 1%s}", repeated("0", 30), repeated("0", 30)));
    assert_has(run("dispersion", "(x + y)(x - y)", "(x + y + 2)^2", "--json").out,
               "\"sets\": [{\"shift\": [\"0\", \"2\"], \"basis\": [[\"1\", \"-1\"]], \"factors\": "
               "[\"x + y + 2\"]}]");
    const outcome constant = run("dispersion", "7", "x");
    cr_assert_eq(constant.status, 1);
    assert_has(constant.out, "{}");
}

Test(summation, a_product_is_not_multiplied_out)
{
    const outcome huge =
        run("dispersion", "-3(x + y + 1)^100000 prod(i = 1..40, x^2 + i y z + i)", "x + y");
    cr_assert_eq(huge.status, 0, "%s", huge.err);
    assert_has(huge.out, "(0, -1, 0) + Z(1, -1, 0) + Z(0, 0, 1)");
}

Test(summation, what_has_no_answer_is_refused_by_name)
{
    static const struct {
        int status;
        const char *message, *arguments[7];
    } cases[] = {
        {2, "first polynomial is zero", {"dispersion", "0", "x"}},
        {2, "second polynomial is zero", {"dispersion", "x", "x((x+1)^2 - x^2 - 2x - 1)"}},
        {2, "needs the field Q", {"dispersion", "x", "x", "--field", "7"}},
        {2, "--integer needs the field Q", {"solve", "x", "x", "--field", "7", "--integer"}},
        {2, "T is fixed, but", {"solve", "x + t", "x", "--fixed", "T"}},
        {2, "T is fixed, but", {"dispersion", "x + t", "x", "--fixed", "T"}},
        {3, "10^8 steps", {"dispersion", "(x + y + z)^900 + 1", "x"}},
        {3, "degree 1000", {"dispersion", "x^1001 + 1", "x"}},
        {3,
         "ties 1001 variables",
         {"solve", "sum(i = 1..1001, x_i)", "sum(i = 1..1001, x_i)", "--integer"}}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const outcome refused = run_with("", cases[i].arguments);
        cr_assert_eq(refused.status, cases[i].status, "case %ld", i);
        assert_has(refused.err, cases[i].message);
    }
}

/* FLINT takes many seconds over this one, and the factor (x + 9)^120 hides its centre. */
Test(summation, factoring_can_be_interrupted)
{
    /* The shell ends while FLINT is still at work, and LeakSanitizer cannot follow the tagged
     * pointers of its live numbers. tests/engine/background.c tests that an abandoned job is
     * cleaned up. */
    setenv("ASAN_OPTIONS", "detect_leaks=0", 1);
    terminal t = open_terminal(80, (const char *[]){NULL});
    wait_for(&t, "shiftlab> ");
    press(&t, "dispersion ((x + 2)^840 - 1) (x + 9)^120 - (x + 2)^840 + 1; x\n");
    wait_for(&t, "Ctrl-C");
    press(&t, "\003");
    wait_for(&t, "Interrupted");
    wait_for(&t, "FLINT cannot be stopped");
    wait_for(&t, "shiftlab> ");
    assert_has(enter(&t, "dispersion x; x + 2", "shiftlab> "), "{2}");
    press(&t, "\004");
    cr_assert_eq(close_terminal(&t), 0);
}
