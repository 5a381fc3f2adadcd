#include "doc/figure.h"

#include <math.h>
#include <stdio.h>

void axis_add_tick(axis *a, double at, const char *label)
{
    if (a->tick_count == MOST_TICKS)
        return;
    a->ticks[a->tick_count].at = at;
    snprintf(a->ticks[a->tick_count++].label, TICK_BYTES, "%s", label);
}

double round_step(double least)
{
    double power = 1;
    while (power < least / 5)
        power *= 10;
    while (power / 2 >= least)
        power /= 10;
    if (power >= least)
        return power;
    return 2 * power >= least ? 2 * power : 5 * power;
}

axis axis_between(double low, double high, const node *name, bool is_whole)
{
    enum { GAPS = 6 };
    axis made = {low, high, .name = name};
    const double step = round_step(fmax((high - low) / GAPS, is_whole ? 1 : 1e-12));
    const double first = ceil(low / step);
    for (int i = 0; i <= GAPS && (first + i) * step <= high; i++) {
        char label[TICK_BYTES];
        const double at = (first + i) * step + 0.0; /* never -0 */
        snprintf(label, sizeof label, "%.7g", at);
        axis_add_tick(&made, at, label);
    }
    return made;
}

void extent_add(extent *e, spot s)
{
    e->low = e->has_spots ? (spot){fmin(e->low.x, s.x), fmin(e->low.y, s.y)} : s;
    e->high = e->has_spots ? (spot){fmax(e->high.x, s.x), fmax(e->high.y, s.y)} : s;
    e->has_spots = true;
}

void figure_frame(figure *f, extent around, const node *x, const node *y, bool is_whole)
{
    const spot middle = {(around.low.x + around.high.x) / 2, (around.low.y + around.high.y) / 2};
    const double needed = fmax((around.high.x - around.low.x) / 2, around.high.y - around.low.y);
    const double half = fmax(0.58 * needed, 1 + 1e-6 * (fabs(middle.x) + fabs(middle.y)));
    f->x = axis_between(middle.x - 2 * half, middle.x + 2 * half, x, is_whole);
    f->y = axis_between(middle.y - half, middle.y + half, y, is_whole);
}

/* Narrows [enter, leave] to the times at which start + time * step is within the axis. */
static void clip(double *enter, double *leave, double start, double step, const axis *a)
{
    if (step == 0) {
        *leave = start < a->low || start > a->high ? -1 : *leave;
        return;
    }
    const double times[] = {(a->low - start) / step, (a->high - start) / step};
    *enter = fmax(*enter, fmin(times[0], times[1]));
    *leave = fmin(*leave, fmax(times[0], times[1]));
}

static double within(const axis *a, double value)
{
    return fmin(fmax(value, a->low), a->high);
}

void figure_line(figure *f, ink color, spot from, spot to)
{
    const spot step = {to.x - from.x, to.y - from.y};
    double enter = 0;
    double leave = 1;
    clip(&enter, &leave, from.x, step.x, &f->x);
    clip(&enter, &leave, from.y, step.y, &f->y);
    if (!(enter < leave) || !isfinite(step.x) || !isfinite(step.y))
        return;
    f->strokes = pool_grow(&f->out->memory, f->strokes, f->stroke_count, sizeof *f->strokes);
    f->strokes[f->stroke_count++] =
        (stroke){color,
                 {within(&f->x, from.x + enter * step.x), within(&f->y, from.y + enter * step.y)},
                 {within(&f->x, from.x + leave * step.x), within(&f->y, from.y + leave * step.y)}};
}

void figure_dot(figure *f, ink color, spot at)
{
    figure_line(f, color, at, at);
}

void figure_cross(figure *f)
{
    figure_line(f, INK_AXIS, (spot){f->x.low, 0}, (spot){f->x.high, 0});
    figure_line(f, INK_AXIS, (spot){0, f->y.low}, (spot){0, f->y.high});
}

bool is_dotted(const figure *f, ink color)
{
    bool has_dot = false;
    for (long i = 0; i < f->stroke_count; i++) {
        const stroke *s = &f->strokes[i];
        if (s->ink == color && !is_dot(s))
            return color >= INK_POINT;
        has_dot |= s->ink == color;
    }
    return has_dot || color >= INK_POINT;
}

void figure_note(figure *f, const node *sentence)
{
    f->note = f->note ? phrase(f->out, "{} {}", f->note, sentence) : sentence;
}

void show_figure(const figure *f)
{
    add_block(f->out, BLOCK_FIGURE, NULL, NULL)->figure = pool_copy(&f->out->memory, f, sizeof *f);
}
