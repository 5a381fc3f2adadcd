/* The shifts that are left, from space to a plane to a line to a point. */
#include "views/pictures/pictures.h"

#include <math.h>

enum { AXES = 3, LATTICE_STEPS = 24 };

typedef struct {
    double at[AXES];
} triple;

/* A set in its first three coordinates: a point, and some directions at right angles. */
typedef struct {
    triple point, directions[AXES];
    long dimension;
} shadow;

static triple triple_of(const sl_vector *vector)
{
    triple t = {{0}};
    for (long j = 0; j < smaller(sl_vector_length(vector), AXES); j++)
        t.at[j] = sl_number_estimate(sl_vector_at(vector, j));
    return t;
}

static double dot_product(triple a, triple b)
{
    return a.at[0] * b.at[0] + a.at[1] * b.at[1] + a.at[2] * b.at[2];
}

static triple moved(triple from, double times, triple step)
{
    for (int j = 0; j < AXES; j++)
        from.at[j] += times * step.at[j];
    return from;
}

static shadow shadow_of(const sl_set *set)
{
    shadow s = {.point = triple_of(set->shift)};
    for (long i = 0; i < set->dimension && s.dimension < AXES; i++) {
        triple v = triple_of(set->basis[i]);
        const double before = dot_product(v, v);
        for (long k = 0; k < s.dimension; k++)
            v = moved(v, -dot_product(v, s.directions[k]), s.directions[k]);
        if (dot_product(v, v) > 1e-18 * before)
            s.directions[s.dimension++] = moved((triple){{0}}, 1 / sqrt(dot_product(v, v)), v);
    }
    return s;
}

/* Where each axis points on the page. */
typedef struct {
    spot axes[AXES];
    long n;
} camera;

static spot seen(triple t, const camera *eye)
{
    spot at = {0, 0};
    for (int j = 0; j < AXES; j++)
        at = (spot){at.x + t.at[j] * eye->axes[j].x, at.y + t.at[j] * eye->axes[j].y};
    return at;
}

static double apparent_area(const shadow *plane, const camera *eye)
{
    const spot u = seen(plane->directions[0], eye);
    const spot v = seen(plane->directions[1], eye);
    return fabs(u.x * v.y - u.y * v.x);
}

/* In space, the side from which the run's first plane is seen best. */
static camera camera_for(const view *v, long index)
{
    const long n = sl_solver_variable_count(v->solver);
    const camera sides[] = {{{{-0.55, -0.42}, {0.84, -0.27}, {0, 0.87}}, n},
                            {{{0.84, -0.27}, {0.55, 0.42}, {0, 0.87}}, n},
                            {{{0.55, 0.42}, {-0.84, 0.27}, {0, 0.87}}, n}};
    if (n < AXES)
        return (camera){{{1, 0}, {0, 1}}, n};
    shadow first = {.dimension = AXES};
    for (long i = 0; i <= index && first.dimension == AXES; i++)
        if (set_to_draw(record_at(v, i))->basis)
            first = shadow_of(set_to_draw(record_at(v, i)));
    const camera *best = sides;
    for (const camera *eye = sides; first.dimension == 2 && eye < sides + COUNT_OF(sides); eye++)
        best = apparent_area(&first, eye) > 1.5 * apparent_area(&first, best) ? eye : best;
    return *best;
}

/* The corners of a square, in turn. */
static const spot square[] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};

static void shade_everything(figure *f)
{
    f->corner_count = 4;
    for (int i = 0; i < 4; i++)
        f->shade[i] = (spot){square[i].x > 0 ? f->x.high : f->x.low, f->y.low};
    f->shade[2].y = f->shade[3].y = f->y.high;
}

/* A plane in space is shown by a square piece of it. */
static void draw_shadow(figure *f, ink color, const shadow *s, const camera *eye)
{
    const long n = eye->n;
    const double far = 4 * (f->x.high - f->x.low);
    const double side = (f->y.high - f->y.low) / 3;
    if (s->dimension == 1)
        figure_line(f, color, seen(moved(s->point, -far, s->directions[0]), eye),
                    seen(moved(s->point, far, s->directions[0]), eye));
    else if (s->dimension >= smaller(n, AXES) && color == INK_NOW)
        shade_everything(f);
    if (s->dimension != 2 || n < AXES)
        return;

    spot corners[4];
    for (int i = 0; i < 4; i++)
        corners[i] = seen(moved(moved(s->point, square[i].x * side, s->directions[0]),
                                square[i].y * side, s->directions[1]),
                          eye);
    for (int i = 0; i < 4; i++) {
        figure_line(f, color, corners[i], corners[(i + 1) % 4]);
        if (color == INK_NOW)
            f->shade[f->corner_count++] = corners[i];
    }
}

/* Whole steps along up to two directions: a lattice, or with a prime, the set over GF(p). */
static void draw_steps(figure *f, ink color, const sl_set *set, long prime, const camera *eye)
{
    const long count = prime > 0 ? prime : 2 * LATTICE_STEPS + 1;
    const long first = prime > 0 ? 0 : -LATTICE_STEPS;
    const long dimension = smaller(set->dimension, 2);
    for (long k = 0; k < (dimension == 2 ? count * count : count); k++) {
        triple t = triple_of(set->shift);
        for (long i = 0; i < dimension; i++)
            t = moved(t, (double)(first + (i == 0 ? k % count : k / count)),
                      triple_of(set->basis[i]));
        for (int j = 0; prime > 0 && j < AXES; j++)
            t.at[j] = fmod(t.at[j], (double)prime);
        figure_dot(f, color, seen(t, eye));
    }
}

