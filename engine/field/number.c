/* Numbers as callers of the library see them: their symbols, their text and their shape. */
#include "field/field.h"

#include <errno.h>
#include <stdlib.h>

bool sl_number_is_zero(sl_number number)
{
    return number.field->is_zero(number.field, number.value);
}

void write_as_rational(const field *F, symbol_stream *out, const scalar *a)
{
    fmpq_t value;
    fmpq_init(value);
    F->get_fmpq(F, value, a);
    if (fmpq_sgn(value) < 0)
        put_mark(out, SL_SYMBOL_NEGATIVE);
    put_rational(out, value);
    fmpq_clear(value);
}

void sl_number_symbols(sl_number number, sl_sink sink)
{
    number.field->write(number.field, &(symbol_stream){.sink = sink}, number.value);
}

/* Whether a residue reads better as a negative number, and if so, its size. */
static bool is_shown_negative(fmpz_t size, sl_number number)
{
    const field *F = number.field;
    const bool has_large_prime = F->degree == 1 && F->order == UWORD_MAX;
    if (!has_large_prime && !F->stands_for_q)
        return false;
    fmpq_t residue;
    fmpq_init(residue);
    F->get_fmpq(F, residue, number.value);
    fmpz_sub(size, F->p, fmpq_numref(residue));
    const bool is_negative =
        has_large_prime ? fmpz_bits(size) < 32 : fmpz_cmp(size, fmpq_numref(residue)) < 0;
    fmpq_clear(residue);
    return is_negative;
}

void sl_number_signed_symbols(sl_number number, sl_sink sink)
{
    symbol_stream out = {.sink = sink};
    fmpz_t size;
    fmpz_init(size);
    if (is_shown_negative(size, number)) {
        put_mark(&out, SL_SYMBOL_NEGATIVE);
        put_integer(&out, size);
    } else {
        sl_number_symbols(number, sink);
    }
    fmpz_clear(size);
}

char *sl_number_text(sl_number number)
{
    symbol_text text = symbol_text_new(SL_ASCII, SIZE_MAX);
    sl_number_symbols(number, symbol_text_sink(&text));
    return symbol_text_finish(&text);
}

char *sl_number_signed_text(sl_number number)
{
    symbol_text text = symbol_text_new(SL_ASCII, SIZE_MAX);
    sl_number_signed_symbols(number, symbol_text_sink(&text));
    return symbol_text_finish(&text);
}

/* What a number's signed symbols add up to, whatever its field. */
typedef struct {
    bool is_negative, is_small_integer;
    long symbols, terms, size;
    bool is_in_quotient, has_quotient;
} shape;

static bool add_to_shape(void *data, const sl_symbol *symbol)
{
    shape *seen = data;
    if (symbol->kind == SL_SYMBOL_NEGATIVE && seen->symbols == 0) {
        seen->is_negative = true;
        return true;
    }
    if (symbol->kind >= SL_SYMBOL_OPEN_NUMERATOR)
        seen->is_in_quotient = symbol->kind != SL_SYMBOL_CLOSE_DENOMINATOR;
    seen->has_quotient |= seen->is_in_quotient;
    if (!seen->is_in_quotient)
        seen->terms += symbol->kind == SL_SYMBOL_PLUS || symbol->kind == SL_SYMBOL_MINUS;
    seen->is_small_integer = seen->symbols++ == 0 && symbol->kind == SL_SYMBOL_INTEGER;
    if (seen->is_small_integer) {
        errno = 0;
        seen->size = strtol(symbol->text, NULL, 10);
        seen->is_small_integer = errno == 0;
    }
    return true;
}

static shape shape_of(sl_number number)
{
    shape seen = {.terms = 1};
    sl_number_signed_symbols(number, (sl_sink){add_to_shape, &seen});
    return seen;
}

bool is_written_as_quotient(sl_number number)
{
    const shape seen = shape_of(number);
    return seen.has_quotient && seen.terms == 1;
}

int sl_number_sign(sl_number number)
{
    if (sl_number_is_zero(number))
        return 0;
    return shape_of(number).is_negative ? -1 : 1;
}

long sl_number_term_count(sl_number number)
{
    return sl_number_is_zero(number) ? 0 : shape_of(number).terms;
}

bool sl_number_to_long(long *value, sl_number number)
{
    const shape seen = shape_of(number);
    if (seen.is_small_integer)
        *value = seen.is_negative ? -seen.size : seen.size;
    return seen.is_small_integer;
}
