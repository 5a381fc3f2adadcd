/* Ctrl-C in the shell. The handler only sets a flag, which the engine polls. */
#ifndef INTERRUPT_H
#define INTERRUPT_H

#include "shiftlab.h"

/* Until this is called, Ctrl-C ends the program as usual. */
void interrupts_catch(void);
bool interrupt_is_pending(void);
void interrupt_forget(void);
/* It also keeps the meter moving. */
sl_watch interrupt_watch(void);

#endif
