/* A lesson's Markdown on the terminal: headings, paragraphs, lists, indented blocks, bold, code. */
#ifndef VIEWS_PROSE_H
#define VIEWS_PROSE_H

#include "views/screen.h"

/* One block, as blank lines separate them. */
void show_prose(screen *out, sl_text block);
/* The lines joined, with the screen's marks for **bold** and `code`. */
const char *inline_prose(screen *out, sl_text lines);

#endif
