/* Every algorithm, method and field, against each other and against trying every shift. */
#include "support/oracle.h"

#include "pit/pit.h"

#include <math.h>
#include <stdlib.h>

TestSuite(methods, .init = oracle_start, .fini = oracle_stop);

static const sl_method deterministic[] = {SL_EXPAND, SL_GRID,      SL_SPARSE,
                                          SL_ROABP,  SL_WHITE_BOX, SL_DEPTH_THREE};

static const char *summary(problem p)
{
    sl_solver *solver = solve(p);
    const sl_answer *answer = sl_solver_answer(solver);
    const char *said =
        format("%ld %ld %s", answer->degree, answer->failed_at, set_string(answer->set));
    if (!sl_method_describe(sl_solver_options(solver)->method)->is_randomized)
        cr_assert(answer->error_bits == 0 && answer->cost.random_bits == 0 && answer->primes == 0 &&
                  !answer->is_assumed);
    sl_solver_free(solver);
    return said;
}

static problem random_pair(uint64_t seed, const char *field, long highest)
{
    rng source = rng_stream(seed, 99);
    fmpq_mpoly_t f;
    fmpq_mpoly_t g;
    fmpq *shift = _fmpq_vec_init(N);
    fmpq_mpoly_init(f, ring);
    fmpq_mpoly_init(g, ring);
    const long degree = 1 + (long)rng_below(&source, highest);
    random_layered(f, &source, degree);
    for (int j = 0; j < N; j++)
        fmpq_set_si(shift + j, draw(&source, 5), 1);
    shifted(g, f, shift);
    if (seed % 2)
        add_random_term(g, &source, (long)rng_below(&source, degree + 1));
    const problem p = {poly_string(f), poly_string(g), field,
                       "x, y, z",      .seed = seed,   .traced = seed % 4 < 2};
    fmpq_mpoly_clear(g, ring);
    fmpq_mpoly_clear(f, ring);
    _fmpq_vec_clear(shift, N);
    return p;
}

Test(methods, all_algorithms_and_methods_agree_in_every_kind_of_field)
{
    const char *fields[] = {"Q",         "1000003", "2^127 - 1",
                            "1000003^2", "Q",       "18446744073709551629^2"};
    for (uint64_t seed = 0; seed < 36; seed++) {
        problem p =
            random_pair(seed, fields[seed / 2 % COUNT_OF(fields)], seed / 2 % 6 == 5 ? 2 : 3);
        if (strstr(p.field, "9^2") || strstr(p.field, "3^2")) {
            p.f = format("(w + 2)*(%s)", p.f);
            p.g = format("(w + 2)*(%s) + %d*w", p.g, seed % 3 == 0);
        }
        const char *expected = summary(p);
        for (p.algorithm = SL_MAIN; p.algorithm < SL_ALGORITHM_COUNT; p.algorithm++) {
            for (size_t i = 0; i <= COUNT_OF(deterministic); i++) {
                p.method = i > 0 ? deterministic[i - 1] : SL_RANDOM;
                cr_assert_str_eq(summary(p), expected, "%s by %s over %s: %s ; %s",
                                 sl_algorithm_name(p.algorithm), sl_method_name(p.method), p.field,
                                 p.f, p.g);
            }
        }
    }
}

Test(methods, they_agree_under_fixed_variables_a_scalar_and_integer_shifts)
{
    const char *fixed[] = {"x, y, z", "y, z", NULL, "x", "x, y, z"};
    for (uint64_t seed = 0; seed < 60; seed++) {
        problem p = random_pair(seed, seed % 7 == 6 ? "1000003" : "Q", 3);
        p.fixed = fixed[seed % COUNT_OF(fixed)];
        p.integer = seed % 7 < 3;
        p.scalar = seed % 3 == 0;
        p.g = format("%d*(%s)", p.scalar ? 2 : 1, p.g);
        const char *expected = summary(p);
        for (p.algorithm = 0; p.algorithm < sl_algorithm_count(); p.algorithm++)
            for (p.method = 0; p.method < sl_method_count(); p.method++)
                if (sl_method_describe(p.method)->argument != SL_TAKES_POINTS)
                    cr_assert_str_eq(summary(p), expected, "%s by %s, seed %lu: %s ; %s",
                                     sl_algorithm_name(p.algorithm), sl_method_name(p.method), seed,
                                     p.f, p.g);
    }
    cr_assert_str_eq(summary((problem){"x^2", "x^2 + 1", .method = SL_SPARSE, .fixed = "x"}),
                     "2 2 none");
}

