/* g, and f shifted by the candidate. The frame depends on f and g alone, so that it stays still
 * while the candidate moves. */
#include "views/pictures/contour.h"
#include "views/pictures/pictures.h"

#include <math.h>

enum { UNMOVED, GOAL, MOVED, POLYS, SAMPLES = 241, MOST_TERMS = 2000 };

typedef struct {
    double x[SAMPLES], y[SAMPLES];
} graph;

static graph graph_of(const sl_terms *terms, double low, double high)
{
    static const double zeros[SAMPLES];
    graph g;
    for (long i = 0; i < SAMPLES; i++)
        g.x[i] = low + (high - low) * (double)i / (SAMPLES - 1);
    sl_terms_estimate(g.y, terms, g.x, zeros, SAMPLES);
    return g;
}

/* The roots and the turning points, on every scale. */
static void extent_add_features(extent *e, const sl_terms *terms)
{
    enum { SCALES = 8 };
    for (int scale = 0; scale < SCALES; scale++) {
        const double reach = ldexp(4, 2 * scale);
        const graph g = graph_of(terms, -reach, reach);
        for (long i = 1; i + 1 < SAMPLES; i++) {
            const bool is_root = (g.y[i] < 0) != (g.y[i + 1] < 0);
            const bool turns = (g.y[i - 1] < g.y[i]) != (g.y[i] < g.y[i + 1]);
            if ((is_root || turns) && (scale == 0 || fabs(g.x[i]) > reach / 4) &&
                isfinite(g.y[i - 1] + g.y[i + 1]))
                extent_add(e, (spot){g.x[i], is_root ? 0 : g.y[i]});
        }
    }
}

static void draw_graphs(figure *f, sl_terms *const *polys, const node *x)
{
    extent around = {0};
    extent_add_features(&around, polys[UNMOVED]);
    extent_add_features(&around, polys[GOAL]);
    const double margin = fmax(1.5, (around.high.x - around.low.x) / 5);
    f->x = axis_between(around.low.x - margin, around.high.x + margin, x, false);

    /* Far from its features a graph is steep, so each gives only its nearer end. */
    extent_add(&around, (spot){0, 0});
    for (int i = UNMOVED; i <= GOAL; i++) {
        const graph g = graph_of(polys[i], f->x.low + margin / 2, f->x.high - margin / 2);
        const double end = fabs(g.y[0]) < fabs(g.y[SAMPLES - 1]) ? g.y[0] : g.y[SAMPLES - 1];
        extent_add(&around, (spot){0, fabs(end) < 1e100 ? end : 0});
    }
    const double headroom = fmax(0.5, (around.high.y - around.low.y) / 6);
    f->y = axis_between(fmax(around.low.y - headroom, -1e300),
                        fmin(around.high.y + headroom, 1e300), NULL, false);
    figure_cross(f);
    for (int i = GOAL; i <= MOVED; i++) {
        const graph g = graph_of(polys[i], f->x.low, f->x.high);
        for (long k = 0; k + 1 < SAMPLES; k++)
            figure_line(f, i == GOAL ? INK_GOAL : INK_NOW, (spot){g.x[k], g.y[k]},
                        (spot){g.x[k + 1], g.y[k + 1]});
    }
}

/* A value that g crosses: its largest on some small points. */
static double other_level(const sl_terms *g)
{
    static const double x[] = {1, -1, 0, 0, 1};
    static const double y[] = {0, 0, 1, -1, 1};
    double values[COUNT_OF(x)];
    double level = 0;
    sl_terms_estimate(values, g, x, y, COUNT_OF(x));
    for (long i = 0; i < COUNT_OF(x); i++)
        level = fabs(values[i]) > fabs(level) ? values[i] : level;
    return level;
}

static const node *variable_at(const view *v, long index)
{
    return name_node(v->out, sl_solver_variable(v->solver, index));
}

