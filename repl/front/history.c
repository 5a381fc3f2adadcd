#include "front/history.h"

#include "base/output.h"
#include "base/storage.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <readline/history.h>

enum { LINES_KEPT = 2000 };

/* Readline's own reader takes lines like "#1" for time stamps, and drops them. */
static void read_lines(FILE *file)
{
    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, file) > 0) {
        line[strcspn(line, "\r\n")] = '\0';
        if (*line)
            add_history(line);
    }
    free(line);
}

static void write_latest_lines(const char *path)
{
    buffer lines = {0};
    sl_error unwritable;
    for (int i = history_length - LINES_KEPT; i < history_length; i++)
        buffer_add_formatted(&lines, "%s\n", history_get(history_base + i)->line);
    update_file(path, buffer_text(&lines), &unwritable);
    free(lines.bytes);
}

/* Shortening the file replaces it, so without the lock another shell's new lines could be lost. */
void history_load(void)
{
    char *path = state_path("history");
    const int lock = lock_state();
    FILE *file = lock >= 0 && is_regular_file(path) ? fopen(path, "re") : NULL;
    if (file) {
        read_lines(file);
        if (!ferror(file) && history_length > 2 * LINES_KEPT)
            write_latest_lines(path);
        fclose(file);
    }
    using_history();
    unlock(lock);
    free(path);
}

static void append_latest(void)
{
    char *path = state_path("history");
    const int lock = lock_state();
    /* append_history adds only to a file that exists. */
    const int file = lock < 0 ? -1 : open(path, O_WRONLY | O_CREAT | O_APPEND, S_IRUSR | S_IWUSR);
    if (file >= 0) {
        close(file);
        append_history(1, path);
    }
    unlock(lock);
    free(path);
}

void history_remember(sl_text line)
{
    const HIST_ENTRY *latest = history_get(history_base + history_length - 1);
    if (text_trimmed(line).length == 0 || (latest && text_is(line, latest->line)))
        return;

    char *copy = text_copy(line);
    add_history(copy);
    append_latest();
    free(copy);
}
