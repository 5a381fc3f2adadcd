#include "render/tex_math.h"

#include "base/unicode.h"
#include "render/atoms.h"
#include "render/tex_characters.h"

#include <ctype.h>
#include <string.h>

static void put_text_in(page *to, const char *command, const node *n)
{
    buffer_add(&to->text, command);
    add_tex_plain(to, n, false);
    buffer_add(&to->text, "}");
}

static bool is_alphanumeric(const char *text)
{
    while (isalnum((unsigned char)*text) && (unsigned char)*text < 0x80)
        text++;
    return *text == '\0';
}

static void put_atoms(page *to, const char *before, const node *formula, const char *after);

static void put_bracket(page *to, const char *command, const node *bracket)
{
    buffer_add(&to->text, command);
    add_tex_character(to, text_of(bracket ? bracket->text : "."), true);
}

static void put_sign(page *to, const atom *a)
{
    static const char *const sizes[] = {"big", "Big", "bigg", "Bigg"};
    const long form = a->base->number;
    if (form >= SIGN_BIG && form <= SIGN_BIGGEST) {
        const char *side = class_of(a) == OPENING ? "l" : "";
        put_bracket(to, temporary(&to->l.scratch, "\\%s%s", sizes[form - SIGN_BIG], side), a->base);
        return;
    }
    const bool is_tight = form == SIGN_UNSPACED || (is_sign(a, "·") && !a->has_space_after);
    buffer_add(&to->text, is_tight ? "{" : "");
    add_tex_character(to, text_of(a->base->text), true);
    buffer_add(&to->text, is_tight ? "}" : "");
}

static void put_accent(page *to, const node *base, const node *accent)
{
    /* A second spelling is the wide form. */
    const math_symbol *s = symbol_of_character(text_of(accent->text));
    const char *wide = strchr(s->spellings, ' ');
    const sl_text command = wide && base && base->count > 0 ? text_of(wide + 1) : tex_spelling(s);
    buffer_append(&to->text, command.bytes, command.length);
    put_atoms(to, "{", base, "}");
}

/* Braces keep a cell's first sign from being read as an option of the line's end before it. */
static void put_grid(page *to, const node *grid)
{
    const char *name = grid->number == GRID_IN_SCRIPT ? "subarray" : "array";
    const char *columns = temporary(&to->l.scratch, "{@{}%s@{}}", grid->text);
    if (grid->number == GRID_IN_SCRIPT) {
        columns = *grid->text == 'l' ? "{l}" : "{c}";
    } else if (grid->number == GRID_ALIGNED) {
        name = *grid->text == 'c' ? "gathered" : "aligned";
        columns = "[c]";
    }
    buffer_add_formatted(&to->text, "\\begin{%s}%s\n", name, columns);
    for (long i = 0; i < grid->count; i++) {
        buffer_add(&to->text,
                   strcmp(grid->text, "l") == 0 && grid->number == GRID_ALIGNED ? "&" : "");
        for (long j = 0; j < grid->parts[i]->count; j++) {
            if (j > 0)
                buffer_add(&to->text,
                           is_among_words(text_of(name), "array aligned") ? " & " : "\\quad");
            put_atoms(to, "{", grid->parts[i]->parts[j], "}");
        }
        if (i + 1 < grid->count)
            buffer_add(&to->text, grid->number == GRID_CASES ? " \\\\[2pt]\n" : " \\\\\n");
    }
    buffer_add_formatted(&to->text, "\\end{%s}", name);
}

static void put_structure(page *to, const node *n)
{
    switch (n->kind) {
    case MATH_FRACTION:
    case MATH_BINOMIAL:
        put_atoms(to, n->kind == MATH_FRACTION ? "\\frac{" : "\\binom{", n->parts[0], "}");
        put_atoms(to, "{", n->parts[1], "}");
        break;
    case MATH_ROOT:
        buffer_add(&to->text, "\\sqrt");
        if (n->parts[1])
            put_atoms(to, "[{", n->parts[1], "}]");
        put_atoms(to, "{", n->parts[0], "}");
        break;
    case MATH_ACCENT:
        put_accent(to, n->parts[0], n->parts[1]);
        break;
    case MATH_FENCED:
        put_bracket(to, "\\left", n->parts[0]);
        put_atoms(to, "", n->parts[1], "");
        put_bracket(to, "\\right", n->parts[2]);
        break;
    case MATH_GRID:
        put_grid(to, n);
        break;
    default:
        put_atoms(to, "{", n, "}");
    }
}

