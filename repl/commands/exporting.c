/* Writing pictures and handouts to files. The name's ending says which. */
#include "commands/commands.h"

#include "draw/pictures.h"
#include "handout/handouts.h"
#include "keep/output.h"
#include "keep/storage.h"
#include "teach/catalog.h"

#include <string.h>

static bool has_ending(const char *path, const char *ending)
{
    const char *dot = strrchr(path, '.');
    return dot && is_same_word(text_of(dot), text_of(ending));
}

static const markup *language_of(const char *path)
{
    return has_ending(path, ".html") || has_ending(path, ".htm") ? &html_markup
           : has_ending(path, ".tex")                            ? &latex_markup
                                                                 : NULL;
}

/* These three show their own errors, and say in `what` what the file holds. */

static sl_status make_svg(buffer *file, const char **what, session *s, sl_text name)
{
    const bool draws_anew = name.length > 0 || !s->picture.title;
    if (draws_anew && !s->trace.solver)
        return refuse(s, name, "there is no picture yet; start a trace, or run an experiment");
    if (draws_anew && draw_picture(s, name) != SL_OK)
        return SL_BAD_INPUT;
    write_svg(file, &s->picture, true);
    *what = text(&s->out, "the picture \"%s\"", s->picture.title);
    return SL_OK;
}

static sl_status make_dot(buffer *file, const char **what, session *s, sl_text arguments)
{
    complaint c = {.origin = s->statement};
    sl_poly *poly = NULL;
    const char *name = NULL;
    if (arguments.length == 0)
        return refuse(s, arguments, "name a polynomial, as in export circuit.dot f");
    const sl_status status = find_circuit(&poly, &name, s, arguments, false);
    if (status == SL_OK && !write_dot(file, poly, name))
        fail(&c.error, SL_PAST_LIMIT, "the limit for a drawing is %d wires", MOST_EDGES);
    *what = text(&s->out, "the circuit of %s", status == SL_OK ? name : "");
    sl_poly_free(poly);
    return c.error.status == SL_OK ? status : report(s, &c);
}

static sl_status make_handout(buffer *file, const char **what, session *s, const markup *language,
                              sl_text arguments)
{
    complaint c = {.origin = s->statement};
    sl_text name = arguments;
    const sl_text subject = text_take_word(&name);
    if (text_is(subject, "lesson") ? name.length > 0 || s->lesson_name
                                   : arguments.length == 0 && s->lesson_name) {
        lesson l;
        sl_status status = lesson_open(
            &l, s, name.length > 0 ? adopt(&s->out, typed_path(unquoted(name))) : s->lesson_name);
        if (status == SL_OK && lesson_handout(file, language, &l, false, &c.error) != SL_OK)
            status = report(s, &c);
        *what = text(&s->out, "the lesson %s", quoted(&s->out, text_of(l.name)));
        lesson_clear(&l);
        return status;
    }
    if (arguments.length > 0 && !text_is(arguments, "trace"))
        return refuse(s, arguments, "expected trace, or lesson and its name");
    if (!s->trace.solver)
        return refuse(s, arguments,
                      "there is no trace; start one with trace f g, or add lesson NAME");

    tracer scout = s->trace;
    if (tracer_go_to(&scout, INT32_MAX, &c.error) != SL_OK)
        return report(s, &c);
    *file = solution_handout(language, &scout, s->settings.full);
    *what = "the whole trace";
    return SL_OK;
}

sl_status export_command(session *s, sl_text arguments)
{
    complaint c = {.origin = s->statement};
    const bool may_replace = take_replace(&arguments);
    const sl_text name = take_file_name(&arguments);
    const char *path = adopt(&s->out, typed_path(unquoted(name)));
    const markup *language = language_of(path);
    if (!language && !has_ending(path, ".svg") && !has_ending(path, ".dot"))
        return refuse(s, name, "name a file that ends in .html, .tex, .svg or .dot");
    if (!may_replace && would_replace(path))
        return ask_to_replace(s, name, path);

    buffer file = {0};
    const char *what = NULL;
    sl_status status =
        language ? make_handout(&file, &what, s, language, arguments)
                 : (has_ending(path, ".svg") ? make_svg : make_dot)(&file, &what, s, arguments);
    if (status == SL_OK && replace_file(path, buffer_text(&file), &c.error) != SL_OK)
        status = report(s, &c);
    if (status == SL_OK)
        say(&s->out, "Wrote %s to %s.", what, quoted(&s->out, text_of(path)));
    free(file.bytes);
    return status;
}

sl_status write_worksheet(session *s, sl_text name, long versions, const sl_order *order,
                          const sl_options *options)
{
    complaint c = {.origin = s->statement};
    const bool may_replace = take_replace(&name);
    const char *path = adopt(&s->out, typed_path(unquoted(name)));
    const markup *language = language_of(path);
    if (s->is_confined)
        return refuse(s, name, "a lesson cannot write a file");
    if (!language)
        return refuse(s, name,
                      "a worksheet needs a file that ends in .tex or .html, as in generate "
                      "versions 5 to sheet.tex");
    const char *ending = strrchr(path, '.');
    const char *paths[] = {path, text(&s->out, "%.*s-key%s", (int)(ending - path), path, ending)};
    if (check_outputs(paths[0], paths[1], &c.error) != SL_OK)
        return report(s, &c);
    for (int i = 0; i < 2; i++)
        if (!may_replace && would_replace(paths[i]))
            return ask_to_replace(s, name, paths[i]);

    buffer files[2];
    sl_status status =
        worksheet_handout(files, language, versions, order, s->settings.scope, *options, &c.error);
    for (int i = 1; i >= 0; i--) { /* so that no sheet is ever there without its key */
        if (status == SL_OK)
            status = replace_file(paths[i], buffer_text(&files[i]), &c.error);
        free(files[i].bytes);
    }
    if (status != SL_OK)
        return report(s, &c);
    say(&s->out, "Wrote %s to %s, and the answers to %s.", counted(&s->out, versions, "version"),
        quoted(&s->out, text_of(paths[0])), quoted(&s->out, text_of(paths[1])));
    return SL_OK;
}
