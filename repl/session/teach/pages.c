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

/* Format 1 counts so only for these two, and its saved page numbers must keep their meaning. */
static bool keeps_its_lines(const lesson *l, const item *it)
{
    if (l->format == 1)
        return text_starts_with(it->source, "    ") || text_starts_with(it->source, "- ");
    return it->first != it->last || (it->first->kind != BLOCK_PARAGRAPH && !it->is_heading);
}

/* With the blank line above it. */
static long lines_of(const lesson *l, const item *it)
{
    const item *before = it > l->items ? it - 1 : NULL;
    long lines = 0;
    if (it->kind == ITEM_EXERCISE || (it->kind == ITEM_PROSE && !keeps_its_lines(l, it)))
        return 1 + wrapped_lines(it->source);
    for (sl_text rest = it->source; rest.length > 0;) {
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
        const long lines = lines_of(l, it);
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
        spare -= lines_of(l, &l->items[i]);
    return spare;
}
