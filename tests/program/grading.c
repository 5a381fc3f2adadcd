/* The checks of exercises, and the mistakes that feedback names. */
#include "support/examples.h"
#include "support/program.h"

TestSuite(grading, .init = enter_sandbox, .fini = leave_sandbox);

/* Before iteration 1, where a = 0. */
#define SQUARE WORKED "trace\n"
#define CUBE "f = x^3 + x y^2 + 2x^2 + 3y\ng = f(x + 1, y - 2)\ntrace\n"
/* Before iteration 2. There a = (1, 0), the gradient is (2x + 3y, 3x + 4y), the gap is -6x - 8y,
 * and the only shift is (1, -2). */
#define MIXED_PAIR "f = x^3 + x^2 + 3x y + 2y^2 + y\ng = f(x + 1, y - 2)\n"
#define MIXED MIXED_PAIR "trace\nstep\n"
#define MIXED_LEFT "(2x + 3y)(bx - 1) + (3x + 4y)by"

typedef struct {
    const char *setup, *check, *answer, *reply;
} graded;

/* Errors and replies together, from the question on. */
static const char *reply_to(graded given)
{
    const char *commands = "";
    for (const char *line = given.setup; *line; line = strchr(line, '\n') + 1)
        commands = format("%sshiftlab> %.*s\n", commands, (int)strcspn(line, "\n"), line);
    write_file("one.md", format("<!-- shiftlab lesson, format 2 -->\n```shiftlab\n%s```\n"
                                "```exercise\nWell?\ncheck: %s\nsolution: yes\n```\n",
                                commands, given.check));
    const outcome result =
        run_with(format("%s\n", given.answer), (const char *[]){"lesson", "one.md", NULL});
    cr_assert(result.status == 0 && strstr(result.out, "Well?"), "%s%s", result.out, result.err);
    return unwrapped(format("%s%s", strstr(result.out, "Well?"), result.err));
}

static void expect_replies(const graded *cases, long count, const char *opening)
{
    for (const graded *c = cases; c < cases + count; c++) {
        const char *reply = reply_to(*c);
        cr_expect(strstr(reply, opening) && (!c->reply || strstr(reply, c->reply)),
                  "%s, answered %s:\n%s", c->check, c->answer, reply);
    }
}

Test(grading, every_form_of_a_right_answer_is_accepted)
{
    const graded cases[] = {
        {SQUARE, "gap", "2(x + y)"},
        {SQUARE, "gap", "gap = 2y + 2x."},
        {SQUARE, "gap", "H^1(g - f) = (4/2)x + 2y"},
        {CUBE, "gradient", "[3x² + y², 2xy]"},
        {CUBE, "gradient", "∇H^3 f = 3x^2 + y^2, 2 x y"},
        {SQUARE, "gradient x^2 + y^2", "2(x, y)"},
        {SQUARE, "gradient x^3", "3x^2"},
        {MIXED, "equation", MIXED_LEFT " = -6x - 8y"},
        {MIXED, "equation", "(2x + 3y)·(b_x - 1) + (3x + 4y)·b_y ≡ -6x - 8y"},
        {MIXED, "equation", "-4x - 5y == 2xb_x + 3yb_x + 3xby + 4yby"},
        {MIXED, "equation", "(4x + 6y)b1 + (6x + 8y)b2 + 8x + 10y = 0"},
        {"trace x^2 + 6x; x^2 - 9\n", "equation", "x b = -3x"},
        {"trace x^2 + y; x^2 + y\nstep\n", "equation", "5by = 0"},
        {"trace x^2; x^2\nstep\n", "equation", "0 = 0"},
        {"field 7\n" SQUARE, "equation", "(x + y)(bx + by) = 8x + y"},
        {"field 3^2\ntrace x^2; (x + w)^2\n", "equation", "w x b = w^2 x"},
        {SQUARE, "expanded f(x + 1, y)", "f(x+1, y) = 3 + x^2 + 2xy + y^2 + 4x + 8y"},
        {SQUARE, "expanded (x + 1/2)^2", "x^(2) + x + (1/4)"},
        {"field 2\n", "expanded (x + 1)^2", "x^2 - 1"},
        {"field 3\n", "expanded (x_5 + 1)^4", "x_5^4 + x_5^3 + x_5 + 1"},
        {"field 2^2\n", "expanded (x + 1)(x + w)", "x^2 + (w + 1)x + w"},
        {"params p\n", "expanded (x + 1)(x + p)", "x^2 + (p + 1)x + p"},
        {"params p\n", "expanded (x + 1)(x + p)", "x^2 + p x + x + p"},
        {SQUARE, "polynomial f(x + 1, y)", "f(x + 1, y)"},
        {SQUARE, "polynomial prod(i = 1..8, i)", "8!"},
        {SQUARE, "polynomial 10", "5!/(2! 3!)"},
        {SQUARE, "part 1 of f", "H^1 f = 2x + 6y"},
        {SQUARE, "shift x^2; x^2 + 1", "impossible"},
        {SQUARE, "shift x^2; x^2 + 1", "There is no such a."},
        {SQUARE, "shift x^2; x^2 + 1", "they are not equivalent"},
        {SQUARE, "choice yes no", "Yes, it is"},
        {SQUARE, "choice yes no", "yes it does"},
        {SQUARE, "row (0, 1)", "2bx + 2by = 2"},
        {SQUARE, "row (0, 1)", "a_x + a_y = 1"},
        {SQUARE, "witness", "x = 1, y = 0"},
        {SQUARE, "witness", "at y=3 and x=2"},
        {SQUARE, "witness", "(x, y) = (1, 0)"},
        {SQUARE, "candidate", "b = (-1, 2)"},
        {SQUARE, "candidate", "bx=1 by=0"},
        {SQUARE, "candidate", "(t, 1 - t)"},
        {SQUARE, "candidate", "b_x = s, b_y = 1 - s, for any s"},
        {SQUARE, "candidate", "(1, 0) + t(1, -1)"},
        {SQUARE, "candidate", "(1, 0) + span{(1, -1)}"},
        {SQUARE, "shift x + y + z; x + y + z + 2", "(t, 2 - t, 0)"},
        {SQUARE, "stabilizer (x + y + z)^2", "(s, t, -s - t)"},
        {SQUARE, "basis", "(t, -t)"}};
    expect_replies(cases, COUNT_OF(cases), "Right.");
}

