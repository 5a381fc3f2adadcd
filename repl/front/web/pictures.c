/* The two pictures beside a step. In the first the candidate can be dragged, and in the second a
 * point can be offered. A drag is tried on a branch of the run, to show what `choose` would do. */
#include "front/web/page.h"

#include <math.h>

typedef struct {
    document out;
    view v;
    long index;
    figure sets, curves;
    projection of_sets; /* its count is 0 if they cannot be dragged */
    bool has_sets, has_curves;
} pictures;

static double number_at(const json_t *object, const char *key)
{
    return json_number_value(json_object_get(object, key));
}

static spot place_among_curves(const sl_vector *point)
{
    const projection slice = {sl_vector_length(point), .of = {{1, 0}, {0, 1}}};
    return place_of(point, &slice);
}

static bool is_in_slice(const sl_vector *point)
{
    return sl_vector_length(point) < MOST_SLICED || sl_number_is_zero(sl_vector_at(point, 2));
}

/* g(x) - f(x + a) loses its top degree at each iteration, and no drag brings that degree back. */
static void note_difference(figure *f, const view *v, long index)
{
    const sl_record *record = record_at(v, index);
    if (!shows(v, LINE_GAP) || v->scalar)
        return;
    sl_lab *lab = sl_lab_of(v->solver);
    sl_terms *terms = NULL;
    const sl_recipe recipe = {.shift = set_to_draw(record)->shift, .from_second = true};
    if (sl_lab_expand(&terms, lab, recipe, &(sl_error){0}) == SL_OK)
        figure_note(f, phrase(v->out, "${}(x) - {}(x + {}) = {}$", v->g, v->f,
                              name_of_candidate(v, record),
                              clipped(v->out, terms_node(v->out, terms), in_columns(40))));
    sl_terms_free(terms);
    sl_lab_free(lab);
}

/* Where this iteration's equation has been tried, by a witness or by the user. */
static void mark_points(figure *f, const view *v, long index)
{
    const sl_record *record = record_at(v, index);
    const long drawn = f->stroke_count;
    if (record->stage != SL_ITERATION || record->by_differences || !shows(v, LINE_PIT))
        return;
    for (long i = record->stage_start; i <= index; i++) {
        const sl_test *test = &record_at(v, i)->test;
        const sl_vector *point = test->offered ? test->offered->point : test->witness;
        if (record_at(v, i)->kind == SL_TEST && point && is_in_slice(point))
            figure_dot(f, INK_POINT, place_among_curves(point));
    }
    if (f->stroke_count > drawn)
        f->legend[INK_POINT] = phrase(v->out, "points tried");
}

static bool draw_marked_curves(figure *f, const view *v, long index)
{
    if (sl_solver_variable_count(v->solver) > MOST_SLICED || draw_curves(f, v, index))
        return false;
    mark_points(f, v, index);
    note_difference(f, v, index);
    return true;
}

static void start_with_sets(pictures *all, const json_t *request)
{
    const tracer *t = &web_session.trace;
    *all = (pictures){.out = query_document(), .index = t->cursor};
    all->v = tracer_view(t, &all->out);
    all->of_sets = projection_of_space(
        &all->v, all->index, (viewpoint){number_at(request, "turn"), number_at(request, "tilt")});
    all->has_sets = true;
    if (all->of_sets.count > 0)
        draw_space(&all->sets, &all->v, all->index, &all->of_sets);
    else if (draw_sets(&all->sets, &all->v, all->index))
        all->has_sets = false;
    else
        all->of_sets = projection_of_sets(&all->sets, &all->v, all->index);
}

/* NULL if no other member can be chosen here. */
static const sl_vector *movable_candidate(const pictures *all)
{
    const sl_record *record = record_at(&all->v, all->index);
    const bool is_between = record->kind == SL_END && !record->is_settled && !record->is_last;
    const bool can_choose = all->of_sets.count > 0 && algorithm_of(&all->v)->can_be_steered &&
                            is_between && record->set->dimension > 0;
    return can_choose ? record->set->shift : NULL;
}

static bool can_try(const pictures *all)
{
    const sl_record *record = record_at(&all->v, all->index);
    const bool awaits_row = record->kind == SL_TEST && !record->test.is_zero;
    const bool is_inside = record->stage == SL_ITERATION && record->kind != SL_END && !awaits_row;
    const bool is_before =
        record->kind == SL_END && !record->is_settled && record->done < record->degree;
    return all->has_curves && algorithm_of(&all->v)->can_be_steered && record->set &&
           !record->is_last && (is_inside || is_before);
}

static json_t *figure_html(const figure *f)
{
    const block shown = {BLOCK_FIGURE, .figure = f};
    return web_html(&shown);
}

/* From 0 to 1 across the frame, and down it. */
static json_t *shares_of(const figure *f, spot at)
{
    return json_pack("[ff]", fmin(fmax(axis_share(&f->x, at.x), 0), 1),
                     fmin(fmax(1 - axis_share(&f->y, at.y), 0), 1));
}

