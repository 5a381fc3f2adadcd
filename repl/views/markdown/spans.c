/* What stands inside a block: emphasis, code, links, images and formulas. */
#include "views/markdown/reading.h"

#include "base/unicode.h"
#include "views/guess.h"

#include <md4c-html.h>
#include <string.h>

const char *place_in_source(const span_reader *s, const char *text)
{
    const uintptr_t offset = (uintptr_t)text - (uintptr_t)s->masked;
    return offset < s->source.length ? s->source.bytes + offset : NULL;
}

static void collect_html(const char *text, MD_SIZE size, void *html)
{
    buffer_append(html, text, size);
}

/* The table of entities is in md4c's HTML writer, which gives <p>©</p> for &copy;. */
static void add_entity(buffer *to, sl_text entity)
{
    static const char *const escaped[][2] = {
        {"&amp;", "&"}, {"&lt;", "<"}, {"&gt;", ">"}, {"&quot;", "\""}};
    buffer html = {0};
    md_html(entity.bytes, (MD_SIZE)entity.length, collect_html, &html, 0, 0);
    sl_text meaning = buffer_text(&html);
    if (text_skip(&meaning, "<p>"))
        meaning.length -= strlen("</p>\n");
    for (long i = 0; i < COUNT_OF(escaped); i++)
        if (text_skip(&meaning, escaped[i][0])) /* of an unknown entity, the name is left */
            buffer_add(to, escaped[i][1]);
    add_printable(to, text_is(meaning, "\n") ? text_of(" ") : meaning);
    free(html.bytes);
}

static const char *attribute_text(document *out, const MD_ATTRIBUTE *attribute)
{
    buffer text = {0};
    buffer_add(&text, "");
    for (long i = 0; attribute->size > 0 && attribute->substr_offsets[i] < attribute->size; i++) {
        const MD_OFFSET *offset = &attribute->substr_offsets[i];
        const sl_text piece = {attribute->text + offset[0], offset[1] - offset[0]};
        (attribute->substr_types[i] == MD_TEXT_ENTITY ? add_entity : add_unmasked)(&text, piece);
    }
    return adopt(out, text.bytes);
}

static node_list *open_pieces(span_reader *s)
{
    return &s->open[smaller(s->depth, DEEPEST_NESTING)].pieces;
}

static const node *take_text(span_reader *s, bool may_guess)
{
    document *out = s->reader->out;
    const sl_text text = buffer_text(&s->text);
    const node *made = NULL;
    if (text.length > 0)
        made = may_guess && s->reader->guesses_formulas ? plain_prose(out, text)
                                                        : text_node(out, text);
    s->text.length = 0;
    return made;
}

static void add_piece(span_reader *s, const node *piece)
{
    list_add(s->reader->out, open_pieces(s), piece);
    s->is_after_display = false;
}

void add_span_text(span_reader *s, MD_TEXTTYPE type, sl_text text)
{
    const bool starts_line = s->depth == 0 && s->text.length == 0 &&
                             (s->open[0].pieces.count == 0 || s->is_after_display);
    while (starts_line && type != MD_TEXT_ENTITY &&
           (text_skip(&text, " ") || text_skip(&text, "\n")))
        continue;
    s->is_in_comment |= type == MD_TEXT_HTML && text_starts_with(text, "<!--");
    if (s->is_in_comment) {
        s->is_in_comment = text.length < 3 || !text_is(text_from(text, text.length - 3), "-->");
        return;
    }
    if (type == MD_TEXT_BR && s->literal_depth == 0) {
        add_piece(s, take_text(s, true));
        add_piece(s, &LINE_BREAK);
    } else if (type == MD_TEXT_ENTITY) {
        add_entity(&s->text, text);
    } else if (type == MD_TEXT_LATEXMATH) {
        add_unmasked(&s->text, text);
    } else { /* a line end is a space */
        const size_t start = s->text.length;
        add_unmasked(&s->text, text);
        for (char *c = s->text.bytes + start; (c = strchr(c, '\n'));)
            *c = ' ';
    }
}

static bool is_literal(MD_SPANTYPE type)
{
    return type == MD_SPAN_CODE || type == MD_SPAN_IMG || type == MD_SPAN_LATEXMATH ||
           type == MD_SPAN_LATEXMATH_DISPLAY;
}

void enter_span(span_reader *s, MD_SPANTYPE type, const void *detail)
{
    if (s->literal_depth > 0) {
        s->literal_depth++;
        return;
    }
    s->literal_depth = is_literal(type);
    add_piece(s, take_text(s, true));
    if (++s->depth > DEEPEST_NESTING)
        return;
    s->open[s->depth].pieces = (node_list){0};
    if (type == MD_SPAN_A)
        s->open[s->depth].target =
            attribute_text(s->reader->out, &((const MD_SPAN_A_DETAIL *)detail)->href);
    else if (type == MD_SPAN_IMG)
        s->open[s->depth].target =
            attribute_text(s->reader->out, &((const MD_SPAN_IMG_DETAIL *)detail)->src);
}

