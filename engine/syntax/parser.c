/* Operators and brackets. */
#include "syntax/parser.h"

#include "support/setting.h"

#include <assert.h>

/* The functions marked noinline have large frames, which must stay out of the recursion. */
static wire parse_power(parser *p);

void parser_init(parser *p, const vocabulary *known, task *work)
{
    *p = (parser){.work = work, .known = known, .visits = {1, 1}};
    PUSH(p->operands, ZERO); /* unused; an empty list of operands still needs an address */
    builder_init(&p->circuit, work);
}

void parser_start(parser *p, sl_text text, const vocabulary *known, task *work)
{
    parser_init(p, known, work);
    lexer_start(&p->lex, text, work);
}

void parser_clear(parser *p)
{
    assert(p->nesting == 0 && p->loops.count == 0 && p->operands.count == 1);
    names_clear(&p->notes);
    fmpz_clear(p->modulus);
    free(p->abbreviated.items);
    names_clear(&p->abbreviations);
    free(p->factor_cache);
    free(p->is_coefficient.items);
    free(p->loops.items);
    free(p->loop_indices.items);
    free(p->operands.items);
    names_clear(&p->variables);
    builder_clear(&p->circuit);
}

bool parser_descend(parser *p, slong levels)
{
    p->nesting += levels;
    if (p->nesting > MAX_NESTING) {
        task_fail(p->work, SL_PAST_LIMIT,
                  "the nesting is too deep: the limit is " MAX_NESTING_TEXT);
        task_blame(p->work, p->lex.span);
    }
    return task_alive(p->work);
}

static bool has_name_or_matrix(const parser *p, wire value)
{
    return gate_of(&p->circuit, value)->degree > 0 || is_matrix(&p->circuit, value);
}

bool require_whole(parser *p, wire value, sl_span span, const char *what)
{
    if (has_name_or_matrix(p, value))
        task_refuse(p->work, span, "%s must be a whole number, with no variable in it", what);
    else if (!is_constant(value))
        task_refuse(p->work, span, "%s must be a whole number, written with rationals alone", what);
    else if (!fmpz_is_one(fmpq_denref(weight_of(&p->circuit, value))))
        task_refuse(p->work, span, "%s must be a whole number, not a fraction", what);
    else if (p->residue_place > span.offset && p->residue_place < span.offset + span.length)
        task_refuse(p->work, span, "%s must be a whole number, not a residue; delete its mod",
                    what);
    return !task_failed(p->work);
}

/* The builder's errors have no position, so they get that of the text from `start` on. */
static wire with_error_position(parser *p, wire built, sl_span start)
{
    if (task_failed(p->work))
        task_blame(p->work, span_through(start, p->lex.previous_span));
    return built;
}

void parse_closing(parser *p, int bracket, sl_span opening)
{
    if (lexer_accept(&p->lex, bracket))
        return;
    if (p->lex.token == TOKEN_END)
        task_refuse(p->work, opening, "this bracket is never closed; add '%c'", bracket);
    else if (bracket == ']')
        lexer_expected(&p->lex, "an operator, a comma or ']'");
    else
        lexer_expected(&p->lex, bracket == ')' ? "an operator or ')'" : "an operator or '}'");
}

/* group = "(" quotient ")" | "{" quotient "}" */
static wire parse_group(parser *p)
{
    const sl_span opening = p->lex.span;
    const int closing = closing_bracket(p->lex.token);
    lexer_next(&p->lex);
    const wire inside = parser_descend(p, 1) ? parse_quotient(p) : ZERO;
    p->nesting--;
    parse_closing(p, closing, opening);
    return inside;
}

static wire reciprocal(parser *p, wire divisor, sl_span span)
{
    if (!is_coefficient(p, divisor))
        task_refuse(p->work, span, "a polynomial can be divided only by a constant");
    else if (divisor.weight == WEIGHT_ZERO)
        task_refuse(p->work, span, "this is a division by zero");
    return task_failed(p->work) ? ZERO : build_inverse(&p->circuit, divisor);
}

wire checked_quotient(parser *p, wire dividend, wire divisor, sl_span start)
{
    const wire factors[] = {dividend, reciprocal(p, divisor, span_since(p, start))};
    return build_product(&p->circuit, factors, 2);
}

/* quotient = sum [ "\over" sum ] */
wire parse_quotient(parser *p)
{
    const wire above = parse_sum(p);
    if (!lexer_accept(&p->lex, TOKEN_OVER))
        return above;
    const sl_span start = p->lex.span;
    const wire below = parse_sum(p);
    return checked_quotient(p, above, below, start);
}

