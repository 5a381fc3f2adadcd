#include "views/formulas.h"

#include <string.h>

/* Every residue of a word-size prime is shown whole. A minus sign counts as a digit. */
enum { LONGEST_DIGITS = 21, LEADING_DIGITS = 4 };

/* NULL if the digits are few enough as they are. */
static const node *leading_digits(document *out, const char *digits, bool is_negative)
{
    const long count = (long)strlen(digits);
    if (count + is_negative <= LONGEST_DIGITS)
        return NULL;
    const node *start =
        leaf(out, MATH_NUMBER, (sl_text){digits, LEADING_DIGITS - (size_t)is_negative});
    return phrase(out, "${}…{}$", start, phrase(out, "[{} digits]", count));
}

static const node *abridged(document *out, const node *size, bool is_negative)
{
    if (size->kind == MATH_FRACTION) {
        const node *parts[] = {abridged(out, size->parts[0], is_negative),
                               abridged(out, size->parts[1], false)};
        return branch(out, (node){MATH_FRACTION, .parts = parts, 2});
    }
    const node *start = leading_digits(out, size->text, is_negative);
    return start ? or_shorter(out, size, start) : size;
}

static bool has_minus(const node *n)
{
    return n->kind == MATH_ROW && n->parts[0] == &NEGATION;
}

static const node *without_minus(document *out, const node *n)
{
    if (!has_minus(n))
        return n;
    return n->count == 2 ? n->parts[1]
                         : branch(out, (node){MATH_ROW, .parts = n->parts + 1, n->count - 1});
}

/* A formula in roots or parameters is shown whole, unless it would take more than a few lines. */
static const node *formula_node(document *out, sl_number number)
{
    enum { ALWAYS_WHOLE = 60 };
    const node *whole = rational_node(out, number);
    if (strlen(adopt(out, sl_number_text(number))) <= ALWAYS_WHOLE)
        return whole;
    const node *size = clipped(out, without_minus(out, whole), in_lines(2, 24));
    return has_minus(whole) ? phrase(out, "${}{}$", &NEGATION, size) : size;
}

const node *number_node(document *out, sl_number number)
{
    if (sl_field_extends_q(number.field))
        return formula_node(out, number);
    if (sl_field_generator(number.field))
        return clipped(out, element_node(out, number), in_columns(LONGEST_DIGITS));
    const node *whole = rational_node(out, number);
    const node *size = without_minus(out, whole);
    const node *shown = abridged(out, size, has_minus(whole));
    if (shown == size)
        return whole;
    return has_minus(whole) ? phrase(out, "${}{}$", &NEGATION, shown) : shown;
}

const node *vector_node(document *out, const sl_vector *vector, room limit)
{
    enum { SHORTEST_ENTRY = 3 }; /* with its comma and space */
    const long length = sl_vector_length(vector);
    const long count =
        out->preferences.is_whole ? length : smaller(length, LARGEST_ROOM / SHORTEST_ENTRY);
    const node **entries = pool_zeroed(&out->memory, count, sizeof *entries);
    const node *zero = phrase(out, "$0$");
    for (long i = 0; i < count; i++) {
        const sl_number entry = sl_vector_at(vector, i);
        entries[i] = sl_number_is_zero(entry) ? zero : number_node(out, entry);
    }
    return branch(out, (node){MATH_VECTOR, .parts = entries, count, length, &limit});
}

const node *short_vector(document *out, const sl_vector *vector, long columns)
{
    return unbroken(out, vector_node(out, vector, in_columns(columns)));
}

void add_vector_text(buffer *to, const sl_vector *vector)
{
    buffer_add(to, "(");
    for (long j = 0; j < sl_vector_length(vector); j++) {
        char *entry = sl_number_text(sl_vector_at(vector, j));
        buffer_add_formatted(to, "%s%s", j > 0 ? ", " : "", entry);
        free(entry);
    }
    buffer_add(to, ")");
}

