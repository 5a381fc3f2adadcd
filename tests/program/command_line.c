/* Arguments, exit statuses, files, JSON and batch mode. */
#include "support/examples.h"
#include "support/program.h"

#include <jansson.h>
#include <stdlib.h>

TestSuite(command_line, .init = enter_sandbox, .fini = leave_sandbox);

static void assert_json_lines(const char *text, long count)
{
    cr_assert_eq(line_count(text), count, "%s", text);
    for (const char *end = NULL; (end = strchr(text, '\n')); text = end + 1) {
        json_t *value = json_loadb(text, end - text, JSON_REJECT_DUPLICATES, NULL);
        cr_assert(json_is_object(value), "%s", text);
        json_decref(value);
    }
}

Test(command_line, the_exit_status_tells_the_outcome)
{
    cr_assert_eq(run("solve", "-x^2", "-(x+1)^2").status, 0);
    cr_assert_eq(run("solve", "x^2", "x^2 + 1").status, 1);
    cr_assert_eq(run("solve", "x^2 +", "x").status, 2);
    cr_assert_eq(run("solve", "x/7", "x", "--field=7").status, 2);
    cr_assert_eq(run("solve", "[[x, y]]", "x").status, 2);
    cr_assert_eq(run("solve", "x^(10^7)", "x").status, 3);
}

Test(command_line, help_and_version_fit_the_screen)
{
    const outcome help = run("--help");
    cr_assert(help.status == 0 && widest_line(help.out) <= 80);
    assert_has(help.out, "--field");
    cr_assert_str_eq(run("--version").out, "shiftlab " SL_VERSION "\n");
}

Test(command_line, a_slip_gets_the_near_word)
{
    assert_has(run("slove", "x", "x").err, "did you mean solve?");
    assert_has(run("solve", "x", "x", "--feild", "7").err, "did you mean --field?");
    assert_has(run("solve", "x", "+", "1", "x").err, "quotes");
    assert_has(run("solve", "x", "x", "--seed").err, "needs a value");
    assert_has(run("solve", "x", "x", "--error", "0").err, "from 1 to 1000");
    assert_has(run("solve", "x", "x", "--vars", "x,x").err, "twice");
}

Test(command_line, an_error_goes_to_standard_error_with_a_caret)
{
    write_file("g.txt", "x² +\n  2y ? 1\n");
    const outcome result = run("solve", "x", "@g.txt");
    cr_assert_str_empty(result.out);
    assert_has(result.err, "g.txt, line 2, column 6: ");
    assert_has(result.err, "\n    2y ? 1\n       ^\n");

    const char *err = run("solve", format("%s\033[2J", repeated("x + ", 500)), "x").err;
    assert_lacks(err, "\033");
    cr_assert_leq(widest_line(strchr(err, '\n')), 80);
}

Test(command_line, json_has_exactly_its_documented_form)
{
    cr_assert_str_eq(
        run("solve", "x^2 + 5x", "x^2 - 25/4", "--vars=x,y", "--json", "--seed", "7").out,
        "{\"format\": 1, \"field\": \"Q\", \"vars\": [\"x\", \"y\"], \"degree\": 2, "
        "\"equivalent\": true, \"shift\": [\"-5/2\", \"0\"], \"basis\": [[\"0\", \"1\"]], "
        "\"dimension\": 1, \"failed_at\": null, \"error_log2\": -64, \"seed\": \"7\"}\n");
    assert_has(run("solve", "x", "y", "--json", "--field", "5").out,
               "\"shift\": null, \"basis\": null, \"dimension\": null, \"failed_at\": 0");
}

Test(command_line, a_json_trace_has_every_iteration_and_none_without_a_test)
{
    json_t *answer = json_loads(
        run("solve", "x^30 + y^2", "(x+1)^30 + y^2 + x", "--json", "--trace").out, 0, NULL);
    const json_t *iterations = json_object_get(answer, "iterations");
    cr_assert_eq(json_array_size(iterations), 29);
    for (size_t i = 0; i < 29; i++) {
        const json_t *iteration = json_array_get(iterations, i);
        cr_assert_eq(json_integer_value(json_object_get(iteration, "k")), (json_int_t)i + 1);
        cr_assert_gt(json_array_size(json_object_get(iteration, "pit")), 0);
        cr_assert_eq(json_is_null(json_object_get(iteration, "candidate")), i == 28);
        cr_assert_eq(json_is_true(json_object_get(iteration, "skipped")), i >= 2 && i < 28);
    }
    cr_assert(json_object_get(json_array_get(iterations, 28), "contradiction"));
    json_decref(answer);
}

