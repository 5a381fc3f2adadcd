/* A figure on the terminal. Each character is a cell of 2 by 4 dots, as Braille has them. */
#include "render/terminal.h"

#include <math.h>
#include <string.h>

enum { DOTS_ACROSS = 2, DOTS_DOWN = 4, WIDEST = 56 };

typedef struct {
    unsigned inks;             /* a bit for each that has touched the cell */
    unsigned dots;             /* of the lines in the ink of now, as Braille numbers them */
    bool has_dot, is_shaded;   /* a whole dot in that ink */
    bool is_level, is_upright; /* an axis */
} cell;

typedef struct {
    const figure *f;
    long columns, rows;
    cell *cells;
} canvas;

static long dot_number(double share, long count)
{
    return smaller(larger((long)floor(share * (double)count), 0), count - 1);
}

static void touch(canvas *c, const stroke *s, spot at)
{
    static const unsigned braille[DOTS_DOWN][DOTS_ACROSS] = {{1, 8}, {2, 16}, {4, 32}, {64, 128}};
    const long across = dot_number(axis_share(&c->f->x, at.x), DOTS_ACROSS * c->columns);
    const long down = dot_number(1 - axis_share(&c->f->y, at.y), DOTS_DOWN * c->rows);
    cell *here = &c->cells[down / DOTS_DOWN * c->columns + across / DOTS_ACROSS];
    here->inks |= 1U << s->ink;
    if (s->ink == INK_NOW) {
        here->dots |= braille[down % DOTS_DOWN][across % DOTS_ACROSS];
        here->has_dot |= is_dotted(c->f, INK_NOW);
    }
    if (s->ink == INK_AXIS) {
        here->is_level |= s->from.x != s->to.x;
        here->is_upright |= s->from.x == s->to.x;
    }
}

static void draw(canvas *c, const stroke *s)
{
    const spot step = {s->to.x - s->from.x, s->to.y - s->from.y};
    const long count =
        1 +
        (long)fmax(fabs(step.x) / (c->f->x.high - c->f->x.low) * DOTS_ACROSS * (double)c->columns,
                   fabs(step.y) / (c->f->y.high - c->f->y.low) * DOTS_DOWN * (double)c->rows);
    for (long i = 0; i <= count; i++) {
        const double time = (double)i / (double)count;
        touch(c, s, (spot){s->from.x + time * step.x, s->from.y + time * step.y});
    }
}

/* A convex region lies on one side of all its edges. */
static bool is_in_shade(const figure *f, spot at)
{
    long turns = 0;
    for (long i = 0; i < f->corner_count; i++) {
        const spot a = f->shade[i];
        const spot b = f->shade[(i + 1) % f->corner_count];
        turns += (b.x - a.x) * (at.y - a.y) >= (b.y - a.y) * (at.x - a.x) ? 1 : -1;
    }
    return f->corner_count > 2 && labs(turns) == f->corner_count;
}

static const node *sign_of(layout *l, const cell *here)
{
    document *out = &l->scratch;
    const bool is_fine = l->has_unicode;
    const bool is_goal = here->inks >> INK_GOAL & 1;
    if (here->inks >> INK_FAILURE & 1)
        return phrase(out, BAD "X");
    if (here->inks >> INK_POINT & 1)
        return phrase(out, is_fine ? NOVEL "●" : NOVEL "O");
    if (here->dots && is_fine && !here->has_dot) {
        const char braille[] = {'\xE2', (char)(0xA0 | here->dots >> 6),
                                (char)(0x80 | (here->dots & 0x3F)), '\0'};
        return phrase(out, is_goal ? GOOD "{}" : STRONG "{}", braille);
    }
    if (here->dots && is_goal)
        return phrase(out, GOOD "#");
    if (here->dots)
        return phrase(out, is_fine ? STRONG "•" : STRONG "*");
    if (is_goal)
        return phrase(out, LABEL "o");
    if (here->is_upright)
        return phrase(out, here->is_level ? "+" : "│");
    if (here->is_level || !here->is_shaded)
        return phrase(out, here->is_level ? "─" : " ");
    return phrase(out, is_fine ? "░" : ":");
}

static const char *label_of_row(const canvas *c, long row)
{
    const axis *y = &c->f->y;
    for (long i = 0; i < y->tick_count; i++)
        if (dot_number(1 - axis_share(y, y->ticks[i].at), c->rows) == row)
            return y->ticks[i].label;
    return "";
}

