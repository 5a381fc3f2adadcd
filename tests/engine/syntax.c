/* What texts mean, and which are refused. */
#include "support/problems.h"

typedef struct {
    const char *text, *expansion, *variables;
} reading;

static const reading readings[] = {
    {"2xy + 3 x^2 y", "3*x^2*y + 2*x*y"},
    {"x(x+1) - (x+1){y-1}", "x^2 - x*y + 2*x - y + 1"},
    {"2^3^2 - x**2", "-x^2 + 512"},
    {"x^2y - -x * -1", "x^2*y - x"},
    {"1/2x + x/2/3 + 2^-1", "2/3*x + 1/2"},
    {"0.1x + .2x + 1e-2 + 9.5 E-1 + 010", "3/10*x + 274/25"},
    {"a^2 + 2ab + b^2 - (a + b)^2", "0"},
    {"ma*max + 2*alpha", "ma*max + 2*alpha"},
    {"2alpha + 3beta_1", "2*alpha + 3*beta_1"},
    {"x1 + x_1 + x_{1} + x[1] + x1x2", "x1*x2 + 4*x1"},
    {"x[1,2] + x_1_2 + x_{1,2}", "3*x[1,2]"},
    {"y + x10^2 + x2^2 + x^2", "x^2 + x2^2 + x10^2 + y"},
    {"sum(i = 1..2, i x_i x[i+1])", "x_1*x[2] + 2*x[2]*x[3]"},
    {"x_ay_b + x_a - y_b", "x_a*y_b + x_a - y_b"},
    {"sum(i = 1..2, x_iy_i)", "x_1*y_1 + x_2*y_2"},
    {"sum(i = 1..2, sum(j = i..2, a_i_j))", "a_1_1 + a_1_2 + a_2_2"},
    {"prod(k = 0..2, x - k)", "x^3 - 3*x^2 + 2*x"},
    {"sum(i = 1..0, (x)) + prod(i = 3..2, y)", "1"},
    {"det([[x, 1], [2, y]])", "x*y - 2"},
    {"x/det([[1, 2], [3, 4]])", "-1/2*x"},
    {"[[x, 1]] * [[y, 2], [3, 0]] [[1], [z]]", "x*y + 2*x*z + 3"},
    {"det(x[[1, 0], [0, 1]] - [[0, 1], [1, 1]]^2)", "x^2 - 3*x + 1"},
    {"[[1, 0]] prod(i = 1..2, [[x_i, 1], [1, 0]]) [[1], [0]]", "x_1*x_2 + 1"},
    {"f = x + 1;", "x + 1"},
    {"p(x, y) := x + y = 0:", "x + y"},
    {"# a circle\nx^2 +  # and\n y^2\n - 1\\\n0", "x^2 + y^2 - 10"},
    {"$$\\frac12 x \\cdot \\left(y - \\frac{3}{4}\\right)\\,z$$", "1/2*x*y*z - 3/8*x*z"},
    {"3x²·y − 2⁻¹", "3*x^2*y - 1/2"},
    {"3x2y - xy12", "-x*y^12 + 3*x^2*y", "x, y"},
    {"2x2 + x", "x + 2*x2", "x, x2"},
    {"ab + 2pi", "ab + 2*pi", "a, b, ab, pi"},
};

Test(syntax, each_text_means_what_its_author_meant)
{
    for (size_t i = 0; i < COUNT_OF(readings); i++) {
        sl_scope *scope = scope_with(readings[i].variables);
        cr_expect_str_eq(expansion_in(scope, readings[i].text), readings[i].expansion, "%s gave %s",
                         readings[i].text, expansion_in(scope, readings[i].text));
        sl_scope_free(scope);
    }
}

/* The error starts at `from`, which is the rest of the text. */
typedef struct {
    const char *text, *from, *message, *variables;
} refusal;

