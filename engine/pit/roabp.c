/* Corollary 1.8, on the hitting set of Gurjar, Korwar and Saxena (arXiv 1601.08031) for read-once
 * programs of width w in a known order.
 *
 * Putting t^w and t^w + t^(w-1) for two neighbouring variables leaves such a program non-zero, and
 * no wider. Rounds of that leave one variable, and more values of it than the degree hit.
 *
 * Each polynomial that the algorithm tests is the top part of a difference of two programs, and a
 * top part is no wider than its program. Only the order and the width come from inside. */
#include "pit/white_box.h"

#include <math.h>

typedef struct {
    slong *order;
    slong width;
    double growth; /* of the degree, over all the rounds */
} curve;

static void look_inside(curve *c, pit_tester *tester, task *work)
{
    program_set found = {0};
    find_programs(&found, tester, work);
    for (slong i = 0; i < found.count && !task_failed(work); i++)
        c->width += program_width(&found.programs[i]);
    if (!task_failed(work)) {
        /* A test of directions compares the first polynomial with itself. */
        c->width =
            FLINT_MAX(c->width, found.count == 2 ? 2 * program_width(&found.programs[0]) : 1);
        for (slong j = 0; j < tester->n; j++)
            c->order[j] = found.order[j];
    }
    program_set_clear(&found);
}

static void prepare(pit_tester *tester, task *work)
{
    curve *c = tester->state = NEW(curve, 1);
    *c = (curve){NEW(slong, tester->n), .width = tester->options->width * tester->polys.count};
    for (slong j = 0; j < tester->n; j++)
        c->order[j] = j;
    for (slong i = 0; i < tester->polys.count && c->width == 0; i++)
        if (tester->polys.items[i]->source->box)
            pit_refuse(tester, work, SL_BAD_INPUT,
                       "a black box hides its width, so state it, as in %s", SETTING(WIDTH, "2"));
    if (c->width == 0 && !task_failed(work))
        look_inside(c, tester, work);

    c->width = FLINT_MAX(c->width, 1);
    c->growth = pow((double)c->width, (double)n_clog((ulong)FLINT_MAX(tester->n, 1), 2));
    const double degree = (double)tester->degree * c->growth;
    if (!pit_can_afford(tester, degree + 1, c->growth * log2(degree + 2)))
        pit_refuse(tester, work, SL_PAST_LIMIT,
                   "its %.7g points for width %ld would pass its limit of 2*10^8 steps, where %s "
                   "needs none",
                   degree + 1, c->width, SETTING(METHOD, white_box_method.info.name));
    else if (!has_large_characteristic(tester->F, (slong)degree))
        pit_refuse(tester, work, SL_BAD_INPUT, "for width %ld it needs a characteristic above %.0f",
                   c->width, degree);
}

static void release(pit_tester *tester)
{
    free(((curve *)tester->state)->order);
    free(tester->state);
}

/* Undoes the rounds: the variables from `first` on, `count` of them, all came from this value. */
static void spread(scalar *point, const pit_tester *tester, const scalar *value, slong first,
                   slong count)
{
    const field *F = tester->F;
    const curve *c = tester->state;
    if (count == 1) {
        F->set(F, at(F, point, c->order[first]), value);
        return;
    }
    scalar *left = vec_new(F, 2);
    scalar *right = at(F, left, 1);
    F->pow(F, right, value, (ulong)c->width - 1);
    F->mul(F, left, right, value);
    F->add(F, right, right, left);
    const slong half = (slong)1 << (n_clog((ulong)count, 2) - 1);
    spread(point, tester, left, first, half);
    spread(point, tester, right, first + half, count - half);
    vec_free(F, left, 2);
}

static void run(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester, pit_plan *plan,
                task *work)
{
    const field *F = probe->F;
    const curve *c = tester->state;
    sl_evidence *evidence = &outcome->evidence;
    scalar *point = vec_new(F, tester->n + 1);
    scalar *t = at(F, point, tester->n);
    evidence->width = c->width;
    evidence->set_size = probe->degree * (slong)c->growth + 1;

    pit_small_points(outcome, probe, plan->variation, work);
    while (evidence->set_points < evidence->set_size && !outcome->is_proof && task_alive(work)) {
        F->set_si(F, t, evidence->set_points++);
        spread(point, tester, t, 0, tester->n);
        pit_look_at(outcome, probe, point);
    }
    outcome->is_proof |= tester->options->width == 0; /* a stated width is taken on trust */
    vec_free(F, point, tester->n + 1);
}

const pit_method roabp_method = {
    .info = {.name = "roabp",
             .summary = "a hitting set for read-once products of matrices",
             .lemma = "Lemma 2.4",
             .argument = SL_TAKES_WIDTH,
             .uses_hitting_set = true,
             .trusts_argument = true,
             .needs_large_characteristic = true,
             .instrument = "{points} on a curve that hits width {width}",
             .manner = "on the curve for width {width}",
             .guarantee =
                 "Putting $t^w$ and $t^w + t^(w-1)$ for neighbouring variables keeps a read-once "
                 "program of width $w = {width}$ from vanishing. Rounds of that leave one "
                 "variable, and more values than its degree hit (Corollary 1.8).",
             .assumption = "the width that you stated"},
    .prepare = prepare,
    .release = release,
    .run = run};
