/* Pictures on the terminal, and writing files. tests/handouts looks at those in a browser. */
#include "support/examples.h"
#include "support/terminal.h"

#include <stdlib.h>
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

/* The coordinate of a place on an SVG picture. The first two ticks of an axis give its scale. */
static double value_at(const char *svg, bool is_across, double place)
{
    const char *rule = is_across ? "v-238\"" : "h478\"";
    double places[2];
    double values[2];
    for (int i = 0; i < 2; i++) {
        svg = strstr(svg, rule);
        cr_assert(svg, "an axis has no ticks");
        const char *start = svg++;
        while (start[-1] != (is_across ? 'M' : ' '))
            start--;
        places[i] = strtod(start, NULL);
        values[i] = strtod(strchr(strstr(svg, "<text"), '>') + 1, NULL);
    }
    return values[0] + (place - places[0]) * (values[1] - values[0]) / (places[1] - places[0]);
}

/* Reads the next two numbers as a place, and gives its coordinates. */
static const char *read_spot(double spot[2], const char *svg, const char *text)
{
    for (int i = 0; i < 2; i++) {
        char *end = NULL;
        spot[i] = value_at(svg, i == 0, strtod(text + strcspn(text, "0123456789"), &end));
        text = end;
    }
    return text;
}

Test(pictures, in_three_variables_the_candidate_lies_in_what_is_drawn)
{
    /* The plane is b_x + b_y + b_z = 2, and on its line b_x - b_y = -1. The axes are b_y, b_z. */
    const char *traced = "trace (x+y+z)^3 + (x-y)^2 + z; (x+y+z+2)^3 + (x-y-1)^2 + z + 1";
    const struct {
        const char *moves;
        double candidate[2];
        double line[3]; /* the one through it: its factors of b_y and b_z, and their sum */
        const char *label;
    } cases[] = {{"step", {0, 0}, {1, 1, 0}, "b_x = 2"},
                 {"step\nchoose (-9, 4, 7)", {4, 7}, {1, 1, 11}, "b_x = -9"},
                 {"step 2", {1.5, 0}, {2, 1, 3}, "a line"},
                 {"step 2\nchoose (3, 4, -5)", {4, -5}, {2, 1, 3}, "a line"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const char *shown =
            after(format("%s\n%s", traced, cases[i].moves), "plot\nexport a.svg replace");
        assert_has(shown, cases[i].label);
        assert_has(shown, "●");
        const char *svg = read_file("a.svg");
        const char *path = strstr(svg, "\" fill=\"none\" stroke=\"#14538f\"");
        while (*path != '<')
            path--;
        double dot[2];
        double ends[2][2];
        read_spot(dot, svg, strstr(svg, "<circle"));
        read_spot(ends[1], svg, read_spot(ends[0], svg, path));
        for (int j = 0; j < 2; j++) {
            const double *line = cases[i].line;
            cr_assert_float_eq(dot[j], cases[i].candidate[j], 0.05, "%s", svg);
            cr_assert_float_eq(line[0] * ends[j][0] + line[1] * ends[j][1], line[2], 0.1, "%s",
                               svg);
            cr_assert_lt((ends[0][j] - dot[j]) * (ends[1][j] - dot[j]), 0, "%s", svg);
        }
    }
}

Test(pictures, plot_starts_a_trace_of_two_polynomials)
{
    const char *other = WORKED "trace x; x\n";
    const char *traced = after(WORKED "trace f g", "plot");
    assert_has(after(WORKED, "plot"), traced);
    assert_has(after(WORKED, "plot f g"), traced);
    assert_has(after(other, "plot f g"), traced);
    assert_has(run_piped("plot\n").err, "f is not defined");
    assert_has(after(other, "plot sets f g"), "a plane");
    assert_has(after(other, "plot x^2 + 1; (x + 1)^2 + 1 dimension"), "The dimension");
    assert_has(after(other, "plot f g\ncontinue"), "a = (-1, 2)");
    assert_has(run_piped(format("%splot f\n", other)).err, "as in plot f g");
}

Test(pictures, only_format_1_may_have_an_older_picture)
{
    const char *lesson = "```shiftlab\nshiftlab> trace x; x\nshiftlab> plot\n```\n";
    for (int version = 1; version <= 2; version++) {
        write_file(
            "l.md",
            format("%s%s", version == 2 ? "<!-- shiftlab lesson, format 2 -->\n" : "", lesson));
        cr_assert_eq(run("replay", "--update", "l.md").status, 0);
        const char *whole = read_file("l.md");
        const int before = (int)(strstr(whole, "0/1> plot") - whole);
        write_file("l.md", format("%.*s0/1> plot\nan older picture\n```\n", before, whole));
        cr_assert_eq(run("replay", "--check", "l.md").status, version == 1 ? 0 : 1);
        write_file("l.md", format("%.*s1/1%s", before, whole, whole + before + 3));
        cr_assert_eq(run("replay", "--check", "l.md").status, 1);
    }
}

Test(pictures, every_picture_fits_the_screen_and_says_what_it_leaves_out)
{
    static const char *const cases[][2] = {
        {"trace x + y + z + t; x + y + z + t + 1", "shadow on two of its 4"},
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
