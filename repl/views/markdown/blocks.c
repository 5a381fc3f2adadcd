/* md4c calls these as it meets each block, span and text. */
#include "views/markdown/reading.h"

#include "base/unicode.h"
#include "doc/table.h"
#include "views/guess.h"

#include <string.h>

/* A list, an entry of one, or a quotation. Its section opens only when it gets a block, so that it
 * can close for a fence that the caller claims, and open again after that. */
typedef struct {
    section_kind kind;
    bool is_tight; /* no blank line separates its blocks */
    long number;   /* of a list's present entry */
    char delimiter;
    bool has_been_open;
} container;

typedef struct {
    span_reader spans;
    markdown_reader *reader;
    container containers[DEEPEST_NESTING];
    long depth, open_count;
    const block *before_part; /* the last block that is not this part's, or NULL */
    const char *part_start;
    bool is_stopped;

    MD_BLOCKTYPE leaf; /* the block that gets the text */
    buffer code;       /* the text of a block of code, or of a comment */
    long blank_lines;  /* that a block of code starts with */
    table *table;
    long column;
} block_reader;

static const char *line_start(sl_text source, const char *at)
{
    while (at > source.bytes && at[-1] != '\n')
        at--;
    return at;
}

static sl_text rest_from(sl_text source, const char *at)
{
    return text_from(source, (size_t)(at - source.bytes));
}

static sl_text whole_lines(sl_text source, const char *start, const char *end)
{
    sl_text rest = rest_from(source, end);
    text_take_until(&rest, '\n');
    start = line_start(source, start);
    return (sl_text){start, (size_t)(rest.bytes - start)};
}

static void hand_over(block_reader *b, markdown_part part)
{
    b->is_stopped = b->is_stopped || !b->reader->take_part(b->reader->tex.data, &part);
}

static void end_part(block_reader *b)
{
    document *out = b->reader->out;
    for (; b->open_count > 0; b->open_count--)
        close_section(out);
    const block *first = b->before_part ? b->before_part->next : out->blocks.first;
    const char *start = b->part_start ? b->part_start : b->spans.end;
    if (first)
        hand_over(b, (markdown_part){PART_PROSE, whole_lines(b->spans.source, start, b->spans.end),
                                     first, out->blocks.last, NULL});
    b->before_part = out->blocks.last;
    b->part_start = NULL;
}

static void separate_from_previous(block_reader *b)
{
    document *out = b->reader->out;
    const bool has_previous = out->open_section ? out->open_section->children.first != NULL
                                                : out->blocks.last != b->before_part;
    if (has_previous && (b->open_count == 0 || !b->containers[b->open_count - 1].is_tight))
        blank_line(out);
}

static const node *mark_of_entry(const block_reader *b, const container *list)
{
    if (list->kind == SECTION_NUMBERS)
        return phrase(b->reader->out, list->delimiter == '.' ? "{}." : "{})", list->number);
    return phrase(b->reader->out, list == b->containers ? "•" : "◦");
}

static void open_containers(block_reader *b)
{
    for (; b->open_count < smaller(b->depth, DEEPEST_NESTING); b->open_count++) {
        container *next = &b->containers[b->open_count];
        separate_from_previous(b);
        block *section = open_section(b->reader->out, next->kind, NULL);
        section->number = next->number;
        if (next->kind == SECTION_ENTRY && !next->has_been_open)
            section->label = mark_of_entry(b, next - 1);
        next->has_been_open = true;
    }
}

static document *prepare_for_block(block_reader *b)
{
    open_containers(b);
    separate_from_previous(b);
    return b->reader->out;
}

static void add_display(block_reader *b, const node *formula)
{
    document *out = prepare_for_block(b);
    add_block(out, BLOCK_DISPLAY, NULL, phrase(out, "    {}", formula))->hang = 4;
}

