#include "support/symbols.h"

#include "support/memory.h"

#include <stdio.h>
#include <string.h>

enum { WORD_DIGITS = 24 }; /* room to write any word */

void put_cut(symbol_stream *out)
{
    if (!out->is_cut)
        out->sink.take(out->sink.data, &(sl_symbol){.kind = SL_SYMBOL_CUT});
    out->is_full = out->is_cut = true;
}

void put_symbol(symbol_stream *out, sl_symbol symbol)
{
    if (out->is_full)
        put_cut(out);
    else
        out->is_full = !out->sink.take(out->sink.data, &symbol);
}

void put_mark(symbol_stream *out, sl_symbol_kind kind)
{
    put_symbol(out, (sl_symbol){.kind = kind});
}

void put_name(symbol_stream *out, const char *name)
{
    put_symbol(out, (sl_symbol){SL_SYMBOL_NAME, .text = name});
}

void put_exponent(symbol_stream *out, long exponent)
{
    put_symbol(out, (sl_symbol){SL_SYMBOL_EXPONENT, .number = exponent});
}

void put_root(symbol_stream *out, slong radicand)
{
    char digits[WORD_DIGITS];
    snprintf(digits, sizeof digits, "%ld", radicand);
    put_symbol(out, (sl_symbol){SL_SYMBOL_ROOT, .text = digits});
}

void put_leading_sign(symbol_stream *out, bool is_negative)
{
    if (out->continues_sum)
        put_mark(out, is_negative ? SL_SYMBOL_MINUS : SL_SYMBOL_PLUS);
    else if (is_negative)
        put_mark(out, SL_SYMBOL_NEGATIVE);
    out->continues_sum = false;
}

void put_quotient_mark(symbol_stream *out, sl_symbol_kind kind, bool has_brackets)
{
    put_symbol(out, (sl_symbol){kind, .number = has_brackets});
}

void put_integer(symbol_stream *out, const fmpz_t integer)
{
    put_rational(out, &(const fmpq){*integer, 1}); /* a shallow copy, which is only read */
}

/* The digits of a small integer go into `room`, with no sign: a basis can have millions of those,
 * and FLINT would send each through GMP. A large one gets a new string, with its sign. */
static char *digits_of(char room[WORD_DIGITS], const fmpz_t integer)
{
    if (COEFF_IS_MPZ(*integer))
        return fmpz_get_str(NEW(char, fmpz_sizeinbase(integer, 10) + 2), 10, integer);
    size_t count = 1;
    for (slong rest = *integer / 10; rest != 0; rest /= 10)
        count++;
    room[count] = '\0';
    for (slong rest = FLINT_ABS(*integer); count > 0; rest /= 10)
        room[--count] = (char)('0' + rest % 10);
    return room;
}

void put_rational(symbol_stream *out, const fmpq_t rational)
{
    if (out->is_full) { /* the digits of a huge number take long to find */
        put_cut(out);
        return;
    }
    char room[2][WORD_DIGITS];
    const bool is_whole = fmpz_is_one(fmpq_denref(rational));
    char *above = digits_of(room[0], fmpq_numref(rational));
    char *below = is_whole ? NULL : digits_of(room[1], fmpq_denref(rational));
    put_symbol(out, (sl_symbol){is_whole ? SL_SYMBOL_INTEGER : SL_SYMBOL_FRACTION,
                                above + (*above == '-'), .denominator = below});
    if (above != room[0])
        free(above);
    if (below != room[1])
        free(below);
}

