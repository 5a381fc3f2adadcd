/* Algorithms. All of them go through the stages of algorithm.c, and differ only in how an iteration
 * finds its rows. To add one, write its file, and give it a row in algorithms.c. */
#ifndef SOLVE_ALGORITHM_H
#define SOLVE_ALGORITHM_H

#include "solve/run.h"

typedef struct {
    sl_algorithm_info info;
    const pit_method *own_method; /* it takes the default method's place; it may be NULL */
    bool takes_blocks;            /* it never reads an earlier row, so rows need not be kept */

    /* These two make and free progress.memory, and may be NULL. A failure returns NULL. */
    void *(*prepare)(run *r);
    void (*release)(void *memory);
    /* One move of an iteration, which starts from TEST_CANDIDATE. It appends at most one record. */
    search_state (*iterate)(run *r, search_state state);
} algorithm;

/* algorithms.c */

const algorithm *algorithm_numbered(sl_algorithm number);
/* A tester with no polynomials yet, for the options' method and algorithm. */
pit_tester tester_for(const sl_options *options);

static inline const algorithm *algorithm_of(const run *r)
{
    return algorithm_numbered(r->problem.options.algorithm);
}

/* algorithm.c */

/* The iteration's equation at a point, as a row and its right side. Threads may call it at once. */
void evaluate_equation(scalar *equation, const run *r, const scalar *point, task *work);
/* The most tests that one run can put to a polynomial that is not zero. */
slong most_fallible_tests(slong unknowns);
/* For steering.c: the user has chosen this set's shift as the candidate. */
void continue_from_choice(run *r, const sl_set *chosen);
/* Likewise: the latest record is the test of a point that the user offered. */
void continue_from_offer(run *r);

#endif
