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
    {"x₁ x_2 + x₂x₁ + x₁₂", "2*x₁*x_2 + x₁₂"},
    {"sum(i = 1..2, xᵢ²)", "x₁^2 + x₂^2"},
    {"½x − ¾ + 1⁄3", "1/2*x - 5/12"},
    {"𝑥² + 𝐲ˆ𝟐 – ℎ ∗ ｚ", "-h*z + x^2 + y^2"},
    {"x\u00a0+\u2009y\u200b\u2028+ 2\u2062z", "x + y + 2*z"},
    {"2αβx + γ₁ + δ + alpha + \\alpha", "2*x*α*β + 2*α + γ₁ + δ"},
    {"e + t + a + η", "a + e + t + η"},
    {"2πΔx", "2*x*Δ*π", "x, pi, Delta"},
    {"\\lambda_{1}^{2} - \\varphi \\mathit{width} + {\\it width}",
     "lambda_{1}^2 - phi*width + width"},
    {"x_{max} + x_max + y_{01} + y_01 + y_{1}", "2*x_{max} + y_{1} + 2*y_{01}"},
    {"$$-{{3\\,x}\\over{4}}+{x+1 \\over 2}$$", "-1/4*x + 1/2"},
    {"\\[ \\dfrac{x}{2}\\*y \\left[x - 1\\right] \\\\\n &+ \\bigl(2\\bigr)~z\\; \\]",
     "1/2*x^2*y - 1/2*x*y + 2*z"},
    {"{\\displaystyle x^{2}\\frac12}", "1/2*x^2"},
    {"Poly(width + x2 - 1, width, x2, domain='ZZ[a]')", "width + x2 - 1"},
    {"(%o2)/R/ x^2$", "x^2"},
    {"sage: f = x^2", "x^2"},
    {"Out[3]= 2 x y", "2*x*y"},
    {"_[1]=x2y", "x^2*y", "x, y"},
    {"%1 = 3*x", "3*x"},
    {"%1 := x + 1; %2 = %1^2; %2 - %1", "x^2 + x"},
    {"ans = x.^2 - 2.*x", "x^2 - 2*x"},
    {"‘g: x^2’", "x^2"},
    {"f(x_{1}, x[2]) = x_{1}", "x_{1}"},
    {"a_0x^2 + a_1x + a_2", "a_0*x^2 + a_1*x + a_2"},
    {"{\\displaystyle x^{2} + y.}", "x^2 + y"},
    {"2e-1 e1", "1/5*e1"},
    {"x # C:\\\n + 1", "x + 1"},
    {"y + 12\\\n34\n + x", "x + y + 1234"},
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
    {"ax^2 + bx", "ax^2 + bx", "variable list"},
    {"x2y + x^3", "x2y + x^3", "variable list"},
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
    {"2e1 + e2^2", "2e1 + e2^2", "ambiguous"},
    {"a_nx^2 + 1", "a_nx^2 + 1", "write a_n*x for a product, or a_{nx}"},
    {"sum(i = 1..2, x_2i)", "x_2i)", "ambiguous"},
    {"det([[x, 1], [2, y]].^2)", ".^2)", "entry by entry"},
    {"\\mathrm{sin}\\,x", "sin}\\,x", "unknown function"},
    {"x^2 + x2", "x2", "write x^2", "x"},
    {"x + 1 mod 9", "9", "prime"},
    {"x + \\\n?", "?", "'?'"},
    {"1½x", "½x", "number cannot follow"},
    {"2\\frac12 x", "\\frac12 x", "mixed number"},
    {"x₁2", "2", "number cannot follow"},
    {"x²₁", "₁", "right after its name"},
    {"xⁿ", "ⁿ", "with ^"},
    {"х + x", "х + x", "Cyrillic"},
    {"xÂ²", "Â²", "Windows-1252"},
    {"x\u00ad1", "\u00ad1", "soft hyphen"},
    {"x + \xe0\x80\xad", "\xe0\x80\xad", "UTF-8"},
    {"2πx", "πx", "not a rational"},
    {"Δx + x", "Δx + x", "ambiguous"},
    {"\\sin{2} x", "\\sin{2} x", "function"},
    {"Exp[2]*x", "Exp[2]*x", "unknown function Exp"},
    {"x + O(x^2)", "O(x^2)", "unknown function O"},
    {"x^2 + 1    (2)", "(2)", "numbers the formula"},
    {"3*x\n---\n 4", "---\n 4", "two-dimensional"},
    {"   2\n3*x *y", "2\n3*x *y", "two-dimensional"},
    {"a: 2", "2", "an operator"},
    {"i[1]=x", "=x", "one side"},
    {"%2 + 1", "%2 + 1", "not defined"},
    {"Mod(1, 7)*x + Mod(1, 5)", "5)", "one field"},
    {"Mod(x, x^2 + 1)", "x^2 + 1)", "whole number"},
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
        {"det(matrix(i = 1..300, j = 1..300, 1/(i + j)))", "determinant"},
        {nested("Poly(", ")", 10001), "nesting"},
        {nested("{1\\over", "}", 10001), "nesting"},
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

