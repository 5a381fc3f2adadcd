/* The images of a lesson. A stranger's lesson must not put the reader's other files into a page, so
 * an image must lie in the lesson's own folder, and must be an image. */
#include "session/teach/lesson_reader.h"

#include "base/address.h"
#include "base/input.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

enum { MOST_IMAGE_MIB = 32 };

static const struct {
    const char *signature;
    size_t offset;
    const char *media_type, *ending;
    bool is_for_latex;
} kinds[] = {{"\x89PNG\r\n", 0, "image/png", "png", true},
             {"\xFF\xD8\xFF", 0, "image/jpeg", "jpg", true},
             {"GIF8", 0, "image/gif", "gif", false},
             {"WEBPVP8", 8, "image/webp", "webp", false},
             {"<svg", SIZE_MAX, "image/svg+xml", "svg", false}};

/* An SVG may open with a declaration and comments, so its signature has no fixed place. */
static bool is_of_kind(sl_text bytes, long kind)
{
    if (kinds[kind].offset == SIZE_MAX)
        return text_first(text_trimmed(bytes)) == '<' && strstr(bytes.bytes, kinds[kind].signature);
    return bytes.length > kinds[kind].offset &&
           text_starts_with(text_from(bytes, kinds[kind].offset), kinds[kind].signature);
}

/* FNV-1a. Equal images then share a file, and no file of the user's is likely to have its name. */
static uint64_t hash_of(sl_text bytes)
{
    uint64_t hash = UINT64_C(14695981039346656037);
    for (size_t i = 0; i < bytes.length; i++)
        hash = (hash ^ (unsigned char)bytes.bytes[i]) * UINT64_C(1099511628211);
    return hash;
}

/* Returns why there is no such image, or NULL. */
static const char *load(image *made, lesson_reader *r, const char *address)
{
    document *out = &r->made->prose;
    const char *lesson_path = r->made->is_built_in ? NULL : r->made->key;
    if (!lesson_path || has_scheme(address))
        return "only a file in the lesson's own folder is embedded";
    const int folder_length = (int)(strrchr(lesson_path, '/') + 1 - lesson_path);
    const char *relative = adopt(out, address_decoded(text_of(address)));
    const char *path =
        adopt(out, realpath(temporary(out, "%.*s%s", *relative == '/' ? 0 : folder_length,
                                      lesson_path, relative),
                            NULL));
    struct stat about;
    if (!path || strncmp(path, lesson_path, (size_t)folder_length) != 0 ||
        stat(path, &about) != 0 || !S_ISREG(about.st_mode))
        return "there is no such file in the lesson's own folder";
    if (r->image_bytes + (size_t)about.st_size > (size_t)MOST_IMAGE_MIB << 20)
        return temporary(out, "the limit for a lesson's images is %d MiB", MOST_IMAGE_MIB);

    buffer file = {0};
    sl_error error;
    if (read_bytes(&file, path, &error) != SL_OK)
        return temporary(out, "%s", error.message);
    const sl_text bytes = {adopt(out, file.bytes), file.length};
    r->image_bytes += bytes.length;
    for (long i = 0; i < COUNT_OF(kinds); i++) {
        if (is_of_kind(bytes, i)) {
            *made =
                (image){kinds[i].media_type,
                        temporary(out, "image-%016" PRIx64 ".%s", hash_of(bytes), kinds[i].ending),
                        bytes, kinds[i].is_for_latex};
            return NULL;
        }
    }
    return "it is no PNG, JPEG, GIF, WebP or SVG";
}

const image *find_lesson_image(void *reader, const char *at, const char *path)
{
    lesson_reader *r = reader;
    document *out = &r->made->prose;
    image *made = pool_zeroed(&out->memory, 1, sizeof *made);
    const char *reason = load(made, r, path);
    if (reason)
        warn_about_lesson(r, at,
                          phrase(out, "the image {} is left out: {}",
                                 clipped(out, phrase(out, "{}", path), in_columns(60)), reason));
    return reason ? NULL : made;
}
