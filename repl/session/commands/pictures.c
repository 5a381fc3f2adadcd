/* Drawing a trace. */
#include "session/commands/commands.h"

#include "doc/notation.h"
#include "render/layout.h"
#include "render/svg.h"
#include "views/pictures/pictures.h"

#include <stdio.h>

#define PICTURE_NAMES "curves, sets and dimension"

static const struct {
    const char *names; /* the first, and its synonyms */
    painter *draw;
} pictures[] = {{"curves graphs zeros curve graph", draw_curves},
                {"sets set candidates", draw_sets},
                {"dimension dimensions", draw_dimension}};

enum { CURVES, SETS, DIMENSION, UNKNOWN = -1 };

static long picture_named(sl_text word)
{
    for (long i = 0; i < COUNT_OF(pictures); i++)
        if (is_among_words(word, pictures[i].names))
            return i;
    return UNKNOWN;
}

static sl_text first_name(long picture)
{
    sl_text names = text_of(pictures[picture].names);
    return text_take_word(&names);
}

/* With no name, the one that suits the trace. */
static long choose_picture(const session *s, sl_text name)
{
    const long n = sl_solver_variable_count(s->trace.solver);
    static const long by_variables[] = {CURVES, CURVES, CURVES, SETS, DIMENSION};
    return name.length > 0 ? picture_named(name) : by_variables[smaller(n, 4)];
}

static sl_status refuse_picture(session *s, sl_text name)
{
    return refuse(s, name, "the pictures are " PICTURE_NAMES);
}

void keep_picture(session *s, const figure *f)
{
    buffer svg = {0};
    write_svg(&svg, f, true);
    session_forget_picture(s);
    s->picture.svg = svg.bytes;
    s->picture.title = formatted("%s", plain_text(s->out, f->title));
}

/* The dimension can always be drawn, and stands in for a picture that cannot. */
static figure draw(session *s, long chosen)
{
    const view v = tracer_view(&s->trace, s->out);
    figure f = {0};
    const node *obstacle = pictures[chosen].draw(&f, &v, s->trace.cursor);
    if (obstacle) {
        draw_dimension(&f, &v, s->trace.cursor);
        figure_note(&f, phrase(s->out, "The {} are left out: {}.",
                               text_node(s->out, first_name(chosen)), obstacle));
    }
    keep_picture(s, &f);
    return f;
}

sl_status draw_picture(session *s, sl_text name)
{
    const long chosen = choose_picture(s, name);
    if (chosen == UNKNOWN)
        return refuse_picture(s, name);
    draw(s, chosen);
    return SL_OK;
}

/* Removes a picture's name from the start or the end, where no definition has that name. */
static sl_text take_picture_name(const session *s, sl_text *arguments)
{
    for (sl_text rest = *arguments; rest.length > 0;) {
        const sl_text word = text_take_word(&rest);
        const bool is_first = word.bytes == arguments->bytes;
        if (picture_named(word) == UNKNOWN || (!is_first && rest.length > 0) ||
            (word.length < arguments->length && find_definition(s, word) >= 0))
            continue;
        *arguments = is_first ? rest
                              : text_trimmed((sl_text){arguments->bytes,
                                                       (size_t)(word.bytes - arguments->bytes)});
        return word;
    }
    return (sl_text){0};
}

/* As for `trace`, no text means f and g. */
static sl_status open_trace(session *s, sl_text polynomials)
{
    sl_text halves[2];
    if (polynomials.length > 0 && !split_pair(halves, polynomials))
        return refuse(s, polynomials,
                      "expected two polynomials, as in plot f g or plot x^2; (x + 1)^2, or one of "
                      "the pictures " PICTURE_NAMES);
    subjects pair;
    sl_status status = read_pair(&pair, s, polynomials);
    if (status == SL_OK)
        status = start_trace(&s->trace, s, &pair);
    subjects_clear(&pair);
    if (status != SL_OK)
        return status;
    const view v = tracer_view(&s->trace, s->out);
    show_heading(&v, s->trace.cursor, 0);
    return SL_OK;
}

sl_status plot_command(session *s, sl_text arguments)
{
    diagnostic failure = {.origin = s->statement};
    sl_text next;
    sl_text polynomials = split_clauses(&next, (const char *[]){"next", NULL}, arguments);
    const sl_text name = next.length > 0 ? next : take_picture_name(s, &polynomials);
    if (name.length > 0 && picture_named(name) == UNKNOWN)
        return refuse_picture(s, name);
    if (polynomials.length > 0 || !s->trace.solver) {
        const sl_status status = open_trace(s, polynomials);
        if (status != SL_OK)
            return status;
    }
    const long chosen = choose_picture(s, name);
    const bool moves = next.bytes && !tracer_record(&s->trace)->is_last;
    if (moves && tracer_next_stage(&s->trace, &failure.error) != SL_OK)
        return report(s, &failure);

    const view v = tracer_view(&s->trace, s->out);
    if (moves && tracer_record(&s->trace)->is_last) {
        show_answer(&v, s->trace.cursor, true);
        return SL_OK;
    }
    if (moves)
        show_stage_briefly(&v, s->trace.cursor);
    const figure f = draw(s, chosen);
    show_figure(&f);
    const sl_text own = first_name(chosen);
    if (tracer_record(&s->trace)->is_last)
        return SL_OK;
    snprintf(s->on_enter, sizeof s->on_enter, "plot %.*s next", (int)own.length, own.bytes);
    if (s->is_interactive && !moves)
        say(s->out, "Enter steps and draws again. The pictures are " PICTURE_NAMES ".");
    return SL_OK;
}
