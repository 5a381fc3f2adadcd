/* The terms of the trace and the course, for the help. */
#ifndef SESSION_COMMANDS_TERMS_H
#define SESSION_COMMANDS_TERMS_H

#include "doc/document.h"

typedef struct {
    const char *heading;           /* of the terms from this one on, in their list; or NULL */
    const char *names;             /* its usual one and then the others, with commas between */
    const char *lesson;            /* the name of the one that teaches it */
    const char *meaning, *example; /* templates, as for `phrase` */
} term;

extern const term term_table[];
extern const long term_count;

/* A labelled row in which no line ends inside a short formula. */
void explain_under(document *out, const char *label, const char *template);

/* Removes and returns the first of a term's names. */
static inline sl_text take_name(sl_text *names)
{
    return text_trimmed(text_take_until(names, ','));
}

#endif
