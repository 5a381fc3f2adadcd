/* The one place where files become text: UTF-8, with "\n" line ends and no byte-order mark. They
 * may be UTF-8, UTF-16 or Windows-1252, with any line ends. The path "-" is standard input. A file
 * that is opened here is then in use, so that no output replaces it. */
#ifndef BASE_INPUT_H
#define BASE_INPUT_H

#include "base/util.h"

#include <stdio.h>

enum { MAX_INPUT_MIB = 256, MAX_INPUT_BYTES = MAX_INPUT_MIB << 20 };

/* A front end that has a standard input supplies it. Until then the path "-" is an error, so a
 * session waits for no input of its own accord. */
void supply_standard_input(FILE *stream);

/* On success the caller frees text->bytes. */
sl_status read_whole_file(buffer *text, const char *path, sl_error *error);

/* The same for a file that is no text: its bytes are left as they are. */
sl_status read_bytes(buffer *bytes, const char *path, sl_error *error);

/* A pipe is read no further than the line asked for, so another program can hold a dialogue. */
typedef struct {
    FILE *stream;
    const char *name;
    buffer chunk;
    sl_text unread;
    long number; /* of the latest line */
} line_reader;

sl_status lines_open(line_reader *lines, const char *path, sl_error *error);
/* False at the end, or on a failure, which `status` tells. The line lasts until the next call. */
bool lines_next(sl_text *line, sl_status *status, line_reader *lines, sl_error *error);
void lines_close(line_reader *lines);

#endif
