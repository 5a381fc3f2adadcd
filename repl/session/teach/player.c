#include "session/teach/player.h"

#include "base/in_use.h"
#include "base/interrupt.h"
#include "session/statement.h"
#include "session/teach/catalog.h"
#include "session/teach/dialogue.h"
#include "session/teach/performer.h"
#include "session/teach/progress.h"

typedef struct {
    tutor as_tutor; /* first, so that its address is the player's */
    session *user;
    lesson lesson;
    bookmark mark;
    bool is_saved;
    dialogue dialogue;
    /* The lesson's own session never sees the learner's commands, so nothing that they try can
     * spoil a later page. They get a copy, which lasts until the page turns. */
    session own, copy;
    bool has_copy, has_moved_trace;
    bool is_stale; /* an interruption has left `own` short of the page's end */
} player;

static void drop_copy(player *p)
{
    if (p->has_copy)
        session_clear(&p->copy);
    p->has_copy = p->has_moved_trace = false;
}

static long page_end(const player *p)
{
    return lesson_page_start(&p->lesson, p->mark.page + 1);
}

/* What the learner must type before a command, once they have left the lesson. */
static const char *command_prefix(const player *p)
{
    return p->user->leaves_with_tutor ? "shiftlab " : "";
}

static void finish(player *p)
{
    document *out = p->user->out;
    progress_save(p->lesson.key, (bookmark){.is_done = true});
    blank_line(out);
    say(out, GOOD "That is the end of the lesson." PLAIN "{}",
        what_follows(out, &p->lesson, command_prefix(p)));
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
        perform_up_to(&p->own, p->user, l, start);
    for (long i = start; i < page_end(p) && !interrupt_is_pending(); i++)
        perform(&p->own, l, i);

    const item *last = &l->items[page_end(p) - 1];
    p->is_stale = interrupt_is_pending();
    p->dialogue = (dialogue){
        .exercise = last->kind == ITEM_EXERCISE && !p->is_stale ? &last->exercise : NULL};
    if (p->is_stale)
        say(p->user->out, "The page was cut short; again shows it once more.");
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

static void show_help(document *out)
{
    say_verbatim(out, "  Enter      the next page          back       the page before");
    say_verbatim(out, "  skip       this exercise or part  again      this page once more");
    say_verbatim(out, "  hint       help with an exercise  solution   its answer");
    say_verbatim(out,
                 "  restart    from the first page    quit       leave, and go on another time");
    say(out, "Any command of the shell works too, on a copy of the lesson's polynomials and trace "
             "that lasts until the page turns. After you step there, back undoes your step. help "
             "all lists the commands.");
}

static void leave(player *p)
{
    document *out = p->user->out;
    if (p->is_saved)
        say(out, "Left at page {} of {}. To go on: {}lesson {}", p->mark.page + 1,
            p->lesson.page_count, command_prefix(p), p->lesson.name);
    else
        say(out, "Left at page {} of {}, which could not be saved.", p->mark.page + 1,
            p->lesson.page_count);
    p->as_tutor.is_over = true;
}

static void run_on_copy(player *p, sl_text line)
{
    const command *named = p->has_copy && p->copy.tutor ? NULL : statement_parse(line).command;
    if (named && (named->run == lesson_command || named->run == record_command)) {
        say(p->user->out, "Leave this lesson first, with quit.");
        return;
    }
    if (!p->has_copy) {
        perform_for_viewer(&p->copy, p->user, &p->lesson, page_end(p));
        p->has_copy = true;
    }
    if (interrupt_is_pending()) {
        drop_copy(p);
        return;
    }
    const long cursor = p->copy.trace.cursor;
    const size_t mark = in_use_mark();
    if (!p->lesson.is_built_in)
        in_use_add(text_of(p->lesson.name));
    session_eval(&p->copy, line);
    in_use_release(mark);
    p->has_moved_trace |= p->copy.trace.cursor != cursor;
}

static bool copy_wants_the_line(const player *p)
{
    return p->has_copy && (p->copy.tutor || assembler_wants_more(&p->copy.lines));
}

static void take_answer(player *p, sl_text line)
{
    const wording words = wording_of(p->own.out, p->dialogue.exercise);
    dialogue_take(&p->dialogue, &p->own, &p->own.trace, &words, line);
}

static void obey(player *p, sl_text line)
{
    if (text_is(line, "quit") || text_is(line, "exit"))
        leave(p);
    else if (text_is(line, "help") || text_is(line, "?"))
        show_help(p->user->out);
    else if (text_is(line, "previous") || (text_is(line, "back") && !p->has_moved_trace))
        show_page(p, larger(p->mark.page - 1, 0));
    else if (text_is(line, "again") || text_is(line, "restart"))
        show_page(p, text_is(line, "again") ? p->mark.page : 0);
    else if (text_is(line, "skip"))
        show_page(p, page_after_skipping(p));
    else if (text_is(line, "next") || (line.length == 0 && !p->dialogue.exercise))
        show_page(p, p->mark.page + 1);
    else if (p->dialogue.exercise && !is_for_the_shell(p->has_copy ? &p->copy : &p->own, line))
        take_answer(p, line);
    else if (text_is(line, "hint") || text_is(line, "solution"))
        say(p->user->out, "No exercise is open. Enter turns the page.");
    else
        run_on_copy(p, line);
}

static void take(tutor *self, sl_text line)
{
    player *p = (player *)self;
    session_begin_reply(p->user);
    (copy_wants_the_line(p) ? run_on_copy : obey)(p, line);
}

static const char *prompt(tutor *self)
{
    player *p = (player *)self;
    self->workspace = p->has_copy ? &p->copy : &p->own;
    if (copy_wants_the_line(p))
        return session_reply(&p->copy, SL_OK).prompt;
    return p->dialogue.exercise
               ? "answer"
               : temporary(p->user->out, "page %ld of %ld", p->mark.page + 1, p->lesson.page_count);
}

static void free_player(tutor *self)
{
    player *p = (player *)self;
    drop_copy(p);
    session_clear(&p->own);
    lesson_clear(&p->lesson);
    free(p);
}

/* The definitions have scrolled away since last time, so they are shown again if there is room. */
static void resume(player *p, long page)
{
    perform_up_to(&p->own, p->user, &p->lesson, lesson_page_start(&p->lesson, page));
    const long count = sl_scope_definition_count(p->own.settings.scope);
    const bool has_room = 2 * count < lesson_spare_lines(&p->lesson, page);
    say(p->user->out, "Going on at page {}; restart begins again{}.", page + 1,
        count > 0 && !has_room ? ", and list shows the polynomials" : "");
    if (count > 0 && has_room)
        statement_run(&p->own, (source){NULL, text_of("list"), 1});
    p->mark.page = page - 1;
    show_page(p, page);
}

sl_status start_lesson(session *s, const char *name)
{
    player *p = resized(NULL, sizeof *p);
    *p = (player){
        {take, prompt, free_player, "next previous again restart " DIALOGUE_WORDS, s, false},
        .user = s};
    const sl_status status = lesson_open(&p->lesson, s, name);
    session_init_for_lesson(&p->own, s->out, s, p->lesson.format);
    if (status != SL_OK) {
        free_player(&p->as_tutor);
        return status;
    }

    s->tutor = &p->as_tutor;
    progress_warn_if_damaged(s->out);
    say(s->out,
        LABEL "Enter turns the page. You can also type back, skip, quit, help, or any command.");
    p->mark = progress_of(p->lesson.key);
    if (p->mark.page > 0)
        resume(p, smaller(p->mark.page, p->lesson.page_count - 1));
    else
        show_page(p, 0);
    return SL_OK;
}