/* The label that starts in this cell and ends inside the frame, or NULL. */
static const node *label_at(const layout *l, const canvas *c, long row, long column)
{
    const figure *f = c->f;
    for (long i = 0; i < f->label_count; i++) {
        const long width = columns_of(l, f->labels[i].text);
        const long middle = dot_number(axis_share(&f->x, f->labels[i].at.x), c->columns);
        if (dot_number(1 - axis_share(&f->y, f->labels[i].at.y), c->rows) == row &&
            middle - width / 2 == column && column + width <= c->columns)
            return f->labels[i].text;
    }
    return NULL;
}

static void print_row(printer *p, const canvas *c, long row, long margin)
{
    document *out = &p->l.scratch;
    const figure *f = c->f;
    const char *label = label_of_row(c, row);
    buffer line = {0};
    put_right_aligned(p, &line, phrase(out, *label ? "{} ┤" : "{} │", label), margin + 2);
    for (long column = 0; column < c->columns; column++) {
        cell here = c->cells[row * c->columns + column];
        here.is_shaded = is_in_shade(
            f,
            (spot){f->x.low + ((double)column + 0.5) / (double)c->columns * (f->x.high - f->x.low),
                   f->y.high - ((double)row + 0.5) / (double)c->rows * (f->y.high - f->y.low)});

        const node *name = label_at(&p->l, c, row, column);
        put_fitted(p, &line, name ? styled(out, STYLE_LABEL, name) : sign_of(&p->l, &here));
        column += name ? columns_of(&p->l, name) - 1 : 0;
    }
    print_line(p, &line, 0);
}

static void print_ticks(printer *p, const canvas *c, long margin)
{
    const axis *x = &c->f->x;
    buffer line = {0};
    for (long i = 0; i < x->tick_count; i++) {
        const long start = margin + 2 + dot_number(axis_share(x, x->ticks[i].at), c->columns) -
                           (long)strlen(x->ticks[i].label) / 2;
        if (start > (long)line.length) {
            pad_line(&line, start);
            buffer_add(&line, x->ticks[i].label);
        }
    }
    pad_line(&line, margin + 2 + c->columns);
    put_fitted(p, &line, phrase(&p->l.scratch, " " LABEL "{}", x->name));
    print_line(p, &line, 0);
}

static cell sample_of(const figure *f, ink color)
{
    enum { LEVEL_STROKE = 2 | 16 };
    if (color != INK_NOW)
        return (cell){.inks = 1U << color};
    if (f->corner_count > 0)
        return (cell){.is_shaded = true};
    return (cell){1U << color, LEVEL_STROKE, .has_dot = is_dotted(f, color)};
}

static void print_legend(printer *p, const figure *f)
{
    document *out = &p->l.scratch;
    buffer line = {0};
    for (ink i = INK_GOAL; i < INK_COUNT; i++) {
        const cell sample = sample_of(f, i);
        if (f->legend[i])
            put_fitted(p, &line,
                       phrase(out, line.length > 0 ? "    {}~{}" : "  {}~{}",
                              sign_of(&p->l, &sample), unbroken(out, f->legend[i])));
    }
    if (line.length > 0)
        print_line(p, &line, 2);
}

void print_figure(printer *p, const figure *f)
{
    document *out = &p->l.scratch;
    long margin = 2;
    for (long i = 0; i < f->y.tick_count; i++)
        margin = larger(margin, 1 + (long)strlen(f->y.ticks[i].label));
    canvas c = {f, larger(smaller(p->l.width - margin - 14, WIDEST), 8), .rows = f->rows};
    c.cells = pool_zeroed(&out->memory, c.columns * c.rows, sizeof(cell));
    for (long i = 0; i < f->stroke_count; i++)
        draw(&c, &f->strokes[i]);

    print_node(p, styled(out, STYLE_STRONG, f->title), 0);
    if (f->y.name)
        print_node(
            p, phrase(out, "{}" LABEL "{}", temporary(out, "%*s", (int)margin + 1, ""), f->y.name),
            0);
    for (long row = 0; row < c.rows; row++)
        print_row(p, &c, row, margin);
    if (f->x.tick_count > 0)
        print_ticks(p, &c, margin);
    print_legend(p, f);
    if (f->note)
        print_node(p, f->note, 0);
}
