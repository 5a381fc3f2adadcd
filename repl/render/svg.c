#include "render/svg.h"

#include "render/atoms.h"
#include "render/html_text.h"

#include <string.h>

enum { WIDTH = 480, HEIGHT = 240, TOP = 26, RIGHT = 16, BOTTOM = 46, LETTER = 9, LINE = 20 };
enum { SIDE_OF_SPACE = 300 };

/* They differ in width and darkness too, so that a page in grey loses nothing. */
static const struct {
    const char *color;
    double width, radius;
} pens[INK_COUNT] = {{"#a9b0b8", 1, 1},
                     {"#f5b85f", 7, 6.5},
                     {"#14538f", 2, 3.2},
                     {"#a3197d", 2, 5},
                     {"#c22323", 3, 6}};

typedef struct {
    buffer *svg;
    const figure *f;
    double left, top, width, height; /* of the frame */
    document *scratch;
} sheet;

static spot on_sheet(const sheet *s, spot at)
{
    return (spot){s->left + s->width * axis_share(&s->f->x, at.x),
                  s->top + s->height * (1 - axis_share(&s->f->y, at.y))};
}

static void put_text(buffer *svg, spot at, const char *attributes, const char *string)
{
    buffer_add_formatted(svg, "<text x=\"%.1f\" y=\"%.1f\"%s>", at.x, at.y, attributes);
    add_xml_text(svg, string);
    buffer_add(svg, "</text>");
}

static void put_name(const sheet *s, spot at, const char *anchor, const node *name)
{
    const atom_list atoms = atoms_of(s->scratch, name);
    buffer_add_formatted(s->svg,
                         "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" font-style=\"italic\">",
                         at.x, at.y, anchor);
    for (const atom *a = atoms.items; a && a < atoms.items + atoms.count; a++) {
        const bool follows_index = a > atoms.items && a[-1].below;
        buffer_add(s->svg, follows_index ? "<tspan dy=\"-3\">" : "");
        add_xml_text(s->svg, plain_text(s->scratch, a->base));
        buffer_add(s->svg, follows_index ? "</tspan>" : "");
        buffer_add(s->svg, "<tspan dy=\"3\" font-size=\"12\">");
        add_xml_text(s->svg, plain_text(s->scratch, a->below));
        buffer_add(s->svg, "</tspan>");
    }
    buffer_add(s->svg, "</text>");
}

/* On a white ground, since it stands on a line. */
static void put_label(const sheet *s, spot at, const node *text)
{
    if (s->f->is_of_space) { /* there it is a tick's, or the name of an axis */
        if (text->kind == NODE_TEXT)
            put_text(s->svg, (spot){at.x, at.y + 4}, " text-anchor=\"middle\" font-size=\"12\"",
                     text->text);
        else
            put_name(s, (spot){at.x, at.y + 4}, "middle", text);
        return;
    }
    const double width = 0.9 * LETTER * (double)strlen(plain_text(s->scratch, text));
    buffer_add_formatted(
        s->svg, "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.0f\" height=\"%d\" rx=\"4\" fill=\"#fff\"/>",
        at.x - width / 2, at.y - LINE / 2.0, width, LINE);
    put_name(s, (spot){at.x, at.y + 4}, "middle", text);
}

static void put_dot(buffer *svg, ink color, spot at)
{
    const double r = pens[color].radius;
    if (color == INK_FAILURE)
        buffer_add_formatted(svg,
                             "<path d=\"M%.1f %.1fl%.0f %.0fm0 -%.0fl-%.0f %.0f\" stroke=\"%s\" "
                             "stroke-width=\"3\"/>",
                             at.x - r, at.y - r, 2 * r, 2 * r, 2 * r, 2 * r, 2 * r,
                             pens[color].color);
    else
        buffer_add_formatted(svg, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\"/>", at.x,
                             at.y, r, pens[color].color);
}

static void end_path(buffer *svg, ink color)
{
    buffer_add_formatted(svg,
                         "\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.0f\" "
                         "stroke-linecap=\"round\" stroke-linejoin=\"round\"/>",
                         pens[color].color, pens[color].width);
}

static void put_strokes(const sheet *s, ink color)
{
    const stroke *end = s->f->strokes + s->f->stroke_count;
    const stroke *last = NULL;
    for (const stroke *line = s->f->strokes; line < end; line++) {
        if (line->ink != color || is_dot(line))
            continue;
        const spot from = on_sheet(s, line->from);
        const spot to = on_sheet(s, line->to);
        if (!last || !is_dot(&(stroke){color, last->to, line->from}))
            buffer_add_formatted(s->svg, "%sM%.1f %.1f", last ? "" : "<path d=\"", from.x, from.y);
        buffer_add_formatted(s->svg, "L%.1f %.1f", to.x, to.y);
        last = line;
    }
    if (last)
        end_path(s->svg, color);
    for (const stroke *dot = s->f->strokes; dot < end; dot++)
        if (dot->ink == color && is_dot(dot))
            put_dot(s->svg, color, on_sheet(s, dot->from));
}

