/* A document as the lines of a terminal. No control character of a user's ever gets through. */
#ifndef RENDER_TERMINAL_H
#define RENDER_TERMINAL_H

#include "doc/figure.h"
#include "render/layout.h"

/* What a terminal, or a pipe, can take. */
typedef struct {
    long width;
    bool has_unicode;
    bool shows_color;   /* where the user has left that open */
    bool is_log;        /* it wants each error on one line */
    bool is_transcript; /* it has no colour, whatever the user wants */
} screen;

bool screen_has_color(const screen *target, color_choice wanted);

/* Appends the block's lines. `has_shortened` carries over from one block to the next. */
void render_block(buffer *lines, const block *b, const screen *target, bool *has_shortened);
/* The document as a lesson file holds it, the same on every machine. The caller frees it. */
char *render_transcript(const document *d);

/* For the files that render one kind of block. */

typedef struct {
    layout l;
    buffer *lines;
} printer;

/* Appends a node to a line that is being built, fitted to what is left of it. */
void put_fitted(printer *p, buffer *line, const node *n);
/* The same, with spaces before it so that it takes `width` columns. */
void put_right_aligned(printer *p, buffer *line, const node *n, long width);
void pad_line(buffer *line, long columns);
/* Removes and returns as much of a line as fits `limit`, which may be NEVER_WRAPS. */
sl_text take_wrapped_line(sl_text *rest, long limit);
/* Wraps the line, prints it, and frees it. */
void print_line(printer *p, buffer *line, long hang);
void print_node(printer *p, const node *n, long hang);
/* The same beside a label, for a line that was laid out for the room there. */
void print_beside(printer *p, const node *label, buffer *line);

void print_table(printer *p, const table *t);   /* grid.c */
void print_matrix(printer *p, const matrix *m); /* grid.c */
void print_figure(printer *p, const figure *f); /* sketch.c */

/* excerpt.c: the piece of a long line that is around the fault, and the caret's line. */
void lay_out_excerpt(const node *lines[2], layout *l, const node *excerpt);

#endif
