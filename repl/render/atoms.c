#include "render/atoms.h"

#include "base/unicode.h"

#include <string.h>

static void add_atom(document *scratch, atom_list *list, const node *base, const node *below)
{
    const bool follows_space = list->count > 0 && list->items[list->count - 1].has_space_after;
    list->items = pool_grow(&scratch->memory, list->items, list->count, sizeof(atom));
    list->items[list->count++] = (atom){base, below, .has_space_before = follows_space};
}

/* The "1,2" of x[1,2] or x_1_2, and the "1" of x1. */
static const node *index_of_name(document *scratch, const char *rest)
{
    node_list index = {0};
    for (rest += strspn(rest, "_[]{}, "); *rest; rest += strspn(rest, "_[]{}, ")) {
        const sl_text piece = {rest, strcspn(rest, "_[]{}, ")};
        const bool is_number = strspn(rest, "-0123456789") >= piece.length;
        list_add_after(scratch, &index, phrase(scratch, "$,$"),
                       leaf(scratch, is_number ? MATH_NUMBER : MATH_NAME, piece));
        rest += piece.length;
    }
    return list_node(scratch, MATH_ROW, index);
}

static void add_name(document *scratch, atom_list *list, const node *name)
{
    size_t stem = strcspn(name->text, "_[");
    if (stem == strlen(name->text))
        while (stem > 0 && is_one_of(name->text[stem - 1], "0123456789"))
            stem--;
    const node *index = stem > 0 ? index_of_name(scratch, name->text + stem) : NULL;
    add_atom(scratch, list, index ? leaf(scratch, MATH_NAME, (sl_text){name->text, stem}) : name,
             index);
}

static void flatten(document *scratch, atom_list *list, const node *n);

static bool ends_in_scripts(const node *n)
{
    return n->kind == MATH_ROW ? ends_in_scripts(n->parts[n->count - 1]) : n->kind == MATH_SCRIPTS;
}

/* Scripts go on the last atom of their base, which for a group is its closing bracket. */
static void add_scripted(document *scratch, atom_list *list, const node *n)
{
    const long before = list->count;
    const node *base = n->parts[0];
    /* In TeX, these scripts belong to the whole of their base. */
    if (n->number == SCRIPTS_STACKED || (n->number == SCRIPTS_BESIDE && ends_in_scripts(base)))
        add_atom(scratch, list, base, NULL);
    else
        flatten(scratch, list, base);
    if (list->count == before || (list->items[list->count - 1].above && n->parts[2]))
        add_atom(scratch, list, leaf(scratch, MATH_WORD, text_of("")), NULL);
    atom *last = &list->items[list->count - 1];
    if (n->parts[1])
        last->below =
            last->below ? phrase(scratch, "${},{}$", last->below, n->parts[1]) : n->parts[1];
    if (n->parts[2])
        last->above = n->parts[2];
    last->is_stacked = n->number == SCRIPTS_STACKED;
}

static void flatten(document *scratch, atom_list *list, const node *n)
{
    if (!n || n->kind == MATH_IMPLIED_TIMES)
        return;
    if (n->kind == MATH_SPACE || n->kind == NODE_TIE) {
        atom *last = list->count > 0 ? &list->items[list->count - 1] : &(atom){0};
        last->has_space_after = true;
        last->may_break_after |= n->kind == MATH_SPACE;
    } else if (n->kind == MATH_NAME) {
        add_name(scratch, list, n);
    } else if (n->kind == MATH_SCRIPTS) {
        add_scripted(scratch, list, n);
    } else if (n->kind == MATH_TYPED) {
        flatten(scratch, list, n->parts[1]);
    } else if (n->text || n->kind == MATH_FRACTION || n->kind > MATH_FORMULA) {
        add_atom(scratch, list, n, NULL);
    } else {
        for (long i = 0; i < n->count; i++)
            flatten(scratch, list, n->parts[i]);
    }
}

atom_list atoms_of(document *scratch, const node *formula)
{
    atom_list list = {0};
    flatten(scratch, &list, formula);
    return list;
}

bool is_sign(const atom *a, const char *signs)
{
    return a->base->kind == MATH_SIGN && character_is_in(text_of(a->base->text), signs);
}

symbol_class class_of(const atom *a)
{
    const bool is_spaced_sign = a->base->kind == MATH_SIGN && a->base->number != SIGN_UNSPACED;
    const math_symbol *s = is_spaced_sign ? symbol_of_character(text_of(a->base->text)) : NULL;
    return s ? s->class : ORDINARY;
}

bool is_operator(const atom *a)
{
    const symbol_class class = class_of(a);
    return class == BINARY || class == RELATION || is_sign(a, "/");
}

bool is_followed_by_factor(atom_list list, long index)
{
    const atom *a = &list.items[index];
    return a->has_space_after && !is_operator(a) && class_of(a) != PUNCTUATION &&
           class_of(a) != LARGE && a->base->kind != MATH_GAP && index + 1 < list.count &&
           !is_operator(a + 1);
}
