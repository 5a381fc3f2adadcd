#include "render/tex_text.h"

#include "base/unicode.h"
#include "render/tex_characters.h"
#include "render/tex_math.h"

const char TEX_TEXT_PREAMBLE[] =
    "\\usepackage[T1]{fontenc}\n"
    "\\usepackage[utf8]{inputenc}\n"
    "\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n"
    "\\usepackage{amsmath,amssymb,graphicx}\n"
    "\\setlength{\\lineskiplimit}{2pt}\\setlength{\\lineskip}{3pt}\n"
    "\\newcommand{\\column}[1]{\\makebox[\\fontdimen2\\font]{#1}}\n"
    "\\newsavebox{\\formulabox}\n"
    "\\newcommand{\\fitted}[1]{\\leavevmode\\sbox{\\formulabox}{#1}%\n"
    "  \\ifdim\\wd\\formulabox>\\dimexpr\\linewidth-\\leftskip\\relax\n"
    "  \\resizebox{\\dimexpr\\linewidth-\\leftskip\\relax}{!}{\\usebox{\\formulabox}}%\n"
    "  \\else\\usebox{\\formulabox}\\fi}\n";

/* An address is long and has no spaces, so a line may end after any of its signs. */
static void put_address(page *to, const node *address)
{
    for (sl_text rest = text_of(plain_text(&to->l.scratch, address)); rest.length > 0;) {
        const sl_text character = take_character(&rest);
        add_tex_plain(to, text_node(&to->l.scratch, character), false);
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
    add_tex_plain(to, n, false);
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
        add_tex_math(to, n);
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
        add_tex_plain(to, n, is_verbatim);
    } else if (n->kind == NODE_STYLED) { /* {} keeps a space after the command */
        buffer_add_formatted(&to->text, "{\\leavevmode%s{}", styles[n->number]);
        add_tex_text(to, n->parts[0], is_verbatim);
        buffer_add(&to->text, "}");
    } else {
        for (long i = 0; i < n->count; i++)
            add_tex_text(to, n->parts[i], is_verbatim);
    }
}