Test(methods, algorithm_2_lifts_from_primes_too)
{
    for (uint64_t seed = 0; seed < 20; seed++) {
        problem p = random_pair(seed, "Q", 5);
        const char *expected = summary(p);
        p.algorithm = SL_ESSENTIAL;
        p.prime_bits = 30;
        cr_assert_str_eq(summary(p), expected, "%s ; %s", p.f, p.g);
    }
}

/* Element number i of GF(p^k), for k of 1 or 2. */
static const char *element(long i, long p)
{
    return i < p ? format("%ld", i) : format("%ld*w + %ld", i / p, i % p);
}

static long degree_in(sl_field *field, const sl_scope *scope, const char *text)
{
    sl_poly *poly = read_in(scope, text);
    sl_terms *terms = NULL;
    sl_error error;
    cr_assert_eq(sl_poly_expand(&terms, poly, field, &error), SL_OK, "%s", error.message);
    const long degree = sl_terms_degree(terms);
    sl_terms_free(terms);
    sl_poly_free(poly);
    return degree;
}

static const char *entry(const sl_vector *v, long j)
{
    return keep(sl_number_text(sl_vector_at(v, j)));
}

static void compare_with_every_shift(problem stated, long p, long q)
{
    sl_field *field = field_named(stated.field);
    sl_scope *scope = scope_with("x, y");
    sl_scope_set_field(scope, field);
    define_in(scope, "f(x, y)", stated.f);
    define_in(scope, "g(x, y)", stated.g);
    long shifts = 0;
    long lowest = 99;
    for (long i = 0; i < q * q; i++) {
        const long gap = degree_in(
            field, scope, format("f(x + %s, y + %s) - g", element(i % q, p), element(i / q, p)));
        shifts += gap < 0;
        lowest = gap < lowest ? gap : lowest;
    }

    const sl_method methods[] = {SL_RANDOM, SL_EXPAND, SL_GRID, SL_WHITE_BOX};
    for (size_t m = 0; m < COUNT_OF(methods); m++) {
        stated.method = methods[m];
        sl_solver *solver = solve(stated);
        const sl_answer *answer = sl_solver_answer(solver);
        const sl_set *set = answer->set;
        const long claimed =
            set ? lround(pow((double)(answer->basis_over ? p : q), (double)set->dimension)) : 0;
        cr_assert_eq(claimed, shifts, "%s over %s: %s ; %s", sl_method_name(stated.method),
                     stated.field, stated.f, stated.g);
        cr_assert_eq(answer->failed_at, set ? -1 : answer->degree - lowest, "%s ; %s", stated.f,
                     stated.g);
        for (long i = 0; set && i <= set->dimension; i++) {
            const sl_vector *v = i > 0 ? set->basis[i - 1] : set->shift;
            cr_assert_eq(degree_in(field, scope,
                                   format("f(x + %s, y + %s) - %s", entry(v, 0), entry(v, 1),
                                          i > 0 ? "f" : "g")),
                         -1);
        }
        sl_solver_free(solver);
    }
    sl_scope_free(scope);
    sl_field_free(field);
}

/* Powers of x^p - x and of linear forms make stabilizers that no derivative would find. */
static const char *tricky_polynomial(rng *source, long p, long q, const char *x, const char *y)
{
    const char *sum = "0";
    for (int i = 0; i < 3; i++) {
        const char *form = format("((%s)*%s + (%s)*%s)", element((long)rng_below(source, q), p), x,
                                  element((long)rng_below(source, q), p), y);
        const char *base = rng_below(source, 2) ? format("(%s^%ld - %s)", form, p, form) : form;
        sum = format("%s + %s^%d", sum, base, 1 + (int)rng_below(source, p == 5 ? 2 : 3));
    }
    return sum;
}

