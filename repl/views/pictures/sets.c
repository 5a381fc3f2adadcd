/* The shifts that are left, from space to a plane to a line to a point. The picture has two of
 * their coordinates. With more variables these are two that determine the rest, once any two do, so
 * the picture is a map of the set and no perspective can mislead. */
#include "views/pictures/pictures.h"

#include <math.h>

enum { SPACE_DIMENSION = 3, LATTICE_STEPS = 24, ROWS_ABOVE_NOTE = 11 };

/* The variables that run across and up the picture. With one variable, `up` is past the end. */
typedef struct {
    long across, up;
} shown_axes;

static double coordinate(const sl_vector *vector, long variable)
{
    return variable < sl_vector_length(vector) ? sl_number_estimate(sl_vector_at(vector, variable))
                                               : 0;
}

static spot in_picture(const sl_vector *vector, shown_axes axes)
{
    return (spot){coordinate(vector, axes.across), coordinate(vector, axes.up)};
}

static spot moved(spot from, double times, spot step)
{
    return (spot){from.x + times * step.x, from.y + times * step.y};
}

static double distance(spot a, spot b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

long free_variable(const sl_vector *direction)
{
    long variable = sl_vector_length(direction) - 1;
    while (sl_number_is_zero(sl_vector_at(direction, variable)))
        variable--;
    return variable;
}

/* The free variables of the run's first plane, since every later set lies in that. */
static shown_axes axes_for(const view *v, long index)
{
    const sl_set *set = NULL;
    if (sl_solver_variable_count(v->solver) <= 2)
        return (shown_axes){0, 1};
    for (long i = 0; i <= index && (!set || set->dimension > 2); i++) {
        const sl_record *record = record_at(v, i);
        if (set_to_draw(record)->basis && !record->lattice)
            set = set_to_draw(record);
    }
    if (!set || set->dimension == 0)
        return (shown_axes){0, 1};
    if (set->dimension == 1)
        return (shown_axes){0, larger(free_variable(set->basis[0]), 1)};
    return (shown_axes){free_variable(set->basis[0]), free_variable(set->basis[1])};
}

static void shade_everything(figure *f)
{
    f->shade[0] = (spot){f->x.low, f->y.low};
    f->shade[1] = (spot){f->x.high, f->y.low};
    f->shade[2] = (spot){f->x.high, f->y.high};
    f->shade[3] = (spot){f->x.low, f->y.high};
    f->corner_count = 4;
}

static void draw_line(figure *f, ink color, spot through, spot direction)
{
    const double far = 4 * (f->x.high - f->x.low) / hypot(direction.x, direction.y);
    figure_line(f, color, moved(through, -far, direction), moved(through, far, direction));
}

/* Whole steps along up to two directions: a lattice, or with a prime, the set over GF(p). */
static void draw_steps(figure *f, ink color, const sl_set *set, long prime, shown_axes axes)
{
    const long count = prime > 0 ? prime : 2 * LATTICE_STEPS + 1;
    const long first = prime > 0 ? 0 : -LATTICE_STEPS;
    const long dimension = smaller(set->dimension, 2);
    for (long k = 0; k < (dimension == 2 ? count * count : count); k++) {
        spot at = in_picture(set->shift, axes);
        for (long i = 0; i < dimension; i++)
            at = moved(at, (double)(first + (i == 0 ? k % count : k / count)),
                       in_picture(set->basis[i], axes));
        if (prime > 0)
            at = (spot){fmod(at.x, (double)prime), fmod(at.y, (double)prime)};
        figure_dot(f, color, at);
    }
}

/* A set that fills the picture is shaded only if it is the present one. */
static void draw_set(figure *f, ink color, const sl_set *set, shown_axes axes)
{
    if (set->dimension == 0 && color == INK_GOAL)
        figure_dot(f, color, in_picture(set->shift, axes));
    else if (set->dimension == 1)
        draw_line(f, color, in_picture(set->shift, axes), in_picture(set->basis[0], axes));
    else if (set->dimension > 1 && color == INK_NOW)
        shade_everything(f);
}

/* It labels the line towards the end that is farther from the candidate. */
static void draw_level(figure *f, spot through, spot direction, spot candidate, const node *label)
{
    const long before = f->stroke_count;
    draw_line(f, INK_NOW, through, direction);
    if (f->stroke_count == before)
        return;
    const stroke *line = &f->strokes[before];
    const spot length = moved(line->to, -1, line->from);
    const bool is_start_farther = distance(line->from, candidate) > distance(line->to, candidate);
    const double inset = f->label_count == 0 ? 0.2 : 0.35;
    f->labels[f->label_count].at = moved(line->from, is_start_farther ? inset : 1 - inset, length);
    f->labels[f->label_count++].text = label;
}

/* A plane in space, as a map shows a hill: by the lines on which its third coordinate is constant.
 * One goes through the candidate, and there is one on each side. */
static void draw_levels(figure *f, const view *v, const sl_set *plane, shown_axes axes, long height)
{
    document *out = v->out;
    const spot slope = {coordinate(plane->basis[0], height), coordinate(plane->basis[1], height)};
    const double steepness = hypot(slope.x, slope.y);
    const double own = coordinate(plane->shift, height);
    if (!(steepness > 1e-4 && steepness < 1e4 && fabs(own) < 1e4))
        return;
    const spot candidate = in_picture(plane->shift, axes);
    const spot along = {-slope.y, slope.x};
    const node *name = unknown_name(v, height);
    draw_level(
        f, candidate, along, candidate,
        phrase(out, "${} = {}$", name, number_node(out, sl_vector_at(plane->shift, height))));

    const double step = round_step(steepness * (f->y.high - f->y.low) / 5);
    const double unit = fmin(step, 1);
    for (int side = -1; side <= 1; side += 2) {
        const double level = unit * (round(own / unit) + side * round(step / unit));
        const node *size = leaf(out, MATH_NUMBER, text_of(temporary(out, "%.10g", fabs(level))));
        draw_level(f, moved(candidate, (level - own) / (steepness * steepness), slope), along,
                   candidate, phrase(out, "${} = {}{}$", name, level < 0 ? &NEGATION : NULL, size));
    }
}

/* The first row that has this unknown, or NULL. */
static const sl_row *row_with(const view *v, const sl_record *record, long unknown)
{
    for (long i = 0; i < record->rows; i++)
        if (!sl_number_is_zero(sl_vector_at(sl_solver_row(v->solver, i)->coefficients, unknown)))
            return sl_solver_row(v->solver, i);
    return NULL;
}

static void add_third_coordinate(figure *f, const view *v, const sl_record *record, shown_axes axes)
{
    document *out = v->out;
    const long height = 0 + 1 + 2 - axes.across - axes.up; /* the variable that is not shown */
    const node *name = unknown_name(v, height);
    const sl_row *row = record->set ? row_with(v, record, height) : NULL;
    if (row)
        figure_note(f, phrase(out, "The view is along the {} axis, and {} follows from {}.", name,
                              name, short_row(v, row)));
    else
        figure_note(f, phrase(out, "The view is along the {} axis.", name));
    if (record->set && record->set->dimension == 2 && !record->lattice)
        draw_levels(f, v, record->set, axes, height);
    if (f->label_count > 0)
        figure_note(
            f,
            phrase(out, "The lines lie in the plane, and show {} as a map shows heights.", name));
}

/* Around the origin and every candidate so far. */
static void frame_candidates(figure *f, const view *v, long index, shown_axes axes)
{
    const bool is_line = sl_solver_variable_count(v->solver) == 1;
    extent around = {{-2, -2}, {2, 2}, true};
    for (long i = 0; i <= index; i++) {
        const spot at = in_picture(set_to_draw(record_at(v, i))->shift, axes);
        extent_add(&around, (spot){at.x - 1, at.y - 1});
        extent_add(&around, (spot){at.x + 1, at.y + 1});
    }
    figure_frame(f, around, unknown_name(v, axes.across), is_line ? NULL : unknown_name(v, axes.up),
                 false);
    if (is_line) {
        f->y.tick_count = 0;
        f->rows = 3;
    }
    figure_cross(f);
}

static const node *shape_phrase(document *out, const sl_record *record, long n)
{
    static const char *const shapes[] = {"a point", "a line", "a plane", "a space"};
    if (!record->set)
        return phrase(out, "none");
    const long dimension = record->set->dimension;
    const char *shape = shapes[smaller(dimension, SPACE_DIMENSION)];
    if (record->lattice && dimension > 0)
        return phrase(out, "the whole points of {}", shape);
    if (dimension < SPACE_DIMENSION)
        return phrase(out, "{}", shape);
    return phrase(out, dimension == n ? "all of space" : "a space of dimension {}", dimension);
}

const node *title_of_sets(const view *v, long index)
{
    return phrase(v->out, "The shifts that are left: {}",
                  shape_phrase(v->out, record_at(v, index), sl_solver_variable_count(v->solver)));
}

static const node *legend_of_candidate(const view *v, const sl_record *record)
{
    return phrase(v->out, "${} = {}$", name_of_candidate(v, record),
                  vector_node(v->out, record->set->shift, in_columns(30)));
}

const sl_set *larger_set(const view *v, long index)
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

static void draw_before_and_now(figure *f, const view *v, long index, long prime, shown_axes axes)
{
    const sl_record *record = record_at(v, index);
    const sl_set *sets[] = {larger_set(v, index), record->set};
    for (ink color = INK_GOAL; color <= INK_NOW; color++) {
        const sl_set *set = sets[color == INK_NOW];
        if (!set)
            continue;
        const long strokes = f->stroke_count + f->corner_count;
        const bool is_lattice =
            record->lattice && color == INK_NOW && set->dimension < SPACE_DIMENSION;
        if (set->dimension > 0 && (prime > 0 || is_lattice))
            draw_steps(f, color, set, prime, axes);
        else
            draw_set(f, color, set, axes);
        if (f->stroke_count + f->corner_count > strokes)
            f->legend[color] = phrase(v->out, color == INK_NOW ? "now" : "before");
    }
}

const node *draw_sets(figure *f, const view *v, long index)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    const long n = sl_solver_variable_count(v->solver);
    long prime = 0;
    const node *obstacle = prime_to_draw(&prime, v);
    if (obstacle || (prime > 0 && n > 2) || !set_to_draw(record)->basis)
        return obstacle ? obstacle : phrase(out, "there are too many variables");
    const shown_axes axes = axes_for(v, index);
    const spot candidate = in_picture(set_to_draw(record)->shift, axes);
    if (!(hypot(candidate.x, candidate.y) < 1e50))
        return phrase(out, "the candidate is too far away");

    *f = (figure){out, title_of_sets(v, index), .rows = n > 2 ? ROWS_ABOVE_NOTE : PICTURE_ROWS};
    if (prime > 0)
        frame_residues(f, prime, unknown_name(v, 0), n > 1 ? unknown_name(v, 1) : NULL);
    else
        frame_candidates(f, v, index, axes);
    draw_before_and_now(f, v, index, prime, axes);
    if (n == SPACE_DIMENSION)
        add_third_coordinate(f, v, record, axes);
    else if (n > SPACE_DIMENSION)
        figure_note(f,
                    phrase(out, "This is only the set's shadow on two of its {} coordinates.", n));
    if (record->set) {
        figure_dot(f, INK_POINT, candidate);
        f->legend[INK_POINT] = legend_of_candidate(v, record);
    }
    return NULL;
}

