/* Seeded random problems, each judged by FLINT's expansion. */
#include "support/oracle.h"

TestSuite(properties, .init = oracle_start, .fini = oracle_stop);

typedef struct {
    fmpq_mpoly_t f, g;
    fmpq *planted;
    ulong p;
    long degree;
    problem stated;
} pair;

/* g is a shift of f, and if `is_spoiled` has one more term. */
static void pair_init(pair *q, uint64_t seed, ulong p, bool is_spoiled)
{
    rng source = rng_stream(seed, p);
    *q = (pair){.planted = _fmpq_vec_init(N), .p = p};
    fmpq_mpoly_init(q->f, ring);
    fmpq_mpoly_init(q->g, ring);
    const char *text = NULL;
    if (seed % 3 == 0 && p != 5)
        text = random_expression(q->f, &source, 2);
    else
        random_layered(q->f, &source, 1 + (long)rng_below(&source, p == 5 ? 4 : 6));
    for (int j = 0; j < N; j++)
        fmpq_set_si(q->planted + j, draw(&source, 9), 1 + rng_below(&source, 2));
    shifted(q->g, q->f, q->planted);
    if (is_spoiled)
        add_random_term(q->g, &source,
                        (long)rng_below(&source, FLINT_MAX(degree_modulo(q->f, p), 1)));

    q->degree = FLINT_MAX(degree_modulo(q->f, p), degree_modulo(q->g, p));
    q->stated = (problem){.f = text ? text : poly_string(q->f),
                          .g = poly_string(q->g),
                          .field = p ? format("%lu", p) : "Q",
                          .variables = "x, y, z",
                          .seed = seed,
                          .traced = true,
                          .prime_bits = -1};
}

static void pair_clear(pair *q)
{
    _fmpq_vec_clear(q->planted, N);
    fmpq_mpoly_clear(q->g, ring);
    fmpq_mpoly_clear(q->f, ring);
}

/* By the school form, b is a member if it equals shift + the sum of b[free] * direction. */
static bool contains(const sl_set *set, const fmpq *b, ulong p)
{
    fmpq *member = _fmpq_vec_init(N);
    fmpq *direction = _fmpq_vec_init(N);
    read_vector(member, set->shift);
    for (long i = 0; i < set->dimension; i++) {
        read_vector(direction, set->basis[i]);
        int free_variable = N - 1;
        while (fmpq_is_zero(direction + free_variable))
            free_variable--;
        for (int j = 0; j < N; j++)
            fmpq_addmul(member + j, direction + j, b + free_variable);
    }
    bool is_equal = true;
    for (int j = 0; j < N; j++)
        is_equal &= equal_modulo(member + j, b + j, p);
    _fmpq_vec_clear(direction, N);
    _fmpq_vec_clear(member, N);
    return is_equal;
}

/* Over Q: n minus the rank of the partial derivatives of the parts from `lowest` up. */
static long stabilizer_dimension(const fmpq_mpoly_t f, long lowest)
{
    fmpq_mat_t coefficients;
    fmpq_mpoly_t slope;
    const long terms = fmpq_mpoly_length(f, ring);
    fmpq_mat_init(coefficients, N * terms + 1, N);
    fmpq_mpoly_init(slope, ring);
    for (long row = 0; row < N * terms; row++) {
        ulong monomial[N];
        fmpq_mpoly_get_term_exp_ui(monomial, f, row / N, ring);
        if ((long)(monomial[0] + monomial[1] + monomial[2]) < lowest || monomial[row % N]-- == 0)
            continue;
        for (int j = 0; j < N; j++) {
            fmpq_mpoly_derivative(slope, f, j, ring);
            fmpq_mpoly_get_coeff_fmpq_ui(fmpq_mat_entry(coefficients, row, j), slope, monomial,
                                         ring);
        }
    }
    const long rank = fmpq_mat_rref(coefficients, coefficients);
    fmpq_mpoly_clear(slope, ring);
    fmpq_mat_clear(coefficients);
    return N - rank;
}

