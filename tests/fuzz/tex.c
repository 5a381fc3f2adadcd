/* The reader of TeX, and the three writers on what it gives. An @ parts two formulas. */
#include "fuzz/harness.h"

#include "render/terminal.h"
#include "views/tex.h"

#include <string.h>

static void check_place(void *data, const char *at, const node *message)
{
    const sl_text *source = data;
    require(at >= source->bytes && at <= source->bytes + source->length,
            "a warning points into the source", source->bytes);
}

static bool has_balanced_braces(const char *tex)
{
    long depth = 0;
    for (const char *c = tex; *c && depth >= 0; c += *c == '\\' && c[1] ? 2 : 1)
        depth += (*c == '{') - (*c == '}');
    return depth == 0;
}

static void write_out(document *d, const char *source)
{
    const buffer html = typeset_checked(&html_markup, d);
    const buffer latex = typeset_checked(&latex_markup, d);
    const char *body = strstr(latex.bytes, "\\begin{document}");
    require(!strstr(strstr(html.bytes, "<script") + 1, "<script"), "a page has one script", source);
    require(has_balanced_braces(body) && !strstr(body, "\\input") && !strstr(body, "\\def") &&
                !strstr(body, "^^"),
            "LaTeX is written anew", source);
    free(html.bytes);
    free(latex.bytes);

    free(render_transcript(d));
    for (block *b = d->blocks.first; b; b = b->next)
        b->preferences.is_ascii = true;
    char *ascii = render_transcript(d);
    for (const char *c = ascii; *c; c++)
        require(*c == '\n' || (*c >= ' ' && *c < 0x7F), "ASCII is printable", source);
    free(ascii);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    buffer given = {0};
    buffer_append(&given, (const char *)data, size);
    document read = {0};
    document shown = {0};
    sl_text source;
    tex_reader reader = {&read, check_place, &source};
    bool is_display = true;
    for (sl_text rest = buffer_text(&given); rest.length > 0; is_display = !is_display) {
        source = text_take_until(&rest, '@');
        const node *formula = read_tex(&reader, source, is_display);
        require(!formula || (is_formula(formula) && !formula->depends_on_room), "it is a formula",
                given.bytes);
        add_block(&shown, BLOCK_DISPLAY, NULL, copy_node(&shown, formula));
    }
    document_clear(&read);
    write_out(&shown, given.bytes);
    document_clear(&shown);
    free(given.bytes);
    return 0;
}
