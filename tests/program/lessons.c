/* Lesson files: the course, the format, checking, recording, and progress. */
#include "support/examples.h"
#include "support/program.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

TestSuite(lessons, .init = enter_sandbox, .fini = leave_sandbox);

#define SAMPLE project_file("tests/samples/lesson-1.md")
#define take(name, input) run_with(input, (const char *[]){"lesson", name, NULL})

static const char *replaced(const char *text, const char *old, const char *new)
{
    const char *found = strstr(text, old);
    cr_assert(found, "%s", old);
    return format("%.*s%s%s", (int)(found - text), text, new, found + strlen(old));
}

Test(lessons, every_lesson_and_the_readme_replay_in_any_locale)
{
    glob_t files;
    cr_assert_eq(glob(project_file("lessons/*.md"), 0, NULL, &files), 0);
    cr_assert_eq((long)files.gl_pathc, line_count(run("lesson").out));
    cr_assert_geq(files.gl_pathc, 10);
    setenv("LC_ALL", "C", 1);
    for (size_t i = 0; i <= files.gl_pathc; i++) {
        const outcome result =
            run("replay", "--check", "--color",
                i < files.gl_pathc ? files.gl_pathv[i] : project_file("README.md"));
        cr_expect_eq(result.status, 0, "%s%s", result.out, result.err);
    }
    globfree(&files);
}

/* `vars` prints one line at any pause, which marks where each page ends. */
Test(lessons, every_page_of_the_course_fits_the_screen_in_both_alphabets)
{
    const long count = line_count(run("lesson").out);
    for (long i = 0; i < 2 * count; i++) {
        setenv("LC_ALL", i % 2 ? "C" : "C.UTF-8", 1);
        const outcome result = take(format("%ld", i / 2 + 1), repeated("vars\nnext\n", 30));
        const char *rest = result.out;
        assert_has(rest, "Goal:");
        assert_has(rest, "Your turn.");
        assert_has(rest, "In the paper.");
        assert_has(rest, "end of the lesson");
        for (const char *end = NULL; (end = strstr(rest, "vars = auto\n")); rest = end + 12) {
            const char *page = format("%.*s", (int)(end - rest), rest);
            cr_expect(line_count(page) <= 23 && widest_line(page) <= 80, "%s", page);
            for (const char *mark = page; (mark = strchr(mark, '?')); mark++)
                cr_expect(strchr(" \n", mark[1]) && mark[-1] != ' ',
                          "a sign with no ASCII form:\n%s", page);
        }
    }
}

Test(lessons, the_core_leads_to_its_capstone_and_then_to_practice)
{
    const char *cases[][2] = {{"failure", "Next: shiftlab lesson capstone"},
                              {"capstone", "Next: shiftlab practice, or shiftlab lesson identity"}};
    for (long i = 0; i < COUNT_OF(cases); i++)
        assert_has(unwrapped(take(cases[i][0], repeated("next\n", 30)).out), cases[i][1]);
    assert_lacks(take("telescoping", repeated("next\n", 30)).out, "Next:");
}

Test(lessons, a_file_of_format_1_can_be_taken)
{
    const outcome result = take(SAMPLE, "(0, 0)\nsystem\nf = 1\n(3, -2)\n\n\n\n");
    const char *in_order[] = {"A sample of format 1",
                              "• of two.",
                              "a block that is only prose",
                              "f = x² + 2xy + y² + 2x + 6y",
                              "Your turn. Give a candidate: any one.",
                              "leaves 2x + 2y in degree 1",
                              "Some advice.",
                              "Hint: The first hint.",
                              "no rows yet",
                              "f = 1",
                              "Right. A moral.",
                              "a₁ = (1, 0)",
                              "The last page.",
                              "end of the lesson"};
    assert_in_order(unwrapped(result.out), in_order, COUNT_OF(in_order));
    cr_assert_eq(result.status, 0);
}

Test(lessons, a_learner_can_go_back_skip_and_step_on_a_copy)
{
    const char *out = take(SAMPLE, "skip\nstep\nback\nprevious\nskip\nnonsense\nskip\n").out;
    const char *in_order[] = {"Your turn",        "A second part", "Iteration 1",
                              "Iteration 2",      "Iteration 1",   "A sample of format 1",
                              "A second part",    "Iteration 1",   "nonsense is neither",
                              "end of the lesson"};
    assert_in_order(out, in_order, COUNT_OF(in_order));
}

