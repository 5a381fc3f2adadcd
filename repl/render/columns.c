/* How wide the columns of a table or a matrix are. */
#include "render/layout.h"

/* Measuring a thing does not show it, so what it leaves out does not count. */
static long measure(layout *l, const node *n)
{
    const bool had_shortened = l->has_shortened;
    const long columns = columns_of(l, fitted(l, n, 0));
    l->has_shortened = had_shortened;
    return columns;
}

const node *cell_at(const table_layout *plan, const table_row *row, long column)
{
    return column == 0 && plan->is_terse && row->terse ? row->terse : row->cells[column];
}

long column_start(const table *t, const table_layout *plan, long column)
{
    long start = t->indent;
    for (long j = 0; j < column; j++)
        start += plan->widths[j] + t->columns[j].gap;
    return start;
}

static void choose_widths(table_layout *plan, layout *l, const table *t)
{
    for (long j = 0; j < MOST_TABLE_COLUMNS; j++) {
        const long widest = room_columns(l, &t->columns[j].widest, 0);
        plan->widths[j] = room_columns(l, &t->columns[j].width, 0);
        for (long i = 0; widest > 0 && i < t->row_count; i++) {
            const table_row *row = &t->rows[i];
            if (j + 1 >= cell_count(row))
                continue;
            const node *cell = cell_at(plan, row, j);
            const node *whole = cell && cell->kind == NODE_CLIPPED ? cell->parts[0] : cell;
            plan->widths[j] = larger(plan->widths[j], smaller(measure(l, whole), widest));
        }
    }
}

static long longest_word(layout *l, const node *cell)
{
    long longest = 0;
    buffer line = {0};
    add_line_text(&line, l, fitted(l, cell, 0));
    for (sl_text rest = buffer_text(&line); rest.length > 0;)
        longest = larger(longest, line_columns(text_take_word(&rest)));
    free(line.bytes);
    return longest;
}

/* Each column starts as wide as its longest word, and the narrowest that needs more gets the next
 * free column of the line. */
static void share_line(table_layout *plan, layout *l, const table *t)
{
    const long count = cell_count(t->rows);
    long wanted[MOST_TABLE_COLUMNS] = {0};
    for (long i = 0; i < t->row_count; i++) {
        const table_row *row = &t->rows[i];
        for (long j = 0; j < count; j++) {
            wanted[j] = larger(wanted[j], measure(l, row->cells[j]));
            plan->widths[j] = larger(plan->widths[j], longest_word(l, row->cells[j]));
        }
    }
    for (long left = l->available - column_start(t, plan, count); left > 0; left--) {
        long chosen = -1;
        for (long j = 0; j < count; j++)
            if (plan->widths[j] < wanted[j] &&
                (chosen < 0 || plan->widths[j] < plan->widths[chosen]))
                chosen = j;
        if (chosen < 0)
            return;
        plan->widths[chosen]++;
    }
}

table_layout lay_out_table(layout *l, const table *t)
{
    table_layout plan = {0};
    if (t->wraps_cells) {
        share_line(&plan, l, t);
        return plan;
    }
    choose_widths(&plan, l, t);
    for (long i = 0; i < t->row_count; i++) {
        const table_row *row = &t->rows[i];
        const node *if_cramped = if_fits(&l->scratch, row->needed, in_rest_of_line(0), NULL, &TIE);
        plan.is_terse |= row->needed && fitted(l, if_cramped, column_start(t, &plan, 1));
    }
    if (plan.is_terse)
        choose_widths(&plan, l, t);
    return plan;
}

static long widest_entry(layout *l, const matrix *m, long column)
{
    long width = m->headings ? measure(l, m->headings[column]) : 0;
    for (long i = 0; i < m->row_count; i++)
        if (m->rows[i].entries)
            width = larger(width, measure(l, m->rows[i].entries[column]));
    return width;
}

long entry_width(const matrix *m, const matrix_layout *plan, long column)
{
    return plan->widths[m->has_even_columns ? 0 : column];
}

static void choose_columns(matrix_layout *plan, layout *l, const matrix *m)
{
    const bool may_be_listed = m->row_count > 0 && m->rows[0].as_equation;
    const long dots = m->spare_if_cut > 0 ? m->spare_if_cut - 1 + columns_of(l, &ELLIPSIS) : 0;
    long left = l->available - plan->margin_width - plan->rhs_width - m->spare;
    for (; plan->column_count < smaller(m->entry_count, MOST_MATRIX_COLUMNS);
         plan->column_count++) {
        const long j = plan->column_count;
        plan->widths[j] = widest_entry(l, m, j) + 1 + (j > 0);
        left -= plan->widths[j];
        if (left < (j + 1 < m->column_count ? dots : 0) && (may_be_listed || !l->is_whole))
            break;
    }
    plan->is_cut = plan->column_count < m->column_count;
    plan->is_listed = may_be_listed && plan->is_cut && (l->is_whole || plan->column_count == 0);
}

matrix_layout lay_out_matrix(layout *l, const matrix *m)
{
    matrix_layout plan = {0};
    bool lacks_rows = false;
    for (long i = 0; i < m->row_count; i++) {
        const matrix_row *row = &m->rows[i];
        if (row->entries && (i == 0 || !m->has_ragged_margin))
            plan.margin_width = larger(plan.margin_width, measure(l, row->margin));
        plan.rhs_width = larger(plan.rhs_width, measure(l, row->rhs));
        lacks_rows |= !row->entries;
    }
    if (m->has_even_columns) {
        for (; plan.column_count < m->column_count; plan.column_count++)
            plan.widths[0] = larger(plan.widths[0], widest_entry(l, m, plan.column_count) + 1);
        return plan;
    }
    choose_columns(&plan, l, m);
    plan.has_summary = !l->is_whole && (plan.is_cut || lacks_rows);
    l->has_shortened |= plan.has_summary;
    return plan;
}
