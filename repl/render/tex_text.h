/* Text inside LaTeX. Nothing in it can become a command. */
#ifndef RENDER_TEX_TEXT_H
#define RENDER_TEX_TEXT_H

#include "render/markup.h"

/* A fitted node with its styles, and unless `is_verbatim`, its formulas as mathematics. A character
 * that pdflatex has no glyph for is shown by its number, with a warning. */
void add_tex_text(page *to, const node *n, bool is_verbatim);

#endif
