#include "doc/phrase.h"

const node *text_node(document *out, sl_text text)
{
    return text.length > 0 ? leaf(out, NODE_TEXT, text) : NULL;
}

const node *name_node(document *out, const char *name)
{
    return leaf(out, MATH_NAME, text_of(name));
}

const node *styled(document *out, style how, const node *inside)
{
    return inside ? branch(out, (node){NODE_STYLED, .parts = &inside, 1, how}) : NULL;
}

const node *scripted(document *out, const node *base, const node *below, const node *above)
{
    const node *parts[] = {base, below, above};
    return below || above ? branch(out, (node){MATH_SCRIPTS, .parts = parts, 3}) : base;
}

const node *bracketed(document *out, const node *inside)
{
    const node *parts[] = {&OPEN, inside, &CLOSE};
    return branch(out, (node){MATH_ROW, .parts = parts, 3});
}

const node *counted(document *out, long count, const char *noun)
{
    return phrase(out, count == 1 ? "{} {}" : "{} {}s", count, noun);
}

const node *unbroken(document *out, const node *inside)
{
    return branch(out, (node){NODE_UNBROKEN, .parts = &inside, 1});
}

const node *clipped(document *out, const node *inside, room limit)
{
    return branch(out, (node){NODE_CLIPPED, .parts = &inside, 1, .room = &limit});
}

const node *if_fits(document *out, const node *probe, room limit, const node *then,
                    const node *otherwise)
{
    const node *parts[] = {probe, then, otherwise};
    return branch(out, (node){NODE_CHOICE, .parts = parts, 3, .room = &limit});
}

const node *or_else(document *out, const node *wanted, room limit, const node *otherwise)
{
    return if_fits(out, wanted, limit, wanted, otherwise);
}

const node *or_shorter(document *out, const node *whole, const node *shorter)
{
    const node *parts[] = {whole, shorter};
    return branch(out, (node){NODE_ABRIDGED, .parts = parts, 2});
}

const node *as_typed(document *out, const node *text, const node *formula)
{
    const node *parts[] = {text, formula};
    return branch(out, (node){MATH_TYPED, .parts = parts, 2});
}

const node *with_formulas_whole(document *out, const node *n)
{
    if (!n || (n->kind != NODE_SEQUENCE && !is_formula(n)))
        return n;
    if (is_formula(n))
        return unbroken(out, n);
    node_list parts = {0};
    for (long i = 0; i < n->count; i++)
        list_add(out, &parts, with_formulas_whole(out, n->parts[i]));
    return list_node(out, NODE_SEQUENCE, parts);
}