projection projection_of_sets(const figure *f, const view *v, long index)
{
    const long n = sl_solver_variable_count(v->solver);
    const shown_axes axes = axes_for(v, index);
    projection p = {.count = n <= MOST_PROJECTED ? n : 0};
    for (long j = 0; j < p.count; j++) {
        const axis *along = j == axes.across ? &f->x : &f->y;
        const bool is_shown = j == axes.across || j == axes.up;
        p.of[j] = (spot){j == axes.across, j == axes.up};
        p.low[j] = is_shown ? along->low : -INFINITY;
        p.high[j] = is_shown ? along->high : INFINITY;
    }
    return p;
}

spot place_of(const sl_vector *vector, const projection *p)
{
    spot at = {0, 0};
    for (long j = 0; j < p->count; j++)
        at = moved(at, coordinate(vector, j), p->of[j]);
    return at;
}

void draw_candidate(figure *f, const view *v, long index, const projection *p)
{
    const sl_record *record = record_at(v, index);
    while (f->stroke_count > 0 && f->strokes[f->stroke_count - 1].ink == INK_POINT)
        f->stroke_count--;
    if (f->is_of_space)
        draw_plumb_line(f, record->set->shift, p);
    figure_dot(f, INK_POINT, place_of(record->set->shift, p));
    f->legend[INK_POINT] = legend_of_candidate(v, record);
}
