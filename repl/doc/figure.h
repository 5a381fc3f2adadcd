/* A picture, apart from where it will be shown. It is twice as wide as it is high, unless it is
 * of space. */
#ifndef DOC_FIGURE_H
#define DOC_FIGURE_H

#include "doc/document.h"

typedef struct {
    double x, y;
} spot;

/* In the order of drawing. The goal is wide and pale, so that what has reached it still shows. */
typedef enum { INK_AXIS, INK_GOAL, INK_NOW, INK_POINT, INK_FAILURE, INK_COUNT } ink;

/* A line, or with both ends alike, a dot. */
typedef struct {
    ink ink;
    spot from, to;
} stroke;

enum { MOST_TICKS = 12, MOST_CORNERS = 6, MOST_LABELS = 24, TICK_BYTES = 24 };

typedef struct {
    double low, high;
    const node *name;
    long tick_count;
    struct {
        double at;
        char label[TICK_BYTES];
    } ticks[MOST_TICKS];
} axis;

/* Its texts may be NULL. Its memory is its document's. */
typedef struct figure {
    document *out;
    const node *title, *note;
    const node *legend[INK_COUNT];
    axis x, y;
    stroke *strokes;
    long stroke_count;
    spot shade[MOST_CORNERS]; /* a convex region in the ink of now */
    long corner_count;
    struct {
        spot at;
        const node *text;
    } labels[MOST_LABELS]; /* inside the frame, each centred on its spot */
    long label_count;
    long rows;        /* on a terminal */
    bool is_of_space; /* it is square, and draws its own frame and ticks; only SVG can show it */
} figure;

/* The least of 1, 2 and 5 times a power of ten that is no smaller. */
double round_step(double least);
/* With round ticks; for `is_whole`, only at whole numbers. */
axis axis_between(double low, double high, const node *name, bool is_whole);
void axis_add_tick(axis *a, double at, const char *label);
/* From 0 to 1 along the axis. */
static inline double axis_share(const axis *a, double value)
{
    return (value - a->low) / (a->high - a->low);
}

/* The smallest rectangle around some spots. All zeros has none yet. */
typedef struct {
    spot low, high;
    bool has_spots;
} extent;

void extent_add(extent *e, spot s);
/* Sets both axes around it, with a margin, and with one scale for the two. */
void figure_frame(figure *f, extent around, const node *x, const node *y, bool is_whole);

/* Only what lies between the axes' ends is kept. */
void figure_line(figure *f, ink ink, spot from, spot to);
void figure_dot(figure *f, ink ink, spot at);
/* The lines x = 0 and y = 0. */
void figure_cross(figure *f);
/* Appends a sentence to the note. */
void figure_note(figure *f, const node *sentence);
/* Appends it to its document. */
void show_figure(const figure *f);

static inline bool is_dot(const stroke *s)
{
    return s->from.x == s->to.x && s->from.y == s->to.y;
}

/* Whether a dot stands for that ink in the legend. */
bool is_dotted(const figure *f, ink ink);

#endif