Test(methods, in_tiny_fields_the_answer_is_what_trying_every_shift_gives)
{
    const struct {
        const char *name;
        long p, q;
    } fields[] = {{"2", 2, 2}, {"3", 3, 3}, {"5", 5, 5}, {"2^2", 2, 4}, {"3^2", 3, 9}};
    for (uint64_t seed = 0; seed < 100; seed++) {
        const long p = fields[seed % 5].p;
        const long q = fields[seed % 5].q;
        rng source = rng_stream(seed, 0);
        const char *x = format("(x + %s)", element((long)rng_below(&source, q), p));
        const char *y = format("(y + %s)", element((long)rng_below(&source, q), p));
        rng same = source;
        const char *f = tricky_polynomial(&source, p, q, "x", "y");
        const char *spoilers[] = {"0", "0", "1", "x", "y^2"};
        const char *g = format("%s + %s", tricky_polynomial(&same, p, q, x, y),
                               spoilers[rng_below(&source, 5)]);
        compare_with_every_shift(
            (problem){f, g, fields[seed % 5].name, "x, y", .seed = seed, .traced = seed % 2}, p, q);
    }
}

Test(methods, a_small_characteristic_looks_ahead_past_a_high_degree)
{
    cr_assert_str_eq(summary((problem){"x^4096 + x + y^3", "x^4096 + x + (y + 1)^3", "2"}),
                     "4096 -1 0,1 + 1,0");
}

static sl_test zero_test(const char *text, const char *field, const char *variables,
                         sl_method method, long width)
{
    sl_scope *scope = scope_with(variables);
    sl_poly *poly = read_in(scope, text);
    const sl_options options = {field_named(field), 64, .method = method, .width = width};
    sl_lab *lab = NULL;
    sl_test test;
    sl_error error;
    cr_assert(sl_lab_new(&lab, &poly, 1, scope, &options, &error) == SL_OK &&
                  sl_lab_compare(&test, lab, &error) == SL_OK,
              "%s: %s", text, error.message);
    if (!test.is_zero)
        cr_assert(!sl_number_is_zero(test.left), "a false witness for %s", text);
    sl_lab_free(lab);
    sl_field_free(options.field);
    sl_poly_free(poly);
    sl_scope_free(scope);
    return test;
}

Test(methods, every_small_polynomial_is_hit)
{
    const char *monomials[] = {"1", "x", "y", "x^2", "x*y", "y^2"};
    for (int code = 0; code < 729; code++) {
        const char *text = "(x + y)^2 - x^2 - 2*x*y - y^2";
        for (int i = 0, rest = code; i < 6; i++, rest /= 3)
            text = format("%s + %d*%s", text, rest % 3 - 1, monomials[i]);
        for (size_t m = 0; m < COUNT_OF(deterministic); m++) {
            const char *field = deterministic[m] == SL_ROABP ? "7" : code % 2 ? "3" : "Q";
            cr_assert_eq(zero_test(text, field, "x, y", deterministic[m], 0).is_zero, code == 364,
                         "%s by %s", text, sl_method_name(deterministic[m]));
        }
    }
}

/* It vanishes at all of small.c's points, so that only the hitting set itself can find it. */
#define DODGE "prod(i = 0..99, x - i)"

