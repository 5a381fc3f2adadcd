/* The notations of other programs: each is read rightly, refused by name, or read with a note. */
#include "support/problems.h"

/* `outcome` is the expansion, and `remark` a part of the note, or NULL if there must be none. For a
 * text that is refused, `outcome` is NULL and `remark` is a part of the message. */
typedef struct {
    const char *text, *outcome, *remark;
    const char *variables, *field, *other_text;
} sample;

static const char *expansion_of(sl_poly *poly, const sl_field *field)
{
    sl_terms *terms = NULL;
    sl_error error;
    cr_assert_eq(sl_poly_expand(&terms, poly, field, &error), SL_OK, "%s", error.message);
    const char *expansion = keep(sl_terms_text(terms, SL_ASCII));
    sl_terms_free(terms);
    return expansion;
}

static void expect_reading(const sample *s, sl_poly *poly, const sl_field *field)
{
    const char *expansion = expansion_of(poly, field);
    const char *note = sl_poly_note(poly);
    cr_expect_str_eq(expansion, s->outcome, "%s gave %s", s->text, expansion);
    const bool is_as_expected = s->remark ? note && strstr(note, s->remark) : !note;
    cr_expect(is_as_expected, "%s has the note: %s", s->text, note ? note : "none");
}

/* Whatever can be read can be saved, and loads as the same. */
static void expect_round_trip(const sample *s, const sl_poly *poly, const sl_field *field)
{
    const char *list = "";
    for (long i = 0; i < sl_poly_variable_count(poly); i++)
        list = format("%s%s%s", list, i > 0 ? ", " : "", sl_poly_variable(poly, i));
    const char *source = keep(sl_poly_source(poly, SIZE_MAX));
    sl_poly *again = NULL;
    sl_error error;
    cr_assert_eq(
        sl_poly_restore(&again, (sl_text[]){text_of(list), text_of(source)}, (sl_watch){0}, &error),
        SL_OK, "%s as %s: %s", s->text, source, error.message);
    cr_expect_str_eq(expansion_of(again, field), s->outcome, "%s was saved as %s", s->text, source);
    sl_poly_free(again);
}

static void expect_sample(const sample *s)
{
    const sl_text texts[] = {text_of(s->text), text_of(s->other_text ? s->other_text : "0")};
    sl_field *field = field_named(s->field ? s->field : "Q");
    sl_scope *scope = scope_with(s->variables);
    sl_scope_set_field(scope, field);
    sl_poly *polys[2] = {NULL, NULL};
    sl_error error;
    const sl_status status = sl_read(polys, texts, 2, scope, (sl_watch){0}, &error);
    if (!s->outcome) {
        cr_expect(status == SL_BAD_INPUT && strstr(error.message, s->remark), "%s: %s", s->text,
                  status == SL_OK ? "accepted" : error.message);
    } else {
        cr_assert_eq(status, SL_OK, "%s: %s", s->text, error.message);
        expect_reading(s, polys[0], field);
        expect_round_trip(s, polys[0], field);
    }
    sl_poly_free(polys[0]);
    sl_poly_free(polys[1]);
    sl_scope_free(scope);
    sl_field_free(field);
}

static void expect_all(const sample *samples, long count)
{
    for (long i = 0; i < count; i++)
        expect_sample(&samples[i]);
}

Test(notations, among_stars_a_run_that_could_split_says_how_it_was_read)
{
    const sample samples[] = {
        {"b*bb", "b*bb", "read bb as one name"},
        {"xx^2", "xx^2", "read xx as one name", .other_text = "2*xx"},
        {"a*b + aba", "a*b + aba", "not as a*b*a"},
        {"2*x1x1", "2*x1x1", "not as x1*x1"},
        {"2*xy + x", "2*x*y + x", "read xy as x*y"},
        {"xyz", "x*y*z", "read xyz as x*y*z", .other_text = "2*x"},
        {"2*xy", "2*x*y", "read xy as x*y", "x, y"},
        {"b*bb", NULL, "write b*b for a product", "b"},
        {"b*bb", "b*bb", NULL, "b, bb"},
        {"xx[1]*x", "x*xx[1]", NULL, "x, xx[1]"},
        {"b*bb", "b^3", "read bb as b*b", .other_text = "2b"},
        {"xx + 1", "x^2 + 1", "read xx as x*x"},
        {"2xy + 3*x", "2*x*y + 3*x"},
        {"sum(i = 1..1, 2*x_ix_i)", "2*x_1^2", "x_i*x_i"},
        {"\\mathit{xy} + x", "x + xy", "read xy as one name"},
        {"\\mathit{xy}", "x*y", NULL, "x, y"},
        {"2*xy + I*xx", "I*xx + 2*x*y",
         "x*y; I is a variable here, and not a square root of -1; read xx"},
        {"0*(xy + xz + yx + yz + zx + zy)", "0", "some other runs"},
    };
    expect_all(samples, COUNT_OF(samples));
}