/* argument = group | digit */
static wire parse_tex_argument(parser *p, const char *wanted)
{
    if (p->lex.token == '{')
        return parse_group(p);
    const int first = p->lex.token == TOKEN_NUMBER ? lexer_first_character(&p->lex) : 0;
    if (!is_digit(first)) {
        lexer_expected(&p->lex, wanted);
        return ZERO;
    }
    lexer_take(&p->lex, 1);
    return build_integer(&p->circuit, first - '0');
}

/* fraction = "\frac" argument argument */
__attribute__((noinline)) static wire parse_fraction(parser *p)
{
    const sl_span opening = p->lex.span;
    const bool follows_number = p->lex.previous_token == TOKEN_NUMBER && !p->follows_power;
    lexer_next(&p->lex);
    const char *wanted = "a digit or '{' after \\frac";
    const wire above = parse_tex_argument(p, wanted);
    const sl_span start = p->lex.span;
    const wire below = parse_tex_argument(p, wanted);
    if (follows_number && is_constant(above))
        task_refuse(
            p->work, span_since(p, opening),
            "this is ambiguous: write + before it for a mixed number, or \\cdot for a product");
    return checked_quotient(p, above, below, start);
}

static wire parse_primary(parser *p);

/* root = "\sqrt" argument | "√" [ "-" ] primary */
__attribute__((noinline)) static wire parse_root(parser *p)
{
    const bool is_tex = p->lex.token == TOKEN_SQRT;
    lexer_next(&p->lex);
    const sl_span start = p->lex.span;
    if (is_tex && p->lex.token == '[')
        task_refuse(p->work, start, "only square roots are read; name any other as in %s",
                    SETTING(MODULUS, "w^3-2"));
    const bool is_negative = !is_tex && lexer_accept(&p->lex, '-');
    wire radicand = ZERO;
    if (parser_descend(p, 2))
        radicand = is_tex && p->lex.token != TOKEN_WORD
                       ? parse_tex_argument(p, "a digit or '{' after \\sqrt")
                       : parse_primary(p);
    p->nesting -= 2;
    return checked_root(p, is_negative ? build_negative(&p->circuit, radicand) : radicand,
                        span_since(p, start));
}

static wire parse_abbreviation(parser *p)
{
    const slong index = names_find(&p->abbreviations, p->lex.word);
    if (index < 0)
        task_refuse(p->work, p->lex.span,
                    "%s is not defined in this text; write %s = ...; before it", p->lex.word,
                    p->lex.word);
    lexer_next(&p->lex);
    return index < 0 ? ZERO : p->abbreviated.items[index];
}

/* coefficient = number [ "mod" number ] */
static wire parse_coefficient(parser *p)
{
    const wire number = parse_number(p);
    if (p->lex.token == TOKEN_MOD)
        parse_coefficient_modulus(p);
    return number;
}

/* primary = coefficient | word | group | matrix | fraction | root | abbreviation */
static wire parse_primary(parser *p)
{
    switch (p->lex.token) {
    case TOKEN_NUMBER:
        return parse_coefficient(p);
    case TOKEN_WORD:
        return parse_word(p);
    case '(':
    case '{':
        return parse_group(p);
    case '[':
        return parse_matrix(p);
    case TOKEN_FRAC:
        return parse_fraction(p);
    case TOKEN_RADICAL:
    case TOKEN_SQRT:
        return parse_root(p);
    case TOKEN_ABBREVIATION:
        return parse_abbreviation(p);
    default:
        lexer_expected(&p->lex, "a number, a name or '('");
        return ZERO;
    }
}

/* signed = { "+" | "-" } power */
static wire parse_signed(parser *p)
{
    bool is_negative = false;
    for (; p->lex.token == '+' || p->lex.token == '-'; lexer_next(&p->lex))
        is_negative ^= p->lex.token == '-';
    const wire value = parse_power(p);
    return is_negative ? build_negative(&p->circuit, value) : value;
}

/* For a constant base, 5^(3/2) is sqrt(5)^3. Any other fraction is left to be refused. */
static void take_root_of_base(parser *p, wire *base, wire *exponent, sl_span span)
{
    const fmpz *denominator = fmpq_denref(weight_of(&p->circuit, *exponent));
    if (!is_constant(*exponent) || fmpz_is_one(denominator) || !is_coefficient(p, *base))
        return;
    if (!fmpz_equal_si(denominator, 2))
        task_refuse(
            p->work, span,
            "an exponent must be a whole number, or half of one for a square root; name any "
            "other root as in %s",
            SETTING(MODULUS, "w^3-2"));
    *base = checked_root(p, *base, span);
    *exponent = build_scaled(&p->circuit, *exponent, build_integer(&p->circuit, 2));
}

