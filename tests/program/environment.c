/* What the system can do to the program: small stacks, few processors, dumb terminals, signals. */
#define _GNU_SOURCE /* NOLINT: only this name makes the C library declare sched_setaffinity */
#include "support/examples.h"
#include "support/terminal.h"

#include <glob.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#define PROMPT "shiftlab> "

TestSuite(environment, .init = enter_sandbox, .fini = leave_sandbox);

Test(environment, deep_nesting_is_read_under_any_stack_limit)
{
    const char *deep = format("%sx%s", repeated("(", 9000), repeated(")", 9000));
    write_file("deep", deep);
    write_file("lines", repeated(format("%s ; x + 1\n", deep), 8));
    struct rlimit usual;
    cr_assert_eq(getrlimit(RLIMIT_STACK, &usual), 0);
    const rlim_t limits[] = {128 << 10, 1 << 20, usual.rlim_max};
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        limit_next_run(RLIMIT_STACK, limits[i]);
        const outcome batch = run("batch", "lines", "--threads", "4");
        cr_assert_eq(batch.status, 0, "%s", batch.err);
        cr_assert_eq(line_count(batch.out), 8);
        limit_next_run(RLIMIT_STACK, limits[i]);
        assert_has(run("solve", "@deep", "x + 1").out, "a = (1)");
    }
    usual.rlim_cur = 1 << 20; /* the soft limit alone */
    cr_assert_eq(setrlimit(RLIMIT_STACK, &usual), 0);
    assert_has(run("solve", "@deep", "x + 1").out, "a = (1)");
}

Test(environment, the_shell_gets_its_signals_under_a_small_stack_limit)
{
    cr_assert_eq(setrlimit(RLIMIT_STACK, &(struct rlimit){1 << 20, 1 << 20}), 0);
    terminal t = open_terminal(80, (const char *[]){NULL});
    wait_for(&t, PROMPT);
    press(&t, "half a line");
    wait_for(&t, "half a line");
    press(&t, "\003");
    wait_for(&t, PROMPT);
    kill(t.child, SIGTERM);
    cr_assert_eq(close_terminal(&t), -SIGTERM);
}

#ifdef __linux__
static size_t threads_of_batch(const char *threads)
{
    terminal t = open_terminal(80, (const char *[]){"batch", "-", "--threads", threads, NULL});
    enter(&t, "x ; x", "}");
    glob_t tasks;
    cr_assert_eq(glob(format("/proc/%d/task/*", (int)t.child), 0, NULL, &tasks), 0);
    const size_t count = tasks.gl_pathc;
    globfree(&tasks);
    press(&t, "\004");
    cr_assert_eq(close_terminal(&t), 0);
    return count;
}

Test(environment, threads_auto_counts_only_the_processors_that_it_may_use)
{
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    cr_assert_eq(sched_setaffinity(0, sizeof one, &one), 0);
    cr_assert_eq(threads_of_batch("auto"), threads_of_batch("1"));
}
#endif

Test(environment, a_dumb_terminal_gets_no_escapes)
{
    const char *slow[] = {"solve", "cmd:sleep 1; exec cat", "x", "--vars=x", "--degree=1", NULL};
    terminal t = open_terminal(80, slow);
    assert_has(wait_for_raw(&t, "Working for"), "\033[K");
    close_terminal(&t);

    setenv("TERM", "dumb", 1);
    t = open_terminal(80, slow);
    assert_lacks(wait_for_raw(&t, "a = (0)"), "\033");
    close_terminal(&t);
    t = open_terminal(80, (const char *[]){"replay", "1", NULL});
    wait_for(&t, "[1/");
    press(&t, " b");
    assert_lacks(wait_for_raw(&t, "[1/"), "\033");
    press(&t, "q");
    cr_assert_eq(close_terminal(&t), 0);
}

static bool is_raw(int device)
{
    struct termios mode;
    cr_assert_eq(tcgetattr(device, &mode), 0);
    return !(mode.c_lflag & (ECHO | ICANON));
}

Test(environment, a_signal_during_replay_gives_the_terminal_back)
{
    cr_assert_eq(setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}), 0);
    const int signals[] = {SIGTERM, SIGHUP, SIGQUIT, SIGINT};
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        signal(signals[i], SIG_DFL); /* a job in the background inherits some as ignored */
        terminal t = open_terminal(80, (const char *[]){"replay", "1", NULL});
        wait_for(&t, "q quits");
        cr_assert(is_raw(t.master));
        kill(t.child, signals[i]);
        cr_assert_eq(wait_for_exit(t.child), signals[i] == SIGINT ? 0 : -signals[i]);
        cr_assert_not(is_raw(t.master), "signal %d", signals[i]);
        close(t.master);
        free(t.seen);
    }
}

/* Only a job of a shell with job control can be suspended. */
Test(environment, a_suspended_replay_gives_the_terminal_back_and_goes_on)
{
    const char *script = format("'%s' replay 1; echo stopped; read -r _; fg", getenv("SHIFTLAB"));
    setenv("SHIFTLAB", "/bin/sh", 1);
    signal(SIGTSTP, SIG_DFL);
    terminal t = open_terminal(80, (const char *[]){"-mc", script, NULL});
    wait_for(&t, "q quits");
    press(&t, "\032");
    wait_for(&t, "stopped");
    cr_assert_not(is_raw(t.master));
    press(&t, "\r "); /* with no line end after it, the space is read only in the raw mode */
    wait_for(&t, "[2/");
    press(&t, "q");
    cr_assert_eq(close_terminal(&t), 0);
}
