/* Writing a worksheet and its answers to files. */
#include "session/commands/commands.h"

#include "base/output.h"
#include "base/storage.h"
#include "session/handouts.h"
#include "session/worksheet.h"

#include <string.h>

enum { SHEET, KEY, CSV, FILES };

/* The sheet comes last, so that it is never there without its key. */
static sl_status write_files(document *out, const char *const paths[FILES], const worksheet *w,
                             sl_error *error)
{
    sl_status status = SL_OK;
    if (paths[CSV]) {
        buffer file = {0};
        add_answers_as_csv(&file, w);
        status = replace_file(paths[CSV], buffer_text(&file), error);
        free(file.bytes);
    }
    for (int i = KEY; i >= SHEET && status == SL_OK; i--) {
        document handout = {0};
        (i == KEY ? show_answer_key : show_worksheet)(&handout, w);
        status = write_handout(out, paths[i], markup_for(paths[i]), &handout, error);
        document_clear(&handout);
    }
    return status;
}

static void warn_of_shared_answers(document *out, const worksheet_order *order, variety least)
{
    const long failed_at = order->pair.failed_at;
    const node *advice = phrase(out, "more variables or a larger field allow more");
    if (failed_at == 0 || failed_at == 1 || (order->is_mixed && order->pair.degree < 2))
        advice = phrase(out, "a failure before iteration 2 leaves no candidate to differ in");
    say_warning(
        out,
        "this order allows too few answers: {} have only {}{}, though no pair is used "
        "twice; {}",
        counted(out, order->versions, "version"), counted(out, least.answers, "different answer"),
        order->problems_each > 1 ? phrase(out, " to problem {}", least.problem + 1) : NULL, advice);
}

static void tell_of_files(document *out, const char *const paths[FILES],
                          const worksheet_order *order)
{
    const node *each = order->problems_each > 1
                           ? phrase(out, " of {}", counted(out, order->problems_each, "problem"))
                           : NULL;
    say(out, "Wrote {}{} to {}, and the answers to {}{}.", counted(out, order->versions, "version"),
        each, paths[SHEET], paths[KEY], paths[CSV] ? phrase(out, " and {}", paths[CSV]) : NULL);
}

sl_status write_worksheet(session *s, sl_text name, bool may_replace, bool has_csv,
                          const worksheet_order *order)
{
    diagnostic failure = {.origin = s->statement};
    const char *path = adopt(s->out, typed_path(unquoted(name)));
    const char *ending = strrchr(path, '.');
    if (s->is_confined)
        return refuse(s, name, "a lesson cannot write a file");
    if (ending && is_same_word(text_of(ending), text_of(".csv")))
        return refuse(s, name,
                      "the answers come with their sheet; add the word csv, as in generate "
                      "versions 5 csv to sheet.tex");
    if (!ending || !markup_for(path))
        return refuse(s, name,
                      "a worksheet needs a file that ends in .tex or .html, as in generate "
                      "versions 5 to sheet.tex");
    const char *key = temporary(s->out, "%.*s-key", (int)(ending - path), path);
    const char *paths[FILES] = {path, temporary(s->out, "%s%s", key, ending),
                                has_csv ? temporary(s->out, "%s.csv", key) : NULL};
    for (int i = 0; i < FILES; i++)
        if (check_outputs(paths[i], paths[(i + 1) % FILES], &failure.error) != SL_OK)
            return report(s, &failure);
    for (int i = 0; i < FILES; i++)
        if (!may_replace && paths[i] && would_replace(paths[i]))
            return ask_to_replace(s, name, paths[i]);

    document memory = {0};
    worksheet w;
    variety least;
    sl_status status = draw_worksheet(&w, &least, &memory, order, &failure.error);
    w.explains = s->settings.view.explains;
    if (status == SL_OK)
        status = write_files(s->out, paths, &w, &failure.error);
    worksheet_clear(&w);
    document_clear(&memory);
    if (status != SL_OK)
        return report(s, &failure);
    tell_of_files(s->out, paths, order);
    if (least.answers < order->versions)
        warn_of_shared_answers(s->out, order, least);
    return SL_OK;
}
