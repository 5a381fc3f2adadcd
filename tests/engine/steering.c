/* A learner's choices change the way, and never the sets. Answers are judged by value. */
#include "support/oracle.h"

TestSuite(steering, .init = oracle_start, .fini = oracle_stop);

static const sl_record *latest(const sl_solver *solver)
{
    return sl_solver_record(solver, sl_solver_record_count(solver) - 1);
}

/* The sets after each iteration, by their bases and a check of their members. */
static void assert_same_sets(const sl_solver *steered, const sl_solver *plain)
{
    long other = 0;
    for (long i = 0; i < sl_solver_record_count(steered); i++) {
        const sl_record *end = sl_solver_record(steered, i);
        if (end->kind != SL_END || end->stage != SL_ITERATION)
            continue;
        while (sl_solver_record(plain, other)->kind != SL_END ||
               sl_solver_record(plain, other)->done < end->done)
            other++;
        const sl_record *wanted = sl_solver_record(plain, other);
        cr_assert_eq(!end->set, !wanted->set);
        if (end->set && wanted->set) {
            cr_assert_eq(sl_judge_shift(plain, wanted, end->set->shift).fault, SL_RIGHT);
            cr_assert_eq(sl_judge_basis(plain, wanted, end->set->basis, end->set->dimension).fault,
                         SL_RIGHT);
        }
    }
    cr_assert_str_eq(set_string(sl_solver_answer(steered)->set),
                     set_string(sl_solver_answer(plain)->set));
}

static sl_vector *random_member(const sl_set *set, rng *source)
{
    const char *entries[N];
    for (int j = 0; j < N; j++)
        entries[j] = keep(sl_number_text(sl_vector_at(set->shift, j)));
    for (long i = 0; i < set->dimension; i++) {
        const long step = draw(source, 4);
        for (int j = 0; j < N; j++)
            entries[j] = format("%s + %ld*(%s)", entries[j], step,
                                keep(sl_number_text(sl_vector_at(set->basis[i], j))));
    }
    return vector_of(format("%s, %s, %s", entries[0], entries[1], entries[2]), N);
}

/* Returns how many offered points gave a new row. */
static long steer_at_random(sl_solver *solver, rng *source)
{
    long new_rows = 0;
    sl_error error;
    while (sl_solver_step(solver, &error) == SL_OK && !sl_solver_answer(solver)) {
        if (latest(solver)->kind == SL_END) {
            sl_vector *member = random_member(latest(solver)->set, source);
            cr_assert_eq(sl_solver_choose(solver, member, &error), SL_OK, "%s", error.message);
            sl_vector_free(member);
        }
        sl_vector *point =
            vector_of(format("%ld %ld %ld", draw(source, 1), draw(source, 1), draw(source, 1)), N);
        if (rng_below(source, 3) == 0 && sl_solver_try(solver, point, &error) == SL_OK)
            new_rows += !latest(solver)->test.is_zero;
        sl_vector_free(point);
    }
    return new_rows;
}

Test(steering, any_candidates_and_any_points_lead_to_the_same_sets)
{
    fmpq_mpoly_t f, g;
    long new_rows = 0;
    fmpq_mpoly_init(f, ring);
    fmpq_mpoly_init(g, ring);
    for (uint64_t seed = 0; seed < 120; seed++) {
        rng source = rng_stream(seed, 4);
        const fmpq planted[N] = {
            {draw(&source, 3), 1}, {draw(&source, 3), 1}, {draw(&source, 3), 1}};
        random_layered(f, &source, 2 + (long)(seed % 4));
        shifted(g, f, planted);
        if (seed % 3 == 0)
            add_random_term(g, &source, 1);
        const problem stated = {poly_string(f), poly_string(g), .variables = "x, y, z",
                                .traced = true};
        sl_solver *plain = solve(stated);
        sl_solver *steered = start(stated);
        sl_solver *copy = NULL;
        sl_error error;
        new_rows += steer_at_random(steered, &source);
        assert_same_sets(steered, plain);

        const long middle = sl_solver_record_count(steered) * 2 / 3;
        cr_assert_eq(sl_solver_branch(&copy, steered, middle, &error), SL_OK);
        cr_assert_eq(sl_solver_record_count(copy), middle + 1);
        cr_assert_str_eq(set_string(latest(copy)->set),
                         set_string(sl_solver_record(steered, middle)->set));
        sl_solver_free(copy);
        sl_solver_free(steered);
        sl_solver_free(plain);
    }
    cr_assert_gt(new_rows, 30);
    fmpq_mpoly_clear(g, ring);
    fmpq_mpoly_clear(f, ring);
}

