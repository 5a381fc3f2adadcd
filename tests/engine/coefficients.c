/* Parameters and number fields. The properties compare the new fields with the solver over Q and
 * over GF(p), by putting numbers for the names in the texts of a problem and of its answer. */
#include "support/oracle.h"

static const char *shifts_of(problem p)
{
    sl_solver *s = solve(p);
    const char *shifts = set_string(sl_solver_answer(s)->set);
    sl_solver_free(s);
    return shifts;
}

/* In the order of `names`, each of which is replaced wherever it stands. */
static const char *with_values(const char *text, const char *const *names, const long *values)
{
    const char *result = "";
    while (*text) {
        long i = 0;
        while (names[i] && strncmp(text, names[i], strlen(names[i])) != 0)
            i++;
        const size_t length = names[i] ? strlen(names[i]) : 1 + strcspn(text + 1, "abswI");
        result = names[i] ? format("%s(%ld)", result, values[i])
                          : format("%s%.*s", result, (int)length, text);
        text += length;
    }
    return result;
}

static const char *vector_with_values(const sl_vector *vector, const char *const *names,
                                      const long *values, sl_field *F)
{
    sl_vector *read = NULL;
    sl_error error;
    const char *text = format("(%s)", with_values(vector_string(vector), names, values));
    cr_assert_eq(sl_vector_read(&read, text_of(text), sl_vector_length(vector), F, &error), SL_OK,
                 "%s: %s", text, error.message);
    text = vector_string(read);
    sl_vector_free(read);
    return text;
}

static const char *set_with_values(const sl_set *set, const char *const *names, const long *values,
                                   const char *field)
{
    if (!set)
        return "none";
    sl_field *F = field_named(field);
    const char *all = vector_with_values(set->shift, names, values, F);
    for (long i = 0; i < set->dimension; i++)
        all = format("%s + %s", all, vector_with_values(set->basis[i], names, values, F));
    sl_field_free(F);
    return all;
}

static bool vanishes(sl_number number, const char *const *names, const long *values)
{
    sl_vector *value = vector_of(with_values(keep(sl_number_text(number)), names, values), 1);
    const bool is_zero = sl_number_is_zero(sl_vector_at(value, 0));
    sl_vector_free(value);
    return is_zero;
}

static const char *random_element(rng *source, const char *const atoms[2])
{
    const long numbers[] = {draw(source, 2), draw(source, 2)};
    return format("(%ld + %ld*%s)", numbers[0], numbers[1], atoms[rng_below(source, 2)]);
}

/* Powers of up to three forms in x, y and z; and g is a shift of that, often with one more term. */
static problem random_problem(rng *source, const char *const atoms[2])
{
    problem p = {"0", "0", .variables = "x,y,z"};
    const char *moved[3];
    for (int j = 0; j < 3; j++)
        moved[j] =
            format("(%c + %s/(%s + 7))", "xyz"[j], random_element(source, atoms), atoms[j % 2]);
    for (long degree = 3; degree >= 1; degree--) {
        const char *factors[3];
        for (int j = 0; j < 3; j++)
            factors[j] = random_element(source, atoms);
        if (rng_below(source, 4) == 0)
            continue;
        p.f = format("%s + (%s*x + %s*y + %s*z)^%ld", p.f, factors[0], factors[1], factors[2],
                     degree);
        p.g = format("%s + (%s*%s + %s*%s + %s*%s)^%ld", p.g, factors[0], moved[0], factors[1],
                     moved[1], factors[2], moved[2], degree);
    }
    if (rng_below(source, 2))
        p.g =
            format("%s + %s*y^%ld", p.g, random_element(source, atoms), (long)rng_below(source, 4));
    return p;
}

static problem specialized(problem p, const char *const *names, const long *values,
                           const char *field)
{
    p.f = with_values(p.f, names, values);
    p.g = with_values(p.g, names, values);
    p.field = field;
    return p;
}

/* The values are small, so that they often hit a special case. */
Test(coefficients, an_answer_holds_wherever_its_conditions_do)
{
    const char *const names[] = {"a", "b", NULL};
    long compared = 0;
    long special = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        rng source = rng_stream(seed, 17);
        problem p = random_problem(&source, names);
        p.field = "Q(a, b)";
        p.scalar = seed % 4 == 1;
        p.fixed = seed % 5 == 2 ? "y" : NULL;
        sl_solver *s = solve(p);
        const sl_conditions *found = sl_solver_conditions(s);
        for (int round = 0; round < 12; round++) {
            const long values[] = {draw(&source, 2), draw(&source, 2)};
            bool is_special = false;
            for (long i = 0; i < sl_vector_length(found->provided); i++)
                is_special |= vanishes(sl_vector_at(found->provided, i), names, values);
            is_special = is_special ||
                         (found->must_vanish.value && vanishes(found->must_vanish, names, values));
            special += is_special;
            compared += !is_special;
            if (!is_special)
                cr_assert_str_eq(set_with_values(sl_solver_answer(s)->set, names, values, "Q"),
                                 shifts_of(specialized(p, names, values, "Q")), "seed %lu", seed);
        }
        sl_solver_free(s);
    }
    cr_assert(compared > 200 && special > 50, "%ld and %ld", compared, special);
}