/* What a kind of symbol is written as, before any text or number of its own. */
static const char *const marks[][2] = {[SL_SYMBOL_NEGATIVE] = {"-", "-"},
                                       [SL_SYMBOL_PLUS] = {" + ", " + "},
                                       [SL_SYMBOL_MINUS] = {" - ", " - "},
                                       [SL_SYMBOL_TIMES] = {"*", "·"},
                                       [SL_SYMBOL_IMPLIED_TIMES] = {"*", ""},
                                       [SL_SYMBOL_EXPONENT] = {"^", ""},
                                       [SL_SYMBOL_OPEN] = {"(", "("},
                                       [SL_SYMBOL_CLOSE] = {")", ")"},
                                       [SL_SYMBOL_OPEN_COEFFICIENT] = {"", "("},
                                       [SL_SYMBOL_CLOSE_COEFFICIENT] = {"", ")"},
                                       [SL_SYMBOL_OPEN_MATRIX] = {"[[", "[["},
                                       [SL_SYMBOL_NEXT_ENTRY] = {", ", ", "},
                                       [SL_SYMBOL_NEXT_ROW] = {"], [", "], ["},
                                       [SL_SYMBOL_CLOSE_MATRIX] = {"]]", "]]"},
                                       [SL_SYMBOL_EQUALS] = {" = ", " = "},
                                       [SL_SYMBOL_CUT] = {"...", "…"},
                                       [SL_SYMBOL_ROOT] = {"sqrt", "√"},
                                       [SL_SYMBOL_OPEN_DENOMINATOR] = {"/", "/"},
                                       [SL_SYMBOL_CLOSE_DENOMINATOR] = {"", ""}};

void symbol_text_add(symbol_text *text, const char *piece)
{
    const long length = (long)strlen(piece);
    text->bytes = memory_with_room(text->bytes, &text->capacity, text->length + length + 1, 1);
    memcpy(text->bytes + text->length, piece, (size_t)length + 1);
    text->length += length;
}

static void append_number(symbol_text *text, long number, bool is_raised)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    char digits[WORD_DIGITS];
    snprintf(digits, sizeof digits, "%ld", number);
    if (!is_raised)
        symbol_text_add(text, digits);
    for (const char *digit = digits; is_raised && *digit; digit++)
        symbol_text_add(text, raised[*digit - '0']);
}

static void append_bracket(symbol_text *text, const sl_symbol *symbol)
{
    const bool opens =
        symbol->kind == SL_SYMBOL_OPEN_NUMERATOR || symbol->kind == SL_SYMBOL_OPEN_DENOMINATOR;
    if (symbol->number)
        symbol_text_add(text, opens ? "(" : ")");
}

static void append_radicand(symbol_text *text, const char *digits)
{
    const bool has_brackets = text->notation == SL_ASCII || *digits == '-';
    symbol_text_add(text, has_brackets ? "(" : "");
    symbol_text_add(text, digits);
    symbol_text_add(text, has_brackets ? ")" : "");
}

static bool append_symbol(void *data, const sl_symbol *symbol)
{
    symbol_text *text = data;
    const bool is_unicode = text->notation == SL_UNICODE;
    if (marks[symbol->kind][is_unicode])
        symbol_text_add(text, marks[symbol->kind][is_unicode]);
    if (symbol->kind == SL_SYMBOL_ROOT)
        append_radicand(text, symbol->text);
    else if (symbol->kind >= SL_SYMBOL_OPEN_NUMERATOR)
        append_bracket(text, symbol);
    else if (symbol->text)
        symbol_text_add(text, symbol->text);
    if (symbol->kind == SL_SYMBOL_FRACTION) {
        symbol_text_add(text, "/");
        symbol_text_add(text, symbol->denominator);
    } else if (symbol->kind == SL_SYMBOL_EXPONENT) {
        append_number(text, symbol->number, is_unicode);
    } else if (symbol->kind == SL_SYMBOL_GATE) {
        symbol_text_add(text, (char[]){text->gate_sign, '\0'});
        append_number(text, symbol->number, false);
    }
    return (size_t)text->length < text->limit;
}

symbol_text symbol_text_new(sl_notation notation, size_t limit)
{
    return (symbol_text){notation, limit, .gate_sign = '#'};
}

sl_sink symbol_text_sink(symbol_text *text)
{
    return (sl_sink){append_symbol, text};
}

char *symbol_text_finish(symbol_text *text)
{
    symbol_text_add(text, "");
    char *finished = text->bytes;
    text->bytes = NULL;
    text->length = text->capacity = 0;
    return finished;
}
