/* The characters under the tokens. */
#ifndef SYNTAX_CHARACTERS_H
#define SYNTAX_CHARACTERS_H

#include "shiftlab.h"

enum { CHARACTER_END = -1, CHARACTER_INVALID = -2, SUPERSCRIPT_MINUS = 0x207B };

/* A place in a text. */
typedef struct {
    sl_text text;
    size_t position;
} cursor;

/* Reads one code point. Look-alikes of a space, a minus or a times sign become ASCII, and a
 * backslash at the end of a line vanishes with it. */
int cursor_read(cursor *here);

static inline int cursor_peek(cursor here)
{
    return cursor_read(&here);
}

static inline bool cursor_accept(cursor *here, int wanted)
{
    cursor after = *here;
    if (cursor_read(&after) != wanted)
        return false;
    *here = after;
    return true;
}

/* Unlike <ctype.h>, these mean the same in every locale. */
static inline bool is_digit(int c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_letter(int c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool is_line_end(int c)
{
    return c == '\n' || c == '\r';
}

static inline bool is_blank(int c)
{
    return c == ' ' || c == '\t' || c == '\f' || is_line_end(c);
}

/* The digit that a superscript stands for, or -1. */
int superscript_value(int c);

#endif
