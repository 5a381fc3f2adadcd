/* Fitting a document to a width. Every renderer does that in the same way, by the columns that a
 * thing would take on a terminal, so a handout leaves out what a wide terminal would. */
#ifndef RENDER_LAYOUT_H
#define RENDER_LAYOUT_H

#include "doc/table.h"

/* The body of a labelled row starts in this column. */
enum { BODY_COLUMN = 14 };
enum { USUAL_WIDTH = 80, TYPESET_WIDTH = 100 };

typedef struct {
    long width;     /* of the page */
    long available; /* of a line of the block that is being laid out */
    bool has_unicode, has_color, is_whole;
    bool is_typeset;    /* for HTML or LaTeX */
    bool has_shortened; /* since the last offer to show the rest */
    document scratch;   /* for the nodes that fitting makes; the renderer clears it */
} layout;

/* layout.c */

/* Call it before laying out each block. False if the block has nothing to show. */
bool begin_block(layout *l, const block *b);
/* An error or a note, after the word that says which it is. */
const node *diagnostic_line(document *scratch, const block *b);
long room_columns(layout *l, const room *limit, long used);
/* The node with every choice made. `used` columns of its line come before it. */
const node *fitted(layout *l, const node *n, long used);

/* line.c: a fitted node as one line of a terminal, with a mark for each change of style. */

#define TIE_MARK '\016'
#define BREAK_MARK '\n'

static inline char style_mark(style how)
{
    return (char)(*PLAIN + (int)how);
}

static inline bool is_style_mark(char c)
{
    return c >= *PLAIN && c <= *CODE;
}

void add_line_text(buffer *line, const layout *l, const node *n);
void tie_spaces_from(buffer *line, size_t start);
long columns_of(const layout *l, const node *n);
/* Removes the first character of such a line, and returns the columns that it takes. */
long take_columns(sl_text *line);
long line_columns(sl_text line);
/* Any node as a string with no marks, for the usual width, in the notation that `out` prefers. It
 * lasts as `out` does. */
const char *plain_text(document *out, const node *n);

/* columns.c */

typedef struct {
    long widths[MOST_TABLE_COLUMNS];
    bool is_terse;
} table_layout;

table_layout lay_out_table(layout *l, const table *t);
/* The cell, not yet fitted. */
const node *cell_at(const table_layout *plan, const table_row *row, long column);
long column_start(const table *t, const table_layout *plan, long column);

typedef struct {
    long column_count; /* of those that are shown */
    long widths[MOST_MATRIX_COLUMNS], margin_width, rhs_width;
    bool is_cut;      /* the last columns are left out */
    bool is_listed;   /* it does not fit, so each row is to be shown as its equation */
    bool has_summary; /* the summary is to be shown */
} matrix_layout;

matrix_layout lay_out_matrix(layout *l, const matrix *m);
long entry_width(const matrix *m, const matrix_layout *plan, long column);

#endif
