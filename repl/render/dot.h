/* A circuit in Graphviz's language, with its output at the top. */
#ifndef RENDER_DOT_H
#define RENDER_DOT_H

#include "base/util.h"

enum { MOST_EDGES = 20000 };

/* False if it is too large to lay out. */
bool write_dot(buffer *dot, const sl_poly *poly, const char *name);

#endif
