/* Where a polynomial in two variables takes one value, found from a grid of its values. */
#ifndef VIEWS_PICTURES_CONTOUR_H
#define VIEWS_PICTURES_CONTOUR_H

#include "doc/figure.h"

void draw_contour(figure *f, ink color, const sl_terms *terms, double level);

/* Takes in all of a closed curve, or the piece of an open one that is nearest to the origin. False
 * if no value on any grid was on the other side of the level. */
bool extent_add_contour(extent *e, const sl_terms *terms, double level);

#endif
