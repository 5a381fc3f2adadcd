/* The randomized identity test. A non-zero polynomial of degree d vanishes at a random point of
 * T^n with chance at most d / |T| (Lemma 1.3). */
#include "pit/pit.h"

#include "support/bounds.h"

#include <math.h>

/* Q has room for a T so large that one point is enough. A finite field is its own T, and the test
 * is repeated until (d / |T|)^points is below 2^-error_bits. */
static double points_needed(const pit_probe *probe, slong error_bits)
{
    if (probe->F->order == 0)
        return 1;
    const double surplus = (double)(probe->F->order - (ulong)probe->degree);
    const double bits_per_point = log1p(surplus / (double)probe->degree) / log(2);
    const double against_rounding = 1 + 1e-9;
    return floor((double)error_bits / bits_per_point * against_rounding) + 1;
}

void pit_random_points(pit_outcome *outcome, const pit_probe *probe, slong error_bits, rng *source,
                       task *work)
{
    const field *F = probe->F;
    const double needed = points_needed(probe, error_bits);
    if (needed > MAX_RANDOM_POINTS)
        task_fail(work, SL_PAST_LIMIT,
                  "degree %ld is so close to %s that one identity test would pass the limit of "
                  "10^6 points; use a larger prime",
                  probe->degree, F->name);
    if (F->order == 0)
        outcome->sample_bits = error_bits + (slong)FLINT_BIT_COUNT((ulong)probe->degree);

    scalar *point = vec_new(F, probe->dimension);
    while (!outcome->is_proof && (double)outcome->random_points < needed && task_alive(work)) {
        for (slong j = 0; j < probe->dimension; j++)
            F->sample(F, at(F, point, j), source, outcome->sample_bits);
        outcome->random_points++;

        const slong level = probe->look(probe->data, point, outcome->level);
        if (level > outcome->level) {
            outcome->level = level;
            outcome->is_proof = level == probe->top_level;
            vec_set(F, outcome->witness, point, probe->dimension);
        }
    }
    vec_free(F, point, probe->dimension);
}
