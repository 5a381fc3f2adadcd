#include "render/mathml.h"

#include "render/atoms.h"
#include "render/html_text.h"

static void put_element(buffer *to, const char *tag, const char *attributes, const char *content)
{
    buffer_add_formatted(to, "<%s%s>", tag, attributes);
    add_xml_text(to, content);
    buffer_add_formatted(to, "</%s>", tag);
}

/* The spaces around a sign tell a sum's minus from a number's. */
static void put_sign(page *to, const atom *a)
{
    const bool is_spaced = is_operator(a);
    const bool has_left =
        is_spaced && a->has_space_before && (a->has_space_after || !is_sign(a, "-"));
    const bool has_right = is_spaced && a->has_space_after;
    const char *stretch = !is_spaced || is_sign(a, "→") ? " stretchy=\"false\"" : "";
    const char *left = has_left ? ".25em" : "0";
    const char *attributes = temporary(&to->l.scratch, "%s lspace=\"%s\" rspace=\"%s\"", stretch,
                                       left, has_right ? ".25em" : "0");
    const char *glyph = is_sign(a, "-") ? "−" : a->base->text;
    glyph = is_sign(a, "·") ? "⋅" : glyph;
    put_element(&to->text, "mo", is_sign(a, ",") ? "" : attributes, glyph);
}

static void put_group(page *to, const node *formula);

static void put_base(page *to, const atom *a)
{
    const node *base = a->base;
    switch (base->kind) {
    case MATH_SIGN:
        put_sign(to, a);
        break;
    case MATH_NUMBER:
        put_element(&to->text, "mn", "", base->text);
        break;
    case MATH_NAME: /* a browser makes only a single letter italic */
        put_element(&to->text, "mi", columns_of(&to->l, base) > 1 ? " class=\"name\"" : "",
                    base->text);
        break;
    case MATH_WORD:
        put_element(&to->text, "mi", " class=\"word\"", base->text);
        break;
    case MATH_FRACTION:
        buffer_add(&to->text, "<mfrac>");
        put_group(to, base->parts[0]);
        put_group(to, base->parts[1]);
        buffer_add(&to->text, "</mfrac>");
        break;
    default:
        put_element(&to->text, "mtext", "", base->text);
    }
}

static void put_atom(page *to, atom_list list, long index)
{
    static const char *const tags[2][2] = {{NULL, "msup"}, {"msub", "msubsup"}};
    const atom *a = &list.items[index];
    const char *tag = tags[a->below != NULL][a->above != NULL];
    if (tag)
        buffer_add_formatted(&to->text, "<%s>", tag);
    put_base(to, a);
    put_group(to, a->below);
    put_group(to, a->above);
    if (tag)
        buffer_add_formatted(&to->text, "</%s>", tag);
    if (is_followed_by_factor(list, index))
        buffer_add(&to->text, "<mspace width=\".2em\"/>");
}

static void put_group(page *to, const node *formula)
{
    if (!formula)
        return;
    const atom_list list = atoms_of(&to->l.scratch, formula);
    buffer_add(&to->text, "<mrow>");
    for (long i = 0; i < list.count; i++)
        put_atom(to, list, i);
    buffer_add(&to->text, "</mrow>");
}

/* Browsers break no line inside a formula, so a long one is set as several. */
void add_mathml(page *to, const node *formula)
{
    enum { SHORTEST_PIECE = 8, LONGEST_PIECE = 12 };
    const atom_list list = atoms_of(&to->l.scratch, formula);
    long since_break = 0;
    buffer_add(&to->text, "<math>");
    for (long i = 0; i < list.count; i++) {
        const atom *a = &list.items[i];
        put_atom(to, list, i);
        since_break += columns_of(&to->l, a->base) + columns_of(&to->l, a->below);
        const bool can_end = is_sign(a, ",·") || (is_operator(a) && a->has_space_after);
        if (can_end && since_break >= (a->may_break_after ? SHORTEST_PIECE : LONGEST_PIECE) &&
            i + 1 < list.count) {
            buffer_add(&to->text, "</math><wbr><math>");
            since_break = 0;
        }
    }
    buffer_add(&to->text, "</math>");
}
