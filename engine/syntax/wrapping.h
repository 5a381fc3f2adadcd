/* Removing the prompt or the quotes that are copied along with a polynomial. */
#ifndef SYNTAX_WRAPPING_H
#define SYNTAX_WRAPPING_H

#include "support/task.h"
#include "syntax/characters.h"

/* The text's inside, without another program's prompt, LaTeX's $, or quotes. The result's text
 * starts where `text` does, so positions stay the same. */
cursor unwrap(sl_text text);

#endif