Test(command_line, a_seed_fixes_the_output_and_no_seed_is_fresh)
{
#define CANCELLING "solve", "(x+1)^3 - x^3", "3x^2", "--json", "--trace"
    cr_assert_str_eq(run(CANCELLING, "--seed", "1").out, run(CANCELLING, "--seed", "1").out);
    cr_assert_str_neq(strstr(run(CANCELLING, "--seed", "1").out, "opening"),
                      strstr(run(CANCELLING, "--seed", "2").out, "opening"));
    cr_assert_str_neq(run(CANCELLING).out, run(CANCELLING).out);
}

Test(command_line, output_is_plain_in_a_pipe_and_ascii_outside_utf8)
{
    const char *unicode = run("solve", WORKED_F, WORKED_G, "--trace").out;
    const char *ascii = run("solve", WORKED_F, WORKED_G, "--trace", "--ascii").out;
    assert_has(unicode, "dimension 2 → 1");
    assert_lacks(unicode, "\033");
    assert_has(run("solve", "x", "x", "--color").out, "\033[");
    assert_has(ascii, "a_1 = (1, 0)");
    for (const char *c = ascii; *c; c++)
        cr_assert_lt((unsigned char)*c, 0x80);
    setenv("LC_ALL", "C", 1);
    cr_assert_str_eq(run("solve", WORKED_F, WORKED_G, "--trace").out, ascii);
}

Test(command_line, no_shift_comes_with_the_rows_that_contradict)
{
    const char *out = run("solve", "x^2 + xy - 3x + 2", "x^2 + xy").out;
    assert_has(out, "3 × row 2 [   1    0 │  0 ]");
    assert_has(out, "1 × row 3 [  -3    0 │ -2 ]");
    assert_has(out, "says 0 = -2");
    assert_lacks(out, "row 1");
}

Test(command_line, a_piped_answer_is_whole)
{
    const outcome result = run("solve", determinant(8, 0), determinant(8, 1000));
    cr_assert_eq(result.status, 0);
    assert_has(result.out, "a = (0, -1000, -2000,");
    assert_has(result.out, "1000, 0)");
    assert_lacks(result.out, "…");
}

Test(command_line, files_are_read_however_they_were_saved)
{
#define SAVED(bytes)                                                                               \
    {                                                                                              \
        bytes, sizeof(bytes) - 1                                                                   \
    }
    const sl_text files[] = {SAVED("\xEF\xBB\xBFx² +\r\n1\r\n"), SAVED("x\xB2 +\r1"),
                             SAVED("\xFF\xFEx\0\xB2\0+\0\r\0\n\0001\0"),
                             SAVED("\0x\0\xB2\0+\0001")};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        write_bytes("f.txt", files[i].bytes, files[i].length);
        assert_has(run("solve", "@f.txt", "(x+3)^2 + 1").out, "a = (3)");
    }
    assert_has(run_with("x^2\n", (const char *[]){"solve", "@-", "(x-2)^2", NULL}).out, "a = (-2)");
    assert_has(run("solve", "@nowhere.txt", "x").err, "nowhere.txt");
    assert_has(run("solve", "@.", "x").err, "directory");
}

Test(command_line, batch_answers_each_line_and_goes_on_after_a_bad_one)
{
    write_file(
        "problems",
        "# a comment; and a blank line\n\n"
        "x^2 ; (x+1)^2  # another; here\n"
        "x^2 + ; x\n"
        "{\"id\": [7], \"f\": \"x\", \"g\": \"x-1\", \"field\": 5, \"vars\": [\"y\", \"x\"]}\n"
        "{\"id\": \"b\", \"f\": \"x\", \"g\": \"x\", \"feild\": 5}\n"
        "{\"f\": \"x\", \n"
        "{x + 1} ; x\n"
        "x\n"
        "cmd:touch made ; x\n"
        "x ; x-1");
    const outcome result = run("batch", "problems", "--seed", "1");
    cr_assert_eq(result.status, 2);
    assert_json_lines(result.out, 9);
    assert_has(result.out, "{\"line\": 3, \"format\": 1,");
    assert_has(result.out, "{\"line\": 4, \"error\": \"column 6: expected");
    assert_has(result.out, "{\"line\": 5, \"id\": [7], \"format\": 1, \"field\": \"5\"");
    assert_has(result.out, "\"shift\": [\"0\", \"4\"]");
    assert_has(result.out, "\"id\": \"b\", \"error\": \"unknown option feild; did you mean field?");
    assert_has(result.out, "{\"line\": 7, \"error\": \"bad JSON");
    assert_has(result.out, "{\"line\": 8, \"format\"");
    assert_has(result.out, "{\"line\": 10, \"error\"");
    assert_has(strstr(result.out, "\"line\": 11"), "\"shift\": [\"-1\"]");

    const outcome piped = run_with("x ; y\n", (const char *[]){"batch", "-", "--trace", NULL});
    cr_assert_eq(piped.status, 0);
    assert_json_lines(piped.out, 1);
    assert_has(piped.out, "\"iterations\": []");
}