/* Around the origin and every candidate so far. */
static void frame_candidates(figure *f, const view *v, long index, const camera *eye)
{
    const long n = sl_solver_variable_count(v->solver);
    extent around = {{-2, -2}, {2, 2}, true};
    for (long i = 0; i <= index; i++) {
        const spot at = seen(triple_of(set_to_draw(record_at(v, i))->shift), eye);
        const double margin = n < AXES ? 1 : 2 + fabs(at.y) / 2;
        extent_add(&around, (spot){at.x - margin, at.y - margin});
        extent_add(&around, (spot){at.x + margin, at.y + margin});
    }
    const node *across = n < AXES ? unknown_name(v, 0) : NULL;
    figure_frame(f, around, across, n == 2 ? unknown_name(v, 1) : NULL, false);
    if (n != 2)
        f->y.tick_count = 0;
    if (n < AXES) {
        f->rows = n == 1 ? 3 : f->rows;
        figure_cross(f);
        return;
    }
    f->x.tick_count = 0;
    for (int j = 0; j < AXES; j++) {
        const spot step = eye->axes[j];
        const double top = step.y > 0 ? f->y.high : f->y.low;
        const double side = step.x > 0 ? f->x.high : f->x.low;
        const double reach = fmin(top / step.y, step.x == 0 ? INFINITY : side / step.x);
        figure_line(f, INK_AXIS, (spot){0, 0},
                    (spot){0.78 * reach * step.x, 0.78 * reach * step.y});
        f->labels[j].at = (spot){0.88 * reach * step.x, 0.88 * reach * step.y};
        f->labels[j].text = unknown_name(v, j);
    }
    if (n > AXES)
        figure_note(
            f,
            phrase(v->out,
                   "This is only the set's shadow on the first three of its {} coordinates.", n));
}

static const node *shape_phrase(document *out, const sl_record *record, long n)
{
    static const char *const shapes[] = {"a point", "a line", "a plane", "a space"};
    if (!record->set)
        return phrase(out, "none");
    const long dimension = record->set->dimension;
    const char *shape = shapes[smaller(dimension, AXES)];
    if (record->lattice && dimension > 0)
        return phrase(out, "the whole points of {}", shape);
    if (dimension < AXES)
        return phrase(out, "{}", shape);
    return phrase(out, dimension == n ? "all of space" : "a space of dimension {}", dimension);
}

/* The last set before this one that was larger. */
static const sl_set *larger_set(const view *v, long index)
{
    const sl_record *record = record_at(v, index);
    if (record->lattice || !record->set)
        return record->set_before;
    while (index > 0 && record->set_before->dimension == record_at(v, index)->set->dimension &&
           record->stage_start > 0)
        record = record_at(v, record->stage_start - 1);
    return record->set_before->dimension > record_at(v, index)->set->dimension ? record->set_before
                                                                               : NULL;
}

const node *draw_sets(figure *f, const view *v, long index)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    const long n = sl_solver_variable_count(v->solver);
    long prime = 0;
    const node *obstacle = prime_to_draw(&prime, v);
    const triple candidate = triple_of(set_to_draw(record)->shift);
    if (obstacle || (prime > 0 && n > 2) || !set_to_draw(record)->basis)
        return obstacle ? obstacle : phrase(out, "there are too many variables");
    if (!(dot_product(candidate, candidate) < 1e100))
        return phrase(out, "the candidate is too far away");

    *f = (figure){out, phrase(out, "The shifts that are left: {}", shape_phrase(out, record, n)),
                  .rows = PICTURE_ROWS};
    const camera eye = camera_for(v, index);
    if (prime > 0)
        frame_residues(f, prime, unknown_name(v, 0), n > 1 ? unknown_name(v, 1) : NULL);
    else
        frame_candidates(f, v, index, &eye);
    const sl_set *sets[] = {larger_set(v, index), record->set};
    for (ink color = INK_GOAL; color <= INK_NOW; color++) {
        const sl_set *set = sets[color == INK_NOW];
        const long strokes = f->stroke_count + f->corner_count;
        const shadow s = set ? shadow_of(set) : (shadow){0};
        if (set && set->dimension > 0 &&
            (prime > 0 || (record->lattice && color == INK_NOW && set->dimension < AXES)))
            draw_steps(f, color, set, prime, &eye);
        else if (set && set->dimension == 0 && color == INK_GOAL)
            figure_dot(f, color, seen(s.point, &eye));
        else if (set)
            draw_shadow(f, color, &s, &eye);
        if (f->stroke_count + f->corner_count > strokes)
            f->legend[color] = phrase(out, color == INK_NOW ? "now" : "before");
    }
    if (record->set) {
        figure_dot(f, INK_POINT, seen(candidate, &eye));
        f->legend[INK_POINT] = phrase(out, "${} = {}$", name_of_candidate(v, record),
                                      vector_node(out, record->set->shift, in_columns(30)));
    }
    return NULL;
}
