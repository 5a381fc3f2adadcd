#include "doc/node.h"

#include "doc/document.h"

#define SIGN(spelling) (&(const node){MATH_SIGN, .text = (spelling)})
#define SPACED(spelling)                                                                           \
    {                                                                                              \
        MATH_ROW, .parts = (const node *const[]){&SPACE, SIGN(spelling), &SPACE}, .count = 3       \
    }

const node TIE = {NODE_TIE, .text = " "};
const node LINE_BREAK = {NODE_BREAK, .text = " "};
const node SPACE = {MATH_SPACE, .text = " "};
const node NEGATION = {MATH_SIGN, .text = "-"};
const node DOT = {MATH_SIGN, .text = "·"};
const node IMPLIED_TIMES = {MATH_IMPLIED_TIMES, .text = ""};
const node ELLIPSIS = {MATH_SIGN, .text = "…"};
const node OPEN = {MATH_SIGN, .text = "("};
const node CLOSE = {MATH_SIGN, .text = ")"};
const node PLUS = SPACED("+");
const node MINUS = SPACED("-");
const node EQUALS = SPACED("=");
const node COMMA = {MATH_ROW, .parts = (const node *const[]){SIGN(","), &SPACE}, .count = 2};

/* A node and what follows it take one allocation, since a polynomial has very many. */
static node *node_with_tail(document *out, size_t tail_size)
{
    return pool_zeroed(&out->memory, 1, sizeof(node) + tail_size);
}

const node *leaf(document *out, node_kind kind, sl_text text)
{
    node *made = node_with_tail(out, text.length + 1);
    char *copy = (char *)(made + 1);
    for (size_t i = 0; i < text.length; i++)
        copy[i] = (char)(text.bytes[i] ? text.bytes[i] : '?');
    *made = (node){kind, .text = copy};
    return made;
}

const node *branch(document *out, node model)
{
    node *made = node_with_tail(out, (size_t)model.count * sizeof *model.parts);
    const node **parts = (void *)(made + 1);
    *made = model;
    made->parts = parts;
    made->room = model.room ? pool_copy(&out->memory, model.room, sizeof(room)) : NULL;
    made->depends_on_room = model.kind >= NODE_UNBROKEN && model.kind <= MATH_VECTOR;
    for (long i = 0; i < model.count; i++) {
        parts[i] = model.parts[i];
        made->depends_on_room |= parts[i] && parts[i]->depends_on_room;
    }
    return made;
}

static const image *copy_image(document *out, const image *original)
{
    image *copy = pool_copy(&out->memory, original, sizeof *copy);
    copy->file_name = temporary(out, "%s", original->file_name);
    copy->bytes.bytes = pool_copy(&out->memory, original->bytes.bytes, original->bytes.length);
    return copy;
}

const node *copy_node(document *out, const node *n)
{
    if (!n)
        return NULL;
    const node **parts = n->count > 0 ? resized(NULL, (size_t)n->count * sizeof *parts) : NULL;
    for (long i = 0; i < n->count; i++)
        parts[i] = copy_node(out, n->parts[i]);
    node model = *n;
    model.parts = parts;
    model.text = n->text ? temporary(out, "%s", n->text) : NULL;
    model.image = n->image ? copy_image(out, n->image) : NULL;
    const node *copy = branch(out, model);
    free(parts);
    return copy;
}

void list_add(document *out, node_list *list, const node *item)
{
    if (!item)
        return;
    list->items = pool_grow(&out->memory, list->items, list->count, sizeof *list->items);
    list->items[list->count++] = item;
}

void list_add_after(document *out, node_list *list, const node *separator, const node *item)
{
    if (list->count > 0)
        list_add(out, list, separator);
    list_add(out, list, item);
}

const node *list_node(document *out, node_kind kind, node_list list)
{
    if (list.count <= 1)
        return list.count == 0 ? NULL : list.items[0];
    return branch(out, (node){kind, .parts = list.items, .count = list.count});
}
