/* A pointer's place is rough, but `choose` needs a member of the set. So the rough arithmetic here
 * only picks a round multiple of each direction, and the engine adds those up exactly. */
#include "front/web/page.h"

#include <math.h>

enum { STOPS_ACROSS = 32, STOPS_PER_KEY = 2 };

static double coordinate(const sl_vector *vector, long j)
{
    return sl_number_estimate(sl_vector_at(vector, j));
}

/* A power of two, so that its multiples are exact and have short denominators. */
static double grain_for(double width)
{
    return exp2(floor(log2(width / STOPS_ACROSS)));
}

/* Takes over the text. */
static sl_vector *read_vector(buffer text, long length, sl_field *field)
{
    sl_vector *vector = NULL;
    buffer_add(&text, ")");
    sl_vector_read(&vector, buffer_text(&text), length, field, &(sl_error){0});
    free(text.bytes);
    return vector;
}

static void add_number(buffer *text, const char *before, sl_number number)
{
    char *digits = sl_number_text(number);
    buffer_add_formatted(text, "%s(%s)", before, digits);
    free(digits);
}

/* The member whose free variables have these values. */
static sl_vector *member_with(const double *values, const sl_set *set, sl_field *field)
{
    const long n = sl_vector_length(set->shift);
    buffer text = {0};
    for (long j = 0; j < n; j++) {
        add_number(&text, j == 0 ? "(" : ", ", sl_vector_at(set->shift, j));
        for (long i = 0; i < set->dimension; i++) {
            buffer_add_formatted(&text, " + (%.12f", values[i]);
            add_number(&text, " - ", sl_vector_at(set->shift, free_variable(set->basis[i])));
            add_number(&text, ")*", sl_vector_at(set->basis[i], j));
        }
    }
    return read_vector(text, n, field);
}

/* The least multiples of the directions that come nearest to the pointer. The small term added to
 * the diagonal lets one formula serve a line, and a plane that is seen edge on. */
static void multiples_towards(double *multiples, spot at, const sl_set *set, const projection *p)
{
    const spot from = place_of(set->shift, p);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (long i = 0; i < set->dimension; i++) {
        const spot along = place_of(set->basis[i], p);
        xx += along.x * along.x;
        xy += along.x * along.y;
        yy += along.y * along.y;
    }
    const double small = 1e-6 * (xx + yy) + 1e-12;
    const double determinant = (xx + small) * (yy + small) - xy * xy;
    const spot pull = {((yy + small) * (at.x - from.x) - xy * (at.y - from.y)) / determinant,
                       ((xx + small) * (at.y - from.y) - xy * (at.x - from.x)) / determinant};
    for (long i = 0; i < set->dimension; i++) {
        const spot along = place_of(set->basis[i], p);
        multiples[i] = along.x * pull.x + along.y * pull.y;
    }
}

/* On a line both pairs of arrows move the candidate, each the way that it points. */
static void multiples_by_keys(double *multiples, const gesture *g, const sl_set *set,
                              const projection *p, double unit)
{
    for (long i = 0; i < set->dimension && i < COUNT_OF(g->steps); i++) {
        const spot along = place_of(set->basis[i], p);
        const long right = along.x < 0 ? -g->steps[0] : g->steps[0];
        const long up = along.y < 0 ? -g->steps[1] : g->steps[1];
        const long steps[] = {set->dimension == 1 ? right + up : right, up, g->steps[2]};
        multiples[i] = unit * (double)steps[i];
    }
}

/* How much of that move stays inside the picture, from 0 to 1. */
static double share_in_sight(const double *multiples, const sl_set *set, const projection *p)
{
    double share = 1;
    for (long j = 0; j < p->count; j++) {
        double change = 0;
        for (long i = 0; i < set->dimension; i++)
            change += multiples[i] * coordinate(set->basis[i], j);
        const double edge = change > 0 ? p->high[j] : p->low[j];
        if (change != 0)
            share = fmin(share, (edge - coordinate(set->shift, j)) / change);
    }
    return fmax(share, 0);
}

