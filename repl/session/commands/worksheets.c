/* Worksheets: many versions of one exercise, and their answers. */
#include "session/commands/commands.h"

#include "base/output.h"
#include "base/storage.h"
#include "session/handouts.h"
#include "views/handouts.h"

#include <string.h>

typedef struct {
    document *sheet, *key;
    const char *seen[MOST_VERSIONS]; /* each pair as one text, which the sheet keeps */
    long count;
} worksheet;

static bool is_new(worksheet *w, sl_poly *const pair[2])
{
    document *out = w->sheet;
    const char *both =
        temporary(out, "%s; %s", adopt(out, sl_poly_text(pair[0], SL_ASCII, SIZE_MAX)),
                  adopt(out, sl_poly_text(pair[1], SL_ASCII, SIZE_MAX)));
    for (long i = 0; i < w->count; i++)
        if (strcmp(w->seen[i], both) == 0)
            return false;
    w->seen[w->count++] = both;
    return true;
}

static sl_status add_version(worksheet *w, sl_poly *const pair[2], const sl_scope *scope,
                             const sl_options *options, sl_error *error)
{
    sl_solver *solver = NULL;
    sl_status status = sl_solver_new(&solver, pair[0], pair[1], scope, options, error);
    if (status == SL_OK && (status = sl_solver_run(solver, error)) == SL_OK) {
        const view on_sheet = view_of_run(w->sheet, solver, "f", "g");
        const view in_key = view_of_run(w->key, solver, "f", "g");
        show_worksheet_exercise(&on_sheet, w->count);
        show_worksheet_answer(&in_key, w->count);
    }
    sl_solver_free(solver);
    return status;
}

static sl_status make_worksheet(document *sheet, document *key, long versions,
                                const sl_order *order, const sl_scope *scope, sl_options options,
                                sl_error *error)
{
    /* A small order has few pairs, so a new one is given up on after this many that were not. */
    enum { MOST_REPEATS = 200 };
    worksheet w = {.sheet = sheet, .key = key};
    sl_status status = SL_OK;
    options = (sl_options){options.field, options.error_bits, options.seed,
                           true,          options.watch,      .prime_bits = -1};
    begin_worksheet(sheet, key);
    for (long repeats = 0; w.count < versions && status == SL_OK; options.seed++) {
        sl_poly *pair[2] = {NULL, NULL};
        status = sl_generate(pair, order, scope, &options, error);
        if (status == SL_OK && is_new(&w, pair)) {
            status = add_version(&w, pair, scope, &options, error);
            repeats = 0;
        } else if (status == SL_OK && ++repeats == MOST_REPEATS) {
            status = fail(error, SL_BAD_INPUT,
                          "this order gave only %ld different pairs; ask for fewer, or for more "
                          "variables or a higher degree",
                          w.count);
        }
        sl_poly_free(pair[0]);
        sl_poly_free(pair[1]);
    }
    return status;
}

sl_status write_worksheet(session *s, sl_text name, long versions, const sl_order *order,
                          const sl_options *options)
{
    diagnostic failure = {.origin = s->statement};
    const bool may_replace = take_replace(&name);
    const char *path = adopt(s->out, typed_path(unquoted(name)));
    const markup *language = markup_for(path);
    if (s->is_confined)
        return refuse(s, name, "a lesson cannot write a file");
    if (!language)
        return refuse(s, name,
                      "a worksheet needs a file that ends in .tex or .html, as in generate "
                      "versions 5 to sheet.tex");
    const char *ending = strrchr(path, '.');
    const char *paths[] = {path,
                           temporary(s->out, "%.*s-key%s", (int)(ending - path), path, ending)};
    if (check_outputs(paths[0], paths[1], &failure.error) != SL_OK)
        return report(s, &failure);
    for (int i = 0; i < 2; i++)
        if (!may_replace && would_replace(paths[i]))
            return ask_to_replace(s, name, paths[i]);

    document handouts[2] = {{0}};
    sl_status status = make_worksheet(&handouts[0], &handouts[1], versions, order,
                                      s->settings.scope, *options, &failure.error);
    for (int i = 1; i >= 0; i--) { /* so that no sheet is ever there without its key */
        if (status == SL_OK)
            status = write_handout(s->out, paths[i], language, &handouts[i], &failure.error);
        document_clear(&handouts[i]);
    }
    if (status != SL_OK)
        return report(s, &failure);
    say(s->out, "Wrote {} to {}, and the answers to {}.", counted(s->out, versions, "version"),
        paths[0], paths[1]);
    return SL_OK;
}
