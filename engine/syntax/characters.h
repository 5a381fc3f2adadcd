/* Decoding UTF-8 and classifying characters. Every look-alike is read in its plain form. */
#ifndef SYNTAX_CHARACTERS_H
#define SYNTAX_CHARACTERS_H

#include "shiftlab.h"

#include <string.h>

enum {
    CHARACTER_END = -1,
    CHARACTER_INVALID = -2,
    SUPERSCRIPT_MINUS = 0x207B,
    SUBSCRIPT_ZERO = 0x2080
};

/* A place in a text. */
typedef struct {
    sl_text text;
    size_t position;
} cursor;

/* Reads one code point, as sl_read_character does. */
int cursor_read_unspliced(cursor *here);
/* A splice is a backslash at the end of a line, together with that line end. */
void cursor_skip_splices(cursor *here);

/* Reads one code point after any splices. Plain ASCII, the usual case, needs no call. */
static inline int cursor_read(cursor *here)
{
    if (here->position < here->text.length) {
        const unsigned char byte = (unsigned char)here->text.bytes[here->position];
        if (byte < 0x80 && byte != '\\') {
            here->position++;
            return byte;
        }
    }
    cursor_skip_splices(here);
    return cursor_read_unspliced(here);
}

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

static inline bool is_one_of(int c, const char *set)
{
    return c > 0 && c < 0x80 && strchr(set, c);
}

static inline bool is_line_end(int c)
{
    return c == '\n' || c == '\r';
}

static inline bool is_blank(int c)
{
    return c == ' ' || c == '\t' || c == '\f' || c == '\v' || is_line_end(c);
}

static inline int closing_bracket(int opening)
{
    if (opening == '(')
        return ')';
    return opening == '[' ? ']' : '}';
}

/* The digit that a superscript stands for, or -1. */
int superscript_value(int c);
/* The digit or letter that a subscript stands for, or NUL. */
int subscript_character(int c);

typedef struct {
    int above, below;
} small_fraction;

/* The value of a character such as ½. For any other character, both parts are zero. */
small_fraction fraction_value(int c);

/* "alpha" for that letter, or NULL. */
const char *greek_name(int c);
bool names_greek_letter(const char *word, size_t length);

/* What to write in place of a character that no polynomial has. */
const char *character_advice(int c);

#endif