static sl_vector *rational_member(const gesture *g, const sl_set *set, const projection *p,
                                  sl_field *field)
{
    double width = 1;
    double values[MOST_PROJECTED] = {0};
    for (long j = 0; j < p->count; j++)
        width = isfinite(p->high[j]) ? fmax(width, p->high[j] - p->low[j]) : width;
    const double grain = grain_for(width);
    if (g->is_by_keys)
        multiples_by_keys(values, g, set, p, STOPS_PER_KEY * grain);
    else
        multiples_towards(values, g->at, set, p);
    const double share = g->is_by_keys ? 1 : share_in_sight(values, set, p);
    for (long i = 0; i < set->dimension; i++) {
        const double own = coordinate(set->shift, free_variable(set->basis[i]));
        const double stops = (own + share * values[i]) / grain;
        values[i] = grain * round(stops);
        if (share < 1 && fabs(values[i]) > fabs(grain * stops)) /* or the frame would grow */
            values[i] = grain * trunc(stops);
    }
    return member_with(values, set, field);
}

/* Over GF(p) a line wraps around the picture, so every member is measured. */
static double nearest_on_line(spot at, const sl_set *line, long prime)
{
    const long variable = free_variable(line->basis[0]);
    double best = 0;
    double least = INFINITY;
    for (long t = 0; t < prime; t++) {
        double place[2] = {0, 0};
        for (long j = 0; j < sl_vector_length(line->shift); j++)
            place[j] = fmod(coordinate(line->shift, j) + (double)t * coordinate(line->basis[0], j),
                            (double)prime);
        const double distance = hypot(place[0] - at.x, place[1] - at.y);
        best = distance < least ? place[variable] : best;
        least = fmin(least, distance);
    }
    return best;
}

static double nearest_residue(double value, long prime)
{
    return fmin(fmax(round(value), 0), (double)prime - 1);
}

sl_vector *member_for(const gesture *g, const sl_set *set, const projection *p, sl_field *field)
{
    const long prime = sl_field_small_characteristic(field);
    if (prime == 0)
        return rational_member(g, set, p, field);
    double values[MOST_PROJECTED] = {nearest_residue(g->at.x, prime),
                                     nearest_residue(g->at.y, prime)};
    if (g->is_by_keys) {
        multiples_by_keys(values, g, set, p, 1);
        for (long i = 0; i < set->dimension; i++)
            values[i] += coordinate(set->shift, free_variable(set->basis[i]));
    } else if (set->dimension == 1) {
        values[0] = nearest_on_line(g->at, set, prime);
    }
    return member_with(values, set, field);
}

/* The nearest multiple of the grain that the axis shows. */
static double snapped(double value, const axis *a, double grain)
{
    const double stops = fmax(round(value / grain), ceil(a->low / grain));
    return grain * fmin(stops, floor(a->high / grain)) + 0.0; /* never -0 */
}

sl_vector *point_for(const gesture *g, const figure *curves, const sl_solver *solver)
{
    sl_field *field = sl_solver_field(solver);
    const long n = sl_solver_variable_count(solver);
    const double fine = STOPS_PER_KEY * grain_for(curves->x.high - curves->x.low);
    const double grain = sl_field_is_finite(field) ? 1 : fine;
    spot at = g->at;
    if (g->is_by_keys) /* from the origin, or from the nearest place to it that the picture shows */
        at = (spot){snapped(0, &curves->x, grain) + grain * (double)g->steps[0],
                    snapped(0, &curves->y, grain) + grain * (double)g->steps[1]};
    const double coordinates[MOST_SLICED] = {snapped(at.x, &curves->x, grain),
                                             snapped(at.y, &curves->y, grain), (double)g->third};
    buffer text = {0};
    for (long j = 0; j < smaller(n, MOST_SLICED); j++) {
        buffer_add(&text, j == 0 ? "(" : ", ");
        buffer_add_formatted(&text, "%.12f", coordinates[j]);
    }
    return read_vector(text, n, field);
}
