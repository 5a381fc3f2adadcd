/* Markdown, read by md4c into a document: CommonMark, tables, and TeX between dollar signs. Raw
 * HTML is shown as text, and a comment is dropped. */
#ifndef VIEWS_MARKDOWN_MARKDOWN_H
#define VIEWS_MARKDOWN_MARKDOWN_H

#include "views/tex.h"

/* A fenced block of code. Each text is a piece of the source. */
typedef struct {
    sl_text opening; /* its first line, from the fence on */
    sl_text info;    /* what follows the fence there */
    sl_text margin;  /* what precedes it there, inside a list or a quotation */
    sl_text body;    /* whole lines, with their margins */
    bool is_closed;
} fence;

/* A piece of the file at its top level. */
typedef struct {
    enum { PART_PROSE, PART_RULE, PART_COMMENT, PART_FENCE } kind;
    sl_text source;            /* whole lines */
    const block *first, *last; /* of prose */
    const fence *fence;
} markdown_part;

typedef struct {
    document *out;
    bool guesses_formulas; /* in plain prose; see guess.h */
    bool is_lenient;       /* the stars of x*y*z are products, and #Title is a heading */
    bool has_formula;      /* it is set once TeX has been read */
    tex_reader tex;        /* its `warn` and `data` serve this reader too */

    /* A fence that the caller claims is no prose, but a part of its own. It splits a list. */
    bool (*claims)(void *data, const fence *candidate);
    /* Reading stops if it returns false. */
    bool (*take_part)(void *data, const markdown_part *part);
    /* NULL, after a warning, if there is none to be had. */
    const image *(*find_image)(void *data, const char *at, const char *path);
} markdown_reader;

/* The source has no control character but tabs and line ends. A stray byte is read as "?". */
void read_markdown(markdown_reader *reader, sl_text source);
/* A text that has no blocks, such as a title or a question. */
const node *read_markdown_inline(markdown_reader *reader, sl_text source);

#endif
