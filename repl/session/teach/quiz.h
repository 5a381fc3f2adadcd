/* Running the algorithm by hand on any pair, with every step checked. */
#ifndef SESSION_TEACH_QUIZ_H
#define SESSION_TEACH_QUIZ_H

#include "session/commands/commands.h"

/* Asks the first question and becomes the session's tutor, unless there is nothing to ask. */
sl_status start_quiz(session *s, const subjects *pair);

#endif
