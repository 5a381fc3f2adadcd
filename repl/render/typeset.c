/* Walking a document for a typeset language. */
#include "render/markup.h"

#include "render/terminal.h"

#include <string.h>

static const markup *const languages[] = {&html_markup, &latex_markup};

const markup *markup_for(const char *path)
{
    const char *ending = strrchr(path, '.');
    for (long i = 0; ending && i < COUNT_OF(languages); i++)
        for (sl_text endings = text_of(languages[i]->endings); endings.length > 0;)
            if (is_same_word(text_take_word(&endings), text_of(ending)))
                return languages[i];
    return NULL;
}

static void set_verbatim(const markup *language, page *to, bool is_verbatim)
{
    if (is_verbatim != to->is_in_verbatim)
        buffer_add(&to->text, is_verbatim ? language->before_verbatim : language->after_verbatim);
    to->is_in_verbatim = is_verbatim;
}

static void put_line(const markup *language, page *to, block_kind kind, const node *text)
{
    set_verbatim(language, to, kind == BLOCK_VERBATIM);
    language->line(to, kind, fitted(&to->l, text, 0));
}

static void put_row(const markup *language, page *to, const node *label, const node *body)
{
    const node *shown = fitted(&to->l, body, 0);
    if (columns_of(&to->l, shown) > 0)
        language->row(to, fitted(&to->l, label, 0), shown, NULL);
}

static cell_grid new_grid(page *to, long rows, long columns, bool has_heading)
{
    const node **cells = pool_zeroed(&to->l.scratch.memory, rows * columns, sizeof *cells);
    return (cell_grid){cells, rows, columns, has_heading};
}

/* A labelled row has two columns, so all its cells after the first share one. */
static const node *later_cells(page *to, const node *const *cells)
{
    const node *joined = cells[1];
    for (long j = 2; j < MOST_TABLE_COLUMNS && cells[j]; j++)
        joined = phrase(&to->l.scratch, "{}; {}", joined, cells[j]);
    return joined;
}

static void put_table(const markup *language, page *to, const table *t)
{
    const table_layout plan = lay_out_table(&to->l, t);
    const cell_grid grid = new_grid(to, t->row_count, MOST_TABLE_COLUMNS, t->has_heading);
    for (long i = 0; i < grid.rows; i++) {
        const node **cells = grid.cells + i * grid.columns;
        for (long j = 0; j < grid.columns; j++)
            cells[j] = fitted(&to->l, cell_at(&plan, &t->rows[i], j), column_start(t, &plan, j));
        if (t->has_labels)
            language->row(to, t->rows[i].label, cells[0], later_cells(to, cells));
    }
    if (!t->has_labels)
        language->table(to, t, &plan, &grid);
}

enum { REMARK_COLUMNS = 36 };

static void fill_matrix_row(const node **cells, layout *l, const matrix_layout *plan,
                            const matrix_row *row, long columns)
{
    long count = 0;
    cells[count++] = row->margin ? row->margin : row->label;
    for (long j = 0; row->entries && j < plan->column_count; j++)
        cells[count++] = row->entries[j];
    if (row->entries && plan->is_cut)
        cells[count++] = &ELLIPSIS;
    cells[count] = row->rhs;
    for (long j = 0; j < columns; j++)
        cells[j] = fitted(l, cells[j], 0);
    cells[columns - 1] = fitted(l, row->remark, l->available - REMARK_COLUMNS);
    for (long j = 0; row->style != STYLE_PLAIN && j < columns; j++)
        cells[j] = styled(&l->scratch, row->style, cells[j]);
}

static void put_matrix(const markup *language, page *to, const matrix *m)
{
    layout *l = &to->l;
    l->available -= m->headings ? REMARK_COLUMNS - 6 : 0;
    const matrix_layout plan = lay_out_matrix(l, m);
    const bool has_rhs = plan.rhs_width > 0;
    const cell_grid grid = new_grid(to, m->row_count + (m->headings != NULL),
                                    plan.column_count + plan.is_cut + has_rhs + 2, m->headings);
    for (long j = 0; m->headings && j < plan.column_count; j++)
        grid.cells[j + 1] = m->headings[j];
    for (long i = 0; i < m->row_count; i++) {
        const matrix_row *row = &m->rows[i];
        if (plan.is_listed)
            put_row(language, to, i == 0 ? m->label : NULL, row->as_equation);
        else
            fill_matrix_row(grid.cells + (i + grid.has_heading) * grid.columns, l, &plan, row,
                            grid.columns);
    }
    if (!plan.is_listed)
        language->matrix(to, m->label, &grid, has_rhs);
    if (plan.has_summary)
        put_row(language, to, NULL, m->summary);
}

