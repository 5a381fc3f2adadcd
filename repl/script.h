/* Lines into statements. A statement goes on while a bracket is open or an operator links its
 * lines, whether they are typed, pasted or read from a file. */
#ifndef SCRIPT_H
#define SCRIPT_H

#include "session.h"

/* Set `name` and leave the rest zero. */
typedef struct {
    const char *name;
    buffer pending;
    long first_line;
    long open_brackets;
    bool ends_in_operator, holds_expression, is_definition;
} assembler;

/* Runs whatever this line shows to be complete. After a failure nothing is pending. */
sl_status assembler_feed(assembler *a, session *s, sl_text line, long number);
/* A line as typed at a prompt: nothing waits for the next one, and an empty line steps. */
sl_status assembler_enter(assembler *a, session *s, sl_text line);
/* "..." while a statement goes on, and else the session's. */
const char *assembler_prompt(const assembler *a, session *s);
/* Runs what is pending, complete or not. */
sl_status assembler_flush(assembler *a, session *s);
bool assembler_wants_more(const assembler *a);
/* Whether the line belongs to the pending statement. */
bool assembler_continues(const assembler *a, sl_text line);
void assembler_discard(assembler *a);

/* Stops at the first error, or at `quit`. */
sl_status run_script(session *s, const char *path);

#endif
