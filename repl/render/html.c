/* One page that needs no other file. page.css lays it out, and page.js steps through it. */
#include "render/html_text.h"
#include "render/svg.h"

/* The build makes these from their files, and adds the font to math.css. */
extern const unsigned char page_css[], page_js[], math_css[];

static void put(page *to, const char *before, const node *text, const char *after)
{
    buffer_add(&to->text, before);
    add_html_text(to, text, false);
    buffer_add(&to->text, after);
}

static void begin(page *to, const node *title, const char *language)
{
    buffer_add(&to->text, "<!DOCTYPE html>\n<html lang=\"");
    add_xml_text(&to->text, language ? language : "en");
    buffer_add(&to->text,
               "\">\n<head>\n<meta charset=\"utf-8\">\n"
               "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
               "<meta name=\"generator\" content=\"shiftlab " SL_VERSION
               "\">\n<link rel=\"icon\" href=\"data:,\">\n<title>");
    add_xml_text(&to->text, plain_text(&to->l.scratch, title));
    buffer_add_formatted(&to->text,
                         "</title>\n<style>\n%s%s</style>\n</head>\n<body>\n<main>\n<h1>",
                         (const char *)page_css, (const char *)math_css);
    add_html_text(to, title, false);
    buffer_add(&to->text, "</h1>\n");
}

static void end(page *to)
{
    buffer_add_formatted(&to->text, "</main>\n<script>\n%s</script>\n</body>\n</html>\n",
                         (const char *)page_js);
}

static const struct {
    const char *tag, *class;
} sections[SECTION_KINDS] = {
    [SECTION_PROBLEM] = {"div", "problem"},   [SECTION_STEP] = {"section", "step"},
    [SECTION_SHEET] = {"section", "sheet"},   [SECTION_TRANSCRIPT] = {"div", "transcript"},
    [SECTION_EXERCISE] = {"div", "exercise"}, [SECTION_FIGURES] = {"div", "figures"},
    [SECTION_ASIDE] = {"details", "aside"},   [SECTION_ANSWER] = {"details", "aside answer"},
    [SECTION_SECRET] = {"details", "secret"}, [SECTION_QUOTE] = {"blockquote", "quote"},
    [SECTION_BULLETS] = {"ul", "list"},       [SECTION_NUMBERS] = {"ol", "list"},
    [SECTION_ENTRY] = {"li", "entry"}};

static void put_opening(page *to, const block *section)
{
    const section_kind kind = section->section;
    static const char *const steps[] = {
        [STEP_ALONE] = "step", [STEP_FOLLOWS] = "step follows", [STEP_SOLVES] = "step solves"};
    const char *class = kind == SECTION_STEP ? steps[section->number] : sections[kind].class;
    const bool is_unmarked = kind == SECTION_ENTRY && !section->label;
    buffer_add_formatted(&to->text, "<%s class=\"%s\"", sections[kind].tag,
                         is_unmarked ? "unmarked" : class);
    if (kind == SECTION_NUMBERS)
        buffer_add_formatted(&to->text, " start=\"%ld\"", section->number);
    buffer_add(&to->text, ">\n");
    if (kind >= SECTION_ASIDE)
        put(to, "<summary>", section->label, "</summary>\n");
}

static void put_closing(page *to, const block *section)
{
    buffer_add_formatted(&to->text, "</%s>\n", sections[section->section].tag);
}

static void put_line(page *to, block_kind kind, const node *text)
{
    static const char *const tags[][2] = {[BLOCK_PARAGRAPH] = {"<p>", "</p>\n"},
                                          [BLOCK_DISPLAY] = {"<p class=\"display\">", "</p>\n"},
                                          [BLOCK_TITLE] = {"<h3 class=\"title\">", "</h3>\n"},
                                          [BLOCK_COMMAND] = {"<p class=\"command\">", "</p>\n"},
                                          [BLOCK_VERBATIM] = {"", "\n"}};
    buffer_add(&to->text, tags[kind][0]);
    add_html_text(to, text, kind == BLOCK_COMMAND || kind == BLOCK_VERBATIM);
    buffer_add(&to->text, tags[kind][1]);
}

/* The title is the one heading of level 1. */
static void put_heading(page *to, long level, const node *text)
{
    buffer_add_formatted(&to->text, "<h%ld>", larger(level, 2));
    add_html_text(to, text, false);
    buffer_add_formatted(&to->text, "</h%ld>\n", larger(level, 2));
}

