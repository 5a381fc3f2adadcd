/* The tokens of one formula in TeX, with macros defined and expanded on the way. */
#ifndef VIEWS_TEX_INPUT_H
#define VIEWS_TEX_INPUT_H

#include "views/tex.h"

/* A token is a character, or a command with its backslash. It is empty at the end, and lasts until
 * the next macro is expanded. */
typedef struct {
    tex_reader *reader;
    sl_text source;
    char *bytes; /* `rest` lies at its end, so that an expansion can go in front */
    sl_text rest;
    size_t unread;  /* of the source */
    const char *at; /* where in the source the last token, or the macro that gave it, stands */
    size_t bytes_expanded;
    bool has_failed; /* then no tokens are left */
} tex_input;

void tex_input_init(tex_input *in, tex_reader *reader, sl_text source);
void tex_input_clear(tex_input *in);

void tex_warn(const tex_input *in, const node *message);
/* Gives up the formula. Only the first reason is reported. */
void tex_fail(tex_input *in, const node *reason);

/* The next token that is neither a macro nor a definition. A run of spaces is the token " ". */
sl_text peek_text_token(tex_input *in);
/* The same, after any spaces. */
sl_text peek_token(tex_input *in);
sl_text take_token(tex_input *in);
/* Removes the token if it is next. */
bool skip_token(tex_input *in, const char *token);
/* If a macro without parameters is next, it is expanded in braces, to make one argument. */
void expand_as_argument(tex_input *in);

/* One token, or what stands in braces, as it is written. */
sl_text take_raw_argument(tex_input *in);
/* What stands in square brackets; its bytes are NULL if none come next. */
sl_text take_raw_option(tex_input *in);

#endif