static void put_base(page *to, const atom *a)
{
    static const char *const styles[STYLE_COUNT] = {
        [STYLE_STRONG] = "\\textbf{", [STYLE_EMPHASIS] = "\\textit{"};
    const node *base = a->base;
    if (base->count > 0) {
        put_structure(to, base);
        return;
    }
    sl_text rest = text_of(base->text);
    const sl_text first = take_character(&rest);
    const bool is_one_character = first.length > 0 && rest.length == 0 && is_formula(base);
    if (base->kind == MATH_GAP)
        buffer_add_formatted(&to->text, "\\mskip%ldmu\\allowbreak ", base->number);
    else if (base->kind == MATH_WORD && is_alphanumeric(base->text))
        put_text_in(to, "\\mathrm{", base);
    else if (base->kind == MATH_NAME && !is_one_character && is_alphanumeric(base->text))
        put_text_in(to, "\\mathit{", base);
    else if (base->kind == MATH_SIGN && is_one_character)
        put_sign(to, a);
    else if (is_one_character)
        add_tex_character(to, first, true);
    else if (base->kind == MATH_NUMBER)
        add_tex_plain(to, base, false);
    else
        put_text_in(
            to, base->kind == NODE_TEXT && styles[base->number] ? styles[base->number] : "\\text{",
            base);
}

/* Only an operator can have scripts under and over it, so anything else is made one. */
static void put_atom(page *to, const atom *a)
{
    const bool is_large = class_of(a) == LARGE;
    const bool is_relation = a->is_stacked && is_operator(a);
    buffer_add(&to->text, is_relation ? "\\mathrel{" : "");
    buffer_add(&to->text, a->is_stacked && !is_large ? "\\mathop{\\kern0pt " : "");
    put_base(to, a);
    if (a->is_stacked)
        buffer_add(&to->text, is_large ? "\\limits" : "}\\limits");
    else if (is_large && (a->below || a->above))
        buffer_add(&to->text, "\\nolimits");
    if (a->below)
        put_atoms(to, "_{", a->below, "}");
    if (a->above)
        put_atoms(to, "^{", a->above, "}");
    buffer_add(&to->text, is_relation ? "}" : "");
}

static void put_atoms(page *to, const char *before, const node *formula, const char *after)
{
    const atom_list list = atoms_of(&to->l.scratch, formula);
    buffer_add(&to->text, before);
    for (long i = 0; i < list.count; i++) {
        const atom *a = &list.items[i];
        put_atom(to, a);
        if (is_followed_by_factor(list, i))
            buffer_add(&to->text, a->is_stacked || class_of(a + 1) == LARGE ? "" : "\\,");
        else if (a->may_break_after && a->base->kind == MATH_SIGN)
            buffer_add(&to->text, is_sign(a, ",") ? "\\allowbreak\n" : "\n");
    }
    buffer_add(&to->text, after);
}

void add_tex_math(page *to, const node *formula)
{
    const atom_list list = atoms_of(&to->l.scratch, formula);
    const bool is_display = formula->kind == MATH_FORMULA && formula->number == 1;
    /* No line can end inside a grid or tall brackets, so a display that has them is made to fit. */
    bool is_rigid = false;
    for (long i = 0; i < list.count; i++)
        is_rigid |=
            list.items[i].base->kind == MATH_GRID || list.items[i].base->kind == MATH_FENCED;
    if (is_display && is_rigid)
        put_atoms(to, "\\fitted{$\\displaystyle ", formula, "$}");
    else if (list.count > 0)
        put_atoms(to, is_display ? "$\\displaystyle " : "$", formula, "$");
}
