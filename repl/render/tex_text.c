#include "render/tex_text.h"

#include "base/unicode.h"
#include "render/atoms.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

const char TEX_TEXT_PREAMBLE[] = "\\usepackage[T1]{fontenc}\n"
                                 "\\usepackage[utf8]{inputenc}\n"
                                 "\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n"
                                 "\\usepackage{amsmath,amssymb}\n"
                                 "\\newcommand{\\column}[1]{\\makebox[\\fontdimen2\\font]{#1}}\n";

static const struct {
    const char *sign, *command;
    bool is_mathematical;
} signs[] = {{"≡", "\\equiv ", true},
             {"≤", "\\le ", true},
             {"≥", "\\ge ", true},
             {"≠", "\\ne ", true},
             {"→", "\\to ", true},
             {"←", "\\gets ", true},
             {"×", "\\times ", true},
             {"·", "{\\cdot}", true},
             {"…", "\\ldots ", true},
             {"⋮", "\\vdots ", true},
             {"⟨", "\\langle ", true},
             {"⟩", "\\rangle ", true},
             {"∇", "\\nabla ", true},
             {"∂", "\\partial ", true},
             {"′", "{}'", true},
             {"│", "|", true},
             {"−", "-", true},
             {"±", "\\pm ", true},
             {"∞", "\\infty ", true},
             {"∈", "\\in ", true},
             {"÷", "\\div ", true},
             {"≈", "\\approx ", true},
             {"•", "\\bullet ", true},
             {"◦", "\\circ ", true},
             {"–", "--", false},
             {"—", "---", false},
             {"‘", "`", false},
             {"’", "'", false},
             {"“", "``", false},
             {"”", "''", false},
             {"\xC2\xA0", "~", false},
             {"°", "\\textdegree{}", false},
             {"§", "\\S{}", false},
             {"«", "\\guillemotleft{}", false},
             {"»", "\\guillemotright{}", false}};

/* LaTeX has no command for a Greek letter that looks like a Latin one. */
static bool put_greek(buffer *to, sl_text character)
{
    const char *name = sl_ascii_letter(text_first(character));
    if (!name)
        return false;
    char padded[16];
    snprintf(padded, sizeof padded, " %s ", name);
    const bool has_command =
        islower(*name) ? strcmp(name, "omicron") != 0
                       : strstr(" Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ",
                                padded) != NULL;
    buffer_add_formatted(to, has_command ? "\\ensuremath{\\%s}" : "\\mbox{%s}", name);
    return true;
}

/* The accented letters of Europe, but for the few that the T1 fonts lack. */
static bool is_in_t1(sl_text character)
{
    const int code = code_point(character);
    return code >= 0xC0 && code <= 0x17E && !character_is_in(character, "ĦħĸĿŀŉŦŧ");
}

static void put_character(buffer *to, sl_text character)
{
    const char c = character.bytes[0];
    for (long i = 0; i < COUNT_OF(signs); i++) {
        if (text_is(character, signs[i].sign)) {
            buffer_add_formatted(to, signs[i].is_mathematical ? "\\ensuremath{%s}" : "%s",
                                 signs[i].command);
            return;
        }
    }
    if (strchr("\\{}$&#^_%~\"`", c))
        buffer_add_formatted(to, "\\symbol{%d}", c);
    else if (plain_character(character, true))
        buffer_add_formatted(to, "\\textsuperscript{%c}", plain_character(character, true));
    else if (plain_character(character, false))
        buffer_add_formatted(to, "\\textsubscript{%c}", plain_character(character, false));
    else if (character.length == 1 || is_in_t1(character))
        buffer_append(to, character.bytes, character.length);
    else if (!put_greek(to, character))
        buffer_add_formatted(to, "{[U+%04X]}", (unsigned)code_point(character));
}

/* In a verbatim line every character takes one column. */
static void put_plain(page *sheet, const node *n, bool is_verbatim)
{
    buffer *to = &sheet->text;
    for (sl_text plain = text_of(plain_text(&sheet->l.scratch, n)); plain.length > 0;) {
        const sl_text character = take_character(&plain);
        const bool is_boxed = is_verbatim && character.length > 1;
        if (is_verbatim && text_is(character, " ")) {
            buffer_add(to, "\\ ");
            continue;
        }
        buffer_add(to, is_boxed ? "\\column{" : "");
        put_character(to, character);
        buffer_add(to, is_boxed ? "}" : "");
        if (is_one_of(character.bytes[0], "-<>,") && plain.length > 0 &&
            plain.bytes[0] == character.bytes[0])
            buffer_add(to, "{}"); /* two of these would join into another sign */
    }
}

