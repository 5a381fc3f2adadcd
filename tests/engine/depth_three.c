/* Corollary 1.9 and the depth-three test, against FLINT's full expansion. */
#include "support/oracle.h"

TestSuite(depth_three, .init = oracle_start, .fini = oracle_stop);

static const struct {
    const char *name;
    ulong p;
} fields[] = {{"Q", 0}, {"13", 13}, {"1000003", 1000003}};

static void expand(fmpq_mpoly_t value, const char *text)
{
    cr_assert_eq(fmpq_mpoly_set_str_pretty(value, text, (const char *[]){"x", "y", "z"}, ring), 0,
                 "%s", text);
}

static const char *expanded(const char *text)
{
    fmpq_mpoly_t value;
    fmpq_mpoly_init(value, ring);
    expand(value, text);
    const char *terms = poly_string(value);
    fmpq_mpoly_clear(value, ring);
    return terms;
}

enum { POOL = 6 };

/* Three free forms, a multiple of one, a sum of two, and one that differs only in its constant. */
static void draw_forms(const char *forms[POOL], rng *source)
{
    for (int i = 0; i < 3; i++) {
        forms[i] = format("(%ld)", draw(source, 2));
        for (int j = 0; j < N; j++)
            forms[i] = format("((%ld)*%c + %s)", draw(source, 2), 'x' + j, forms[i]);
    }
    forms[3] = format("((%ld)*%s)", draw(source, 3), forms[0]);
    forms[4] = format("(%s + %s)", forms[0], forms[1]);
    forms[5] = format("(%s + 1)", forms[1]);
}

static const char *random_product(const char *const forms[POOL], rng *source, long most_powers)
{
    const char *text = format("(%ld)", draw(source, 3));
    for (long left = (long)rng_below(source, most_powers + 1); left > 0; left--) {
        const char *form = forms[rng_below(source, POOL)];
        text = format("%s*%s^%d", text, form, 1 + (int)rng_below(source, 2));
    }
    return text;
}

/* It is zero, but no two of its products cancel. */
static const char *disguised_zero(rng *source)
{
    const char *forms[POOL];
    draw_forms(forms, source);
    const char *common = random_product(forms, source, 2);
    const char *a = forms[rng_below(source, POOL)];
    const char *b = forms[rng_below(source, POOL)];
    if (rng_below(source, 2))
        return format("%s*(%s + %s)*(%s - %s) - %s*%s^2 + %s*%s^2", common, a, b, a, b, common, a,
                      common, b);
    const char *sum = random_product(forms, source, 4);
    for (long more = (long)rng_below(source, 3); more > 0; more--)
        sum = format("%s + %s", sum, random_product(forms, source, 3));
    return format("%s - (%s)", sum, expanded(sum));
}

/* A monomial, a shifted one, or a product of forms. */
static const char *random_spoiler(rng *source)
{
    const char *forms[POOL] = {"x", "y", "z", "(x + 1)", "(y - 2)", "(z^2 + 1)"};
    if (rng_below(source, 2))
        draw_forms(forms, source);
    return random_product(forms, source, 2);
}

typedef struct {
    sl_status status;
    sl_error error;
    bool is_zero, was_searched;
    long degree, restrictions;
} zero_verdict;

static zero_verdict test_for_zero(const char *text, const char *field, sl_method method)
{
    sl_scope *scope = scope_with(NULL);
    sl_poly *poly = read_in(scope, text);
    const sl_options options = {field_named(field), 64, .method = method};
    sl_lab *lab = NULL;
    sl_test test;
    zero_verdict v = {0};
    cr_assert_eq(sl_lab_new(&lab, &poly, 1, scope, &options, &v.error), SL_OK, "%s",
                 v.error.message);
    v.status = sl_lab_compare(&test, lab, &v.error);
    if (v.status == SL_OK) {
        cr_assert(test.is_zero || !sl_number_is_zero(test.left), "a false witness for %s", text);
        v.is_zero = test.is_zero;
        v.was_searched = test.evidence.was_searched;
        v.degree = test.evidence.is_constant ? -test.is_zero : test.evidence.exact_degree;
        v.restrictions = sl_lab_tree(lab) ? sl_lab_tree(lab)->node_count - 1 : 0;
    }
    sl_lab_free(lab);
    sl_field_free(options.field);
    sl_poly_free(poly);
    sl_scope_free(scope);
    return v;
}