const char *vector_text(document *out, const sl_vector *vector)
{
    buffer text = {0};
    add_vector_text(&text, vector);
    return adopt(out, text.bytes);
}

/* The user knows their own prime, so shortening it is no omission. */
const node *field_node(document *out, const sl_field *field)
{
    const char *name = sl_field_name(sl_field_prime(field));
    if (sl_field_extends_q(field))
        return phrase(out, "$\\Q({})$", clipped(out, generators_node(out, field), in_columns(30)));
    if (!sl_field_is_finite(field))
        return leaf(out, MATH_WORD, text_of(name));
    const node *start = out->preferences.is_whole ? NULL : leading_digits(out, name, false);
    const node *prime = start ? start : leaf(out, MATH_NUMBER, text_of(name));
    const long degree = sl_field_degree(field);
    return phrase(out, degree > 1 ? "$\\GF({}^{})$" : "$\\GF({})$", prime, degree);
}

const node *part_node(document *out, long degree, const node *of)
{
    return phrase(out, "$H^{} {}$", degree, of);
}

const node *chance_node(document *out, long bits)
{
    return phrase(out, "$2^(-{})$", bits);
}

/* Appends the factor's sign, and returns the rest of it. */
static const node *add_sign(document *out, node_list *sum, const node *factor)
{
    if (sum->count > 0)
        list_add(out, sum, has_minus(factor) ? &MINUS : &PLUS);
    else if (has_minus(factor))
        list_add(out, sum, &NEGATION);
    return without_minus(out, factor);
}

static bool holds_abridged(const node *n)
{
    for (long i = 0; i < n->count; i++)
        if (n->parts[i] && holds_abridged(n->parts[i]))
            return true;
    return n->kind == NODE_ABRIDGED;
}

const node *bracketed_if_shortened(document *out, const node *factor)
{
    return !out->preferences.is_whole && holds_abridged(factor) ? bracketed(out, factor) : factor;
}

static bool is_in_digits(const node *n)
{
    if (n->kind == MATH_FRACTION)
        return is_in_digits(n->parts[0]) && is_in_digits(n->parts[1]);
    return n->kind == MATH_NUMBER || n->kind == NODE_ABRIDGED;
}

/* On one line, b/a·y could be read with y below the bar. */
static const node *enclosed_if_quotient(document *out, const node *size)
{
    const bool is_quotient = size->kind == MATH_FRACTION && !is_in_digits(size);
    return is_quotient ? branch(out, (node){MATH_FRACTION, .parts = size->parts, 2, 1}) : size;
}

void add_product(document *out, node_list *sum, const node *factor, const node *name)
{
    list_add(out, sum,
             phrase(out, "${}·{}$", enclosed_if_quotient(out, add_sign(out, sum, factor)), name));
}

void add_summand(document *out, node_list *sum, const node *factor, const node *name)
{
    const node *size = bracketed_if_shortened(out, add_sign(out, sum, factor));
    const bool is_one = size->kind == MATH_NUMBER && strcmp(size->text, "1") == 0;
    if (!name)
        list_add(out, sum, size);
    else
        list_add(out, sum,
                 is_one ? name : phrase(out, "${}·{}$", enclosed_if_quotient(out, size), name));
}

const node *factor_node(document *out, sl_number number)
{
    long small = 0;
    if (sl_number_to_long(&small, number) && small >= 0)
        return phrase(out, "${}$", small);
    const node *shown = number_node(out, number);
    return sl_number_term_count(number) > 1 ? bracketed(out, shown) : shown;
}

const node *difference_node(document *out, const node *name, sl_number number)
{
    const node *shown = factor_node(out, number);
    return phrase(out, "${}{}{}$", name, has_minus(shown) ? &PLUS : &MINUS,
                  without_minus(out, shown));
}

const node *sum_node(document *out, node_list sum)
{
    return sum.count > 0 ? list_node(out, MATH_ROW, sum) : phrase(out, "$0$");
}