Test(notations, a_star_between_names_makes_numbered_names_variables)
{
    const sample samples[] = {
        {"x2*x3", "x2*x3"},
        {"x11*x22 - x12*x21", "x11*x22 - x12*x21"},
        {"x*x2", "x*x2"},
        {"x2 + y2", "x2 + y2", .other_text = "a*b"},
        {"x + x2", "x + x2", .other_text = "x*x2"},
        {format("%sx*x2 + 1", repeated("x + x2 + ", 40)), "x*x2 + 40*x + 40*x2 + 1"},
        {"2*x2 + y2", NULL, "variable or a power"},
        {"x2 - 3xy", NULL, "variable or a power", .other_text = "x^2 - 3*x*y"},
        {"(w2+1)*x2", "x^2*w^2 + x^2", "w2 as w^2", "x", "2^3"},
        {"x + w2", "w2 + x", NULL, "x, w2", "2^3"},
    };
    expect_all(samples, COUNT_OF(samples));
}

Test(notations, numbers)
{
    const sample samples[] = {
        {"0.(3)x", NULL, "repeating"},
        {"x + 0.1(6)", NULL, "repeating"},
        {"0.\\left(3\\right)", NULL, "repeating"},
        {"0.{3}", NULL, "repeating"},
        {"0.\\overline{3}", NULL, "repeating"},
        {"0.3\u0305", NULL, "repeating"},
        {"0.333...", NULL, "repeating"},
        {"2.5(x + 1) + 1.5 (3) + 2(3)", "5/2*x + 13"},
        {"x^2 + 0x10", NULL, "hexadecimal"},
        {"0XFF*x", NULL, "hexadecimal"},
        {"0x_ff*y", NULL, "hexadecimal"},
        {"0xff_ff*y", NULL, "hexadecimal"},
        {"0x_10 + 0x_a + 1", "1"},
        {"0b101", NULL, "binary"},
        {"0o17", NULL, "octal"},
        {"0x + 0xy + 0*x1 + 10x1", "10*x1"},
        {"0x1 + 2x2", "2*x2", NULL, "x1, x2"},
        {"x1^0x2^3", "x2^3", "exponent 0"},
        {"2.5x10^3", "5/2*x10^3", "power of ten"},
        {"1.5p53*x", "3/2*p53*x", "power of ten"},
        {"2.5*^3*x + 1.*^-2 + 2*^2", "2500*x + 20001/100"},
        {"2.5`20.*^1*x + 1.5`*y + 3.``10", "25*x + 3/2*y + 3"},
        {"3//4*x - (1//2)x^2", "-1/2*x^2 + 3/4*x"},
        {"(x + 1)//2", "1/2*x + 1/2", "exact division"},
        {"x/3//4", NULL, "ambiguous"},
        {"x^2 // Expand", NULL, "number after it"},
    };
    expect_all(samples, COUNT_OF(samples));
}

Test(notations, a_modulus_on_each_coefficient)
{
    const sample samples[] = {
        {"3 mod 7*x**2 + 1 mod 7*x + 9 mod 7", "3*x^2 + x + 2", .field = "7"},
        {"(3 mod 7)*x - 2 mod 7", "3*x + 5", .field = "7"},
        {"1 mod 7 + x", "x + 1", .field = "7"},
        {"x + 1 mod 2^3 - 1", "x + 1", .field = "7"},
        {"x + 1 mod 2*3 + 1", "x + 1", .field = "7"},
        {"x^9 mod 7", "x^9", .field = "7"},
        {"width*height (mod 7)", "height*width", .field = "7"},
        {"ZmodpZObj(3, 7)*x", "3*x", .field = "7"},
        {"x^9 mod 7 + x", NULL, "not a residue"},
        {"3 mod 7*x + 1 mod 5", NULL, "one field"},
        {"3 mod 8*x", NULL, "prime"},
    };
    expect_all(samples, COUNT_OF(samples));
}

