/* Rows from one point: each layer against a plain way to get the same, and whole runs against
 * traces, which take their rows one at a time. */
#include "circuit/hessian.h"

#include "circuit/gradient.h"
#include "circuit/poly.h"
#include "field/lanczos.h"
#include "field/residues.h"
#include "support/examples.h"
#include "support/oracle.h"
#include "support/team.h"

TestSuite(hessian, .init = oracle_start, .fini = oracle_stop);

/* The largest primes below 2^31, 2^62 and 2^64. */
static const ulong PRIMES[] = {2147483647, 4611686018427387847U, 18446744073709551557U};

static ulong *random_residues(long count, ulong p, rng *source)
{
    ulong *v = NEW(ulong, count);
    for (long i = 0; i < count; i++)
        v[i] = rng_below(source, p);
    return v;
}

Test(hessian, wide_sums_agree_with_flint_at_the_largest_entries)
{
    for (long i = 0; i < 2 * COUNT_OF(PRIMES); i++) {
        nmod_t p;
        nmod_init(&p, PRIMES[i / 2]);
        const montgomery m = montgomery_for(p);
        rng source = rng_stream(i, 1);
        ulong *u = random_residues(200, p.n, &source);
        for (long j = 0; i % 2 && j < 200; j++)
            u[j] = p.n - 1;
        for (long length = 0; length < 100; length++) {
            const ulong wanted = residues_dot(u, u + 100, length, p);
            const wide_sum sum = wide_dot(u, u + 100, length, p);
            cr_assert_eq(reduced_dot(u, u + 100, length, p), wanted);
            cr_assert_eq(prepared(wide_value(sum, &m), &m), wanted);
            cr_assert_eq(prepared(prepared(long_value(sum, &m), &m), &m), wanted);
        }
        free(u);
    }
}

static void count_visit(void *visits, long index)
{
    ((long *)visits)[index]++;
}

Test(hessian, a_team_runs_each_job_once_in_each_round)
{
    for (long threads = 1; threads <= 4; threads++) {
        long visits[50] = {0};
        team *t = team_new(threads);
        for (long round = 0; round < 500; round++)
            team_run(t, 1 + round % 50, count_visit, visits, &(task){0});
        team_free(t);
        for (long i = 0; i < 50; i++)
            cr_assert_eq(visits[i], 10 * (50 - i));
    }
}

/* Shifting by v adds the Hessian of the part of degree e, times v, to the gradient of the part of
 * degree e - 1. That is the term of the first order in s, in the shift by s v. */
static void product_by_interpolation(ulong *product, const evaluator *f, long degree,
                                     const ulong *point, const ulong *v)
{
    const long n = f->dimension;
    const long count = evaluator_formal_degree(f) - degree + 2;
    const nmod_t p = f->F->modulus;
    ulong *gradients = NEW(ulong, count * n);
    ulong *shift = NEW(ulong, n);
    ulong *steps = NEW(ulong, 3 * count);
    for (long s = 0; s < count; s++) {
        _nmod_vec_scalar_mul_nmod(shift, v, n, steps[s] = s, p);
        evaluate_shifted_gradient((scalar *)(gradients + s * n), f, degree - 1,
                                  (const scalar *)point, (scalar *)shift, &(task){0});
    }
    for (long j = 0; j < n; j++) {
        for (long s = 0; s < count; s++)
            steps[count + s] = gradients[s * n + j];
        _nmod_poly_interpolate_nmod_vec(steps + 2 * count, steps, steps + count, count, p);
        product[j] = steps[2 * count + 1];
    }
    free(steps);
    free(shift);
    free(gradients);
}

/* Checks every part, and returns how many of them have a Hessian that was not declined. Unused
 * coordinates make longer lists pay. */
static long check_products(const char *text, uint64_t seed)
{
    enum { COORDINATES = 300 };
    field *F = field_prime(PRIMES[seed % COUNT_OF(PRIMES)]);
    sl_scope *scope = scope_with(NULL);
    sl_poly *poly = read_in(scope, text);
    rng source = rng_stream(seed, 3);
    slong coordinate[COORDINATES];
    ulong wanted[COORDINATES] = {0};
    for (long j = 0; j < COORDINATES; j++)
        coordinate[j] = 7 * (j + 1) % COORDINATES;
    ulong *point = random_residues(COORDINATES, F->order, &source);
    ulong *v = random_residues(COORDINATES, F->order, &source);
    evaluator f;
    task work = {0};
    evaluator_init(&f, F, &poly->gates, (placement){COORDINATES, COORDINATES, coordinate}, &work);

    long checked = 0;
    for (long degree = 1; degree <= evaluator_formal_degree(&f); degree++) {
        hessian *h = hessian_new(&f, degree, (scalar *)point, 2, &work);
        if (!h)
            continue;
        product_by_interpolation(wanted, &f, degree, point, v);
        cr_assert(_nmod_vec_equal(hessian_times(h, v, &work), wanted, COORDINATES),
                  "degree %ld of %s", degree, text);
        hessian_free(h);
        checked++;
    }
    evaluator_clear(&f);
    free(v);
    free(point);
    sl_poly_free(poly);
    sl_scope_free(scope);
    sl_field_free(F);
    return checked;
}

