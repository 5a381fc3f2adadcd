#include "render/terminal.h"

#include "base/unicode.h"

#include <string.h>

void put_fitted(printer *p, buffer *line, const node *n)
{
    const bool needs_column = n && n->depends_on_room;
    const long used = needs_column ? line_columns(buffer_text(line)) : 0;
    add_line_text(line, &p->l, fitted(&p->l, n, used));
}

static void add_spaces(buffer *line, long count)
{
    const size_t length = (size_t)larger(count, 0);
    memset(buffer_extend(line, length), ' ', length);
}

void put_right_aligned(printer *p, buffer *line, const node *n, long width)
{
    const node *shown = fitted(&p->l, n, 0);
    add_spaces(line, width - columns_of(&p->l, shown));
    add_line_text(line, &p->l, shown);
}

void pad_line(buffer *line, long columns)
{
    add_spaces(line, columns - line_columns(buffer_text(line)));
}

/* Where a line with `limit` columns should end: at a space, and if it costs little, at one outside
 * brackets, so that a vector stays together. A single long number is never broken. */
static const char *line_end(sl_text line, long limit)
{
    const char *last_space = NULL;
    const char *last_outside = NULL;
    long depth = 0;
    sl_text rest = line;
    for (long columns = 0; rest.length > 0 && (columns <= limit || !last_space);) {
        const char *c = rest.bytes;
        columns += take_columns(&rest);
        depth = larger(depth + (*c == '(') - (*c == ')'), 0);
        if (*c == ' ' && c > line.bytes && c[-1] != ' ') {
            last_space = c;
            last_outside = depth == 0 && columns > limit / 2 ? c : last_outside;
        }
        if (rest.length == 0 && columns <= limit)
            return rest.bytes;
    }
    if (last_outside)
        return last_outside;
    return last_space ? last_space : rest.bytes;
}

static void write_line(printer *p, const char *start, const char *end)
{
    static const char *const escapes[STYLE_COUNT] = {"\033[0m",    "\033[1m",  "\033[32m",
                                                     "\033[1;31m", "\033[36m", "\033[1;35m",
                                                     "\033[3m",    "\033[36m"};
    while (end > start && end[-1] == ' ')
        end--;
    for (const char *c = start; c < end; c++) {
        if (*c != TIE_MARK && !is_style_mark(*c))
            continue;
        buffer_append(p->lines, start, (size_t)(c - start));
        start = c + 1;
        if (*c == TIE_MARK)
            buffer_add(p->lines, " ");
        else if (p->l.has_color && !(c + 1 < end && c[1] == *PLAIN))
            buffer_add(p->lines, escapes[(unsigned)(*c - *PLAIN) % STYLE_COUNT]);
    }
    buffer_append(p->lines, start, (size_t)(end - start));
    buffer_add(p->lines, "\n");
}

sl_text take_wrapped_line(sl_text *rest, long limit)
{
    sl_text after_break = *rest;
    const sl_text whole = text_take_until(&after_break, BREAK_MARK);
    const char *end = limit == NEVER_WRAPS ? whole.bytes + whole.length : line_end(whole, limit);
    const sl_text taken = {whole.bytes, (size_t)(end - whole.bytes)};
    const size_t used = taken.length + strspn(end, " ");
    *rest = used < whole.length ? text_from(*rest, used) : after_break;
    return taken;
}

void print_line(printer *p, buffer *line, long hang)
{
    sl_text rest = buffer_text(line);
    long margin = 0;
    do {
        const sl_text taken =
            take_wrapped_line(&rest, hang == NEVER_WRAPS ? NEVER_WRAPS : p->l.width - margin);
        add_spaces(p->lines, margin);
        write_line(p, taken.bytes, taken.bytes + taken.length);
        margin = hang;
    } while (rest.length > 0);
    free(line->bytes);
    *line = (buffer){0};
}

void print_node(printer *p, const node *n, long hang)
{
    buffer line = {0};
    put_fitted(p, &line, n);
    print_line(p, &line, hang);
}

void print_beside(printer *p, const node *label, buffer *line)
{
    buffer whole = {0};
    if (columns_of(&p->l, label) > 0)
        put_fitted(p, &whole, phrase(&p->l.scratch, "  " LABEL "{}", label));
    pad_line(&whole, BODY_COLUMN);
    buffer_append(&whole, buffer_text(line).bytes, line->length);
    print_line(p, &whole, BODY_COLUMN);
    free(line->bytes);
    *line = (buffer){0};
}

/* A row whose body comes to nothing is left out. */
static void print_row(printer *p, const block *b)
{
    buffer line = {0};
    put_fitted(p, &line, b->body);
    if (line.length > 0)
        print_beside(p, b->label, &line);
    free(line.bytes);
}

