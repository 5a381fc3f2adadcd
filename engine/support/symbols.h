/* Sending a formula to a sink one symbol at a time, and the sink that makes text of it. */
#ifndef SUPPORT_SYMBOLS_H
#define SUPPORT_SYMBOLS_H

#include "shiftlab.h"
#include "support/flint.h"

typedef struct {
    sl_sink sink;
    bool is_full;       /* the sink wants no more */
    bool is_cut;        /* and has been told that there was more */
    bool continues_sum; /* the next number follows other terms; see put_leading_sign */
} symbol_stream;

void put_symbol(symbol_stream *out, sl_symbol symbol);
/* A symbol that is all in its kind. */
void put_mark(symbol_stream *out, sl_symbol_kind kind);
void put_name(symbol_stream *out, const char *name);
void put_exponent(symbol_stream *out, long exponent);
/* These two leave out the sign. */
void put_integer(symbol_stream *out, const fmpz_t integer);
void put_rational(symbol_stream *out, const fmpq_t rational);
void put_root(symbol_stream *out, slong radicand);
/* The sign of a number's first term. It joins the terms before it if `continues_sum`, and ends
 * that. */
void put_leading_sign(symbol_stream *out, bool is_negative);
/* One of the four symbols around the parts of a quotient. */
void put_quotient_mark(symbol_stream *out, sl_symbol_kind kind, bool has_brackets);
/* Ends the formula early. */
void put_cut(symbol_stream *out);

typedef struct {
    sl_notation notation;
    size_t limit;   /* it is full at this many bytes */
    char gate_sign; /* what stands before a gate's number */
    char *bytes;
    long length, capacity;
} symbol_text;

symbol_text symbol_text_new(sl_notation notation, size_t limit);
sl_sink symbol_text_sink(symbol_text *text);
void symbol_text_add(symbol_text *text, const char *piece);
/* The caller frees the result. The text is empty again afterwards. */
char *symbol_text_finish(symbol_text *text);

#endif