/* md4c takes |-|-| for prose, though other readers take it for the rule of a table. */
static void warn_of_short_rule(const markdown_reader *r, sl_text paragraph)
{
    for (text_take_until(&paragraph, '\n'); paragraph.length > 0;) {
        const sl_text line = text_take_until(&paragraph, '\n');
        if (strspn(line.bytes, "|-: >") >= line.length && memchr(line.bytes, '|', line.length) &&
            memchr(line.bytes, '-', line.length))
            r->tex.warn(r->tex.data, line.bytes,
                        phrase(r->out, "this is not read as a table; put a blank line above the "
                                       "table, and three dashes under each heading"));
    }
}

/* An entry of a tight list has its text with no paragraph around it. */
static void end_paragraph(block_reader *b)
{
    span_reader *s = &b->spans;
    const node *body = take_spans(s);
    const sl_text source = {s->start, s->start ? (size_t)(s->end - s->start) : 0};
    warn_of_short_rule(b->reader, source);
    if (source.length > 0 && starts_with_tex_definition(source))
        body = read_tex(&b->reader->tex, source, false);
    if (body)
        add_block(prepare_for_block(b), BLOCK_PARAGRAPH, NULL, body);
    s->start = NULL;
}

static void enter_container(block_reader *b, MD_BLOCKTYPE type, const void *detail)
{
    if (b->depth++ >= DEEPEST_NESTING)
        return;
    container *made = &b->containers[b->depth - 1];
    const MD_BLOCK_OL_DETAIL *numbered = detail;
    if (type == MD_BLOCK_QUOTE)
        *made = (container){.kind = SECTION_QUOTE};
    else if (type == MD_BLOCK_UL)
        *made = (container){SECTION_BULLETS,
                            .is_tight = ((const MD_BLOCK_UL_DETAIL *)detail)->is_tight};
    else if (type == MD_BLOCK_OL)
        *made = (container){SECTION_NUMBERS, numbered->is_tight, numbered->start,
                            .delimiter = numbered->mark_delimiter};
    else
        *made = (container){SECTION_ENTRY, .is_tight = made[-1].is_tight};
}

static void leave_container(block_reader *b)
{
    if (b->depth <= DEEPEST_NESTING) {
        container *left = &b->containers[b->depth - 1];
        if (!left->has_been_open)
            open_containers(b);
        if (b->open_count == b->depth) {
            close_section(b->reader->out);
            b->open_count--;
        }
        if (left->kind == SECTION_ENTRY)
            left[-1].number++;
    }
    b->depth--;
}

/* The place of a fenced block's first line, which md4c does not tell. NULL if it is empty. */
static const char *find_opening(const block_reader *b, const MD_BLOCK_CODE_DETAIL *detail)
{
    const sl_text source = b->spans.source;
    const char *at = detail->info.size > 0 ? place_in_source(&b->spans, detail->info.text) : NULL;
    if (at || !b->spans.start)
        return at ? line_start(source, at) : NULL;
    at = line_start(source, b->spans.start);
    for (long i = 0; i <= b->blank_lines && at > source.bytes; i++)
        at = line_start(source, at - 1);
    return at;
}

static fence locate_fence(const block_reader *b, const char *start, char sign)
{
    const char signs[] = {sign, '\0'};
    sl_text rest = rest_from(b->spans.source, start);
    const sl_text line = text_take_until(&rest, '\n');
    const size_t margin = (size_t)smaller((long)strcspn(line.bytes, signs), (long)line.length);
    const sl_text marks = {line.bytes + margin, strspn(line.bytes + margin, signs)};
    fence found = {text_trimmed(text_from(line, margin)),
                   text_trimmed(text_from(line, margin + marks.length)),
                   {start, margin},
                   .body = {rest.bytes, 0}};

    /* A forgotten end would let the block run on to the end of the next one. */
    bool holds_opening = false;
    for (sl_text code = buffer_text(&b->code); code.length > 0;) {
        const sl_text inner = text_take_until(&code, '\n');
        holds_opening |=
            inner.length > marks.length && memcmp(inner.bytes, marks.bytes, marks.length) == 0;
        text_take_until(&rest, '\n');
    }
    found.body.length = (size_t)(rest.bytes - found.body.bytes);
    found.is_closed =
        !holds_opening && strspn(rest.bytes + strspn(rest.bytes, " \t>"), signs) >= marks.length;
    return found;
}

