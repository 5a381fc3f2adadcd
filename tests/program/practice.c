/* Practice, where the learner writes every line, and its record of them. */
#include "support/by_hand.h"
#include "support/examples.h"
#include "support/terminal.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

TestSuite(practice, .init = enter_sandbox, .fini = leave_sandbox);

/* Practice on a given pair -------------------------------------------------------------------- */

#define expect_in_order(text, ...)                                                                 \
    assert_in_order(unwrapped(text), (const char *[]){__VA_ARGS__},                                \
                    sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *))

#define FIRST_EQUATION "yes\nx^2+2xy+y^2\n(2x+2y, 2x+2y)\n2x+2y\n(x+y)(bx+by) = x+y\n"

Test(practice, the_run_goes_on_from_the_learners_own_witness_row_and_candidate)
{
    const char *out = output_of(WORKED "practice f g level 3\n" FIRST_EQUATION
                                       "x = 2, y = 1\n5bx + 5by = 5\n1\n(5, -4)\nno witness\n"
                                       "part: 2x+6y\n(2, 6)\n24\n2(bx-5) + 6(by+4) = 24\n(0, 0)\n"
                                       "1 3 5\n0\nb = (-1, 2)\n" WORKED_G "\na = (-1, 2)\nlist\n");
    expect_in_order(out, "Witness     x = 2, y = 1", "Row 1       5·b_x + 5·b_y = 5", "Iteration 2",
                    "a = (5, -4)", "2·(b_x - 5) + 6·(b_y + 4) ≡ 24", "The only shift is (-1, 2)",
                    "20 of 20 lines", "degree 2 in x, y");
    assert_lacks(out, "Not quite");
}

Test(practice, dimension_0_leads_straight_to_the_last_test_which_may_fail)
{
    const char *out =
        output_of("practice level 3 x^3; (x + 1)^3 + 5\nthey agree\nx^3\n3x^2\n3x^2\n"
                  "x^2 b = x^2\n1\nb = 1\n1\n0\n1\nx^3\nx^3-3x^2+3x-1\n5\n1\nimpossible\n");
    expect_in_order(out, "the number of rows", "The end of the run", "without the shift",
                    "the shift is reversed", "Right.", "Compare your last test with g",
                    "No a gives", "Take care with: dimension, last test, verdict.");
    assert_lacks(out, "Iteration 2");
}

Test(practice, a_contradiction_and_top_parts_that_differ_lead_to_the_verdict)
{
    expect_in_order(output_of("practice x^2 + y; x^2 + 2y\nyes\nx^2\n(2x, 0)\ny\n2x bx = y\nnone\n"
                              "(0, 1)\n0 = 1\n1\nnone\n(0, 0)\nnone\n"),
                    "the two sides are not the same", "a dimension needs a solution",
                    "Dimension   none", "would satisfy every row", "No a gives");
    expect_in_order(output_of("practice x^2; x^3\nthey differ\n0\nnone\n"), "they differ",
                    "no shift changes the top part", "1 of 2 lines");
}

Test(practice, a_free_direction_gives_a_witness_and_the_verdict_wants_them_all)
{
    const char *start = "practice level 3 x + y + z; x + y + z\nyes\nx+y+z\n(1, 1, 1)\n0\n"
                        "bx + by + bz = 0\nnone\n0 0 0\n1 1 1 0\n2\n(1, -1, 0)\n0\n";
    expect_in_order(
        output_of(format("%s(t, -t, 0)\n(1, -1, 0)\nspan {(1, -1, 0), (0, 1, -1)}\n", start)),
        "some free direction fails", "it is only a part of them all", "the stabilizer's directions",
        "do not reach", "plus any combination of");
    const char *whole = output_of(format("%s(s, t, -s - t)\n", start));
    assert_has(whole, "Done.");
    assert_lacks(whole, "directions");
}