static void put_axes(const sheet *s)
{
    const figure *f = s->f;
    buffer_add_formatted(
        s->svg,
        "<rect x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\" fill=\"#fff\" stroke=\"%s\"/>",
        s->left, s->top, s->width, s->height, f->is_of_space ? "none" : pens[INK_AXIS].color);
    if (f->is_of_space)
        return;
    for (long i = 0; i < f->x.tick_count; i++) {
        const spot at = on_sheet(s, (spot){f->x.ticks[i].at, f->y.low});
        buffer_add_formatted(s->svg, "<path d=\"M%.1f %.1fv-%d\" stroke=\"#e9ecef\"/>", at.x,
                             at.y - 1, HEIGHT - 2);
        put_text(s->svg, (spot){at.x, at.y + 18}, " text-anchor=\"middle\"", f->x.ticks[i].label);
    }
    for (long i = 0; i < f->y.tick_count; i++) {
        const spot at = on_sheet(s, (spot){f->x.low, f->y.ticks[i].at});
        buffer_add_formatted(s->svg, "<path d=\"M%.1f %.1fh%d\" stroke=\"#e9ecef\"/>", at.x + 1,
                             at.y, WIDTH - 2);
        put_text(s->svg, (spot){at.x - 7, at.y + 5}, " text-anchor=\"end\"", f->y.ticks[i].label);
    }
    put_name(s, (spot){s->left + WIDTH, s->top + HEIGHT + 38}, "end", f->x.name);
    put_name(s, (spot){s->left, s->top - 9}, "start", f->y.name);
}

static void put_sample(buffer *svg, const figure *f, ink color, spot at)
{
    if (color == INK_NOW && f->corner_count > 0) {
        buffer_add_formatted(svg,
                             "<rect x=\"%.0f\" y=\"%.0f\" width=\"20\" height=\"12\" fill=\"%s\" "
                             "fill-opacity=\".2\"/>",
                             at.x - 10, at.y - 6, pens[color].color);
    } else if (is_dotted(f, color)) {
        put_dot(svg, color, at);
    } else {
        buffer_add_formatted(svg, "<path d=\"M%.0f %.0fh16", at.x - 8, at.y);
        end_path(svg, color);
    }
}

void write_svg_sample(buffer *svg, const figure *f, ink color)
{
    buffer_add(svg, "<svg class=\"sample\" viewBox=\"0 0 26 16\" aria-hidden=\"true\">");
    put_sample(svg, f, color, (spot){13, 8});
    buffer_add(svg, "</svg>");
}

/* SVG wraps no text by itself. Returns where the next line would go. */
static double put_wrapped(const sheet *s, spot at, const char *attributes, const node *text)
{
    enum { COLUMNS = 58 };
    buffer line = {0};
    for (sl_text rest = text_of(plain_text(s->scratch, text)); rest.length > 0;) {
        const sl_text word = text_take_word(&rest);
        buffer_append(&line, word.bytes, word.length);
        buffer_add(&line, " ");
        sl_text ahead = rest;
        if (rest.length > 0 && line.length + text_take_word(&ahead).length <= COLUMNS)
            continue;
        put_text(s->svg, at, attributes, line.bytes);
        at.y += LINE;
        line.length = 0;
    }
    free(line.bytes);
    return at.y;
}

/* Returns the height of it all. */
static double put_captions(const sheet *s, double y)
{
    for (ink i = INK_GOAL; i < INK_COUNT; i++) {
        if (!s->f->legend[i])
            continue;
        put_sample(s->svg, s->f, i, (spot){s->left + 12, y - 5});
        y = put_wrapped(s, (spot){s->left + 32, y}, "", s->f->legend[i]);
    }
    return put_wrapped(s, (spot){s->left, y + 4}, "", s->f->note) - LINE / 2.0;
}

static sheet sheet_for(buffer *svg, const figure *f, document *scratch)
{
    if (f->is_of_space)
        return (sheet){svg, f, RIGHT, 0, SIDE_OF_SPACE, SIDE_OF_SPACE, scratch};
    long left = 3 * LETTER + 14;
    for (long i = 0; i < f->y.tick_count; i++)
        left = larger(left, LETTER * (long)strlen(f->y.ticks[i].label) + 16);
    return (sheet){svg, f, (double)left, TOP, WIDTH, HEIGHT, scratch};
}

void write_svg(buffer *svg, const figure *f, bool stands_alone)
{
    buffer body = {0};
    document scratch = {0};
    sheet s = sheet_for(&body, f, &scratch);
    if (stands_alone)
        s.top +=
            put_wrapped(&s, (spot){s.left, LINE + 4}, " font-weight=\"bold\"", f->title) - LINE + 4;
    put_axes(&s);
    for (long i = 0; i < f->corner_count; i++) {
        const spot at = on_sheet(&s, f->shade[i]);
        buffer_add_formatted(&body, "%s%.1f %.1f", i == 0 ? "<path d=\"M" : "L", at.x, at.y);
    }
    if (f->corner_count > 0)
        buffer_add_formatted(&body, "Z\" fill=\"%s\" fill-opacity=\".2\"/>", pens[INK_NOW].color);
    for (ink i = INK_AXIS; i < INK_COUNT; i++)
        put_strokes(&s, i);
    for (long i = 0; i < f->label_count; i++)
        put_label(&s, on_sheet(&s, f->labels[i].at), f->labels[i].text);

    const double width = s.left + s.width + RIGHT;
    const double bottom = s.top + s.height + (f->is_of_space ? 0 : BOTTOM);
    const double height = stands_alone ? put_captions(&s, bottom + 8) : bottom;
    buffer_add_formatted(
        svg,
        "<svg%s role=\"img\" viewBox=\"0 0 %.0f %.0f\" width=\"%.0f\" height=\"%.0f\" "
        "font-family=\"sans-serif\" font-size=\"15\" fill=\"#30363d\"><title>",
        stands_alone ? " xmlns=\"http://www.w3.org/2000/svg\"" : "", width, height, width, height);
    add_xml_text(svg, plain_text(&scratch, f->title));
    buffer_add_formatted(svg, "</title>%s%s</svg>\n",
                         stands_alone ? "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>" : "",
                         body.bytes);
    free(body.bytes);
    document_clear(&scratch);
}
