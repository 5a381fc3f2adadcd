/* A user's work as a text file: the settings, the definitions, and the place in a trace.
 * docs/saving.md describes the format. */
#ifndef SESSION_KEEP_WORK_H
#define SESSION_KEEP_WORK_H

#include "session/operand.h"
#include "session/tracer.h"

#define WORK_HEADER "shiftlab work, format "

typedef struct {
    settings settings;
    tracer trace;
} work;

/* work_write.c: these append to `file`, and fail if it would be too large to load. */

sl_status write_work(buffer *file, const settings *all, const tracer *trace, sl_error *error);
/* Such a trace is not written, and a black box only as a comment. */
bool trace_has_box(const tracer *trace);
/* Without a trace, and without the definitions that take over `limit` bytes, which it counts. */
long write_small_work(buffer *file, const settings *all, size_t limit);

/* work_read.c */

/* The settings about the terminal, `explain` and `hide` start out as in `present`. Only after a
 * success is `read` to be cleared. A diagnostic points into `file`. */
sl_status read_work(work *read, source file, const settings *present, diagnostic *failure);
/* The same for a stranger's, which may name no file. */
sl_status read_linked_work(work *read, source link, const settings *present, diagnostic *failure);
void work_clear(work *old);

#endif
