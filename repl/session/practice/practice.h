/* Practice: the learner writes every line of a run, and each is checked. */
#ifndef SESSION_PRACTICE_PRACTICE_H
#define SESSION_PRACTICE_PRACTICE_H

#include "session/practice/memory.h"
#include "session/session.h"

/* Asks the first line and becomes the session's tutor. With no pair it makes problems until the
 * learner leaves. A level of 0 is the one that they have reached. It shows its own errors. */
sl_status start_practice(session *s, sl_poly *const *pair, long level);

#endif
