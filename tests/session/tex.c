/* Formulas in TeX: what the reader makes of them on a terminal, in MathML and in LaTeX. */
#include "views/tex.h"
#include "render/markup.h"
#include "render/terminal.h"

#include <criterion/criterion.h>
#include <locale.h>
#include <string.h>

static document memory;
static tex_reader reader;
static long warning_count;
static const char *last_warning, *last_place;

static void note_warning(void *data, const char *at, const node *message)
{
    warning_count++;
    last_warning = plain_text(&memory, message);
    last_place = at;
}

static void open_reader(void)
{
    setlocale(LC_CTYPE, "C.UTF-8");
    reader = (tex_reader){&memory, note_warning};
}

static void close_reader(void)
{
    document_clear(&memory);
}

TestSuite(tex, .init = open_reader, .fini = close_reader);

static const node *formula(const char *source, bool is_display)
{
    return copy_node(&memory, read_tex(&reader, text_of(source), is_display));
}

static const char *on_terminal(const node *n, bool is_ascii)
{
    document d = {.preferences.is_ascii = is_ascii};
    add_block(&d, BLOCK_PARAGRAPH, NULL, n);
    char *lines = render_transcript(&d);
    lines[strlen(lines) - 1] = '\0';
    document_clear(&d);
    return adopt(&memory, lines);
}

static const char *shown(const char *source)
{
    return on_terminal(formula(source, false), false);
}

/* The file from the start of its body. Warnings go to `memory`. */
static const char *typeset_body(const markup *language, const node *n)
{
    document d = {0};
    node_list images;
    add_block(&d, BLOCK_PARAGRAPH, NULL, n);
    const char *file = adopt(&memory, typeset(&images, language, &d, &memory).bytes);
    document_clear(&d);
    return strstr(file, language == &html_markup ? "<body" : "\\begin{document}");
}