Test(syntax, a_definition_is_found_by_its_spelling)
{
    sl_scope *scope = scope_with(NULL);
    cr_assert_eq(sl_scope_find_definition(scope, text_of("f")), -1);
    for (long i = 0; i < 300; i++)
        define_in(scope, format("p%ld", i), "x");
    define_in(scope, "p_7(x)", "x + 1");
    define_in(scope, "α₁", "x");
    cr_assert_eq(sl_scope_find_definition(scope, text_of("p7")), 7);
    cr_assert_eq(sl_scope_find_definition(scope, (sl_text){"p299", 3}), 29);
    cr_assert_eq(sl_scope_find_definition(scope, text_of("α₁")), 300);
    const sl_text others[] = {text_of("p_7"), {0}, {"p1\0", 3}, text_of(repeated("p", 999))};
    for (long i = 0; i < COUNT_OF(others); i++)
        cr_expect_eq(sl_scope_find_definition(scope, others[i]), -1);
    sl_scope_free(scope);
}

Test(syntax, a_variable_is_known_while_some_definition_uses_it)
{
    sl_scope *scope = scope_with(NULL);
    define_in(scope, "f", "a + b_1");
    define_in(scope, "g", "a + b_2");
    define_in(scope, "f", "x");
    cr_assert_str_eq(expansion_in(scope, "2ax + xb[5]"), "2*a*x + b[5]*x");
    define_in(scope, "g", "x");
    assert_has(error_of(scope, "2ax").message, "one name or a product");
    assert_has(error_of(scope, "xb[5]").message, "one name or a product");
    define_in(scope, "a", "x");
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
    const char *others[][2] = {{"eta*x + e*t*a", "product of its letters"},
                               {"2.5f-3*x", "power of ten"},
                               {"x + I", "square root"}};
    sl_scope *open = scope_with(NULL);
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        sl_poly *poly = read_in(open, others[i][0]);
        assert_has(sl_poly_note(poly), others[i][1]);
        sl_poly_free(poly);
    }
    sl_scope_free(open);
    for (size_t i = 0; i < COUNT_OF(polys); i++)
        sl_poly_free(polys[i]);
    sl_scope_free(scope);
}

Test(syntax, a_pasted_modulus_must_be_the_fields)
{
    const char *texts[] = {"Poly(-2*x + 1, x, modulus=7)",
                           "Poly(5*x + 1, x, domain='GF(7)')",
                           "Mod(5, 7)*x + Mod(1, 7)",
                           "5x + 8 = 0 (mod 7)",
                           "5x + 1 \\pmod{7}",
                           "h - 1"};
    const char *fields[] = {"7", "Q", "11"};
    sl_scope *scope = scope_with(NULL);
    define_in(scope, "h", "5x + 2 mod 7");
    for (size_t i = 0; i < COUNT_OF(texts) * COUNT_OF(fields); i++) {
        sl_poly *poly = read_in(scope, texts[i / 3]);
        sl_field *field = field_named(fields[i % 3]);
        sl_terms *terms = NULL;
        sl_error error;
        const sl_status status = sl_poly_expand(&terms, poly, field, &error);
        cr_assert_eq(status, i % 3 == 0 ? SL_OK : SL_BAD_INPUT, "%s", texts[i / 3]);
        if (status == SL_OK)
            cr_assert_str_eq(keep(sl_terms_text(terms, SL_ASCII)), "5*x + 1");
        else
            assert_has(error.message, "modulo 7");
        sl_terms_free(terms);
        sl_field_free(field);
        sl_poly_free(poly);
    }
    sl_scope_free(scope);
}