Test(command_line, threads_change_no_output_and_a_batch_keeps_its_order)
{
    const char *lines = "";
    for (int i = 0; i < 40; i++) /* slow lines among quick ones, so that they finish out of turn */
        lines = format("%s(x + y)^%d + y ; (x + y + %d)^%d + y%s\n", lines, i % 4 ? 2 : 3000, i,
                       i % 4 ? 2 : 3000, i % 7 ? "" : " +");
    write_file("problems", lines);
    const outcome one = run("batch", "problems", "--seed", "3", "--threads", "1");
    const outcome many = run("batch", "problems", "--seed", "3", "--threads", "5");
    assert_json_lines(one.out, 40);
    cr_assert(one.status == 2 && many.status == 2);
    cr_assert_str_eq(many.out, one.out);

    const char *f = determinant(12, 0);
    const char *g = determinant(12, 2);
    cr_assert_str_eq(run("solve", f, g, "--json", "--seed=3", "--threads=4").out,
                     run("solve", f, g, "--json", "--seed=3", "--threads=1").out);
}

Test(command_line, a_trace_modulo_a_prime_says_so_and_ends_exactly)
{
    const char *f = "(x + y)^300 + y^2";
    const char *g = "(x + y - 1/3)^300 + (y - 2)^2";
    const char *trace = unwrapped(run("solve", f, g, "--trace").out);
    assert_in_order(
        trace,
        (const char *[]){"modulo the prime", "(modulo p)", "a = (5/3, -2)", "this answer is exact"},
        4);
    assert_in_order(
        run("solve", f, g, "--trace", "--json").out,
        (const char *[]){"\"field\": \"Q\"", "\"shift\": [\"5/3\", \"-2\"]", "\"trace_modulus\""},
        3);
    assert_has(unwrapped(run("solve", "x^300", "x^300 + x").out), "any numbers above are modulo");
}

Test(command_line, json_says_whether_the_trace_agrees_with_the_answer)
{
    const char *lucky = run("solve", "x^201", "x^201 + 1", "--seed=1", "--trace", "--json").out;
    assert_has(lucky, "\"trace_agrees\": true");
    json_t *answer = json_loads(lucky, 0, NULL);
    const char *g =
        format("x^201 + %s", json_string_value(json_object_get(answer, "trace_modulus")));
    json_decref(answer);

    write_file("lines", format("x^201 ; %s\n", g));
    const char *unlucky[] = {run("solve", "x^201", g, "--seed=1", "--trace", "--json").out,
                             run("batch", "lines", "--seed=1", "--trace").out};
    for (size_t i = 0; i < COUNT_OF(unlucky); i++) {
        assert_has(unlucky[i], "\"equivalent\": false");
        assert_has(unlucky[i], "\"trace_agrees\": false");
    }
    assert_has(run("solve", "x", "x", "--trace", "--json").out, "\"trace_agrees\": true");
}

Test(command_line, compare_says_when_its_rows_disagree)
{
    const char *cases[][4] = {{"x*y", "x*y", "points=(1, 1)", "its set of shifts"},
                              {"x^2", "x^2 + y", "points=(1, 0)", "its verdict"},
                              {"x^2", "y^2 + 1", "points=(1, 1)", "the iteration that fails"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *shown =
            unwrapped(run("compare", cases[i][0], cases[i][1], "--pit", cases[i][2]).out);
        assert_has(shown, format("main with points differs from the first row in %s. It rests on "
                                 "your points",
                                 cases[i][3]));
        assert_lacks(run("compare", cases[i][0], cases[i][1]).out, "disagree");
    }
}