Test(hessian, products_are_right_for_every_part_of_random_circuits)
{
    long checked = 0;
    fmpq_mpoly_t expanded;
    fmpq_mpoly_init(expanded, ring);
    for (uint64_t seed = 0; seed < 200; seed++) {
        rng source = rng_stream(seed, 2);
        checked += check_products(random_expression(expanded, &source, 2 + seed % 2), seed);
        if (fmpq_mpoly_total_degree_si(expanded, ring) <= 12)
            checked += check_products(poly_string(expanded), seed);
    }
    cr_assert_gt(checked, 1000);
    fmpq_mpoly_clear(expanded, ring);
}

Test(hessian, products_are_right_for_term_tables_and_determinants)
{
    const char *table = "1";
    for (long i = 1; i <= 60; i++)
        table = format("%s + %ld*x%ld^%ld*x%ld*y*x%ld", table, i, i % 7, 1 + i % 4, i % 5, i % 3);
    for (uint64_t seed = 0; seed < 3; seed++) {
        cr_assert_eq(check_products(table, seed), 7);
        cr_assert_eq(check_products(format("(%s)^2", table), seed), 14);
        cr_assert_eq(check_products("det(matrix(i = 1..4, j = 1..4, (x[i,j] + i)^2 + y_j))", seed),
                     8);
        cr_assert_eq(check_products("det([[x, y, 1], [y, z^2, x], [0, x + 2, y]])^2 + z^9", seed),
                     9);
        cr_assert_eq(check_products("det([[det([[x, y], [z, x + 1]]), y], [x, z]])", seed), 3);
    }
    cr_assert_eq(check_products("det([[x + y^2, y^2], [y^2, z + y^2]])", 0), 0);
}

static void multiply_by_matrix(ulong *result, const ulong *v, void *data, task *work)
{
    const nmod_mat_struct *a = data;
    for (long i = 0; i < a->r; i++)
        result[i] = residues_dot(&nmod_mat_entry(a, i, 0), v, a->c, a->mod);
}

/* B' B has the rank of B. With a diagonal B it has only the eigenvalues 0 and 1. */
Test(hessian, lanczos_finds_the_rank_and_a_solution)
{
    enum { SIZE = 20 };
    for (long i = 0; i < 6 * (SIZE + 1); i++) {
        const long rank = i / 6;
        rng source = rng_stream(i, 4);
        nmod_mat_t m[3];
        for (int k = 0; k < 3; k++)
            nmod_mat_init(m[k], SIZE, SIZE, PRIMES[i % 3]);
        for (long e = 0; e < rank * SIZE; e++)
            nmod_mat_entry(m[0], e / SIZE, e % SIZE) =
                i % 2 ? e / SIZE == e % SIZE : rng_below(&source, PRIMES[i % 3]);
        nmod_mat_transpose(m[1], m[0]);
        nmod_mat_mul(m[2], m[1], m[0]);

        slong steps = 0;
        ulong right[SIZE] = {0};
        ulong image[SIZE] = {0};
        ulong *x = random_residues(SIZE, PRIMES[i % 3], &source);
        const symmetric_map a = {SIZE, m[2]->mod, multiply_by_matrix, m[2], &steps};
        multiply_by_matrix(right, x, m[2], NULL);
        cr_assert_eq(lanczos_solve(x, &a, right, 1, &source, &(task){0}), rank);
        multiply_by_matrix(image, x, m[2], NULL);
        cr_assert(_nmod_vec_equal(image, right, SIZE), "rank %ld", rank);
        free(x);
        for (int k = 0; k < 3; k++)
            nmod_mat_clear(m[k]);
    }
}

/* Blocks double, so only a Hessian can bring many more rows than its iteration has had. */
static bool took_hessian(const sl_solver *solver)
{
    for (long i = 1; i < sl_solver_record_count(solver); i++) {
        const sl_record *record = sl_solver_record(solver, i);
        const long earlier = sl_solver_record(solver, i - 1)->rows;
        if (record->rows - earlier > 2 * (earlier - record->rows_before) + 8)
            return true;
    }
    return false;
}

typedef enum { BLOCKS, HESSIAN } route;