Test(methods, each_hitting_set_hits_what_is_built_to_dodge_it)
{
    /* For each point of the grid, the polynomial that vanishes at all the others. */
    for (int a = 0; a <= 4; a++) {
        for (int b = 0; a + b <= 4; b++) {
            const char *text =
                format("prod(i = 0..%d, x - i) prod(i = 0..%d, y - i) prod(i = %d..4, x + y - i)",
                       a - 1, b - 1, a + b + 1);
            cr_assert(!zero_test(text, "5", "x, y", SL_GRID, 0).is_zero, "%s", text);
        }
    }

    /* M monomials that vanish at the first M - 1 powers of 2. */
    const sl_test sparse = zero_test("prod(i = 0..7, x - 2^i)", "Q", "x", SL_SPARSE, 0);
    cr_assert(!sparse.is_zero && sparse.evidence.set_points == 9 && sparse.evidence.set_size == 9);

    /* The equation of the curve for width w has width w + 1. */
    for (long w = 2; w <= 4; w++) {
        const char *curve = format("((y - x)^%ld - x^%ld) " DODGE, w, w - 1);
        const sl_test too_narrow = zero_test(curve, "1000003", "x, y", SL_ROABP, w);
        const sl_test found = zero_test(curve, "1000003", "x, y", SL_ROABP, 0);
        cr_assert(too_narrow.is_zero && too_narrow.is_assumed);
        cr_assert(!found.is_zero && found.evidence.width == w + 1 && found.evidence.set_points > 0);
    }
    for (int n = 3; n <= 6; n++) { /* odd counts leave a variable without a partner */
        const char *chain = format("(x - x1) prod(i = 1..%d, x[i] - x[i+1]) " DODGE, n - 2);
        cr_assert(!zero_test(chain, "2^61 - 1", NULL, SL_ROABP, 0).is_zero, "%d", n);
    }

    for (sl_method *m = (sl_method[]){SL_EXPAND, SL_WHITE_BOX, SL_RANDOM}; *m != SL_RANDOM; m++) {
        const sl_test searched = zero_test("(x - y) (y - 2z) z " DODGE, "Q", NULL, *m, 0);
        cr_assert(!searched.is_zero && searched.evidence.was_searched);
        cr_assert(!zero_test("x^2 y + x y^2", "2", NULL, *m, 0).is_zero);
    }
}

static const char *matrix_product(int n, int width, bool is_shifted)
{
    const char *layer = "(7i + 3j + k^2 + i j k) X^2 + (i^2 + j^3 k + 1) X + i - j";
    const char *entry_text = "";
    for (const char *c = layer; *c; c++)
        entry_text = *c == 'X'
                         ? format("%s%s", entry_text, is_shifted ? "(x[41 - k] + k)" : "x[41 - k]")
                         : format("%s%c", entry_text, *c);
    return format("matrix(i = 1..1, j = 1..%d, j) prod(k = 1..%d, matrix(i = 1..%d, j = 1..%d, "
                  "%s)) matrix(i = 1..%d, j = 1..1, i^2)",
                  width, n, width, width, entry_text, width);
}

/* The variables come in falling order here, so the order has to be found too. */
Test(methods, long_products_of_matrices_are_not_expanded)
{
    const struct {
        sl_method method;
        int n, width;
    } cases[] = {{SL_WHITE_BOX, 40, 3}, {SL_ROABP, 8, 2}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        problem p = {matrix_product(cases[i].n, cases[i].width, false),
                     matrix_product(cases[i].n, cases[i].width, true), "2^61 - 1"};
        const char *expected = summary(p);
        assert_has(expected, ",3,2,1");
        p.method = cases[i].method;
        cr_assert_str_eq(summary(p), expected);
    }
}

