/* The commands for exploring: steering, the lemmas, experiments, generated pairs and the quiz. */
#include "support/examples.h"
#include "support/program.h"

TestSuite(exploring, .init = enter_sandbox, .fini = leave_sandbox);

#define AFTER_ONE WORKED "trace f g\nstep\n"

Test(exploring, choose_goes_on_from_any_member_and_refuses_the_rest)
{
    const char *second = after(AFTER_ONE "continue\ngoto 1\nchoose (-4, 5)", "step");
    assert_has(second, "does b = (-4, 5) satisfy it?");
    assert_has(second, "a₂ = (-1, 2), was (-4, 5)");
    assert_has(after(AFTER_ONE "choose 0 1", "why"), "Observation 3.4");
    assert_has(after(AFTER_ONE "choose 0 1", "back"), "a₁ = (1, 0)");
    assert_has(run_piped(AFTER_ONE "choose (0, 0)\n").err, "leaves 2x + 2y in degree 1");
    assert_has(run_piped(AFTER_ONE "into\nchoose (0, 1)\n").err, "only between iterations");
    assert_has(run_piped(AFTER_ONE "choose (1)\n").err, "expected 2 numbers, not 1");
}

Test(exploring, try_adds_a_row_only_if_it_is_new)
{
    assert_has(after(WORKED "trace f g", "try (1, 2)"),
               "1 [   6    6 │ 6 ]  new, from degree 1 at x = 1, y = 2");
    assert_has(unwrapped(after(WORKED "trace f g\ntry (1, 2)", "try (0, 1)")),
               "every solution so far");
    assert_has(after(WORKED "trace f g\ninto", "try (0, 1)"), "new, from degree 1 at x = 1, y = 0");
    assert_has(after(WORKED "trace f g\ntry (1, -1)", "continue"), "a = (-1, 2)");
    assert_has(run_piped(AFTER_ONE "step\ntry (1, 1)\n").err, "no iteration");
}

