/* Joining lines into statements. A statement goes on while a bracket is open or an operator links
 * its lines, whether they are typed, pasted or read from a file. */
#ifndef SESSION_ASSEMBLER_H
#define SESSION_ASSEMBLER_H

#include "base/util.h"

/* All zeros has nothing pending. */
typedef struct {
    const char *name; /* of the script that the lines come from, or NULL */
    long line_count;  /* of that script, so far */
    buffer pending;
    long first_line;
    long open_brackets;
    bool ends_in_operator, holds_expression, is_definition;
} assembler;

/* The line before any #, without blanks around it. */
sl_text without_comment(sl_text line);

/* Whether the line belongs to the pending statement. */
bool assembler_continues(const assembler *a, sl_text line);
void assembler_append(assembler *a, sl_text line, long number);
bool assembler_wants_more(const assembler *a);
void assembler_discard(assembler *a);

#endif
