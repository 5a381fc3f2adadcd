/* The options explain and hide: how much of its work a trace shows. */
#include "support/examples.h"
#include "support/terminal.h"

TestSuite(explaining, .init = enter_sandbox, .fini = leave_sandbox);

#define TRACED WORKED "trace f g\n"

Test(explaining, an_iteration_shows_its_gap_and_the_taught_equation)
{
    assert_has(after(TRACED "step", "step"),
               "  Gap         H⁰(g(x) - f(x + a₁)) = 8\n"
               "  Equation    ⟨∇H¹ f, b - a₁⟩ ≡ gap, where H¹ f = 2x + 6y\n"
               "              2·(b_x - 1) + 6·b_y ≡ 8\n");
    assert_has(after(TRACED "step\nchoose (-4, 5)", "step"), "2·(b_x + 4) + 6·(b_y - 5) ≡ -12");
    assert_has(after(TRACED "choose (1/2, 0)", "step"), "·(b_x - 1/2) + (2x + 2y)·b_y ≡ x + y");
    assert_has(after(TRACED "step 2", "equation"), "Rearranged  2·b_x + 6·b_y ≡ 10");

    assert_has(after("field 2^2\ntrace x^2 + y; (x + w)^2 + y\nchoose (0, w)\nstep", "step"),
               "rearranged, ");

    const char *plain = after("set explain off\n" TRACED "step", "step");
    assert_has(plain, "agree\n\n  Equation    2·b_x + 6·b_y ≡ 10\n  PIT");
    assert_has(plain, "no, fails at (0, 0) → row 2");
}

Test(explaining, a_point_has_the_names_of_its_variables_in_every_view)
{
    const char *const commands[] = {"goto 1", "why",        "pit",
                                    "system", "back\ninto", "back\ninto 2\nwhy"};
    for (long i = 0; i < COUNT_OF(commands); i++) {
        const char *shown = unwrapped(after(TRACED "step", commands[i]));
        assert_has(shown, "x = 1, y = 0");
        assert_lacks(shown, "at (");
    }
    assert_has(after("", "solve x^2 + y; 2x^2"), "differ: at x = 1, y = 0,");
    assert_has(after("set scalar on", "trace x^2; 2x^2"), "at x = 1,");

    const char *many = "trace sum(i = 1..9, x[i]^2); sum(i = 1..9, (x[i] + 1)^2)";
    assert_has(after(many, "try (0, 0, 5, 0, 0, 0, 0, 0, 0)"), "= 5, others 0");
    assert_has(after(many, "try (0, 0, 0, 0, 0, 0, 0, 0, 0)"), "= … =");
    assert_has(unwrapped(after(many, "try (1, 2, 3, 4, 0, 0, 0, 0, 0)")), ") = (1, 2, 3, 4, 0,");
}

Test(explaining, a_test_of_a_direction_shows_what_must_be_zero)
{
    assert_has(after(TRACED, "step"),
               "⟨∇H² f, (-1, 1)⟩ = -1·(2x + 2y) + 1·(2x + 2y) = 0, as it must be");
    assert_has(after("f = x^2 + y^2\ntrace f f", "step"), "(1, 0)⟩ = 1·(2x) = 2x, but must be 0");
    assert_has(after("f = (x + y + z)^2\ntrace f f", "step"), "≡ 0 for each free direction v");
}

Test(explaining, an_iteration_fits_the_screen_with_its_prompts_and_a_hint)
{
    const int variables[] = {2, 3, 3, 3, 5, 8};
    for (int seed = 0; seed < 18; seed++) {
        const int degree = 3 + seed % 2;
        const char *rest =
            output_of(format("set seed 1\ngenerate vars %d degree %d seed %d\ntrace\nstep %d\n",
                             variables[seed / 3], degree, seed, degree));
        for (int k = degree; k >= 1; k--) {
            const char *iteration = strstr(rest, format("Iteration %d of", k));
            cr_assert(line_count(iteration) <= 21 && widest_line(iteration) <= 80, "%s", iteration);
            rest = format("%.*s", (int)(iteration - rest) - 1, rest);
        }
    }
}

