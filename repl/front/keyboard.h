/* Reading single keys, with no echo. The terminal gets its usual mode back when a signal ends or
 * suspends the program. */
#ifndef FRONT_KEYBOARD_H
#define FRONT_KEYBOARD_H

#include <stdbool.h>

/* False if standard input is no terminal. */
bool keyboard_open(void);
void keyboard_close(void);

/* The arrows, and the Page keys that a presenter's remote sends. */
enum { KEY_FORWARD = 0x100, KEY_BACKWARD, KEY_UNKNOWN };

/* A byte or one of those, or 0 when the time is up, or -1 if there will be no more. */
int keyboard_read_key(int timeout_ms);

#endif
