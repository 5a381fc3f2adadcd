#include "session/handouts.h"

#include "base/output.h"
#include "base/storage.h"
#include "views/handouts.h"

#include <string.h>

sl_status write_handout(document *out, const char *path, const markup *language, const document *d,
                        sl_error *error)
{
    node_list images;
    const buffer file = typeset(&images, language, d, out);
    sl_status status = replace_file(path, buffer_text(&file), error);
    free(file.bytes);

    const char *slash = strrchr(path, '/');
    const int folder_length = slash ? (int)(slash + 1 - path) : 0;
    for (long i = 0; i < images.count && status == SL_OK && is_regular_file(path); i++) {
        const image *needed = images.items[i]->image;
        status = replace_file(temporary(out, "%.*s%s", folder_length, path, needed->file_name),
                              needed->bytes, error);
    }
    return status;
}

sl_status write_requested_handouts(const session *s, const document *d, sl_error *error)
{
    document_flush(s->out); /* a handout may go to standard output too */
    const sl_status status =
        s->html ? write_handout(s->out, s->html, &html_markup, d, error) : SL_OK;
    const markup *latex = s->wants_slides ? &beamer_markup : &latex_markup;
    return status == SL_OK && s->latex ? write_handout(s->out, s->latex, latex, d, error) : status;
}

void make_solution(document *d, const tracer *run, bool is_whole)
{
    d->preferences.is_whole = is_whole;
    const view v = tracer_view(run, d);
    show_solution_handout(&v);
}