static const refusal refusals[] = {
    {"", "", "empty"},
    {"x^2 +", "", "ends here"},
    {"2(x + 1", "(x + 1", "never closed"},
    {"x + 1)", ")", "closes no bracket"},
    {"x^2 3", "3", "number cannot follow"},
    {"x^-1", "-1", "negative exponent"},
    {"x^(1/2)", "(1/2)", "whole number"},
    {"2^x", "x", "no variable"},
    {"1/x", "x", "only by a constant"},
    {"x/(2-2)", "(2-2)", "zero"},
    {"0^-1", "-1", "zero"},
    {"x/2y", "y", "ambiguous"},
    {"x(1) + 2", "x(1) + 2", "ambiguous"},
    {"2e3 + e", "2e3 + e", "ambiguous"},
    {"abc", "abc", "ambiguous", "a, c, ab, bc"},
    {"sum(i = 1..2, sum(j = 1..2, x_{ij}))", "ij}))", "ambiguous"},
    {"sum(i = 1..2, sum(j = 1..2, x_ij))", "x_ij))", "ambiguous"},
    {"sum(i = 1..2, xi)", "xi)", "ambiguous"},
    {"a(b) = 0", "a(b) = 0", "ambiguous"},
    {"Pi*x", "Pi*x", "not a rational"},
    {"matrix(i = 1..2, j = 1..i, x)", "matrix(i = 1..2, j = 1..i, x)", "as long as"},
    {"0,5x", ",5x", "decimal point"},
    {"y = x^2", "= x^2", "one side"},
    {"x^2\ny^2", "y^2", "nothing links"},
    {"   2\n- x  - 1", "2\n- x  - 1", "two-dimensional"},
    {"2*pi*x", "pi*x", "not a rational"},
    {"s + i + n + sin(x)", "sin(x)", "unknown function sin"},
    {"dte([[x]])", "dte([[x]])", "did you mean det?"},
    {"ax^2 + bx", "ax^2 + bx", "vars"},
    {"x2y + x^3", "x2y + x^3", "vars"},
    {"x2 + y2", "x2 + y2", "variable or a power"},
    {"x1 + x + x2", "x2", "variable or a power"},
    {"2*widht", "widht", "did you mean width?", "width, height"},
    {"x + q", "q", "not among the variables x, y", "x, y"},
    {"g(x + 1)", "g(x + 1)", "not defined"},
    {"x ? 1", "? 1", "'?'"},
    {"x \x01", "\x01", "U+0001"},
    {"x + \xff", "\xff", "UTF-8"},
    {"$.1^2", "$.1^2", "'$'"},
    {"x[-1]", "-1]", "0 or more"},
    {"det([[x, 1], [2]])", "[2]])", "as long as the first"},
    {"1 + det([[x, 1]])", "det([[x, 1]])", "square"},
    {"[[x, 1]] * [[x, 1]]", "[[x, 1]] * [[x, 1]]", "columns"},
    {"[[x, 1]] + 1", "[[x, 1]] + 1", "one size"},
    {"sum(i = 1..x, i)", "x, i)", "whole number"},
};

static sl_error error_of(const sl_scope *scope, const char *text)
{
    sl_poly *poly = NULL;
    sl_error error = {0};
    const sl_text whole = text_of(text);
    cr_assert_neq(sl_read(&poly, &whole, 1, scope, (sl_watch){0}, &error), SL_OK, "%.80s", text);
    cr_assert_null(poly);
    return error;
}

Test(syntax, each_refusal_names_its_cause_and_its_place)
{
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        const refusal *r = &refusals[i];
        sl_scope *scope = scope_with(r->variables);
        const sl_error error = error_of(scope, r->text);
        cr_expect(error.status == SL_BAD_INPUT && error.text == 0, "%s", r->text);
        cr_expect(strstr(error.message, r->message), "%s: %s", r->text, error.message);
        cr_expect_str_eq(r->text + error.span.offset, r->from, "%s: at '%s'", r->text,
                         r->text + error.span.offset);
        sl_scope_free(scope);
    }
}

static const char *nested(const char *opening, const char *closing, long depth)
{
    return format("%sx%s", repeated(opening, depth), repeated(closing, depth));
}

