/* A display on a terminal: its grids stand in lines and columns, between tall brackets. */
#include "render/linear.h"

#include "base/unicode.h"

#include <string.h>

/* Lines of one width. The line at `axis` is level with the text beside the box. */
typedef struct {
    const char **lines;
    long count, axis, width;
} box;

typedef struct {
    const layout *l;
    document scratch;
    bool is_too_wide;
} canvas;

static box new_box(canvas *c, long count, long width)
{
    c->is_too_wide |= width > c->l->width;
    return (box){pool_zeroed(&c->scratch.memory, count, sizeof(char *)), count, (count - 1) / 2,
                 width};
}

static box text_box(canvas *c, const char *text)
{
    const box b = new_box(c, 1, line_columns(text_of(text)));
    b.lines[0] = text;
    return b;
}

static box flat_box(canvas *c, const node *n)
{
    buffer line = {0};
    add_linear(&line, c->l, n, false);
    return text_box(c, adopt(&c->scratch, line.bytes));
}

static const char *line_of(canvas *c, box b, long index)
{
    const bool is_inside = index >= 0 && index < b.count;
    return is_inside ? b.lines[index] : temporary(&c->scratch, "%*s", (int)b.width, "");
}

static box beside(canvas *c, box left, box right)
{
    const long axis = larger(left.axis, right.axis);
    const long count = axis + larger(left.count - left.axis, right.count - right.axis);
    box both = new_box(c, count, left.width + right.width);
    if (c->is_too_wide)
        return text_box(c, "");
    both.axis = axis;
    for (long i = 0; i < count; i++)
        both.lines[i] = temporary(&c->scratch, "%s%s", line_of(c, left, i - axis + left.axis),
                                  line_of(c, right, i - axis + right.axis));
    return both;
}

static box blank_box(canvas *c, long width)
{
    return text_box(c, temporary(&c->scratch, "%*s", (int)width, ""));
}

/* As tall as `like`. ASCII, and a bracket that has no pieces, repeat the bracket. */
static box bracket_box(canvas *c, const node *bracket, box like)
{
    enum { TOP = 1, BETWEEN, MIDDLE, BOTTOM };
    static const char *const pieces[][5] = {{"(", "⎛", "⎜", "⎜", "⎝"}, {")", "⎞", "⎟", "⎟", "⎠"},
                                            {"[", "⎡", "⎢", "⎢", "⎣"}, {"]", "⎤", "⎥", "⎥", "⎦"},
                                            {"{", "⎧", "⎪", "⎨", "⎩"}, {"}", "⎫", "⎪", "⎬", "⎭"},
                                            {"|", "│", "│", "│", "│"}};
    const box plain = flat_box(c, bracket);
    box tall = new_box(c, like.count, plain.width);
    tall.axis = like.axis;
    for (long i = 0; i < tall.count; i++) {
        long piece = i == tall.axis ? MIDDLE : BETWEEN;
        if (i == 0 || i + 1 == tall.count)
            piece = i == 0 ? TOP : BOTTOM;
        tall.lines[i] = plain.lines[0];
        for (long j = 0;
             c->l->has_unicode && (tall.count > 1 || *bracket->text == '|') && j < COUNT_OF(pieces);
             j++)
            if (strcmp(plain.lines[0], pieces[j][0]) == 0)
                tall.lines[i] = pieces[j][piece];
    }
    return tall;
}

static bool has_grid(const node *n)
{
    if (!n || n->kind == MATH_GRID)
        return n != NULL;
    const bool is_tall = n->kind == MATH_ROW || n->kind == MATH_FENCED || n->kind == MATH_SCRIPTS;
    for (long i = 0; is_tall && i < (n->kind == MATH_SCRIPTS ? 1 : n->count); i++)
        if (has_grid(n->parts[i]))
            return true;
    return false;
}

static box box_of(canvas *c, const node *n);

static box grid_line(canvas *c, const node *grid, const box *cells, const long *widths)
{
    static const node rule = {MATH_SIGN, .text = "|"};
    box line = text_box(c, "");
    long j = 0;
    for (const char *letter = grid->text; *letter; letter++) {
        if (*letter == '|') {
            line = beside(c, line, blank_box(c, 1));
            line = beside(c, line, bracket_box(c, &rule, line));
            continue;
        }
        const long spare = widths[j] - cells[j].width;
        long before = *letter == 'r' ? spare : 0;
        if (*letter == 'c')
            before = (spare + 1) / 2;
        long gap = j > 0 && letter[-1] == '|' ? 1 : 2;
        if (j == 0 || (grid->number == GRID_ALIGNED && j % 2 == 1))
            gap = 0;
        line = beside(c, beside(c, line, blank_box(c, gap + before)), cells[j]);
        line = beside(c, line, blank_box(c, spare - before));
        j++;
    }
    return line;
}

