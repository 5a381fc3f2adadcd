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
    static const char *const heights[] = {"1.2em", "1.8em", "2.4em", "3em"};
    const bool is_spaced = is_operator(a);
    const bool has_left =
        is_spaced && a->has_space_before && (a->has_space_after || !is_sign(a, "-"));
    const char *right = is_spaced && a->has_space_after ? ".25em" : "0";
    if (class_of(a) == LARGE || (class_of(a) == PUNCTUATION && a->has_space_after))
        right = ".17em";
    const long form = a->base->number;
    const char *stretch = a->is_stacked ? " movablelimits=\"false\"" : " stretchy=\"false\"";
    if (form >= SIGN_BIG && form <= SIGN_BIGGEST)
        stretch = temporary(&to->l.scratch,
                            " stretchy=\"true\" symmetric=\"true\" minsize=\"%s\" maxsize=\"%s\"",
                            heights[form - SIGN_BIG], heights[form - SIGN_BIG]);
    const char *attributes = temporary(&to->l.scratch, "%s lspace=\"%s\" rspace=\"%s\"", stretch,
                                       has_left ? ".25em" : "0", right);
    const char *glyph = is_sign(a, "-") ? "−" : a->base->text;
    glyph = is_sign(a, "·") ? "⋅" : glyph;
    glyph = is_sign(a, "*") ? "∗" : glyph;
    put_element(&to->text, "mo", attributes, glyph);
}

/* It is one element, even if the formula is empty. */
static void put_group(page *to, const node *formula);

static void put_groups(page *to, const char *opening, const node *n, long count,
                       const char *closing)
{
    buffer_add(&to->text, opening);
    for (long i = 0; i < count; i++)
        put_group(to, n->parts[i]);
    buffer_add(&to->text, closing);
}

static void put_fence(page *to, const node *bracket)
{
    if (bracket)
        put_element(&to->text, "mo",
                    " stretchy=\"true\" symmetric=\"true\" lspace=\"0\" rspace=\"0\"",
                    bracket->text);
}

/* Chromium stretches no bar, and may cut a long brace short, so math.css draws these as borders. */
static void put_accent(page *to, const node *n)
{
    static const char *const borders[][2] = {
        {"¯", "overline"}, {"‗", "underline"}, {"⏞", "overbrace"}, {"⏟", "underbrace"}};
    const atom accent = {.base = n->parts[1]};
    const bool is_short_bar = is_sign(&accent, "¯") && n->parts[0] && n->parts[0]->count == 0;
    for (long i = 0; !is_short_bar && i < COUNT_OF(borders); i++) {
        if (is_sign(&accent, borders[i][0])) {
            put_groups(to, temporary(&to->l.scratch, "<mrow class=\"%s\">", borders[i][1]), n, 1,
                       "</mrow>");
            return;
        }
    }
    put_groups(to, "<mover accent=\"true\">", n, 1, "");
    if (is_sign(&accent, "⇀"))
        put_element(&to->text, "mo", " class=\"arrow\" stretchy=\"false\"", "→");
    else
        put_element(&to->text, "mo", " stretchy=\"false\"", accent.base->text);
    buffer_add(&to->text, "</mover>");
}

static void put_grid(page *to, const node *grid)
{
    static const char *const openings[] = {[GRID_MATRIX] = "<mtable>",
                                           [GRID_CASES] = "<mtable class=\"cases\">",
                                           [GRID_ALIGNED] =
                                               "<mtable class=\"aligned\" displaystyle=\"true\">",
                                           [GRID_IN_SCRIPT] = "<mtable class=\"stack\">"};
    buffer_add(&to->text, openings[grid->number]);
    for (long i = 0; i < grid->count; i++) {
        buffer_add(&to->text, "<mtr>");
        long j = 0;
        for (const char *letter = grid->text; *letter; letter += 1 + (letter[1] == '|'), j++) {
            buffer_add_formatted(&to->text, "<mtd class=\"%c%s\">", *letter,
                                 letter[1] == '|' ? " ruled" : "");
            put_group(to, j < grid->parts[i]->count ? grid->parts[i]->parts[j] : NULL);
            buffer_add(&to->text, "</mtd>");
        }
        buffer_add(&to->text, "</mtr>");
    }
    buffer_add(&to->text, "</mtable>");
}

