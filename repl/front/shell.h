/* The interactive shell, on GNU Readline. */
#ifndef FRONT_SHELL_H
#define FRONT_SHELL_H

#include "front/console.h"
#include "session/session.h"

void run_shell(session *s, console *c);

#endif