__attribute__((noinline)) wire checked_power(parser *p, wire base, wire exponent, sl_span start)
{
    const sl_span span = span_since(p, start);
    take_root_of_base(p, &base, &exponent, span);
    if (!require_whole(p, exponent, span, "an exponent"))
        return ZERO;
    fmpz_t e;
    fmpz_init_set(e, fmpq_numref(weight_of(&p->circuit, exponent)));
    if (fmpz_sgn(e) < 0 && !is_coefficient(p, base))
        task_refuse(p->work, span, "only a constant can have a negative exponent");
    else if (fmpz_sgn(e) < 0 && base.weight == WEIGHT_ZERO)
        task_refuse(p->work, span, "a negative power of zero is a division by zero");
    if (fmpz_sgn(e) < 0 && !is_constant(base) && !task_failed(p->work)) {
        base = build_inverse(&p->circuit, base);
        fmpz_neg(e, e);
    }
    const wire power = task_failed(p->work) ? ZERO : build_power(&p->circuit, base, e);
    fmpz_clear(e);
    return with_error_position(p, power, start);
}

/* In LaTeX, x^{(2)} is a second derivative, or a name with an upper index. */
__attribute__((noinline)) static void note_upper_index(parser *p)
{
    if (cursor_peek(lexer_rest(&p->lex)) != '(')
        return;
    task ignored;
    lexer ahead = lexer_ahead(&p->lex, &ignored);
    lexer_next(&ahead);
    lexer_next(&ahead);
    if ((lexer_accept(&ahead, TOKEN_NUMBER) || lexer_accept(&ahead, TOKEN_WORD)) &&
        lexer_accept(&ahead, ')') && ahead.token == '}')
        parser_note(p, "read ^{(...)} as a power, and not as an upper index or a derivative");
}

/* power = primary [ "^" signed | superscript ] */
static wire parse_power(parser *p)
{
    const wire base = parse_primary(p);
    p->follows_power = false;
    if (p->lex.token != TOKEN_SUPERSCRIPT && !lexer_accept(&p->lex, '^'))
        return base;

    const sl_span start = p->lex.span;
    wire exponent = ZERO;
    if (p->lex.token == '{')
        note_upper_index(p);
    if (parser_descend(p, 1))
        exponent = p->lex.token == TOKEN_SUPERSCRIPT ? parse_number(p) : parse_signed(p);
    p->nesting--;
    p->follows_power = true;
    return checked_power(p, base, exponent, start);
}

/* Maple and many books put a number in brackets at the end of a formula's line. */
__attribute__((noinline)) static bool is_at_equation_number(const lexer *lex)
{
    if (lex->token != '(' || lexer_touches_previous(lex))
        return false;
    task ignored;
    lexer ahead = lexer_ahead(lex, &ignored);
    lexer_next(&ahead);
    return lexer_accept(&ahead, TOKEN_NUMBER) && lexer_accept(&ahead, ')') &&
           (ahead.token == TOKEN_END || ahead.starts_line);
}

/* Whether another factor follows with no sign before it. Where that is doubtful, it refuses. */
static bool continues_product(parser *p, bool follows_divided_variable)
{
    const int token = p->lex.token;
    if (token != TOKEN_WORD && token != TOKEN_NUMBER && token != TOKEN_FRAC && token != '(' &&
        token != '{' && token != '[' && token != TOKEN_RADICAL && token != TOKEN_SQRT)
        return false;
    if (is_at_modulus(&p->lex))
        return false;

    if (p->lex.starts_line)
        task_refuse(p->work, p->lex.span,
                    "nothing links this line to the one before; put an operator between them");
    else if (token == TOKEN_NUMBER)
        task_refuse(
            p->work, p->lex.span,
            "a number cannot follow a factor directly; put an operator such as * or ^ before it");
    else if (is_at_equation_number(&p->lex))
        task_refuse(p->work, p->lex.span,
                    "this is ambiguous: write * before it to multiply, or delete it if it numbers "
                    "the formula");
    else if (follows_divided_variable)
        task_refuse(p->work, p->lex.span,
                    "this is ambiguous: write * before it to multiply, as in x/2*y, or bracket the "
                    "whole divisor, as in x/(2y)");
    return !task_failed(p->work);
}

