/* From exact degrees to the outcome of a test, and from that to a witness (Lemma 2.2). */
#include "pit/pit.h"

static slong examine_shift(scalar *witness, sl_evidence *evidence, const pit_probe *probe,
                           slong index, pit_tester *tester, pit_examine *examine, task *work)
{
    scalar *shift = probe->structure.shift ? probe->structure.shift(probe->data, index) : NULL;
    const slong degree = examine(witness, evidence, tester, &probe->structure, shift, work);
    vec_free(probe->F, shift, tester->n);
    return degree;
}

/* Where the top part is not zero, the whole is a polynomial of that degree along the line through
 * the origin, and so is not zero at one of the next few multiples. */
static void look_along(pit_outcome *outcome, const pit_probe *probe, const scalar *direction,
                       slong degree, task *work)
{
    const field *F = probe->F;
    scalar *point = vec_new(F, probe->dimension);
    scalar *scale = vec_new(F, 1);
    for (slong z = 0; z <= degree && !outcome->is_proof && task_alive(work); z++) {
        scalar_numbered(F, scale, z < degree || degree == 0 ? (ulong)z + 1 : 0);
        vec_zero(F, point, probe->dimension);
        F->addmul(F, point, direction, probe->dimension, scale);
        pit_look_at(outcome, probe, point);
    }
    vec_free(F, scale, 1);
    vec_free(F, point, probe->dimension);
}

void pit_decide(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester,
                const pit_plan *plan, pit_examine *examine, task *work)
{
    /* With many variables most tests end in a row, and almost any point is its witness. */
    enum { MANY_VARIABLES = 8, ROUNDS = 8 };
    for (uint64_t round = 0; probe->structure.is_equation && tester->n > MANY_VARIABLES &&
                             round < ROUNDS && !outcome->is_proof;
         round++)
        pit_small_points(outcome, probe, plan->variation + (round << 32), work);
    if (outcome->is_proof)
        return;

    const slong enough =
        probe->seeks_degree ? probe->top_level : FLINT_MAX(probe->structure.part, 0);
    slong highest = -1;
    slong highest_at = 0;
    for (slong i = 0; i < probe->structure.shift_count && highest < enough && task_alive(work);
         i++) {
        const slong degree =
            examine_shift(NULL, &outcome->evidence, probe, i, tester, examine, work);
        highest_at = degree > highest ? i : highest_at;
        highest = FLINT_MAX(highest, degree);
    }
    outcome->evidence.exact_degree = highest;

    if (highest >= (probe->seeks_degree ? 0 : enough) && !task_failed(work)) {
        pit_probe known = *probe;
        known.top_level = probe->seeks_degree ? highest : 0;
        pit_small_points(outcome, &known, plan->variation, work);
        outcome->evidence.was_searched = !outcome->is_proof;
        if (!outcome->is_proof) {
            scalar *direction = vec_new(probe->F, probe->dimension);
            examine_shift(direction, &outcome->evidence, probe, highest_at, tester, examine, work);
            look_along(outcome, &known, direction, highest, work);
            vec_free(probe->F, direction, probe->dimension);
        }
    }
    outcome->is_proof = true;
}
