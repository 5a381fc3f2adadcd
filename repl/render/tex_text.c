#include "render/tex_text.h"

#include "base/address.h"
#include "base/unicode.h"
#include "render/tex_characters.h"
#include "render/tex_math.h"

/* An address is long and has no spaces, so a line may end after any of its signs. */
static void put_address(page *to, const node *address)
{
    for (sl_text rest = text_of(plain_text(&to->l.scratch, address)); rest.length > 0;) {
        const sl_text character = take_character(&rest);
        add_tex_plain(to, text_node(&to->l.scratch, character), false);
        buffer_add(&to->text, character_is_in(character, "/.-?&=") ? "\\allowbreak{}" : "");
    }
}

/* Only a full address can be followed from a PDF. Once it is encoded, no sign in it is TeX's but
 * the four that hyperref takes after a backslash. */
static void put_link(page *to, const node *link, bool is_verbatim)
{
    const char *address = link->parts[1]->text;
    buffer_add(&to->text, has_scheme(address) ? "\\href{" : "");
    if (has_scheme(address)) {
        char *encoded = address_encoded(address, "%#&_/:?=+,;@");
        for (const char *c = encoded; *c; c++)
            buffer_add_formatted(&to->text, is_one_of(*c, "%#&_") ? "\\%c" : "%c", *c);
        buffer_add(&to->text, "}");
        free(encoded);
    }
    buffer_add(&to->text, "{");
    add_tex_text(to, link->parts[0], is_verbatim);
    buffer_add(&to->text, "}");
    put_address(to, link->parts[2]);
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
        put_link(to, n, is_verbatim);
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
