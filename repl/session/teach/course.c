/* Lessons as handouts. Their commands are run again, so a handout shows what really happens. */
#include "session/handouts.h"

#include "base/interrupt.h"
#include "base/output.h"
#include "base/storage.h"
#include "session/teach/catalog.h"
#include "session/teach/dialogue.h"
#include "session/teach/performer.h"

static void show_exercise(document *out, const exercise *e)
{
    const wording words = wording_of(out, e);
    open_section(out, SECTION_EXERCISE, NULL);
    show_question(out, &words);
    for (long i = 0; i < e->hint_count; i++) {
        open_section(out, SECTION_SECRET, i == 0 ? "Hint" : "Another hint");
        say(out, "{}", words.hints[i]);
        close_section(out);
    }
    open_section(out, SECTION_SECRET, "Solution");
    say(out, STRONG "{}" PLAIN ". {}", words.solution, words.moral);
    close_section(out);
    close_section(out);
}

/* A terminal's pages are short. Here a step runs to a heading, or past an exercise, whose answer
 * the next lines often give away. */
static bool starts_step(const lesson *l, long index)
{
    const item *it = &l->items[index];
    return index == 0 || it[-1].kind == ITEM_EXERCISE || (it->is_heading && !it[-1].is_heading);
}

static void show_item(session *s, const lesson *l, long index)
{
    const item *it = &l->items[index];
    const bool is_command = it->kind == ITEM_COMMAND;
    if (is_command && (index == 0 || it[-1].kind != ITEM_COMMAND))
        open_section(s->out, SECTION_TRANSCRIPT, NULL);
    if (it->kind == ITEM_EXERCISE)
        show_exercise(s->out, &it->exercise);
    else if (!it->is_title)
        perform(s, l, index);
    if (is_command && (index + 1 == l->item_count || it[1].kind != ITEM_COMMAND))
        close_section(s->out);
}

static const node *title_of(document *out, const lesson *l)
{
    return l->prose.title ? copy_node(out, l->prose.title) : phrase(out, "A shiftlab lesson");
}

static void add_link(document *out, const char *name, const node *text)
{
    add_block(out, BLOCK_LINK, NULL, text)->string = temporary(out, "%s.html", name);
}

sl_status make_lesson_handout(document *d, const lesson *l, bool is_in_course, sl_error *error)
{
    session s;
    session_init_for_lesson(&s, d, NULL, l->format);
    d->language = l->prose.language ? temporary(d, "%s", l->prose.language) : NULL;
    d->title = title_of(d, l);
    for (long i = 0; i < l->item_count && !interrupt_is_pending(); i++) {
        if (starts_step(l, i))
            open_section(d, SECTION_STEP, NULL);
        show_item(&s, l, i);
        if (i + 1 == l->item_count && is_in_course && lesson_after(l))
            add_link(d, lesson_after(l), phrase(d, "The next lesson"));
        if (i + 1 == l->item_count || starts_step(l, i + 1))
            close_section(d);
    }
    if (is_in_course)
        add_link(d, "index", phrase(d, "All the lessons"));
    session_clear(&s);
    return interrupt_is_pending() ? fail(error, SL_INTERRUPTED, "interrupted") : SL_OK;
}

sl_status write_lesson(session *s, const char *name)
{
    diagnostic failure = {0};
    document handout = {0};
    lesson l;
    sl_status status = lesson_open(&l, s, name);
    if (status == SL_OK && (check_outputs(s->html, s->latex, &failure.error) != SL_OK ||
                            make_lesson_handout(&handout, &l, false, &failure.error) != SL_OK ||
                            write_requested_handouts(s, &handout, &failure.error) != SL_OK))
        status = report(s, &failure);
    document_clear(&handout);
    lesson_clear(&l);
    return status;
}

static sl_status write_in_folder(session *s, const char *folder, const char *name, document *d,
                                 sl_error *error)
{
    return write_handout(s->out, temporary(d, "%s/%s.html", folder, name), &html_markup, d, error);
}

static void introduce_course(document *index)
{
    index->title = phrase(index, "Finding shifts: the shiftlab course");
    say(index,
        "Given polynomials $f$ and $g$, which $a$ make $f(x + a) = g(x)$? These lessons follow "
        "the algorithm of Dvir, Oliveira and Shpilka, which reduces that to identity testing. "
        "They assume linear algebra and partial derivatives.");
    say(index, "Step with the buttons or the arrow keys, and try each exercise before you unfold "
               "it. The grey boxes show the shiftlab program at work; in it, " CODE "lesson 1" PLAIN
               " also grades your answers.");
}

sl_status write_course(session *s, const char *folder)
{
    diagnostic failure = {0};
    sl_error *error = &failure.error;
    document index = {0};
    sl_status status = make_shared_folders_for(temporary(s->out, "%s/", folder), error);
    introduce_course(&index);
    for (long i = 0; i < built_in_lesson_count && status == SL_OK; i++) {
        lesson l;
        document handout = {0};
        if ((status = lesson_open(&l, s, built_in_lessons[i].name)) == SL_OK &&
            (status = make_lesson_handout(&handout, &l, true, error)) == SL_OK) {
            add_link(&index, l.key, phrase(&index, "{}. {}", i + 1, title_of(&index, &l)));
            status = write_in_folder(s, folder, l.key, &handout, error);
        }
        document_clear(&handout);
        lesson_clear(&l);
    }
    if (status == SL_OK)
        status = write_in_folder(s, folder, "index", &index, error);
    document_clear(&index);
    return error->status == SL_OK ? status : report(s, &failure);
}
