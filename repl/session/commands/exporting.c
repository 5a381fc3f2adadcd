/* Writing pictures and handouts to files. The name's ending says which. */
#include "session/commands/commands.h"

#include "base/output.h"
#include "base/storage.h"
#include "render/dot.h"
#include "session/handouts.h"
#include "session/teach/catalog.h"

#include <string.h>

static bool has_ending(const char *path, const char *ending)
{
    const char *dot = strrchr(path, '.');
    return dot && is_same_word(text_of(dot), text_of(ending));
}

/* These three show their own errors, and say in `what` what the file holds. */

static sl_status make_svg(buffer *file, const node **what, session *s, sl_text name)
{
    const bool draws_anew = name.length > 0 || !s->picture.title;
    if (draws_anew && !s->trace.solver)
        return refuse(s, name, "there is no picture yet; start a trace, or run an experiment");
    if (draws_anew && draw_picture(s, name) != SL_OK)
        return SL_BAD_INPUT;
    buffer_add(file, s->picture.svg);
    *what = phrase(s->out, "the picture \"{}\"", s->picture.title);
    return SL_OK;
}

static sl_status make_dot(buffer *file, const node **what, session *s, sl_text arguments)
{
    diagnostic failure = {.origin = s->statement};
    sl_poly *poly = NULL;
    const node *name = NULL;
    if (arguments.length == 0)
        return refuse(s, arguments, "name a polynomial, as in export circuit.dot f");
    const sl_status status = find_circuit(&poly, &name, s, arguments, false);
    if (status == SL_OK && !write_dot(file, poly, plain_text(s->out, name)))
        fail(&failure.error, SL_PAST_LIMIT, "the limit for a drawing is %d wires", MOST_EDGES);
    *what = phrase(s->out, "the circuit of {}", name);
    sl_poly_free(poly);
    return failure.error.status == SL_OK ? status : report(s, &failure);
}

/* The lesson that "lesson NAME" asks for, or inside a lesson, "lesson" or nothing. Else NULL. */
static const char *lesson_asked_for(session *s, sl_text arguments)
{
    if (arguments.length > 0 && !text_is(text_take_word(&arguments), "lesson"))
        return NULL;
    return arguments.length > 0 ? adopt(s->out, typed_path(unquoted(arguments))) : s->lesson_name;
}

static sl_status fill_from_lesson(document *handout, const node **what, session *s,
                                  const char *name, bool omits_solutions)
{
    diagnostic failure = {.origin = s->statement};
    lesson l;
    sl_status status = open_for_handout(&l, s, name);
    if (status == SL_OK &&
        make_lesson_handout(handout, &l, omits_solutions, &failure.error) != SL_OK)
        status = report(s, &failure);
    *what = phrase(s->out, "the lesson {}", l.name);
    lesson_clear(&l);
    return status;
}

static sl_status fill_handout(document *handout, const node **what, session *s, sl_text arguments,
                              bool omits_solutions)
{
    diagnostic failure = {.origin = s->statement};
    const char *lesson_name = lesson_asked_for(s, arguments);
    if (lesson_name)
        return fill_from_lesson(handout, what, s, lesson_name, omits_solutions);
    if (arguments.length > 0 && !text_is(arguments, "trace"))
        return refuse(s, arguments, "expected trace, or lesson and its name");
    if (omits_solutions)
        return refuse(s, arguments,
                      "no-solutions goes with a lesson; for a pair to solve, see generate");
    if (!s->trace.solver)
        return refuse(s, arguments,
                      "there is no trace; start one with trace f g, or add lesson NAME");

    tracer ahead = s->trace;
    if (tracer_go_to(&ahead, INT32_MAX, &failure.error) != SL_OK)
        return report(s, &failure);
    make_solution(handout, &ahead, s->settings.full);
    *what = phrase(s->out, "the whole trace");
    return SL_OK;
}

static sl_status export_handout(const node **what, session *s, const char *path, sl_text arguments)
{
    diagnostic failure = {.origin = s->statement};
    document handout = {0};
    const markup *language = markup_for(path);
    bool omits_solutions = take_last_word(&arguments, "no-solutions");
    if (take_last_word(&arguments, "slides") && language == &latex_markup)
        language = &beamer_markup;
    omits_solutions |= take_last_word(&arguments, "no-solutions");
    sl_status status = fill_handout(&handout, what, s, arguments, omits_solutions);
    if (status == SL_OK && write_handout(s->out, path, language, &handout, &failure.error) != SL_OK)
        status = report(s, &failure);
    document_clear(&handout);
    return status;
}

static sl_status export_picture(const node **what, session *s, const char *path, sl_text arguments)
{
    diagnostic failure = {.origin = s->statement};
    buffer file = {0};
    sl_status status = (has_ending(path, ".svg") ? make_svg : make_dot)(&file, what, s, arguments);
    if (status == SL_OK && replace_file(path, buffer_text(&file), &failure.error) != SL_OK)
        status = report(s, &failure);
    free(file.bytes);
    return status;
}

sl_status export_command(session *s, sl_text arguments)
{
    const bool may_replace = take_last_word(&arguments, "replace");
    const sl_text name = take_file_name(&arguments);
    const char *path = adopt(s->out, typed_path(unquoted(name)));
    const markup *language = markup_for(path);
    if (!language && !has_ending(path, ".svg") && !has_ending(path, ".dot"))
        return refuse(s, name, "name a file that ends in .html, .tex, .svg or .dot");
    if (!may_replace && would_replace(path))
        return ask_to_replace(s, name, path);

    const node *what = NULL;
    const sl_status status =
        (language ? export_handout : export_picture)(&what, s, path, arguments);
    if (status == SL_OK)
        say(s->out, "Wrote {} to {}.", what, path);
    return status;
}
