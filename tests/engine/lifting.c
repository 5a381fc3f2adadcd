/* Runs modulo primes, blocks of rows and threads: the fast ways answer the same. */
#include "field/matrix_product.h"
#include "support/examples.h"
#include "support/oracle.h"

TestSuite(lifting, .init = oracle_start, .fini = oracle_stop);

/* The product of the first primes of 18 bits. Each is unlucky where this means "not zero". */
static const char *many_primes(void)
{
    const char *product = "1";
    for (ulong p = UWORD(1) << 17, count = 0; count < 50; count++)
        product = format("%s*%lu", product, p = n_nextprime(p, 1));
    return format("(%s)", product);
}

/* In turn a prime may hide the degree, the rank, a failure, a shift, and a denominator. */
Test(lifting, unlucky_primes_are_met_and_change_no_answer)
{
    const char *u = many_primes();
    const char *pairs[][2] = {{format("%s x^2 + x", u), format("%s (x+1)^2 + x + 1", u)},
                              {format("x + %s y^2", u), format("x + %s (y+1)^2", u)},
                              {"x^2", format("x^2 + %s", u)},
                              {format("%s x", u), format("%s x + 1", u)},
                              {format("x^2 + %s y", u), format("x^2 + %s y + 1", u)},
                              {format("x/%s", u), format("(x + 2)/%s", u)}};
    long unlucky = 0;
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        sl_solver *exact = solve((problem){pairs[i][0], pairs[i][1], .prime_bits = -1});
        const sl_answer *wanted = sl_solver_answer(exact);
        const char *wanted_set = set_string(wanted->set);
        for (uint64_t seed = 0; seed < 150; seed++) {
            sl_solver *lifted = solve((problem){pairs[i][0], pairs[i][1], .error_bits = 30,
                                                .seed = seed, .prime_bits = 18});
            const sl_answer *answer = sl_solver_answer(lifted);
            cr_assert_gt(answer->primes, 0, "pair %zu was not lifted", i);
            cr_assert_str_eq(set_string(answer->set), wanted_set, "pair %zu, seed %lu", i, seed);
            cr_assert(answer->degree == wanted->degree && answer->failed_at == wanted->failed_at,
                      "pair %zu, seed %lu", i, seed);
            unlucky += answer->primes_discarded;
            sl_solver_free(lifted);
        }
        sl_solver_free(exact);
    }
    cr_assert_gt(unlucky, 20);
}

