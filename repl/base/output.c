/* New contents go to a temporary file beside the target, which then takes the target's name. Where
 * that would split hard links or change who may use the file, they are copied into the target
 * instead, and the temporary file stays until the copy is on the disk.
 *
 * A static function that returns an int returns 0 or an errno. */
#include "base/output.h"

#include "base/in_use.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/xattr.h>
#endif

enum { MOST_LINKS = 40, LONGEST_TEMPORARY_STEM = 100 };

#define NEW_FILE_MODE (S_IRUSR | S_IWUSR | S_IRGRP | S_IWGRP | S_IROTH | S_IWOTH)

static const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* The path of `name` in the folder that holds `path`. The caller frees it. */
static char *beside(const char *path, const char *name)
{
    return formatted("%.*s%s", (int)(base_name(path) - path), path, name);
}

static bool stat_folder_of(const char *path, struct stat *about)
{
    char *folder = beside(path, ".");
    const bool exists = stat(folder, about) == 0;
    free(folder);
    return exists;
}

/* /dev/fd/N, or the like for another process. It looks like a link, but stands for an open file. */
static bool names_descriptor(const char *path)
{
    struct stat folder;
    struct stat descriptors;
    uint64_t number = 0;
    return text_to_number(&number, text_of(base_name(path)), INT_MAX) &&
           stat_folder_of(path, &folder) && stat("/dev/fd", &descriptors) == 0 &&
           folder.st_dev == descriptors.st_dev;
}

/* Where a chain of symbolic links ends, whether or not a file is there. The caller frees it. */
static char *follow_links(const char *path)
{
    char *target = formatted("%s", path);
    char link[PATH_MAX];
    for (int i = 0; i < MOST_LINKS && !names_descriptor(target); i++) {
        const ssize_t length = readlink(target, link, sizeof link - 1);
        if (length < 0)
            break;
        link[length] = '\0';
        char *next = link[0] == '/' ? formatted("%s", link) : beside(target, link);
        free(target);
        target = next;
    }
    return target;
}

static int write_all(int file, sl_text contents)
{
    while (contents.length > 0) {
        const ssize_t written = write(file, contents.bytes, contents.length);
        if (written < 0)
            return errno;
        contents = text_from(contents, (size_t)written);
    }
    return 0;
}

static int write_at(int file, size_t offset, sl_text contents)
{
    return lseek(file, (off_t)offset, SEEK_SET) < 0 ? errno : write_all(file, contents);
}

static int close_after(int file, int reason)
{
    return close(file) != 0 && reason == 0 ? errno : reason;
}

static int append_to(const char *path, sl_text contents)
{
    const int file = open(path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC);
    return file < 0 ? errno : close_after(file, write_all(file, contents));
}

/* Opening the path again would give a second position in the file, and the two would overwrite
 * each other's text. */
static int write_to_descriptor(const char *path, sl_text contents)
{
    struct stat named;
    struct stat own;
    const int file = (int)strtol(base_name(path), NULL, 10);
    if (stat(path, &named) != 0 || fstat(file, &own) != 0 || !is_same_file(&named, &own))
        return append_to(path, contents);
    /* One that closes on exec was opened by this program, and not handed to it. */
    return fcntl(file, F_GETFD) & FD_CLOEXEC ? EBADF : write_all(file, contents);
}

/* The part past the old end goes first, so that a full disk shows while the old text is whole. */
static int overwrite(const char *target, size_t old_length, sl_text contents, bool *is_damaged)
{
    const int file = open(target, O_WRONLY | O_CLOEXEC);
    if (file < 0)
        return errno;
    const size_t shared = old_length < contents.length ? old_length : contents.length;
    int reason = write_at(file, shared, text_from(contents, shared));
    if (reason != 0) {
        *is_damaged = ftruncate(file, (off_t)old_length) != 0;
        return close_after(file, reason);
    }
    reason = write_at(file, 0, (sl_text){contents.bytes, shared});
    if (reason == 0 && (ftruncate(file, (off_t)contents.length) != 0 || fsync(file) != 0))
        reason = errno;
    reason = close_after(file, reason);
    *is_damaged = reason != 0;
    return reason;
}

static bool has_access_list(const char *path)
{
#ifdef __linux__
    return getxattr(path, "system.posix_acl_access", NULL, 0) > 0;
#else
    return false;
#endif
}

/* Gives a temporary file the owner and mode of `old`, or with NULL, those of a new file. False if
 * it cannot take the target's place unnoticed. */
static bool make_alike(int file, const char *target, const struct stat *old)
{
    if (!old) {
        const mode_t mask = umask(0);
        umask(mask);
        fchmod(file, NEW_FILE_MODE & ~mask);
        return true;
    }
    return old->st_nlink == 1 && !has_access_list(target) &&
           fchown(file, old->st_uid, old->st_gid) == 0 &&
           fchmod(file, old->st_mode & ~(mode_t)S_IFMT) == 0;
}

