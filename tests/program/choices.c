/* The other algorithms and methods, as a user meets them. */
#include "support/examples.h"
#include "support/program.h"

TestSuite(choices, .init = enter_sandbox, .fini = leave_sandbox);

Test(choices, every_algorithm_and_method_can_be_stepped_looked_at_and_saved)
{
    const char *settings[] = {"set pit expand",
                              "set pit grid",
                              "set pit sparse",
                              "set pit roabp",
                              "set pit white-box",
                              "set pit points=(1, 0), (0, 1), (2, 3)",
                              "set algorithm essential",
                              "set algorithm grigoriev",
                              "field 2",
                              "field 2^2",
                              "field 7^2",
                              "field 2^127 - 1"};
    const char *marks[] = {"the coefficients", "add up to",     "power",     "curve",
                           "program of width", "your 3 points", "Essential", "Condition",
                           "would mislead",    "b_x[1]",        "w^2 + 1",   "GF(1701"};
    for (size_t i = 0; i < 2 * COUNT_OF(settings); i++) {
        const char *start = format("%s\nf = x^2 + x y + x\ng = f(x + 1, y) + %s\ntrace f g",
                                   settings[i / 2], i % 2 ? "0" : "y^2 - (y + 1)^2 + 3x");
        const char *shown =
            output_of(format("%s\n%s", start, repeated("why\npit\nsystem\nequation\ninto\n", 20)));
        cr_assert_leq(widest_line(shown), 80, "%s", shown);
        assert_has(
            output_of(format("%s\nstep 3\n", i / 2 == 8 ? "field 2\ntrace x^2 + x; x^2 + x"
                                                        : format("%s\ng = f\ntrace", start))),
            marks[i / 2]);
        const char *expected = after(format("%s\ninto 3\nsave w replace", start), "continue");
        cr_assert_str_eq(after("load w", "continue"), expected);
    }
}

Test(choices, points_come_from_a_file_and_a_miss_is_marked)
{
    write_file("points", "# on the diagonal\r\n0 0\r\n1, 1\r\n(2, 2)\r\n");
    const outcome fooled =
        run("solve", "x^2 - y^2", "x^2 - y^2 + x^3 - y^3", "--pit", "points=points", "--json");
    assert_has(fooled.out, "\"equivalent\": true");
    assert_has(fooled.out, "\"assumed\": true");
    write_file("points", "1 2 3\n");
    assert_has(run("solve", "x y", "x y", "--pit=points=points").err, "point 1 of your points");
    write_file("batch", "{\"f\": \"x^2 w\", \"g\": \"w (x + w)^2\", \"modulus\": \"w^2 + 2\", "
                        "\"field\": \"5^2\", \"pit\": \"grid\"}\n");
    assert_has(run("batch", "batch").out, "\"shift\": [\"w\"]");
}

Test(choices, the_lemmas_and_the_comparison_show_their_results)
{
    const char *table = after(WORKED, "compare f g");
    assert_in_order(
        table, (const char *[]){"random bits", "main", "white-box", "essential", "grigoriev"}, 5);
    cr_assert_eq(line_count(table), 17);
    assert_lacks(table, "refuses");
    assert_lacks(after(WORKED "\nset explain off", "compare f g"), "depth-three");
    assert_has(run("compare", "x^2 + x", "x^2 + x", "--field", "2").out,
               "refuses: it needs a characteristic");
    assert_in_order(after("", "essential (x + y)^2 + z"),
                    (const char *[]){"2 essential variables", "x′ = x + y", "x² + z",
                                     "lacks the last variable"},
                    4);
    assert_has(after("", "circuit (x + 1)^2 (y + 2) part 2"), "(2 + 1)²·s");
    assert_has(after("field 2^2", "span (x + w y)^4 in x^4, y^4"), "1·x^4 + w·y^4");
    for (const char **pit = (const char *[]){"expand", "grid", "sparse", "roabp", "white-box",
                                             "depth-three", NULL};
         *pit; pit++)
        assert_has(after(format("set pit %s", *pit), "span x^2 + y^2 in (x + y)^2, x y"),
                   "1·(x + y)^2 - 2·x y");
}

Test(choices, only_the_last_test_of_a_trace_shows_its_tree_of_restrictions)
{
    const outcome traced =
        run("solve", "x*y", "(x + y + 3)^2/4 - (x - y - 1)^2/4", "--pit", "depth-three", "--trace");
    cr_assert(strstr(traced.out, "Last test") < strstr(traced.out, "Tree"), "%s", traced.out);
    assert_in_order(traced.out,
                    (const char *[]){"f(x) - g(x - a) has 2 products", "the whole", "mod (x + y)²",
                                     "mod (x - y)²"},
                    4);
}
