#include "syntax/layout.h"

#include "syntax/characters.h"

enum { BOX_DRAWING_DASH = 0x2500, WIDEST_LAYOUT = 256, TAB_WIDTH = 8 };

typedef struct {
    sl_span span; /* from the first character that is not blank */
    int first;
    bool is_digits, is_bars; /* apart from blanks */
} line;

static void skip_rest_of_line(cursor *here)
{
    const char *bytes = here->text.bytes;
    size_t i = here->position;
    while (i < here->text.length &&
           (bytes[i] > '\r' || !is_line_end(bytes[i]) || bytes[i - 1] == '\\' ||
            (bytes[i] == '\n' && bytes[i - 1] == '\r')))
        i++;
    here->position = i;
}

/* The next line that is not blank; at the end, one whose `first` is CHARACTER_END. */
static line next_line(cursor *here)
{
    while (is_blank(cursor_peek(*here)))
        cursor_read(here);
    line found = {{here->position, 0}, cursor_peek(*here), true, true};
    for (int c = found.first; c != CHARACTER_END && !is_line_end(c); c = cursor_peek(*here)) {
        cursor_read(here);
        found.is_digits &= is_blank(c) || is_digit(c);
        found.is_bars &= is_blank(c) || c == '-' || c == BOX_DRAWING_DASH;
        if (!found.is_digits && !found.is_bars) {
            skip_rest_of_line(here);
            break;
        }
    }
    found.span.length = here->position - found.span.offset;
    return found;
}

static void refuse_line(sl_span span, task *work)
{
    task_refuse(work, span,
                "this looks like two-dimensional output; write it on one line, as x^2/3. Maxima "
                "does so with display2d: false, SymPy with print, and Maple with lprint");
}

/* A line as it stands on the screen, from column 1: a dash, a blank, or '#' for anything else. */
typedef struct {
    char cells[WIDEST_LAYOUT + 2];
} screen_row;

static screen_row row_of(sl_text text, line drawn)
{
    screen_row row;
    memset(row.cells, ' ', sizeof row.cells);
    cursor here = {{text.bytes, drawn.span.offset + drawn.span.length}, drawn.span.offset};
    while (here.position > 0 && !is_line_end(text.bytes[here.position - 1]))
        here.position--;
    for (int column = 1; column <= WIDEST_LAYOUT && here.position < here.text.length; column++) {
        const int c = cursor_read(&here);
        if (c == '\t')
            column += TAB_WIDTH - 1 - (column - 1) % TAB_WIDTH;
        else if (c == '-' || c == BOX_DRAWING_DASH)
            row.cells[column] = '-';
        else if (!is_blank(c))
            row.cells[column] = '#';
    }
    return row;
}

/* Whether something stands in these columns and reaches past neither end. */
static bool has_item_between(const screen_row *row, int first, int end)
{
    return row->cells[first - 1] == ' ' && row->cells[end] == ' ' &&
           memchr(row->cells + first, '#', (size_t)(end - first));
}

/* Whether the middle line has a run of dashes with a numerator above and a denominator below. */
static bool has_fraction_bar(sl_text text, line above, line middle, line below)
{
    const screen_row rows[] = {row_of(text, above), row_of(text, middle), row_of(text, below)};
    const char *cells = rows[1].cells;
    for (int first = 1, end = 1; first <= WIDEST_LAYOUT; first = ++end) {
        while (cells[end] == '-')
            end++;
        if (end > first && cells[first - 1] == ' ' && cells[end] == ' ' &&
            has_item_between(&rows[0], first, end) && has_item_between(&rows[2], first, end))
            return true;
    }
    return false;
}

/* A bar at the end of its line would be read as a minus before the denominator. Long sums are often
 * wrapped after one minus, but then the next line has signs of its own. */
static bool may_end_in_bar(sl_text text, line middle, line below)
{
    const char *bytes = text.bytes + middle.span.offset;
    size_t length = middle.span.length;
    while (length > 0 && is_blank(bytes[length - 1]))
        length--;
    if (length < 2 || bytes[length - 1] != '-')
        return false;
    const char *next = text.bytes + below.span.offset;
    return bytes[length - 2] == '-' ||
           (!memchr(next, '+', below.span.length) && !memchr(next, '-', below.span.length));
}

void refuse_two_dimensions(sl_text text, task *work)
{
    cursor here = {text, 0};
    line above = {.first = CHARACTER_END};
    line middle = next_line(&here);
    for (line below = next_line(&here); below.first != CHARACTER_END && task_alive(work);
         below = next_line(&here)) {
        const bool has_exponents = middle.is_digits && (below.first == '+' || below.first == '-');
        if (below.is_bars)
            refuse_line(below.span, work);
        else if (has_exponents ||
                 (above.first != CHARACTER_END && may_end_in_bar(text, middle, below) &&
                  has_fraction_bar(text, above, middle, below)))
            refuse_line(middle.span, work);
        above = middle;
        middle = below;
    }
}

void explain_two_dimensions(sl_text text, task *work)
{
    if (work->error.status != SL_BAD_INPUT)
        return;
    cursor here = {text, 0};
    const line top = next_line(&here);
    const line second = next_line(&here);
    const line third = next_line(&here);
    const bool has_exponents = top.is_digits && second.first != CHARACTER_END;
    if (has_exponents || (third.first != CHARACTER_END && !is_one_of(third.first, "+-") &&
                          has_fraction_bar(text, top, second, third))) {
        work->error.status = SL_OK;
        refuse_line(has_exponents ? top.span : second.span, work);
    }
}
