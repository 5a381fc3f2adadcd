#include "solve/probes.h"

#include "field/extension.h"
#include "solve/algorithm.h"
#include "solve/differences.h"

/* Notes the two sides if they differ. That is level 0. */
static slong compare(probe_data *q, const scalar *left, const scalar *right)
{
    const field *F = q->side_field;
    if (!scalars_differ(F, left, right))
        return NOTHING_SEEN;
    F->set(F, q->sides, left);
    F->set(F, at(F, q->sides, 1), right);
    return 0;
}

/* The highest degree above `floor` in which f(x + shift) and g differ at the point. The window
 * doubles, so the cost follows how far down that is, and not the whole degree. */
static slong highest_difference(probe_data *q, const scalar *point, const scalar *shift,
                                slong floor)
{
    const field *F = q->F;
    task *work = q->r->work;
    slong found = NOTHING_SEEN;

    for (slong seen = 0; found == NOTHING_SEEN && seen < q->top - floor && task_alive(work);) {
        /* An earlier point has shown `floor`, so this one will likely show nothing above it. */
        const slong count =
            floor > NOTHING_SEEN ? q->top - floor : FLINT_MIN(2 * seen + 1, q->top - floor);
        scalar *left = vec_new(F, count);
        scalar *right = vec_new(F, count);
        evaluate_parts(left, q->f, q->top, count, point, shift, work);
        if (q->g)
            evaluate_parts(right, q->g, q->top, count, point, NULL, work);
        for (; found == NOTHING_SEEN && seen < count; seen++)
            if (compare(q, at(F, left, seen), at(F, right, seen)) != NOTHING_SEEN)
                found = q->top - seen;
        vec_free(F, right, count);
        vec_free(F, left, count);
    }
    return found;
}

slong look_at_parts(void *data, const scalar *point, slong floor)
{
    return highest_difference(data, point, NULL, floor);
}

slong look_at_top_parts(void *data, const scalar *point, slong floor)
{
    probe_data *q = data;
    return highest_difference(q, point, NULL, q->top - 1) == NOTHING_SEEN ? NOTHING_SEEN : 0;
}

void evaluate_row(run *r, const scalar *point)
{
    if (r->journal.now.by_differences)
        evaluate_differences(r, point);
    else
        evaluate_equation(r->shifts.equation, r, point, r->work);
}

/* The shift with these unknowns, in the field of the points. It frees the unknowns. */
static scalar *shift_among_points(const probe_data *q, scalar *unknowns)
{
    const run *r = q->r;
    scalar *shift = shift_of_unknowns(r, unknowns);
    scalar *raised = vec_embedded(q->F, r->F, shift, r->n);
    vec_free(r->F, shift, r->n);
    vec_free(r->shifts.system.F, unknowns, r->shifts.system.unknowns);
    return raised;
}

static scalar *unknowns_of_direction(const linear_system *system, slong index)
{
    scalar *direction = vec_new(system->F, system->unknowns);
    slong unknown = 0;
    while (system->reduced[unknown] || index-- > 0)
        unknown++;
    system_direction(direction, system, unknown);
    return direction;
}

static scalar *unknowns_of_member(const run *r, slong index)
{
    const field *F = r->shifts.system.F;
    const slong count = r->shifts.system.unknowns;
    scalar *member = unknowns_of_shift(r, candidate(r)->entries);
    scalar *direction = index > 0 ? unknowns_of_direction(&r->shifts.system, index - 1) : NULL;
    for (slong j = 0; direction && j < count; j++)
        F->add(F, at(F, member, j), at(F, member, j), at(F, direction, j));
    vec_free(F, direction, count);
    return member;
}

scalar *member_numbered(void *data, slong index)
{
    const probe_data *q = data;
    return shift_among_points(q, unknowns_of_member(q->r, index));
}

scalar *direction_numbered(void *data, slong index)
{
    const probe_data *q = data;
    return shift_among_points(q, unknowns_of_direction(q->system, index));
}

/* A black box's gradient takes n d times the queries of one part. So it is asked for only where
 * the parts show that the point is a witness. */
static bool box_shows_nothing(probe_data *q, const scalar *point,
                              scalar *(*shift_numbered)(void *, slong), slong count,
                              const evaluator *other)
{
    const field *F = q->F;

    if (!q->f->source->box)
        return false;
    scalar *parts = vec_new(F, 2);
    bool is_same = true;
    evaluate_parts(parts, other, q->top, 1, point, NULL, q->r->work);
    for (slong i = 0; i < count && is_same; i++) {
        scalar *shift = shift_numbered(q, i);
        evaluate_parts(at(F, parts, 1), q->f, q->top, 1, point, shift, q->r->work);
        is_same = !scalars_differ(F, parts, at(F, parts, 1));
        vec_free(F, shift, q->r->n);
    }
    vec_free(F, parts, 2);
    return is_same;
}

