/* One statement of the shell: a command, a definition, or an expression to show. */
#ifndef SESSION_STATEMENT_H
#define SESSION_STATEMENT_H

#include "session/commands/commands.h"

typedef enum {
    STATEMENT_EMPTY,
    STATEMENT_COMMAND,
    STATEMENT_DEFINITION,
    STATEMENT_EXPRESSION
} statement_kind;

typedef struct {
    statement_kind kind;
    const command *command;
    sl_text head; /* the command's name, or what stands before "=" */
    sl_text body;
} statement;

statement statement_parse(sl_text whole);
/* Shows its own errors. */
sl_status statement_run(session *s, source whole);

#endif
