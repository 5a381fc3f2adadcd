/* Building a formula from the symbols that the engine sends. */
#include "views/formulas.h"

#include <string.h>

/* Shared subterms can make a small circuit astronomically long when it is written out. */
enum { LONGEST_WHOLE = 16 << 20 };

typedef struct group group;
struct group {
    node_list row;
    group *outer;
};

typedef struct {
    document *out;
    group *open; /* the innermost bracket */
    bool is_in_coefficient;
    long bytes_left;
    gate_line *next_gate;
} builder;

static void add(builder *b, const node *n)
{
    list_add(b->out, &b->open->row, n);
}

static void open_group(builder *b)
{
    b->open = pool_copy(&b->out->memory, &(group){.outer = b->open}, sizeof(group));
}

static void close_group(builder *b)
{
    const node *inside = list_node(b->out, MATH_ROW, b->open->row);
    b->open = b->open->outer;
    add(b, inside);
}

/* A cut leaves brackets open. */
static const node *finish(builder *b)
{
    while (b->open->outer)
        close_group(b);
    const node *whole = list_node(b->out, MATH_ROW, b->open->row);
    b->open->row = (node_list){0};
    return whole;
}

static const node *digits(document *out, const char *text)
{
    return leaf(out, MATH_NUMBER, text_of(text));
}

static const node *root_node(document *out, const char *radicand)
{
    const node *size = digits(out, radicand + (*radicand == '-'));
    const node *parts[] = {*radicand == '-' ? phrase(out, "${}{}$", &NEGATION, size) : size, NULL};
    const node *root = branch(out, (node){MATH_ROOT, .parts = parts, 2});
    return branch(out, (node){MATH_FORMULA, .parts = &root, 1});
}

/* NULL for a symbol that only gives structure. */
static const node *symbol_node(const builder *b, const sl_symbol *symbol)
{
    static const node *const leaves[SL_SYMBOL_CLOSE_DENOMINATOR + 1] = {
        [SL_SYMBOL_NEGATIVE] = &NEGATION, [SL_SYMBOL_PLUS] = &PLUS,
        [SL_SYMBOL_MINUS] = &MINUS,       [SL_SYMBOL_TIMES] = &DOT,
        [SL_SYMBOL_OPEN] = &OPEN,         [SL_SYMBOL_IMPLIED_TIMES] = &IMPLIED_TIMES,
        [SL_SYMBOL_CLOSE] = &CLOSE,       [SL_SYMBOL_NEXT_ENTRY] = &COMMA,
        [SL_SYMBOL_EQUALS] = &EQUALS,     [SL_SYMBOL_CUT] = &ELLIPSIS};
    document *out = b->out;
    switch (symbol->kind) {
    case SL_SYMBOL_INTEGER:
        return digits(out, symbol->text);
    case SL_SYMBOL_FRACTION: {
        const node *parts[] = {digits(out, symbol->text), digits(out, symbol->denominator)};
        return branch(out, (node){MATH_FRACTION, .parts = parts, 2, b->is_in_coefficient});
    }
    case SL_SYMBOL_ROOT:
        return root_node(out, symbol->text);
    case SL_SYMBOL_NAME:
        return name_node(out, symbol->text);
    case SL_SYMBOL_FUNCTION:
        return leaf(out, MATH_WORD, text_of(symbol->text));
    case SL_SYMBOL_OPEN_MATRIX:
        return phrase(out, "$[[$");
    case SL_SYMBOL_NEXT_ROW:
        return phrase(out, "$], [$");
    case SL_SYMBOL_CLOSE_MATRIX:
        return phrase(out, "$]]$");
    case SL_SYMBOL_GATE:
        return phrase(out, "$#{}$", symbol->number);
    default:
        return leaves[symbol->kind];
    }
}

