/* A formula that was written in TeX, as text for a terminal. */
#ifndef RENDER_LINEAR_H
#define RENDER_LINEAR_H

#include "render/layout.h"

/* Any part of a MATH_FORMULA on one line, with TIE_MARK for a space at which no line should end.
 * With `ends_lines`, BREAK_MARK parts the lines of its outermost grids. */
void add_linear(buffer *line, const layout *l, const node *n, bool ends_lines);

/* display.c: a whole MATH_FORMULA. In a display that fits the width, a grid takes several lines. */
void add_formula_text(buffer *line, const layout *l, const node *formula);

#endif