static void assert_set_is_right(const pair *q, const sl_record *end)
{
    const long lowest = q->degree - end->done;
    fmpq *member = _fmpq_vec_init(N);
    fmpq *direction = _fmpq_vec_init(N);
    read_vector(member, end->set->shift);
    for (long i = 0; i <= end->set->dimension; i++) {
        cr_assert_lt(mismatch(q->f, q->g, member, q->p), FLINT_MAX(lowest, 0), "%s ; %s",
                     q->stated.f, q->stated.g);
        if (i < end->set->dimension)
            read_vector(direction, end->set->basis[i]);
        for (int j = 0; j < N; j++)
            fmpq_add(member + j, member + j, direction + j);
    }
    if (q->p == 0)
        cr_assert_eq(end->set->dimension, stabilizer_dimension(q->f, lowest + 1), "%s",
                     q->stated.f);
    _fmpq_vec_clear(direction, N);
    _fmpq_vec_clear(member, N);
}

Test(properties, a_planted_shift_is_found_and_every_set_on_the_way_is_right)
{
    const ulong primes[] = {0, 101, 2305843009213693951U};
    for (uint64_t seed = 0; seed < 300; seed++) {
        pair q;
        pair_init(&q, seed, primes[seed / 100], false);
        sl_solver *solver = solve(q.stated);
        cr_assert_eq(sl_solver_answer(solver)->degree, q.degree, "%s", q.stated.f);
        for (long i = 0; i < sl_solver_record_count(solver); i++) {
            const sl_record *record = sl_solver_record(solver, i);
            cr_assert(record->set && contains(record->set, q.planted, q.p), "%s ; %s", q.stated.f,
                      q.stated.g);
            if (record->kind == SL_END)
                assert_set_is_right(&q, record);
        }
        sl_solver_free(solver);
        pair_clear(&q);
    }
}

Test(properties, in_a_tiny_field_every_set_matches_trying_every_shift)
{
    enum { P = 5 };
    long failures = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        pair q;
        pair_init(&q, seed, P, seed % 2);
        sl_solver *solver = solve(q.stated);
        failures += !sl_solver_answer(solver)->set;
        for (int code = 0; code < P * P * P; code++) {
            const fmpq b[N] = {{code % P, 1}, {code / P % P, 1}, {code / P / P, 1}};
            const long degree = mismatch(q.f, q.g, b, P);
            for (long i = 0; i < sl_solver_record_count(solver); i++) {
                const sl_record *end = sl_solver_record(solver, i);
                if (end->kind == SL_END)
                    cr_assert_eq(end->set && contains(end->set, b, P),
                                 degree < FLINT_MAX(q.degree - end->done, 0), "%s ; %s", q.stated.f,
                                 q.stated.g);
            }
        }
        sl_solver_free(solver);
        pair_clear(&q);
    }
    cr_assert_geq(failures, 10);
}

/* The row must be the equation of its iteration, at its point. `sum` gets multiplier * row. */
static void audit_row(fmpq *sum, const pair *q, const sl_record *record, const sl_row *row,
                      const fmpq_t multiplier)
{
    fmpq *point = _fmpq_vec_init(N);
    fmpq *a = _fmpq_vec_init(N);
    fmpq *shown = _fmpq_vec_init(N + 1);
    fmpq *wanted = _fmpq_vec_init(N + 1);
    fmpq_mpoly_t work;
    fmpq_mpoly_t piece;
    fmpq_mpoly_init(work, ring);
    fmpq_mpoly_init(piece, ring);
    read_vector(point, row->point);
    read_vector(a, record->set_before->shift);
    read_vector(shown, row->coefficients);
    read_number(shown + N, row->rhs);

    shifted(work, q->f, a);
    fmpq_mpoly_sub(work, q->g, work, ring);
    part(piece, work, row->degree);
    value_at(wanted + N, piece, point);
    part(work, q->f, row->degree + 1);
    for (int j = 0; j < N; j++) {
        fmpq_mpoly_derivative(piece, work, j, ring);
        value_at(wanted + j, piece, point);
        fmpq_addmul(wanted + N, wanted + j, a + j);
    }
    for (int j = 0; j <= N; j++) {
        cr_assert(equal_modulo(shown + j, wanted + j, q->p), "%s ; %s", q->stated.f, q->stated.g);
        fmpq_addmul(sum + j, shown + j, multiplier);
    }
    fmpq_mpoly_clear(piece, ring);
    fmpq_mpoly_clear(work, ring);
    _fmpq_vec_clear(wanted, N + 1);
    _fmpq_vec_clear(shown, N + 1);
    _fmpq_vec_clear(a, N);
    _fmpq_vec_clear(point, N);
}

