#include "session/handouts.h"

#include "base/output.h"
#include "views/handouts.h"

#include <string.h>

sl_status write_handout(const char *path, const markup *language, const document *d,
                        sl_error *error)
{
    const buffer file = typeset(language, d);
    const sl_status status = replace_file(path, buffer_text(&file), error);
    free(file.bytes);
    return status;
}

sl_status write_requested_handouts(const session *s, const document *d, sl_error *error)
{
    document_flush(s->out); /* a handout may go to standard output too */
    const sl_status status = s->html ? write_handout(s->html, &html_markup, d, error) : SL_OK;
    return status == SL_OK && s->latex ? write_handout(s->latex, &latex_markup, d, error) : status;
}

void make_solution(document *d, const tracer *run, bool is_whole)
{
    d->preferences.is_whole = is_whole;
    const view v = tracer_view(run, d);
    show_solution_handout(&v);
}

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

sl_status make_worksheet(document *sheet, document *key, long versions, const sl_order *order,
                         const sl_scope *scope, sl_options options, sl_error *error)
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
