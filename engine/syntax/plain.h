/* Plain terms, such as " - 12*x1^3*y", read straight from the bytes. Programs print expanded
 * polynomials this way, millions of terms long. Anything else is left to the parser, so this
 * changes the speed of reading and never its meaning. */
#ifndef SYNTAX_PLAIN_H
#define SYNTAX_PLAIN_H

#include "shiftlab.h"

enum { MOST_PLAIN_FACTORS = 32 };

typedef struct {
    uint64_t word; /* a letter and perhaps an index, as up to 8 bytes */
    long exponent;
} plain_factor;

typedef struct {
    bool is_negative, has_star, has_power_sign;
    sl_text numerator, denominator; /* digits; empty for 1 */
    plain_factor factors[MOST_PLAIN_FACTORS];
    int factor_count;
} plain_term;

/* If a plain term starts with its sign at `*position`, and another sign follows it, moves there. */
bool scan_plain_term(plain_term *term, sl_text text, size_t *position);
/* The word as a plain factor holds it, or 0 if it is too long. */
uint64_t plain_bytes(const char *word);
void plain_word(char word[9], plain_factor factor);

#endif
