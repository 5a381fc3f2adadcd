/* Refusing a long loop early. Once a loop has used a small share of some limit, a second parser
 * reads a few passes from all over the rest of its range, and their growth is added up. That parser
 * has its own circuit, so a forecast never changes what a text is read as. */
#ifndef SYNTAX_FORECAST_H
#define SYNTAX_FORECAST_H

#include "syntax/parser.h"

/* DEGREE is that of the loop's own product so far. The others are counted over the whole text. */
typedef enum { LOOP_TERMS, GATES, WIRES, CONSTANT_BITS, DEGREE, RESOURCE_COUNT } resource;

typedef struct {
    slong of[RESOURCE_COUNT];
} resource_use;

typedef struct {
    value_parser *parse_body;
    size_t body;       /* its offset in the text */
    bool adds_degrees; /* the loop is a product, and no factor so far is zero */
    resource_use at_start, after_latest_pass;
    unsigned char forecasts_made[RESOURCE_COUNT];
} forecast;

/* The lexer is at the body of the innermost loop. */
forecast forecast_start(const parser *p, value_parser *parse_body, bool is_product);
/* Fails if the remaining passes would exceed a limit. `value` is the latest pass's result. */
void forecast_after_pass(forecast *growth, parser *p, wire value);

typedef slong range_parser(parser *p);

/* A cautious mean length for the range at offset `range`, over the passes that the open loops have
 * left. Its length is `now` in this pass. It is 0 where no estimate is made. */
double forecast_mean_length(const parser *p, size_t range, range_parser *parse_length, slong now);

void refuse_too_many_terms(task *work);

#endif
