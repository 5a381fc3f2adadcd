/* What Tab offers, by where the cursor is. */
#ifndef FRONT_COMPLETION_H
#define FRONT_COMPLETION_H

#include "session/session.h"

typedef struct {
    buffer words;     /* each followed by a space; one may come twice. The caller frees them. */
    bool wants_files; /* there are no words, and the names of files are to be offered */
    bool adds_space;  /* after the only match */
} completion;

/* The characters that end the word before `point`. */
const char *word_breaks(const char *line, size_t point);
/* What could replace the bytes of `line` from `start` up to `point`. */
completion complete(const session *s, const char *line, size_t start, size_t point);

#endif
