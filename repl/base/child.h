/* A shell command with pipes at both ends, which never outlives this program. */
#ifndef BASE_CHILD_H
#define BASE_CHILD_H

#include "base/util.h"

#include <sys/types.h>

/* All zeros is none. */
typedef struct {
    pid_t pid, keeper;
    int input, output; /* its own, at our ends; writing never blocks */
    int lifeline;
} child;

/* False, with errno set, if not even the shell starts. */
bool child_start(child *c, const char *command);
/* Like write, but with no SIGPIPE. */
ssize_t child_write(const child *c, sl_text bytes);
/* Closes its input, and after a moment kills all that it started. Returns its wait status. */
int child_stop(child *c);

#endif