/* A part of a quotient has its brackets only on a terminal, where the quotient is on one line. */
static void close_part(builder *b, bool has_brackets)
{
    close_group(b);
    const node **part = &b->open->row.items[b->open->row.count - 1];
    if (has_brackets)
        *part = as_typed(b->out, bracketed(b->out, *part), *part);
}

/* Its two parts come last in the row. */
static void join_quotient(builder *b)
{
    node_list *row = &b->open->row;
    row->count -= 2;
    add(b, branch(b->out, (node){MATH_FRACTION, .parts = row->items + row->count, 2,
                                 b->is_in_coefficient}));
}

static bool take_symbol(void *data, const sl_symbol *symbol)
{
    builder *b = data;
    if (symbol->kind == SL_SYMBOL_OPEN || symbol->kind == SL_SYMBOL_OPEN_NUMERATOR ||
        symbol->kind == SL_SYMBOL_OPEN_DENOMINATOR)
        open_group(b);
    add(b, symbol_node(b, symbol));

    if (symbol->kind == SL_SYMBOL_OPEN_COEFFICIENT || symbol->kind == SL_SYMBOL_CLOSE_COEFFICIENT) {
        b->is_in_coefficient = symbol->kind == SL_SYMBOL_OPEN_COEFFICIENT;
    } else if (symbol->kind == SL_SYMBOL_CLOSE) {
        close_group(b);
    } else if (symbol->kind == SL_SYMBOL_CLOSE_NUMERATOR) {
        close_part(b, symbol->number);
    } else if (symbol->kind == SL_SYMBOL_CLOSE_DENOMINATOR) {
        close_part(b, symbol->number);
        join_quotient(b);
    } else if (symbol->kind == SL_SYMBOL_EXPONENT) {
        const node **base = &b->open->row.items[b->open->row.count - 1];
        *base = phrase(b->out, "${}^{}$", *base, symbol->number);
    } else if (symbol->kind == SL_SYMBOL_END_OF_GATE) {
        *b->next_gate++ = (gate_line){finish(b), symbol->number};
    }
    b->bytes_left -= symbol->text ? (long)strlen(symbol->text) : 1;
    return b->bytes_left > 0;
}

static sl_sink start(builder *b, document *out, long most_bytes)
{
    *b = (builder){out, .bytes_left = most_bytes};
    open_group(b);
    return (sl_sink){take_symbol, b};
}

const node *terms_node(document *out, const sl_terms *terms)
{
    builder b;
    sl_terms_symbols(terms, start(&b, out, INT64_MAX));
    return finish(&b);
}

const node *poly_node(document *out, const sl_poly *poly)
{
    builder b;
    if (sl_poly_box_name(poly))
        return phrase(out, "{}", sl_poly_box_name(poly));
    sl_poly_symbols(poly, start(&b, out, out->preferences.is_whole ? LONGEST_WHOLE : LARGEST_ROOM));
    return finish(&b);
}

const node *rational_node(document *out, sl_number number)
{
    builder b;
    sl_number_signed_symbols(number, start(&b, out, INT64_MAX));
    return finish(&b);
}

const node *element_node(document *out, sl_number number)
{
    const node *typed = phrase(out, "{}", adopt(out, sl_number_signed_text(number)));
    return as_typed(out, typed, rational_node(out, number));
}

const node *modulus_node(document *out, const sl_field *field)
{
    builder b;
    sl_field_modulus_symbols(field, start(&b, out, INT64_MAX));
    return as_typed(out, phrase(out, "{}", sl_field_modulus(field)), finish(&b));
}

const node *generators_node(document *out, const sl_field *field)
{
    builder b;
    sl_field_generators_symbols(field, start(&b, out, INT64_MAX));
    return finish(&b);
}

gate_line *gate_lines(document *out, const sl_poly *poly, long count)
{
    builder b;
    const sl_sink sink = start(&b, out, INT64_MAX);
    gate_line *lines = b.next_gate = pool_zeroed(&out->memory, count, sizeof *lines);
    sl_poly_gates_symbols(count, poly, sink);
    return lines;
}
