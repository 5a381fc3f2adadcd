/* Text in HTML. None of it can become markup. */
#ifndef RENDER_HTML_TEXT_H
#define RENDER_HTML_TEXT_H

#include "render/markup.h"

void add_xml_text(buffer *to, const char *plain);
/* The node must be fitted. In verbatim text, a formula is as a terminal has it. */
void add_html_text(page *to, const node *n, bool is_verbatim);

#endif
