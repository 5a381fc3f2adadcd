#include "session/keep/recovery.h"

#include "base/output.h"
#include "base/storage.h"
#include "session/keep/work.h"

#include <dirent.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define PREFIX "unsaved-"

/* Every definition is written again at each change, which must not be felt. */
enum { LARGEST_KEPT = 4 << 20 };

/* Takes over `folder`. */
static bool lock_folder(recovery_folder *r, char *folder)
{
    const int lock = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (lock >= 0 && flock(lock, LOCK_EX | LOCK_NB) == 0) {
        *r = (recovery_folder){folder, formatted("%s/work", folder), lock};
        return true;
    }
    unlock(lock);
    free(folder);
    return false;
}

/* Under the state's lock, so that no other shell sees the folder before it is locked. */
static void make_folder(recovery_folder *own)
{
    const int lock = lock_state();
    char *folder = state_path(PREFIX "XXXXXX");
    if (folder && mkdtemp(folder))
        lock_folder(own, folder);
    else
        free(folder);
    unlock(lock);
}

keeping recovery_keep(recovery_folder *own, const settings *all)
{
    if (sl_scope_definition_count(all->scope) == 0) {
        recovery_remove(own);
        return KEPT_ALL;
    }
    if (!own->folder)
        make_folder(own);
    if (!own->folder)
        return KEPT_NOTHING;

    buffer file = {0};
    sl_error unwritable;
    const long left_out = write_small_work(&file, all, LARGEST_KEPT);
    const sl_status status = update_file(own->file, buffer_text(&file), &unwritable);
    free(file.bytes);
    if (status != SL_OK)
        return KEPT_NOTHING;
    return left_out > 0 ? KEPT_ONLY_SMALL : KEPT_ALL;
}

bool recovery_claim(recovery_folder *left)
{
    const int lock = lock_state();
    char *state = state_path("");
    DIR *listing = state ? opendir(state) : NULL;
    time_t latest = 0;
    recovery_folder newest = {0};
    for (const struct dirent *entry; listing && (entry = readdir(listing));) {
        recovery_folder found;
        struct stat about;
        if (!text_starts_with(text_of(entry->d_name), PREFIX) ||
            !lock_folder(&found, state_path(entry->d_name)))
            continue;
        if (stat(found.file, &about) != 0) { /* its shell ended during the first write */
            recovery_remove(&found);
            continue;
        }
        if (!newest.folder || about.st_mtime > latest) {
            const recovery_folder older = newest;
            newest = found;
            found = older;
            latest = about.st_mtime;
        }
        recovery_release(&found);
    }
    if (listing)
        closedir(listing);
    free(state);
    unlock(lock);
    *left = newest;
    return newest.folder != NULL;
}

void recovery_release(recovery_folder *r)
{
    if (!r->folder)
        return;
    unlock(r->lock);
    free(r->file);
    free(r->folder);
    *r = (recovery_folder){0};
}

void recovery_remove(recovery_folder *r)
{
    DIR *listing = r->folder ? opendir(r->folder) : NULL;
    if (listing) {
        for (const struct dirent *entry; (entry = readdir(listing));)
            if (text_starts_with(text_of(entry->d_name), "work"))
                unlinkat(r->lock, entry->d_name, 0);
        closedir(listing);
        rmdir(r->folder);
    }
    recovery_release(r);
}