Test(grading, feedback_names_each_slip)
{
    const graded cases[] = {
        {MIXED, "gap", "6x + 8y", "It has f - g where g - f belongs"},
        {MIXED, "gap", "-x - 5y", "the gap without the shift"},
        {MIXED, "gap", "-2x - 2y", "the shift is reversed"},
        {MIXED, "gap", "-4x - 9y", "two coordinates are swapped"},
        {MIXED, "gap", "-x - 4y", "comes from g alone"},
        {SQUARE, "gap", "11", "the wrong degree"},
        {SQUARE, "gap", "2x + 2y + 11", "every degree"},
        {MIXED, "gap", "-6x", "a term in y is missing."},
        {MIXED, "gap", "-6x - 8y + xy", "the term in xy is extra: it has degree 2, not 1"},
        {MIXED, "gap", "-6x + 8y", "the term in y has the wrong sign"},
        {MIXED, "gap", "7x + 7y", "the term in x has the wrong coefficient. Check the rest"},
        {CUBE, "gradient", "(x^2 + y^2, xy)", "a power has lost its factor"},
        {CUBE, "gradient", "(3x^3 + xy^2, 2xy^2)", "the powers were not lowered"},
        {CUBE, "gradient", "(2xy, 3x^2 + y^2)", "two coordinates are swapped"},
        {CUBE, "gradient", "(4x, 0)", "the wrong degree"},
        {CUBE, "gradient", "(3x^2, 2xy)", "in the derivative by x, a term in y² is missing"},
        {MIXED, "gradient", "(8x + 3y, 3x + 4y)", "that comes from g"},
        {MIXED, "equation", "(2x + 3y)bx + (3x + 4y)by = -6x - 8y", "b where b - a belongs"},
        {MIXED, "equation", "(2x + 3y)(bx + 1) + (3x + 4y)by = -6x - 8y", "shift is reversed"},
        {MIXED, "equation", "6x + 8y = " MIXED_LEFT, "the wrong way round"},
        {MIXED, "equation", MIXED_LEFT " = -x - 5y", "the gap without the shift"},
        {MIXED, "equation", "(x + 3y)(bx - 1) + (3x + 2y)by = -6x - 8y", "lost its factor"},
        {MIXED, "equation", "(3x + 4y)(bx - 1) + (2x + 3y)by = -6x - 8y", "are swapped"},
        {MIXED, "equation", "by = -6x - 8y", "the wrong degree"},
        {MIXED, "equation", "(4x + 6y)(bx - 1) + 6x by = -12x - 16y", "factor of b_y, a term in y"},
        {MIXED, "equation", "3bx + 4by = -5", "as a row has"},
        {MIXED, "equation", "bx by = x", "linear in b"},
        {MIXED, "row (1, 2)", "8bx + 11by = -22", "b where b - a belongs"},
        {MIXED, "row (1, 2)", "8 11 30", "as if it were f - g"},
        {MIXED, "row (1, 2)", "7bx + 10by = -13", "the point with two coordinates swapped"},
        {MIXED, "row (1, 2)", "11bx + 8by = -14", "two coordinates are swapped"},
        {MIXED, "candidate", "(0, -2)", "the step b - a"},
        {MIXED, "candidate", "(-1, 2)", "the shift is reversed"},
        {MIXED, "candidate", "(-2, 1)", "two coordinates are swapped"},
        {SQUARE "step\n", "candidate", "(5, 0)", "forgets the old rows"},
        {SQUARE "step\n", "dimension", "1", "forgets the old rows"},
        {SQUARE, "shift f g", "(1, -2)", "the shift is reversed"},
        {SQUARE, "expanded f(x + 1, y)", "x^2 + 2xy + y^2 + 4y - 1", "the shift is reversed"},
        {SQUARE, "part 1 of g - f", "-2x - 2y", "every sign is reversed"},
        {SQUARE, "derivative x^3 along (1)", "x^2", "lost its factor"},
        {SQUARE, "polynomial (x + 1)^9000", "x + 1", "yours is 2, and the right one is not"},
        {SQUARE, "candidate", "(t, 2 - t)", "(0, 2) is in your family"},
        {SQUARE, "candidate", "(1 + t, t)", "only some members"},
        {SQUARE, "stabilizer (x + y + z)^2", "(t, -t, 0)", "only a part"},
        {SQUARE, "choice yes no", "impossible", "Not quite."}};
    expect_replies(cases, COUNT_OF(cases), "Not quite");
}