static box grid_box(canvas *c, const node *grid)
{
    pool *memory = &c->scratch.memory;
    const long stride = (long)strlen(grid->text);
    box *cells = pool_zeroed(memory, grid->count * stride, sizeof *cells);
    long *widths = pool_zeroed(memory, stride, sizeof *widths);
    for (long i = 0; i < grid->count; i++) {
        for (long j = 0; j < stride; j++) {
            cells[i * stride + j] =
                box_of(c, j < grid->parts[i]->count ? grid->parts[i]->parts[j] : NULL);
            widths[j] = larger(widths[j], cells[i * stride + j].width);
        }
    }
    box whole = {0};
    for (long i = 0; i < grid->count && !c->is_too_wide; i++) {
        const box line = grid_line(c, grid, cells + i * stride, widths);
        for (long k = 0; k < line.count; k++) {
            whole.lines = pool_grow(memory, whole.lines, whole.count, sizeof *whole.lines);
            whole.lines[whole.count++] = line.lines[k];
        }
        whole.width = line.width;
    }
    whole.axis = (whole.count - 1) / 2;
    return whole.count > 0 ? whole : text_box(c, "");
}

/* What stands between two grids is written as one piece, so that it gets its usual spaces. */
static box row_box(canvas *c, const node *row)
{
    box whole = text_box(c, "");
    for (long start = 0, end = 0; start < row->count; start = end) {
        while (end < row->count && !has_grid(row->parts[end]))
            end++;
        if (end > start)
            whole = beside(
                c, whole, flat_box(c, &(node){MATH_ROW, .parts = row->parts + start, end - start}));
        else
            whole = beside(c, whole, box_of(c, row->parts[end++]));
    }
    return whole;
}

/* They stand by the top line, or by the bottom one if there is only a subscript. */
static box scripts_box(canvas *c, const node *n)
{
    static const node nothing = {MATH_WORD, .text = ""};
    const box base = box_of(c, n->parts[0]);
    box scripts = flat_box(c, scripted(&c->scratch, &nothing, n->parts[1], n->parts[2]));
    scripts.axis = n->parts[2] ? base.axis : base.axis + 1 - base.count;
    return beside(c, base, scripts);
}

static box box_of(canvas *c, const node *n)
{
    if (!n || c->is_too_wide)
        return text_box(c, "");
    if (!has_grid(n))
        return flat_box(c, n);
    if (n->kind == MATH_GRID)
        return grid_box(c, n);
    if (n->kind == MATH_ROW)
        return row_box(c, n);
    if (n->kind == MATH_SCRIPTS)
        return scripts_box(c, n);
    box whole = box_of(c, n->parts[1]);
    if (n->parts[0])
        whole = beside(c, beside(c, bracket_box(c, n->parts[0], whole), blank_box(c, 1)), whole);
    if (n->parts[2])
        whole = beside(c, whole, beside(c, blank_box(c, 1), bracket_box(c, n->parts[2], whole)));
    return whole;
}

/* False if it does not fit. */
static bool add_in_lines(buffer *line, const layout *l, const node *n)
{
    enum { INDENT = 4 };
    canvas c = {.l = l};
    const box whole = box_of(&c, n);
    const bool fits = !c.is_too_wide && whole.width + INDENT <= l->available;
    const size_t start = line->length;
    for (long i = 0; fits && i < whole.count; i++) {
        size_t length = strlen(whole.lines[i]);
        while (length > 0 && is_one_of(whole.lines[i][length - 1], (char[]){' ', TIE_MARK, '\0'}))
            length--;
        buffer_append(line, &(char){BREAK_MARK}, i > 0);
        buffer_append(line, whole.lines[i], length);
    }
    tie_spaces_from(line, start);
    document_clear(&c.scratch);
    return fits;
}

void add_formula_text(buffer *line, const layout *l, const node *formula)
{
    const bool has_lines = formula->number == 1 && has_grid(formula->parts[0]);
    if (has_lines && add_in_lines(line, l, formula->parts[0]))
        return;
    const size_t start = line->length;
    add_linear(line, l, formula->parts[0], has_lines);
    if (line_columns(text_from(buffer_text(line), start)) <= l->width / 2)
        tie_spaces_from(line, start);
}
