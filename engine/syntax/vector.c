/* Vectors as people type them. */
#include "field/field.h"
#include "support/memory.h"
#include "support/task.h"
#include "syntax/characters.h"
#include "syntax/constant.h"

static sl_span trimmed(sl_text text, size_t start, size_t end)
{
    while (start < end && is_blank(text.bytes[start]))
        start++;
    while (start < end && is_blank(text.bytes[end - 1]))
        end--;
    return (sl_span){start, end - start};
}

static int depth_change(int c)
{
    return (c == '(' || c == '[') - (c == ')' || c == ']');
}

/* The inside of "(1, 2)", but all of "(1/2) (3/4)". */
static sl_span unwrapped(sl_text text)
{
    const sl_span all = trimmed(text, 0, text.length);
    const size_t end = all.offset + all.length;
    int depth = 0;
    for (size_t i = all.offset; i < end; i++) {
        depth += depth_change(text.bytes[i]);
        if (depth == 0)
            return i + 1 == end && i > all.offset ? trimmed(text, all.offset + 1, i) : all;
    }
    return all;
}

typedef LIST(sl_span) span_list;

static void split_entries(span_list *entries, sl_text text, bool at_blanks)
{
    enum { BOX_DRAWING_BAR = 0x2502 };
    const sl_span inside = unwrapped(text);
    cursor here = {{text.bytes, inside.offset + inside.length}, inside.offset};
    size_t start = inside.offset;
    entries->count = 0;
    for (int depth = 0, c = 0; c != CHARACTER_END;) {
        const size_t end = here.position;
        c = cursor_read(&here);
        depth += depth_change(c);
        const bool separates =
            c == ',' || c == '|' || c == BOX_DRAWING_BAR || (at_blanks && is_blank(c));
        if (c != CHARACTER_END && (depth > 0 || !separates))
            continue;
        const sl_span entry = trimmed(text, start, end);
        if (entry.length > 0)
            PUSH(*entries, entry);
        start = here.position;
    }
}

sl_status sl_vector_read(sl_vector **vector, sl_text text, long length, sl_field *F,
                         sl_error *error)
{
    task work = {0};
    span_list entries = {0};
    if (!require_given(F, "field", &work))
        return task_finish(&work, error);

    split_entries(&entries, text, false);
    if (entries.count < length)
        split_entries(&entries, text, true);
    if (entries.count != length)
        task_refuse(&work, trimmed(text, 0, text.length), "expected %ld number%s, not %ld", length,
                    length == 1 ? "" : "s", entries.count);
    scalar *numbers = vec_new(F, entries.count);
    for (slong j = 0; j < entries.count && !task_failed(&work); j++)
        if (!read_constant(
                at(F, numbers, j), F,
                (sl_text){text.bytes + entries.items[j].offset, entries.items[j].length}))
            task_refuse(&work, entries.items[j],
                        "expected a number of the field, such as 2 or -1/3");
    if (!task_failed(&work))
        *vector = vector_for_caller(F, numbers, length);
    vec_free(F, numbers, entries.count);
    free(entries.items);
    return task_finish(&work, error);
}
