/* What stands in for mathematical signs on a terminal that has only ASCII. */
#ifndef RENDER_GLYPHS_H
#define RENDER_GLYPHS_H

#include "base/util.h"

/* Appends valid UTF-8 as ASCII. */
void add_in_ascii(buffer *ascii, sl_text unicode);

#endif
