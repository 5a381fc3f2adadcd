/* The shifts that are left, inside a cube that can be turned. The projection is parallel, so it is
 * linear: lines stay straight, and the candidate lies in its set from every side. */
#include "views/pictures/pictures.h"

#include <math.h>

enum { AXES = 3, UPRIGHT = 2, CUBE_CORNERS = 8, FARTHEST = 100000 };

typedef struct {
    double at[AXES];
} triple;

static triple triple_of(const sl_vector *vector)
{
    triple made;
    for (int j = 0; j < AXES; j++)
        made.at[j] = sl_number_estimate(sl_vector_at(vector, j));
    return made;
}

static triple moved(triple from, double times, triple step)
{
    for (int j = 0; j < AXES; j++)
        from.at[j] += times * step.at[j];
    return from;
}

static triple with(triple point, int j, double value)
{
    point.at[j] = value;
    return point;
}

static double dot(triple a, triple b)
{
    return a.at[0] * b.at[0] + a.at[1] * b.at[1] + a.at[2] * b.at[2];
}

static triple cross(triple a, triple b)
{
    triple made;
    for (int j = 0; j < AXES; j++)
        made.at[j] = a.at[(j + 1) % AXES] * b.at[(j + 2) % AXES] -
                     a.at[(j + 2) % AXES] * b.at[(j + 1) % AXES];
    return made;
}

static spot projected(const projection *p, triple point)
{
    return (spot){dot(point, (triple){{p->of[0].x, p->of[1].x, p->of[2].x}}),
                  dot(point, (triple){{p->of[0].y, p->of[1].y, p->of[2].y}})};
}

projection projection_of_space(const view *v, long index, viewpoint from)
{
    long prime = 0;
    double farthest = 3;
    if (sl_solver_variable_count(v->solver) != AXES || prime_to_draw(&prime, v) || prime > 0 ||
        record_at(v, index)->lattice || !set_to_draw(record_at(v, index))->basis)
        return (projection){0};
    for (long i = 0; i <= index; i++)
        for (int j = 0; j < AXES; j++)
            farthest = fmax(farthest, fabs(triple_of(set_to_draw(record_at(v, i))->shift).at[j]));
    if (!(farthest < FARTHEST))
        return (projection){0};

    const double turn = from.turn * M_PI / 180;
    const double tilt = from.tilt * M_PI / 180;
    const double r = 2 * round_step(farthest / 2);
    return (projection){
        AXES,
        {{-sin(turn), -cos(turn) * sin(tilt)}, {cos(turn), -sin(turn) * sin(tilt)}, {0, cos(tilt)}},
        {-r, -r, -r},
        {r, r, r}};
}

/* The cube ----------------------------------------------------------------------------------- */

static void draw_segment(figure *f, ink color, const projection *p, triple from, triple to)
{
    figure_line(f, color, projected(p, from), projected(p, to));
}

static triple farthest_corner(const projection *p)
{
    const triple to_viewer = cross((triple){{p->of[0].x, p->of[1].x, p->of[2].x}},
                                   (triple){{p->of[0].y, p->of[1].y, p->of[2].y}});
    triple corner;
    for (int j = 0; j < AXES; j++)
        corner.at[j] = to_viewer.at[j] >= 0 ? p->low[j] : p->high[j];
    return corner;
}

/* The three walls that lie behind everything, ruled at the ticks. */
static void draw_walls(figure *f, const projection *p)
{
    const triple back = farthest_corner(p);
    for (int along = 0; along < AXES; along++)
        for (int other = 1; other < AXES; other++)
            for (int tick = -2; tick <= 2; tick++) {
                const triple start = with(back, (along + other) % AXES, tick * p->high[0] / 2);
                draw_segment(f, INK_AXIS, p, start, with(start, along, -back.at[along]));
            }
}

static void add_label(figure *f, spot at, spot away, double distance, const node *text)
{
    f->labels[f->label_count].at = (spot){at.x + distance * away.x, at.y + distance * away.y};
    f->labels[f->label_count++].text = text;
}

/* The middle of the edge that has this axis's ticks: a front edge of the floor, or the left edge of
 * the walls. */
static triple ticked_edge(const projection *p, int j)
{
    const triple back = with(farthest_corner(p), j, 0);
    if (j != UPRIGHT)
        return with(back, 1 - j, -back.at[1 - j]);
    const triple one = with(back, 0, -back.at[0]);
    return projected(p, one).x < 0 ? one : with(back, 1, -back.at[1]);
}

static void label_axis(figure *f, const view *v, const projection *p, int j)
{
    const double r = p->high[j];
    const triple middle = ticked_edge(p, j);
    const spot centre = projected(p, middle);
    const double length = hypot(p->of[j].x, p->of[j].y);
    if (length < 0.2) /* it points at the viewer */
        return;
    const double side = p->of[j].x * centre.y > p->of[j].y * centre.x ? 1 : -1;
    const spot away = {-side * p->of[j].y / length, side * p->of[j].x / length};
    for (int tick = -1; tick <= 1; tick++) {
        const char *number = temporary(v->out, "%s%.7g", tick < 0 ? "−" : "", abs(tick) * r / 2);
        add_label(f, projected(p, with(middle, j, tick * r / 2)), away, 0.17 * r,
                  text_node(v->out, text_of(number)));
    }
    add_label(f, centre, away, 0.44 * r, unknown_name(v, j));
}

/* The sets ----------------------------------------------------------------------------------- */

