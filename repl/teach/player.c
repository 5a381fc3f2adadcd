#include "teach/player.h"

#include "interrupt.h"
#include "keep/in_use.h"
#include "statement.h"
#include "teach/catalog.h"
#include "teach/dialogue.h"
#include "teach/performer.h"
#include "teach/progress.h"

typedef struct {
    tutor as_tutor; /* first, so that its address is the player's */
    session *user;
    lesson lesson;
    bookmark mark;
    bool is_saved;
    dialogue dialogue;
    /* The lesson's own session never sees the learner's commands, so nothing that they try can
     * spoil a later page. They get a copy, which lasts until the page turns. */
    performer own, copy;
    bool has_copy, has_moved_trace;
    bool is_stale; /* an interruption has left `own` short of the page's end */
} player;

static screen *screen_of(player *p)
{
    return &p->user->out;
}

static void drop_copy(player *p)
{
    if (p->has_copy)
        performer_clear(&p->copy);
    p->has_copy = p->has_moved_trace = false;
}

static long page_end(const player *p)
{
    return lesson_page_start(&p->lesson, p->mark.page + 1);
}

static void finish(player *p)
{
    screen *out = screen_of(p);
    const char *next = lesson_after(&p->lesson);
    progress_save(p->lesson.key, (bookmark){.is_done = true});
    blank_line(out);
    say(out, GOOD "That is the end of the lesson." PLAIN "%s",
        next ? text(out, " Next: %slesson %s", p->user->leaves_with_tutor ? "shiftlab " : "", next)
             : "");
    p->as_tutor.is_over = true;
}

static void show_page(player *p, long page)
{
    const lesson *l = &p->lesson;
    const bool follows_on = page == p->mark.page + 1 && !p->is_stale;
    drop_copy(p);
    if (page >= l->page_count) {
        finish(p);
        return;
    }
    p->mark.page = page;
    p->is_saved = progress_save(l->key, p->mark);

    const long start = lesson_page_start(l, page);
    if (!follows_on)
        performer_rewind(&p->own, l, start);
    for (long i = start; i < page_end(p) && !interrupt_is_pending(); i++)
        perform(&p->own, l, i);

    const item *last = &l->items[page_end(p) - 1];
    p->is_stale = interrupt_is_pending();
    p->dialogue = (dialogue){
        .exercise = last->kind == ITEM_EXERCISE && !p->is_stale ? &last->exercise : NULL};
    if (p->is_stale)
        say(screen_of(p), "The page was cut short; again shows it once more.");
}

/* From an exercise to the next page, and otherwise to the next heading. */
static long page_after_skipping(const player *p)
{
    long page = p->mark.page + 1;
    while (!p->dialogue.exercise && page < p->lesson.page_count &&
           !p->lesson.items[lesson_page_start(&p->lesson, page)].is_heading)
        page++;
    return page;
}

static void show_help(screen *out)
{
    say(out, "  Enter      the next page          back       the page before");
    say(out, "  skip       this exercise or part  again      this page once more");
    say(out, "  hint       help with an exercise  solution   its answer");
    say(out, "  restart    from the first page    quit       leave, and go on another time");
    say(out, "Any command of the shell works too, on a copy of the lesson's polynomials and trace "
             "that lasts until the page turns. After you step there, back undoes your step. help "
             "all lists the commands.");
}

static void leave(player *p)
{
    screen *out = screen_of(p);
    if (p->is_saved)
        say(out, "Left at page %ld of %ld. To go on: %slesson %s", p->mark.page + 1,
            p->lesson.page_count, p->user->leaves_with_tutor ? "shiftlab " : "", p->lesson.name);
    else
        say(out, "Left at page %ld of %ld, which could not be saved.", p->mark.page + 1,
            p->lesson.page_count);
    p->as_tutor.is_over = true;
}

