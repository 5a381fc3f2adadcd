#include "session/teach/progress.h"

#include "base/input.h"
#include "base/output.h"
#include "base/storage.h"
#include "views/diagnostic.h"

#include <string.h>
#include <sys/stat.h>

#define HEADER "shiftlab progress 1\n"

/* "done 0 square", or "open 3 /path/to/lesson.md" */
static bool parse_entry(bookmark *mark, sl_text *key, sl_text line)
{
    const sl_text state = text_take_until(&line, ' ');
    uint64_t page = 0;
    const bool has_page = text_to_number(&page, text_take_until(&line, ' '), INT32_MAX);
    *mark = (bookmark){(long)page, text_is(state, "done")};
    *key = line;
    return has_page && key->length > 0 && (mark->is_done || text_is(state, "open"));
}

bool read_state_file(buffer *contents, sl_text *entries, const char *path, const char *header)
{
    struct stat about;
    sl_error unreadable;
    *entries = text_of("");
    if (!path || stat(path, &about) != 0)
        return true;
    if (!S_ISREG(about.st_mode) || read_whole_file(contents, path, &unreadable) != SL_OK)
        return false;
    *entries = buffer_text(contents);
    return text_skip(entries, header) && contents->bytes[contents->length - 1] == '\n';
}

void warn_of_damaged_state(document *out, const char *path)
{
    say_note(out,
             "{} is damaged, or from a newer shiftlab. It is left as it is, and no "
             "progress is kept until you mend or remove it.",
             path);
}

/* As read_state_file, but it checks each entry too, and gives none unless all are sound. */
static bool read_progress(buffer *contents, sl_text *entries, const char *path)
{
    bool is_sound = read_state_file(contents, entries, path, HEADER);
    for (sl_text lines = *entries, key; is_sound && lines.length > 0;)
        is_sound = parse_entry(&(bookmark){0}, &key, text_take_until(&lines, '\n'));
    if (!is_sound)
        *entries = text_of("");
    return is_sound;
}

bookmark progress_of(const char *key)
{
    char *path = state_path("progress");
    buffer contents = {0};
    bookmark found = {0};
    sl_text entries;
    read_progress(&contents, &entries, path);
    while (key && entries.length > 0) {
        bookmark mark;
        sl_text owner;
        if (parse_entry(&mark, &owner, text_take_until(&entries, '\n')) && text_is(owner, key))
            found = mark;
    }
    free(contents.bytes);
    free(path);
    return found;
}

static bool rewrite(const char *path, const char *key, bookmark mark)
{
    buffer contents = {0};
    buffer updated = {0};
    sl_text entries;
    sl_error unwritable;
    const bool is_sound = read_progress(&contents, &entries, path);

    buffer_add(&updated, HEADER);
    while (entries.length > 0) {
        const sl_text line = text_take_until(&entries, '\n');
        sl_text owner;
        if (parse_entry(&(bookmark){0}, &owner, line) && !text_is(owner, key))
            buffer_append(&updated, line.bytes, line.length + 1);
    }
    buffer_add_formatted(&updated, "%s %ld %s\n", mark.is_done ? "done" : "open", mark.page, key);
    const bool is_saved =
        is_sound && update_file(path, buffer_text(&updated), &unwritable) == SL_OK;

    free(updated.bytes);
    free(contents.bytes);
    return is_saved;
}

/* The lock keeps two shells from each dropping the other's change. */
bool progress_save(const char *key, bookmark mark)
{
    char *path = state_path("progress");
    const int lock = lock_state();
    const bool is_saved = lock >= 0 && key && !strpbrk(key, "\n\r") && rewrite(path, key, mark);
    unlock(lock);
    free(path);
    return is_saved;
}

void progress_warn_if_damaged(document *out)
{
    char *path = state_path("progress");
    buffer contents = {0};
    sl_text entries;
    if (!read_progress(&contents, &entries, path))
        warn_of_damaged_state(out, path);
    free(contents.bytes);
    free(path);
}