/* Where formulas are guessed, an indented line that is one is a display. */
static void add_code(block_reader *b, bool is_indented)
{
    document *out = prepare_for_block(b);
    bool is_verbatim = !is_indented || !b->reader->guesses_formulas;
    for (sl_text rest = buffer_text(&b->code); rest.length > 0;) {
        const sl_text line = text_take_until(&rest, '\n');
        const node *body = phrase(out, is_indented ? "    {}" : "{}", text_node(out, line));
        is_verbatim = is_verbatim || !is_one_formula(line);
        if (!is_verbatim)
            body = phrase(out, "    {}",
                          with_formulas_guessed(out, text_of(adopt(out, printable_copy(line)))));
        add_block(out, is_verbatim ? BLOCK_VERBATIM : BLOCK_DISPLAY, NULL, body)->hang = 6;
    }
}

static void leave_code(block_reader *b, const MD_BLOCK_CODE_DETAIL *detail)
{
    markdown_reader *r = b->reader;
    const char *start = detail->fence_char ? find_opening(b, detail) : NULL;
    const fence found = start ? locate_fence(b, start, detail->fence_char) : (fence){0};
    if (start && r->claims(r->tex.data, &found)) {
        b->spans.end = start > b->spans.source.bytes ? start - 1 : start;
        b->part_start = b->part_start && b->part_start < start ? b->part_start : NULL;
        end_part(b);
        b->spans.end = found.body.bytes + found.body.length;
        hand_over(b, (markdown_part){PART_FENCE, found.body, .fence = &found});
    } else if (text_is(found.info, "math")) {
        const node *formula =
            read_tex(&r->tex, found.margin.length == 0 ? found.body : buffer_text(&b->code), true);
        r->has_formula = true;
        if (formula)
            add_display(b, formula);
    } else if (b->code.length > 0) {
        add_code(b, !detail->fence_char);
    }
}

/* md4c ends a comment's block at the end of its line. What follows it there is still shown. */
static void leave_comment(block_reader *b)
{
    span_reader *s = &b->spans;
    const char *closing = b->code.bytes ? strstr(b->code.bytes, "-->") : NULL;
    const sl_text after = text_trimmed(text_of(closing ? closing + 3 : ""));
    if (s->start)
        hand_over(b,
                  (markdown_part){PART_COMMENT, .source = {s->start, (size_t)(s->end - s->start)}});
    const node *body =
        after.length > 0
            ? read_markdown_inline(
                  b->reader,
                  rest_from((sl_text){s->source.bytes, (size_t)(s->end - s->source.bytes)},
                            s->end - smaller((long)after.length, s->end - s->start)))
            : NULL;
    if (body)
        add_block(prepare_for_block(b), BLOCK_PARAGRAPH, NULL, body);
}

/* Cells past the last column that a table can have join that one. */
static void leave_cell(block_reader *b, const MD_BLOCK_TD_DETAIL *detail)
{
    document *out = b->reader->out;
    const long column = smaller(b->column++, MOST_TABLE_COLUMNS - 1);
    const node **cell = &b->table->rows[b->table->row_count - 1].cells[column];
    const node *body = take_spans(&b->spans);
    *cell = *cell ? phrase(out, "{} | {}", *cell, body)
                  : branch(out, (node){NODE_SEQUENCE, .parts = &body, 1});
    b->table->columns[column] = (table_column){.gap = 2,
                                               .is_right_aligned = detail->align == MD_ALIGN_RIGHT,
                                               .is_centered = detail->align == MD_ALIGN_CENTER};
}

static bool is_container(MD_BLOCKTYPE type)
{
    return type == MD_BLOCK_QUOTE || type == MD_BLOCK_UL || type == MD_BLOCK_OL ||
           type == MD_BLOCK_LI;
}

static int on_enter_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    block_reader *b = data;
    end_paragraph(b);
    b->leaf = type;
    b->code.length = 0;
    b->blank_lines = 0;
    if (is_container(type)) {
        enter_container(b, type, detail);
    } else if (type == MD_BLOCK_TABLE) {
        b->table =
            add_table(prepare_for_block(b), (table){.has_heading = true, .wraps_cells = true});
    } else if (type == MD_BLOCK_TR) {
        add_table_row(b->reader->out, b->table, (table_row){0});
        b->column = 0;
    }
    return b->is_stopped;
}