static void run_on_copy(player *p, sl_text line)
{
    const command *named =
        p->has_copy && p->copy.session.tutor ? NULL : statement_parse(line).command;
    if (named && (named->run == lesson_command || named->run == record_command)) {
        say(screen_of(p), "Leave this lesson first, with quit.");
        return;
    }
    if (!p->has_copy) {
        performer_init(&p->copy, p->user);
        performer_rewind(&p->copy, &p->lesson, page_end(p));
        p->copy.session.is_confined = false; /* from here on it is the learner who types */
        p->copy.session.settings.has_seed =
            p->user->settings.has_seed; /* or generate would repeat itself */
        p->copy.session.settings.seed = p->user->settings.seed;
        p->copy.session.lesson_name = p->lesson.name;
        p->has_copy = true;
    }
    if (interrupt_is_pending()) {
        drop_copy(p);
        return;
    }
    const long cursor = p->copy.session.trace.cursor;
    const size_t mark = in_use_mark();
    if (!p->lesson.is_built_in)
        in_use_add(text_of(p->lesson.name));
    assembler_enter(&p->copy.statements, &p->copy.session, line);
    in_use_release(mark);
    p->has_moved_trace |= p->copy.session.trace.cursor != cursor;
}

static bool copy_wants_the_line(const player *p)
{
    return p->has_copy && (p->copy.session.tutor || assembler_wants_more(&p->copy.statements));
}

static void obey(player *p, sl_text line)
{
    if (text_is(line, "quit") || text_is(line, "exit"))
        leave(p);
    else if (text_is(line, "help") || text_is(line, "?"))
        show_help(screen_of(p));
    else if (text_is(line, "previous") || (text_is(line, "back") && !p->has_moved_trace))
        show_page(p, larger(p->mark.page - 1, 0));
    else if (text_is(line, "again") || text_is(line, "restart"))
        show_page(p, text_is(line, "again") ? p->mark.page : 0);
    else if (text_is(line, "skip"))
        show_page(p, page_after_skipping(p));
    else if (text_is(line, "next") || (line.length == 0 && !p->dialogue.exercise))
        show_page(p, p->mark.page + 1);
    else if (p->dialogue.exercise &&
             !is_for_the_shell(p->has_copy ? &p->copy.session : &p->own.session, line))
        dialogue_take(&p->dialogue, &p->own.session, &p->own.session.trace, line);
    else if (text_is(line, "hint") || text_is(line, "solution"))
        say(screen_of(p), "No exercise is open. Enter turns the page.");
    else
        run_on_copy(p, line);
}

static void take(tutor *self, sl_text line)
{
    player *p = (player *)self;
    session_refresh(p->user);
    (copy_wants_the_line(p) ? run_on_copy : obey)(p, line);
    fflush(screen_of(p)->stream);
}

static const char *prompt(tutor *self)
{
    player *p = (player *)self;
    self->workspace = p->has_copy ? &p->copy.session : &p->own.session;
    if (copy_wants_the_line(p))
        return assembler_prompt(&p->copy.statements, &p->copy.session);
    return p->dialogue.exercise
               ? "answer"
               : text(screen_of(p), "page %ld of %ld", p->mark.page + 1, p->lesson.page_count);
}

static void free_player(tutor *self)
{
    player *p = (player *)self;
    drop_copy(p);
    performer_clear(&p->own);
    lesson_clear(&p->lesson);
    free(p);
}

/* The definitions have scrolled away since last time, so they are shown again if there is room. */
static void resume(player *p, long page)
{
    performer_rewind(&p->own, &p->lesson, lesson_page_start(&p->lesson, page));
    const long count = sl_scope_definition_count(p->own.session.settings.scope);
    const bool has_room = 2 * count < lesson_spare_lines(&p->lesson, page);
    say(screen_of(p), "Going on at page %ld; restart begins again%s.", page + 1,
        count > 0 && !has_room ? ", and list shows the polynomials" : "");
    if (count > 0 && has_room)
        statement_run(&p->own.session, (source){NULL, text_of("list"), 1});
    p->mark.page = page - 1;
    show_page(p, page);
}

sl_status start_lesson(session *s, const char *name)
{
    player *p = resized(NULL, sizeof *p);
    *p = (player){
        {take, prompt, free_player, "next previous again restart " DIALOGUE_WORDS, s, false},
        .user = s};
    performer_init(&p->own, s);
    const sl_status status = lesson_open(&p->lesson, s, name);
    if (status != SL_OK) {
        free_player(&p->as_tutor);
        return status;
    }

    s->tutor = &p->as_tutor;
    progress_warn_if_damaged(&s->err);
    say(&s->out, LABEL
        "Enter turns the page. You can also type back, skip, quit, help, or any command." PLAIN);
    p->mark = progress_of(p->lesson.key);
    if (p->mark.page > 0)
        resume(p, smaller(p->mark.page, p->lesson.page_count - 1));
    else
        show_page(p, 0);
    return SL_OK;
}
