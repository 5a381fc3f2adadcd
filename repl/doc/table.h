/* Blocks that are laid out in columns: tables of text, and matrices of numbers. */
#ifndef DOC_TABLE_H
#define DOC_TABLE_H

#include "doc/document.h"

enum { MOST_TABLE_COLUMNS = 16 };

typedef struct {
    room width;
    room widest; /* if it is stated, the column grows with its cells up to this */
    long gap;    /* after it */
    bool is_right_aligned, is_centered;
    bool may_stand_alone; /* a cell that is too wide gets a line of its own */
} table_column;

typedef struct {
    const node *label;
    /* A row may end early. Its last cell then takes the rest of the line. */
    const node *cells[MOST_TABLE_COLUMNS];
    /* If any row's `needed` would not fit after the first column, every row that has a `terse`
     * shows that as its first cell. */
    const node *needed, *terse;
} table_row;

typedef struct table {
    table_column columns[MOST_TABLE_COLUMNS];
    bool has_labels; /* so it stands where the bodies of labelled rows do */
    bool has_heading;
    bool wraps_cells; /* its columns share the line by what they hold, and no width is stated */
    long indent;
    long hang; /* of a row's later lines; with 0, they stand under its last cell */
    table_row *rows;
    long row_count;
} table;

table *add_table(document *out, table model);
void add_table_row(document *out, table *t, table_row row);
long cell_count(const table_row *row);

/* No width has room for more columns than this. */
enum { MOST_MATRIX_COLUMNS = 40 };

typedef struct {
    const node *label, *margin;
    const node *const *entries; /* NULL for a row that stands for those left out */
    const node *rhs;
    const node *remark;      /* after the matrix, in the rest of the line */
    const node *as_equation; /* for a matrix that cannot be shown as one */
    style style;
} matrix_row;

typedef struct matrix {
    const node *label;
    const node *const *headings; /* they may be NULL */
    long column_count;
    long entry_count; /* in each row; it is less than the columns only if they may be shortened */
    bool has_ragged_margin; /* a wide margin pushes its row to the right */
    bool has_even_columns;  /* so it is never shortened */
    /* The columns of a line that the entries, the margin and the right side must leave free, and
     * how many more if the last entries are left out. */
    long spare, spare_if_cut;
    const node *summary; /* shown below if any row or column is left out */
    matrix_row *rows;
    long row_count;
} matrix;

matrix *add_matrix(document *out, matrix model);
void add_matrix_row(document *out, matrix *m, matrix_row row);

#endif
