/* Errors and notes. */
#ifndef VIEWS_COMPLAINT_H
#define VIEWS_COMPLAINT_H

#include "operand.h"
#include "views/screen.h"

/* Both count from 1; a column is a character. */
typedef struct {
    long line, column;
} position;

position complaint_position(const complaint *c);

/* The message, and where there is a position, the line with a caret under it. */
void show_complaint(screen *err, const complaint *c);
void show_note(screen *err, const char *note);

#endif
