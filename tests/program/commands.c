/* The shell's commands, piped in. */
#include "support/examples.h"
#include "support/program.h"

TestSuite(commands, .init = enter_sandbox, .fini = leave_sandbox);

Test(commands, a_definition_is_echoed_as_it_was_read)
{
    assert_has(after(WORKED, "list"), "g = x² + 2xy + y² + 4x + 8y + 11");
    assert_has(after("", "p := (a + b)^2 / 4"), "p = (1/4)a² + (1/2)a·b + (1/4)b²");
    assert_has(after("f(y, x) = y", "list"), "f(y, x) = y ");
    assert_has(after("f(x, y) = x", "solve f f"), "spanned by (0, 1)");
    assert_has(run_piped("f = g = x\n").err, "one name at a time");
    assert_has(run_piped("f = x\ng = F(x + 1)\n").err, "did you mean f?");
    assert_has(run_piped("poly = x\ng = 2*ploy\n").err,
               "note: ploy is a new variable; did you mean poly?");
    assert_has(run_piped("g = h(x + 1)\n").err, "note: read h(...) as h*(...)");
    assert_has(run_piped("f = x + t\ng = f(x, t)\n").err, "note: the values went to f(t, x)");
    assert_has(after("field 5", "(x - 1)^2"), "x² + 3x + 1");
    assert_has(after("", "(x + y + z)^500"), "(x + y + z)⁵⁰⁰");
    assert_has(after("f = sum(i = 1..200, x_i^2)", "list f"), "x_200²");
}

Test(commands, lines_join_as_expressions_do)
{
    assert_has(output_of("f = x^2 +  # one\n y\n - 1\n"), "f = x² + y - 1");
    assert_has(output_of("f = x\n\n-x\nlist\n"), "Q\nf = x ");
    assert_has(output_of("f = det([[x, 1],\n  [2, y]])\n"), "f = xy - 2");
    assert_has(output_of("f = sum(\ni = 1..2, x^i)\n"), "f = x² + x");
    assert_has(run_piped("f = (x + 1\nlist\n").err,
               "line 1, column 5: this bracket is never closed");
}

Test(commands, a_script_stops_at_its_first_error)
{
    write_file("script", "f = x\n\nslove f f\ng = y\n");
    const outcome result = run("run", "script");
    cr_assert_eq(result.status, 2);
    assert_has(result.err, "script, line 3, column 1: unknown command slove; did you mean solve?");
    assert_lacks(result.out, "g =");
    cr_assert_eq(run_piped("f = x^(10^7)\n").status, 3);
    cr_assert_eq(run_piped("solve x y\nquit\nnonsense\n").status, 0);

    write_file("loop", "run loop\n");
    cr_assert_eq(run("run", "loop").status, 3);
}

Test(commands, two_polynomials_can_be_given_in_many_ways)
{
    const char *ways[] = {"",
                          "f g",
                          "f, g",
                          "x^2 (x+3)^2",
                          "x^2 + 0; (x + 3)^2",
                          "-x^2 -g",
                          "'x x' \"(x+3) (x+3)\"",
                          "@f.txt g",
                          "f f(x + 3);  # comment"};
    write_file("f.txt", "x^2");
    for (size_t i = 0; i < COUNT_OF(ways); i++)
        assert_has(after("f = x^2\ng = f(x+3)", format("solve %s", ways[i])), "a = (3)");
    assert_has(run_piped("solve x y z\n").err, "expected two polynomials");
    assert_has(run_piped("first = x\nsolve frist x\n").err, "did you mean first?");
    assert_has(run_piped("f = x\nsolve f g\n").err, "g is not defined");
}

Test(commands, settings_reach_the_solver)
{
    assert_has(after("field 7", "solve x x-1"), "a = (6)");
    assert_has(after("vars y, x", "solve x x-1"), "a = (0, -1), plus");
    assert_has(after("vars y, x\nvars auto", "solve x x-1"), "a = (-1)");
    assert_has(after("set error=20", "solve x^2 x^2"), "below 2⁻²⁰");
    assert_has(after("set json on", "solve x x"), "\"seed\": \"1\"");
    assert_has(after("set trace on", "solve x x"), "Iteration 1 of 1");
    assert_has(after("field 7", "set"), "  field     7 ");
    assert_has(run_piped("f = t\nvars x\nsolve f f\n").err, "t is not among the variables");
}

Test(commands, going_back_shows_the_very_same_screens)
{
    const char *traced = WORKED "trace f g";
    const char *first = after(traced, "step");
    assert_has(first, "a₁ = (1, 0)");
    assert_has(first, "dimension 2 → 1, spanned by (-1, 1)");
    cr_assert_str_eq(after(format("%s\nstep 2", traced), "back"), first);
    cr_assert_str_eq(after(format("%s\ncontinue", traced), "goto 1"), first);
    cr_assert_str_eq(after(format("%s\nstep 3\nback 9", traced), "step"), first);
    cr_assert_str_eq(after(format("%s\ninto 2", traced), "step"), first);
    cr_assert_str_eq(after(format("%s\ninto 3", traced), "back"),
                     after(format("%s\ninto", traced), "into"));
    assert_has(after(traced, "back"), "start of the trace");
    assert_has(after(format("%s\ncontinue", traced), "step"), "trace is over");
    assert_has(run_piped(format("%s\ngoto 3\n", traced)).err, "from 0 to 2");
    assert_has(run_piped("step\n").err, "needs a trace");
}

