/* Errors, and where in the user's text they lie. */
#ifndef VIEWS_DIAGNOSTIC_H
#define VIEWS_DIAGNOSTIC_H

#include "doc/document.h"

/* A text that errors can point into. */
typedef struct {
    const char *name; /* such as a file's; NULL for a line typed just now */
    sl_text text;
    long first_line;
} source;

/* An error, and where it lies. It borrows from the operands or the statement that it is about. */
typedef struct {
    sl_error error; /* a span is within origin.text */
    source origin;
} diagnostic;

/* Makes a span that is relative to `part`, a piece of origin's text, point into the whole. */
void diagnostic_locate(diagnostic *failure, source origin, sl_text part);

/* Both count from 1; a column is a character. */
typedef struct {
    long line, column;
} position;

position diagnostic_position(const diagnostic *failure);

/* The message, and where there is a position, the line with a caret under it. */
void show_diagnostic(document *out, const diagnostic *failure);

#endif
