/* The interactive shell, on GNU Readline. */
#ifndef FRONT_SHELL_H
#define FRONT_SHELL_H

#include "front/console.h"
#include "session/session.h"

void run_shell(session *s, console *c);
/* The same with no greeting, and with `label` before each prompt. It may be called many times. */
void run_prompt(session *s, console *c, const char *label);

#endif
