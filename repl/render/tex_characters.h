/* Characters for pdflatex. None can become a command. */
#ifndef RENDER_TEX_CHARACTERS_H
#define RENDER_TEX_CHARACTERS_H

#include "render/markup.h"

/* One that pdflatex has no glyph for is shown by its number, with one warning. */
void add_tex_character(page *to, sl_text character, bool is_in_formula);
/* A fitted node without its styles. In a verbatim line every character takes one column. */
void add_tex_plain(page *to, const node *n, bool is_verbatim);

#endif
