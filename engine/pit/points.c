/* The user's own points, taken on trust to be a hitting set (Theorem 1.2). A witness among them is
 * a proof, but "zero" is only as good as they are. */
#include "pit/pit.h"

#include <string.h>

typedef LIST(sl_vector *) point_list;

static void prepare(pit_tester *tester, task *work)
{
    point_list *points = tester->state = NEW(point_list, 1);
    const char *rest = tester->options->points ? tester->options->points : "";
    while (tester->n > 0 && *(rest += strspn(rest, "; \n")) && task_alive(work)) {
        const sl_text text = {rest, strcspn(rest, ";\n")};
        sl_vector *point = NULL;
        sl_error error;
        if (sl_vector_read(&point, text, tester->n, tester->options->field, &error) == SL_OK)
            PUSH(*points, point);
        else
            task_fail(work, SL_BAD_INPUT, "point %ld of your points, '%.*s': %.200s",
                      points->count + 1, (int)FLINT_MIN(text.length, 60), rest, error.message);
        rest += text.length;
    }
    if (tester->n > 0 && points->count == 0)
        task_fail(work, SL_BAD_INPUT, "%s needs at least one point",
                  SETTING(METHOD, sl_method_name(tester->options->method)));
}

static void release(pit_tester *tester)
{
    point_list *points = tester->state;
    for (slong i = 0; i < points->count; i++)
        sl_vector_free(points->items[i]);
    free(points->items);
    free(points);
}

static void run(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester, pit_plan *plan,
                task *work)
{
    const point_list *points = tester->state;
    sl_evidence *evidence = &outcome->evidence;
    evidence->set_size = points->count;
    while (evidence->set_points < points->count && !outcome->is_proof && task_alive(work))
        pit_look_at(outcome, probe, points->items[evidence->set_points++]->entries);
}

const pit_method points_method = {
    .info = {.name = "points",
             .summary = "your own points, taken on trust",
             .lemma = "Lemma 2.4",
             .argument = SL_TAKES_POINTS,
             .uses_hitting_set = true,
             .trusts_argument = true,
             .needs_large_characteristic = true,
             .instrument = "your {points}",
             .manner = "that you gave",
             .guarantee =
                 "Your points are taken to be a hitting set (Theorem 1.2). If a polynomial that is "
                 "not zero vanishes at all of them, the test is fooled.",
             .assumption = "your points being a hitting set",
             .reservation = "only if your points are a hitting set"},
    .prepare = prepare,
    .release = release,
    .run = run};
