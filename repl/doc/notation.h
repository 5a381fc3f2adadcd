/* The symbols and alphabets of mathematics. The reader of TeX and every renderer share them. A
 * formula holds each as its Unicode character. */
#ifndef DOC_NOTATION_H
#define DOC_NOTATION_H

#include "base/util.h"

/* As in TeX, the class decides the spaces around a symbol. */
typedef enum {
    ORDINARY,
    GREEK, /* or another letter that has a command */
    BINARY,
    RELATION,
    OPENING,
    CLOSING,
    PUNCTUATION,
    LARGE, /* an operator such as the sum's, or a function such as log */
    ACCENT
} symbol_class;

typedef struct {
    const char *character;
    symbol_class class;
    const char *ascii;
    const char *spellings; /* in TeX, with spaces between */
} math_symbol;

/* These give NULL if there is no such symbol. */
const math_symbol *symbol_of_character(sl_text character);
const math_symbol *symbol_of_spelling(sl_text spelling);
/* The one to write. It needs no packages but amsmath and amssymb. */
sl_text tex_spelling(const math_symbol *s);

/* `words` has spaces between them. */
bool is_among_words(sl_text word, const char *words);

typedef enum {
    ALPHABET_USUAL,
    ALPHABET_UPRIGHT,
    ALPHABET_ITALIC,
    ALPHABET_BOLD,
    ALPHABET_SCRIPT,
    ALPHABET_FRAKTUR,
    ALPHABET_DOUBLE,
    ALPHABET_COUNT
} alphabet;

/* The code point of the letter in one of the last four alphabets, or else `plain` itself. */
int letter_in(alphabet which, int plain);
/* The reverse. */
alphabet alphabet_of(int *plain, int letter);

#endif
