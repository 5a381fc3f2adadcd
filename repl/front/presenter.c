#include "front/presenter.h"

#include "base/in_use.h"
#include "base/interrupt.h"
#include "front/heading_menu.h"
#include "front/keyboard.h"
#include "front/shell.h"
#include "session/teach/dialogue.h"
#include "session/teach/performer.h"

#include <poll.h>

typedef enum { FORWARD, BACKWARD, WHAT_IF, JUMP, STOP } action;

/* An exercise's solution is a step of its own. */
typedef struct {
    long first, end; /* items */
    bool is_solution;
} step;

typedef struct {
    const lesson *lesson;
    const session *viewer;
    console *console;
    session session;
    step *steps;
    long count;
    long delay_ms;
    bool has_keys;
} talk;

static void divide_into_steps(talk *t)
{
    const lesson *l = t->lesson;
    t->steps = resized(NULL, (size_t)(2 * l->item_count) * sizeof *t->steps);
    for (long i = 0; i < l->item_count; i++) {
        if (lesson_starts_step(l, i))
            t->steps[t->count++] = (step){i, i + 1, false};
        else
            t->steps[t->count - 1].end++;
        if (l->items[i].kind == ITEM_EXERCISE)
            t->steps[t->count++] = (step){i, i, true};
    }
}

static void show_step(talk *t, long index)
{
    const step *current = &t->steps[index];
    for (long i = current->first; i < current->end; i++)
        perform(&t->session, t->lesson, i);
    if (current->is_solution) {
        const wording words =
            wording_of(t->session.out, &t->lesson->items[current->first].exercise);
        show_solution(t->session.out, &words);
    }
    console_show(t->console);
}

/* Drawing everything again leaves the screen exactly as it was at that step. */
static void redraw_up_to(talk *t, long index)
{
    const console_stream *out = &t->console->output;
    fputs(out->takes_escapes ? "\033[H\033[2J" : "\n", out->file);
    perform_up_to(&t->session, t->viewer, t->lesson, 0);
    for (long i = 0; i <= index; i++)
        show_step(t, i);
}

static action read_action(int timeout_ms)
{
    for (;;) {
        const int key = keyboard_read_key(timeout_ms);
        if (key < 0 || is_one_of(key, "q\004"))
            return STOP;
        if (key == 0 || key == KEY_FORWARD || is_one_of(key, " \n\rn"))
            return FORWARD;
        if (key == KEY_BACKWARD || is_one_of(key, "bp\b\177"))
            return BACKWARD;
        if (is_one_of(key, "wj"))
            return key == 'w' ? WHAT_IF : JUMP;
    }
}

/* A student's question runs on a copy, so that the talk goes on as it was planned. */
static void ask_what_if(talk *t, long index)
{
    session copy;
    const size_t mark = in_use_mark();
    if (!t->lesson->is_built_in)
        in_use_add(text_of(t->lesson->name));
    keyboard_close();
    perform_for_viewer(&copy, t->viewer, t->lesson, t->steps[index].end);
    say(copy.out, LABEL "This is a copy of the talk. Ctrl-D or quit goes back to it.");
    run_prompt(&copy, t->console, "what if? ");
    session_clear(&copy);
    in_use_release(mark);
    interrupt_forget();
    t->has_keys = keyboard_open();
}

/* The step that shows the chosen heading, or else `index`. */
static long step_to_jump_to(talk *t, long index)
{
    const long heading = choose_heading(t->console, t->lesson, t->steps[index].end - 1);
    for (long i = 0; i < t->count; i++)
        if (t->steps[i].first <= heading && heading < t->steps[i].end)
            return i;
    return index;
}

static action wait_for_viewer(talk *t, long index)
{
    const console_stream *out = &t->console->output;
    if (!t->has_keys) {
        poll(NULL, 0, (int)larger(t->delay_ms, 0));
        return interrupt_is_pending() ? STOP : FORWARD;
    }
    const int width =
        fprintf(out->file, "[%ld/%ld]%s", index + 1, t->count,
                index == 0 ? "  Space goes on, b goes back, w asks what if, j jumps, q quits" : "");
    fflush(out->file);
    const action chosen = read_action((int)t->delay_ms);
    if (out->takes_escapes)
        fputs("\r\033[K", out->file);
    else
        fprintf(out->file, "\r%*s\r", width, "");
    return chosen;
}

static bool run_talk(talk *t)
{
    show_step(t, 0);
    /* With keys the last step waits too, so that one can still go back from it. */
    for (long index = 0; index + 1 < t->count || (t->has_keys && t->delay_ms < 0);) {
        const action chosen = wait_for_viewer(t, index);
        if (chosen == STOP || (chosen == FORWARD && index + 1 == t->count))
            return chosen != STOP;
        if (chosen == FORWARD) {
            show_step(t, ++index);
        } else if (chosen == WHAT_IF) {
            ask_what_if(t, index);
            redraw_up_to(t, index);
        } else if (chosen == JUMP) {
            index = step_to_jump_to(t, index);
            redraw_up_to(t, index);
        } else if (index > 0) {
            redraw_up_to(t, --index);
        }
    }
    return true;
}

bool present(const session *viewer, console *c, const lesson *l, long delay_ms)
{
    talk t = {l, viewer, c, .delay_ms = delay_ms};
    t.has_keys = c->output.is_terminal && keyboard_open();
    session_init_for_lesson(&t.session, viewer->out, viewer, l->format);
    divide_into_steps(&t);
    const bool is_finished = run_talk(&t);
    free(t.steps);
    session_clear(&t.session);
    if (t.has_keys)
        keyboard_close();
    return is_finished;
}