static void assert_like_trace(problem p, route expected)
{
    const char *fields[] = {"Q", "2147483647", "18446744073709551557"};
    for (long i = 0; i < COUNT_OF(fields); i++) {
        p.field = fields[i];
        p.seed = i;
        p.threads = i + 1;
        p.traced = true;
        sl_solver *single = solve(p);
        p.traced = false;
        sl_solver *quick = solve(p);
        const sl_answer *wanted = sl_solver_answer(single);
        cr_assert_str_eq(set_string(sl_solver_answer(quick)->set), set_string(wanted->set), "%s",
                         p.g);
        cr_assert_eq(sl_solver_answer(quick)->failed_at, wanted->failed_at, "%s", p.g);
        cr_assert_eq(took_hessian(quick), expected == HESSIAN, "%s over %s", p.g, p.field);
        cr_assert_not(took_hessian(single));
        sl_solver_free(quick);
        sl_solver_free(single);
    }
}

static const char *const CHAIN = "sum(i = 1..70, x_i^2 x[i+1]) + x_71^2 x_1";
static const char *const MOVED_CHAIN =
    "sum(i = 1..70, (x_i + i)^2 (x[i+1] + i + 1)) + (x_71 + 71)^2 (x_1 + 1)";

Test(hessian, an_invertible_hessian_gives_the_answer_of_single_rows)
{
    const char *spoilers[] = {"", " + x_1_1^8", " + x_1_1 x_2_2", " + 1"};
    for (long i = 0; i < COUNT_OF(spoilers); i++)
        assert_like_trace(
            (problem){determinant(9, 0), format("%s%s", determinant(9, 3), spoilers[i])}, HESSIAN);
    assert_like_trace((problem){CHAIN, MOVED_CHAIN}, HESSIAN);
    assert_like_trace((problem){CHAIN, format("-5/3 (%s)", MOVED_CHAIN), .scalar = true}, HESSIAN);
    assert_like_trace((problem){"sum(i = 1..70, x_i^2)", "sum(i = 1..70, (x_i + 10^30/i)^2)"},
                      HESSIAN);
}

Test(hessian, rows_join_those_of_fixed_variables_and_earlier_iterations)
{
    const char *moved = "sum(i = 1..70, (x_i + i - 2)^3)";
    assert_like_trace((problem){"sum(i = 1..70, x_i^3)", moved, .fixed = "x_2"}, HESSIAN);
    assert_like_trace((problem){"sum(i = 1..70, x_i^3)", moved, .fixed = "x_2,x_3"}, HESSIAN);
    assert_like_trace((problem){format("(x_1 + 2x_5 - y)^6 + y^5 + %s", CHAIN),
                                format("(x_1 + 2x_5 - y + 4)^6 + (y + 7)^5 + %s", MOVED_CHAIN)},
                      HESSIAN);
    assert_like_trace((problem){"det(matrix(i = 1..6, j = 1..6, x[i,j]^3 + y[i,j]^2))",
                                "det(matrix(i = 1..6, j = 1..6, (x[i,j] + i)^3 + (y[i,j] - j)^2))"},
                      HESSIAN);
}

/* The gradients of Perazzo's cubic span all five directions, but its Hessian has rank 4. */
static const char *perazzo(long copies, long step)
{
    return format("sum(k = 1..%ld, (a_k + %ld)(u_k + %ld k)^2 + (b_k - %ld)(u_k + %ld k)(v_k + %ld)"
                  " + (c_k + %ld/k)(v_k + %ld)^2)",
                  copies, step, step, step, step, step, step, step);
}

Test(hessian, a_small_kernel_is_left_to_later_rows)
{
    const char *const rests[][2] = {
        {perazzo(1, 0), perazzo(1, 3)},
        {perazzo(3, 0), perazzo(3, 2)},
        {perazzo(1, 0), format("%s + a_1 c_1", perazzo(1, 3))},
        {"(y + 2z - 3x_9)^3", "(y + 2z - 3x_9 + 1)^3"}, /* a stabilizer */
        {"(y + 2z)^3 + z", "(y + 2z + 1)^3 + z + 5"},
        {"y + z", "y + z + 4"}};
    for (long i = 0; i < COUNT_OF(rests); i++)
        assert_like_trace((problem){format("%s + %s", CHAIN, rests[i][0]),
                                    format("%s + %s", MOVED_CHAIN, rests[i][1])},
                          HESSIAN);
}

/* No row of the Hessian has y, but one of the right sides does. */
Test(hessian, a_kernel_can_show_that_there_is_no_shift)
{
    const problem p = {format("%s + y", CHAIN), format("%s + y^2", MOVED_CHAIN)};
    assert_like_trace(p, BLOCKS);
    sl_solver *solver = solve(p);
    cr_assert_eq(sl_solver_record(solver, sl_solver_record_count(solver) - 1)->rows, 4);
    cr_assert_eq(sl_solver_answer(solver)->failed_at, 1);
    sl_solver_free(solver);
}

