/* Ctrl-C in the shell. The handler only sets a flag, which the engine polls. */
#ifndef BASE_INTERRUPT_H
#define BASE_INTERRUPT_H

#include "shiftlab.h"

/* Until this is called, Ctrl-C ends the program as usual. */
void interrupts_catch(void);
bool interrupt_is_pending(void);
void interrupt_forget(void);
/* It also calls this thread's progress hook. */
sl_watch interrupt_watch(void);

/* The engine calls it very often during long work. `solver` is the one at work, or NULL. */
typedef void progress_hook(const sl_solver *solver);
void watch_report_to(progress_hook *hook);
void watch_follow(const sl_solver *solver);

#endif