static void put_row(page *to, const node *label, const node *first, const node *second)
{
    put(to, "<div class=\"row\"><div class=\"label\">", label, "</div>");
    put(to, second ? "<div class=\"pair\"><div>" : "<div>", first, "</div>");
    if (second)
        put(to, "<div>", second, "</div></div>");
    buffer_add(&to->text, "</div>\n");
}

static void put_cell(page *to, const cell_grid *grid, long row, long column, const char *attributes)
{
    const char *tag = grid->has_heading && row == 0 ? "th" : "td";
    buffer_add_formatted(&to->text, "<%s%s>", tag, attributes);
    add_html_text(to, grid->cells[row * grid->columns + column], false);
    buffer_add_formatted(&to->text, "</%s>", tag);
}

/* A browser would narrow every column for the sake of one that is long. So a short cell does not
 * wrap. */
static const char *cell_attributes(page *to, const table_column *column, const node *cell)
{
    enum { SHORT_CELL = 12 };
    const char *alignment = column->is_right_aligned ? "right" : "left";
    alignment = column->is_centered ? "center" : alignment;
    return temporary(&to->l.scratch, " class=\"%s%s\"", alignment,
                     columns_of(&to->l, cell) <= SHORT_CELL ? " short" : "");
}

static void put_table(page *to, const table *t, const table_layout *plan, const cell_grid *grid)
{
    long columns = 0;
    for (long i = 0; i < grid->rows; i++)
        columns = larger(columns, cell_count(&t->rows[i]));
    buffer_add_formatted(&to->text, "<div class=\"wide\"><table class=\"text%s\">\n",
                         t->wraps_cells ? " ruled" : "");
    for (long i = 0; i < grid->rows; i++) {
        const long count = cell_count(&t->rows[i]);
        buffer_add(&to->text, "<tr>");
        for (long j = 0; j < count; j++) {
            const char *attributes =
                cell_attributes(to, &t->columns[j], grid->cells[i * grid->columns + j]);
            if (j + 1 == count && count < columns)
                attributes = temporary(&to->l.scratch, " colspan=\"%ld\"", columns - j);
            put_cell(to, grid, i, j, attributes);
        }
        buffer_add(&to->text, "</tr>\n");
    }
    buffer_add(&to->text, "</table></div>\n");
}

static void put_matrix(page *to, const node *label, const cell_grid *grid, bool has_rhs)
{
    put(to, "<div class=\"row\"><div class=\"label\">", label, "</div><div class=\"wide\">");
    buffer_add_formatted(&to->text, "<table class=\"system%s\">\n", has_rhs ? " augmented" : "");
    for (long i = 0; i < grid->rows; i++) {
        buffer_add(&to->text, "<tr>");
        for (long j = 0; j < grid->columns; j++)
            put_cell(to, grid, i, j, "");
        buffer_add(&to->text, "</tr>\n");
    }
    buffer_add(&to->text, "</table></div></div>\n");
}

static void put_figure(page *to, const figure *f)
{
    put(to, "<figure><figcaption>", fitted(&to->l, f->title, 0), "</figcaption>");
    write_svg(&to->text, f, false);
    buffer_add(&to->text, "<p class=\"legend\">");
    for (ink i = INK_GOAL; i < INK_COUNT; i++) {
        if (!f->legend[i])
            continue;
        buffer_add(&to->text, "<span>");
        write_svg_sample(&to->text, f, i);
        put(to, "", fitted(&to->l, f->legend[i], 0), "</span> ");
    }
    put(to, "</p><p class=\"note\">", fitted(&to->l, f->note, 0), "</p></figure>\n");
}

static void put_link(page *to, const char *target, const node *text)
{
    buffer_add(&to->text, "<a class=\"link\" href=\"");
    add_xml_text(&to->text, target);
    to->is_in_link = true;
    put(to, "\">", text, "</a>\n");
    to->is_in_link = false;
}

const markup html_markup = {.endings = ".html .htm",
                            .has_slides = true,
                            .begin = begin,
                            .end = end,
                            .open = put_opening,
                            .close = put_closing,
                            .before_verbatim = "<pre class=\"verbatim\">\n",
                            .after_verbatim = "</pre>\n",
                            .line = put_line,
                            .heading = put_heading,
                            .row = put_row,
                            .table = put_table,
                            .matrix = put_matrix,
                            .figure = put_figure,
                            .link = put_link};