Test(syntax, limits_are_refused_by_name)
{
    const char *cases[][2] = {
        {"x^1000001", "degree"},
        {"(x^1000)^1001", "degree"},
        {"8^9^9^9", "digits"},
        {"1e99999999999", "digits"},
        {"sum(i = 1..10^6, sum(j = 1..10^6, x))", "terms"},
        {"sum(i = 1..10001, x[i])", "variables"},
        {repeated("q", 101), "name"},
        {nested("(", ")", 10001), "nesting"},
        {nested("det(", ")", 10001), "nesting"},
        {nested("x[", "]", 10001), "nesting"},
        {nested("[[", "]]", 10001), "nesting"},
        {nested("sum(i = 1..1, ", ")", 10001), "nesting"},
        {nested("f(", ")", 10001), "nesting"},
        {nested("\\frac1{", "}", 10001), "nesting"},
        {nested("2^-", "", 10001), "nesting"},
    };
    sl_scope *scope = scope_with(NULL);
    define_in(scope, "f", "x + 1");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const sl_error error = error_of(scope, cases[i][0]);
        cr_expect(error.status == SL_PAST_LIMIT && strstr(error.message, cases[i][1]), "%.40s: %s",
                  cases[i][0], error.message);
    }
    cr_assert_str_eq(expansion_in(scope, nested("(", ")", 10000)), "x");
    sl_scope_free(scope);
}

Test(syntax, a_name_that_stands_alone_in_one_text_is_known_in_the_other)
{
    const sl_text texts[] = {text_of("2ab"), text_of("a + b +")};
    sl_scope *scope = scope_with(NULL);
    sl_poly *polys[2] = {NULL, NULL};
    sl_error error;
    cr_assert_eq(sl_read(polys, texts, 2, scope, (sl_watch){0}, &error), SL_BAD_INPUT);
    cr_assert_eq(error.text, 1, "%s", error.message);
    cr_assert_null(polys[0]);
    sl_scope_free(scope);
}

Test(syntax, substitution_replaces_all_variables_at_once)
{
    sl_scope *scope = scope_with(NULL);
    define_in(scope, "f", "x - 2y");
    define_in(scope, "p(y, x)", "x - 2y");
    define_in(scope, "M", "[[x, 1], [1, y]]");
    cr_assert_str_eq(expansion_in(scope, "f(y, x)"), "-2*x + y");
    cr_assert_str_eq(expansion_in(scope, "2f + f(f, 0)"), "3*x - 6*y");
    cr_assert_str_eq(expansion_in(scope, "p(1, t)"), "t - 2");
    cr_assert_str_eq(expansion_in(scope, "det(M(x + 1, 2))"), "2*x + 1");
    assert_has(error_of(scope, "f(x)").message, "f(x, y) takes 2 values, not 1");

    sl_error error;
    cr_assert_eq(sl_scope_declare(scope, text_of("z, y, x"), &error), SL_OK);
    cr_assert_str_eq(expansion_in(scope, "f(1, 0)"), "-2");
    cr_assert_str_eq(expansion_in(scope, "f(7, 1, 0)"), "-2");
    sl_scope_free(scope);
}

Test(syntax, a_refused_definition_changes_nothing)
{
    const char *heads[] = {"x", "t", "det", "h(x)", "h h", "2"};
    sl_scope *scope = scope_with(NULL);
    define_in(scope, "f", "t + 1");
    for (size_t i = 0; i < COUNT_OF(heads); i++) {
        sl_error error;
        long index = 0;
        cr_assert_eq(sl_scope_define(&index, scope, text_of(heads[i]),
                                     sl_scope_definition(scope, 0), &error),
                     SL_BAD_INPUT, "%s", heads[i]);
    }
    cr_assert_eq(sl_scope_definition_count(scope), 1);
    sl_scope_free(scope);
}

Test(syntax, doubtful_readings_come_with_a_note)
{
    sl_scope *scope = scope_with("x, X");
    sl_poly *polys[] = {read_in(scope, "x2"), read_in(scope, "x + X"), read_in(scope, "x")};
    assert_has(sl_poly_note(polys[0]), "x2 as x^2");
    assert_has(sl_poly_note(polys[1]), "x and X");
    cr_assert_null(sl_poly_note(polys[2]));
    for (size_t i = 0; i < COUNT_OF(polys); i++)
        sl_poly_free(polys[i]);
    sl_scope_free(scope);
}
