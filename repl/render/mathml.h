/* Text inside HTML and SVG. */
#ifndef RENDER_MATHML_H
#define RENDER_MATHML_H

#include "render/markup.h"

/* Escaped, so that it is text in an element or an attribute. */
void add_xml_text(buffer *to, const char *plain);
/* A fitted node with its styles, and unless `is_verbatim`, its formulas as MathML. */
void add_html_text(page *to, const node *n, bool is_verbatim);

#endif
