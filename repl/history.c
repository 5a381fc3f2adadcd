#include "history.h"

#include "util.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <readline/history.h>

enum { LINES_KEPT = 2000 };

/* NULL if there is no home. The caller frees it. */
static char *history_path(void)
{
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    if (state && state[0] == '/')
        return formatted("%s/shiftlab/history", state);
    return home && home[0] == '/' ? formatted("%s/.local/state/shiftlab/history", home) : NULL;
}

/* append_history adds only to a file that exists. */
static void create_with_folders(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, S_IRWXU);
        *slash = '/';
    }
    const int file = open(path, O_WRONLY | O_CREAT | O_APPEND, S_IRUSR | S_IWUSR);
    if (file >= 0)
        close(file);
}

void history_load(void)
{
    char *path = history_path();
    using_history();
    if (path) {
        create_with_folders(path);
        read_history(path);
        if (history_length > 2 * LINES_KEPT)
            history_truncate_file(path, LINES_KEPT);
    }
    free(path);
}

void history_remember(sl_text line)
{
    const HIST_ENTRY *latest = history_get(history_base + history_length - 1);
    if (text_trimmed(line).length == 0 || (latest && text_is(line, latest->line)))
        return;

    char *copy = text_copy(line);
    char *path = history_path();
    add_history(copy);
    if (path)
        append_history(1, path);
    free(path);
    free(copy);
}
