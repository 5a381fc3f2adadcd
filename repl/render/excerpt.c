/* A line of the user's with a caret under the fault. A long line is shown only around it. */
#include "render/terminal.h"

#include "base/unicode.h"

#include <string.h>

enum { SPARE_COLUMNS = 12 };

/* Moves up to `count` characters, backwards if `step` is -1. */
static size_t moved(sl_text line, size_t offset, long count, int step)
{
    while (count > 0 && (step < 0 ? offset > 0 : offset < line.length)) {
        offset = step < 0 ? offset - 1 : offset + 1;
        count -= offset == line.length || (line.bytes[offset] & 0xC0) != 0x80;
    }
    return offset;
}

static const node *slice(layout *l, sl_text line, size_t start, size_t end)
{
    return text_node(&l->scratch, (sl_text){line.bytes + start, end - start});
}

void lay_out_excerpt(const node *lines[2], layout *l, const node *excerpt)
{
    document *out = &l->scratch;
    const node *const *parts = excerpt->parts;
    const sl_text line =
        text_of(temporary(out, "%s%s%s", parts[0]->text, parts[1]->text, parts[2]->text));
    const size_t fault = strlen(parts[0]->text);
    size_t start = 0;
    size_t end = 0;
    /* A character may take several columns: a wide one, or a letter spelled out in ASCII. */
    for (long count = l->width - SPARE_COLUMNS;; count = count * 4 / 5) {
        start = moved(line, moved(line, fault, count / 3, 1), count, -1);
        end = (size_t)larger((long)moved(line, start, count, 1), (long)fault);
        if (count < 4 || columns_of(l, slice(l, line, start, end)) <= l->width - SPARE_COLUMNS)
            break;
    }
    const size_t fault_end = (size_t)smaller((long)(fault + strlen(parts[1]->text)), (long)end);
    const node *before = phrase(out, start > 0 ? "  …{}" : "  {}", slice(l, line, start, fault));
    lines[0] =
        phrase(out, end < line.length ? "{}{}…" : "{}{}", before, slice(l, line, fault, end));

    buffer caret = {0};
    buffer_add(&caret, "^");
    for (long i = columns_of(l, slice(l, line, fault, fault_end)); i > 1; i--)
        buffer_add(&caret, "~");
    lines[1] = phrase(out, "{}" BAD "{}", temporary(out, "%*s", (int)columns_of(l, before), ""),
                      adopt(out, caret.bytes));
}
