/* Tables and matrices on a terminal. */
#include "render/terminal.h"

static void put_cell(printer *p, buffer *line, const table *t, const table_layout *plan,
                     const table_row *row, long j)
{
    const table_column *column = &t->columns[j];
    const long start = line_columns(buffer_text(line));
    const node *cell = cell_at(plan, row, j);
    if (t->has_heading && row == t->rows)
        cell = styled(&p->l.scratch, STYLE_LABEL, cell);
    const bool is_last = j + 1 == cell_count(row);
    if (column->is_right_aligned)
        put_right_aligned(p, line, cell, plan->widths[j]);
    else
        put_fitted(p, line, cell);
    if (is_last)
        return;

    if (column->may_stand_alone && line_columns(buffer_text(line)) > start + plan->widths[j])
        print_line(p, line, start + 2);
    pad_line(line, start + plan->widths[j]);
    pad_line(line, line_columns(buffer_text(line)) + column->gap);
}

static long row_hang(const printer *p, const table *t, const table_layout *plan,
                     const table_row *row)
{
    enum { NARROWEST_CELL = 20 };
    const long last_start = column_start(t, plan, cell_count(row) - 1);
    if (t->hang > 0)
        return t->hang;
    return last_start + NARROWEST_CELL <= p->l.width ? last_start : t->indent;
}

/* A style that is open at the end of a cell's line must not reach the next cell. */
static void put_piece_of_cell(buffer *line, sl_text whole, sl_text piece)
{
    for (const char *c = whole.bytes; c < piece.bytes; c++)
        buffer_append(line, c, is_style_mark(*c));
    buffer_append(line, piece.bytes, piece.length);
    buffer_add(line, PLAIN);
}

static void print_wrapping_row(printer *p, const table *t, const table_layout *plan,
                               const table_row *row)
{
    const long count = cell_count(t->rows);
    const style how = t->has_heading && row == t->rows ? STYLE_STRONG : STYLE_PLAIN;
    buffer cells[MOST_TABLE_COLUMNS] = {{0}};
    sl_text rests[MOST_TABLE_COLUMNS];
    for (long j = 0; j < count; j++) {
        put_fitted(p, &cells[j], styled(&p->l.scratch, how, row->cells[j]));
        rests[j] = buffer_text(&cells[j]);
    }
    for (bool has_more = true; has_more;) {
        buffer line = {0};
        has_more = false;
        for (long j = 0; j < count; j++) {
            const sl_text piece = take_wrapped_line(&rests[j], plan->widths[j]);
            const long spare = plan->widths[j] - line_columns(piece);
            const long inset =
                t->columns[j].is_centered ? spare / 2 : spare * t->columns[j].is_right_aligned;
            pad_line(&line, column_start(t, plan, j) + inset);
            put_piece_of_cell(&line, buffer_text(&cells[j]), piece);
            has_more |= rests[j].length > 0;
        }
        print_line(p, &line, NEVER_WRAPS);
    }
    for (long j = 0; j < count; j++)
        free(cells[j].bytes);
}

static void print_rule(printer *p, const table *t, const table_layout *plan)
{
    buffer line = {0};
    for (long j = 0; j < cell_count(t->rows); j++) {
        pad_line(&line, column_start(t, plan, j));
        for (long i = 0; i < plan->widths[j]; i++)
            buffer_add(&line, p->l.has_unicode ? "─" : "-");
    }
    print_line(p, &line, NEVER_WRAPS);
}

void print_table(printer *p, const table *t)
{
    const table_layout plan = lay_out_table(&p->l, t);
    for (long i = 0; i < t->row_count; i++) {
        const table_row *row = &t->rows[i];
        if (t->wraps_cells) {
            print_wrapping_row(p, t, &plan, row);
            if (t->has_heading && i == 0)
                print_rule(p, t, &plan);
            continue;
        }
        buffer line = {0};
        pad_line(&line, t->indent);
        for (long j = 0; j < cell_count(row); j++)
            put_cell(p, &line, t, &plan, row, j);
        if (t->has_labels)
            print_beside(p, row->label, &line);
        else
            print_line(p, &line, row_hang(p, t, &plan, row));
    }
}

static void put_entries(printer *p, buffer *line, const matrix *m, const matrix_layout *plan,
                        const node *const *entries)
{
    for (long j = 0; j < plan->column_count; j++)
        put_right_aligned(p, line, entries[j], entry_width(m, plan, j));
}

static void put_matrix_row(printer *p, buffer *line, const matrix *m, const matrix_layout *plan,
                           const matrix_row *row)
{
    document *scratch = &p->l.scratch;
    put_right_aligned(p, line, row->margin, plan->margin_width);
    if (!row->entries)
        return;
    buffer_add(line, row->margin ? " [" : "[");
    put_entries(p, line, m, plan, row->entries);
    put_fitted(p, line, plan->is_cut ? phrase(scratch, " …") : NULL);
    if (row->rhs) {
        put_fitted(p, line, phrase(scratch, " │ "));
        put_right_aligned(p, line, row->rhs, plan->rhs_width);
    }
    buffer_add(line, " ]");
    const node *remark = fitted(&p->l, row->remark, line_columns(buffer_text(line)) + 2);
    put_fitted(p, line, remark ? phrase(scratch, "  {}", remark) : NULL);
}

void print_matrix(printer *p, const matrix *m)
{
    const matrix_layout plan = lay_out_matrix(&p->l, m);
    const node *label = m->label;
    buffer line = {0};
    if (m->headings && !plan.is_listed) {
        pad_line(&line, plan.margin_width + 2);
        put_entries(p, &line, m, &plan, m->headings);
        print_beside(p, label, &line);
        label = NULL;
    }
    for (long i = 0; i < m->row_count; i++, label = NULL) {
        const matrix_row *row = &m->rows[i];
        buffer_append(&line, &(char){style_mark(row->style)}, row->style != STYLE_PLAIN);
        if (plan.is_listed)
            put_fitted(p, &line, row->as_equation);
        else
            put_matrix_row(p, &line, m, &plan, row);
        buffer_append(&line, PLAIN, row->style != STYLE_PLAIN);
        print_beside(p, row->label ? row->label : label, &line);
    }
    if (plan.has_summary && m->summary) {
        put_fitted(p, &line, m->summary);
        print_beside(p, NULL, &line);
    }
}
