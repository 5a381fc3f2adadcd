#include "render/html_text.h"

#include "base/unicode.h"
#include "render/mathml.h"

#include <string.h>

void add_xml_text(buffer *to, const char *plain)
{
    static const char special[] = "<>&\"";
    static const char *const entities[] = {"&lt;", "&gt;", "&amp;", "&quot;"};
    char *safe = printable_copy(text_of(plain));
    buffer_add(to, "");
    for (const char *c = safe; *c; c++) {
        const char *found = strchr(special, *c);
        if (found)
            buffer_add(to, entities[found - special]);
        else
            buffer_append(to, c, 1);
    }
    free(safe);
}

static void put_link(page *to, const node *link, bool is_verbatim)
{
    buffer_add(&to->text, "<a href=\"");
    add_xml_text(&to->text, link->parts[1]->text);
    buffer_add(&to->text, "\">");
    add_html_text(to, link->parts[0], is_verbatim);
    buffer_add(&to->text, "</a>");
}

/* Inside an <img>, even an SVG runs no script and loads no other file. */
static void put_image(page *to, const node *n)
{
    buffer_add(&to->text, "<img alt=\"");
    add_xml_text(&to->text, plain_text(&to->l.scratch, n->parts[0]));
    buffer_add_formatted(&to->text, "\" src=\"data:%s;base64,", n->image->media_type);
    buffer_add_base64(&to->text, n->image->bytes);
    buffer_add(&to->text, "\">");
}

/* A browser may end a line after any formula, so the punctuation after one goes inside it. */
static void put_plain(page *to, const char *plain)
{
    const size_t closing = strlen("</math>");
    const int marks = (int)strspn(plain, ",.;:?!)");
    if (marks > 0 && to->text.length > closing &&
        strcmp(to->text.bytes + to->text.length - closing, "</math>") == 0) {
        to->text.length -= closing;
        buffer_add_formatted(&to->text, "<mtext>%.*s</mtext></math>", marks, plain);
        plain += marks;
    }
    add_xml_text(&to->text, plain);
}

void add_html_text(page *to, const node *n, bool is_verbatim)
{
    static const char *const classes[STYLE_COUNT] = {"",      "strong", "good",    "bad",
                                                     "label", "novel",  "emphasis"};
    if (!n)
        return;
    if (is_formula(n) && !is_verbatim) {
        add_mathml(to, n);
    } else if (n->kind == NODE_TIE) {
        buffer_add(&to->text, "&#160;");
    } else if (n->kind == NODE_BREAK) {
        buffer_add(&to->text, "<br>");
    } else if (n->kind == NODE_LINK && to->is_in_link) { /* links do not nest */
        add_html_text(to, n->parts[0], is_verbatim);
    } else if (n->kind == NODE_LINK) {
        put_link(to, n, is_verbatim);
    } else if (n->image) {
        put_image(to, n);
    } else if (is_formula(n) || n->text || n->kind == NODE_IMAGE) {
        put_plain(to, plain_text(&to->l.scratch, n));
    } else if (n->kind == NODE_STYLED && n->number == STYLE_CODE) {
        buffer_add(&to->text, "<code>");
        add_html_text(to, n->parts[0], true);
        buffer_add(&to->text, "</code>");
    } else if (n->kind == NODE_STYLED) {
        buffer_add_formatted(&to->text, "<span class=\"%s\">", classes[n->number]);
        add_html_text(to, n->parts[0], is_verbatim);
        buffer_add(&to->text, "</span>");
    } else {
        for (long i = 0; i < n->count; i++)
            add_html_text(to, n->parts[i], is_verbatim);
    }
}