/* A path has no scheme. Of those that do, only these cannot run anything. */
static bool is_safe_address(const char *address)
{
    const sl_text scheme = {address, strcspn(address, ":/?#")};
    return address[scheme.length] != ':' || is_same_word(scheme, text_of("https")) ||
           is_same_word(scheme, text_of("http")) || is_same_word(scheme, text_of("mailto"));
}

static const node *link_node(span_reader *s, const node *label, const char *address)
{
    const markdown_reader *r = s->reader;
    if (!is_safe_address(address)) {
        r->tex.warn(
            r->tex.data, s->end,
            phrase(r->out,
                   "this link is shown as text, since only http, https and mailto links are kept"));
        return label;
    }
    /* An autolink shows its address already, and a place in the page means nothing elsewhere. */
    sl_text shown = text_of(address);
    text_skip(&shown, "mailto:");
    const bool is_shown = shown.length == 0 || *address == '#' ||
                          (s->end - s->source.bytes >= (long)shown.length &&
                           texts_are_equal((sl_text){s->end - shown.length, shown.length}, shown));
    const node *parts[] = {label, leaf(r->out, NODE_TEXT, text_of(address)),
                           is_shown ? NULL : phrase(r->out, " ({})", address)};
    return branch(r->out, (node){NODE_LINK, .parts = parts, COUNT_OF(parts)});
}

static const node *image_node(span_reader *s, const char *path)
{
    const markdown_reader *r = s->reader;
    const node *description = take_text(s, false);
    return branch(r->out, (node){NODE_IMAGE, .parts = &description, 1,
                                 .image = r->find_image(r->tex.data, s->end, path)});
}

/* A warning points into the formula's copy, which has the lines of the source or fewer. */
static void warn_in_formula(void *data, const char *at, const node *message)
{
    const span_reader *s = data;
    const tex_reader *outer = &s->reader->tex;
    const char *place =
        s->end - smaller(s->text.bytes + s->text.length - at, s->end - s->source.bytes);
    outer->warn(outer->data, place, message);
}

static const node *formula_node(span_reader *s, bool is_display)
{
    markdown_reader *r = s->reader;
    tex_reader inner = r->tex;
    inner.warn = warn_in_formula;
    inner.data = s;
    buffer_add(&s->text, "");
    const node *formula = read_tex(&inner, buffer_text(&s->text), is_display);
    inner.warn = r->tex.warn;
    inner.data = r->tex.data;
    r->tex = inner;
    r->has_formula = true;
    s->text.length = 0;
    return formula;
}

static const node *finish_span(span_reader *s, MD_SPANTYPE type)
{
    document *out = s->reader->out;
    const char *target = s->open[s->depth].target;
    if (type == MD_SPAN_IMG)
        return image_node(s, target);
    if (type == MD_SPAN_LATEXMATH || type == MD_SPAN_LATEXMATH_DISPLAY)
        return formula_node(s, type == MD_SPAN_LATEXMATH_DISPLAY);
    if (type == MD_SPAN_CODE)
        return styled(out, STYLE_CODE, take_text(s, false));

    add_piece(s, take_text(s, true));
    const node *inside = list_node(out, NODE_SEQUENCE, *open_pieces(s));
    if (type == MD_SPAN_A)
        return link_node(s, inside, target);
    return styled(out, type == MD_SPAN_EM ? STYLE_EMPHASIS : STYLE_STRONG, inside);
}

const node *leave_span(span_reader *s, MD_SPANTYPE type)
{
    if (s->literal_depth > 0 && --s->literal_depth > 0)
        return NULL;
    const node *made = s->depth > DEEPEST_NESTING ? NULL : finish_span(s, type);
    s->depth--;
    if (type == MD_SPAN_LATEXMATH_DISPLAY)
        return made;
    add_piece(s, made);
    return NULL;
}

void add_display_inline(span_reader *s, const node *formula)
{
    add_piece(s, phrase(s->reader->out, "{}~~~~{}{}", &LINE_BREAK, formula, &LINE_BREAK));
    s->is_after_display = true;
}

const node *take_spans(span_reader *s)
{
    while (s->text.length > 0 && s->text.bytes[s->text.length - 1] == ' ')
        s->text.length--;
    add_piece(s, take_text(s, true));
    const node *all = list_node(s->reader->out, NODE_SEQUENCE, s->open[0].pieces);
    s->open[0].pieces = (node_list){0};
    return all;
}
