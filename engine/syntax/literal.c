/* A number in its context, where it may be the start of a notation that means something else. */
#include "syntax/parser.h"

static bool is_known_variable(const parser *p, const char *key)
{
    return names_has(&p->known->letters, key) || scope_knows(p->known->scope, key);
}

/* Whether the letter that marks a power of ten may be a variable: e, or with digits right after it,
 * e3. */
static bool is_mark_a_variable(const parser *p, char mark)
{
    const char *written = p->lex.text.bytes + p->lex.span.offset;
    const char *found = memchr(written, mark, p->lex.span.length);
    return is_known_variable(p, (char[]){mark, '\0'}) ||
           (found && is_digit(found[1]) && is_known_variable(p, (char[]){mark, '_', '\0'}));
}

static bool has_point(const lexer *lex)
{
    return memchr(lex->text.bytes + lex->span.offset, '.', lex->span.length);
}

/* Maxima writes 1.5b0, Julia 2.5f-3, Fortran 1.0d0 and Macaulay2 1.5p53. */
static void note_foreign_exponent(parser *p)
{
    cursor after = lexer_rest(&p->lex);
    const bool is_spaced = cursor_accept(&after, ' ');
    const int letter = cursor_read(&after);
    if (!is_letter(letter))
        return;
    const bool has_sign = cursor_accept(&after, '-') || cursor_accept(&after, '+');
    const bool is_mark = is_spaced ? has_sign && is_one_of(letter, "eE")
                                   : has_point(&p->lex) && is_one_of(letter, "bdfpD");
    if (is_mark && is_digit(cursor_peek(after)))
        parser_note(p, "read the %c after a number as a variable; for a power of ten write 1.5e-3",
                    letter);
}

/* The current token has a point. A repeating decimal is typed as 0.(3), 0.1{6} or 0.333... */
static bool starts_repeating_decimal(const lexer *lex)
{
    task ignored;
    lexer ahead = lexer_ahead(lex, &ignored);
    lexer_next(&ahead);
    if (ahead.token == TOKEN_RANGE)
        return cursor_peek(lexer_rest(&ahead)) == '.';
    const bool ends_in_point = lex->text.bytes[lex->position - 1] == '.';
    if (!is_one_of(ahead.token, "({[") ||
        (!ends_in_point && is_blank(cursor_peek(lexer_rest(lex)))))
        return false;
    lexer_next(&ahead);
    return ahead.token == TOKEN_NUMBER && !has_point(&ahead) &&
           is_one_of(lexer_peek(&ahead), ")}]");
}

/* Python may separate digits, as in 0xff_ff and 0x_ff. But 0x_1 and 0x_a have an index. */
static bool is_separated_hexadecimal(const char *word)
{
    const char *rest = word + 1;
    return is_one_of(word[0], "xX") && strlen(rest) > 2 && strpbrk(rest, "abcdefABCDEF") &&
           !rest[strspn(rest, "_0123456789abcdefABCDEF")];
}

/* The name of the base if the word can follow a 0 to make a literal such as 0x1F; else NULL. */
static const char *base_of_literal(const char *word)
{
    static const struct {
        const char *prefixes, *digits, *name;
    } bases[] = {{"xX", "0123456789abcdefABCDEF", "a hexadecimal"},
                 {"oO", "01234567", "an octal"},
                 {"bB", "01", "a binary"}};
    for (long i = 0; i < COUNT_OF(bases); i++) {
        const size_t digits = strspn(word + 1, bases[i].digits);
        if (is_one_of(word[0], bases[i].prefixes) && digits > 0 &&
            (!word[1 + digits] || strcspn(word + 1, "0123456789") < digits))
            return bases[i].name;
    }
    return is_separated_hexadecimal(word) ? bases[0].name : NULL;
}

/* How the number was written, kept for checking the word that touches it. */
typedef struct {
    bool is_zero_digit, has_point, is_exponent;
} number_form;

static void check_touching_word(parser *p, number_form number)
{
    const lexer *lex = &p->lex;
    const char *word = lex->word;
    const char *base = number.is_zero_digit ? base_of_literal(word) : NULL;
    const bool may_be_times_ten = number.has_point && is_listed(" x10 X10 ", word);
    char key[KEY_SIZE];
    if ((!base && !may_be_times_ten) ||
        scope_knows(p->known->scope, word_key(key, word, strlen(word))))
        return;

    if (base && number.is_exponent) /* x1^0x2^3 is an ordinary monomial */
        parser_note(p, "read 0%s as the exponent 0 and then %s, and not as %s number", word, word,
                    base);
    else if (base)
        task_refuse(p->work, span_through(lex->previous_span, lex->span),
                    "this is ambiguous: write %s number in decimal, or 0*%s for a product", base,
                    word);
    else if (lexer_peek(lex) == '^' || lexer_peek(lex) == TOKEN_SUPERSCRIPT)
        parser_note(p, "read %s as a variable; for a power of ten write *10^3", word);
}

wire parse_number(parser *p)
{
    lexer *lex = &p->lex;
    const number_form form = {lex->span.length == 1 && lexer_first_character(lex) == '0',
                              has_point(lex), lex->previous_token == '^'};
    fmpq_t value;
    fmpq_init(value);
    const char mark = lexer_number(value, lex);
    if (mark && is_mark_a_variable(p, mark))
        task_refuse(p->work, lex->span,
                    "this is ambiguous, since %c names a variable: write *10^ in its place for a "
                    "number, or put * before %c for the variable",
                    mark, mark);
    if (form.has_point && starts_repeating_decimal(lex))
        task_refuse(p->work, lex->span,
                    "this may be a repeating decimal: write it as a fraction, such as 1/3 for "
                    "0.(3), or put * after it for a product");
    note_foreign_exponent(p);
    const wire number = build_constant(&p->circuit, value);
    fmpq_clear(value);
    lexer_next(lex);
    if (lex->token == TOKEN_WORD && lexer_touches_previous(lex))
        check_touching_word(p, form);
    return number;
}
