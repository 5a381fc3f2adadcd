/* Running a file of commands, or a pipe. */
#ifndef SESSION_SCRIPT_H
#define SESSION_SCRIPT_H

#include "session/session.h"

/* It stops at the first error, which it shows, or at `quit`. The path "-" is standard input. */
sl_status run_script(session *s, const char *path);

#endif
