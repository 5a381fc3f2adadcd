/* Reading the templates that phrase.h describes. */
#include "doc/phrase.h"

#include "base/unicode.h"
#include "doc/document.h"

#include <assert.h>
#include <ctype.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    document *out;
    sl_text rest;
    const template_value *values, *next_value;
} reader;

static int peek(const reader *r)
{
    return r->rest.length > 0 ? (unsigned char)r->rest.bytes[0] : '\0';
}

static sl_text take_bytes(reader *r, size_t count)
{
    const sl_text taken = {r->rest.bytes, count};
    r->rest = text_from(r->rest, count);
    return taken;
}

/* The value for a hole that comes next, or NULL if none does. */
static const template_value *take_hole(reader *r)
{
    if (peek(r) != '{')
        return NULL;
    if (text_skip(&r->rest, "{}")) {
        assert(r->next_value->kind != NO_MORE_VALUES);
        return r->next_value++;
    }
    for (const template_value *v = r->values; v->kind != NO_MORE_VALUES; v++) {
        sl_text after = text_from(r->rest, 1);
        if (v->name && text_skip(&after, v->name) && text_skip(&after, "}")) {
            r->rest = after;
            return v;
        }
    }
    return NULL;
}

static const node *value_node(const reader *r, const template_value *v, bool is_in_formula)
{
    if (v->kind == VALUE_NODE)
        return v->node;
    if (v->kind == VALUE_STRING && !v->string)
        return NULL;
    if (v->kind == VALUE_STRING)
        return leaf(r->out, is_in_formula ? MATH_NAME : NODE_TEXT, text_of(v->string));
    char digits[24];
    snprintf(digits, sizeof digits, "%ld", v->integer);
    return leaf(r->out, is_in_formula ? MATH_NUMBER : NODE_TEXT, text_of(digits));
}

static const node *read_symbol(reader *r)
{
    const template_value *hole = take_hole(r);
    if (hole)
        return value_node(r, hole, true);
    if (text_skip(&r->rest, " "))
        return &SPACE;
    if (text_skip(&r->rest, "~"))
        return &TIE;
    if (text_skip(&r->rest, "\\"))
        return leaf(r->out, MATH_WORD, take_bytes(r, leading_letters(r->rest).length));
    if (isdigit(peek(r)))
        return leaf(r->out, MATH_NUMBER, take_bytes(r, strspn(r->rest.bytes, "0123456789")));
    if (r->out->shift_letter && text_skip(&r->rest, "a"))
        return name_node(r->out, r->out->shift_letter);
    if (r->out->unknown_letter && text_skip(&r->rest, "b"))
        return name_node(r->out, r->out->unknown_letter);
    if (r->out->constant_letter && text_skip(&r->rest, "c"))
        return name_node(r->out, r->out->constant_letter);
    const node_kind kind = isalpha(peek(r)) ? MATH_NAME : MATH_SIGN;
    return leaf(r->out, kind, take_character(&r->rest));
}

static const node *read_formula(reader *r, const char *end);

static const node *read_script(reader *r, const char *sign)
{
    if (!text_skip(&r->rest, sign))
        return NULL;
    return text_skip(&r->rest, "(") ? read_formula(r, ")") : read_symbol(r);
}

static const node *read_formula(reader *r, const char *end)
{
    node_list row = {0};
    while (r->rest.length > 0 && !text_skip(&r->rest, end)) {
        const node *base = read_symbol(r);
        const node *below = read_script(r, "_");
        list_add(r->out, &row, scripted(r->out, base, below, read_script(r, "^")));
    }
    return list_node(r->out, MATH_ROW, row);
}

/* Up to PLAIN, which it leaves, so that every style around it ends there too. */
static const node *read_run(reader *r)
{
    node_list run = {0};
    while (r->rest.length > 0 && peek(r) != *PLAIN) {
        const template_value *hole = take_hole(r);
        const node *next = NULL;
        if (hole) {
            next = value_node(r, hole, false);
        } else if (peek(r) <= *CODE) {
            const style how = (style)(take_bytes(r, 1).bytes[0] - *PLAIN);
            next = styled(r->out, how, read_run(r));
        } else if (text_skip(&r->rest, "$")) {
            next = read_formula(r, "$");
        } else if (text_skip(&r->rest, "~")) {
            next = &TIE;
        } else {
            const char *special = "{$~" PLAIN STRONG GOOD BAD LABEL NOVEL EMPHASIS CODE;
            next = text_node(r->out, take_bytes(r, 1 + strcspn(r->rest.bytes + 1, special)));
        }
        list_add(r->out, &run, next);
    }
    return list_node(r->out, NODE_SEQUENCE, run);
}

const node *fill_template(document *out, const template_value *values)
{
    reader r = {out, text_of(values[0].string), values + 1, values + 1};
    node_list runs = {0};
    do
        list_add(out, &runs, read_run(&r));
    while (text_skip(&r.rest, PLAIN));
    return list_node(out, NODE_SEQUENCE, runs);
}
