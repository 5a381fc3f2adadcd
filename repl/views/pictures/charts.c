/* Charts of counts: the dimension, and how often a test errs. */
#include "views/pictures/pictures.h"

#include <math.h>

const node *name_of_candidate(const view *v, const sl_record *record)
{
    if (record->lattice)
        return phrase(v->out, "$a$");
    if (!record->set)
        return candidate_name(v, record->done_before);
    return record->kind == SL_END ? candidate_name(v, record->done) : phrase(v->out, "$b$");
}

const node *prime_to_draw(long *prime, const view *v)
{
    enum { LARGEST_DRAWN = 31 };
    document *out = v->out;
    const sl_field *field = sl_solver_field(v->solver);
    *prime = sl_field_small_characteristic(field);
    if (stand_in_prime(v))
        return phrase(out, "this run is modulo a large prime");
    if (sl_field_parameter_count(field) > 0)
        return phrase(out, "a picture needs numbers for the parameters");
    if (sl_field_generator(field) || (sl_field_extends_q(field) && !sl_field_is_real(field)))
        return phrase(out, "{} has no order to lay its elements out in", field_node(out, field));
    if (sl_field_is_finite(field) && (*prime == 0 || *prime > LARGEST_DRAWN))
        return phrase(out, "{} has too many points to draw", field_node(out, field));
    return sl_solver_variable_count(v->solver) == 0 ? phrase(out, "there is no variable") : NULL;
}

void frame_residues(figure *f, long prime, const node *x, const node *y)
{
    f->x = axis_between(-0.5, (double)prime - 0.5, x, true);
    f->y = axis_between(-0.5, (double)prime - 0.5, y, true);
    f->rows = smaller(prime, PICTURE_ROWS + 3);
}

const node *draw_dimension(figure *f, const view *v, long index)
{
    const sl_record *now = record_at(v, index);
    const long last = larger(now->degree, 1);
    const long most = larger(sl_solver_unknown_count(v->solver), 1);
    const double margin = fmax(0.5, (double)most / 20);
    *f = (figure){
        v->out, phrase(v->out, "The dimension after each iteration"),
        .x = axis_between(-0.04 * (double)last, 1.04 * (double)last, phrase(v->out, "iteration"),
                          true),
        .y = axis_between(-margin, (double)most + margin, phrase(v->out, "dimension"), true),
        .rows = most < 6 ? 2 * most + 1 : PICTURE_ROWS};
    spot before = {0, -1};
    for (long i = 0; i <= index; i++) {
        const sl_record *record = record_at(v, i);
        if (record->kind != SL_END || record->lattice)
            continue;
        const spot after = {(double)record->done, (double)set_to_draw(record)->dimension};
        if (before.y >= 0 && after.x > before.x)
            figure_line(f, INK_NOW, before, after);
        figure_dot(f, record->set ? INK_POINT : INK_FAILURE, after);
        before = after;
    }
    if (!now->set && !now->lattice)
        f->legend[INK_FAILURE] = phrase(v->out, "no shift is left");
    return NULL;
}

void draw_rates(figure *f, document *out, const experiment *e)
{
    enum { ROWS = 6 };
    *f = (figure){
        out,
        phrase(out, "How often it erred, against the bound"),
        .legend = {[INK_GOAL] = phrase(out, "the bound"), [INK_POINT] = phrase(out, "measured")},
        .x = {-0.3, (double)e->size_count - 0.7, phrase(out, "size"), .tick_count = 0},
        .y = {-0.1, 1.1, NULL, .tick_count = 0},
        .rows = ROWS};
    axis_add_tick(&f->y, 0, "0%");
    axis_add_tick(&f->y, 1, "100%");
    spot before = {0, 0};
    for (long i = 0; i < e->size_count; i++) {
        const sl_tally *tally = &e->tallies[i];
        const spot bound = {(double)i, fmin((double)tally->degree_sum / (double)e->sizes[i], 1)};
        axis_add_tick(&f->x, bound.x, temporary(out, "%ld", e->sizes[i]));
        if (i > 0 || e->size_count == 1)
            figure_line(f, INK_GOAL, i > 0 ? before : (spot){f->x.low, bound.y},
                        i > 0 ? bound : (spot){f->x.high, bound.y});
        figure_dot(f, INK_POINT,
                   (spot){bound.x, (double)(tally->false_yes + tally->false_no) / (double)e->runs});
        before = bound;
    }
}
