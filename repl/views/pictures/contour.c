#include "views/pictures/contour.h"

#include <math.h>

typedef struct {
    long columns, rows; /* of points */
    double *x, *y, *values;
} grid;

/* The points sit a little off the round numbers, where a curve is likeliest to pass exactly. */
static grid sampled(const sl_terms *terms, double level, extent over, long columns, long rows)
{
    const size_t size = (size_t)(columns * rows) * sizeof(double);
    const grid g = {columns, rows, resized(NULL, size), resized(NULL, size), resized(NULL, size)};
    for (long k = 0; k < columns * rows; k++) {
        const long row = k / columns;
        g.x[k] = over.low.x + ((double)(k % columns) - 0.37) / (double)(columns - 2) *
                                  (over.high.x - over.low.x);
        g.y[k] =
            over.low.y + ((double)row - 0.59) / (double)(rows - 2) * (over.high.y - over.low.y);
    }
    sl_terms_estimate(g.values, terms, g.x, g.y, columns * rows);
    for (long k = 0; k < columns * rows; k++)
        g.values[k] -= level;
    return g;
}

static void grid_clear(const grid *g)
{
    free(g->x);
    free(g->y);
    free(g->values);
}

/* Where the sign changes between two points, if it does. */
static bool crossing(spot *at, const grid *g, long a, long b)
{
    const double time = g->values[a] / (g->values[a] - g->values[b]);
    *at = (spot){g->x[a] + time * (g->x[b] - g->x[a]), g->y[a] + time * (g->y[b] - g->y[a])};
    return (g->values[a] < 0) != (g->values[b] < 0) && isfinite(time);
}

/* Marching squares: in each cell, join the crossings on its sides in pairs. */
void draw_contour(figure *f, ink color, const sl_terms *terms, double level)
{
    enum { COLUMNS = 130, ROWS = 66 };
    const extent whole = {{f->x.low, f->y.low}, {f->x.high, f->y.high}, true};
    const grid g = sampled(terms, level, whole, COLUMNS, ROWS);
    for (long k = 0; k + COLUMNS + 1 < (long)COLUMNS * ROWS; k++) {
        const long corners[] = {k, k + 1, k + COLUMNS + 1, k + COLUMNS, k};
        spot ends[5];
        int count = 0;
        for (int side = 0; side < 4 && (k + 1) % COLUMNS > 0; side++)
            count += crossing(&ends[count], &g, corners[side], corners[side + 1]);
        for (int i = 0; i + 1 < count; i += 2)
            if (!is_dot(&(stroke){color, ends[i], ends[i + 1]}))
                figure_line(f, color, ends[i], ends[i + 1]);
    }
    grid_clear(&g);
}

/* The crossings within `reach` of the middle, and the one nearest to it. */
static extent crossings_around(spot *nearest, const sl_terms *terms, double level, spot middle,
                               double reach)
{
    enum { SIDE = 50 };
    const extent square = {
        {middle.x - reach, middle.y - reach}, {middle.x + reach, middle.y + reach}, true};
    const grid g = sampled(terms, level, square, SIDE, SIDE);
    extent found = {0};
    double least = INFINITY;
    for (long k = 0; k < 2L * SIDE * (SIDE - 1); k++) {
        const long from = k / 2;
        spot at;
        if ((from + 1) % SIDE == 0 || !crossing(&at, &g, from, from + (k % 2 ? 1 : SIDE)))
            continue;
        const double distance =
            (at.x - middle.x) * (at.x - middle.x) + (at.y - middle.y) * (at.y - middle.y);
        *nearest = distance < least ? at : *nearest;
        least = fmin(least, distance);
        extent_add(&found, at);
    }
    grid_clear(&g);
    return found;
}

bool extent_add_contour(extent *e, const sl_terms *terms, double level)
{
    enum { DOUBLINGS = 16, WIDENINGS = 4 };
    spot nearest = {0, 0};
    spot unused = {0, 0};
    int doubling = 1;
    while (!crossings_around(&nearest, terms, level, (spot){0, 0}, ldexp(1, doubling)).has_spots)
        if (++doubling > DOUBLINGS)
            return false;

    extent piece = {{nearest.x - 3, nearest.y - 3}, {nearest.x + 3, nearest.y + 3}, true};
    for (int i = 0; i < WIDENINGS; i++) {
        const double reach = ldexp(4, 2 * i);
        const extent found = crossings_around(&unused, terms, level, nearest, reach);
        const double farthest = fmax(fmax(nearest.x - found.low.x, found.high.x - nearest.x),
                                     fmax(nearest.y - found.low.y, found.high.y - nearest.y));
        if (found.has_spots && farthest < 0.9 * reach) {
            piece = found;
            break;
        }
    }
    extent_add(e, piece.low);
    extent_add(e, piece.high);
    return true;
}
