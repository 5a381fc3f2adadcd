/* Taking a lesson at the learner's pace. */
#ifndef SESSION_TEACH_PLAYER_H
#define SESSION_TEACH_PLAYER_H

#include "session/session.h"

/* Shows the first page, or the one where the learner left, and becomes the session's tutor. */
sl_status start_lesson(session *s, const char *name);

#endif
