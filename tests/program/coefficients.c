/* Parameters and number fields, as a user meets them. */
#include "support/program.h"

TestSuite(larger_fields, .init = enter_sandbox, .fini = leave_sandbox);

#define QUADRATIC "params a, b, c\nf = ax^2 + bx + c\ng = a*x^2 + c - b^2/(4a)\n"
#define CUBIC "params a, b, c, d\nf = ax^3 + bx^2 + cx + d\ng = f(x - b/(3a))\n"

Test(larger_fields, the_general_quadratic_and_cubic_fit_a_screen)
{
    const char *problems[][2] = {{QUADRATIC, "s₁ = (-b/(2a))"}, {CUBIC, "s₁ = (-b/(3a))"}};
    for (long i = 0; i < COUNT_OF(problems); i++) {
        const char *before = format("%strace f g\n", problems[i][0]);
        assert_has(after(before, "step\n"), problems[i][1]);
        const char *shown = "";
        for (long step = 0; step < 3 + i; step++, before = format("%sstep\n", before)) {
            shown = after(before, "step\n");
            cr_assert(line_count(shown) < 24 && widest_line(shown) <= 80, "%s", shown);
            assert_lacks(shown, "…");
        }
        assert_has(shown, "provided a ≠ 0");
    }
}

Test(larger_fields, the_echo_names_the_field)
{
    assert_has(output_of(QUADRATIC), "g = a·x² + (4ac - b²)/(4a)");
    assert_has(output_of(QUADRATIC), "degree 2 in x over Q(a, b, c)");
    assert_has(output_of("x*\\sqrt{3} + 8^(1/2)\n"), "√3·x + 2√2 ");
    assert_has(output_of("x*\\sqrt{3} + 8^(1/2)\n"), "in x over Q(√2, √3)");
    assert_has(output_of("set ascii on\nx/√2\n"), "sqrt(2)/2*x ");
    assert_has(output_of("field Q(I)\n(x + I)(x - I)\n"), "x² + 1 ");
    assert_has(output_of("set modulus w^3 - 2\nx/w\nset modulus auto\nfield\n"), "(w²/2)x");
    assert_has(output_of("params a\nparams none\na*x\n"), "degree 2 in a, x over Q\n");
}

Test(larger_fields, a_failure_names_what_would_have_to_vanish)
{
    const outcome shown = run("solve", "x^2 + b*x", "x^2 + c", "--params", "b,c");
    cr_assert_eq(shown.status, 1);
    assert_has(unwrapped(shown.out),
               "b²/4 + c would have to vanish; there may be other special cases");
    assert_has(run("solve", "x^2 + b*x", "x^2 + c", "--params", "b,c", "--json").out,
               "\"provided\": [], \"must_vanish\": \"b^2/4 + c\"");
}

Test(larger_fields, a_batch_line_takes_them)
{
    write_file(
        "lines",
        "{\"f\": \"a*x\", \"g\": \"a*x + 1\", \"params\": [\"a\"]}\n"
        "x ; x + sqrt(5)\n"
        "{\"modulus\": \"w^3 - 2\", \"field\": \"Q(w)\", \"f\": \"x\", \"g\": \"x + w^4\"}\n");
    const char *parts[] = {"\"params\": [\"a\"]", "\"shift\": [\"1/a\"]", "\"provided\": [\"a\"]",
                           "\"field\": \"Q(sqrt(5))\"", "\"shift\": [\"2*w\"]"};
    assert_in_order(run("batch", "lines").out, parts, COUNT_OF(parts));
}

