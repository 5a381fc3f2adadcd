#include "storage.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

char *state_path(const char *name)
{
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    if (state && state[0] == '/')
        return formatted("%s/shiftlab/%s", state, name);
    return home && home[0] == '/' ? formatted("%s/.local/state/shiftlab/%s", home, name) : NULL;
}

void make_folders_for(const char *path)
{
    for (const char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        char *folder = text_copy((sl_text){path, (size_t)(slash - path)});
        mkdir(folder, S_IRWXU);
        free(folder);
    }
}

static bool write_all(int file, sl_text contents)
{
    while (contents.length > 0) {
        const ssize_t written = write(file, contents.bytes, contents.length);
        if (written < 0)
            return false;
        contents = text_from(contents, (size_t)written);
    }
    return fsync(file) == 0;
}

sl_status replace_file(const char *path, sl_text contents, sl_error *error)
{
    char *resolved = realpath(path, NULL); /* so that a link stays a link */
    const char *target = resolved ? resolved : path;
    char *temporary = formatted("%s.XXXXXX", target);
    struct stat old;
    sl_status status = SL_OK;

    const int file = mkstemp(temporary);
    if (file >= 0 && stat(target, &old) == 0)
        fchmod(file, old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
    if (file < 0 || !write_all(file, contents) || rename(temporary, target) != 0) {
        status = fail(error, SL_PAST_LIMIT, "cannot write %.200s: %s", path, strerror(errno));
        if (file >= 0)
            unlink(temporary);
    }
    if (file >= 0)
        close(file);
    free(temporary);
    free(resolved);
    return status;
}