static json_t *describe_sets(const pictures *all, const sl_vector *candidate)
{
    return json_pack(
        "{so sb so}", "html", figure_html(&all->sets), "canTurn", all->sets.is_of_space, "handle",
        candidate ? shares_of(&all->sets, place_of(candidate, &all->of_sets)) : json_null());
}

static json_t *describe_curves(const pictures *all, const sl_vector *point)
{
    const char *hidden = point ? sl_solver_variable(all->v.solver, 2) : NULL;
    return json_pack("{so ss* so}", "html", figure_html(&all->curves), "hiddenVariable", hidden,
                     "handle",
                     point ? shares_of(&all->curves, place_among_curves(point)) : json_null());
}

json_t *describe_pictures(const json_t *request)
{
    pictures all;
    start_with_sets(&all, request);
    all.has_curves = draw_marked_curves(&all.curves, &all.v, all.index);
    if (!all.has_curves)
        draw_dimension(&all.curves, &all.v, all.index);
    const sl_vector *candidate = movable_candidate(&all);
    sl_vector *point =
        can_try(&all) ? point_for(&(gesture){.is_by_keys = true}, &all.curves, all.v.solver) : NULL;
    json_t *described =
        json_pack("{so so}", "sets", all.has_sets ? describe_sets(&all, candidate) : json_null(),
                  "curves", describe_curves(&all, point));
    sl_vector_free(point);
    document_clear(&all.out);
    return described;
}

static gesture gesture_in(const figure *f, const json_t *request)
{
    const json_t *at = json_object_get(request, "at");
    const json_t *steps = json_object_get(request, "steps");
    const double across = fmin(fmax(json_number_value(json_array_get(at, 0)), 0), 1);
    const double down = fmin(fmax(json_number_value(json_array_get(at, 1)), 0), 1);
    gesture g = {.is_by_keys = !at,
                 .third = (long)json_integer_value(json_object_get(request, "third")),
                 .at = {f->x.low + across * (f->x.high - f->x.low),
                        f->y.high - down * (f->y.high - f->y.low)}};
    for (long i = 0; i < COUNT_OF(g.steps); i++)
        g.steps[i] = (long)json_integer_value(json_array_get(steps, (size_t)i));
    return g;
}

static const char *command_with(document *out, const char *name, const sl_vector *vector)
{
    return temporary(out, "%s %s", name, vector_text(out, vector));
}

/* The frame stays as it was, or it would slide from under the pointer. */
static json_t *drag_to(pictures *all, const sl_vector *member)
{
    sl_solver *branch = NULL;
    json_t *described = json_null();
    if (sl_solver_branch(&branch, all->v.solver, all->index, NULL) == SL_OK &&
        sl_solver_choose(branch, member, NULL) == SL_OK) {
        view chosen = all->v;
        chosen.solver = branch;
        draw_candidate(&all->sets, &chosen, all->index + 1, &all->of_sets);
        const bool has_curves = draw_marked_curves(&all->curves, &chosen, all->index + 1);
        described = json_pack(
            "{ss so so*}", "command", command_with(&all->out, "choose", member), "sets",
            describe_sets(all, member), "curves",
            has_curves ? json_pack("{so sn}", "html", figure_html(&all->curves), "handle") : NULL);
    }
    sl_solver_free(branch);
    return described;
}

static json_t *drag(pictures *all, const json_t *request)
{
    if (!movable_candidate(all))
        return json_null();
    const gesture g = gesture_in(&all->sets, request);
    sl_vector *member = member_for(&g, record_at(&all->v, all->index)->set, &all->of_sets,
                                   sl_solver_field(all->v.solver));
    json_t *described = member ? drag_to(all, member) : json_null();
    sl_vector_free(member);
    return described;
}

static json_t *aim_at_point(pictures *all, const json_t *request)
{
    all->has_curves = draw_marked_curves(&all->curves, &all->v, all->index);
    if (!can_try(all))
        return json_null();
    const gesture g = gesture_in(&all->curves, request);
    sl_vector *point = point_for(&g, &all->curves, all->v.solver);
    json_t *described = point
                            ? json_pack("{ss so}", "command", command_with(&all->out, "try", point),
                                        "curves", describe_curves(all, point))
                            : json_null();
    sl_vector_free(point);
    return described;
}

const char *web_point(const char *request_text)
{
    if (!web_session.trace.solver)
        return web_answer(json_null());
    json_t *request = json_loads(request_text, 0, NULL);
    const sl_text purpose = text_of(string_at(request, "purpose"));
    pictures all;
    json_t *described = NULL;
    start_with_sets(&all, request);
    if (text_is(purpose, "choose"))
        described = drag(&all, request);
    else if (text_is(purpose, "try"))
        described = aim_at_point(&all, request);
    else if (all.has_sets) /* it has been turned */
        described = json_pack("{so}", "sets", describe_sets(&all, movable_candidate(&all)));
    document_clear(&all.out);
    json_decref(request);
    return web_answer(described ? described : json_null());
}