Test(hessian, a_large_kernel_or_a_small_prime_leaves_the_rows_to_blocks)
{
    assert_like_trace((problem){perazzo(14, 0), perazzo(14, 5)}, BLOCKS);
    assert_like_trace(
        (problem){"sum(i = 1..40, (x_i + i y_i)^3)", "sum(i = 1..40, (x_i + i y_i + 1/i)^3)"},
        BLOCKS);
    sl_solver *solver = solve((problem){CHAIN, MOVED_CHAIN, "101"});
    cr_assert(!took_hessian(solver) && sl_solver_answer(solver)->set->dimension == 0);
    sl_solver_free(solver);
}

/* Primes this small make Lanczos's method end early now and then. */
Test(hessian, a_bad_draw_changes_no_answer)
{
    problem p = {"sum(i = 1..70, x_i^3)", "sum(i = 1..70, (x_i + i)^3)", "20011", .traced = true};
    sl_solver *single = solve(p);
    const char *wanted = set_string(sl_solver_answer(single)->set);
    long declined = 0;
    for (p.traced = false; p.seed < 150; p.seed++) {
        sl_solver *quick = solve(p);
        cr_assert_str_eq(set_string(sl_solver_answer(quick)->set), wanted, "seed %lu", p.seed);
        declined += !took_hessian(quick);
        sl_solver_free(quick);
    }
    cr_assert(declined > 0 && declined < 75, "%ld", declined);
    sl_solver_free(single);
}

typedef struct {
    const sl_solver *solver;
    long polls, stop_at, most_pending;
} observer;

static bool observe(void *data)
{
    observer *o = data;
    if (o->solver && sl_solver_pending_rows(o->solver) > o->most_pending)
        o->most_pending = sl_solver_pending_rows(o->solver);
    return ++o->polls == o->stop_at;
}

Test(hessian, a_watch_sees_the_rows_and_can_interrupt_anywhere)
{
    observer whole = {0};
    problem p = {format("%s + y", determinant(9, 0)), format("%s + y", determinant(9, 3)),
                 .watch = {observe, &whole}};
    sl_solver *plain = start(p);
    sl_error error;
    whole.solver = plain;
    cr_assert_eq(sl_solver_run(plain, &error), SL_OK);
    cr_assert_eq(whole.most_pending, 81 - 3);
    const char *wanted = set_string(sl_solver_answer(plain)->set);

    for (long i = 1; i < 100; i++) {
        observer stopper = {0};
        p.watch.data = &stopper;
        sl_solver *solver = start(p);
        stopper.stop_at = stopper.polls + i * whole.polls / 101;
        cr_assert_eq(sl_solver_run(solver, &error), SL_INTERRUPTED);
        cr_assert_eq(sl_solver_pending_rows(solver), 0);
        cr_assert_eq(sl_solver_run(solver, &error), SL_OK);
        cr_assert_str_eq(set_string(sl_solver_answer(solver)->set), wanted);
        cr_assert_eq(sl_solver_record_count(solver), sl_solver_record_count(plain));
        sl_solver_free(solver);
    }
    sl_solver_free(plain);
}

/* At this size the threads share each product. */
Test(hessian, threads_give_the_same_product)
{
    enum { SIZE = 40, COUNT = SIZE * SIZE };
    field *F = field_prime(PRIMES[1]);
    sl_scope *scope = scope_with(NULL);
    sl_poly *poly = read_in(scope, determinant(SIZE, 3));
    rng source = rng_stream(1, 5);
    static slong coordinate[COUNT];
    static ulong wanted[COUNT];
    for (long j = 0; j < COUNT; j++)
        coordinate[j] = j;
    ulong *v = random_residues(2L * COUNT, F->order, &source);
    evaluator f;
    task work = {0};
    evaluator_init(&f, F, &poly->gates, (placement){COUNT, COUNT, coordinate}, &work);
    product_by_interpolation(wanted, &f, SIZE, v + COUNT, v);
    for (long threads = 1; threads <= 3; threads++) {
        hessian *h = hessian_new(&f, SIZE, (scalar *)(v + COUNT), threads, &work);
        for (long round = 0; round < 20; round++)
            cr_assert(_nmod_vec_equal(hessian_times(h, v, &work), wanted, COUNT));
        hessian_free(h);
    }
    evaluator_clear(&f);
    free(v);
    sl_poly_free(poly);
    sl_scope_free(scope);
    sl_field_free(F);
}