/* Julia's 3//4 is a fraction. Elsewhere // rounds down, applies a function, or starts a comment. */
__attribute__((noinline)) static void check_ratio(parser *p, wire dividend, bool is_a_divisor)
{
    const lexer *lex = &p->lex;
    if (lexer_peek(lex) != TOKEN_NUMBER)
        task_refuse(
            p->work, lex->span,
            "// must have a number after it, as in 3//4; divide with /, and start a comment "
            "with #");
    else if (is_a_divisor)
        task_refuse(p->work, lex->span,
                    "this is ambiguous: bracket the fraction, as in x/(3//4), or write / for //");
    else if (!is_constant(dividend) || !lexer_touches_previous(lex))
        parser_note(p, "read // as an exact division, as Julia writes it");
}

/* In 1/2a and 1/2√3 the last factor is a constant, so it could have been meant to divide. */
__attribute__((noinline)) static void note_undivided_factor(parser *p, wire factor, sl_span start)
{
    const sl_span span = span_since(p, start);
    const bool is_root = gate_of(&p->circuit, factor)->kind == GATE_ROOT;
    if (is_root ||
        (p->known->scope->has_parameters && !is_constant(factor) && is_coefficient(p, factor)))
        parser_note(p,
                    "read %.*s as a factor, and not as part of the divisor before it; bracket "
                    "the whole divisor, as in 1/(2a), or write * for a factor",
                    (int)FLINT_MIN(span.length, 30), p->lex.text.bytes + span.offset);
}

/* product = signed { "*" signed | ( "/" | "//" ) signed | power } */
static wire parse_product(parser *p)
{
    const slong first = p->operands.count;
    const sl_span start = p->lex.span;
    bool follows_divided_variable = false; /* 1/2x and √3/2x multiply, but x/2y is in doubt */
    bool divides = false;
    wire factor = parse_signed(p);

    for (;;) {
        PUSH(p->operands, factor);
        if (p->lex.token == TOKEN_RATIO)
            check_ratio(p, factor, divides);
        const bool follows_divisor = divides;
        divides = lexer_accept(&p->lex, '/') || lexer_accept(&p->lex, TOKEN_RATIO);
        const bool has_sign = divides || lexer_accept(&p->lex, '*');
        if (!has_sign && !continues_product(p, follows_divided_variable))
            break;
        follows_divided_variable =
            divides && (follows_divided_variable || has_name_or_matrix(p, factor));

        const sl_span factor_start = p->lex.span;
        factor = parse_signed(p);
        if (divides) {
            follows_divided_variable |= has_name_or_matrix(p, factor); /* 1/ab, with parameters */
            factor = reciprocal(p, factor, span_since(p, factor_start));
        } else if (follows_divisor && !has_sign) {
            note_undivided_factor(p, factor, factor_start);
        }
    }
    const slong count = p->operands.count - first;
    p->operands.count = first;
    return with_error_position(p, build_product(&p->circuit, p->operands.items + first, count),
                               start);
}

/* From this many terms on, the plain ones go into a term table. */
enum { LONG_SUM = 32 };

static bool is_at_sign(const parser *p)
{
    return p->lex.token == '+' || p->lex.token == '-';
}

__attribute__((noinline)) static void parse_rest_of_long_sum(parser *p)
{
    wire_list table_wires = {0};
    for (parser_descend(p, 1); is_at_sign(p);) {
        parse_plain_terms(&table_wires, p);
        const wire term = parse_product(p);
        PUSH(p->operands, term);
    }
    p->nesting--;
    if (table_wires.count > 0) {
        const wire table_gate = build_term_table(&p->circuit, table_wires.items, table_wires.count);
        PUSH(p->operands, table_gate);
    }
    free(table_wires.items);
}

/* sum = product { product that starts with a sign } */
wire parse_sum(parser *p)
{
    const slong first = p->operands.count;
    const sl_span start = p->lex.span;
    do {
        const wire term = parse_product(p);
        PUSH(p->operands, term);
    } while (is_at_sign(p) && p->operands.count - first < LONG_SUM);
    if (is_at_sign(p))
        parse_rest_of_long_sum(p);

    const slong count = p->operands.count - first;
    p->operands.count = first;
    return with_error_position(p, build_sum(&p->circuit, p->operands.items + first, count), start);
}

slong parse_list(parser *p)
{
    slong count = 0;
    do {
        const wire item = parse_sum(p);
        PUSH(p->operands, item);
        count++;
    } while (lexer_accept(&p->lex, ','));
    return count;
}
