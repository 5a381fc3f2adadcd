/* What the files of the Markdown reader share. */
#ifndef VIEWS_MARKDOWN_READING_H
#define VIEWS_MARKDOWN_READING_H

#include "views/markdown/markdown.h"

#include <md4c.h>

/* Deeper lists, quotations and spans are read as if they were at this depth. */
enum { DEEPEST_NESTING = 16 };

/* masks.c. Some signs must not be taken for Markdown, such as those inside a formula. So md4c reads
 * a copy of the source in which a control character stands for each of them. */

/* It hides no sign, but keeps the start of a line from opening a block. */
#define MASKED_NOTHING "\x10"

void mask_signs(char *copy, bool is_lenient);
void add_unmasked(buffer *to, sl_text masked);

/* spans.c: the text of a paragraph, a heading or a cell. */

typedef struct {
    markdown_reader *reader;
    sl_text source;
    const char *masked;      /* the copy that md4c reads, byte for byte beside the source */
    const char *start, *end; /* in the source, of the text since `start` was last set to NULL */

    struct {
        node_list pieces;
        const char *target; /* of a link or an image */
    } open[DEEPEST_NESTING + 1];
    long depth;
    long literal_depth; /* of the spans whose text is taken as it is: code, formulas and images */
    buffer text;        /* it is not yet a piece */
    bool is_in_comment;
    bool is_after_display; /* and so at the start of a line */
} span_reader;

/* Where this text of md4c's stands in the source, or NULL if md4c made it. */
const char *place_in_source(const span_reader *s, const char *text);
void enter_span(span_reader *s, MD_SPANTYPE type, const void *detail);
/* A display formula is returned, and is the caller's to place. */
const node *leave_span(span_reader *s, MD_SPANTYPE type);
void add_span_text(span_reader *s, MD_TEXTTYPE type, sl_text text);
/* Removes and returns what has been read. */
const node *take_spans(span_reader *s);
/* Adds a display formula between line breaks, where it cannot be a block. */
void add_display_inline(span_reader *s, const node *formula);

#endif
