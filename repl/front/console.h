/* Standard output and standard error, as the reader of a session's document. */
#ifndef FRONT_CONSOLE_H
#define FRONT_CONSOLE_H

#include "render/terminal.h"

#include <stdio.h>

typedef struct {
    FILE *file;
    screen screen;
    bool is_terminal, takes_escapes;
    bool has_shortened; /* see render_block */
} console_stream;

typedef struct {
    document pending; /* what has not been shown yet */
    console_stream output, errors;
    int write_error; /* the first errno from writing the output, or 0 */
} console;

/* The console must not move afterwards. */
void console_open(console *c);
/* Shows what is pending, and empties it. Call it when a reply is complete. */
void console_show(console *c);
/* False, after a message, if any of the output could not be written. */
bool console_close(console *c);

#endif
