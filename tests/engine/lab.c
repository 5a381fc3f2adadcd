/* The lemmas alone, against FLINT's expansion; experiments; and pairs made to order. */
#include "support/oracle.h"

TestSuite(lab, .init = oracle_start, .fini = oracle_stop);

static sl_lab *watched_lab(const char *const *texts, long count, sl_watch watch)
{
    sl_scope *scope = scope_with("x, y, z");
    const sl_options options = {.field = field_named("Q"), .error_bits = 64, .watch = watch};
    sl_poly *polys[4];
    sl_lab *lab = NULL;
    sl_error error;
    for (long i = 0; i < count; i++)
        polys[i] = read_in(scope, texts[i]);
    cr_assert_eq(sl_lab_new(&lab, polys, count, scope, &options, &error), SL_OK);
    for (long i = 0; i < count; i++)
        sl_poly_free(polys[i]);
    sl_field_free(options.field);
    sl_scope_free(scope);
    return lab;
}

static sl_lab *lab_of(const char *const *texts, long count)
{
    return watched_lab(texts, count, (sl_watch){0});
}

static void add_recipe(fmpq_mpoly_t sum, sl_lab *lab, sl_recipe recipe)
{
    sl_terms *terms = NULL;
    sl_error error;
    fmpq_mpoly_t made;
    fmpq_mpoly_init(made, ring);
    cr_assert_eq(sl_lab_expand(&terms, lab, recipe, &error), SL_OK);
    cr_assert_eq(fmpq_mpoly_set_str_pretty(made, keep(sl_terms_text(terms, SL_ASCII)),
                                           (const char *[]){"x", "y", "z"}, ring),
                 0);
    fmpq_mpoly_add(sum, sum, made, ring);
    fmpq_mpoly_clear(made, ring);
    sl_terms_free(terms);
}

static sl_status judge_gap(sl_finding *finding, sl_lab *lab, sl_line line, const char *answer)
{
    sl_scope *scope = scope_with(NULL);
    sl_poly *poly = read_in(scope, answer);
    const sl_status status = sl_lab_judge_line(finding, lab, line, &poly, NULL, NULL);
    sl_poly_free(poly);
    sl_scope_free(scope);
    return status;
}

Test(lab, a_line_is_judged_by_value_and_one_that_cannot_be_is_refused)
{
    sl_lab *pair = lab_of((const char *[]){"x^2 + y z", "x^2 + y z + 4x + 3z"}, 2);
    sl_lab *alone = lab_of((const char *[]){"x^2"}, 1);
    sl_vector *too_short = vector_of("1", 1);
    const sl_line gap = {SL_LINE_GAP, 1, NULL};
    sl_finding finding;
    cr_assert(judge_gap(&finding, pair, gap, "3z + 2(2x)") == SL_OK && finding.slip == SL_NO_SLIP);
    cr_assert(judge_gap(&finding, pair, gap, "y") == SL_OK && finding.slip == SL_TERM_MISSING);
    cr_assert_str_eq(keep(sl_terms_text(finding.monomial, SL_ASCII)), "x");
    cr_assert(finding.entry == -1 && finding.other_terms == 2);
    sl_terms_free(finding.monomial);

    cr_assert_eq(judge_gap(&finding, pair, gap, "t"), SL_BAD_INPUT);
    cr_assert_eq(judge_gap(&finding, pair, gap, "(x + y + z)^999"), SL_PAST_LIMIT);
    cr_assert_eq(judge_gap(&finding, alone, gap, "x"), SL_BAD_INPUT);
    cr_assert_eq(judge_gap(&finding, pair, (sl_line){SL_LINE_GAP, 1, too_short}, "x"),
                 SL_BAD_INPUT);
    cr_assert_eq(judge_gap(&finding, pair, (sl_line){SL_LINE_EQUATION, 1, NULL}, "x"),
                 SL_BAD_INPUT);
    cr_assert_eq(sl_lab_judge_line(&finding, pair, gap, NULL, NULL, NULL), SL_BAD_INPUT);
    cr_assert_eq(sl_lab_slip_of_row(pair, (sl_line){SL_LINE_EQUATION, 1, NULL}, too_short, NULL),
                 SL_UNKNOWN_SLIP);
    sl_vector_free(too_short);
    sl_lab_free(alone);
    sl_lab_free(pair);
}

Test(lab, an_interrupted_search_for_a_slip_gives_no_finding)
{
    long countdown = 0;
    sl_lab *lab =
        watched_lab((const char *[]){"x^2", "x^2 + 4x"}, 2, (sl_watch){stop_at_zero, &countdown});
    sl_finding finding = {SL_NO_SLIP};
    long moment = 0;
    do
        countdown = ++moment;
    while (judge_gap(&finding, lab, (sl_line){SL_LINE_GAP, 1, NULL}, "-4x") == SL_INTERRUPTED &&
           finding.slip == SL_NO_SLIP);
    cr_assert_gt(countdown, 0, "the stop at poll %ld was lost", moment);
    cr_assert_eq(finding.slip, SL_SUBTRACTION_REVERSED);
    sl_lab_free(lab);
}

