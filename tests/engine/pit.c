/* The identity test keeps its bound, on the polynomial that has the most roots for its degree. */
#include "pit/pit.h"
#include "support/problems.h"

/* x (x - 1) ... (x - degree + 1) */
static slong look_at_roots(void *data, const scalar *point, slong floor)
{
    const pit_probe *probe = data;
    fmpq_t x;
    fmpq_init(x);
    probe->F->get_fmpq(probe->F, x, point);
    const bool is_root = fmpz_cmp_si(fmpq_numref(x), probe->degree) < 0;
    fmpq_clear(x);
    return is_root ? NOTHING_SEEN : 0;
}

static slong look_at_zero(void *data, const scalar *point, slong floor)
{
    return NOTHING_SEEN;
}

static pit_outcome test_once(const field *F, pit_look *look, slong degree, slong bits,
                             uint64_t seed)
{
    pit_probe probe = {.F = F, .dimension = 1, .degree = degree, .look = look, .data = &probe};
    pit_outcome outcome = {.level = NOTHING_SEEN, .witness = vec_new(F, 1)};
    pit_plan plan = {bits, .source = rng_stream(seed, 0), .skips_small_points = true};
    random_method.run(&outcome, &probe, NULL, &plan, &(task){0});
    if (outcome.level != NOTHING_SEEN)
        cr_assert_eq(look(&probe, outcome.witness, NOTHING_SEEN), 0, "a false witness");
    vec_free(F, outcome.witness, 1);
    return outcome;
}

Test(pit, the_measured_error_is_within_the_bound)
{
    enum { RUNS = 20000, BITS = 3 };
    const char *fields[] = {"Q", "11", "101"};
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        field *F = field_named(fields[i]);
        long misses = 0;
        for (uint64_t seed = 0; seed < RUNS; seed++)
            misses += test_once(F, look_at_roots, 10, BITS, seed).level == NOTHING_SEEN;
        cr_assert_gt(misses, 0, "over %s this polynomial should sometimes fool the test", F->name);
        cr_assert_lt(misses, RUNS >> BITS, "over %s", F->name);
        sl_field_free(F);
    }
}

static void set_power(fmpz_t power, ulong base, ulong exponent)
{
    fmpz_set_ui(power, base);
    fmpz_pow_ui(power, power, exponent);
}

/* degree^points * 2^bits < |T|^points, in whole numbers. */
Test(pit, the_points_drawn_are_enough_for_schwartz_and_zippel)
{
    const char *fields[] = {"Q", "2", "17", "101", "18446744073709551557"};
    fmpz_t chance;
    fmpz_t size;
    fmpz_init(chance);
    fmpz_init(size);
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        field *F = field_named(fields[i]);
        for (ulong degree = 1; degree <= 100 && has_more_elements(F, (slong)degree); degree++) {
            const pit_outcome outcome = test_once(F, look_at_zero, (slong)degree, 70, 1);
            set_power(chance, degree, outcome.evidence.random_points);
            fmpz_mul_2exp(chance, chance, 70);
            set_power(size, F->is_finite ? F->order : 2,
                      F->is_finite ? outcome.evidence.random_points : outcome.evidence.sample_bits);
            cr_assert_lt(fmpz_cmp(chance, size), 0, "degree %lu over %s", degree, F->name);
        }
        sl_field_free(F);
    }
    fmpz_clear(size);
    fmpz_clear(chance);
}

Test(pit, what_every_small_point_misses_a_random_point_finds)
{
    sl_solver *solver =
        solve((problem){.f = "x^102", .g = "x^102 + prod(i = 0..99, x - i)", .prime_bits = -1});
    const sl_test *whole_set = NULL;
    for (long i = 0; i < sl_solver_record_count(solver) && !whole_set; i++)
        if (sl_solver_record(solver, i)->test.question == SL_WHOLE_SET)
            whole_set = &sl_solver_record(solver, i)->test;
    cr_assert(whole_set && !whole_set->is_zero && whole_set->evidence.random_points == 1);
    cr_assert_eq(sl_solver_answer(solver)->failed_at, 2);
    sl_solver_free(solver);
}
