/* From a run modulo a prime to the answer over Q. */
#ifndef LIFT_LIFT_H
#define LIFT_LIFT_H

#include "solve/run.h"

/* `first` is over, and `answer` comes in as its answer. The lifted one replaces it, and has the
 * cost of both. answer->primes counts up meanwhile, for the watch to read. False on a failure. */
bool lift_answer(sl_answer *answer, const run *first, archive *kept, task *work);

#endif
