#include "views/glyphs.h"

#include <string.h>

static const char plain_digits[] = "-0123456789()";
static const char *const raised[] = {"⁻", "⁰", "¹", "²", "³", "⁴", "⁵",
                                     "⁶", "⁷", "⁸", "⁹", "⁽", "⁾"};
static const char *const lowered[] = {"₋", "₀", "₁", "₂", "₃", "₄", "₅",
                                      "₆", "₇", "₈", "₉", "₍", "₎"};

static const struct {
    const char *sign, *ascii;
} stand_ins[] = {{"≡", "=="}, {"·", "*"},     {"×", "*"},  {"→", "->"}, {"←", "<-"}, {"│", "|"},
                 {"─", "-"},  {"…", "..."},   {"≤", "<="}, {"≥", ">="}, {"≠", "!="}, {"⟨", "<"},
                 {"⟩", ">"},  {"∇", "grad "}, {"∂", "d"},  {"⋮", ":"},  {"–", "-"},  {"−", "-"},
                 {"—", "--"}, {"‘", "'"},     {"’", "'"},  {"“", "\""}, {"”", "\""}};

/* The bytes of the printable character at `c`, or 0 if it is a control or not UTF-8. */
static size_t character_length(const char *c)
{
    const unsigned char lead = (unsigned char)*c;
    if (lead < 0x80)
        return (lead >= ' ' && lead != 0x7F) || is_mark(*c) || *c == *TIE ? 1 : 0;
    const size_t length = lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF5 ? 4 : 0;
    for (size_t i = 1; i < length; i++)
        if (((unsigned char)c[i] & 0xC0) != 0x80)
            return 0;
    return lead == 0xC2 && (unsigned char)c[1] < 0xA0 ? 0 : length;
}

/* `run` is the sign that opened the run of small digits that we are in, or '\0'. */
static void add_stand_in(buffer *ascii, sl_text character, char *run)
{
    for (long i = 0; i < COUNT_OF(raised); i++) {
        const bool is_raised = text_is(character, raised[i]);
        if (!is_raised && !text_is(character, lowered[i]))
            continue;
        const char sign = is_raised ? '^' : '_';
        if (*run != sign)
            buffer_append(ascii, &sign, 1);
        buffer_append(ascii, plain_digits + i, 1);
        *run = sign;
        return;
    }
    const char *stand_in = "?";
    for (long i = 0; i < COUNT_OF(stand_ins); i++)
        if (text_is(character, stand_ins[i].sign))
            stand_in = stand_ins[i].ascii;
    buffer_add(ascii, stand_in);
    *run = '\0';
}

char *printable(const screen *out, const char *string)
{
    buffer safe = {0};
    char run = '\0';
    buffer_add(&safe, "");
    for (const char *c = string; *c;) {
        const size_t length = character_length(c);
        if (length > 1 && !out->has_unicode) {
            add_stand_in(&safe, (sl_text){c, length}, &run);
        } else {
            buffer_append(&safe, length > 0 ? c : *c == '\t' ? " " : "?", length > 0 ? length : 1);
            run = '\0';
        }
        c += length > 0 ? length : 1;
    }
    return safe.bytes;
}

const char *quoted(screen *out, sl_text raw)
{
    char *copy = text_copy(raw);
    for (size_t i = 0; i < raw.length; i++)
        if (copy[i] == *TIE)
            copy[i] = ' ';
        else if (copy[i] == '\0' || is_mark(copy[i]))
            copy[i] = '?';
    return adopt(out, copy);
}

static const char *in_small_digits(screen *out, long number, const char *const *digits)
{
    buffer small = {0};
    for (const char *c = text(out, "%ld", number); *c; c++)
        buffer_add(&small, digits[strchr(plain_digits, *c) - plain_digits]);
    return adopt(out, small.bytes);
}

const char *superscript(screen *out, long number)
{
    return in_small_digits(out, number, raised);
}

const char *subscript(screen *out, long number)
{
    return in_small_digits(out, number, lowered);
}
