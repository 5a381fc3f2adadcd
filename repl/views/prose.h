/* A lesson's Markdown: headings, paragraphs, lists, indented blocks, bold, code. */
#ifndef VIEWS_PROSE_H
#define VIEWS_PROSE_H

#include "doc/document.h"

/* One block, as blank lines separate them. */
void show_prose(document *out, sl_text block);
/* The lines joined, with their **bold** and `code`. */
const node *inline_prose(document *out, sl_text lines);

#endif