/* A new name survives a power cut only once its folder has been written too. */
static void sync_folder_of(const char *path)
{
    char *name = beside(path, ".");
    const int folder = open(name, O_RDONLY | O_CLOEXEC);
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
    free(name);
}

/* A long name is cut, between two characters, to leave room for the ending. */
static char *temporary_pattern(const char *target)
{
    const char *name = base_name(target);
    size_t kept = strnlen(name, LONGEST_TEMPORARY_STEM);
    while (kept > 0 && ((unsigned char)name[kept] & 0xC0) == 0x80)
        kept--;
    return formatted("%.*s.part-XXXXXX", (int)(name + kept - target), target);
}

/* If the target is left damaged, the temporary file stays, and `is_damaged` says so. */
static int write_through(char *temporary, const char *target, const struct stat *old,
                         sl_text contents, bool *is_damaged)
{
    const int file = mkstemp(temporary);
    if (file < 0)
        return errno;
    int reason = write_all(file, contents);
    const bool is_alike = make_alike(file, target, old);
    reason = close_after(file, reason == 0 && fsync(file) != 0 ? errno : reason);
    if (reason == 0 && is_alike && rename(temporary, target) == 0) {
        sync_folder_of(target);
        return 0;
    }
    if (reason == 0 && !old) {
        reason = errno;
    } else if (reason == 0) {
        sync_folder_of(temporary);
        reason = overwrite(target, (size_t)old->st_size, contents, is_damaged);
    }
    if (!*is_damaged)
        unlink(temporary);
    return reason;
}

sl_status fail_to_write(sl_error *error, const char *path, int reason)
{
    const bool is_a_bad_name = reason == ENOENT || reason == ENOTDIR || reason == EISDIR ||
                               reason == ELOOP || reason == ENAMETOOLONG;
    return fail(error, is_a_bad_name ? SL_BAD_INPUT : SL_PAST_LIMIT, "cannot write %.200s: %s",
                path, strerror(reason));
}

sl_status update_file(const char *path, sl_text contents, sl_error *error)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (!exists && errno != ENOENT)
        return fail_to_write(error, path, errno);

    char *target = follow_links(path);
    char *temporary = temporary_pattern(target);
    bool is_damaged = false;
    int reason = 0;
    fflush(stdout); /* the path may lead to the same place */
    if (names_descriptor(target))
        reason = write_to_descriptor(target, contents);
    else if (exists && !S_ISREG(old.st_mode))
        reason = append_to(path, contents);
    else if (exists && access(path, W_OK) != 0)
        reason = errno;
    else
        reason = write_through(temporary, target, exists ? &old : NULL, contents, &is_damaged);

    if (is_damaged)
        fail(error, SL_PAST_LIMIT, "cannot finish %.120s: %s; all of its new text is in %.200s",
             path, strerror(reason), temporary);
    else if (reason != 0)
        fail_to_write(error, path, reason);
    free(temporary);
    free(target);
    return reason == 0 ? SL_OK : error->status;
}

static sl_status check_output(const char *path, sl_error *error)
{
    const char *used = path ? in_use_as(path) : NULL;
    if (!used)
        return SL_OK;
    return fail(error, SL_BAD_INPUT,
                "cannot write %.150s: it is in use as %.150s; name another file", path,
                strcmp(used, "-") == 0 ? "standard input" : used);
}

sl_status replace_file(const char *path, sl_text contents, sl_error *error)
{
    const sl_status status = check_output(path, error);
    return status == SL_OK ? update_file(path, contents, error) : status;
}

bool would_replace(const char *path)
{
    struct stat about;
    char *target = follow_links(path);
    const bool replaces =
        !names_descriptor(target) && stat(path, &about) == 0 && S_ISREG(about.st_mode);
    free(target);
    return replaces;
}

/* Files that are not there yet are the same if they have one name in one folder. */
static bool would_collide(const char *first, const char *second)
{
    struct stat a;
    struct stat b;
    if (stat(first, &a) == 0)
        return stat(second, &b) == 0 && is_same_file(&a, &b) &&
               (would_replace(first) || would_replace(second));
    char *targets[] = {follow_links(first), follow_links(second)};
    const bool collides = strcmp(base_name(targets[0]), base_name(targets[1])) == 0 &&
                          stat_folder_of(targets[0], &a) && stat_folder_of(targets[1], &b) &&
                          is_same_file(&a, &b);
    free(targets[0]);
    free(targets[1]);
    return collides;
}

sl_status check_outputs(const char *first, const char *second, sl_error *error)
{
    if (check_output(first, error) != SL_OK || check_output(second, error) != SL_OK)
        return error->status;
    if (first && second && would_collide(first, second))
        return fail(error, SL_BAD_INPUT, "%.150s and %.150s are one file; give each output its own",
                    first, second);
    return SL_OK;
}

int create_new_file(const char *path)
{
    struct stat about;
    if (stat(path, &about) != 0 && errno != ENOENT)
        return errno;
    char *target = follow_links(path);
    const int file = open(target, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, NEW_FILE_MODE);
    const int reason = file < 0 ? errno : close_after(file, 0);
    free(target);
    return reason;
}