slong look_at_candidate(void *data, const scalar *point, slong floor)
{
    probe_data *q = data;
    run *r = q->r;
    const field *F = r->shifts.system.F;
    const slong count = r->shifts.system.unknowns;
    if (box_shows_nothing(q, point, member_numbered, 1, q->g))
        return NOTHING_SEEN;

    scalar *left = vec_new(F, 1);
    scalar *unknowns = unknowns_of_member(r, 0);
    evaluate_row(r, point);
    F->dot(F, left, r->shifts.equation, unknowns, count);
    const slong seen = compare(q, left, at(F, r->shifts.equation, count));
    vec_free(F, unknowns, count);
    vec_free(F, left, 1);
    return seen;
}

/* One point serves all the directions at once. */
slong look_at_directions(void *data, const scalar *point, slong floor)
{
    probe_data *q = data;
    const field *F = q->system->F;
    const slong count = q->system->unknowns;
    if (box_shows_nothing(q, point, direction_numbered, system_dimension(q->system), q->f))
        return NOTHING_SEEN;

    evaluate_row(q->r, point);
    scalar *slopes = vec_copy(F, q->r->shifts.equation, count + 1);
    system_reduce(slopes, q->system);
    const slong unknown = vec_first_nonzero(F, slopes, count);
    if (unknown < count) {
        F->set(F, q->sides, at(F, slopes, unknown));
        system_direction(q->shift, q->system, unknown);
    }
    vec_free(F, slopes, count + 1);
    return unknown < count ? 0 : NOTHING_SEEN;
}

static slong compare_values(probe_data *q, const scalar *point, const scalar *shift, slong floor)
{
    scalar *values = vec_new(q->F, 2);
    evaluate_value(values, q->f, point, shift, q->r->work);
    evaluate_value(at(q->F, values, 1), q->g, point, NULL, q->r->work);
    const slong seen = compare(q, values, at(q->F, values, 1));
    vec_free(q->F, values, 2);
    return seen;
}

typedef slong comparison(probe_data *q, const scalar *point, const scalar *shift, slong floor);

/* Tries the first `count` members, and stops at one that shows the level `top`. */
static slong look_at_members(probe_data *q, const scalar *point, slong floor, comparison *look,
                             slong count, slong top)
{
    const run *r = q->r;
    slong highest = NOTHING_SEEN;
    for (slong i = 0; i < count && highest < top && task_alive(q->r->work); i++) {
        scalar *shift = member_numbered(q, i);
        const slong seen = look(q, point, shift, FLINT_MAX(floor, highest));
        vec_free(q->F, shift, r->n);
        if (seen == NOTHING_SEEN)
            continue;
        highest = seen;
        vec_free(r->shifts.system.F, q->shift, r->shifts.system.unknowns);
        q->shift = unknowns_of_member(r, i);
    }
    return highest;
}

bool has_general_member(const run *r)
{
    return sl_method_describe(r->problem.options.method)->is_randomized &&
           !r->journal.now.by_differences;
}

/* The shifts that pass are a coset of a group. So it is enough to try one general member, or else
 * the candidate and one step from it along each direction. */
static slong look_at_set(probe_data *q, const scalar *point, slong floor, comparison *look,
                         slong top)
{
    const run *r = q->r;
    if (!has_general_member(r))
        return look_at_members(q, point, floor, look, 1 + system_dimension(&r->shifts.system), top);

    scalar *member = vec_copy(r->F, r->shifts.system.solution, r->n);
    system_move(member, &r->shifts.system, at(r->F, point, r->n));
    const slong seen = look(q, point, member, floor);
    if (seen != NOTHING_SEEN)
        vec_swap(r->F, q->shift, member, r->n);
    vec_free(r->F, member, r->n);
    return seen;
}

slong look_at_whole_set(void *data, const scalar *point, slong floor)
{
    return look_at_set(data, point, floor, compare_values, 0);
}

slong look_at_gap(void *data, const scalar *point, slong floor)
{
    return look_at_set(data, point, floor, highest_difference, ((probe_data *)data)->top);
}

slong look_at_final_shift(void *data, const scalar *point, slong floor)
{
    return look_at_members(data, point, floor, compare_values, 1, 0);
}

slong look_at_final_gap(void *data, const scalar *point, slong floor)
{
    return look_at_members(data, point, floor, highest_difference, 1, ((probe_data *)data)->top);
}