Test(notations, constants_of_other_programs)
{
    const sample samples[] = {
        {"x + Z(2^3)", NULL, "GAP"},
        {"Z(7)^0*x", NULL, "finite field"},
        {"Z(2,3)", NULL, "GAP", "Z"},
        {"E(4)*x", NULL, "root of unity"},
        {"Z(x + 1)", "Z*x + Z", "Z*(...)"},
        {"E^2*x", "E^2*x", "Euler"},
        {"D*x + E*y + F", "D*x + E*y + F"},
        {"x + \\mathrm{e}", "e + x", "Euler"},
        {"x*im", "im*x", "square root of -1"},
        {"(1 + 2j)*x", "2*j*x + x", "square root of -1"},
        {"2i + j", "2*i + j"},
        {"oo*x", "oo*x", "infinity"},
        {"sqrt2*x", "sqrt2*x", "not a square root"},
        {"Zeta[3]*x", "Zeta[3]*x", "Mathematica"},
        {"x^{(2)}", "x^2", "upper index"},
    };
    expect_all(samples, COUNT_OF(samples));
}

Test(notations, names_and_indices)
{
    const sample samples[] = {
        {"_t[1]^2 + _t1 + _Z*_xy", "_Z*_xy + _t[1]^2 + _t[1]"},
        {"sum(i = 1..2, _i*_t[i])", "_i*_t[1] + _i*_t[2]"},
        {"x__1 - x_1", "-x_1 + x__1"},
        {"x^2_n", NULL, "right after its name"},
        {"{x}_{1}^{2} + {x}_1 + {\\alpha}_{1,2} + {\\it ab}_{2}",
         "x_{1}^2 + ab_{2} + alpha_{1,2} + x_{1}"},
        {"{a1b}_{2} + \\text{x1}", "a1b_{2} + x1"},
        {"x_(1,2) + x[1][2] + x_{{1,2}} + x_{1 2} + Subscript[x, 1, 2]", "5*x_(1,2)"},
        {"p(x_(1)) = sum(i = 1..2, x_(i,i+1)) + sum(i = 1..0, x_(i))", "x_(1,2) + x_(2,3)"},
        {"x[1,2] + x_{(1,2)} + {x}_{\\left(1,\\,2\\right)} + x[(1, 2)]", "4*x[1,2]"},
        {"sum(i = 1..2, x[(i + 1, i)] + y[(i + 1)*2])", "x[2,1] + x[3,2] + y[4] + y[6]"},
        {"x[(1, 2]", NULL, "')'"},
        {"x[1][[2]]", NULL, "ambiguous"},
        {"x[[1]] + x[[2]]", NULL, "write x[1] for an index"},
        {"x(1,2)", NULL, "write x[1,2]"},
        {"sum(i = 1..2, x(i))", NULL, "write x[i] for an index"},
        {"sum(i = 1..2, x(i + 1))", "5*x", "write x[i + 1]"},
    };
    expect_all(samples, COUNT_OF(samples));
}

Test(notations, a_parameter_is_as_well_known_as_a_declared_variable)
{
    const sample samples[] = {
        {"x + a2", "x + a2", .field = "Q(a2)"},
        {"x + a2", "x + a2", NULL, "x", "Q(a, a2)"},
        {"x + a2", "x + a^2", "a2 as a^2", "x", "Q(a)"},
        {"x + ab[1]", "x + ab_1", .field = "Q(ab_1)"},
        {"\\pi x", "pi*x", .field = "Q(pi)"},
        {"Δx", "Delta*x", .field = "Q(Delta)"},
        {"x + 2e+1", NULL, "ambiguous", .field = "Q(e)"},
        {"x + 2e1", NULL, "ambiguous", .field = "Q(e1)"},
    };
    expect_all(samples, COUNT_OF(samples));
}

Test(notations, square_roots)
{
    const sample samples[] = {
        {"x + sqrt{8}", "x + 2*sqrt(2)"},
        {"x + sqrt 5", NULL, "as in sqrt(5)"},
        {"x^sqrt(2)", NULL, "rationals alone"},
        {"Poly(x + sqrt(2), x, domain='QQ<sqrt(2) + I>') + 2*width", "2*width + x + sqrt(2)"},
        {"QQ<2>*x", NULL, "'<'", "QQ, x"},
    };
    expect_all(samples, COUNT_OF(samples));
}