/* Each row: a check, a right answer that is not the solution, a wrong one, and its reason. */
Test(lessons, every_check_grades_by_value)
{
    const char *cases[][4] = {
        {"shift (x+y)^2; (x+y+1)^2", "a = (-1/2, 3/2)", "(1, 1)", "leaves -2x - 2y in degree 1"},
        {"shift x^2 x^2+1", "No shift", "0", "leaves 1 in degree 0"},
        {"shift x x+1", "2/2", "none", "do have a solution"},
        {"stabilizer (x+y+z)^2", "(1, -1, 0) and (1, 1, -2)", "(1, -1, 0)", "do not reach"},
        {"stabilizer (x+y+z)^2", "(0, 1, -1) (2, 0, -2)", "(1, -1, 0), (2, -2, 0)",
         "combination of the vectors before"},
        {"stabilizer x^2 + y", "none", "(0, 1)", "changes F by 1 in degree 0"},
        {"fails x^2 x^2+1", "2", "1", "iteration 1 passes"},
        {"fails x^2+y x^2+2y", "1", "2", "does not get that far"},
        {"polynomial (x+1)^2", "x(x+2) + 1", "x^2 + 1", "a term in x is missing"},
        {"polynomial 3/10", "0.3", "1/3", "it is not 1/3"},
        {"part 1 of g", "4(x + 2y)", "4x", "a term in y is missing"},
        {"derivative x^2 y along (1, 1)", "x(x + 2y)", "2xy", "a term in x² is missing"},
        {"nonzero x y", "(5, -1)", "(0, 3)", "the value at (0, 3) is 0"},
        {"root x^2 - 1", "-1", "2", "the value at (2) is 3"},
        {"choice 0 1", "0", "1", "Not quite."},
        {"dimension", "1", "3", "can only lower it"},
        {"candidate", "b_y = 4, b_x = -3", "x = 0, y = 0", "leaves 2x + 2y"},
        {"stabilizer x + y", "span{(2, -2)}", "None.", "do not reach"},
        {"witness", "(3, 4)", "(2, -2)", "reads 0 = 0"},
        {"row (1, 2)", "1 - b_y = b_x", "0 0 0",
         "not those of this iteration's equation at (1, 2)"},
        {"row (1, 2)", "6·b_x + 6·b_y ≡ 6", "b_x + b_y == 2", "not the right side"},
        {"stabilizer x + y", "v=(-2,2)", "v_x = 1, v_y = 0", "a move along (1, 0)"},
        {"shift x x+1", "1", "there isnt one", "do have a solution"},
        {"polynomial 3", "c = 3", "y = 0", "it is not 0"},
        {"polynomial 1", "One", "nothing", "it is not 0"},
        {"polynomial 3/10", "30%", "3 %", "it is not 3/100"},
        {"fails x^2 x^2+1", "iteration two", "there is none", "no shift makes every degree agree"},
        {"basis", "(3, -3)", "(1, 0)", "changes f by 2x + 2y in degree 1"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_file("one.md", format("```shiftlab\nshiftlab> f = " WORKED_F
                                    "\nshiftlab> g = " WORKED_G "\nshiftlab> trace\n```\n"
                                    "```exercise\nWell?\ncheck: %s\nsolution: 0\n```\n",
                                    cases[i][0]));
        const char *out = take("one.md", format("(((\n%s\n%s\n", cases[i][2], cases[i][1])).out;
        assert_in_order(out, (const char *[]){"error:", "Not quite", "Right."}, 3);
        assert_has(unwrapped(out), cases[i][3]);
    }
}

Test(lessons, check_shows_a_difference_and_update_mends_only_the_output)
{
    const char *good = read_file(SAMPLE);
    cr_assert_eq(run("replay", "--update", "square").status, 2);
    write_file("real.md", good);
    cr_assert(symlink("real.md", "class.md") == 0 && chmod("real.md", 0640) == 0);
    cr_assert_eq(run("replay", "--update", "class.md").status, 0);
    good = read_file("class.md");

    write_file("class.md", replaced(good, "+ 8y + 11", "+ 8y + 12"));
    const outcome check = run("replay", "--check", "class.md", "square");
    cr_assert_eq(check.status, 1);
    assert_in_order(check.out,
                    (const char *[]){"class.md:16:", "\n- g = x² + 2xy + y² + 4x + 8y + 12",
                                     "\n+ g = x² + 2xy + y² + 4x + 8y + 11", "square: ok"},
                    4);

    struct stat about;
    cr_assert_eq(run("replay", "--update", "class.md").status, 0);
    cr_assert_str_eq(read_file("real.md"), good);
    cr_assert(stat("real.md", &about) == 0 && (about.st_mode & 0777) == 0640);

    write_file("class.md", replaced(good, "solution: (1, 0)", "solution: (1, 1)"));
    assert_has(run("replay", "--check", "class.md").out, "solution is not accepted");
    const char *failing = replaced(good, "shiftlab> trace f g", "shiftlab> tarce f g");
    write_file("class.md", failing);
    assert_has(run("replay", "--check", "class.md").out, "this command fails");
    cr_assert_eq(run("replay", "--update", "class.md").status, 2);
    cr_assert_str_eq(read_file("class.md"), failing);
    write_file("class.md", "```shiftlab\nshiftlab> x/0  # error\nforgotten\n```\n");
    assert_has(run("replay", "--update", "class.md").out, "- forgotten");
    cr_assert_eq(run("replay", "--check", "class.md").status, 0);

    write_file("prose.md", "Only prose.\n");
    cr_assert_eq(run("replay", "--check", "prose.md").status, 2);
}

Test(lessons, an_answer_with_a_strange_name_is_told_the_form)
{
    write_file("one.md", "```exercise\nWell?\ncheck: part 3 of x^3 + y\nsolution: x^3\n```\n");
    const outcome result = take("one.md", "H^3 x\n");
    assert_has(unwrapped(result.out),
               "H has no meaning in this answer. Write a polynomial in x, y");
    assert_lacks(result.out, "Not quite");
    write_file("two.md", "```shiftlab\nshiftlab> field 2^2\n```\n```exercise\nWell?\ncheck: "
                         "polynomial w + 1\nsolution: w^2\n```\n");
    assert_has(take("two.md", "w\n").out, "Not quite");
}

Test(lessons, a_malformed_or_meddling_lesson_is_refused_with_its_line_before_it_runs)
{
    const char *cases[][2] = {
        {"```shiftlab\nshiftlab> list\n", "line 3, column 1: this block is never closed"},
        {"```shiftlab\nlist\n```\n", "line 4, column 1: a transcript starts with a prompt"},
        {"```excercise\n```\n", "did you mean exercise?"},
        {"```exercise\nWell?\nsolution: 1\n```\n", "line 3, column 1: an exercise needs"},
        {"```exercise\nWell?\ncheck: guess\nsolution: 1\n```\n", "line 5, column 8: unknown check"},
        {"```exercise\nWell?\ncheck: basis\nanswer: 1\n```\n", "line 6, column 1: expected check"},
        {"Look \033[2J here\n",
         "line 3, column 6: a lesson cannot hold the control character U+001B"},
        {"```shiftlab\nshiftlab> record made\n```\n",
         "line 4, column 11: a lesson cannot use record"},
        {"```shiftlab\nshiftlab> f = (\n...> run script\n```\n",
         "line 5, column 6: a lesson cannot use run"},
        {"```shiftlab\nshiftlab> f = @script\n```\n",
         "line 4, column 15: a lesson cannot read other files"},
        {"```exercise\nWell?\ncheck: root @script\nsolution: 1\n```\n", "cannot read other files"}};
    write_file("script", "record made\n");
    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        write_file("bad.md", format("# Title\n\n%s", cases[i / 2][0]));
        const outcome result = run(i % 2 ? "lesson" : "replay", "bad.md");
        cr_assert(result.status == 2 && !*result.out, "%s", cases[i / 2][0]);
        assert_has(result.err, cases[i / 2][1]);
    }
    cr_assert_neq(access("made", F_OK), 0);
    write_file("later.md", "<!-- shiftlab lesson, format 3 -->\n# Title\n");
    assert_has(run("replay", "later.md").err, "this shiftlab reads lessons of format");
    assert_has(run("lesson", "dominos").err, "did you mean domino?");
}