static void draw_line(figure *f, ink color, const projection *p, triple through, triple direction)
{
    double enter = -INFINITY;
    double leave = INFINITY;
    for (int j = 0; j < AXES; j++) {
        if (direction.at[j] == 0)
            continue;
        const double low = (p->low[j] - through.at[j]) / direction.at[j];
        const double high = (p->high[j] - through.at[j]) / direction.at[j];
        enter = fmax(enter, fmin(low, high));
        leave = fmin(leave, fmax(low, high));
    }
    draw_segment(f, color, p, moved(through, enter, direction), moved(through, leave, direction));
}

typedef struct {
    spot corners[3 * CUBE_CORNERS];
    long count;
} outline;

static triple cube_corner(const projection *p, int bits)
{
    triple corner;
    for (int j = 0; j < AXES; j++)
        corner.at[j] = bits >> j & 1 ? p->high[j] : p->low[j];
    return corner;
}

/* Where a plane cuts the cube's edges, or for all of space, the cube's corners. In no order. */
static outline corners_of(const sl_set *set, const projection *p)
{
    const triple normal = cross(triple_of(set->basis[0]), triple_of(set->basis[1]));
    const double level = dot(normal, triple_of(set->shift));
    outline found = {0};
    for (int bits = 0; bits < CUBE_CORNERS; bits++) {
        const triple corner = cube_corner(p, bits);
        if (set->dimension == AXES)
            found.corners[found.count++] = projected(p, corner);
        for (int j = 0; j < AXES && set->dimension < AXES; j++) {
            if (bits >> j & 1 || normal.at[j] == 0)
                continue;
            const double cut = (level - dot(normal, with(corner, j, 0))) / normal.at[j];
            if (fabs(cut) <= p->high[j] * (1 + 1e-9))
                found.corners[found.count++] = projected(p, with(corner, j, cut));
        }
    }
    return found;
}

/* Whether, seen from `from`, a hull must go to `other` and not to `next`. */
static bool is_outside(spot from, spot next, spot other, double tiny)
{
    const spot a = {next.x - from.x, next.y - from.y};
    const spot b = {other.x - from.x, other.y - from.y};
    const double area = a.x * b.y - a.y * b.x;
    return fabs(area) > tiny ? area < 0 : hypot(b.x, b.y) > hypot(a.x, a.y);
}

/* The convex hull, by wrapping. It starts at the spot farthest from the origin, which is on it. */
static outline hull_of(const outline *spots)
{
    outline hull = {0};
    spot at = {0, 0};
    for (const spot *s = spots->corners; s < spots->corners + spots->count; s++)
        at = hypot(s->x, s->y) > hypot(at.x, at.y) ? *s : at;
    const double tiny = 1e-9 * (at.x * at.x + at.y * at.y);
    do {
        const spot from = hull.corners[hull.count++] = at;
        for (const spot *s = spots->corners; s < spots->corners + spots->count; s++)
            at = is_outside(from, at, *s, tiny) ? *s : at;
    } while (hull.count < MOST_CORNERS &&
             hypot(at.x - hull.corners[0].x, at.y - hull.corners[0].y) > tiny);
    return hull;
}

/* A plane is outlined where it leaves the cube. Only the present set is shaded. */
static void draw_set(figure *f, ink color, const sl_set *set, const projection *p)
{
    const triple member = triple_of(set->shift);
    if (set->dimension == 0 && color == INK_GOAL)
        figure_dot(f, color, projected(p, member));
    if (set->dimension == 1)
        draw_line(f, color, p, member, triple_of(set->basis[0]));
    if (set->dimension < 2)
        return;
    const outline corners = corners_of(set, p);
    const outline hull = hull_of(&corners);
    for (long i = 0; i < hull.count; i++) {
        if (set->dimension == 2)
            figure_line(f, color, hull.corners[i], hull.corners[(i + 1) % hull.count]);
        if (color == INK_NOW)
            f->shade[f->corner_count++] = hull.corners[i];
    }
}

void draw_space(figure *f, const view *v, long index, const projection *p)
{
    const sl_record *record = record_at(v, index);
    const axis side = {.low = -1.9 * p->high[0], .high = 1.9 * p->high[0]};
    *f = (figure){v->out, title_of_sets(v, index), .x = side, .y = side, .is_of_space = true};
    draw_walls(f, p);
    for (int j = 0; j < AXES; j++)
        label_axis(f, v, p, j);
    const sl_set *sets[] = {larger_set(v, index), record->set};
    for (ink color = INK_GOAL; color <= INK_NOW; color++) {
        const long drawn = f->stroke_count + f->corner_count;
        if (sets[color == INK_NOW])
            draw_set(f, color, sets[color == INK_NOW], p);
        if (f->stroke_count + f->corner_count > drawn)
            f->legend[color] = phrase(v->out, color == INK_NOW ? "now" : "before");
    }
    if (record->set)
        draw_candidate(f, v, index, p);
}

/* It shows how deep in the cube the candidate is. */
void draw_plumb_line(figure *f, const sl_vector *candidate, const projection *p)
{
    const triple foot = with(triple_of(candidate), UPRIGHT, farthest_corner(p).at[UPRIGHT]);
    draw_segment(f, INK_POINT, p, triple_of(candidate), foot);
    for (int j = 0; j < UPRIGHT; j++)
        draw_segment(f, INK_POINT, p, with(foot, j, foot.at[j] - p->high[j] / 16),
                     with(foot, j, foot.at[j] + p->high[j] / 16));
}
