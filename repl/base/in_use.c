#include "base/in_use.h"

#include <string.h>
#include <unistd.h>

/* Each ends in NUL. Their inodes are looked up only at a write: an editor may have replaced a file
 * since it was read, and its old inode may belong to another by now. */
static _Thread_local buffer paths;

void in_use_add(sl_text path)
{
    buffer_append(&paths, path.bytes, path.length);
    buffer_append(&paths, "", 1);
}

size_t in_use_mark(void)
{
    return paths.length;
}

void in_use_release(size_t mark)
{
    paths.length = mark;
    if (mark == 0) {
        free(paths.bytes);
        paths = (buffer){0};
    }
}

const char *in_use_as(const char *path)
{
    struct stat output;
    if (stat(path, &output) != 0 || !S_ISREG(output.st_mode))
        return NULL;
    for (size_t at = 0; at < paths.length; at += strlen(paths.bytes + at) + 1) {
        const char *used = paths.bytes + at;
        struct stat input;
        const int found = strcmp(used, "-") == 0 ? fstat(STDIN_FILENO, &input) : stat(used, &input);
        if (found == 0 && is_same_file(&input, &output))
            return used;
    }
    return NULL;
}