Test(lab, a_family_splits_into_a_member_and_independent_directions)
{
    sl_scope *scope = scope_with(NULL);
    sl_field *field = field_named("Q");
    sl_poly *entries[] = {read_in(scope, "1 + s + 2t"), read_in(scope, "2 - s - 2t"),
                          read_in(scope, "u"), read_in(scope, "u^2")};
    sl_vector *vectors[5];
    long count = 0;
    cr_assert_eq(sl_vectors_of_family(vectors, &count, entries, 4, field, NULL), SL_BAD_INPUT);
    cr_assert_eq(sl_vectors_of_family(vectors, &count, entries, 3, field, NULL), SL_OK);
    cr_assert_eq(count, 3);
    const char *wanted[] = {"1,2,0", "1,-1,0", "0,0,1"};
    for (long i = 0; i < count; i++) {
        cr_assert_str_eq(vector_string(vectors[i]), wanted[i]);
        sl_vector_free(vectors[i]);
    }
    for (long i = 0; i < COUNT_OF(entries); i++)
        sl_poly_free(entries[i]);
    sl_field_free(field);
    sl_scope_free(scope);
}

Test(lab, taylor_terms_add_up_and_interpolation_finds_the_parts)
{
    fmpq_mpoly_t f, moved, wanted, sum;
    fmpq *exact = _fmpq_vec_init(N + 2);
    for (fmpq_mpoly_struct **p = (fmpq_mpoly_struct *[]){f, moved, wanted, sum, NULL}; *p; p++)
        fmpq_mpoly_init(*p, ring);
    for (uint64_t seed = 0; seed < 30; seed++) {
        rng source = rng_stream(seed, 3);
        sl_lab *lab = lab_of((const char *[]){random_expression(f, &source, 2)}, 1);
        sl_vector *a = vector_of(format("%ld/2, %ld, 3", draw(&source, 5), draw(&source, 2)), N);
        sl_interpolation found;
        sl_error error;
        read_vector(exact, a);
        shifted(moved, f, exact);
        cr_assert_eq(sl_lab_interpolate(&found, lab, a, &error), SL_OK);

        for (long i = 0; i <= found.degree; i++) {
            fmpq_mpoly_zero(sum, ring);
            for (long j = i; j <= found.degree; j++)
                add_recipe(sum, lab,
                           (sl_recipe){.has_degree = true,
                                       .degree = j,
                                       .order = j - i,
                                       .direction = a,
                                       .over_factorial = true});
            part(wanted, moved, i);
            cr_assert(fmpq_mpoly_equal(sum, wanted, ring), "%s", poly_string(f));

            part(wanted, f, i);
            value_at(exact + N, wanted, exact);
            read_number(exact + N + 1, sl_vector_at(found.parts, i));
            cr_assert(fmpq_equal(exact + N, exact + N + 1), "%s", poly_string(f));
        }
        sl_vector_free(a);
        sl_lab_free(lab);
    }
    for (fmpq_mpoly_struct **p = (fmpq_mpoly_struct *[]){f, moved, wanted, sum, NULL}; *p; p++)
        fmpq_mpoly_clear(*p, ring);
    _fmpq_vec_clear(exact, N + 2);
}

