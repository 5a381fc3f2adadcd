#include "front/shell.h"

#include "base/interrupt.h"
#include "front/history.h"
#include "front/tab_key.h"
#include "session/commands/commands.h"
#include "session/eval.h"
#include "session/teach/lesson.h"

#include <errno.h>
#include <readline/readline.h>
#include <signal.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>

typedef enum { STILL_TYPING, LINE_ENTERED, LINE_CANCELLED, INPUT_ENDED } reading;

/* Readline's callback takes no pointer of ours. */
static reading progress;
static char *entered;

static void take_line(char *line)
{
    rl_callback_handler_remove();
    entered = line;
    progress = line ? LINE_ENTERED : INPUT_ENDED;
}

/* Signals are held from the check until the wait begins, so that none can slip in between.
 * Returns 0 after a signal, or if `is_brief` and the typing has paused. */
static int wait_for_key(bool is_brief)
{
    const struct timespec pause = {.tv_nsec = 100000000};
    sigset_t all;
    sigset_t usual;
    fd_set input;
    sigfillset(&all);
    FD_ZERO(&input);
    FD_SET(STDIN_FILENO, &input);

    pthread_sigmask(SIG_BLOCK, &all, &usual);
    int ready = 0;
    if (!rl_pending_signal() && !interrupt_is_pending())
        ready = pselect(STDIN_FILENO + 1, &input, NULL, NULL, is_brief ? &pause : NULL, &usual);
    if (ready < 0 && errno == EINTR)
        ready = 0;
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    return ready;
}

/* Readline would end the program at once on these signals, before the latest work is kept. */
static void show_prompt(const char *prompt)
{
    sigset_t ending;
    sigset_t usual;
    sigemptyset(&ending);
    sigaddset(&ending, SIGHUP);
    sigaddset(&ending, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &ending, &usual);
    rl_reset_screen_size(); /* the window may have changed during a command */
    rl_callback_handler_install(prompt, take_line);
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
}

static reading read_line(session *s, const char *prompt)
{
    interrupt_forget();
    progress = STILL_TYPING;
    show_prompt(prompt);
    while (progress == STILL_TYPING) {
        const int ready = wait_for_key(s->has_changed);
        if (ready == 0) { /* also before a signal ends the program */
            session_keep(s);
            document_flush(s->out);
        }
        const bool is_suspending = rl_pending_signal() == SIGTSTP;
        rl_check_signals();
        if (is_suspending) /* by now we are back, and the line has scrolled away */
            rl_forced_update_display();
        if (interrupt_is_pending() || ready < 0) {
            rl_free_line_state();
            rl_callback_sigcleanup();
            rl_callback_handler_remove();
            return ready < 0 ? INPUT_ENDED : LINE_CANCELLED;
        }
        if (ready > 0)
            rl_callback_read_char();
    }
    return progress;
}

/* The caller frees it. */
static char *prompt_text(const session *s, const console *c, const char *label, const char *place)
{
    if (screen_has_color(&c->output.screen, s->settings.color))
        return formatted("\001\033[1m\002%s%s>\001\033[0m\002 ", label, place);
    return formatted("%s%s> ", label, place);
}

static void greet(document *out)
{
    say(out, STRONG "shiftlab " SL_VERSION PLAIN
                    " finds every shift a with f(x + a) = g(x), step by step. Try:");
    say_verbatim(out, "  f = x^2 + 2xy + y^2 + 2x + 6y");
    say_verbatim(out, "  g = f(x-1, y+2)");
    say_verbatim(out, "  trace f g");
    say(out, "New to it? Type " STRONG "lesson 1" PLAIN ". " STRONG "help" PLAIN
             " lists the commands, and Ctrl-D leaves.");
}

/* A statement typed over several lines comes back from the history as one. */
static void remember(buffer *so_far, sl_text line, bool wants_more)
{
    if (!wants_more && so_far->length == 0) {
        history_remember(line);
        return;
    }
    line = text_trimmed(text_take_until(&line, '#'));
    const bool is_spliced = line.length > 0 && line.bytes[line.length - 1] == '\\';
    buffer_append(so_far, line.bytes, line.length - is_spliced);
    buffer_add(so_far, is_spliced ? "" : " ");
    if (!wants_more) {
        history_remember(text_trimmed(buffer_text(so_far)));
        so_far->length = 0;
    }
}

static reply respond(session *s, buffer *so_far, char *typed)
{
    for (char *c = strchr(typed, '\r'); c; c = strchr(c, '\r'))
        *c = '\n';
    sl_text line = text_of(typed);
    if (strchr(typed, '\n')) { /* a paste arrives as one line with line ends inside */
        so_far->length = 0;
        for (sl_text rest = line; rest.length > 0;)
            history_remember(text_take_until(&rest, '\n'));
        return session_eval(s, line);
    }
    transcript_command(&line, line); /* a line copied from the manual may bring its prompt along */
    if (!assembler_continues(&s->lines, line))
        so_far->length = 0;
    const bool may_be_consent = s->question.take && text_trimmed(line).length <= strlen("yes");
    const reply answer = session_eval(s, line);
    if (!may_be_consent)
        remember(so_far, line, answer.wants_more);
    return answer;
}

/* Ctrl-D leaves a lesson or a quiz first. */
static reply end_input(session *s)
{
    const reply cancelled = session_cancel(s);
    if (s->tutor)
        return session_eval(s, text_of("quit"));
    s->is_leaving = true;
    return cancelled;
}

static void start_readline(const session *s)
{
    static bool has_started;
    tab_key_start(s);
    if (has_started)
        return;
    has_started = true;
    rl_readline_name = "shiftlab";
    rl_persistent_signal_handlers = 1; /* so that Ctrl-Z and a resize are handled while we wait */
    rl_change_environment = 0;
    interrupts_catch();
    rl_initialize();
    /* In the C locale Readline would take the bytes of a pasted ² for editing keys. */
    rl_variable_bind("input-meta", "on");
    rl_variable_bind("convert-meta", "off");
    history_load();
}

void run_prompt(session *s, console *c, const char *label)
{
    buffer so_far = {0};
    s->is_interactive = true;
    start_readline(s);
    for (reply latest = session_reply(s, SL_OK); !s->is_leaving;) {
        console_show(c);
        char *prompt = prompt_text(s, c, label, latest.prompt);
        const reading result = read_line(s, prompt);
        free(prompt);
        session_begin_reply(s);
        if (result == LINE_ENTERED) {
            latest = respond(s, &so_far, entered);
            free(entered);
        } else {
            latest = result == INPUT_ENDED ? end_input(s) : session_cancel(s);
        }
    }
    /* A closed terminal can look like Ctrl-D, but it no longer is a terminal. */
    if (isatty(STDIN_FILENO))
        recovery_remove(&s->own);
    else
        session_keep(s);
    free(so_far.bytes);
}

void run_shell(session *s, console *c)
{
    s->is_interactive = true;
    interrupts_catch();
    if (!s->tutor) {
        greet(s->out);
        offer_left_work(s);
    }
    run_prompt(s, c, "");
}
