/* A lesson as a handout, with a slide for each step of its replay. Its commands are run again, so
 * the handout shows what really happens. */
#include "session/handouts.h"

#include "base/interrupt.h"
#include "session/teach/dialogue.h"
#include "session/teach/in_sight.h"
#include "session/teach/performer.h"

typedef struct {
    session session;
    const lesson *lesson;
    bool has_slides, omits_solutions;
    const node *heading; /* the latest */
    in_sight polynomials;
    const block *shown_polynomials; /* their section, while no command can have changed it */
} deck;

static void open_slide(deck *d, step_role role)
{
    if (d->has_slides)
        open_section(d->session.out, SECTION_STEP, NULL)->number = role;
}

static void close_slide(deck *d)
{
    document *out = d->session.out;
    if (!d->has_slides)
        return;
    block *section = open_section(out, SECTION_PROBLEM, NULL);
    if (d->shown_polynomials)
        section->children = d->shown_polynomials->children;
    else
        in_sight_show(&d->polynomials, &d->session);
    d->shown_polynomials = section;
    close_section(out);
    out->open_section->label = d->heading;
    close_section(out);
}

static void show_exercise(deck *d, const exercise *e)
{
    document *out = d->session.out;
    const wording words = wording_of(out, e);
    open_section(out, SECTION_EXERCISE, NULL);
    show_question(out, &words);
    for (long i = 0; i < e->hint_count; i++) {
        open_section(out, SECTION_SECRET, i == 0 ? "Hint" : "Another hint");
        say(out, "{}", words.hints[i]);
        close_section(out);
    }
    close_section(out);
    if (d->omits_solutions)
        return;

    close_slide(d);
    open_slide(d, STEP_SOLVES);
    open_section(out, SECTION_EXERCISE, NULL);
    open_section(out, SECTION_SECRET, "Solution");
    /* One that was not read as a formula is shown as a learner would type it. */
    say(out, words.solution->kind == NODE_TEXT ? CODE "{}" PLAIN ". {}" : STRONG "{}" PLAIN ". {}",
        words.solution, words.moral);
    close_section(out);
    close_section(out);
}

static void show_command(deck *d, long index)
{
    session *s = &d->session;
    const sl_text line = without_comment(d->lesson->items[index].command);
    const char *statement =
        temporary(s->out, "%.*s %.*s", (int)s->lines.pending.length,
                  buffer_text(&s->lines.pending).bytes, (int)line.length, line.bytes);
    open_section(s->out, SECTION_TRANSCRIPT, NULL);
    perform(s, d->lesson, index);
    close_section(s->out);
    if (!assembler_wants_more(&s->lines)) {
        in_sight_follow(&d->polynomials, s, text_of(statement));
        d->shown_polynomials = NULL;
    }
}

/* Headings that follow each other make one title. */
static void take_heading(deck *d, const item *it)
{
    document *out = d->session.out;
    const node *own = copy_node(out, it->heading);
    const bool joins = !it->starts_page && !it[-1].is_title;
    d->heading = joins ? phrase(out, "{} · {}", d->heading, own) : own;
}

static void show_item(deck *d, long index)
{
    session *s = &d->session;
    const item *it = &d->lesson->items[index];
    if (it->kind == ITEM_EXERCISE) {
        show_exercise(d, &it->exercise);
    } else if (it->kind == ITEM_COMMAND) {
        show_command(d, index);
    } else if (!it->is_title) {
        perform(s, d->lesson, index);
        if (it->is_heading)
            take_heading(d, it);
    }
}

/* A heading alone would make an empty slide, so it shares that of the next step on its page. */
static bool starts_slide(const lesson *l, long index)
{
    const item *it = &l->items[index];
    return lesson_starts_step(l, index) && (it->starts_page || !it[-1].is_heading);
}

static sl_status show_lesson(document *out, deck *d, sl_error *error)
{
    const lesson *l = d->lesson;
    session_init_for_lesson(&d->session, out, NULL, l->format);
    out->language = l->prose.language ? temporary(out, "%s", l->prose.language) : NULL;
    out->title = l->prose.title ? copy_node(out, l->prose.title) : phrase(out, "A shiftlab lesson");
    d->heading = out->title;
    for (long i = 0; i < l->item_count && !interrupt_is_pending(); i++) {
        if (starts_slide(l, i))
            open_slide(d, i == 0 || l->items[i].is_heading ? STEP_ALONE : STEP_FOLLOWS);
        show_item(d, i);
        if (i + 1 == l->item_count || starts_slide(l, i + 1))
            close_slide(d);
    }
    session_clear(&d->session);
    return interrupt_is_pending() ? fail(error, SL_INTERRUPTED, "interrupted") : SL_OK;
}

sl_status make_lesson_handout(document *d, const lesson *l, bool omits_solutions, sl_error *error)
{
    return show_lesson(
        d, &(deck){.lesson = l, .has_slides = true, .omits_solutions = omits_solutions}, error);
}

sl_status make_front_page(document *d, const lesson *l, bool omits_solutions, sl_error *error)
{
    return show_lesson(d, &(deck){.lesson = l, .omits_solutions = omits_solutions}, error);
}