static int on_leave_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    block_reader *b = data;
    if (type == MD_BLOCK_H) {
        const node *title = take_spans(&b->spans);
        add_block(prepare_for_block(b), BLOCK_HEADING, NULL, title)->number =
            ((const MD_BLOCK_H_DETAIL *)detail)->level;
    } else if (type == MD_BLOCK_CODE) {
        leave_code(b, detail);
    } else if (type == MD_BLOCK_HTML) {
        leave_comment(b);
    } else if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        leave_cell(b, detail);
    } else if (type == MD_BLOCK_HR && b->depth == 0) {
        hand_over(b, (markdown_part){.kind = PART_RULE});
    } else {
        end_paragraph(b);
    }
    if (is_container(type))
        leave_container(b);
    b->spans.start = NULL;
    b->leaf = MD_BLOCK_P;
    if (type == MD_BLOCK_TABLE)
        b->table = NULL;
    if (b->depth == 0 && !b->table)
        end_part(b);
    return b->is_stopped;
}

static int on_enter_span(MD_SPANTYPE type, void *detail, void *data)
{
    enter_span(&((block_reader *)data)->spans, type, detail);
    return 0;
}

static int on_leave_span(MD_SPANTYPE type, void *detail, void *data)
{
    block_reader *b = data;
    const node *display = leave_span(&b->spans, type);
    if (display && b->spans.depth == 0 && (b->leaf == MD_BLOCK_P || b->leaf == MD_BLOCK_LI)) {
        end_paragraph(b);
        add_display(b, display);
    } else if (display) {
        add_display_inline(&b->spans, display);
    }
    return 0;
}

static int on_text(MD_TEXTTYPE type, const char *text, MD_SIZE size, void *data)
{
    block_reader *b = data;
    span_reader *s = &b->spans;
    const char *at = place_in_source(s, text);
    if (at) {
        s->start = s->start ? s->start : at;
        b->part_start = b->part_start ? b->part_start : at;
        s->end = at + size;
    }
    b->blank_lines += !s->start && *text == '\n';
    if (b->leaf == MD_BLOCK_CODE || b->leaf == MD_BLOCK_HTML)
        add_unmasked(&b->code, (sl_text){text, size});
    else
        add_span_text(s, type, (sl_text){text, size});
    return 0;
}

static int ignore_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    return 0;
}

/* Takes over `copy`, which ends with the source. */
static const node *read_copy(markdown_reader *reader, sl_text source, char *copy, bool has_blocks)
{
    const size_t length = strlen(copy);
    block_reader b = {{reader, source, copy + length - source.length, .end = source.bytes},
                      reader,
                      .before_part = reader->out->blocks.last};
    MD_PARSER parser = {.flags = MD_FLAG_TABLES | MD_FLAG_LATEXMATHSPANS |
                                 (reader->is_lenient ? MD_FLAG_PERMISSIVEATXHEADERS : 0),
                        .enter_block = on_enter_block,
                        .leave_block = on_leave_block,
                        .enter_span = on_enter_span,
                        .leave_span = on_leave_span,
                        .text = on_text};
    if (!has_blocks)
        parser.enter_block = parser.leave_block = ignore_block;
    replace_stray_bytes(copy, length);
    mask_signs(copy, reader->is_lenient);
    if (md_parse(copy, (MD_SIZE)length, &parser, &b) < 0)
        out_of_memory();
    const node *left = take_spans(&b.spans);
    free(b.spans.text.bytes);
    free(b.code.bytes);
    free(copy);
    return left;
}

void read_markdown(markdown_reader *reader, sl_text source)
{
    read_copy(reader, source, text_copy(source), true);
}

const node *read_markdown_inline(markdown_reader *reader, sl_text source)
{
    char *copy = formatted(MASKED_NOTHING "%.*s", (int)source.length, source.bytes);
    for (char *c = copy; (c = strchr(c, '\n'));)
        *c = ' ';
    return read_copy(reader, source, copy, false);
}
