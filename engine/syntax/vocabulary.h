/* What a first pass over the texts finds out about their names. Whether `ab` is a product depends
 * on whether a and b stand alone somewhere, perhaps later or in the other polynomial. */
#ifndef SYNTAX_VOCABULARY_H
#define SYNTAX_VOCABULARY_H

#include "syntax/lexer.h"
#include "syntax/scope.h"

/* What holds for all the texts together. */
typedef struct {
    const sl_scope *scope;
    names letters;    /* one letter and perhaps an index, standing alone; and their families */
    names long_names; /* longer words that are one name each */
    /* Names such as x2 in a text with a * between names. Singular's short form has no such *. */
    names numbered_variables;
    bool has_clear_indices; /* something shows that digits after a letter can be an index */
    bool has_star;
    bool has_bare_product; /* a product with no sign, as in 2x or x(y + 1), but not xy */
    bool is_saved_work;    /* a run that can split does so, and any other is one name */
} vocabulary;

/* Whether the texts have a *, and write every product outside a run of letters with one. */
static inline bool are_all_explicit(const vocabulary *known)
{
    return known->has_star && !known->has_bare_product;
}

/* How one text is written. */
typedef struct {
    bool has_star, has_power_sign;
    bool is_explicit; /* it has a *, and writes every product with one */
    names runs;       /* its words of several letters */
} text_style;

/* The lexer is at the text's first token. */
void survey_text(text_style *style, vocabulary *known, lexer lex);
/* Call it for each text once all are surveyed. It empties style->runs. */
void survey_runs(text_style *style, vocabulary *known);
void vocabulary_clear(vocabulary *known);

#endif