Test(notations, constructors)
{
    const sample samples[] = {
        {"PurePoly(t**2 + 2*t, t, domain='ZZ')", "t^2 + 2*t"},
        {"Poly(x**2 + a*b, x, domain='ZZ[a,b]')", "a*b + x^2", "has a, b in its coefficients"},
        {"a + Poly(x + a, domain='ZZ(a)')", "2*a + x", "has a in its coefficients"},
        {"Poly(x + a, domain=\"ZZ[a]\")", "a + x", "has a in its coefficients"},
        {"Symbol(\"xy\")^2", "xy^2"},
        {"x\" + 1", NULL, "found '\"'"},
        {"Poly(x + a, x)", "a + x", "unless it is fixed"},
        {"Poly(x[1] + x[2], x[1], x[2], domain='ZZ')", "x[1] + x[2]"},
        {"Polynomial(2*x + x^2)", "x^2 + 2*x"},
        {"Polynomial([1, 2, 3])", NULL, "list of coefficients"},
        {"Polynomial(R, x)", NULL, "expected"},
        {"Plus[1, Times[Rational[-1, 2], x], Power[x, 2]]", "x^2 - 1/2*x + 1"},
        {"Add(Mul(Integer(2), Symbol('x')), Pow(Symbol('xy'), Integer(2)), Rational(1, 2))",
         "xy^2 + 2*x + 1/2"},
        {"Rational(1, x)", NULL, "only by a constant"},
        {"Power[x, -1]", NULL, "negative exponent"},
        {"Times[1]*x", NULL, "another operand"},
        {"Times[1,2]*x", "Times[1,2]*x", NULL, "x, Times[1,2]"},
    };
    expect_all(samples, COUNT_OF(samples));
}

Test(notations, matrices)
{
    const char *determinants[] = {"det(Matrix([[x, 1], [2, y]]))",
                                  "det(matrix([[x, 1], [2, y]]))",
                                  "det(ImmutableDenseMatrix([\n[x, 1],\n[2, y]]))",
                                  "det(matrix(QQ, 2, 2, [x, 1, 2, y]))",
                                  "determinant(matrix([x, 1], [2, y]))",
                                  "Determinant(Matrix(2, 2, [[x, 1], [2, y]]))",
                                  "Det[{{x, 1}, {2, y}}]",
                                  "det(matrix{{x, 1}, {2, y}})",
                                  "matdet([x, 1; 2, y])",
                                  "Matrix(1, 2, [x, 1]) Matrix(2, 1, [y, -2])"};
    for (long i = 0; i < COUNT_OF(determinants); i++)
        expect_sample(&(sample){determinants[i], "x*y - 2"});
    const sample samples[] = {
        {"Matrix([x, y])", NULL, "for a column"},
        {"Matrix(2, 3, [[x, 1], [2, y]])", NULL, "do not fill a 2 by 3"},
        {"det([x -y; -y x])", NULL, "open a row"},
        {"det([x, 1; 2])", NULL, "as long as the first"},
        {"\\begin{vmatrix} x \\end{vmatrix}", NULL, "write a matrix as"},
    };
    expect_all(samples, COUNT_OF(samples));
}

Test(notations, prompts_and_layout)
{
    const char *squares[] = {"Out[3]//InputForm= x^2",
                             "gap> x^2;",
                             ">> x^2",
                             "octave:2> x^2",
                             "ans = (sym) x^2",
                             "o3 = x^2",
                             "i3 : x^2",
                             "poly p = x^2;",
                             "\\begin{equation*} x^2 \\end{equation*}"};
    for (long i = 0; i < COUNT_OF(squares); i++)
        expect_sample(&(sample){squares[i], "x^2"});
    const sample samples[] = {
        {"o1 = 0", "o1"},
        {"x\n─ + 1\n2", NULL, "two-dimensional"},
        {"x\n- + 1\n2", NULL, "two-dimensional"},
        {"     x\n-y + -\n     2", NULL, "two-dimensional"},
        {"⎛x⎞", NULL, "two-dimensional"},
        {"x^2 -\ny -\n3", "x^2 - y - 3"},
        {"x\n- y +\n2", "x - y + 2"},
        {"x \\text{ for all } y", NULL, "one name"},
    };
    expect_all(samples, COUNT_OF(samples));
}

Test(notations, a_defined_name_wins_over_another_programs_function)
{
    sl_scope *scope = scope_with("x");
    define_in(scope, "Polynomial", "x^2");
    define_in(scope, "x2", "7");
    cr_assert_str_eq(expansion_in(scope, "Polynomial(x + 1)"), "x^2 + 2*x + 1");
    cr_assert_str_eq(expansion_in(scope, "x2"), "7");
    sl_scope_free(scope);
}

Test(notations, in_saved_work_a_run_splits_as_it_always_did)
{
    sl_poly *poly = NULL;
    sl_error error;
    cr_assert_eq(
        sl_poly_restore(&poly, (sl_text[]){text_of("b"), text_of("b*bb")}, (sl_watch){0}, &error),
        SL_OK);
    cr_assert_eq(sl_poly_formal_degree(poly), 3);
    sl_poly_free(poly);
}
