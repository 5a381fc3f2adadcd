#include "base/storage.h"

#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

static char *xdg_path(const char *variable, const char *under_home, const char *name)
{
    const char *folder = getenv(variable);
    const char *home = getenv("HOME");
    if (folder && folder[0] == '/')
        return formatted("%s/shiftlab/%s", folder, name);
    return home && home[0] == '/' ? formatted("%s/%s/shiftlab/%s", home, under_home, name) : NULL;
}

char *state_path(const char *name)
{
    return xdg_path("XDG_STATE_HOME", ".local/state", name);
}

char *data_path(const char *name)
{
    return xdg_path("XDG_DATA_HOME", ".local/share", name);
}

char *typed_path(sl_text typed)
{
    const char *home = getenv("HOME");
    if (home && text_skip(&typed, "~/"))
        return formatted("%s/%.*s", home, (int)typed.length, typed.bytes);
    return text_copy(typed);
}

/* Returns 0, or the errno of the first folder that is missing and cannot be made. */
static int make_folders(const char *path, mode_t mode)
{
    int reason = 0;
    for (const char *slash = strchr(path + 1, '/'); slash && reason == 0;
         slash = strchr(slash + 1, '/')) {
        char *folder = text_copy((sl_text){path, (size_t)(slash - path)});
        if (access(folder, F_OK) != 0 && mkdir(folder, mode) != 0 && errno != EEXIST)
            reason = errno;
        free(folder);
    }
    return reason;
}

sl_status make_folders_for(const char *path, sl_error *error)
{
    const int reason = make_folders(path, S_IRWXU);
    return reason == 0 ? SL_OK : fail_to_write(error, path, reason);
}

sl_status make_shared_folders_for(const char *path, sl_error *error)
{
    const int reason = make_folders(path, S_IRWXU | S_IRWXG | S_IRWXO);
    return reason == 0 ? SL_OK : fail_to_write(error, path, reason);
}

bool is_regular_file(const char *path)
{
    struct stat about;
    return stat(path, &about) == 0 && S_ISREG(about.st_mode);
}

int lock_state(void)
{
    char *folder = state_path("");
    if (!folder)
        return -1;
    make_folders(folder, S_IRWXU);
    const int lock = open(folder, O_RDONLY | O_CLOEXEC);
    if (lock >= 0)
        flock(lock, LOCK_EX);
    free(folder);
    return lock;
}

void unlock(int lock)
{
    if (lock >= 0)
        close(lock);
}
