#include "views/diagnostic.h"

void diagnostic_locate(diagnostic *failure, source origin, sl_text part)
{
    failure->origin = origin;
    failure->error.span.offset += (size_t)(part.bytes - origin.text.bytes);
}

position diagnostic_position(const diagnostic *failure)
{
    position where = {failure->origin.first_line, 1};
    for (size_t i = 0; i < failure->error.span.offset; i++) {
        const char byte = failure->origin.text.bytes[i];
        if (byte == '\n')
            where = (position){where.line + 1, 1};
        else
            where.column += (byte & 0xC0) != 0x80;
    }
    return where;
}

/* The fault's line, or more of it around the fault than any terminal shows. */
static void show_excerpt(document *out, sl_text all, sl_span span)
{
    size_t start = span.offset;
    size_t end = span.offset;
    while (start > 0 && all.bytes[start - 1] != '\n' && span.offset - start < LARGEST_ROOM)
        start--;
    while (end < all.length && all.bytes[end] != '\n' && end - span.offset < LARGEST_ROOM)
        end++;
    const size_t cuts[] = {start, span.offset,
                           (size_t)smaller((long)(span.offset + span.length), (long)end), end};
    const node *parts[3];
    for (int i = 0; i < 3; i++)
        parts[i] = leaf(out, NODE_TEXT, (sl_text){all.bytes + cuts[i], cuts[i + 1] - cuts[i]});
    add_block(out, BLOCK_EXCERPT, NULL, branch(out, (node){NODE_SEQUENCE, .parts = parts, 3}));
}

void show_diagnostic(document *out, const diagnostic *failure)
{
    const char *name = failure->origin.name;
    const node *place = NULL;
    if (failure->error.text >= 0) {
        const position where = diagnostic_position(failure);
        place = phrase(out, name ? "{}, line {}, column {}: " : "{}line {}, column {}: ", name,
                       where.line, where.column);
    } else if (name) {
        place = phrase(out, "{}, line {}: ", name, failure->origin.first_line);
    }
    add_block(out, BLOCK_ERROR, NULL, phrase(out, "{}{}", place, failure->error.message));
    if (failure->error.text >= 0 && failure->origin.text.length > 0)
        show_excerpt(out, failure->origin.text, failure->error.span);
}
