/* What a first look at the texts tells about their names. Whether `ab` is a product depends on
 * whether a and b stand alone somewhere, perhaps later or in the other polynomial. */
#ifndef SYNTAX_VOCABULARY_H
#define SYNTAX_VOCABULARY_H

#include "syntax/lexer.h"
#include "syntax/scope.h"

typedef struct {
    const sl_scope *scope;
    names letters;          /* one letter and perhaps an index, standing alone; "a_" for a[...] */
    names long_names;       /* longer words that are one name each */
    bool has_clear_indices; /* some digits after a letter cannot be one of Singular's powers */
} vocabulary;

/* How one text is written. */
typedef struct {
    bool has_power_sign;
    bool is_explicit; /* it has a *, and writes every product with one */
    names runs;       /* its words of several letters */
} text_style;

/* Call this for every text, each with a lexer at its first token... */
void survey_text(text_style *style, vocabulary *known, lexer lex);
/* ...and then this, which empties style->runs. */
void survey_runs(text_style *style, vocabulary *known);
void vocabulary_clear(vocabulary *known);

#endif