/* 2^61 - 1 is 7 modulo 8, and 2^61 is 1, so 2^31 is a root of 2 and 2^41 is a cube root of 2. */
Test(coefficients, a_number_field_reduces_modulo_a_prime)
{
    const char *prime = "2305843009213693951";
    const ulong p = (UWORD(1) << 61) - 1;
    const ulong root_of_five = n_sqrtmod(5, p);
    cr_assert_neq(root_of_five, 0);
    const char *const roots[] = {"sqrt(2)", "sqrt(5)", "sqrt(10)", NULL};
    const long residues[] = {1L << 31, (long)root_of_five,
                             (long)n_mulmod2(1L << 31, root_of_five, p)};
    const char *const powers[] = {"w", "w^2"};
    for (uint64_t seed = 0; seed < 80; seed++) {
        rng source = rng_stream(seed, 18);
        const bool has_modulus = seed % 2;
        const char *const *names = has_modulus ? (const char *[]){"w", NULL} : roots;
        const long *values = has_modulus ? (const long[]){1L << 41} : residues;
        problem exact = random_problem(&source, has_modulus ? powers : roots);
        exact.modulus = has_modulus ? "w^3 - 2" : NULL;
        problem reduced = specialized(exact, names, values, prime);
        reduced.modulus = NULL;
        sl_solver *s = solve(exact);
        sl_solver *modular = solve(reduced);
        cr_assert_str_eq(set_with_values(sl_solver_answer(s)->set, names, values, prime),
                         set_string(sl_solver_answer(modular)->set), "seed %lu", seed);
        cr_assert_eq(sl_solver_answer(s)->failed_at, sl_solver_answer(modular)->failed_at);
        sl_solver_free(modular);
        sl_solver_free(s);
    }
}

Test(coefficients, every_method_and_algorithm_agrees)
{
    const char *const atoms[][2] = {{"a", "b"}, {"sqrt(2)", "I"}};
    for (uint64_t seed = 0; seed < 12; seed++) {
        rng source = rng_stream(seed, 19);
        problem p = random_problem(&source, atoms[seed % 2]);
        p.field = seed % 2 ? "Q(I)" : "Q(a, b)";
        const char *wanted = shifts_of(p);
        const sl_method methods[] = {SL_EXPAND, SL_GRID, SL_SPARSE, SL_WHITE_BOX};
        for (long i = 0; i < COUNT_OF(methods); i++) {
            p.method = methods[i];
            cr_assert_str_eq(shifts_of(p), wanted, "seed %lu, method %ld", seed, i);
        }
        p.method = SL_RANDOM;
        for (p.algorithm = SL_ESSENTIAL; p.algorithm < SL_ALGORITHM_COUNT; p.algorithm++)
            cr_assert_str_eq(shifts_of(p), wanted, "seed %lu", seed);
    }
}

/* As its circuit, as its source, as its terms, and as the circuit of those. */
Test(coefficients, what_is_written_reads_back)
{
    const char *const atoms[][2] = {{"a", "b"}, {"sqrt(6)", "sqrt(-2)"}};
    for (uint64_t seed = 0; seed < 30; seed++) {
        rng source = rng_stream(seed, 20);
        const char *name = seed % 2 ? "Q" : "Q(a, b)";
        const char *text = random_problem(&source, atoms[seed % 2]).g;
        sl_field *F = field_named(name);
        sl_scope *scope = scope_with("x,y,z");
        sl_scope_set_field(scope, F);
        sl_poly *poly = read_in(scope, text);
        sl_terms *terms = NULL;
        cr_assert_eq(sl_poly_expand(&terms, poly, F, NULL), SL_OK);
        sl_poly *rebuilt = sl_terms_poly(terms);
        const char *forms[] = {
            keep(sl_poly_text(poly, SL_UNICODE, SIZE_MAX)), keep(sl_poly_source(poly, SIZE_MAX)),
            keep(sl_terms_text(terms, SL_ASCII)), keep(sl_terms_text(terms, SL_UNICODE)),
            keep(sl_poly_text(rebuilt, SL_ASCII, SIZE_MAX))};
        for (long i = 0; i < COUNT_OF(forms); i++)
            cr_assert_str_eq(shifts_of((problem){text, forms[i], name, "x,y,z", .fixed = "x,y,z"}),
                             "0,0,0", "%s", forms[i]);
        sl_poly_free(rebuilt);
        sl_terms_free(terms);
        sl_poly_free(poly);
        sl_scope_free(scope);
        sl_field_free(F);
    }
}