Test(depth_three, it_finds_the_degree_that_full_expansion_has)
{
    long zeros = 0;
    long with_tree = 0;
    fmpq_mpoly_t value;
    fmpq_mpoly_init(value, ring);
    for (uint64_t seed = 0; seed < 600; seed++) {
        rng source = rng_stream(seed, 3);
        const char *text = disguised_zero(&source);
        if (seed % 2)
            text = format("%s + %s", text, random_spoiler(&source));
        expand(value, text);
        const long degree = degree_modulo(value, fields[seed % 3].p);
        const zero_verdict v = test_for_zero(text, fields[seed % 3].name, SL_DEPTH_THREE);
        cr_assert_eq(v.status, SL_OK, "%s: %s", text, v.error.message);
        cr_assert(v.is_zero == (degree < 0) && v.degree == degree, "%ld, not %ld, over %s: %s",
                  v.degree, degree, fields[seed % 3].name, text);
        zeros += v.is_zero;
        with_tree += v.restrictions > 1;
    }
    cr_assert(zeros >= 300 && zeros < 400 && with_tree > 200, "%ld, %ld", zeros, with_tree);
    fmpq_mpoly_clear(value, ring);
}

/* Each is divisible by the form that its longest product repeats, but not by that power of it. */
Test(depth_three, repeated_and_proportional_forms_count_with_their_multiplicity)
{
    const char *texts[] = {"(x + y)^2 - (x + y)*(x + y + z)", "(x + y)*(2x + 2y) - 2(x + y)*x",
                           "(x + y)^3*(x - z) - (x + y)^2*(x - z)*x",
                           "(x + z)*(x + y)*(x + y + z) - (x + y)*(x + z)^2"};
    for (long i = 0; i < COUNT_OF(texts) * 3; i++) {
        const zero_verdict v = test_for_zero(texts[i / 3], fields[i % 3].name, SL_DEPTH_THREE);
        cr_assert(v.status == SL_OK && !v.is_zero, "%s", texts[i / 3]);
    }
}

Test(depth_three, it_finds_a_witness_that_no_small_point_is)
{
    const zero_verdict v =
        test_for_zero("((x + y)^2 - (x - y)^2 - 4x y + (x - y)(y - 2z) z) prod(i = 0..99, x - i)",
                      "Q", SL_DEPTH_THREE);
    cr_assert(v.status == SL_OK && !v.is_zero && v.was_searched && v.degree == 103);
}

Test(depth_three, it_takes_parameters_and_roots)
{
    cr_assert(test_for_zero("(x + a y)(x - a y) - x^2 + a^2 y^2", "Q(a)", SL_DEPTH_THREE).is_zero);
    cr_assert(!test_for_zero("(x + a y)(x - a y) - x^2 + a y^2", "Q(a)", SL_DEPTH_THREE).is_zero);
    cr_assert(test_for_zero("(x + I y)(x - I y) - x^2 - y^2", "Q(I)", SL_DEPTH_THREE).is_zero);
    cr_assert(
        test_for_zero("(x + w y)(x + w^2 y) + x^2 + x y + y^2", "2^2", SL_DEPTH_THREE).is_zero);
}

