/* The spaces between the items of a row. */
#include "views/tex/parser.h"

#include <string.h>

static const node *base_of(const node *n)
{
    return n->kind == MATH_SCRIPTS ? n->parts[0] : n;
}

static bool is_function(const tex_item *it)
{
    return it->class == LARGE && base_of(it->node)->kind != MATH_SIGN;
}

static bool ends_operand(symbol_class class)
{
    return class == ORDINARY || class == CLOSING;
}

static bool starts_operand(const tex_item *it)
{
    const bool is_factorial = it->node->kind == MATH_SIGN && *it->node->text == '!';
    return it->class == ORDINARY || it->class == OPENING || it->class == LARGE || is_factorial;
}

/* TeX's rules, with one width of space. A line may end after an operator, but not before it. */
static const node *space_between(const tex_parser *p, const tex_item *left, const tex_item *right)
{
    const bool is_applied = right->class == OPENING || base_of(right->node)->kind == MATH_FENCED;
    if (left->class == LARGE && starts_operand(right))
        return is_applied && is_function(left) ? NULL : &TIE;
    if (right->class == LARGE && ends_operand(left->class))
        return &TIE;
    if (p->mode.is_script || left->class == OPENING || right->class == CLOSING ||
        right->class == PUNCTUATION || (left->class == RELATION && right->class == RELATION))
        return NULL;
    if (left->class == BINARY || left->class == RELATION || left->class == PUNCTUATION)
        return &SPACE;
    return right->class == BINARY || right->class == RELATION ? &TIE : NULL;
}

static bool is_factor(const tex_item *it)
{
    return it->node != &NO_SYMBOL && it->node->kind != NODE_TEXT &&
           !(it->node->kind == MATH_SIGN && *it->node->text == '.');
}

/* A fraction beside a factor is marked, so that a terminal can put it in brackets. */
static void mark_fractions(tex_parser *p, node_list *row, const tex_item *last, tex_item *next)
{
    long at = row->count - 1;
    long distance = 0;
    for (; row->items[at] != last->node; at--)
        distance += row->items[at]->number;
    if (distance > WORD_GAP || !is_factor(last) || !is_factor(next))
        return;
    if (last->node->kind == MATH_FRACTION && starts_operand(next))
        row->items[at] = with_number(p, last->node, 1);
    const bool divides = last->node->kind == MATH_SIGN && strcmp(last->node->text, "÷") == 0;
    if (next->node->kind == MATH_FRACTION &&
        (ends_operand(last->class) || is_function(last) || divides))
        next->node = with_number(p, next->node, 1);
}

void add_spaced(tex_parser *p, node_list *row, tex_item *last, tex_item next)
{
    if (next.node->kind == MATH_GAP) {
        list_add(p->out, row, next.node);
        return;
    }
    if (next.class == BINARY && (!last->node || !(ends_operand(last->class) || is_function(last))))
        next.class = OPENING; /* the sign of what follows */
    if (last->node) {
        mark_fractions(p, row, last, &next);
        list_add(p->out, row, space_between(p, last, &next));
    }
    list_add(p->out, row, next.node);
    *last = next;
}
