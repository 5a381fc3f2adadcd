/* A fitted node as one line of a terminal. */
#include "render/layout.h"

#include "base/unicode.h"
#include "render/glyphs.h"
#include "render/linear.h"

#include <string.h>

typedef struct {
    buffer *line;
    const layout *l;
    unsigned styles; /* a bit for each that is open */
} writer;

static size_t printable_ascii_length(const char *text)
{
    size_t length = 0;
    while (text[length] >= ' ' && text[length] < 0x7F)
        length++;
    return length;
}

static void put_text(writer *w, const char *text)
{
    const size_t length = printable_ascii_length(text);
    if (text[length] == '\0') {
        buffer_append(w->line, text, length);
        return;
    }
    if (w->l->has_unicode) {
        add_printable(w->line, text_of(text));
        return;
    }
    char *safe = printable_copy(text_of(text));
    add_in_ascii(w->line, text_of(safe));
    free(safe);
}

static void put_mark(writer *w, style how)
{
    buffer_append(w->line, &(char){style_mark(how)}, 1);
}

static void put_node(writer *w, const node *n);

static void put_styled(writer *w, style how, const node *inside)
{
    if (how == STYLE_CODE && !w->l->has_color) { /* then backticks set code apart */
        put_text(w, "`");
        put_node(w, inside);
        put_text(w, "`");
        return;
    }
    const unsigned outer = w->styles;
    w->styles |= 1U << how;
    put_mark(w, how);
    put_node(w, inside);
    w->styles = outer;
    put_mark(w, STYLE_PLAIN);
    for (style open = STYLE_STRONG; open < STYLE_COUNT; open++)
        if (outer >> open & 1)
            put_mark(w, open);
}

static void put_script(writer *w, const node *script, bool is_raised)
{
    if (!script)
        return;
    buffer plain = {0};
    add_line_text(&plain, w->l, script);
    const bool has_small_form = strspn(plain.bytes, HAS_SMALL_FORM) == plain.length;
    if (has_small_form && w->l->has_unicode) {
        add_small_form(w->line, plain.bytes, is_raised);
    } else if (is_raised && !has_small_form && script->kind == MATH_ROW) {
        buffer_add_formatted(w->line, "^(%s)", plain.bytes);
    } else {
        buffer_add_formatted(w->line, "%c%s", is_raised ? '^' : '_', plain.bytes);
    }
    free(plain.bytes);
}

/* "1/2x" would be misread. ASCII has a product sign there. */
static void put_fraction(writer *w, const node *n)
{
    const bool has_brackets = n->number == 1 && w->l->has_unicode;
    put_node(w, has_brackets ? &OPEN : NULL);
    put_node(w, n->parts[0]);
    put_text(w, "/");
    put_node(w, n->parts[1]);
    put_node(w, has_brackets ? &CLOSE : NULL);
}

void tie_spaces_from(buffer *line, size_t start)
{
    for (size_t i = start; i < line->length; i++)
        if (line->bytes[i] == ' ')
            line->bytes[i] = TIE_MARK;
}

static void put_unbroken(writer *w, const node *inside)
{
    const size_t start = w->line->length;
    put_node(w, inside);
    tie_spaces_from(w->line, start);
}

static void put_node(writer *w, const node *n)
{
    if (!n)
        return;
    switch (n->kind) {
    case NODE_STYLED:
        put_styled(w, (style)n->number, n->parts[0]);
        break;
    case NODE_TIE:
        buffer_append(w->line, &(char){TIE_MARK}, 1);
        break;
    case NODE_BREAK:
        buffer_append(w->line, &(char){BREAK_MARK}, 1);
        break;
    case NODE_LINK:
        put_node(w, n->parts[0]);
        put_node(w, n->parts[2]);
        break;
    case NODE_IMAGE:
        put_text(w, n->parts[0] ? "[image: " : "[image");
        put_node(w, n->parts[0]);
        put_text(w, "]");
        break;
    case NODE_UNBROKEN:
        put_unbroken(w, n->parts[0]);
        break;
    case MATH_IMPLIED_TIMES:
        put_text(w, w->l->has_unicode ? "" : "*");
        break;
    case MATH_SCRIPTS:
        put_node(w, n->parts[0]);
        put_script(w, n->parts[1], false);
        put_script(w, n->parts[2], true);
        break;
    case MATH_FRACTION:
        put_fraction(w, n);
        break;
    case MATH_TYPED:
        put_node(w, n->parts[0]);
        break;
    case MATH_FORMULA:
        add_formula_text(w->line, w->l, n);
        break;
    default:
        if (n->text)
            put_text(w, n->text);
        for (long i = 0; i < n->count; i++)
            put_node(w, n->parts[i]);
    }
}

void add_line_text(buffer *line, const layout *l, const node *n)
{
    buffer_add(line, "");
    put_node(&(writer){line, l, 0}, n);
}

long take_columns(sl_text *line)
{
    const char first = line->bytes[0];
    if ((unsigned char)first >= 0x80)
        return character_columns(take_character(line));
    *line = (sl_text){line->bytes + 1, line->length - 1};
    return !is_style_mark(first);
}

long line_columns(sl_text line)
{
    long columns = 0;
    while (line.length > 0)
        columns += take_columns(&line);
    return columns;
}

long columns_of(const layout *l, const node *n)
{
    if (!n)
        return 0;
    buffer line = {0};
    add_line_text(&line, l, n);
    const long columns = line_columns(buffer_text(&line));
    free(line.bytes);
    return columns;
}

const char *plain_text(document *out, const node *n)
{
    layout l = {USUAL_WIDTH, USUAL_WIDTH, .has_unicode = !out->preferences.is_ascii,
                .is_whole = out->preferences.is_whole};
    buffer line = {0};
    add_line_text(&line, &l, fitted(&l, n, 0));
    document_clear(&l.scratch);

    char *end = line.bytes;
    for (const char *c = line.bytes; *c; c++)
        if (!is_style_mark(*c))
            *end++ = (char)(*c == TIE_MARK || *c == BREAK_MARK ? ' ' : *c);
    *end = '\0';
    return adopt(out, line.bytes);
}