/* The description stands at the right, on the same line if there is room. */
static void print_definition(printer *p, const block *b)
{
    enum { INDENT = 4, LEAST_GAP = 3 };
    const long end = smaller(p->l.width, USUAL_WIDTH) - 1;
    const node *about = fitted(&p->l, styled(&p->l.scratch, STYLE_LABEL, b->label), 0);
    buffer line = {0};
    put_fitted(p, &line, b->body);
    if (line_columns(buffer_text(&line)) + LEAST_GAP + columns_of(&p->l, about) > end)
        print_line(p, &line, INDENT);
    put_right_aligned(p, &line, about, end - line_columns(buffer_text(&line)));
    print_line(p, &line, 0);
}

static void print_excerpt(printer *p, const node *excerpt)
{
    const node *lines[2];
    lay_out_excerpt(lines, &p->l, excerpt);
    print_node(p, lines[0], NEVER_WRAPS);
    print_node(p, lines[1], NEVER_WRAPS);
}

/* A quotation has its mark before every line, and an entry of a list before its first. */
static void print_section(printer *p, const block *b, const screen *target)
{
    enum { NARROWEST = 20 };
    const bool is_quote = b->section == SECTION_QUOTE;
    buffer margin = {0};
    if (is_quote)
        put_fitted(p, &margin, phrase(&p->l.scratch, "│ "));
    else if (b->section == SECTION_ENTRY)
        put_fitted(p, &margin, phrase(&p->l.scratch, b->label ? "{} " : "  ", b->label));
    const long indent = line_columns(buffer_text(&margin));

    screen inside = *target;
    buffer lines = {0};
    inside.width = larger(target->width - indent, NARROWEST);
    for (const block *child = b->children.first; child; child = child->next)
        render_block(&lines, child, &inside, &p->l.has_shortened);
    buffer_add(&lines, lines.length == 0 && indent > 0 ? "\n" : "");

    for (sl_text rest = buffer_text(&lines); rest.length > 0;) {
        const sl_text line = text_take_until(&rest, '\n');
        const sl_text before =
            line.length > 0 ? buffer_text(&margin) : text_trimmed(buffer_text(&margin));
        buffer_append(p->lines, before.bytes, before.length);
        buffer_append(p->lines, line.bytes, line.length);
        buffer_add(p->lines, "\n");
        if (!is_quote) {
            margin.length = 0;
            add_spaces(&margin, indent);
        }
    }
    free(lines.bytes);
    free(margin.bytes);
}

static void print_block(printer *p, const block *b, const screen *target)
{
    document *scratch = &p->l.scratch;
    switch (b->kind) {
    case BLOCK_HEADING:
        print_node(p, styled(scratch, STYLE_STRONG, b->body), 0);
        break;
    case BLOCK_ROW:
        print_row(p, b);
        break;
    case BLOCK_DEFINITION:
        print_definition(p, b);
        break;
    case BLOCK_TABLE:
        print_table(p, b->table);
        break;
    case BLOCK_MATRIX:
        print_matrix(p, b->matrix);
        break;
    case BLOCK_FIGURE:
        print_figure(p, b->figure);
        break;
    case BLOCK_SECTION:
        print_section(p, b, target);
        break;
    case BLOCK_DATA:
        buffer_add(p->lines, b->string);
        break;
    case BLOCK_ERROR:
        print_node(p, diagnostic_line(scratch, b), target->is_log ? NEVER_WRAPS : 2);
        break;
    case BLOCK_EXCERPT:
        print_excerpt(p, b->body);
        break;
    case BLOCK_NOTE:
        print_node(p, diagnostic_line(scratch, b), b->hang ? b->hang : 2);
        break;
    default:
        print_node(p, b->body, b->hang);
    }
}

bool screen_has_color(const screen *target, color_choice wanted)
{
    if (target->is_transcript)
        return false;
    return wanted == COLOR_AUTO ? target->shows_color : wanted == COLOR_ALWAYS;
}

void render_block(buffer *lines, const block *b, const screen *target, bool *has_shortened)
{
    printer p = {{target->width, .has_unicode = target->has_unicode && !b->preferences.is_ascii,
                  .has_color = screen_has_color(target, b->preferences.color),
                  .has_shortened = *has_shortened},
                 lines};
    if (begin_block(&p.l, b))
        print_block(&p, b, target);
    *has_shortened = p.l.has_shortened;
    document_clear(&p.l.scratch);
}

char *render_transcript(const document *d)
{
    const screen fixed = {USUAL_WIDTH, .has_unicode = true, .is_transcript = true};
    buffer lines = {0};
    bool has_shortened = false;
    buffer_add(&lines, "");
    for (const block *b = d->blocks.first; b; b = b->next)
        render_block(&lines, b, &fixed, &has_shortened);
    return lines.bytes;
}
