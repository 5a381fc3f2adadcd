#include "syntax/plain.h"

#include "syntax/characters.h"

enum { MOST_DIGITS = 100000, MOST_EXPONENT_DIGITS = 6 };

typedef struct {
    const char *next, *end;
} scanner;

static int peek(const scanner *s)
{
    return s->next < s->end ? *s->next : 0;
}

static bool accept(scanner *s, char wanted)
{
    const bool is_there = peek(s) == wanted;
    s->next += is_there;
    return is_there;
}

static void skip_blanks(scanner *s)
{
    while (is_blank(peek(s)))
        s->next++;
}

/* It fails on a leading zero, so the number is never zero. */
static bool scan_digits(sl_text *digits, scanner *s, size_t most)
{
    const char *end = s->next;
    while (end < s->end && is_digit(*end))
        end++;
    *digits = (sl_text){s->next, (size_t)(end - s->next)};
    s->next = end;
    return digits->length > 0 && digits->length <= most && digits->bytes[0] != '0';
}

static bool scan_coefficient(plain_term *term, scanner *s)
{
    return scan_digits(&term->numerator, s, MOST_DIGITS) &&
           (!accept(s, '/') || scan_digits(&term->denominator, s, MOST_DIGITS));
}

static bool scan_factor(plain_term *term, scanner *s)
{
    if (!is_letter(peek(s)) || term->factor_count == MOST_PLAIN_FACTORS)
        return false;
    plain_factor *factor = &term->factors[term->factor_count++];
    *factor = (plain_factor){(uint64_t)*s->next++, 1};
    for (int length = 1;
         length < 8 &&
         (is_digit(peek(s)) || (peek(s) == '_' && s->next + 1 < s->end && is_digit(s->next[1])));
         length++)
        factor->word |= (uint64_t)*s->next++ << 8 * length;

    const bool has_two_stars = s->end - s->next > 1 && s->next[0] == '*' && s->next[1] == '*';
    s->next += has_two_stars ? 2 : 0;
    if (!has_two_stars && !accept(s, '^'))
        return true;
    sl_text digits;
    term->has_power_sign = true;
    factor->exponent = 0;
    if (!scan_digits(&digits, s, MOST_EXPONENT_DIGITS))
        return false;
    for (size_t i = 0; i < digits.length; i++)
        factor->exponent = 10 * factor->exponent + digits.bytes[i] - '0';
    return true;
}

bool scan_plain_term(plain_term *term, sl_text text, size_t *position)
{
    scanner s = {text.bytes + *position, text.bytes + text.length};
    term->factor_count = 0;
    term->numerator = term->denominator = (sl_text){0};
    term->has_star = term->has_power_sign = false;
    term->is_negative = accept(&s, '-');
    if (!term->is_negative && !accept(&s, '+'))
        return false;

    skip_blanks(&s);
    const bool has_start = is_digit(peek(&s)) ? scan_coefficient(term, &s) : scan_factor(term, &s);
    if (!has_start)
        return false;
    while (accept(&s, '*')) {
        term->has_star = true;
        if (!scan_factor(term, &s))
            return false;
    }
    skip_blanks(&s);
    if (peek(&s) != '+' && peek(&s) != '-')
        return false;
    *position = (size_t)(s.next - text.bytes);
    return true;
}

void plain_word(char word[9], plain_factor factor)
{
    for (int i = 0; i < 8; i++)
        word[i] = (char)(factor.word >> 8 * i);
    word[8] = '\0';
}

uint64_t plain_bytes(const char *word)
{
    uint64_t bytes = 0;
    int length = 0;
    for (; length < 8 && word[length]; length++)
        bytes |= (uint64_t)word[length] << 8 * length;
    return word[length] ? 0 : bytes;
}