Test(commands, a_closer_look_shows_nothing_from_later_steps)
{
    const char *back_at_one = WORKED "trace f g\ncontinue\ngoto 1";
    assert_lacks(after(back_at_one, "system"), "10");
    assert_has(after(back_at_one, "candidate"), "a₁ = (1, 0)");
    assert_has(after(back_at_one, "stabilizer"), "(-1, 1)");
    assert_has(after(back_at_one, "pit"),
               "at x = 1, y = 0 the left side is 0 and the right side is 2");
    assert_has(after(back_at_one, "equation"), "(2x + 2y)·b_x + (2x + 2y)·b_y ≡ 2x + 2y");
    assert_has(after("", "stabilizer (x + 2y)^3 + z"), "dimension 1, spanned by (-2, 1, 0)");
}

Test(commands, why_uses_the_numbers_of_the_step)
{
    const char *why = after(WORKED "trace f g\nstep 2", "why");
    assert_has(why, "2·b_x + 6·b_y = 10");
    assert_has(why, "a₂ = (-1, 2)");
    assert_has(why, "Observation 3.4");
    assert_has(after("trace x^2 x^2+3\ncontinue", "why"), "0 = 3");
    assert_has(after("trace x^2 x^3", "why"), "f has degree 2, but g has degree 3");
}

/* Every view, at every record of runs of every shape. */
Test(commands, every_screen_fits_eighty_by_twenty_four)
{
    const char *pairs[] = {
        format("%s; %s", WORKED_F, WORKED_G),
        "0; 0",
        "x; 0",
        "x^2; 2x^2",
        "x^3 + y^2 + z; (x+1)^3 + y^2 + z + x y",
        "x^40 + y^3 + z; (x+1)^40 + (y-2)^3 + z + 1",
        "x^30; (x + 10^40/7)^30",
        "(a+b+c+d+e)^3 + a b + c d + e^2; (a+b+c+d+e+1/3)^3 + (a+1/3) b + c d + e^2 + 1",
        "sum(i = 1..100, x_i)^2 + x_7; sum(i = 1..100, x_i + 1)^2 + x_7",
        "x^500 + y; (x + 1/3)^500 + y + x^7",
        "sum(i = 1..9, x_i^2); sum(i = 1..9, (x_i + 10^15 i)^2) + 1"};
    const char *looks[] = {"why", "pit", "system", "candidate", "stabilizer", "equation"};
    for (size_t i = 0; i < 4 * COUNT_OF(pairs); i++) {
        const char *script = format("set ascii %s\ntrace %s\n", i & 1 ? "on" : "off", pairs[i / 4]);
        for (int move = 0; move < (i & 2 ? 30 : 8); move++) {
            script = format("%sfield\n%s\n", script, i & 2 ? "into" : "step");
            for (size_t j = 0; j < COUNT_OF(looks); j++)
                script = format("%sfield\n%s\n", script, looks[j]);
        }
        const char *out = output_of(script);
        for (const char *end = NULL; (end = strstr(out, "field = Q\n")); out = end + 10) {
            const char *screen = format("%.*s", (int)(end - out), out);
            cr_assert(widest_line(screen) <= 80 && line_count(screen) <= 22, "%s", screen);
        }
    }
}

Test(commands, a_large_problem_is_summarised_and_shown_whole_on_request)
{
    const char *stepped = format("f = %s\ng = %s\ntrace", determinant(8, 0), determinant(8, 1));
    const char *screen = after(stepped, "step");
    cr_assert(line_count(screen) <= 22 && widest_line(screen) <= 80, "%s", screen);
    assert_has(screen, "dimension 64 → 0");
    stepped = format("%s\nstep", stepped);
    assert_has(after(stepped, "system all"), "b_x_8_8");
    assert_lacks(after(stepped, "candidate all"), "…");
    assert_has(after(stepped, "continue"), "a = (0, -1, -2,");
}

/* The help's own list drives this, so a new command is covered at once. */
Test(commands, every_command_has_help_and_an_example_that_works)
{
    const char *list = output_of("help all\n");
    long commands = 0;
    cr_assert(line_count(output_of("help\n")) <= 22 && widest_line(list) <= 80);
    write_file("steps.txt", "list\n");
    for (const char *line = list; *line; line = strchr(line, '\n') + 1) {
        const char *name = format("%.*s", (int)strcspn(line + 2, " "), line + 2);
        const char *example = strstr(output_of(format("help %s\n", name)), "Example: ");
        cr_assert(example, "%s", name);
        example += strlen("Example: ");
        output_of(format(WORKED "trace f g\nstep\n%.*s\n", (int)strcspn(example, "\n"), example));
        assert_has(read_file(project_file("docs/commands.md")), format("`%s", name));
        commands++;
    }
    cr_assert_geq(commands, 34);
    assert_has(output_of("help expressions\n"), "sum(i = 1..3");
}

Test(commands, an_honest_mistake_gets_a_pointer)
{
    const char *cases[][2] = {{"solve x x --integer\n", "with set integer"},
                              {"lesson1\n", "put a space after lesson, as in lesson 1"},
                              {"solve(x, x + 1)\n", "put a space after solve"},
                              {"f = x^2\nh = ax^2 + 1\n", "as in a*x"},
                              {"solve x^2 + 2x y + y^2\n", "read that as x^2 + 2x; y + y^2"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_has(run_piped(cases[i][0]).err, cases[i][1]);
    cr_assert_str_eq(run_piped("solve x + 1; x + 2\nsolve x (x + 1)\nsolve 'x + 1' 'x'\n").err, "");
    write_file("f.txt", "x");
    assert_has(run("solve", "f.txt", "x").err, "write @f.txt");
    assert_has(run("trace", "x", "x").err, "solve F G --trace");
    assert_has(run("compare", "x", "x", "--json").err, "only its table");
}
