#include "front/presenter.h"

#include "base/interrupt.h"
#include "front/keyboard.h"
#include "session/teach/dialogue.h"
#include "session/teach/performer.h"

#include <poll.h>
#include <string.h>

typedef enum { FORWARD, BACKWARD, STOP } direction;

/* A step is a command, a run of prose, a question, or its solution. */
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
        const item *it = &l->items[i];
        const bool joins =
            i > 0 && it->kind == ITEM_PROSE && it[-1].kind == ITEM_PROSE && !it->starts_page;
        if (joins)
            t->steps[t->count - 1].end++;
        else
            t->steps[t->count++] = (step){i, i + 1, false};
        if (it->kind == ITEM_EXERCISE)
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
static void go_back_to(talk *t, long index)
{
    const console_stream *out = &t->console->output;
    fputs(out->takes_escapes ? "\033[H\033[2J" : "\n", out->file);
    perform_up_to(&t->session, t->viewer, t->lesson, 0);
    for (long i = 0; i <= index; i++)
        show_step(t, i);
}

/* Arrows, and the Page keys that a presenter's remote sends. */
static int read_special_key(void)
{
    enum { WITHIN_ONE_KEY_MS = 50 };
    if (keyboard_read(WITHIN_ONE_KEY_MS) <= 0)
        return '?';
    const int code = keyboard_read(WITHIN_ONE_KEY_MS);
    for (int last = code; last >= '0' && last <= ';';)
        last = keyboard_read(WITHIN_ONE_KEY_MS);
    if (is_one_of(code, "CB6"))
        return ' ';
    return is_one_of(code, "DA5") ? 'b' : '?';
}

static direction read_key(int timeout_ms)
{
    for (;;) {
        int key = keyboard_read(timeout_ms);
        if (key == '\033')
            key = read_special_key();
        if (key < 0 || key == 'q' || key == '\004')
            return STOP;
        if (key == 0 || strchr(" \n\rn", key))
            return FORWARD;
        if (strchr("bp\b\177", key))
            return BACKWARD;
    }
}

static direction wait_for_viewer(talk *t, long index)
{
    const console_stream *out = &t->console->output;
    if (!t->has_keys) {
        poll(NULL, 0, (int)larger(t->delay_ms, 0));
        return interrupt_is_pending() ? STOP : FORWARD;
    }
    const int width = fprintf(out->file, "[%ld/%ld]%s", index + 1, t->count,
                              index == 0 ? "  Space goes on, b goes back, q quits" : "");
    fflush(out->file);
    const direction chosen = read_key((int)t->delay_ms);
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
        const direction chosen = wait_for_viewer(t, index);
        if (chosen == STOP || (chosen == FORWARD && index + 1 == t->count))
            return chosen != STOP;
        if (chosen == FORWARD)
            show_step(t, ++index);
        else if (index > 0)
            go_back_to(t, --index);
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
