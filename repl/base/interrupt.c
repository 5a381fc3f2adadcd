#include "base/interrupt.h"

#include <signal.h>

static volatile sig_atomic_t is_pending;
static _Thread_local progress_hook *on_progress;
static _Thread_local const sl_solver *at_work;

static void note_interrupt(int signal_number)
{
    is_pending = 1;
}

void interrupts_catch(void)
{
    struct sigaction action = {.sa_handler = note_interrupt};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
}

bool interrupt_is_pending(void)
{
    return is_pending;
}

void interrupt_forget(void)
{
    is_pending = 0;
}

static bool should_stop(void *data)
{
    if (on_progress)
        on_progress(at_work);
    return is_pending;
}

void watch_report_to(progress_hook *hook)
{
    on_progress = hook;
}

void watch_follow(const sl_solver *solver)
{
    at_work = solver;
}

sl_watch interrupt_watch(void)
{
    return (sl_watch){.should_stop = should_stop};
}
