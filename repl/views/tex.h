/* Reading TeX mathematics into a formula tree. docs/mathematics.md lists what it knows. */
#ifndef VIEWS_TEX_H
#define VIEWS_TEX_H

#include "doc/document.h"

/* `at` points into the source. */
typedef void tex_warning(void *data, const char *at, const node *message);

typedef struct {
    document *out; /* all memory comes from its pool */
    tex_warning *warn;
    void *data;

    /* The rest is private, and all zeros at first. */
    struct tex_macro *macros;
    long macro_count;
    size_t bytes_read, bytes_expanded;
} tex_reader;

/* The source is the text between the dollar signs, and need not outlive the call. Its definitions
 * last for the reader's later calls, and if it has nothing else the result is NULL. What cannot be
 * read is shown as text, with a warning. A stray byte is read as "?". */
const node *read_tex(tex_reader *reader, sl_text source, bool is_display);
/* Whether it opens with \newcommand, or one of its kind. */
bool starts_with_tex_definition(sl_text source);

#endif
