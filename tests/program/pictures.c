/* Pictures on the terminal, and writing files. tests/handouts looks at those in a browser. */
#include "support/examples.h"
#include "support/terminal.h"

#include <unistd.h>

TestSuite(pictures, .init = enter_sandbox, .fini = leave_sandbox);

/* How many cells inside the frame of an ASCII picture have this sign. */
static long count_of(const char *picture, char sign)
{
    long count = 0;
    for (const char *line = picture; *line; line = strchr(line, '\n') + 1) {
        const char *frame = line + strspn(line, " -.0123456789%");
        for (const char *c = frame; strchr("|+", *frame) && *c != '\n'; c++)
            count += *c == sign;
    }
    return count;
}

Test(pictures, the_curves_close_in_and_meet)
{
    const char *starts[] = {(WORKED "trace f g\n"), "trace x^3 - 3x; (x - 2)^3 - 3(x - 2)\n",
                            "trace x^2 + y^2 + 1; (x - 40)^2 + y^2 + 1\n",
                            "trace x^2 - 2; (x - 1000)^2 - 2\n",
                            "field 11\ntrace x^2 + y^2 - 1; (x + 1)^2 + y^2 - 1\n"};
    for (long i = 0; i < COUNT_OF(starts); i++) {
        const char *apart = after(format("set ascii on\n%s", starts[i]), "plot\n");
        const char *together = after(format("set ascii on\n%scontinue\n", starts[i]), "plot\n");
        cr_assert(count_of(apart, 'o') > 0 && count_of(apart, '*') > 0, "%s", apart);
        cr_assert(count_of(together, 'o') + count_of(together, '*') == 0 &&
                      count_of(together, '#') > 0,
                  "%s", together);
    }
}

Test(pictures, a_point_lands_where_its_ticks_are)
{
    const char *picture = after("set ascii on\n" WORKED "trace f g\nstep 2\n", "plot sets\n");
    const char *point = strchr(picture, 'O');
    const char *line = point;
    while (line[-1] != '\n')
        line--;
    cr_assert_eq(strtol(line, NULL, 10), 2, "%s", picture);
    const char *ticks = strstr(picture, "b_x\n");
    while (ticks[-1] != '\n')
        ticks--;
    cr_assert(strstr(ticks, "-2") - ticks + 1 < point - line &&
                  point - line < strstr(ticks, " 0 ") - ticks,
              "%s", picture);
}

Test(pictures, the_sets_shrink_from_space_to_a_point)
{
    const char *parts[] = {"all of space", "a plane", "a line", "a point", "Equivalent"};
    assert_in_order(
        output_of(format("trace (x+y+z)^3 + (x-y)^2 + z; (x+y+z+2)^3 + (x-y-1)^2 + z + 1\nplot\n%s",
                         repeated("plot next\n", 4))),
        parts, COUNT_OF(parts));
}

