#include "doc/table.h"

table *add_table(document *out, table model)
{
    table *made = pool_copy(&out->memory, &model, sizeof model);
    add_block(out, BLOCK_TABLE, NULL, NULL)->table = made;
    return made;
}

void add_table_row(document *out, table *t, table_row row)
{
    t->rows = pool_grow(&out->memory, t->rows, t->row_count, sizeof row);
    t->rows[t->row_count++] = row;
}

long cell_count(const table_row *row)
{
    long count = MOST_TABLE_COLUMNS;
    while (count > 0 && !row->cells[count - 1])
        count--;
    return count;
}

matrix *add_matrix(document *out, matrix model)
{
    matrix *made = pool_copy(&out->memory, &model, sizeof model);
    add_block(out, BLOCK_MATRIX, NULL, NULL)->matrix = made;
    return made;
}

void add_matrix_row(document *out, matrix *m, matrix_row row)
{
    m->rows = pool_grow(&out->memory, m->rows, m->row_count, sizeof row);
    m->rows[m->row_count++] = row;
}