Test(practice, help_fades_from_blanks_to_the_name_of_the_line)
{
    const char *to_gap = "yes\nx^2+2xy+y^2\n(2x+2y, 2x+2y)";
    const char *shown[4];
    for (int level = 1; level <= 3; level++)
        shown[level] = output_of(format(WORKED "practice f g level %d\n%s\n", level, to_gap));
    expect_in_order(shown[1], "__x² + __xy + __y²", "(2x + 2y, ______)", "The gap is H¹",
                    "g has 4x + 8y", "__x + __y");
    assert_has(shown[2], "The gap is H¹");
    assert_lacks(shown[2], "__");
    cr_assert_str_eq(strstr(shown[3], "  Gradient"),
                     "  Gradient    ∇H² f = (2x + 2y, 2x + 2y)\nYour turn. Write the gap.\n");
    expect_in_order(
        output_of(format(WORKED "practice f g level 3\n%s\n%s", to_gap, repeated("hint\n", 4))),
        "Hint: The gap is", "Hint: If f =", "Hint: In degree 1", "no more hints");
    assert_has(output_of(WORKED "practice f g level 3\nyes\nlevel 1\n"), "__xy");
}

Test(practice, the_blanks_of_a_witness_leave_its_tests_to_the_learner)
{
    expect_in_order(output_of(WORKED "practice f g level 1\n" FIRST_EQUATION
                                     "(1, 0)\nbx + by = 1\n1\n(3, -2)\n"),
                    "is (2x + 2y)·0 + (2x + 2y)·0 ≡ 2x + 2y?",
                    "is (2x + 2y)·3 + (2x + 2y)·(-2) ≡ 2x + 2y?",
                    "The direction (-1, 1): is (2x + 2y)·(-1) + (2x + 2y)·1 ≡ 0?");
}

Test(practice, the_lemmas_help_but_nothing_takes_the_step_or_changes_the_shell)
{
    const char *out =
        output_of("f = z^9\npractice x^2; x^2 + y\nexpand g(x + 1, y)\nsolve\nfield 5\n"
                  "help gap\nyes\nquit\nf\nfield\n");
    expect_in_order(out, "x² + 2x + y + 1", "To use solve, leave", "To use field, leave", "Meaning",
                    "Right.", "f = z⁹", "field = Q");
}

