/* Which points a test looks at. */
#include "pit/pit.h"

/* One value tells all about a constant. */
static void look_at_origin(pit_outcome *outcome, const pit_probe *probe)
{
    vec_zero(probe->F, outcome->witness, probe->dimension);
    outcome->level = probe->look(probe->data, outcome->witness, NOTHING_SEEN);
    outcome->small_points = 1;
    outcome->is_proof = true;
}

static void look_at_one_sample(pit_outcome *outcome, const pit_probe *probe, pit_plan *plan)
{
    for (slong j = 0; j < probe->dimension; j++)
        probe->F->set_si(probe->F, at(probe->F, outcome->witness, j),
                         (slong)rng_below(&plan->source, (uint64_t)plan->sample_size));
    outcome->level = probe->look(probe->data, outcome->witness, NOTHING_SEEN);
    outcome->random_points = 1;
    outcome->is_proof = outcome->level == probe->top_level;
}

void pit_run(pit_outcome *outcome, const pit_probe *probe, pit_plan plan, task *work)
{
    *outcome = (pit_outcome){.level = NOTHING_SEEN, .witness = outcome->witness};
    if (probe->degree == 0 || probe->dimension == 0) {
        look_at_origin(outcome, probe);
    } else if (plan.sample_size > 0) {
        look_at_one_sample(outcome, probe, &plan);
    } else {
        if (!plan.skips_small_points)
            pit_small_points(outcome, probe, plan.variation, work);
        if (!outcome->is_proof)
            pit_random_points(outcome, probe, plan.error_bits, &plan.source, work);
    }
}

sl_test pit_describe(const pit_outcome *outcome, const pit_probe *probe, const pit_plan *plan)
{
    return (sl_test){.is_zero = outcome->level == NOTHING_SEEN,
                     .degree = -1,
                     .small_points = outcome->small_points,
                     .random_points = outcome->random_points,
                     .degree_bound = probe->degree,
                     .sample_bits = outcome->sample_bits,
                     .error_bits = outcome->is_proof ? 0 : plan->error_bits};
}
