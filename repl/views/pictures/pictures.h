/* What a run looks like, up to record `index`. The records and the engine's expansions give every
 * number; these files only place them. */
#ifndef VIEWS_PICTURES_PICTURES_H
#define VIEWS_PICTURES_PICTURES_H

#include "doc/figure.h"
#include "views/lemmas.h"

enum { PICTURE_ROWS = 14 };

/* Returns NULL, or with the figure left empty, why there can be no such picture. */
typedef const node *painter(figure *f, const view *v, long index);

painter draw_dimension; /* charts.c */
painter draw_curves;    /* curves.c: graphs, or zero curves */
painter draw_sets;      /* sets.c: the shifts that are left */
void draw_rates(figure *f, document *out, const experiment *e);

/* The candidate at this record, or once there is none, the last one. */
static inline const sl_set *set_to_draw(const sl_record *record)
{
    return record->set ? record->set : record->set_before;
}

/* How a picture of the sets places a shift: at the sum of its coordinates times these spots. It
 * shows coordinate j from low[j] to high[j]. */
enum { MOST_PROJECTED = 8 };
typedef struct {
    long count;
    spot of[MOST_PROJECTED];
    double low[MOST_PROJECTED], high[MOST_PROJECTED];
} projection;

/* sets.c */
/* For a figure that draw_sets has drawn. Its count is 0 if there are too many variables. */
projection projection_of_sets(const figure *f, const view *v, long index);
const node *title_of_sets(const view *v, long index);
/* The last set before this record's that was larger, or NULL. */
const sl_set *larger_set(const view *v, long index);
/* In school form, a basis vector ends at its free variable. */
long free_variable(const sl_vector *direction);
spot place_of(const sl_vector *vector, const projection *p);
/* Draws this record's candidate in a picture of the sets, in the place of any that is there. */
void draw_candidate(figure *f, const view *v, long index, const projection *p);

/* space.c: the sets in three variables over Q, from any side. */

/* In degrees: around the upright axis, and then above the floor. */
typedef struct {
    double turn, tilt;
} viewpoint;

/* Its count is 0 if the run has no such picture. */
projection projection_of_space(const view *v, long index, viewpoint from);
void draw_space(figure *f, const view *v, long index, const projection *p);
/* From the candidate to the floor. */
void draw_plumb_line(figure *f, const sl_vector *candidate, const projection *p);

/* charts.c */
/* "a₂" */
const node *name_of_candidate(const view *v, const sl_record *record);
/* Sets `prime` to 0 for Q, and returns NULL, if the records' numbers can be drawn. */
const node *prime_to_draw(long *prime, const view *v);
/* Axes for the points of GF(p) by GF(p). */
void frame_residues(figure *f, long prime, const node *x, const node *y);

#endif
