/* A hitting set for every polynomial of degree d (Lemma 2.4): the points of {0, ..., d}^n whose
 * coordinates add up to d or less. There are just as many as there are monomials, and by Newton's
 * interpolation the values there determine the polynomial. */
#include "pit/pit.h"

#include "support/monomials.h"

static void prepare(pit_tester *tester, task *work)
{
    const double size = monomials_up_to(tester->n, tester->degree);
    /* Any of the d iterations may have to pass over its own smaller grid. */
    const double in_all = monomials_up_to(tester->n + 1, tester->degree);
    if (!pit_can_afford(tester, in_all, (double)FLINT_BIT_COUNT((ulong)tester->degree)))
        pit_refuse(tester, work, SL_PAST_LIMIT,
                   "its %.7g points would pass its limit of 2*10^8 steps", size);
}

static void run(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester, pit_plan *plan,
                task *work)
{
    const field *F = probe->F;
    const slong n = probe->dimension;
    slong *numbers = NEW(slong, n);
    scalar *point = vec_new(F, n);
    outcome->evidence.set_size = (slong)monomials_up_to(n, probe->degree);
    for (slong sum = 0; sum <= probe->degree && !outcome->is_proof && !task_failed(work); sum++) {
        first_monomial(numbers, n, sum);
        do {
            for (slong j = 0; j < n; j++)
                scalar_numbered(F, at(F, point, j), (ulong)numbers[j]);
            outcome->evidence.set_points++;
        } while (!pit_look_at(outcome, probe, point) && task_alive(work) &&
                 next_monomial(numbers, n));
    }
    outcome->is_proof = true;
    vec_free(F, point, n);
    free(numbers);
}

const pit_method grid_method = {
    .info = {.name = "grid",
             .summary = "a point for each monomial that the degree allows",
             .lemma = "Lemma 2.4",
             .uses_hitting_set = true,
             .instrument = "the {points} whose coordinates add up to {degree} or less",
             .manner = "of the grid",
             .guarantee = "The values at those points determine a polynomial of degree {degree}, "
                          "so they are a hitting set (Lemma 2.4), and nothing is left to chance."},
    .prepare = prepare,
    .run = run};
