/* The pairs that practice works on. */
#ifndef SESSION_PRACTICE_PROBLEMS_H
#define SESSION_PRACTICE_PROBLEMS_H

#include "session/practice/memory.h"
#include "session/settings.h"

enum { MOST_VARIABLES = 4 };

/* On success the caller frees the pair that these give. */

/* A new pair over Q, small enough for paper. The same seed gives the same pair. */
sl_status make_problem(sl_poly *pair[2], problem_kind kind, long level, uint64_t seed,
                       sl_error *error);
/* The learner's own pair, multiplied out. The error says why it cannot be done by hand. */
sl_status adopt_problem(sl_poly *pair[2], sl_poly *const given[2], const settings *all,
                        sl_error *error);
/* What shows only once the pair has a solver. */
sl_status check_run(const sl_solver *solver, sl_error *error);

#endif