Test(lessons, a_recording_stands_alone_and_checks)
{
    write_file("g.txt", "(x + 1)^2 + width*width");
    write_file("taken.md", "mine");
    assert_has(run_piped("record taken.md\n").err, "it exists");
    cr_assert_str_eq(read_file("taken.md"), "mine");

    output_of("f(width, x) = x^2 + width*width\nu = x_2 + x[3]\nfield 11\nrecord class.md\n## "
              "Today\n# Two\n# lines.\n"
              "g = @g.txt\ntrace f g\nstep  # aside\n# More.\ngenerate as p q\nh = (x +\n "
              "1)\nrecord stop\nlist\n");
    remove("g.txt");
    const char *in_order[] = {"format 2",     "shiftlab> f(width, x) =",
                              "set field 11", "```\n\n## Today\n\nTwo\nlines.\n\n```shiftlab\n",
                              "0/2> step\n",  "a₁ = (0, 1)",
                              "More.",        "generate as p q",
                              "h = (x + 1)\n"};
    assert_in_order(read_file("class.md"), in_order, COUNT_OF(in_order));
    assert_lacks(read_file("class.md"), "list");
    cr_assert_eq(run("replay", "--check", "class.md").status, 0);
}

static void put_progress(const char *contents)
{
    setenv("XDG_STATE_HOME", keep(realpath(".", NULL)), 1);
    mkdir("shiftlab", 0700);
    write_file("shiftlab/progress", contents);
}

