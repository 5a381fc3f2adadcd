/* session_eval, and the renderers on the documents that it gives. */
#include "render/markup.h"
#include "render/terminal.h"
#include "session/eval.h"

#include <criterion/criterion.h>
#include <string.h>

static document shown;
static session shell;

static void open_session(void)
{
    session_init_for_lesson(&shell, &shown, NULL, 1);
}

static void close_session(void)
{
    session_clear(&shell);
    document_clear(&shown);
}

TestSuite(replies, .init = open_session, .fini = close_session);

static reply enter(const char *line)
{
    document_clear(&shown);
    return session_eval(&shell, text_of(line));
}

static long count_blocks(const document *d, block_kind kind)
{
    long count = 0;
    for (const block *b = d->blocks.first; b; b = b->next)
        count += b->kind == kind;
    return count;
}

static bool typesets_with(const markup *language, const char *wanted)
{
    node_list images;
    document warnings = {0};
    const buffer file = typeset(&images, language, &shown, &warnings);
    const bool has_it = strstr(file.bytes, wanted) != NULL;
    free(file.bytes);
    document_clear(&warnings);
    return has_it;
}

Test(replies, a_line_gives_a_status_a_document_and_a_prompt)
{
    cr_assert_str_eq(enter("f = x^2 + y^2").prompt, "shiftlab");
    cr_assert_str_eq(enter("trace f f(x + 1, y + 2)").prompt, "0/2");
    const reply stepped = enter("");
    cr_assert_eq(stepped.status, SL_OK);
    cr_assert_str_eq(stepped.prompt, "1/2");
    cr_assert_eq(count_blocks(stepped.shown, BLOCK_MATRIX), 1);

    const reply refused = enter("goto nowhere");
    cr_assert_eq(refused.status, SL_BAD_INPUT);
    cr_assert_eq(count_blocks(refused.shown, BLOCK_ERROR), 1);
    cr_assert_str_eq(refused.prompt, "1/2");
}

Test(replies, an_open_statement_waits_without_blocking)
{
    const reply open = enter("f = (x +");
    cr_assert(open.wants_more);
    cr_assert_str_eq(open.prompt, "...");
    cr_assert_eq(count_blocks(enter("1)^2").shown, BLOCK_DEFINITION), 1);

    enter("g = (x +");
    cr_assert(!session_cancel(&shell).wants_more);
    cr_assert_eq(sl_scope_definition_count(shell.settings.scope), 1);
}

Test(replies, a_session_reads_no_standard_input_unless_a_front_end_supplies_it)
{
    const char *lines[] = {"run -", "f = @-", "load -", "set pit points=-"};
    shell.is_confined = false;
    for (long i = 0; i < COUNT_OF(lines); i++) {
        cr_assert_eq(enter(lines[i]).status, SL_BAD_INPUT, "%s", lines[i]);
        const char *error = adopt(&shown, render_transcript(&shown));
        cr_assert(strstr(error, "no standard input"), "%s", error);
    }
}

Test(replies, one_document_fits_any_width)
{
    enter("trace sum(i=1..12, x_i^3) sum(i=1..12, (x_i + i)^3)");
    enter("step");
    for (long width = 60; width <= 120; width += 20) {
        buffer lines = {0};
        bool has_shortened = false;
        long widest = 0;
        for (const block *b = shown.blocks.first; b; b = b->next)
            render_block(&lines, b, &(screen){width, .has_unicode = true}, &has_shortened);
        for (sl_text rest = buffer_text(&lines); rest.length > 0;)
            widest = larger(widest, line_columns(text_take_until(&rest, '\n')));
        cr_assert(widest <= width && widest > width - 20, "at %ld:\n%s", width, lines.bytes);
        free(lines.bytes);
    }
}

Test(replies, long_names_are_set_as_mathematics)
{
    enter("expand speed^2*mass");
    cr_assert(typesets_with(&latex_markup, "\\mathit{speed}^{2}"));
    cr_assert(typesets_with(&html_markup, "<msup><mi class=\"name\">speed</mi>"));
}