/* The first prime depends on the seed alone, so a problem can be built to defeat it. */
Test(lifting, a_trace_at_an_unlucky_prime_still_ends_in_the_true_answer)
{
    problem p = {"x", "x", .traced = true, .prime_bits = 62};
    sl_solver *probe = start(p);
    const char *prime = format("%s", sl_field_name(sl_solver_field(probe)));
    sl_solver_free(probe);

    const char *cases[][3] = {
        {"x^2", format("x^2 + %s", prime), "none"},
        {format("%s x", prime), format("%s x + 1", prime), format("1/%s", prime)},
        {format("x^2 + %s y", prime), format("(x + 1)^2 + %s y", prime), "1,0"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        p.f = cases[i][0];
        p.g = cases[i][1];
        sl_solver *solver = solve(p);
        cr_assert_not(sl_solver_answer(solver)->records_agree);
        cr_assert_str_eq(set_string(sl_solver_answer(solver)->set), cases[i][2]);
        sl_solver_free(solver);
    }
}

Test(lifting, a_tall_shift_takes_many_primes_and_a_small_one_takes_one)
{
    sl_solver *tall = solve((problem){"(x + y)^20 + y", "(x + y + 3^200/7^100)^20 + y - 1"});
    sl_solver *small = solve(
        (problem){"(x + y + 1)^100000 + (x - y)^50000", "(x + y + 4)^100000 + (x - y + 1)^50000"});
    sl_vector *wanted = vector_of("3^200/7^100 + 1, -1", 2);
    cr_assert_str_eq(set_string(sl_solver_answer(tall)->set), vector_string(wanted));
    cr_assert_gt(sl_solver_answer(tall)->primes, 9);
    cr_assert_str_eq(set_string(sl_solver_answer(small)->set), "2,1");
    cr_assert_eq(sl_solver_answer(small)->primes, 1);
    sl_vector_free(wanted);
    sl_solver_free(small);
    sl_solver_free(tall);
}

Test(lifting, huge_constants_are_refused_unless_the_shift_is_short)
{
    const char *f = "x/10^6000000 + (y + 1)^20";
    sl_solver *tall = start((problem){f, format("%s + 10^6000000", f)});
    sl_solver *small = solve((problem){f, "(x + 7^100)/10^6000000 + (y + 1)^20"});
    sl_vector *wanted = vector_of("7^100, 0", 2);
    sl_error error;
    cr_assert_eq(sl_solver_run(tall, &error), SL_PAST_LIMIT);
    assert_has(error.message, "the shift is too large");
    cr_assert_lt(sl_solver_primes(tall), 2000);
    cr_assert_str_eq(set_string(sl_solver_answer(small)->set), vector_string(wanted));
    sl_vector_free(wanted);
    sl_solver_free(small);
    sl_solver_free(tall);
}

/* The bound is for ideal random bits, and docs/errors.md gives this as an input that is built
 * against the generator. Another seed is not fooled. */
Test(lifting, an_input_built_against_one_seed_fools_only_that_seed)
{
    const char *g = "x^17 + 3288617193207613961*3357879177399679069*2399670436578086251";
    for (uint64_t seed = 1; seed <= 5; seed++) {
        sl_solver *solver = solve((problem){"x^17", g, .seed = seed});
        cr_assert_eq(sl_solver_answer(solver)->set != NULL, seed == 1);
        sl_solver_free(solver);
    }
}

/* Above 64 variables an untraced run takes its rows in blocks, and a traced one singly. */
Test(lifting, blocks_on_any_number_of_threads_agree_with_single_rows)
{
    const char *pairs[][2] = {
        {determinant(9, 0), determinant(9, 3)},
        {determinant(9, 0), format("%s + x_1_1^8", determinant(9, 3))},
        {determinant(9, 0), format("%s + x_1_1", determinant(9, 3))},
        {"sum(i = 1..40, (x_i + i y_i)^2) + y_3", "sum(i = 1..40, (x_i + i y_i + 1/i)^2) + y_3"},
        {"det(matrix(i = 1..9, j = 1..9, x[i,j] + (y + i j)^2))",
         "det(matrix(i = 1..9, j = 1..9, x[i,j] + (y + i j + 1)^2 + i))"}};
    for (size_t i = 0; i < 2 * COUNT_OF(pairs); i++) {
        problem p = {pairs[i / 2][0], pairs[i / 2][1], i % 2 ? "18446744073709551557" : "Q",
                     .traced = true};
        sl_solver *single = solve(p);
        for (p.threads = 1, p.traced = false; p.threads <= 3; p.threads += 2) {
            long countdown = 40000;
            p.watch = (sl_watch){stop_at_zero, &countdown};
            sl_solver *blocks = start(p);
            sl_error error;
            while (sl_solver_run(blocks, &error) == SL_INTERRUPTED)
                continue;
            cr_assert_str_eq(set_string(sl_solver_answer(blocks)->set),
                             set_string(sl_solver_answer(single)->set));
            cr_assert_eq(sl_solver_answer(blocks)->failed_at, sl_solver_answer(single)->failed_at);
            cr_assert_lt(sl_solver_record_count(blocks), sl_solver_record_count(single) / 2);
            sl_solver_free(blocks);
        }
        sl_solver_free(single);
    }
}

Test(lifting, the_matrix_product_agrees_with_flint_at_the_largest_entries)
{
    const ulong primes[] = {2, 4611686018427387847U, 18446744073709551557U};
    for (size_t i = 0; i < 2 * COUNT_OF(primes); i++) {
        const ulong p = primes[i / 2];
        rng source = rng_stream(i, 6);
        nmod_mat_t m[4];
        for (int k = 0; k < 4; k++) {
            nmod_mat_init(m[k], k == 1 ? 83 : 5, k == 0 ? 83 : 70, p);
            for (slong e = 0; k < 3 && e < m[k]->r * m[k]->c; e++)
                nmod_mat_entry(m[k], e / m[k]->c, e % m[k]->c) =
                    i % 2 ? p - 1 : rng_below(&source, p);
        }
        nmod_mat_submul(m[3], m[2], m[0], m[1]);
        subtract_product(m[2], m[0], m[1], 2, &(task){0});
        cr_assert(nmod_mat_equal(m[2], m[3]), "modulo %lu", p);
        for (int k = 0; k < 4; k++)
            nmod_mat_clear(m[k]);
    }
}