Test(coefficients, elements_are_written_as_a_student_would)
{
    const char *cases[][3] = {{"Q(a, b, c)", "b/(-2a)", "-b/(2*a)"},
                              {"Q(a, b, c)", "(b^2 + 4c)/4", "b^2/4 + c"},
                              {"Q(a, b, c)", "c - b^2/(4a)", "(4*a*c - b^2)/(4*a)"},
                              {"Q(a, b)", "(a^2 - b^2)/(b - a)", "-a - b"},
                              {"Q(a, b)", "(-2a - 1)/(2b)", "-(2*a + 1)/(2*b)"},
                              {"Q(t)", "-t + 1", "1 - t"},
                              {"Q(a, b)", "a^-2*b", "b/a^2"},
                              {"Q(a, b)", "\\frac{b}{2a} + {1 \\over a}", "(b + 2)/(2*a)"},
                              {"Q(a)", "Rational[1, a]", "1/a"},
                              {"Q", "\\frac{1}{\\sqrt{5}}", "sqrt(5)/5"},
                              {"2^3", "\\frac{1}{w}", "w^2 + 1"},
                              {"Q", "1/2 + √5/2", "(1 + sqrt(5))/2"},
                              {"Q", "\\sqrt{8} + \\sqrt2", "3*sqrt(2)"},
                              {"Q", "2^(1/2)*Sqrt[3]", "sqrt(6)"},
                              {"Q", "5^(-3/2)", "sqrt(5)/25"},
                              {"Q", "sqrt(9/4) + sqrt(0)", "3/2"},
                              {"Q", "sqrt(3*10^60)/10^30", "sqrt(3)"},
                              {"Q", "sqrt(-2)*sqrt(-3)", "-sqrt(6)"},
                              {"Q", "1/(1 + √2)", "sqrt(2) - 1"},
                              {"Q(I)", "sqrt(-2) + 1/I", "sqrt(2)*I - I"},
                              {"2^3", "1/w", "w^2 + 1"}};
    for (long i = 0; i < COUNT_OF(cases); i++)
        cr_expect_str_eq(shifts_of((problem){"x", format("x + %s", cases[i][1]), cases[i][0]}),
                         cases[i][2]);
}

Test(coefficients, a_field_depends_only_on_what_its_roots_span)
{
    const char *names[] = {"Q(sqrt(6), sqrt(12))", "QQ[√3, √2, √8]", "Q(sqrt(1/2), 3^(1/2), 4)"};
    for (long i = 0; i < COUNT_OF(names); i++) {
        sl_field *F = field_named(names[i]);
        cr_expect_str_eq(sl_field_name(F), "Q(sqrt(2), sqrt(3))");
        sl_field_free(F);
    }
}