Test(methods, a_method_that_cannot_vouch_refuses_and_names_one_that_can)
{
    const char *det = "det(matrix(i = 1..12, j = 1..12, x[i,j]))";
    const struct {
        problem stated;
        const char *reason;
    } cases[] = {
        {{det, det, .method = SL_EXPAND}, "multiplying out"},
        {{det, det, .method = SL_GRID}, "points would pass"},
        {{det, det, .method = SL_WHITE_BOX}, "no read-once program"},
        {{det, det, .algorithm = SL_GRIGORIEV}, "algorithm main"},
        {{"sum(i = 1..30, x_i)^20", "x1", .method = SL_SPARSE}, "too many terms"},
        {{"prod(i = 1..12, sum(j = 1..12, x_j (i + j)^i))", "x1", "101", .method = SL_WHITE_BOX},
         "width"},
        {{"x^3 y + y^2", "x^3 y", "11", .method = SL_ROABP}, "characteristic above 16"},
        {{"x^2 + x", "x^2", "2", .method = SL_SPARSE}, "characteristic"},
        {{"x^2 + x", "x^2", "2^5", .algorithm = SL_ESSENTIAL}, "characteristic"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        sl_solver *solver = start(cases[i].stated);
        sl_error error;
        cr_assert_neq(sl_solver_run(solver, &error), SL_OK, "case %zu", i);
        assert_has(error.message, cases[i].reason);
        assert_has(error.message, "the method random can");
        sl_solver_free(solver);
    }
}

Test(methods, the_sparse_method_learns_of_a_failure_only_at_the_end)
{
    sl_solver *solver = solve((problem){"x^2", "x^2 + x - y", .traced = true, .method = SL_SPARSE});
    const sl_record *end = sl_solver_record(solver, sl_solver_record_count(solver) - 1);
    cr_assert(end->stage == SL_LAST_TEST && sl_solver_answer(solver)->failed_at == 1);
    sl_solver_free(solver);
}

static bool stops_now_and_then(void *polls)
{
    long *count = polls; /* so far, and the next one to stop at */
    if (++count[0] < count[1])
        return false;
    count[1] = count[0] + count[0] / 3 + 1;
    return true;
}

Test(methods, an_interrupted_run_goes_on_to_the_same_answer)
{
    const long methods = COUNT_OF(deterministic);
    const long last = SL_ALGORITHM_COUNT * methods;
    for (long i = 0; i <= last; i++) {
        problem p = random_pair(12, i == last ? "2" : "101", 3);
        p.algorithm = i % last / methods;
        p.method = i == last ? SL_RANDOM : deterministic[i % methods];
        p.field = p.method == SL_ROABP ? "1000003" : p.field;
        const char *expected = summary(p);
        long polls[2] = {0, 1};
        p.watch = (sl_watch){stops_now_and_then, polls};
        sl_solver *solver = start(p);
        sl_error error;
        while (sl_solver_run(solver, &error) != SL_OK)
            cr_assert_eq(error.status, SL_INTERRUPTED, "%s", error.message);
        const sl_answer *answer = sl_solver_answer(solver);
        cr_assert_str_eq(
            format("%ld %ld %s", answer->degree, answer->failed_at, set_string(answer->set)),
            expected);
        sl_solver_free(solver);
    }
}

static void check_construction(sl_lab *lab, sl_recipe recipe, sl_field *Q)
{
    sl_construction made;
    sl_terms *built = NULL;
    sl_terms *expected = NULL;
    sl_error error;
    cr_assert_eq(sl_lab_construct(&made, lab, recipe, &error), SL_OK, "%s", error.message);
    cr_assert(sl_poly_expand(&built, made.poly, Q, &error) == SL_OK &&
              sl_lab_expand(&expected, lab, recipe, &error) == SL_OK);
    cr_assert_str_eq(keep(sl_terms_text(built, SL_ASCII)), keep(sl_terms_text(expected, SL_ASCII)));
    cr_assert_leq((double)made.size, made.bound);
    sl_terms_free(expected);
    sl_terms_free(built);
    sl_poly_free(made.poly);
}

Test(methods, the_circuits_for_parts_and_derivatives_are_right_and_within_their_bounds)
{
    sl_scope *scope = scope_with("x, y, z");
    sl_vector *direction = vector_of("(2, -1, 1/3)", N);
    const sl_options options = {field_named("Q"), 64};
    for (uint64_t seed = 0; seed < 25; seed++) {
        rng source = rng_stream(seed, 5);
        fmpq_mpoly_t ignored;
        fmpq_mpoly_init(ignored, ring);
        const char *text =
            seed > 0 ? random_expression(ignored, &source, 2)
                     : "det([[x, 1, y, 2], [2, y, x, z], [1, x, 3, y], [z, z, 1, x + 1]])";
        sl_poly *poly = read_in(scope, text);
        sl_lab *lab = NULL;
        sl_error error;
        cr_assert_eq(sl_lab_new(&lab, &poly, 1, scope, &options, &error), SL_OK);
        for (long k = 0; k <= 4; k++)
            for (long order = 0; order <= 2; order++)
                check_construction(lab,
                                   (sl_recipe){.has_degree = k > 0 || order == 0,
                                               .degree = k,
                                               .order = order,
                                               .direction = direction},
                                   options.field);
        sl_lab_free(lab);
        sl_poly_free(poly);
        fmpq_mpoly_clear(ignored, ring);
    }
    sl_field_free(options.field);
    sl_vector_free(direction);
    sl_scope_free(scope);
}
