/* A polynomial as the user gives it: an expression, @FILE, or cmd:COMMAND. */
#ifndef SESSION_OPERAND_H
#define SESSION_OPERAND_H

#include "session/settings.h"
#include "views/diagnostic.h"

typedef struct {
    source origin;
    sl_text text; /* within origin.text */
    char *path;
    buffer contents;
} operand;

bool names_file(sl_text operand_text);
bool names_command(sl_text operand_text);

/* Loads the files that `operands` name, and reads all of them together. */
sl_status operands_read(sl_poly **polys, operand *operands, long count, const settings *all,
                        diagnostic *failure);
void operands_clear(operand *operands, long count);

#endif