Test(practice, it_says_what_it_cannot_take)
{
    const char *cases[][2] = {{"practice x^7; x^7", "too large to work by hand"},
                              {"practice (x+y+z+1)^4; x", "too large to work by hand"},
                              {"practice (x+y+z+1)^999; x", "too large to work by hand"},
                              {"practice x1+x2+x3+x4+x5; x1", "up to 4 variables"},
                              {"vars x\nset degree 1\npractice cmd:cat; x", "a black box"},
                              {"field 3\npractice x^3; x^3", "3 is not above 3"},
                              {"set algorithm essential\npractice x; x", "the main algorithm"},
                              {"set integer on\npractice x; x", "fixed, integer"},
                              {"practice a^2; a^2", "give the variable a another name"},
                              {"practice 1; 2", "no iteration"},
                              {"practice level 4", "from 1 to 3"},
                              {"practice x^2", "two polynomials"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const outcome result = run_piped(format("%s\n", cases[i][0]));
        cr_assert_neq(result.status, 0);
        assert_has(unwrapped(result.err), cases[i][1]);
    }
    assert_has(output_of("field 3\nset algorithm essential\nvars u\npractice\n"), "x, y over Q");
}

Test(practice, its_own_solutions_finish_a_run_in_any_field_and_method)
{
    const char *setups[] = {"field 5\ngenerate vars 2 degree 3",
                            "field 3^2\nf = x^2 + w y\ng = f(x + w, y + 1)",
                            "set pit sparse\ngenerate vars 3 degree 2 fails 2",
                            "vars u, v, w, t\nf = u^2 + v\ng = f(u + 1/2, v, w, t)",
                            "f = x_1^4 + x_2\ng = f(x_1 + 1, x_2 + 2)",
                            "f = 0\ng = x"};
    for (long i = 0; i < COUNT_OF(setups); i++) {
        const char *out = run_piped(format("set seed 1\n%s\npractice f g level 1\n%s", setups[i],
                                           repeated("solution\n", 60)))
                              .out;
        const bool has_shift = strstr(after(setups[i], "solve"), "Equivalent") != NULL;
        assert_has(out, has_shift ? "Done. The" : "Done. No");
    }
}

Test(practice, a_lesson_file_cannot_use_it_but_its_learner_can)
{
    write_file("bad.md", "```shiftlab\nshiftlab> practice\n```\n");
    assert_has(run("lesson", "bad.md").err, "a lesson cannot use practice");
    const outcome taken =
        run_with("practice x^2; x^3\nno\nnone\npractice\nhint\nquit\n(1, 0)\n",
                 (const char *[]){"lesson", project_file("tests/samples/lesson-1.md"), NULL});
    expect_in_order(taken.out, "2 of 2 lines", "Problem 1", "Hint: The top part",
                    "You have finished", "Right. A moral.");
}

Test(practice, the_command_line_takes_a_pair_and_a_level_and_the_prompt_names_the_line)
{
    terminal t = open_terminal(
        80, (const char *[]){"practice", "-x^2 + 1", "-(x + 1)^2", "level", "3", NULL});
    assert_has(wait_for(&t, "top parts> "), "Level 3 of 3");
    enter(&t, "yes", "part> ");
    assert_has(enter(&t, "", "part> "), "-x² - 2x - 1");
    enter(&t, "solu\t", "gradient> ");
    press(&t, "\004");
    cr_assert_eq(close_terminal(&t), 0);
    assert_has(run("practice").out, "Problem 1, level 3");
    cr_assert_eq(run("practice", "x^9", "x").status, 3);
    cr_assert_eq(run("practice", "x").status, 2);
    cr_assert_eq(run("practice", "x", "y", "z").status, 2);
}

/* New problems, and the record ---------------------------------------------------------------- */

#define RECORD ".local/state/shiftlab/practice"

static void put_record(const char *contents)
{
    mkdir(".local", 0700);
    mkdir(".local/state", 0700);
    mkdir(".local/state/shiftlab", 0700);
    write_file(RECORD, contents);
}

static const char *sheet_line(const char *out, const char *label)
{
    const char *line = strstr(out, label) + strlen(label);
    const char *end = strchr(line, '\n');
    while (strspn(end + 1, " ") > 2) /* a long polynomial goes on under its label */
        end = strchr(end + 1, '\n');
    return unwrapped(format("%.*s", (int)(end - line), line));
}

/* A first sitting only looks at the problem, which the same seed and record then give again. */
static hand_solution solve_next_problem(const char *start, uint64_t seed, const char **out)
{
    setenv("LC_ALL", "C", 1);
    const char *sheet = output_of(start);
    const hand_solution mine =
        solve_by_hand(sheet_line(sheet, "\n  f "), sheet_line(sheet, "\n  g "),
                      strstr(sheet, "x, y, z") ? 3 : 2, seed);
    const outcome result = run_piped(format("%s%squit\n", start, mine.lines));
    cr_assert(!*result.err && !strstr(result.out, "Not quite"), "%s%s%s", mine.lines, result.out,
              result.err);
    assert_has(result.out,
               format("%ld of %ld lines right", line_count(mine.lines), line_count(mine.lines)));
    *out = result.out;
    return mine;
}

static void expect_each_question_to_fit(const char *out)
{
    cr_assert_leq(widest_line(out), 80);
    for (const char *end = NULL; (end = strstr(out, "Right.")); out = end + 1)
        cr_assert_leq(line_count(format("%.*s", (int)(end - out), out)), 23, "%s", out);
}

Test(practice, a_script_that_computes_with_flint_finishes_each_kind_at_each_level)
{
    const char *kinds[] = {"one-shift", "stabilizer", "no-shift", "top-parts"};
    for (long i = 0; i < 60; i++) {
        const long kind = i % 4;
        const char *out = NULL;
        put_record(format(
            "shiftlab practice 1\nlast %s\none-shift 5\nstabilizer 5\nno-shift 5\n%s 1 missed\n",
            kinds[(kind + 1) % 4], kinds[kind]));
        const hand_solution mine = solve_next_problem(
            format("set seed %ld\npractice level %ld\n", i, i / 4 % 3 + 1), (uint64_t)i, &out);
        cr_assert_str_eq(mine.kind, kinds[kind]);
        assert_has(read_file(RECORD), format("\n%s 2\n", kinds[kind]));
        expect_each_question_to_fit(out);
    }
}

Test(practice, the_level_rises_and_the_first_problems_are_of_three_kinds)
{
    const char *out = NULL;
    for (long i = 0; i < 5; i++) {
        solve_next_problem("set seed 3\npractice\n", 1, &out);
        assert_has(out, format("Problem %ld, level %ld", i + 1, i / 2 + 1));
        cr_assert_eq(strstr(out, "with less help") != NULL, i == 1 || i == 3);
        if (i == 2)
            assert_has(read_file(RECORD), "one-shift 1\nstabilizer 1\nno-shift 1\ntop-parts 0\n");
    }
}

#define GIVE_UP repeated("solution\n", 45)

Test(practice, a_missed_kind_comes_back_and_only_a_chosen_level_does_not_fall)
{
    const char *before = "shiftlab practice 1\nlevel 3\nlast one-shift\none-shift 1\nstabilizer "
                         "9\nno-shift 2\ntop-parts 5\n";
    const char *out = NULL;
    put_record(before);
    assert_has(output_of(format("set seed 1\npractice\n%s", GIVE_UP)), "level 2, with more help");
    assert_has(read_file(RECORD), "no-shift 3 missed");
    cr_assert_str_eq(solve_next_problem("set seed 1\npractice\n", 1, &out).kind, "one-shift");
    cr_assert_str_eq(solve_next_problem("set seed 1\npractice\n", 1, &out).kind, "no-shift");
    assert_lacks(read_file(RECORD), "missed");

    put_record(before);
    assert_has(output_of(format("practice level 3\n%s\n", GIVE_UP)), "Problem 19, level 3");
}

Test(practice, the_record_of_format_1_opens_whole_and_leaves_the_lessons_progress_alone)
{
    const char *sample = read_file(project_file("tests/samples/practice-1"));
    const char *progress = read_file(project_file("tests/samples/progress-1"));
    put_record(sample);
    write_file(".local/state/shiftlab/progress", progress);
    assert_has(output_of("practice level 2\n"), "Problem 8, level 2");
    output_of("practice x; x^2\nno\nnone\n");
    cr_assert_str_eq(read_file(RECORD), sample);
    const char *out = NULL;
    cr_assert_str_eq(solve_next_problem("set seed 1\npractice\n", 1, &out).kind, "no-shift");
    assert_has(out, "level 3, with less help");
    cr_assert_str_eq(read_file(".local/state/shiftlab/progress"), progress);
}

Test(practice, a_damaged_or_newer_record_is_left_as_it_is)
{
    const char *damaged[] = {"",
                             "\xFF\x01 junk",
                             "shiftlab practice 1\nlevel 2",
                             "shiftlab practice 1\nlevel 4\n",
                             "shiftlab practice 1\nno-shift -1\n",
                             "shiftlab practice 1\nlast cubic\n",
                             "shiftlab practice 2\nlevel 2\n"};
    for (long i = 0; i < COUNT_OF(damaged); i++) {
        put_record(damaged[i]);
        const outcome result = run_piped(format("practice\n%slevel 2\nquit\n", GIVE_UP));
        expect_in_order(result.out, "Problem 1, level 1", "Problem 2, level 2",
                        "could not be saved");
        assert_has(result.err, "damaged");
        cr_assert_str_eq(read_file(RECORD), damaged[i]);
    }
}

Test(practice, it_works_without_a_writable_home)
{
    write_file("file", "");
    for (int i = 0; i < 2; i++) {
        cr_assert_eq(i == 0 ? setenv("HOME", keep(realpath("file", NULL)), 1) : unsetenv("HOME"),
                     0);
        expect_in_order(output_of(format("practice\n%s\nquit\n", GIVE_UP)), "Problem 2",
                        "finished 1 problem", "could not be saved");
    }
}