Test(lab, span_finds_a_combination_or_proves_that_there_is_none)
{
    const char *cases[][4] = {{"x^3 + y^3", "(x + y)^3", "x y (x + y)", "1,-3"},
                              {"x/2", "x", "2x", "1/2,0"},
                              {"0", "x", "y", "0,0"},
                              {"x^2", "(x + y)^2", "(x - y)^2", "none"},
                              {"z", "0", "0", "none"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        sl_lab *lab = lab_of(cases[i], 3);
        sl_combination found;
        sl_error error;
        cr_assert_eq(sl_lab_span(&found, lab, &error), SL_OK);
        cr_assert_str_eq(found.coefficients ? vector_string(found.coefficients) : "none",
                         cases[i][3]);
        sl_lab_free(lab);
    }
}

static sl_tally tally_of(const char *const *texts, long count, long size)
{
    sl_lab *lab = lab_of(texts, count);
    sl_tally tally;
    sl_error error;
    cr_assert_eq(sl_lab_experiment(&tally, lab, size, 2000, &error), SL_OK);
    sl_lab_free(lab);
    return tally;
}

Test(lab, an_identity_test_errs_one_way_and_a_run_both_ways)
{
    /* The chance is exactly 3/10, so this is 600, give or take five standard deviations. */
    const sl_tally roots = tally_of((const char *[]){"x(x-1)(x-2)"}, 1, 10);
    cr_assert(!roots.truth && roots.false_no == 0 && roots.degree_sum == 3);
    cr_assert(labs(roots.false_yes - 600) < 103, "%ld", roots.false_yes);

    const sl_tally zero = tally_of((const char *[]){"(x+y)^2 - (x-y)^2 - 4x y"}, 1, 2);
    cr_assert(zero.truth && zero.false_yes == 0 && zero.false_no == 0);

    const sl_tally runs = tally_of((const char *[]){"x^2 y", "(x+1)^2 y"}, 2, 40);
    cr_assert(runs.truth && runs.false_yes > 0 && runs.false_no > 0);
    cr_assert_lt((runs.false_yes + runs.false_no) * 40, runs.degree_sum * 2000);

    const sl_tally none = tally_of((const char *[]){"x^3", "x^3 + x"}, 2, 2);
    cr_assert(!none.truth && none.false_yes > 0 && none.false_no == 0);
}

/* What the paper allows, put in other words than the engine's. */
static bool is_possible(const sl_order *order)
{
    long before = order->variables;
    for (long k = 1; k <= order->dimension_count; k++) {
        const long rows = before - order->dimensions[k - 1];
        if (rows < (k == 1) || (k == order->degree && rows > 1))
            return false;
        before -= rows;
    }
    return order->failed_at != 1 || (order->variables > 1 && order->degree > 1);
}

static void assert_made_to_order(const sl_order *order, sl_poly *const pair[2], const char *field)
{
    const char *variables[] = {"", "x", "x, y", "x, y, z"};
    sl_solver *solver = solve((problem){keep(sl_poly_text(pair[0], SL_ASCII, 1 << 20)),
                                        keep(sl_poly_text(pair[1], SL_ASCII, 1 << 20)), field,
                                        variables[order->variables], .seed = 99, .traced = true});
    cr_assert_eq(sl_poly_variable_count(pair[0]), order->variables);
    cr_assert_eq(sl_solver_answer(solver)->degree, order->degree);
    cr_assert_eq(sl_solver_answer(solver)->failed_at, order->failed_at);
    for (long i = 0; i < sl_solver_record_count(solver); i++) {
        const sl_record *end = sl_solver_record(solver, i);
        if (end->kind == SL_END && end->stage == SL_ITERATION &&
            end->done <= order->dimension_count)
            cr_assert_eq(end->set->dimension, order->dimensions[end->done - 1]);
    }
    assert_lacks(keep(sl_poly_text(pair[1], SL_ASCII, 1 << 20)), "/");
    sl_solver_free(solver);
}

static bool try_order(const sl_order *order, uint64_t seed)
{
    const char *field = seed % 4 ? "Q" : "7";
    const sl_options options = {.field = field_named(field), .error_bits = 40, .seed = seed};
    sl_scope *scope = scope_with(NULL);
    sl_poly *pair[2] = {NULL, NULL};
    sl_error error = {0};
    const sl_status status = sl_generate(pair, order, scope, &options, &error);
    cr_assert_eq(status, is_possible(order) ? SL_OK : SL_BAD_INPUT, "order %lu: %s", seed,
                 error.message);
    if (status == SL_OK)
        assert_made_to_order(order, pair, field);
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);
    sl_scope_free(scope);
    sl_field_free(options.field);
    return status == SL_OK;
}

Test(lab, every_small_order_is_met_or_is_impossible)
{
    uint64_t seed = 0;
    long met = 0;
    for (long n = 1; n <= 3; n++) {
        for (long d = 1; d <= 3; d++) {
            for (long failed_at = -1; failed_at <= d; failed_at++) {
                sl_order order = {n, d, failed_at < 0 ? d : FLINT_MAX(failed_at - 1, 0),
                                  .failed_at = failed_at};
                for (ulong code = 0; code < n_pow(n + 1, order.dimension_count); code++) {
                    for (long k = 0; k < order.dimension_count; k++)
                        order.dimensions[k] = (long)(code / n_pow(n + 1, k) % (n + 1));
                    met += try_order(&order, seed++);
                }
            }
        }
    }
    cr_assert_gt(met, 50);
}

Test(lab, a_vector_can_be_typed_in_many_ways)
{
    const char *ways[] = {"(1, -2/3, 4)",      "1 -2/3 4",       "[1, -2/3 | 2^2]",
                          " [ 1  -2/3 │ 4 ] ", "(1) (-2/3) (4)", "3 - 2, -2/3, 4.0"};
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        sl_vector *vector = vector_of(ways[i], 3);
        cr_assert_str_eq(vector_string(vector), "1,-2/3,4", "%s", ways[i]);
        sl_vector_free(vector);
    }
    const char *bad[] = {"", "(1, 2)", "1, 2, 3, 4", "(1, x, 3)", "(1, 2, 1/7)", "(1, 2, 3"};
    sl_field *field = field_named("7");
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        sl_vector *vector = NULL;
        sl_error error;
        cr_assert_eq(sl_vector_read(&vector, text_of(bad[i]), 3, field, &error), SL_BAD_INPUT, "%s",
                     bad[i]);
    }
    sl_field_free(field);
}
