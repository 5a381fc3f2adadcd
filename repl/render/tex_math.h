/* Formulas in LaTeX. They are written anew from their trees, so nothing of their source gets in. */
#ifndef RENDER_TEX_MATH_H
#define RENDER_TEX_MATH_H

#include "render/markup.h"

/* The formula must be fitted. */
void add_tex_math(page *to, const node *formula);

#endif
