#include "solve/probes.h"

static slong compare(inquiry *q, const scalar *left, const scalar *right)
{
    const field *F = q->F;
    if (!scalars_differ(F, left, right))
        return NOTHING_SEEN;
    F->set(F, q->sides, left);
    F->set(F, at(F, q->sides, 1), right);
    return 0;
}

/* The highest degree above `floor` in which f(x + shift) and g differ at the point. The window
 * doubles, so the cost follows how far down that is, and not the whole degree. */
static slong highest_difference(inquiry *q, const scalar *point, const scalar *shift, slong floor)
{
    const field *F = q->F;
    task *work = &q->s->work;
    slong found = NOTHING_SEEN;

    for (slong seen = 0; found == NOTHING_SEEN && seen < q->top - floor && task_alive(work);) {
        const slong count = FLINT_MIN(2 * seen + 1, q->top - floor);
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
    inquiry *q = data;
    return highest_difference(q, point, NULL, q->top - 1) == NOTHING_SEEN ? NOTHING_SEEN : 0;
}

void evaluate_equation(scalar *equation, const solver *s, const scalar *point, task *work)
{
    const field *F = s->F;
    const slong degree = working_degree(s);
    const scalar *a = s->state.set_before->shift->entries;
    scalar *gradient = equation;
    scalar *rhs = at(F, equation, s->n);
    scalar *part = vec_new(F, 1);

    evaluate_gradient(gradient, &s->f.circuit, degree + 1, point, work);
    F->dot(F, rhs, gradient, a, s->n);
    evaluate_parts(part, &s->g.circuit, degree, 1, point, NULL, work);
    F->add(F, rhs, rhs, part);
    evaluate_parts(part, &s->f.circuit, degree, 1, point, a, work);
    F->sub(F, rhs, rhs, part);
    vec_free(F, part, 1);
}

slong look_at_candidate(void *data, const scalar *point, slong floor)
{
    inquiry *q = data;
    solver *s = q->s;
    scalar *left = vec_new(s->F, 1);
    evaluate_equation(s->equation, s, point, &s->work);
    s->F->dot(s->F, left, s->equation, candidate(s), s->n);
    const slong seen = compare(q, left, at(s->F, s->equation, s->n));
    vec_free(s->F, left, 1);
    return seen;
}

/* One point serves all the directions at once. */
slong look_at_directions(void *data, const scalar *point, slong floor)
{
    inquiry *q = data;
    solver *s = q->s;
    evaluate_equation(s->equation, s, point, &s->work);
    scalar *slopes = vec_copy(s->F, s->equation, s->n + 1);
    system_reduce(slopes, &s->system);

    const slong unknown = vec_first_nonzero(s->F, slopes, s->n);
    if (unknown < s->n) {
        s->F->set(s->F, q->sides, at(s->F, slopes, unknown));
        system_direction(q->shift, &s->system, unknown);
    }
    vec_free(s->F, slopes, s->n + 1);
    return unknown < s->n ? 0 : NOTHING_SEEN;
}

/* A question about every b left has more variables: after x come the steps along each direction. */
static scalar *member_at(const solver *s, const scalar *point)
{
    scalar *member = vec_copy(s->F, s->system.solution, s->n);
    system_move(member, &s->system, at(s->F, point, s->n));
    return member;
}

static slong compare_values(inquiry *q, const scalar *point, const scalar *shift)
{
    scalar *values = vec_new(q->F, 2);
    evaluate_value(values, q->f, point, shift, &q->s->work);
    evaluate_value(at(q->F, values, 1), q->g, point, NULL, &q->s->work);
    const slong seen = compare(q, values, at(q->F, values, 1));
    vec_free(q->F, values, 2);
    return seen;
}

slong look_at_final_shift(void *data, const scalar *point, slong floor)
{
    inquiry *q = data;
    return compare_values(q, point, candidate(q->s));
}

static slong keep_member_if_seen(inquiry *q, scalar *member, slong seen)
{
    if (seen != NOTHING_SEEN)
        vec_swap(q->F, q->shift, member, q->s->n);
    vec_free(q->F, member, q->s->n);
    return seen;
}

slong look_at_whole_set(void *data, const scalar *point, slong floor)
{
    inquiry *q = data;
    scalar *member = member_at(q->s, point);
    return keep_member_if_seen(q, member, compare_values(q, point, member));
}

slong look_at_gap(void *data, const scalar *point, slong floor)
{
    inquiry *q = data;
    scalar *member = member_at(q->s, point);
    return keep_member_if_seen(q, member, highest_difference(q, point, member, floor));
}
