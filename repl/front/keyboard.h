/* Reading single keys, with no echo. The terminal gets its usual mode back when a signal ends or
 * suspends the program. */
#ifndef FRONT_KEYBOARD_H
#define FRONT_KEYBOARD_H

#include <stdbool.h>

/* False if standard input is no terminal. */
bool keyboard_open(void);
void keyboard_close(void);
/* A byte, or 0 when the time is up, or -1 if there will be no more. */
int keyboard_read(int timeout_ms);

#endif
