/* The randomized identity test. A non-zero polynomial of degree d vanishes at a random point of
 * T^n with chance at most d / |T| (Lemma 1.3). The level that it finds is never too high. */
#include "pit/pit.h"

#include "support/bounds.h"

#include <math.h>

/* Q has room for a T so large that one point is enough. A finite field is its own T, and the test
 * is repeated until (d / |T|)^points is below 2^-error_bits. */
static double points_needed(const pit_probe *probe, slong error_bits)
{
    const field *F = probe->F;
    if (!F->is_finite)
        return 1;
    const double surplus = (double)(F->order - (ulong)probe->degree);
    const double bits_per_point = F->order == UWORD_MAX
                                      ? F->order_bits - log2((double)probe->degree)
                                      : log1p(surplus / (double)probe->degree) / log(2);
    const double against_rounding = 1 + 1e-9;
    return floor((double)error_bits / bits_per_point * against_rounding) + 1;
}

static void look_at_random_points(pit_outcome *outcome, const pit_probe *probe, pit_plan *plan,
                                  task *work)
{
    const field *F = probe->F;
    sl_evidence *evidence = &outcome->evidence;
    const double needed = points_needed(probe, plan->error_bits);
    if (needed > MAX_RANDOM_POINTS)
        task_fail(work, SL_PAST_LIMIT,
                  "degree %ld is so close to %s that one identity test would pass the limit of "
                  "10^6 points; use a larger prime",
                  probe->degree, F->name);
    if (!F->is_finite)
        evidence->sample_bits = plan->error_bits + (slong)FLINT_BIT_COUNT((ulong)probe->degree);

    scalar *point = vec_new(F, probe->dimension);
    while (!outcome->is_proof && (double)evidence->random_points < needed && task_alive(work)) {
        for (slong j = 0; j < probe->dimension; j++)
            F->sample(F, at(F, point, j), &plan->source, evidence->sample_bits);
        evidence->random_points++;
        evidence->random_bits +=
            probe->dimension * (evidence->sample_bits + (slong)ceil(F->order_bits));
        pit_look_at(outcome, probe, point);
    }
    vec_free(F, point, probe->dimension);
}

static void look_at_one_sample(pit_outcome *outcome, const pit_probe *probe, pit_plan *plan)
{
    for (slong j = 0; j < probe->dimension; j++)
        probe->F->set_si(probe->F, at(probe->F, outcome->witness, j),
                         (slong)rng_below(&plan->source, (uint64_t)plan->sample_size));
    outcome->evidence.random_points = 1;
    pit_look_at(outcome, probe, outcome->witness);
}

static void run(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester, pit_plan *plan,
                task *work)
{
    if (plan->sample_size > 0) {
        look_at_one_sample(outcome, probe, plan);
        return;
    }
    if (!plan->skips_small_points)
        pit_small_points(outcome, probe, plan->variation, work);
    if (!outcome->is_proof)
        look_at_random_points(outcome, probe, plan, work);
}

const pit_method random_method = {.info = {.name = "random",
                                           .summary = "random points; it takes any polynomial",
                                           .lemma = "Lemma 2.5",
                                           .is_randomized = true,
                                           .instrument = "random points"},
                                  .run = run};
