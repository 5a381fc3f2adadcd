/* Drawing a trace. */
#include "session/commands/commands.h"

#include "render/layout.h"
#include "render/svg.h"
#include "views/pictures/pictures.h"

#include <stdio.h>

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
        for (sl_text names = text_of(pictures[i].names); names.length > 0;)
            if (texts_are_equal(text_take_word(&names), word))
                return i;
    return UNKNOWN;
}

static sl_status choose_picture(long *chosen, session *s, sl_text name)
{
    const long n = sl_solver_variable_count(s->trace.solver);
    static const long by_variables[] = {CURVES, CURVES, CURVES, SETS, DIMENSION};
    *chosen = name.length > 0 ? picture_named(name) : by_variables[smaller(n, 4)];
    return *chosen == UNKNOWN ? refuse(s, name, "the pictures are " PICTURE_NAMES) : SL_OK;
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
    sl_text names = text_of(pictures[chosen].names);
    figure f = {0};
    const node *obstacle = pictures[chosen].draw(&f, &v, s->trace.cursor);
    if (obstacle) {
        draw_dimension(&f, &v, s->trace.cursor);
        figure_note(&f, phrase(s->out, "The {} are left out: {}.",
                               text_node(s->out, text_take_word(&names)), obstacle));
    }
    keep_picture(s, &f);
    return f;
}

sl_status draw_picture(session *s, sl_text name)
{
    long chosen = 0;
    const sl_status status = choose_picture(&chosen, s, name);
    if (status == SL_OK)
        draw(s, chosen);
    return status;
}

sl_status plot_command(session *s, sl_text arguments)
{
    diagnostic failure = {.origin = s->statement};
    sl_text next;
    long chosen = 0;
    const sl_text name = split_clauses(&next, (const char *[]){"next", NULL}, arguments);
    if (choose_picture(&chosen, s, next.length > 0 ? next : name) != SL_OK)
        return SL_BAD_INPUT;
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
    sl_text names = text_of(pictures[chosen].names);
    const sl_text own = text_take_word(&names);
    if (tracer_record(&s->trace)->is_last)
        return SL_OK;
    snprintf(s->on_enter, sizeof s->on_enter, "plot %.*s next", (int)own.length, own.bytes);
    if (s->is_interactive && !moves)
        say(s->out, "Enter steps and draws again. The pictures are " PICTURE_NAMES ".");
    return SL_OK;
}