Test(steering, a_vector_outside_the_set_cannot_be_chosen)
{
    sl_solver *solver = start((problem){"(x + y)^2", "(x + y + 1)^2", .traced = true});
    sl_vector *outside = vector_of("1, 1", 2);
    sl_vector *too_long = vector_of("1, 0, 0", 3);
    sl_error error;
    cr_assert_eq(sl_solver_choose(solver, outside, &error), SL_BAD_INPUT);
    while (sl_solver_step(solver, &error) == SL_OK && latest(solver)->done < 1)
        continue;
    const long count = sl_solver_record_count(solver);
    cr_assert_eq(sl_solver_choose(solver, outside, &error), SL_BAD_INPUT);
    cr_assert_eq(sl_solver_choose(solver, too_long, &error), SL_BAD_INPUT);
    cr_assert_eq(sl_solver_try(solver, too_long, &error), SL_BAD_INPUT);
    cr_assert_eq(sl_solver_record_count(solver), count);
    sl_vector_free(too_long);
    sl_vector_free(outside);
    sl_solver_free(solver);
}

/* The degree that a verdict names must be the highest one in which the shift is wrong. */
Test(steering, a_wrong_shift_is_told_its_highest_wrong_degree)
{
    fmpq_mpoly_t f, g;
    fmpq_mpoly_init(f, ring);
    fmpq_mpoly_init(g, ring);
    for (uint64_t seed = 0; seed < 20; seed++) {
        rng source = rng_stream(seed, 5);
        random_layered(f, &source, 4);
        shifted(g, f, (const fmpq[N]){{1, 1}, {0, 1}, {-1, 1}});
        if (seed % 2)
            add_random_term(g, &source, (long)(seed % 4));
        sl_solver *solver = solve(
            (problem){poly_string(f), poly_string(g), .variables = "x, y, z", .prime_bits = -1});
        for (long code = 0; code < 27; code++) {
            const fmpq b[N] = {{code % 3 - 1, 1}, {code / 3 % 3 - 1, 1}, {code / 9 - 1, 1}};
            sl_vector *guess = vector_of(format("%ld %ld %ld", b[0].num, b[1].num, b[2].num), N);
            const sl_verdict verdict = sl_judge_shift(solver, latest(solver), guess);
            cr_assert_eq(verdict.fault == SL_RIGHT ? -1 : verdict.degree, mismatch(f, g, b, 0));
            sl_vector_free(guess);
        }
        sl_solver_free(solver);
    }
    fmpq_mpoly_clear(g, ring);
    fmpq_mpoly_clear(f, ring);
}

Test(steering, the_last_record_has_the_integer_shifts_whatever_was_chosen)
{
    sl_solver *solver = start((problem){"2x + 3y", "2x + 3y + 1", .traced = true, .integer = true});
    sl_vector *member = vector_of("-1/4, 1/2", 2);
    sl_error error;
    while (sl_solver_record_count(solver) == 0 ||
           sl_solver_record(solver, sl_solver_record_count(solver) - 1)->done < 1)
        cr_assert_eq(sl_solver_step(solver, &error), SL_OK);
    cr_assert_eq(sl_solver_choose(solver, member, &error), SL_OK, "%s", error.message);
    cr_assert_eq(sl_solver_run(solver, &error), SL_OK);
    const sl_record *last = sl_solver_record(solver, sl_solver_record_count(solver) - 1);
    cr_assert_str_eq(set_string(last->set), "2,-1 + 3,-2");
    sl_vector_free(member);
    sl_solver_free(solver);
}