/* Returns the level that it drew. */
static double draw_level_curves(figure *f, sl_terms *const *polys, const view *v)
{
    extent around = {0};
    double level = 0;
    const node *without_curve = NULL;
    if (!extent_add_contour(&around, polys[GOAL], 0))
        without_curve = v->g;
    else if (!extent_add_contour(&around, polys[UNMOVED], 0))
        without_curve = v->f;
    if (without_curve) {
        level = other_level(polys[GOAL]);
        const bool has_both = extent_add_contour(&around, polys[GOAL], level) &&
                              extent_add_contour(&around, polys[UNMOVED], level);
        figure_note(f, phrase(v->out, "{} shows no change of sign, {}.", without_curve,
                              has_both ? "so these are not the zero curves"
                                       : "and not both have a curve to draw"));
    }
    figure_frame(f, around, variable_at(v, 0), variable_at(v, 1), false);
    figure_cross(f);
    draw_contour(f, INK_GOAL, polys[GOAL], level);
    draw_contour(f, INK_NOW, polys[MOVED], level);
    return level;
}

static void draw_residues(figure *f, sl_terms *const *polys, const view *v, long prime)
{
    const bool is_graph = sl_solver_variable_count(v->solver) == 1;
    frame_residues(f, prime, variable_at(v, 0), is_graph ? NULL : variable_at(v, 1));
    for (int i = GOAL; i <= MOVED; i++) {
        const ink color = i == GOAL ? INK_GOAL : INK_NOW;
        for (long x = 0; x < prime; x++)
            for (long y = 0; y < prime; y++)
                if (sl_terms_residue(polys[i], x, y, prime) == (is_graph ? y : 0))
                    figure_dot(f, color, (spot){(double)x, (double)y});
    }
    figure_note(f, phrase(v->out, "Over $\\GF({})$ these are all their points.", prime));
}

static void draw_expanded(figure *f, sl_terms *const *polys, const view *v, const sl_record *record,
                          long prime)
{
    document *out = v->out;
    const long n = sl_solver_variable_count(v->solver);
    const node *a = name_of_candidate(v, record);
    double level = 0;
    *f = (figure){out, .rows = PICTURE_ROWS};
    if (prime > 0)
        draw_residues(f, polys, v, prime);
    else if (n == 1)
        draw_graphs(f, polys, variable_at(v, 0));
    else
        level = draw_level_curves(f, polys, v);

    const node *subject = phrase(out, n == 1 ? "The graphs" : "The curves where each is {}",
                                 temporary(out, "%.6g", level));
    f->title = phrase(out, "{}, at ${} = {}$", subject, a,
                      vector_node(out, set_to_draw(record)->shift, in_columns(36)));
    f->legend[INK_GOAL] = v->g;
    f->legend[INK_NOW] = phrase(out, "${}(x + {})$", v->f, a);
    if (n > 2)
        figure_note(f, phrase(out,
                              n == 3 ? "This is only the slice where {} is 0."
                                     : "This is only the slice where the other variables are 0.",
                              variable_at(v, 2)));
    if (!record->set && !record->lattice)
        figure_note(f, phrase(out, "No shift makes them the same."));
}

const node *draw_curves(figure *f, const view *v, long index)
{
    const sl_record *record = record_at(v, index);
    long prime = 0;
    const node *obstacle = prime_to_draw(&prime, v);
    if (obstacle)
        return obstacle;

    const sl_recipe recipes[POLYS] = {[GOAL].which = 1, [MOVED].shift = set_to_draw(record)->shift};
    sl_terms *polys[POLYS] = {NULL};
    sl_lab *lab = sl_lab_of(v->solver);
    sl_error error;
    for (int i = 0; i < POLYS && !obstacle; i++)
        if (sl_lab_expand(&polys[i], lab, recipes[i], &error) != SL_OK ||
            sl_terms_count(polys[i]) > MOST_TERMS)
            obstacle = phrase(v->out, "these polynomials cannot be written out");
    if (!obstacle)
        draw_expanded(f, polys, v, record, prime);
    for (int i = 0; i < POLYS; i++)
        sl_terms_free(polys[i]);
    sl_lab_free(lab);
    return obstacle;
}
