/* Putting the algorithm's questions to the identity test. */
#ifndef SOLVE_QUESTIONS_H
#define SOLVE_QUESTIONS_H

#include "solve/run.h"

/* Each of these makes one test, appends its record and returns it. On a failure it returns NULL. */
const sl_test *ask(run *r, sl_question question);
/* The same, about the free directions of another system than the run's. */
const sl_test *ask_about(run *r, sl_question question, const linear_system *system);
const sl_test *ask_offered_point(run *r, const scalar *point);

/* Makes the test, but leaves any record of it to the caller. False on a failure. */
bool ask_unrecorded(sl_test *test, run *r, sl_question question);

/* Fills in a test whose witness is `point`, where shifts.equation is a new row. */
void describe_new_row(sl_test *test, run *r, const sl_vector *point);

static inline bool passed(const sl_test *test)
{
    return test && test->is_zero;
}

#endif
