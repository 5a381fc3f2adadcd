/* A problem on each line, and a line of JSON for each. */
#ifndef FRONT_BATCH_H
#define FRONT_BATCH_H

#include "session/session.h"

/* A bad line does not stop the rest. Returns the status of the first one, if any. */
sl_status run_batch(session *s, const char *path);

/* batch_line.c. It only reads the settings, so threads may share them. */
sl_status answer_line(document *out, const settings *given, sl_text line, long number);

#endif
