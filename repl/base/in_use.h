/* The files that the running command has read, which no output may replace. They form a stack: a
 * command of the shell releases its own when it ends, so a script stays in use while it runs, and
 * what the command line reads stays until the program ends. Each thread has its own stack. */
#ifndef BASE_IN_USE_H
#define BASE_IN_USE_H

#include "base/util.h"

#include <sys/stat.h>

/* The path "-" is standard input. */
void in_use_add(sl_text path);
size_t in_use_mark(void);
/* Forgets what was added after the mark was taken. */
void in_use_release(size_t mark);
/* The path under which this regular file is in use, or NULL. */
const char *in_use_as(const char *path);

static inline bool is_same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

#endif