Test(tex, a_terminal_shows_unicode_or_ascii)
{
    static const char *const cases[][3] = {
        {"H^{d-k}\\bigl(g(x)-f(x+a_{k-1})\\bigr)", "H^(d-k)(g(x) - f(x + a_(k-1)))", NULL},
        {"\\langle\\nabla H^{d-k+1}f(x),\\,b-a\\rangle", "⟨∇H^(d-k+1) f(x), b - a⟩",
         "<grad H^(d-k+1) f(x), b - a>"},
        {"\\frac{\\partial f}{\\partial x}(a)", "(∂f/∂x)(a)", "(df/dx)(a)"},
        {"\\sum_{i=1}^n b_x y_i^2", "∑_(i=1)^n b_x y_i²", "sum_(i=1)^n b_x y_i^2"},
        {"x^12 + x^{12}y - x_{-1}", "x¹2 + x¹²y - x₋₁", "x^1 2 + x^12 y - x_(-1)"},
        {"\\frac1{n(n+1)} + \\frac{a\\bmod b}{\\det(A)}", "1/(n(n + 1)) + (a mod b)/det(A)", NULL},
        {"a\\div\\frac bc + \\log\\frac ab", "a ÷ (b/c) + log (a/b)", "a / (b/c) + log (a/b)"},
        {"-a = -(b - -c)", "-a = -(b - -c)", NULL},
        {"\\frac12x + \\frac{a+b}{2c} + 2\\frac1{k!}", "(1/2)x + (a + b)/(2c) + 2(1/k!)", NULL},
        {"\\frac{\\frac ab}{|S|} + {1 \\over n-1}", "(a/b)/|S| + 1/(n - 1)", NULL},
        {"{x^2}^3 + x^{(k)} + x^{(a)(b)}", "(x²)³ + x^(k) + x^((a)(b))",
         "(x^2)^3 + x^(k) + x^((a)(b))"},
        {"\\sqrt xy + \\sqrt[3]{x+1}", "√x y + ³√(x + 1)", "sqrt(x)y + root(x + 1, 3)"},
        {"\\alpha x\\in\\mathbb{Q}\\cap\\mathcal H^{\\mathbf a}", "αx ∈ ℚ ∩ ℋ^𝐚",
         "alpha x in Q cap H^a"},
        {"n\\log n\\not\\equiv\\deg(f)\\pmod p", "n log n ≢ deg(f) (mod p)",
         "n log n !== deg(f) (mod p)"},
        {"\\hat x + \\overline{a+b} + f'", "x̂ + bar(a + b) + f′", "hat(x) + bar(a + b) + f'"},
        {"\\binom nk = {n \\choose k}", "binom(n, k) = binom(n, k)", NULL},
        {"x\\text{ if $x≥0$} % a comment\n\\quad 1{,}5", "x if x ≥ 0  1,5", "x if x >= 0  1,5"},
        {"\\left\\lfloor x\\right\\rfloor\\to\\left.y\\right|", "⌊x⌋ → y|", "floor(x) -> y|"},
        {"\\begin{bmatrix}1&2\\\\3&4\\end{bmatrix}", "[1, 2; 3, 4]", NULL},
        {"\\begin{cases}1&x>0\\\\0&x<0\\end{cases}", "{1, x > 0; 0, x < 0}", NULL},
        {"\\prod_{\\substack{i<j\\\\j<n}}\\underbrace{a+b}_k", "∏_(i<j, j<n) underbrace(a + b, k)",
         "prod_(i<j, j<n) underbrace(a + b, k)"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const node *n = formula(cases[i][0], false);
        cr_expect(is_formula(n) && !n->depends_on_room);
        cr_expect_str_eq(on_terminal(n, false), cases[i][1]);
        cr_expect_str_eq(on_terminal(n, true), cases[i][cases[i][2] ? 2 : 1]);
    }
    cr_assert_eq(warning_count, 0, "%s", last_warning);
}

Test(tex, a_display_aligns_its_grids)
{
    static const char *const cases[][2] = {
        {"A=\\begin{pmatrix}1&-2\\\\30&4\\\\0&x\\end{pmatrix}^{-1}b", "    ⎛  1  -2 ⎞⁻¹\n"
                                                                      "A = ⎜ 30   4 ⎟  b\n"
                                                                      "    ⎝  0   x ⎠"},
        {"\\left[\\begin{array}{r|l}10&2\\\\3&45\\end{array}\\right]", "⎡ 10 │ 2  ⎤\n"
                                                                       "⎣  3 │ 45 ⎦"},
        {"|x|=\\begin{cases}x&x>0\\\\-x&\\text{else}\\end{cases}", "|x| = ⎧ x   x > 0\n"
                                                                   "      ⎩ -x  else"},
        {"\\begin{aligned}f(x)&=a\\\\&=b+c\\\\\\end{aligned}", "f(x) = a\n"
                                                               "     = b + c"}};
    for (long i = 0; i < COUNT_OF(cases); i++)
        cr_expect_str_eq(on_terminal(formula(cases[i][0], true), false), cases[i][1]);
}

Test(tex, only_a_long_formula_is_broken)
{
    const char *words = temporary(&memory, "%074d ", 0);
    cr_assert(strstr(on_terminal(phrase(&memory, "{}{}", words, formula("a+b+c", false)), false),
                     "\na + b + c"));

    formula("\\def\\t{+xyzw+xyzw+xyzw+xyzw+xyzw}", false);
    const char *wide = on_terminal(formula("a&=b\\t\\t\\t\\\\&=c", true), false);
    for (sl_text rest = text_of(wide); rest.length > 0;)
        cr_assert_leq(line_columns(text_take_until(&rest, '\n')), 80);
    cr_assert(strstr(wide, "+\nxyzw") && strstr(wide, "\n  = c"), "%s", wide);
}

Test(tex, latex_is_written_anew)
{
    static const char *const cases[][2] = {
        {"\\sum_{i\\leq n}\\mathbb F_{\\mathbf a}",
         "\\sum \\limits_{i\\le n}\\mathbb{F}_{\\mathbf{a}}"},
        {"\\Bigl(\\sqrt[3]{x\\over y}", "\\Bigl(\\sqrt[{3}]{\\frac{x}{y}}"},
        {"\\left\\{\\widehat{ab}\\right.", "\\left\\{\\widehat{ab}\\right."},
        {"\\text{50\\% #}", "\\text{50}\\%\\text{ \\symbol{35}}"},
        {"a&=b\\\\[1ex]c", "\\begin{aligned}[c]\n{a} & {\\mathrm{}=\nb} \\\\\n{c}\\end{aligned}"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const char *body = typeset_body(&latex_markup, formula(cases[i][0], true));
        cr_expect(strstr(body, cases[i][1]), "%s", body);
    }
}

Test(tex, a_page_has_mathml)
{
    static const char *const cases[][2] = {
        {"b_x", "<msub><mi>b</mi><mrow><mi>x</mi></mrow></msub>"},
        {"\\sum_i^n", "<munderover><mo"},
        {"\\sqrt[3]x", "<mroot><mrow><mi>x</mi></mrow><mrow><mn>3</mn></mrow></mroot>"},
        {"\\frac{}a",
         "<mfrac><mrow><mi class=\"word\"></mi></mrow><mrow><mi>a</mi></mrow></mfrac>"},
        {"\\begin{array}{r|l}a&b\\end{array}", "<mtd class=\"r ruled\"><mrow><mi>a</mi>"},
        {"\\text{<b>}", "<mtext>&lt;b&gt;</mtext>"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const char *body = typeset_body(&html_markup, formula(cases[i][0], true));
        cr_expect(strstr(body, cases[i][1]), "%s", cases[i][0]);
    }
}

Test(tex, definitions_last_for_later_formulas)
{
    static const char *const definitions[] = {
        "\\newcommand{\\pd}[2]{\\frac{\\partial#1}{\\partial#2}}",
        "\\newcommand\\seq[2][n]{#2_1,\\dots,#2_#1} \\def\\pair#1#2{(#1;#2)}",
        "\\DeclareMathOperator{\\rank}{rank} \\def\\e{a+b}"};
    for (long i = 0; i < COUNT_OF(definitions); i++)
        cr_assert_null(formula(definitions[i], false));
    cr_assert_str_eq(shown("\\pd fx = \\pair{\\seq a}{\\seq[k]b}"),
                     "∂f/∂x = (a₁, …, a_n; b₁, …, b_k)");
    cr_assert_str_eq(shown("\\rank A^\\e"), "rank A^(a+b)");
    cr_assert_str_eq(shown("\\renewcommand{\\e}{c}\\providecommand{\\e}{d}\\e"), "c");
    cr_assert_eq(warning_count, 0, "%s", last_warning);
}

Test(tex, an_unknown_macro_is_text_with_a_warning_at_its_place)
{
    const char *source = "a +\n\\input{secret} + b";
    cr_assert_str_eq(shown(source), "a + \\input{secret} + b");
    cr_assert(warning_count == 1 && strstr(last_warning, "\\input"));
    cr_assert_eq(last_place, source + 4);

    source = "\\def\\w{1 + \\write18}x + \\w + y";
    const char *body = typeset_body(&latex_markup, formula(source, false));
    cr_assert_eq(last_place, strstr(source, "\\w +"));
    cr_assert(!strstr(body, "\\write") && strstr(body, "\\symbol{92}write"));
}

Test(tex, bad_tex_is_text_with_one_warning)
{
    static const char *const cases[][2] = {
        {"x^{2", "a } is missing"},
        {"x}", "nothing to close"},
        {"\\frac1", "an argument is missing"},
        {"x^1^2", "a second ^"},
        {"\\left(x", "\\right is missing"},
        {"\\left x\\right)", "x is no bracket"},
        {"\\begin{document}\\end{document}", "document is not known"},
        {"\\begin{matrix}1\\end{cases}", "another name"},
        {"\\begin{array}{@{\\input}}1&2\\end{array}", "the columns"},
        {"\\newcommand{x}{y}", "needs a name"},
        {"\\def\\a{\\a}\\a", "expand too far"},
        {"\\def\\b#1{\\b{#1#1}}\\b x", "expand too far"},
        {"\\def\\c{\\sqrt{\\c}}\\c", "nested too deeply"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        cr_expect_str_eq(shown(cases[i][0]), cases[i][0]);
        cr_expect(warning_count == i + 1 && strstr(last_warning, cases[i][1]), "%s", last_warning);
    }
}

Test(tex, many_uses_of_a_large_macro_are_bounded_together)
{
    formula(temporary(&memory, "\\def\\a{%05000d}", 0), false);
    for (int i = 0; i < 1000; i++)
        formula("\\a", false);
    cr_assert(warning_count > 900 && warning_count < 1000);
}

Test(tex, latex_sets_unicode_and_warns_once_of_what_it_cannot)
{
    const char *body = typeset_body(&latex_markup, phrase(&memory, "ℚ∑∀ „a“ ‹b› xⁿ 日本日"));
    cr_assert(strstr(body,
                     "\\ensuremath{\\mathbb{Q}}\\ensuremath{\\sum}\\ensuremath{\\forall} „a`` ‹b› "
                     "x\\textsuperscript{n} {[U+65E5]}{[U+672C]}{[U+65E5]}"),
              "%s", body);
    cr_assert_str_eq(adopt(&memory, render_transcript(&memory)),
                     "warning: LaTeX cannot set the character 日, so it shows [U+65E5]\n"
                     "warning: LaTeX cannot set the character 本, so it shows [U+672C]\n");
}