Test(pictures, every_picture_fits_the_screen_and_says_what_it_leaves_out)
{
    static const char *const cases[][2] = {
        {"trace x + y + z + t; x + y + z + t + 1", "shadow on the first three"},
        {"trace x^2 + y + z; x^2 + y + z + 1", "slice where z is 0"},
        {"field 2^2\ntrace x^2 + x; x^2 + x + 1", "curves are left out"},
        {"field 101\ntrace x^2; (x + 1)^2", "too many points"},
        {"field 31\ntrace x^2 + y; (x + 1)^2 + y", "all their points"},
        {"field 3\ntrace x^3 + y + z; x^3 + y + z + 1", "sets are left out"},
        {"trace (x + y)^5000; (x + y + 1)^5000", "modulo a large prime"},
        {"trace x^2 + y; (x + 10^400)^2 + y", "too far away"},
        {"trace x^200 - 10^300; (x - 9)^200 - 10^300", "The graphs"},
        {"set integer on\ntrace 2x + 3y; 2x + 3y + 1", "whole points of a line"},
        {"trace x^2; x^2 + 1", "no shift is left"},
        {"trace x; y^2", "left: none"},
        {"trace 0; 0", "there is no variable"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const char *all = output_of(format(
            "%s\n%s", cases[i][0],
            repeated("vars\nplot curves\nvars\nplot sets\nvars\nplot dimension\nvars\ninto 2\n",
                     8)));
        assert_has(unwrapped(all), cases[i][1]);
        assert_lacks(all, "nan");
        for (const char *end = NULL; (end = strstr(all, "vars = auto\n")); all = end + 12) {
            const char *shown = format("%.*s", (int)(end - all), all);
            cr_assert(line_count(shown) <= 22 && widest_line(shown) <= 80, "%s", shown);
        }
    }
}

Test(pictures, enter_steps_and_draws_again_until_another_command)
{
    terminal t = open_terminal(80, (const char *[]){NULL});
    wait_for(&t, "shiftlab> ");
    enter(&t, "trace " WORKED_F "; " WORKED_G, "0/2> ");
    assert_has(enter(&t, "plot sets", "0/2> "), "a plane");
    assert_has(enter(&t, "", "1/2> "), "a line");
    enter(&t, "export a.svg", "1/2> ");
    assert_has(read_file("a.svg"), "a line");
    assert_has(enter(&t, "", "2/2> "), "Equation");
    enter(&t, "export a.svg dimension", "[y/N]> ");
    enter(&t, "y", "2/2> ");
    assert_has(read_file("a.svg"), "The dimension");
    press(&t, "\004");
    cr_assert_eq(close_terminal(&t), 0);
}

Test(pictures, an_export_has_the_users_choices_and_leaves_the_trace_where_it_was)
{
    assert_has(output_of(WORKED "trace f g\nstep\nchoose (7, -6)\nexport 'my trace.tex'\nstep\n"),
               "was (7, -6)");
    const char *parts[] = {"Iteration 1", "Your choice", "Iteration 2", "The answer",
                           "\\end{document}"};
    assert_in_order(read_file("my trace.tex"), parts, COUNT_OF(parts));

    cr_assert_eq(run_with("export this.html\n", (const char *[]){"lesson", "2", NULL}).status, 0);
    cr_assert_eq(run("lesson", "2", "--html=that.html").status, 0);
    cr_assert_str_eq(read_file("this.html"), read_file("that.html"));

    const outcome plain = run("solve", "x^2", "x^2 + 1", "--json", "--seed", "1");
    const outcome with_page =
        run("solve", "x^2", "x^2 + 1", "--json", "--seed", "1", "--html", "no.html");
    cr_assert_eq(with_page.status, 1);
    cr_assert_str_eq(with_page.out, plain.out);
    assert_has(read_file("no.html"), "Not equivalent");
}

Test(pictures, a_file_that_cannot_be_made_is_refused_and_nothing_is_lost)
{
    static const char *const cases[][2] = {
        {"export", "ends in .html"},
        {"export a.pdf", "ends in .html"},
        {"export a.html", "there is no trace"},
        {"export a.svg", "no picture yet"},
        {"export a.dot", "name a polynomial"},
        {"export a.html lesson nothing", "there is no lesson"},
        {"export a.dot sum(i = 1..9999, (x_i + 1)^2)", "20000 wires"},
        {"trace x; x\nexport a.svg pie", "curves, sets and dimension"},
        {"trace x; x\nexport old-key.tex", "exists"},
        {"trace x; x\nexport nowhere/a.tex", "cannot write"},
        {"generate versions 2", "needs a file"},
        {"generate versions 2 to old.tex", "old-key.tex exists"},
        {"field 3\ngenerate vars 1 degree 1 versions 200 to a.tex", "different pairs"}};
    write_file("old-key.tex", "mine");
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const outcome refused = run_piped(format("%s\n", cases[i][0]));
        cr_assert_geq(refused.status, 2, "%s", cases[i][0]);
        assert_has(refused.err, cases[i][1]);
    }
    write_file("l.md", "```shiftlab\nshiftlab> generate to a.tex\n```\n");
    assert_has(run("replay", "l.md").err, "line 2, column 23: a lesson cannot write");
    write_file("l.md", "```shiftlab\nshiftlab> generate versions 2\n```\n");
    assert_has(run("replay", "l.md").out, "a lesson cannot write");
    cr_assert(access("a.tex", F_OK) != 0 && access("old.tex", F_OK) != 0);
    cr_assert_str_eq(read_file("old-key.tex"), "mine");
    cr_assert_eq(run("solve", "x", "x", "--html", "/dev/full").status, 3);
    assert_has(run("solve", "x", "x", "--html", "--json").err, "needs the name of a file");
    assert_has(run("batch", "-", "--latex", "a.tex").err, "go with solve");
}

Test(pictures, the_readmes_picture_is_what_export_writes)
{
    output_of(WORKED "trace f g\nstep\nexport picture.svg\n");
    cr_assert_str_eq(read_file("picture.svg"), read_file(project_file("docs/picture.svg")));
}