static void put_structure(page *to, const node *n)
{
    switch (n->kind) {
    case MATH_FRACTION:
        put_groups(to, "<mfrac>", n, 2, "</mfrac>");
        break;
    case MATH_BINOMIAL:
        buffer_add(&to->text, "<mrow>");
        put_fence(to, &OPEN);
        put_groups(to, "<mfrac linethickness=\"0\">", n, 2, "</mfrac>");
        put_fence(to, &CLOSE);
        buffer_add(&to->text, "</mrow>");
        break;
    case MATH_ROOT:
        if (n->parts[1])
            put_groups(to, "<mroot>", n, 2, "</mroot>");
        else
            put_groups(to, "<msqrt>", n, 1, "</msqrt>");
        break;
    case MATH_ACCENT:
        put_accent(to, n);
        break;
    case MATH_FENCED:
        buffer_add(&to->text, "<mrow>");
        put_fence(to, n->parts[0]);
        put_group(to, n->parts[1]);
        put_fence(to, n->parts[2]);
        buffer_add(&to->text, "</mrow>");
        break;
    case MATH_GRID:
        put_grid(to, n);
        break;
    default:
        put_group(to, n);
    }
}

/* A browser makes only a single letter italic, and leaves no room for one that overhangs. */
static const char *name_attributes(const page *to, const node *name)
{
    if (columns_of(&to->l, name) > 1)
        return " class=\"name\"";
    return is_one_of(*name->text, "fj") ? " class=\"overhang\"" : "";
}

static void put_base(page *to, const atom *a)
{
    static const char *const styles[STYLE_COUNT] = {
        [STYLE_STRONG] = " class=\"strong\"", [STYLE_EMPHASIS] = " class=\"emphasis\""};
    const node *base = a->base;
    if (base->count > 0) {
        put_structure(to, base);
    } else if (base->kind == MATH_SIGN) {
        put_sign(to, a);
    } else if (base->kind == MATH_NUMBER) {
        put_element(&to->text, "mn", "", base->text);
    } else if (base->kind == MATH_NAME) {
        put_element(&to->text, "mi", name_attributes(to, base), base->text);
    } else if (base->kind == MATH_WORD) {
        put_element(&to->text, "mi", " class=\"word\"", base->text);
    } else if (base->kind == MATH_GAP) {
        buffer_add_formatted(&to->text,
                             base->number < 0 ? "<mspace style=\"margin-left:%.2fem\"/>"
                                              : "<mspace width=\"%.2fem\"/>",
                             (double)base->number / 18);
    } else {
        put_element(&to->text, "mtext", styles[base->number] ? styles[base->number] : "",
                    base->text);
    }
}

static void put_atom(page *to, atom_list list, long index)
{
    static const char *const tags[2][2][2] = {{{NULL, "msup"}, {"msub", "msubsup"}},
                                              {{NULL, "mover"}, {"munder", "munderover"}}};
    const atom *a = &list.items[index];
    const char *tag = tags[a->is_stacked][a->below != NULL][a->above != NULL];
    if (tag)
        buffer_add_formatted(&to->text, "<%s>", tag);
    put_base(to, a);
    if (a->below)
        put_group(to, a->below);
    if (a->above)
        put_group(to, a->above);
    if (tag)
        buffer_add_formatted(&to->text, "</%s>", tag);
    if (is_followed_by_factor(list, index))
        buffer_add(&to->text, "<mspace width=\".2em\"/>");
}

static void put_group(page *to, const node *formula)
{
    const atom_list list = atoms_of(&to->l.scratch, formula);
    buffer_add(&to->text, "<mrow>");
    for (long i = 0; i < list.count; i++)
        put_atom(to, list, i);
    buffer_add(&to->text, "</mrow>");
}

static long leaf_columns(const page *to, const node *n)
{
    long columns = n && n->count == 0 ? columns_of(&to->l, n) : 0;
    for (long i = 0; n && i < n->count; i++)
        columns += leaf_columns(to, n->parts[i]);
    return columns;
}

/* Browsers break no line inside a formula, so a long one is set as several. */
void add_mathml(page *to, const node *formula)
{
    enum { SHORTEST_PIECE = 8, LONGEST_PIECE = 12 };
    const bool is_display = formula->kind == MATH_FORMULA && formula->number == 1;
    const char *opening = is_display ? "<math displaystyle=\"true\">" : "<math>";
    const atom_list list = atoms_of(&to->l.scratch, formula);
    long since_break = 0;
    buffer_add_formatted(&to->text, "%s%s", is_display ? "<span class=\"displayed\">" : "",
                         opening);
    for (long i = 0; i < list.count; i++) {
        const atom *a = &list.items[i];
        put_atom(to, list, i);
        since_break += leaf_columns(to, a->base) + leaf_columns(to, a->below);
        const bool can_end =
            is_sign(a, ",·") || (is_operator(a) && a->has_space_after) || a->base->kind == MATH_GAP;
        if (can_end && since_break >= (a->may_break_after ? SHORTEST_PIECE : LONGEST_PIECE) &&
            i + 1 < list.count) {
            buffer_add_formatted(&to->text, "</math><wbr>%s", opening);
            since_break = 0;
        }
    }
    buffer_add(&to->text, is_display ? "</math></span>" : "</math>");
}
