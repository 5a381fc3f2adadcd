#include "shell.h"

#include "completion.h"
#include "history.h"
#include "interrupt.h"
#include "script.h"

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

/* Signals are held from the check until the wait begins, so that none can slip in between. */
static int wait_for_key(void)
{
    sigset_t all;
    sigset_t usual;
    fd_set input;
    sigfillset(&all);
    FD_ZERO(&input);
    FD_SET(STDIN_FILENO, &input);

    sigprocmask(SIG_BLOCK, &all, &usual);
    int ready = 0;
    if (!rl_pending_signal() && !interrupt_is_pending())
        ready = pselect(STDIN_FILENO + 1, &input, NULL, NULL, NULL, &usual);
    if (ready < 0 && errno == EINTR)
        ready = 0;
    sigprocmask(SIG_SETMASK, &usual, NULL);
    return ready;
}

static reading read_line(const char *prompt)
{
    interrupt_forget();
    progress = STILL_TYPING;
    rl_reset_screen_size(); /* the window may have changed during a command */
    rl_callback_handler_install(prompt, take_line);
    while (progress == STILL_TYPING) {
        const int ready = wait_for_key();
        rl_check_signals();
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

/* "1/2" after iteration 1 of 2, and "2.3/2" at the third test or row of iteration 2. */
static const char *place_text(session *s)
{
    if (!s->trace.solver)
        return "shiftlab";
    const sl_record *record = tracer_record(&s->trace);
    const long degree = larger(record->degree, 0);
    if (record->stage == SL_ITERATION && record->kind != SL_END)
        return text(&s->out, "%ld.%ld/%ld", iteration_of(record),
                    s->trace.cursor - record->stage_start + 1, degree);
    return text(&s->out, "%ld/%ld", record->done, degree);
}

static const char *prompt_text(session *s, const assembler *statements)
{
    const char *place = assembler_wants_more(statements) ? "..." : place_text(s);
    if (s->out.has_color)
        return text(&s->out, "\001\033[1m\002%s>\001\033[0m\002 ", place);
    return text(&s->out, "%s> ", place);
}

static void greet(screen *out)
{
    say(out, STRONG "shiftlab " SL_VERSION PLAIN
                    " finds every shift a with f(x + a) = g(x), step by step. Try:");
    say(out, "  f = x^2 + 2xy + y^2 + 2x + 6y");
    say(out, "  g = f(x-1, y+2)");
    say(out, "  trace f g");
    say(out, "Type " STRONG "help" PLAIN " for the commands. Ctrl-D leaves.");
}

/* A paste arrives as one line with line ends inside. Like a script, it stops at an error. */
static void run_lines(session *s, assembler *statements, char *typed)
{
    for (char *c = strchr(typed, '\r'); c; c = strchr(c, '\r'))
        *c = '\n';
    for (sl_text rest = text_of(typed); rest.length > 0;)
        history_remember(text_take_until(&rest, '\n'));

    sl_text rest = text_of(typed);
    sl_status status = SL_OK;
    if (!assembler_continues(statements, rest)) /* an abandoned line's error is not this one's */
        assembler_flush(statements, s);
    for (long number = 1; rest.length > 0 && status == SL_OK && !s->is_leaving; number++)
        status = assembler_feed(statements, s, text_take_until(&rest, '\n'), number);
    if (status == SL_OK && !assembler_wants_more(statements))
        assembler_flush(statements, s);
    else if (status != SL_OK && strchr(typed, '\n'))
        show_note(&s->err, "the paste stopped there; the Up key brings its lines back");
}

static void respond(session *s, assembler *statements, char *typed)
{
    if (text_trimmed(text_of(typed)).length > 0)
        run_lines(s, statements, typed);
    else if (assembler_wants_more(statements))
        assembler_flush(statements, s);
    else if (s->trace.solver)
        assembler_feed(statements, s, text_of("step"), 1);
}

void run_shell(session *s)
{
    assembler statements = {0};
    s->is_interactive = true;
    rl_readline_name = "shiftlab";
    rl_persistent_signal_handlers = 1; /* so that Ctrl-Z and a resize are handled while we wait */
    rl_change_environment = 0;
    interrupts_catch();
    completion_start(s);
    rl_initialize();
    history_load();
    greet(&s->out);

    while (!s->is_leaving) {
        session_refresh(s);
        const reading result = read_line(prompt_text(s, &statements));
        if (result == LINE_ENTERED) {
            respond(s, &statements, entered);
            free(entered);
        } else {
            assembler_discard(&statements);
            blank_line(&s->out);
            s->is_leaving = result == INPUT_ENDED;
        }
    }
    assembler_discard(&statements);
}
