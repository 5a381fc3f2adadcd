/* Where a learner or a lecturer pauses. It depends on the file alone, so a page's number can be
 * saved. */
#include "session/teach/lesson.h"

#include "render/terminal.h"
#include "session/teach/dialogue.h"

enum { PAGE_LINES = 21, LINE_COLUMNS = 74 };

static long wrapped_lines(sl_text prose)
{
    long columns = 0;
    for (size_t i = 0; i < prose.length; i++)
        columns += ((unsigned char)prose.bytes[i] & 0xC0) != 0x80;
    return columns / LINE_COLUMNS + 1;
}

static long count_lines(sl_text text, bool wraps)
{
    long lines = 0;
    while (text.length > 0) {
        const sl_text line = text_take_until(&text, '\n');
        lines += wraps ? wrapped_lines(line) : 1;
    }
    return lines;
}

/* Format 1 goes by the source, and its saved page numbers must keep their meaning. */
static long estimated_lines(const item *it)
{
    const bool keeps_its_lines = it->kind == ITEM_PROSE && (text_starts_with(it->source, "    ") ||
                                                            text_starts_with(it->source, "- "));
    return keeps_its_lines ? count_lines(it->source, true) : wrapped_lines(it->source);
}

/* TeX and tables look nothing like their source. Their ASCII form is the longer one. */
static long rendered_lines(const item *it)
{
    document shown = {.preferences.is_ascii = true};
    if (it->kind == ITEM_PROSE)
        show_prose(&shown, it);
    else
        show_question(&shown, &it->exercise.words);
    char *text = render_transcript(&shown);
    const long lines = count_lines(text_of(text), false);
    free(text);
    document_clear(&shown);
    return lines;
}

/* With the blank line above it. */
static long lines_of(const lesson *l, const item *it)
{
    if (it->kind != ITEM_COMMAND)
        return 1 + (l->format == 1 ? estimated_lines(it) : rendered_lines(it));
    return count_lines(it->source, false) + !(it > l->items && it[-1].kind == ITEM_COMMAND);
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

bool lesson_starts_step(const lesson *l, long index)
{
    const item *it = &l->items[index];
    return index == 0 || it->starts_page || it->kind != ITEM_PROSE || it[-1].kind != ITEM_PROSE;
}
