/* The interactive shell, on GNU Readline. */
#ifndef SHELL_H
#define SHELL_H

#include "session.h"

void run_shell(session *s);

#endif
