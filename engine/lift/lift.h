/* From a run modulo a prime to the answer over Q. */
#ifndef LIFT_LIFT_H
#define LIFT_LIFT_H

#include "solve/solver.h"

/* `answer` comes in with the failed_at of s, which is about to end. False if s->work fails. */
bool lift_answer(sl_answer *answer, solver *s);

#endif
