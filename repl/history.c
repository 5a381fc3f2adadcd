#include "history.h"

#include "storage.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include <readline/history.h>

enum { LINES_KEPT = 2000 };

/* append_history adds only to a file that exists. */
static void create(const char *path)
{
    make_folders_for(path);
    const int file = open(path, O_WRONLY | O_CREAT | O_APPEND, S_IRUSR | S_IWUSR);
    if (file >= 0)
        close(file);
}

void history_load(void)
{
    char *path = state_path("history");
    using_history();
    if (path) {
        create(path);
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
    char *path = state_path("history");
    add_history(copy);
    if (path)
        append_history(1, path);
    free(path);
    free(copy);
}