Test(exploring, each_lemma_shows_its_work)
{
    const char *cases[][2] = {
        {"expand (x - 1)^3", "x³ - 3x² + 3x - 1"},
        {"parts x^3 + x + y", "H² f        0\n  H¹ f        x + y"},
        {"parts x^1000 + 2", "H¹⁰⁰⁰ f     x¹⁰⁰⁰\n  H⁰ f        2"},
        {"parts x^2 + 3y at (1, 2)", "[ 1  2  4 │ 16 ]  f(2, 4)"},
        {"parts x^2 + 3y at (1, 2)", "H² f(p) = 1, H¹ f(p) = 6, H⁰ f(p) = 0"},
        {"derivative x^2 y along (1, -2) order 2",
         "1·∂f/∂x - 2·∂f/∂y\n  Order 1     -2x² + 2xy\n  Order 2     -8x + 2y"},
        {"derivative x^2 y along y", "Order 1     x²"},
        {"taylor x^3 by 2 degree 1", "f₃⁽²⁾(a, x)/2!    12x"},
        {"iszero (x + y)^2 - x^2 - y^2", "(1, 1) its value is 2"},
        {"iszero (x + 1)^99 - (1 + x)(x + 1)^98", "Zero (error < 2⁻⁶⁴)"},
        {"span x^2 + y^2 in (x + y)^2, x y", "≡ 1·(x + y)^2 - 2·x y"},
        {"span x; y; 1", "no c satisfies"},
        {"circuit (x + y)^2 (x + y)",
         "#1 = x + y  degree ≤ 1\n  #2 = #1²    degree ≤ 2\n  #3 = #2·#1"},
        {"experiment x(x-1) size 2 runs 50", "50 = 100.0%"},
        {"experiment x^2 x^2+1 size 100", "there is no shift"},
        {"det(matrix(i = 1..2, j = 1..2, i x + j))", "-x"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_has(after("", cases[i][0]), cases[i][1]);
    assert_has(after(AFTER_ONE "step", "equation paper"), "11 = [0] + [2·b_x + 6·b_y] + [1]");
    cr_assert_eq(run_piped("expand (x + y + z)^500\n").status, 3);
    assert_has(run_piped("field 5\nexperiment x size 6\n").err, "no sample set of size 6");
}

Test(exploring, large_inputs_to_the_lemmas_fit_the_screen)
{
    const char *commands[] = {"expand f",
                              "parts f",
                              "parts f at (1, 2, 3)",
                              "taylor f by (1, 2, 3)",
                              "derivative f along (1, 2, 3) order 9",
                              "iszero f",
                              "circuit g",
                              "span f in g, f, x, y + 1",
                              "parts g at (1, 2, 3)",
                              "equation paper",
                              "experiment x y"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const char *screen = after("f = (x + 2y + 3z + 4)^12\ng = prod(i = 1..30, x + i y - "
                                   "z)\ntrace f f(x+1, y, z)\ngoto 9",
                                   commands[i]);
        cr_assert(line_count(screen) <= 23 && widest_line(screen) <= 80, "%s", screen);
    }
}

Test(exploring, generate_follows_its_order_and_its_seed)
{
    const char *order = "generate vars 3 degree 3 dims 2, 2, 1 seed 7";
    cr_assert_str_eq(after("", order), after("set seed 2", order));
    cr_assert_str_neq(after("", "generate seed 1"), after("", "generate seed 2"));
    const char *run = after(format("%s\ntrace", order), "continue");
    assert_has(run, "Iteration 2: no new row, dimension 2");
    assert_has(run, "Iteration 3: 1 new row, dimension 1");
    assert_has(after("generate degree=4 fails=3 as p q", "solve p q"), "iteration 3 of 4 fails");
    assert_has(run_piped("generate dims 1, 2\n").err, "rows only take directions away");
    assert_has(run_piped("generate as p x\n").err, "cannot name");
}

Test(exploring, generate_defines_both_polynomials_or_neither)
{
    const char *names[] = {"p p", "p1 p_1", "p q+", "p all", "p step", "p 2q", "p q(x)"};
    for (long i = 0; i < COUNT_OF(names); i++) {
        const outcome refused = run_piped(format("generate as %s\n", names[i]));
        cr_expect(refused.status == 2 && !*refused.out, "%s:\n%s", names[i], refused.out);
    }
}

Test(exploring, a_quiz_takes_any_right_answer_and_builds_on_it)
{
    const char *quiz = after(
        WORKED, "quiz\n1\nx = (2, 1)\nb_x + b_y = 1\n(5, -4)\n0\n[1 3 | 5]\na = (-1, 2)\nlist");
    assert_has(quiz, "6·b_x + 6·b_y = 6");
    assert_has(quiz, "a₁ = (5, -4)");
    assert_has(quiz, "7 of 7 answers right");
    assert_has(quiz, "g = x²");
}

Test(exploring, a_quiz_explains_then_hints_then_solves)
{
    const char *quiz = after(
        WORKED, "quiz\n2\n0\nnone\n(1, -1)\nsolution\n2 3 2\n2 2 3\nskip\n(0, 0)\nstep\nquit");
    const char *in_order[] = {"changes along some",
                              "Hint:",
                              "does not change along (-1, 1)",
                              "Hint:",
                              "does close the gap",
                              "Solution: 1",
                              "reads 0 = 0",
                              "Solution: x = 1, y = 0",
                              "are not those of this iteration",
                              "not the right side",
                              "leaves 2x + 2y in degree 1",
                              "leave with quit",
                              "0 of 3 answers"};
    assert_in_order(unwrapped(quiz), in_order, COUNT_OF(in_order));
}

Test(exploring, a_quiz_writes_points_as_a_trace_does_and_hides_nothing)
{
    const char *answers = "quiz\n1\n(2, 1)\nhint\nquit";
    const char *named = after(WORKED "set hide equation", answers);
    assert_has(named, "Equation");
    assert_has(named, "the row at x = 2, y = 1?");
    assert_lacks(named, "(2, 1)");
    assert_has(after(WORKED "set explain off", answers), "the row at x = (2, 1)?");
}

/* A quiz's own solutions must carry it to the solver's answer, whatever the pair. */
Test(exploring, a_quiz_works_on_any_pair)
{
    const char *setups[] = {
        "generate vars 3 degree 4 dims 2 2 0", "generate fails 1",
        "generate vars 3 degree 3 fails 3",    "field 7\ngenerate vars 2 degree 3",
        "f = x^30 + y\ng = f(x + 1, y + 2)",   "f = x\ng = x^2"};
    for (size_t i = 0; i < COUNT_OF(setups); i++) {
        const char *answer = after(setups[i], "solve");
        const outcome quiz =
            run_piped(format("set seed 1\n%s\nquiz\n%s", setups[i], repeated("solution\n", 40)));
        assert_has(quiz.out,
                   format("%.*s", (int)(strchr(strchr(answer, '\n') + 1, '\n') - answer), answer));
        assert_has(quiz.err, "solution is neither a command"); /* the first one after the quiz */
    }
}
