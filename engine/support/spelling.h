#ifndef SUPPORT_SPELLING_H
#define SUPPORT_SPELLING_H

#include "shiftlab.h"

/* Whether the text is exactly that word. */
bool is_spelled(sl_text text, const char *word);

#endif