Test(larger_fields, bad_input_and_limits_are_named)
{
    const struct {
        int status;
        const char *message, *g, *option, *value;
    } cases[] = {{2, "root of a variable", "√x"},
                 {2, "rational number", "sqrt(1 + sqrt(2))"},
                 {2, "--modulus", "2^(1/3)"},
                 {2, "division by zero", "1/(sqrt(2)*sqrt(3) - sqrt(6))"},
                 {2, "division by zero", "1/((a + 1)^2 - a^2 - 2a - 1)", "--params", "a"},
                 {2, "division by zero", "1/(w^3 + w + 1)", "--field", "2^3"},
                 {2, "only by a constant", "a/(x + a)", "--params", "a"},
                 {2, "ambiguous", "1/ab", "--params", "a,b"},
                 {2, "together with square roots", "a*sqrt(2)", "--params", "a"},
                 {2, "root of a parameter", "sqrt(a)", "--params", "a"},
                 {2, "no single element of GF(7)", "sqrt(2)", "--field", "7"},
                 {2, "in terms of w", "sqrt(2)", "--modulus", "w^2 - 2"},
                 {2, "irreducible", "x", "--modulus", "(w^2 + 1)^2"},
                 {3, "degree 64", "x", "--modulus", "w^65 - 2"},
                 {3, "the limit is 6", "sum(i = 1..17, sqrt(i))"},
                 {3, "2^62", "sqrt(2^127 - 1)"},
                 {3, "20,000 terms", "(a + b + c + d)^1000", "--params", "a,b,c,d"},
                 {3, "10^7 digits", "(10^1000 + sqrt(2))^100000"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const outcome refused = run("solve", "x", cases[i].g, cases[i].option, cases[i].value);
        cr_assert_eq(refused.status, cases[i].status, "%s", cases[i].g);
        assert_has(unwrapped(refused.err), cases[i].message);
    }
    assert_has(run("dispersion", "x + √2*y", "x").err, "one variable only");
    assert_has(run_piped("params a\nf = x/a\nparams none\nsolve f f\n").err, "divides by a");
    assert_has(run_piped("f = x\nparams f\n").err, "f is defined");
    assert_has(run_piped("params a\nfield 7\n").err, "need the field Q");
}

Test(larger_fields, a_learner_steers_and_saves_a_trace)
{
    const char *steered = "params a, b\nf = (a*x + y)^2 + x/b\ng = f(x + 1, y - a/b)\ntrace f g\n"
                          "try (1/a, b)\nstep\nchoose (0, a - a/b)\n";
    const char *going_on = after(steered, "step\n");
    assert_has(going_on, "s₂ = (1, -a/b)");
    after(steered, "save work\n");
    assert_has(read_file("work"), "format 3");
    cr_assert_str_eq(after("load work\n", "step\n"), going_on);
    assert_has(run_piped(format("%sback\nchoose (a, b)\n", steered)).err, "not in the set");

    const char *sample =
        output_of(format("load %s\nlist\nstep\n", project_file("tests/samples/work-3")));
    assert_in_order(sample, (const char *[]){"h = (1/a)x", "s₂ = (-b/(2a))"}, 2);
    output_of("f = x + sqrt(2)\nsave roots\n");
    assert_has(read_file("roots"), "format 3");
    assert_has(output_of("load roots\nlist\n"), "f = x + √2 ");
}

Test(larger_fields, the_lemmas_take_them)
{
    const char *cases[][2] = {{"parts f", "H¹ f        b·x"},
                              {"derivative f along (1/a)", "2x + b/a"},
                              {"taylor f by (-b/(2a))", "(4ac - b²)/(4a)"},
                              {"iszero f(x - b/(2a)) - g", "Zero"},
                              {"span f in x^2, x/c, 1", "a·x^2 + bc·x/c + c·1"},
                              {"essential (a*x + b*y)^2", "x′ = x + (b/a)·y"},
                              {"circuit g part 0", "1/a"},
                              {"stabilizer a*x + b*y", "(-b/a, 1)"},
                              {"params none\nderivative x^2/√2 along (√2)", "2x"}};
    for (long i = 0; i < COUNT_OF(cases); i++)
        assert_has(after(QUADRATIC, format("%s\n", cases[i][0])), cases[i][1]);
}

Test(larger_fields, handouts_typeset_fractions_and_roots)
{
    output_of(QUADRATIC "trace f g\ncontinue\nexport a.tex\nparams none\n"
                        "trace x^2 - x - 1; x^2 + √5x\ncontinue\nexport b.tex\nexport b.html\n");
    assert_has(read_file("a.tex"), "-\\frac{b}{2a}");
    assert_has(read_file("b.tex"), "\\sqrt{5}}{2}");
    assert_has(read_file("b.html"), "<msqrt>");
}

Test(larger_fields, a_recording_sets_the_field_before_its_definitions)
{
    output_of(QUADRATIC "record made.md\nsolve f g\nrecord stop\n");
    assert_has(read_file("made.md"), "provided a ≠ 0");
    cr_assert_eq(run("replay", "--check", "made.md").status, 0);
}