Test(coefficients, a_doubtful_name_of_a_field_is_refused)
{
    const char *cases[][2] = {{"Q(sqrt5)", "Q(sqrt(5))"}, {"Q(I, i)", "one name"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        sl_field *F = NULL;
        sl_error error;
        cr_assert_eq(sl_field_new(&F, cases[i][0], &error), SL_BAD_INPUT, "%s", cases[i][0]);
        assert_has(error.message, cases[i][1]);
    }
}

Test(coefficients, a_multiple_of_a_parameter_never_looks_like_a_power_of_ten)
{
    sl_field *F = field_named("Q(e1)");
    sl_scope *scope = scope_with(NULL);
    sl_poly *poly = read_in(scope, "e1 + e1");
    sl_terms *terms = NULL;
    cr_assert_eq(sl_poly_expand(&terms, poly, F, NULL), SL_OK);
    cr_assert_str_eq(keep(sl_terms_text(terms, SL_UNICODE)), "2·e1");
    sl_terms_free(terms);
    sl_poly_free(poly);
    sl_scope_free(scope);
    sl_field_free(F);
}

Test(coefficients, the_conditions_are_the_expected_ones)
{
    const char *cases[][4] = {
        {"a*x^2 + b*x + c", "a*x^2 + c - b^2/(4a)", "a", ""},
        {"x^2 + b*x", "x^2 + c", "", "b^2/4 + c"},
        {"a*x^2", "b*x^2", "", "a - b"},
        {"x", "a*x^2 + x", "", "a"},
        {"x^2 + a", "x^2 + a + 1", "", ""},
        {"x*a/a", "x + 1/(b^2 - c^2)", "a,b + c,b - c", ""},
        {"a*x^2 + 2b*x*y + c*y^2", "a*x^2 + 2b*x*y + c*y^2", "a*c - b^2", ""}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        sl_solver *s = solve((problem){cases[i][0], cases[i][1], "Q(a, b, c)"});
        const sl_conditions *found = sl_solver_conditions(s);
        cr_expect_str_eq(vector_string(found->provided), cases[i][2]);
        const sl_number zero = found->must_vanish;
        cr_expect_str_eq(zero.value ? keep(sl_number_text(zero)) : "", cases[i][3]);
        sl_solver_free(s);
    }
}

Test(coefficients, integer_shifts_satisfy_each_equation_term_by_term)
{
    const char *cases[][4] = {
        {"Q(t)", "x + t*y", "x + t*y + 3 + 2t", "3,2"},
        {"Q(t)", "x/t + y/(t + 1) + z/t", "(x + 1)/t + (y - 2)/(t + 1) + z/t", "0,-2,1 + 1,0,-1"},
        {"Q(t)", "x + t*y", "x + t*y + t/2", "none"},
        {"Q(t)", "x", "x + t", "none"},
        {"Q", "x + √2*y + √8*z", "x + √2*y + √8*z + 1 + √18", "1,1,1 + 0,2,-1"},
        {"Q", "x", "x + √2", "none"}};
    for (long i = 0; i < COUNT_OF(cases); i++)
        cr_expect_str_eq(
            shifts_of((problem){cases[i][1], cases[i][2], cases[i][0], .integer = true}),
            cases[i][3]);
}

/* The factors are x + r + k for a few roots r, some of them conjugate, so the set is known. */
Test(coefficients, dispersion_finds_the_planted_shifts)
{
    const char *const roots[][4] = {{"sqrt(2)", "-sqrt(2)", "sqrt(2) + sqrt(3)", "1/2"},
                                    {"a", "1/a", "a/(a + b)", "b + 1/2"}};
    enum { FACTORS = 4, FARTHEST = 6 };
    for (uint64_t seed = 0; seed < 40; seed++) {
        rng source = rng_stream(seed, 21);
        long kind[2][FACTORS];
        long offset[2][FACTORS];
        sl_field *F = field_named(seed % 2 ? "Q(a, b)" : "Q");
        sl_scope *scope = scope_with("x");
        sl_scope_set_field(scope, F);
        sl_poly *pair[2];
        for (int which = 0; which < 2; which++) {
            const char *text = "1";
            for (int i = 0; i < FACTORS; i++) {
                kind[which][i] = (long)rng_below(&source, 4);
                offset[which][i] = draw(&source, FARTHEST / 2);
                text = format("%s*(x + %s + %ld)", text, roots[seed % 2][kind[which][i]],
                              offset[which][i]);
            }
            /* With x - x it is no longer a product as it is written. */
            pair[which] = read_in(scope, seed % 4 < 2 ? text : format("(%s + x) - x", text));
        }
        const char *wanted = "";
        for (long shift = -FARTHEST; shift <= FARTHEST; shift++) {
            bool is_shared = false;
            for (int i = 0; i < FACTORS * FACTORS; i++)
                is_shared |= kind[0][i / FACTORS] == kind[1][i % FACTORS] &&
                             offset[0][i / FACTORS] + shift == offset[1][i % FACTORS];
            wanted = is_shared ? format("%s %ld", wanted, shift) : wanted;
        }
        sl_dispersion *found = NULL;
        cr_assert_eq(sl_dispersion_new(&found, pair[0], pair[1], scope, &(sl_options){F, 64}, NULL),
                     SL_OK);
        const char *listed = "";
        for (long i = 0; i < found->count; i++)
            listed = format("%s %s", listed, set_string(&found->cosets[i].set));
        cr_assert_str_eq(listed, wanted, "seed %lu", seed);
        sl_dispersion_free(found);
        sl_poly_free(pair[1]);
        sl_poly_free(pair[0]);
        sl_scope_free(scope);
        sl_field_free(F);
    }
}

/* Each row is small here, and only their elimination passes the limit on the degree. */
Test(coefficients, a_run_that_overflows_stays_stopped)
{
    const char *f = "(a^6000 + 1)*x^2 + 2*x*y + (a^6000 + 2)*y^2";
    sl_solver *s = start((problem){f, f, "Q(a)"});
    sl_error error;
    cr_assert_eq(sl_solver_run(s, &error), SL_PAST_LIMIT);
    assert_has(error.message, "degree 10,000");
    const long records = sl_solver_record_count(s);
    cr_assert_eq(sl_solver_step(s, &error), SL_PAST_LIMIT);
    cr_assert_eq(sl_solver_record_count(s), records);
    cr_assert_null(sl_solver_answer(s));
    sl_solver_free(s);
}
