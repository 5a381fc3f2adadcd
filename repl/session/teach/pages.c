/* Where a learner pauses. It depends on the file alone, so a page's number can be saved. */
#include "session/teach/lesson.h"

enum { PAGE_LINES = 21, LINE_COLUMNS = 74 };

static long wrapped_lines(sl_text prose)
{
    long columns = 0;
    for (size_t i = 0; i < prose.length; i++)
        columns += ((unsigned char)prose.bytes[i] & 0xC0) != 0x80;
    return columns / LINE_COLUMNS + 1;
}

/* With the blank line above it. */
static long lines_of(const item *it, const item *before)
{
    long lines = 0;
    if (it->kind == ITEM_EXERCISE)
        return 1 + wrapped_lines(it->exercise.question);
    if (it->kind == ITEM_PROSE && !text_starts_with(it->text, "    ") &&
        !text_starts_with(it->text, "- "))
        return 1 + wrapped_lines(it->text);
    for (sl_text rest = it->text; rest.length > 0;) {
        const sl_text line = text_take_until(&rest, '\n');
        lines += it->kind == ITEM_PROSE ? wrapped_lines(line) : 1;
    }
    return lines + !(it->kind == ITEM_COMMAND && before && before->kind == ITEM_COMMAND);
}

void lesson_paginate(lesson *l)
{
    long used = 0;
    for (long i = 0; i < l->item_count; i++) {
        item *it = &l->items[i];
        const item *before = i > 0 ? it - 1 : NULL;
        const long lines = lines_of(it, before);
        const bool is_full = used + lines > PAGE_LINES;
        it->starts_page |= !before || before->kind == ITEM_EXERCISE ||
                           (!before->is_heading && (it->is_heading || is_full));
        used = (it->starts_page ? 0 : used) + lines;
        l->page_count += it->starts_page;
    }
}

long lesson_page_start(const lesson *l, long page)
{
    long index = 0;
    while (index < l->item_count && (page -= l->items[index].starts_page) >= 0)
        index++;
    return index;
}

long lesson_spare_lines(const lesson *l, long page)
{
    long spare = PAGE_LINES;
    for (long i = lesson_page_start(l, page); i < lesson_page_start(l, page + 1); i++)
        spare -= lines_of(&l->items[i], i > 0 ? &l->items[i - 1] : NULL);
    return spare;
}
