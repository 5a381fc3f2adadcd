/* Where the algorithm leaves a choice, a learner may make it: the candidate, and the points. */
#include "solve/algorithm.h"
#include "solve/arguments.h"
#include "solve/questions.h"
#include "solve/shifts.h"

static bool is_between_stages(const run *r)
{
    return r->journal.records.count > 0 && latest_record(&r->journal)->kind == SL_END;
}

void run_choose(run *r, const sl_vector *member)
{
    const sl_record *now = &r->journal.now;
    if (!algorithm_of(r)->info.can_be_steered)
        task_fail(r->work, SL_BAD_INPUT, "only the main algorithm leaves a choice");
    else if (run_is_over(r))
        task_fail(r->work, SL_BAD_INPUT, "the last test is done, so there is nothing to choose");
    else if (!keeps_rows(r))
        task_fail(r->work, SL_BAD_INPUT, "a run this large can be steered only if it is traced");
    else if (!is_between_stages(r))
        task_fail(r->work, SL_BAD_INPUT, "a candidate can be chosen only between iterations");
    else if (require_vector(member, r->F, r->n, r->work) &&
             first_broken_row(r, now->rows, member, false))
        task_fail(r->work, SL_BAD_INPUT, "that vector does not solve the system");
    if (task_failed(r->work))
        return;

    archive *kept = &r->journal.kept;
    sl_set *chosen = ARCHIVE_NEW(kept, sl_set, 1);
    *chosen = *now->set;
    chosen->shift = archive_adopt_vector(kept, r->F, vec_from_public(r->F, member), r->n);
    continue_from_choice(r, chosen);
}

void run_try(run *r, const sl_vector *point)
{
    sl_record *now = &r->journal.now;
    const sl_stage stage = now->stage;
    const bool has_equation = stage == SL_ITERATION || r->progress.state == LOOK_AHEAD;
    if (!algorithm_of(r)->info.can_be_steered)
        task_fail(r->work, SL_BAD_INPUT, "only the main algorithm takes points from you");
    else if (!has_equation || !now->set)
        task_fail(r->work, SL_BAD_INPUT,
                  "no iteration is under way or next, so there is no equation");
    else if (r->progress.search == ADD_ROW)
        task_fail(r->work, SL_BAD_INPUT, "the last witness's row has to be added first");
    if (!require_vector(point, r->F, r->n, r->work))
        return;

    scalar *coordinates = vec_from_public(r->F, point);
    now->stage = SL_ITERATION;
    if (ask_offered_point(r, coordinates))
        continue_from_offer(r);
    else
        now->stage = stage;
    vec_free(r->F, coordinates, r->n);
}