/* Returns whether the run ends in a contradiction, which must then add up. */
static bool audit_run(const pair *q, const sl_solver *solver)
{
    const long count = sl_solver_record_count(solver);
    const sl_contradiction *proof = sl_solver_record(solver, count - 1)->contradiction;
    fmpq *sum = _fmpq_vec_init(N + 1);
    fmpq *multipliers = _fmpq_vec_init(N + 1);
    fmpq *total = _fmpq_vec_init(N + 1);
    if (proof) {
        read_vector(multipliers, proof->multipliers);
        read_number(total + N, proof->remainder);
        cr_assert_not(sl_number_is_zero(proof->remainder));
    }
    for (long i = 0; i < count; i++) {
        const sl_record *record = sl_solver_record(solver, i);
        if (record->kind == SL_ROW)
            audit_row(sum, q, record, sl_solver_row(solver, record->rows - 1),
                      multipliers + record->rows - 1);
        else if (record->kind == SL_END && record->set)
            assert_set_is_right(q, record);
    }
    for (int j = 0; j <= N; j++)
        cr_assert(equal_modulo(sum + j, total + j, q->p));
    _fmpq_vec_clear(total, N + 1);
    _fmpq_vec_clear(multipliers, N + 1);
    _fmpq_vec_clear(sum, N + 1);
    return proof;
}

/* One more term may leave a pair equivalent, so each verdict has to come with its proof. */
Test(properties, a_spoiled_pair_is_rejected_by_rows_that_really_contradict)
{
    long rejected = 0;
    for (uint64_t seed = 0; seed < 300; seed++) {
        pair q;
        pair_init(&q, seed, seed % 2 ? 0 : 101, true);
        sl_solver *solver = solve(q.stated);
        const sl_answer *answer = sl_solver_answer(solver);
        const bool is_contradicted = audit_run(&q, solver);
        cr_assert_eq(!answer->set, is_contradicted || q.degree == 0, "%s ; %s", q.stated.f,
                     q.stated.g);
        rejected += is_contradicted;
        sl_solver_free(solver);
        pair_clear(&q);
    }
    cr_assert_geq(rejected, 100);
}

Test(properties, the_answer_depends_on_neither_seed_nor_tracing_nor_lifting)
{
    for (uint64_t seed = 0; seed < 300; seed++) {
        pair q;
        pair_init(&q, seed, seed % 4 < 2 ? 0 : 101, seed % 2);
        sl_solver *traced = solve(q.stated);
        q.stated.traced = false;
        q.stated.seed += 1000;
        q.stated.prime_bits = (int[]){0, 62, 24}[seed % 3];
        sl_solver *quick = solve(q.stated);
        cr_assert_str_eq(set_string(sl_solver_answer(quick)->set),
                         set_string(sl_solver_answer(traced)->set));
        cr_assert_eq(sl_solver_answer(quick)->degree, q.degree);
        cr_assert_eq(sl_solver_answer(quick)->failed_at, sl_solver_answer(traced)->failed_at);
        sl_solver_free(quick);
        sl_solver_free(traced);
        pair_clear(&q);
    }
}
