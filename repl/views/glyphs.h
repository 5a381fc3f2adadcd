/* Mathematical signs, and what stands in for them in ASCII. */
#ifndef VIEWS_GLYPHS_H
#define VIEWS_GLYPHS_H

#include "views/screen.h"

/* The string as this screen can take it, with its marks still in. The caller frees it. */
char *printable(const screen *out, const char *string);

/* Users' text, with nothing in it that the screen would take for a mark or an end. */
const char *quoted(screen *out, sl_text raw);

static inline bool is_mark(char c)
{
    return c >= *PLAIN && c <= *NOVEL;
}

/* Whether this byte of printable text begins a new column. */
static inline bool takes_a_column(char c)
{
    return !is_mark(c) && ((unsigned char)c & 0xC0) != 0x80;
}

const char *superscript(screen *out, long number);
const char *subscript(screen *out, long number);

#endif
