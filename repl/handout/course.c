/* Lessons as handouts. Their commands are run again, so a page shows what really happens. */
#include "handout/handouts.h"

#include "interrupt.h"
#include "keep/output.h"
#include "keep/storage.h"
#include "teach/catalog.h"
#include "teach/dialogue.h"
#include "teach/performer.h"
#include "views/prose.h"

static void show_exercise(screen *out, const exercise *e)
{
    document *d = out->document;
    document_open(d, PART_EXERCISE, "");
    show_question(out, e);
    for (long i = 0; i < e->hint_count; i++) {
        document_open(d, PART_SECRET, i == 0 ? "Hint" : "Another hint");
        say(out, "%s", inline_prose(out, e->hints[i]));
        document_close(d, PART_SECRET);
    }
    document_open(d, PART_SECRET, "Solution");
    say(out, STRONG "%s" PLAIN ". %s", inline_prose(out, e->solution), inline_prose(out, e->moral));
    document_close(d, PART_SECRET);
    document_close(d, PART_EXERCISE);
}

/* A screen's pages are short. Here a step runs to a heading, or past an exercise, whose answer the
 * next lines often give away. */
static bool starts_step(const lesson *l, long index)
{
    const item *it = &l->items[index];
    return index == 0 || it[-1].kind == ITEM_EXERCISE || (it->is_heading && !it[-1].is_heading);
}

static void show_item(performer *p, const lesson *l, long index)
{
    screen *out = &p->session.out;
    const item *it = &l->items[index];
    const bool is_title = it->is_heading && l->title.bytes > it->text.bytes &&
                          l->title.bytes < it->text.bytes + it->text.length;
    const bool is_command = it->kind == ITEM_COMMAND;
    if (is_command && (index == 0 || it[-1].kind != ITEM_COMMAND))
        document_open(out->document, PART_TRANSCRIPT, "");
    if (it->kind == ITEM_EXERCISE)
        show_exercise(out, &it->exercise);
    else if (!is_title)
        perform(p, l, index);
    if (is_command && (index + 1 == l->item_count || it[1].kind != ITEM_COMMAND))
        document_close(out->document, PART_TRANSCRIPT);
}

static const char *title_of(screen *out, const lesson *l)
{
    return inline_prose(out, l->title.length > 0 ? l->title : text_of("A shiftlab lesson"));
}

sl_status lesson_handout(buffer *file, const markup *language, const lesson *l, bool is_in_course,
                         sl_error *error)
{
    performer p;
    document d;
    performer_init(&p, NULL);
    screen *out = &p.session.out;
    document_begin(&d, out, language, title_of(out, l));
    p.session.err.document = &d;
    for (long i = 0; i < l->item_count && !interrupt_is_pending(); i++) {
        if (starts_step(l, i))
            document_open(&d, PART_STEP, "");
        show_item(&p, l, i);
        if (i + 1 == l->item_count && is_in_course && lesson_after(l))
            document_link(&d, text(out, "%s.html", lesson_after(l)), "The next lesson");
        if (i + 1 == l->item_count || starts_step(l, i + 1))
            document_close(&d, PART_STEP);
    }
    if (is_in_course)
        document_link(&d, "index.html", "All the lessons");
    *file = document_end(&d, out);
    performer_clear(&p);
    return interrupt_is_pending() ? fail(error, SL_INTERRUPTED, "interrupted") : SL_OK;
}

sl_status write_lesson(session *s, const char *name)
{
    complaint c = {0};
    lesson l;
    sl_status status = lesson_open(&l, s, name);
    if (status == SL_OK && check_outputs(s->html, s->latex, &c.error) != SL_OK)
        status = report(s, &c);
    for (int i = 0; i < 2 && status == SL_OK; i++) {
        const char *path = i == 0 ? s->html : s->latex;
        buffer file = {0};
        if (path && (lesson_handout(&file, i == 0 ? &html_markup : &latex_markup, &l, false,
                                    &c.error) != SL_OK ||
                     replace_file(path, buffer_text(&file), &c.error) != SL_OK))
            status = report(s, &c);
        free(file.bytes);
    }
    lesson_clear(&l);
    return status;
}

/* Takes over the text. */
static sl_status write_page(const char *folder, const char *name, buffer page, sl_error *error)
{
    char *path = formatted("%s/%s.html", folder, name);
    const sl_status status = replace_file(path, buffer_text(&page), error);
    free(path);
    free(page.bytes);
    return status;
}

sl_status write_course(session *s, const char *folder)
{
    complaint c = {0};
    screen out = {0};
    document index;
    if (make_shared_folders_for(text(&s->out, "%s/", folder), &c.error) != SL_OK)
        return report(s, &c);
    document_begin(&index, &out, &html_markup, "Finding shifts: the shiftlab course");
    say(&out, "Given polynomials f and g, which a make f(x + a) = g(x)? These lessons follow the "
              "algorithm of Dvir, Oliveira and Shpilka, which reduces that to identity testing. "
              "They assume linear algebra and partial derivatives.");
    say(&out, "Step with the buttons or the arrow keys, and try each exercise before you unfold "
              "it. The grey boxes show the shiftlab program at work; in it, " CODE "lesson 1" PLAIN
              " also grades your answers.");

    sl_status status = SL_OK;
    for (long i = 0; i < built_in_lesson_count && status == SL_OK; i++) {
        lesson l;
        buffer page = {0};
        if ((status = lesson_open(&l, s, built_in_lessons[i].name)) == SL_OK) {
            document_link(&index, text(&out, "%s.html", l.key),
                          text(&out, "%ld. %s", i + 1, title_of(&out, &l)));
            lesson_handout(&page, &html_markup, &l, true, &c.error);
            status = write_page(folder, l.key, page, &c.error);
        }
        lesson_clear(&l);
    }
    const buffer page = document_end(&index, &out);
    screen_release(&out, 0);
    if (status != SL_OK)
        free(page.bytes);
    else
        status = write_page(folder, "index", page, &c.error);
    return c.error.status == SL_OK ? status : report(s, &c);
}
