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

/* charts.c */
/* "a₂" */
const node *name_of_candidate(const view *v, const sl_record *record);
/* Sets `prime` to 0 for Q, and returns NULL, if the records' numbers have a place on a page. */
const node *prime_to_draw(long *prime, const view *v);
/* Axes for the points of GF(p) by GF(p). */
void frame_residues(figure *f, long prime, const node *x, const node *y);

#endif
