#include "render/layout.h"

#include "base/unicode.h"

bool begin_block(layout *l, const block *b)
{
    const bool is_beside_label =
        b->kind == BLOCK_ROW || b->kind == BLOCK_MATRIX || (b->table && b->table->has_labels);
    l->available = l->width - (is_beside_label ? BODY_COLUMN : 0);
    l->is_whole = b->preferences.is_whole;

    const bool has_shortened = l->has_shortened;
    if (b->kind == BLOCK_STATEMENT || b->kind == BLOCK_OMISSION || b->kind == BLOCK_OFFER) {
        l->has_shortened = b->kind == BLOCK_OMISSION;
        return b->kind == BLOCK_OFFER && has_shortened;
    }
    return true;
}

const node *diagnostic_line(document *scratch, const block *b)
{
    if (b->kind == BLOCK_ERROR)
        return phrase(scratch, BAD "error:" PLAIN " {}", b->body);
    return phrase(scratch, LABEL "{}:" PLAIN " {}", b->label ? b->label : phrase(scratch, "note"),
                  b->body);
}

/* The columns that a node takes where it may be shortened. The layout stays as it was. */
static long trial_columns(layout *l, const node *n, bool *is_shortened)
{
    const bool was_whole = l->is_whole;
    const bool had_shortened = l->has_shortened;
    l->is_whole = l->has_shortened = false;
    const long columns = columns_of(l, fitted(l, n, 0));
    *is_shortened = l->has_shortened;
    l->is_whole = was_whole;
    l->has_shortened = had_shortened;
    return columns;
}

long room_columns(layout *l, const room *limit, long used)
{
    bool is_shortened = false;
    long columns = limit->lines * (l->available - limit->spare) +
                   trial_columns(l, limit->as_wide, &is_shortened);
    if (limit->percent > 0)
        columns = columns * limit->percent / 100;
    columns += limit->columns - (limit->is_rest_of_line ? used : 0);
    return limit->most > 0 ? smaller(columns, limit->most) : columns;
}

/* The start of a fitted node. It takes what it uses from `columns`. */
static const node *prefix(layout *l, const node *n, long *columns)
{
    document *out = &l->scratch;
    const long own = columns_of(l, n);
    if (own <= *columns) {
        *columns -= own;
        return n;
    }
    if (n->kind == MATH_TYPED || (n->kind == MATH_SCRIPTS && n->parts[0]->kind == MATH_ROW))
        return prefix(l, n->parts[0], columns);
    if (n->count > 0 && n->kind < MATH_SCRIPTS) {
        node_list kept = {0};
        for (long i = 0; *columns > 0 && i < n->count; i++)
            list_add(out, &kept, prefix(l, n->parts[i], columns));
        return branch(out, (node){n->kind, .parts = kept.items, kept.count, n->number});
    }

    buffer line = {0};
    add_line_text(&line, l, n);
    sl_text rest = buffer_text(&line);
    while (*columns > 0)
        *columns -= take_columns(&rest);
    const node *start = text_node(out, (sl_text){line.bytes, line.length - rest.length});
    free(line.bytes);
    return start;
}

static const node *clip(layout *l, const node *n, long limit)
{
    if (l->is_whole || columns_of(l, n) <= limit)
        return n;
    buffer line = {0};
    add_line_text(&line, l, n);
    const long dots = 1 + columns_of(l, &ELLIPSIS);
    long kept = 0;
    long after_last_space = 0;
    for (sl_text rest = buffer_text(&line); rest.length > 0;) {
        const bool is_blank = rest.bytes[0] == ' ';
        const long columns = take_columns(&rest);
        if (kept + columns + dots > limit)
            break;
        kept += columns;
        after_last_space = is_blank ? kept : after_last_space;
    }
    free(line.bytes);

    kept = after_last_space > 0 ? after_last_space : kept;
    l->has_shortened = true;
    const node *start = prefix(l, n, &kept);
    return phrase(&l->scratch, is_formula(n) ? "${}{}$" : "{}{}", start, &ELLIPSIS);
}

static const node *fitted_vector(layout *l, const node *vector, long limit)
{
    document *out = &l->scratch;
    const char *const dots = "$, …{}$";
    const long length = vector->number;
    const long room_for_dots = columns_of(l, phrase(out, dots, phrase(out, " {} more)", length)));
    node_list row = {0};
    long columns = 1;
    long safe_count = 0; /* of the entries that leave room to say how many more there are */
    long count = 0;
    for (; count < vector->count && (l->is_whole || columns < limit); count++) {
        const node *entry = fitted(l, vector->parts[count], 0);
        list_add_after(out, &row, &COMMA, entry);
        columns += l->is_whole ? 0 : columns_of(l, entry) + 2 * (long)(count > 0);
        if (columns + room_for_dots <= limit || count == 0)
            safe_count = count + 1;
    }
    if (safe_count < length && (count < length || (!l->is_whole && columns >= limit))) {
        l->has_shortened = true;
        row.count = 2 * safe_count - 1;
        list_add(out, &row, phrase(out, dots, phrase(out, " {} more", length - safe_count)));
    }
    return bracketed(out, list_node(out, MATH_ROW, row));
}

static const node *with_parts_fitted(layout *l, const node *n, long used)
{
    const node **parts = pool_zeroed(&l->scratch.memory, n->count, sizeof *parts);
    for (long i = 0; i < n->count; i++) {
        parts[i] = fitted(l, n->parts[i], used);
        used += i + 1 < n->count ? columns_of(l, parts[i]) : 0;
    }
    return branch(&l->scratch, (node){n->kind, .parts = parts, n->count, n->number});
}

const node *fitted(layout *l, const node *n, long used)
{
    if (!n || !n->depends_on_room)
        return n;
    switch (n->kind) {
    case NODE_UNBROKEN: {
        const node *inside = fitted(l, n->parts[0], used);
        const bool is_tied = !l->is_typeset && columns_of(l, inside) <= l->width / 2;
        return is_tied ? unbroken(&l->scratch, inside) : inside;
    }
    case NODE_CLIPPED: {
        const node *inside = fitted(l, n->parts[0], used);
        return inside ? clip(l, inside, room_columns(l, n->room, used)) : NULL;
    }
    case NODE_CHOICE: {
        bool is_shortened = false;
        const long columns = trial_columns(l, n->parts[0], &is_shortened);
        const bool fits = !is_shortened && columns <= room_columns(l, n->room, used);
        return fitted(l, n->parts[fits ? 1 : 2], used);
    }
    case NODE_ABRIDGED:
        l->has_shortened |= !l->is_whole;
        return fitted(l, n->parts[l->is_whole ? 0 : 1], used);
    case MATH_VECTOR:
        return fitted_vector(l, n, room_columns(l, n->room, used));
    default:
        return with_parts_fitted(l, n, used);
    }
}