Test(lessons, progress_of_format_1_opens_whole_and_is_kept)
{
    put_progress(read_file(project_file("tests/samples/progress-1")));
    assert_in_order(run("lesson").out, (const char *[]){"square", "done", "domino", "page 3 of"},
                    4);
    assert_has(take("domino", "next\nquit\n").out, "at page 3; restart");
    cr_assert_str_eq(
        read_file("shiftlab/progress"),
        "shiftlab progress 1\ndone 0 square\nopen 3 /a folder/class.md\nopen 3 domino\n");
}

Test(lessons, damaged_progress_blocks_nothing_and_is_never_overwritten)
{
    const char *damaged[] = {"", "\xFF\x01 junk", "shiftlab progress 1\nopen 2 squ",
                             "shiftlab progress 1\nopen x square\n",
                             "shiftlab progress 2\nopen 2 square\n"};
    for (size_t i = 0; i < COUNT_OF(damaged); i++) {
        put_progress(damaged[i]);
        const outcome result = take("square", "skip\nquit\n");
        cr_assert(result.status == 0 && run("lesson").status == 0);
        assert_has(result.out, "could not be saved");
        assert_has(result.err, "damaged");
        cr_assert_str_eq(read_file("shiftlab/progress"), damaged[i]);
    }
}

Test(lessons, a_lessons_seed_does_not_outlive_it)
{
    assert_has(output_of("record class.md\nrecord stop\nset seed\n"), "seed = fresh");
    assert_has(output_of("record other.md\nset seed 7\nrecord stop\nset seed\n"),
               "other.md\nseed = 7");
    assert_has(take(SAMPLE, "set seed\n").out, "seed = fresh");
}

Test(lessons, a_picture_is_no_step_for_back_to_undo)
{
    const char *in_order[] = {"A second part", "The curves", "A sample of format 1"};
    assert_in_order(take(SAMPLE, "skip\nplot\nback\n").out, in_order, COUNT_OF(in_order));
}

Test(lessons, any_page_fits_the_screen_when_it_is_resumed)
{
    const long count = line_count(run("lesson").out);
    for (long number = 1; number <= count; number++) {
        const char *out = "";
        for (long page = 0; page < 30 && !strstr(out, "end of the lesson"); page++) {
            out = take(format("%ld", number), "vars\nnext\n").out;
            assert_has(out, "vars = auto");
            const char *first = format("%.*s", (int)(strstr(out, "vars = auto") - out), out);
            cr_expect_leq(line_count(first), 23, "%s", first);
        }
        assert_has(out, "end of the lesson");
    }
}
