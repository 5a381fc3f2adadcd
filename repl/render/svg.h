/* A figure as SVG. */
#ifndef RENDER_SVG_H
#define RENDER_SVG_H

#include "doc/figure.h"

/* One element, with its title, legend and note inside it if it is to stand alone. */
void write_svg(buffer *svg, const figure *f, bool stands_alone);
/* A small sample of an ink, for a legend. */
void write_svg_sample(buffer *svg, const figure *f, ink color);

#endif