Test(explaining, a_row_with_no_room_for_its_origin_has_no_empty_brackets)
{
    const char *huge = "solve x/10^19 + y/7^21; x/10^19 + 1/3^40 + y/7^21 + 1/11^19";
    const char *fixed = "set fixed x, y";
    assert_has(after(format("set explain off\n%s", fixed), huge), "row 1 ():");
    assert_has(after(fixed, huge), "row 1: b_x = 0");
}

Test(explaining, hidden_lines_leave_no_reference_behind)
{
    const char *hidden = WORKED "set hide pit, system, stabilizer, error";
    const char *const runs[] = {"trace f g\nstep 3",
                                "trace f g\ncontinue",
                                "solve (x+y)^2 (x+y+1)^2",
                                "solve x^2; x^2 + 1",
                                "trace x^2; x^2 + 1\nstep 2\nwhy",
                                "trace f g\nwhy\nstep\nwhy\nstep\nwhy\nstep\nwhy"};
    const char *const words[] = {"PIT",       "row",  "System", "dimension",
                                 "tabilizer", "rror", "chance", "is free"};
    for (long i = 0; i < COUNT_OF(runs); i++) {
        const char *shown = after(hidden, runs[i]);
        assert_has(shown, "quivalent");
        for (long j = 0; j < COUNT_OF(words); j++)
            assert_lacks(shown, words[j]);
    }
    assert_lacks(after(TRACED "set hide system", "step"), "row");
    assert_lacks(after(TRACED "set hide error", "step 3"), "rror");
    assert_lacks(after(TRACED "set hide candidate", "step 3"), "a₁");
    assert_lacks(after(TRACED "set hide candidate", "step 3"), "andidate");
    assert_lacks(after(TRACED "set hide Gap", "step"), "gap");
    assert_lacks(after(TRACED "set hide gap equation", "step"), "∇");
}

Test(explaining, a_hidden_line_is_shown_on_request)
{
    const char *hidden = TRACED "set hide pit, system, candidate, stabilizer, equation\nstep\n";
    assert_has(after(hidden, "system"), "[   2    2 │ 2 ]");
    assert_has(after(hidden, "pit"), "PIT 1");
    assert_has(after(hidden, "candidate"), "a₁ = (1, 0)");
    assert_has(after(hidden, "stabilizer"), "dimension 2 → 1");
    assert_has(after(format("%sset hide none", hidden), "step"), "→ row 2");
    assert_has(unwrapped(run_piped("set hide pit, rows\n").err), "and error, not 'rows'");
}

Test(explaining, saved_work_is_of_format_2_only_if_it_needs_to_be)
{
    output_of("save plain\nset hide system\nsave hidden\n");
    assert_has(read_file("plain"), "format 1");
    assert_lacks(read_file("plain"), "explain");
    assert_has(read_file("hidden"), "format 2");
    assert_has(output_of("load hidden\nset hide\n"), "hide = system");
    assert_has(output_of("set explain off\nload plain\nset explain\n"), "settings.\nexplain = off");

    const char *shown =
        output_of(format("load %s\nset explain\nset hide\n", project_file("tests/samples/work-2")));
    assert_in_order(shown, (const char *[]){"a₁ = (3)", "explain = off", "hide = pit, error"}, 3);
    assert_lacks(shown, "PIT");
}

Test(explaining, the_prompt_leaves_a_finished_trace_until_it_is_wanted)
{
    terminal t = open_terminal(80, (const char *[]){NULL});
    wait_for(&t, "shiftlab> ");
    enter(&t, "trace x^2 (x+1)^2", "0/2> ");
    enter(&t, "h = x", "0/2> ");
    enter(&t, "continue", "2/2> ");
    enter(&t, "stabilizer", "2/2> ");
    enter(&t, "export a.html", "2/2> ");
    enter(&t, "stabilizer h", "shiftlab> ");
    assert_lacks(enter(&t, "", "shiftlab> "), "over");
    enter(&t, "why", "2/2> ");
    enter(&t, "h = y", "shiftlab> ");
    enter(&t, "back 2", "1/2> ");
    enter(&t, "set explain off", "1/2> ");
    enter(&t, "continue", "2/2> ");
    enter(&t, "h = z", "2/2> ");
    press(&t, "\004");
    cr_assert_eq(close_terminal(&t), 0);
}