static void put_text_in(page *to, const char *command, const node *n)
{
    buffer_add(&to->text, command);
    put_plain(to, n, false);
    buffer_add(&to->text, "}");
}

static bool is_alphanumeric(const char *text)
{
    while (isalnum((unsigned char)*text) && (unsigned char)*text < 0x80)
        text++;
    return *text == '\0';
}

static void put_atoms(page *to, const char *before, const node *formula, const char *after);

static void put_base(page *to, const atom *a)
{
    const node *base = a->base;
    if (base->kind == MATH_FRACTION) {
        put_atoms(to, "\\frac{", base->parts[0], "}");
        put_atoms(to, "{", base->parts[1], "}");
        return;
    }
    sl_text rest = text_of(base->text);
    take_character(&rest);
    const bool is_one_character = rest.length == 0;
    if (base->kind == MATH_WORD && is_alphanumeric(base->text))
        put_text_in(to, "\\mathrm{", base);
    else if (base->kind == MATH_NAME && !is_one_character && is_alphanumeric(base->text))
        put_text_in(to, "\\mathit{", base);
    else if (is_sign(a, "{}#"))
        buffer_add_formatted(&to->text, "\\%s", base->text);
    else if (base->kind == MATH_NUMBER || (is_formula(base) && is_one_character))
        put_plain(to, base, false);
    else
        put_text_in(to, "\\mbox{", base);
}

static void put_atoms(page *to, const char *before, const node *formula, const char *after)
{
    const atom_list list = atoms_of(&to->l.scratch, formula);
    if (list.count == 0)
        return;
    buffer_add(&to->text, before);
    for (long i = 0; i < list.count; i++) {
        const atom *a = &list.items[i];
        put_base(to, a);
        put_atoms(to, "_{", a->below, "}");
        put_atoms(to, "^{", a->above, "}");
        if (is_followed_by_factor(list, i))
            buffer_add(&to->text, "\\,");
        else if (a->may_break_after && a->base->kind == MATH_SIGN)
            buffer_add(&to->text, is_sign(a, ",") ? "\\allowbreak\n" : "\n");
    }
    buffer_add(&to->text, after);
}

/* An address is long and has no spaces, so a line may end after any of its signs. */
static void put_address(page *to, const node *address)
{
    for (sl_text rest = text_of(plain_text(&to->l.scratch, address)); rest.length > 0;) {
        const sl_text character = take_character(&rest);
        put_plain(to, text_node(&to->l.scratch, character), false);
        buffer_add(&to->text, character_is_in(character, "/.-?&=") ? "\\allowbreak{}" : "");
    }
}

static void put_image(page *to, const node *n)
{
    if (n->image && n->image->is_for_latex) {
        buffer_add_formatted(&to->text, "\\image{%s}", n->image->file_name);
        list_add(to->warnings, &to->images, n);
        return;
    }
    if (n->image)
        say_warning(to->warnings, "LaTeX takes only PNG and JPEG, so it shows {}",
                    plain_text(&to->l.scratch, n));
    put_plain(to, n, false);
}

void add_tex_text(page *to, const node *n, bool is_verbatim)
{
    static const char *const styles[STYLE_COUNT] = {"",
                                                    "\\bfseries\\boldmath ",
                                                    "\\color{good}",
                                                    "\\color{bad}",
                                                    "\\color{label}",
                                                    "\\color{novel}",
                                                    "\\itshape ",
                                                    "\\ttfamily "};
    if (!n)
        return;
    if (is_formula(n) && !is_verbatim) {
        put_atoms(to, "$", n, "$");
    } else if (n->kind == NODE_TIE) {
        buffer_add(&to->text, "~");
    } else if (n->kind == NODE_BREAK) {
        buffer_add(&to->text, "\\leavevmode\\newline\n");
    } else if (n->kind == NODE_LINK) {
        add_tex_text(to, n->parts[0], is_verbatim);
        put_address(to, n->parts[2]);
    } else if (n->kind == NODE_IMAGE) {
        put_image(to, n);
    } else if (is_formula(n) || n->text) {
        put_plain(to, n, is_verbatim);
    } else if (n->kind == NODE_STYLED) { /* {} keeps a space after the command */
        buffer_add_formatted(&to->text, "{\\leavevmode%s{}", styles[n->number]);
        add_tex_text(to, n->parts[0], is_verbatim);
        buffer_add(&to->text, "}");
    } else {
        for (long i = 0; i < n->count; i++)
            add_tex_text(to, n->parts[i], is_verbatim);
    }
}
