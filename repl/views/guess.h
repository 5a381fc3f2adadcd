/* Finding the formulas in an author's plain prose, so that a handout can set them as mathematics.
 * What is not clearly one stays text, and a terminal shows all of it as it was written. */
#ifndef VIEWS_GUESS_H
#define VIEWS_GUESS_H

#include "doc/document.h"

/* In the texts that these take, it stands for a space at which no line ends. */
#define NO_BREAK "\016"

/* Both take valid UTF-8 with no other control character. */
const node *with_formulas_guessed(document *out, sl_text prose);
/* The same for any text, whose runs of blanks become one space. No line will end beside an operator
 * of a short formula. */
const node *plain_prose(document *out, sl_text text);
/* Whether it is one formula, with at most one mark of punctuation after it. */
bool is_one_formula(sl_text prose);

/* Any text that is known to be a formula. */
const node *typed_formula(document *out, sl_text typed);

#endif
