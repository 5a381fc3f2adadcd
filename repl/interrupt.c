#include "interrupt.h"

#include "meter.h"

#include <signal.h>

static volatile sig_atomic_t is_pending;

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
    meter_tick();
    return is_pending;
}

sl_watch interrupt_watch(void)
{
    return (sl_watch){.should_stop = should_stop};
}
