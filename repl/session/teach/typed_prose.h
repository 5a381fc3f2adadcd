/* A line that a lecturer has typed, as Markdown that cannot change the file's structure. */
#ifndef SESSION_TEACH_TYPED_PROSE_H
#define SESSION_TEACH_TYPED_PROSE_H

#include "base/util.h"

/* It escapes what would open a fence, a comment, a block of HTML or front matter, or would
 * underline the line above. Other Markdown, and TeX, stay as typed. It adds no line end. */
void add_typed_prose(buffer *to, sl_text typed);

#endif
