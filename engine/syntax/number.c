#include "syntax/number.h"

#include "support/memory.h"
#include "syntax/lexer.h"

/* digits * 10^scale */
typedef struct {
    char *digits; /* NULL when only passing over them */
    slong count, scale;
    bool is_negative;
    char exponent_mark;
    small_fraction fraction; /* for a character such as ½, in place of the other members */
} decimal;

bool starts_superscript(cursor here)
{
    cursor_accept(&here, SUPERSCRIPT_MINUS);
    return superscript_value(cursor_peek(here)) >= 0;
}

bool starts_number(cursor here)
{
    if (starts_superscript(here) || fraction_value(cursor_peek(here)).below)
        return true;
    cursor_accept(&here, '.');
    return is_digit(cursor_peek(here));
}

static int digit_value(int c, bool is_superscript)
{
    if (is_superscript)
        return superscript_value(c);
    return is_digit(c) ? c - '0' : -1;
}

static slong scan_digits(cursor *here, decimal *number, bool is_superscript)
{
    const slong before = number->count;
    for (cursor next = *here;; *here = next) {
        const int value = digit_value(cursor_read(&next), is_superscript);
        if (value < 0)
            return number->count - before;
        if (number->digits)
            number->digits[number->count] = (char)('0' + value);
        number->count++;
    }
}

/* Mathematica's 2.5`, 2.5`20. and 2.5``10 give a precision, which an exact number does not need. */
static void skip_precision(cursor *here)
{
    if (!cursor_accept(here, '`'))
        return;
    cursor_accept(here, '`');
    while (is_digit(cursor_peek(*here)) || cursor_peek(*here) == '.')
        cursor_read(here);
}

/* The exponent of ten follows "e", "E", PARI's " E", or Mathematica's "*^". */
static void scan_exponent(cursor *here, decimal *number, bool has_point)
{
    cursor next = *here;
    const bool is_spaced = has_point && cursor_accept(&next, ' ');
    const int mark = cursor_read(&next);
    const bool is_letter_mark = mark == 'E' || (mark == 'e' && !is_spaced);
    if (!is_letter_mark && (mark != '*' || is_spaced || !cursor_accept(&next, '^')))
        return;
    const bool is_negative = !cursor_accept(&next, '+') && cursor_accept(&next, '-');
    if (!is_digit(cursor_peek(next)))
        return;

    slong exponent = 0;
    while (is_digit(cursor_peek(next))) {
        exponent = 10 * exponent + cursor_read(&next) - '0';
        exponent = FLINT_MIN(exponent, 100 * MAX_CONSTANT_DIGITS); /* so that it cannot overflow */
    }
    number->scale += is_negative ? -exponent : exponent;
    if (is_letter_mark)
        number->exponent_mark = (char)mark;
    *here = next;
}

static void scan_number(cursor *here, decimal *number)
{
    number->fraction = fraction_value(cursor_peek(*here));
    if (number->fraction.below) {
        cursor_read(here);
        return;
    }
    if (starts_superscript(*here)) {
        number->is_negative = cursor_accept(here, SUPERSCRIPT_MINUS);
        scan_digits(here, number, true);
        return;
    }
    scan_digits(here, number, false);
    cursor next = *here;
    const bool has_point = cursor_accept(&next, '.') && cursor_peek(next) != '.';
    if (has_point) {
        *here = next;
        number->scale = -scan_digits(here, number, false);
        skip_precision(here);
    }
    scan_exponent(here, number, has_point);
}

void skip_number(cursor *here)
{
    scan_number(here, &(decimal){0});
}

static void set_decimal(fmpq_t value, const decimal *number)
{
    fmpz_set_str(fmpq_numref(value), number->digits, 10);
    fmpz_set_ui(fmpq_denref(value), 10);
    fmpz_pow_ui(fmpq_denref(value), fmpq_denref(value), (ulong)FLINT_ABS(number->scale));
    if (number->scale > 0) {
        fmpz_mul(fmpq_numref(value), fmpq_numref(value), fmpq_denref(value));
        fmpz_one(fmpq_denref(value));
    }
    fmpq_canonicalise(value);
    if (number->is_negative)
        fmpq_neg(value, value);
}

char lexer_number(fmpq_t value, const lexer *lex)
{
    cursor here = {lex->text, lex->span.offset};
    decimal number = {.digits = NEW(char, lex->span.length + 1)};
    scan_number(&here, &number);
    if (number.count + FLINT_MAX(number.scale, 0) > MAX_CONSTANT_DIGITS ||
        -number.scale > MAX_CONSTANT_DIGITS) {
        task_fail(lex->work, SL_PAST_LIMIT, "this number is too large: the limit is 10^7 digits");
        task_blame(lex->work, lex->span);
    } else if (number.fraction.below) {
        fmpq_set_si(value, number.fraction.above, (ulong)number.fraction.below);
    } else {
        set_decimal(value, &number);
    }
    free(number.digits);
    return number.exponent_mark;
}