Test(grading, no_idea_is_not_a_no)
{
    assert_has(reply_to((graded){SQUARE, "choice yes no", "no idea"}), "not among the choices");
    assert_has(reply_to((graded){SQUARE, "choice yes no", "no it doesn't"}), "Not quite");
}

/* With a = 0, leaving the shift out or reversing it changes nothing, and so explains nothing. */
Test(grading, a_slip_that_would_give_the_right_answer_is_not_named)
{
    const graded cases[] = {{SQUARE, "gap", "2x + 3y", "wrong coefficient"},
                            {SQUARE, "gradient", "(2x + 2y, 2x)", "is missing"},
                            {SQUARE, "equation", "(x + y)(bx + by) = x", "is missing"}};
    expect_replies(cases, COUNT_OF(cases), "Not quite");
    assert_lacks(reply_to(cases[0]), "2y");
}

Test(grading, the_only_term_of_an_answer_is_not_named)
{
    const graded cases[] = {{CUBE, "part 2 of f", "0"},
                            {CUBE, "part 2 of f", "y^2"},
                            {"trace x^3 + y; (x + 1)^3 + y\n", "gradient", "(0, 0)"},
                            {"trace x^3 + y; (x + 1)^3 + y\n", "gap", "0"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const char *reply = reply_to(cases[i]);
        assert_has(reply, "a term is missing");
        assert_lacks(reply, "x²");
    }
}

/* x^5 and x agree on all of GF(5), so a test with one bit of confidence is often fooled. */
Test(grading, a_lesson_with_a_careless_test_still_grades_with_care)
{
    for (int seed = 0; seed < 8; seed++) {
        const char *setup = format("field 5\nset error 1\nset seed %d\n", seed);
        assert_has(reply_to((graded){setup, "polynomial x^5", "x"}), "Not quite");
    }
}

Test(grading, an_answer_that_is_unreadable_or_not_worked_out_is_told_the_form)
{
    const graded cases[] = {
        {SQUARE, "gap", "g - f", "still has g in it"},
        {SQUARE, "gap", "(4x + 8y) - (2x + 6y)", "a bracket to multiply out"},
        {SQUARE, "gap", "I do not know", "Write a polynomial in x, y"},
        {SQUARE, "gap", "x/2y"},
        {SQUARE, "gap", "(x + y)^99999", "too large"},
        {SQUARE, "gradient f", "(f, g)", "still has f in it"},
        {SQUARE, "gradient", "2x + 2y", "one entry for each variable"},
        {SQUARE, "expanded f(x + 1, y)", "f(x + 1, y)", "not worked out"},
        {SQUARE, "expanded 2(x + y)", "2(x + y)", "a bracket"},
        {"params p\n", "expanded (x + 1)(x + p)", "x^2 + p(x + 1) + x", "a bracket"},
        {SQUARE, "expanded (x + 1)^2", "x^2 + x + x + 1", "like terms"},
        {"field 2\n", "expanded (x + 1)^2", "x^2 + 2x + 1", "reduce modulo 2"},
        {"field 2\n", "expanded (x + 1)^3", "x^3 + 3x^2 + 3x + 1", "reduce modulo 2"},
        {SQUARE, "expanded x + x^2", "sum(i = 1..2, x^i)", "still has sum"},
        {SQUARE, "equation", "(x + y)(bx + by)", "two sides"},
        {SQUARE, "equation", "(x + y)(bx + by) = g - f", "still has g"},
        {SQUARE, "equation", "x(bx - ax) = x", "with numbers for a"},
        {SQUARE, "equation", "(x = x)"},
        {SQUARE, "row (1, 0)", "x + y = 1", "7b_x - 4b_y = 9"},
        {SQUARE, "row (1, 0)", "1 1", "its 3 numbers"},
        {SQUARE, "candidate", "(1, 0)(0, 1)", "2 numbers"},
        {SQUARE, "candidate", "(t^2, 1)"},
        {SQUARE, "candidate", "(1, 0) + 3"},
        {SQUARE, "witness", "(t, 1)", "not a family"},
        {SQUARE, "basis", "dunno", "each direction"},
        {SQUARE, "dimension", "a line", "a whole number"},
        {SQUARE, "root f", "(((", "a point"},
        {SQUARE, "polynomial 3", "lots", "a number"}};
    expect_replies(cases, COUNT_OF(cases), "error: ");
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const char *reply = reply_to(cases[i]);
        cr_expect(strstr(reply, "Write ") && strchr(reply, '7') && !strstr(reply, "Not quite"),
                  "%s", reply);
    }
}