Test(depth_three, it_refuses_what_it_cannot_vouch_for)
{
    const char *cases[][3] = {
        {"det(matrix(i = 1..5, j = 1..5, x[i,j]))", "Q", "a determinant is no sum"},
        {"prod(i = 1..40, x_i y_i + z_i^2) - prod(i = 1..40, x_i (y_i + 1) - x_i + z_i^2)", "101",
         "10^9 steps"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const zero_verdict v = test_for_zero(cases[i][0], cases[i][1], SL_DEPTH_THREE);
        cr_assert_neq(v.status, SL_OK, "%s", cases[i][0]);
        assert_has(v.error.message, cases[i][2]);
    }
}

/* g has degree 2, so the run stays in GF(3), but its products have four factors. */
Test(depth_three, it_refuses_a_field_that_is_too_small_for_the_products)
{
    sl_solver *solver = start((problem){"x y", "(x + y)^2 ((x + z)^2 - (x - z)^2 - 4x z) + x y",
                                        "3", .method = SL_DEPTH_THREE});
    sl_error error;
    cr_assert_eq(sl_solver_run(solver, &error), SL_BAD_INPUT);
    assert_has(error.message, "a field with more elements");
    sl_solver_free(solver);
}

/* Shifts ------------------------------------------------------------------------------------ */

typedef struct {
    const char *answer;
    bool fails_at_the_end;
    sl_method last_method;
} run_summary;

static run_summary summary_of(problem p)
{
    sl_solver *solver = solve(p);
    const sl_answer *answer = sl_solver_answer(solver);
    const sl_record *last = sl_solver_record(solver, sl_solver_record_count(solver) - 2);
    cr_assert(p.method == SL_RANDOM || answer->cost.random_bits == 0);
    const run_summary s = {
        format("%ld %ld %s", answer->degree, answer->failed_at, set_string(answer->set)),
        !answer->set && last->stage == SL_LAST_TEST, last->test.evidence.method};
    sl_solver_free(solver);
    return s;
}

Test(depth_three, shifts_are_those_that_expansion_finds)
{
    long late_failures = 0;
    for (uint64_t seed = 0; seed < 150; seed++) {
        rng source = rng_stream(seed, 4);
        const char *moved[N];
        for (int j = 0; j < N; j++)
            moved[j] = format("(%c + (%ld))", 'x' + j, draw(&source, 3));
        problem p = {"0", disguised_zero(&source), fields[seed % 3].name, "x, y, z",
                     .traced = seed % 4 < 2};
        for (long terms = 1 + (long)rng_below(&source, 3); terms > 0; terms--) {
            const int e[N] = {(int)(seed % 4), (int)rng_below(&source, 3), (int)terms - 1};
            p.f = format("%s + x^%d*y^%d*z^%d", p.f, e[0], e[1], e[2]);
            p.g = format("%s + %s^%d*%s^%d*%s^%d", p.g, moved[0], e[0], moved[1], e[1], moved[2],
                         e[2]);
        }
        if (seed % 2)
            p.g = format("%s + %s", p.g, random_spoiler(&source));
        problem by_terms = p;
        by_terms.g = expanded(p.g);
        by_terms.method = SL_EXPAND;
        const char *expected = summary_of(by_terms).answer;
        for (int i = 0; i < 2; i++) {
            p.method = i ? SL_SPARSE : SL_DEPTH_THREE;
            const run_summary s = summary_of(p);
            cr_assert_str_eq(s.answer, expected, "%s over %s: %s ; %s", sl_method_name(p.method),
                             p.field, p.f, p.g);
            late_failures += s.fails_at_the_end;
        }
    }
    cr_assert_gt(late_failures, 5);
}

#define FORM(c) "sum(j = 1..16, (j + " c ")^2 x_j)"
#define COMMON "prod(k = 1..12, sum(j = 1..16, (j + k)^(k + 2) x_j) + k)"
#define WIDE_ZERO                                                                                  \
    COMMON "(" FORM("1") " + " FORM("2") ")(" FORM("1") " - " FORM("2") ") - " COMMON FORM(        \
        "1") "^2 + " COMMON FORM("2") "^2"

/* f has no part of degree 13, so the iteration for degree 12 has no point to look at. */
Test(depth_three, only_the_last_test_tells_a_wide_product_apart)
{
    for (int i = 0; i < 4; i++) {
        problem p = {"prod(j = 1..16, x_j)",
                     format("prod(j = 1..16, x_j + j) + " WIDE_ZERO " + %d " COMMON, i % 2),
                     i < 2 ? "Q" : "2^61 - 1", .traced = true};
        const char *expected = summary_of(p).answer;
        assert_has(expected, i % 2 ? "16 4 none" : "16 -1 1,2,3,");
        p.method = SL_SPARSE;
        const run_summary s = summary_of(p);
        cr_assert_str_eq(s.answer, expected);
        cr_assert_eq(s.last_method, SL_DEPTH_THREE);
    }
}

/* 40 terms in 20 variables, each of which is moved by `step` times its number. */
static const char *random_terms(uint64_t seed, int step)
{
    rng source = rng_stream(seed, 6);
    const char *sum = "0";
    for (int i = 0; i < 40; i++) {
        sum = format("%s + %d", sum, i + 1);
        for (int j = 0; j < 5; j++) {
            const int variable = 1 + (int)rng_below(&source, 20);
            sum = format("%s*(x_%d + %d)^%d", sum, variable, step * variable,
                         1 + (int)rng_below(&source, 3));
        }
    }
    return sum;
}

Test(depth_three, sparse_pairs_may_be_too_large_for_the_white_box)
{
    const char *cases[][2] = {{"x^5000 + y^2", "(x + 3)^5000 + y^2 + 6y + 9"},
                              {"x^5000 + y^2", "x^5000 + y^2 + 6y + 8"},
                              {"sum(i = 1..80, x_i^2)", "sum(i = 1..80, (x_i + i)^2)"},
                              {"sum(i = 1..40, x_i y_i)", "sum(i = 1..40, (x_i + 1)(y_i - 2))"},
                              {random_terms(1, 0), random_terms(1, 1)},
                              {random_terms(2, 0), format("%s + x_1 x_2", random_terms(2, 1))}};
    for (long i = 0; i < COUNT_OF(cases) * 2; i++) {
        problem p = {cases[i / 2][0], cases[i / 2][1], i % 2 ? "2^61 - 1" : "Q"};
        const char *expected = summary_of(p).answer;
        p.method = SL_SPARSE;
        cr_assert_str_eq(summary_of(p).answer, expected, "case %ld", i);
    }
}