static void put_blocks(const markup *language, page *to, const block *first);

static void put_section(const markup *language, page *to, const block *b)
{
    const block *outer = to->section;
    if (b->section == SECTION_PROBLEM && is_inside(to, SECTION_STEP) && !language->has_slides)
        return;
    language->open(to, b);
    to->section = b;
    put_blocks(language, to, b->children.first);
    to->section = outer;
    language->close(to, b);
}

static void put_figure(const markup *language, page *to, const block *b)
{
    static const block group = {.section = SECTION_FIGURES};
    const bool is_alone = !is_inside(to, SECTION_FIGURES);
    if (is_alone)
        language->open(to, &group);
    language->figure(to, b->figure);
    if (is_alone)
        language->close(to, &group);
}

/* The kinds of block that come down to lines. */
static void put_lines(const markup *language, page *to, const block *b)
{
    document *scratch = &to->l.scratch;
    const node *excerpt[2];
    switch (b->kind) {
    case BLOCK_DEFINITION:
        put_line(language, to, BLOCK_PARAGRAPH,
                 phrase(scratch, "{} ~~~" LABEL "{}", b->body, b->label));
        break;
    case BLOCK_DATA:
        for (sl_text rest = text_of(b->string); rest.length > 0;)
            put_line(language, to, BLOCK_VERBATIM,
                     text_node(scratch, text_take_until(&rest, '\n')));
        break;
    case BLOCK_ERROR:
    case BLOCK_NOTE:
        put_line(language, to, BLOCK_PARAGRAPH, diagnostic_line(scratch, b));
        break;
    case BLOCK_EXCERPT:
        lay_out_excerpt(excerpt, &to->l, b->body);
        put_line(language, to, BLOCK_VERBATIM, excerpt[0]);
        put_line(language, to, BLOCK_VERBATIM, excerpt[1]);
        break;
    case BLOCK_HEADING:
        language->heading(to, b->number, fitted(&to->l, b->body, 0));
        break;
    default:
        put_line(language, to, b->kind == BLOCK_OFFER ? BLOCK_PARAGRAPH : b->kind, b->body);
    }
}

static void put_blocks(const markup *language, page *to, const block *first)
{
    for (const block *b = first; b; b = b->next) {
        if (!begin_block(&to->l, b))
            continue;
        set_verbatim(language, to, to->is_in_verbatim && b->kind == BLOCK_VERBATIM);
        if (b->kind == BLOCK_SECTION)
            put_section(language, to, b);
        else if (b->kind == BLOCK_ROW)
            put_row(language, to, b->label, b->body);
        else if (b->kind == BLOCK_TABLE)
            put_table(language, to, b->table);
        else if (b->kind == BLOCK_MATRIX)
            put_matrix(language, to, b->matrix);
        else if (b->kind == BLOCK_FIGURE)
            put_figure(language, to, b);
        else if (b->kind == BLOCK_LINK)
            language->link(to, b->string, fitted(&to->l, b->body, 0));
        else if (b->kind != BLOCK_GAP)
            put_lines(language, to, b);
        document_clear(&to->l.scratch);
    }
    set_verbatim(language, to, false);
}

buffer typeset(node_list *images, const markup *language, const document *d, document *warnings)
{
    page to = {.l = {TYPESET_WIDTH, TYPESET_WIDTH, .has_unicode = true, .is_typeset = true},
               .warnings = warnings};
    language->begin(&to, fitted(&to.l, d->title, 0), d->language);
    put_blocks(language, &to, d->blocks.first);
    language->end(&to);
    document_clear(&to.l.scratch);
    *images = to.images;
    return to.text;
}
