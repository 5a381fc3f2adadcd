/* A learner who makes no mistake: the algorithm over Q, written with FLINT alone. */
#ifndef TESTS_BY_HAND_H
#define TESTS_BY_HAND_H

#include <stdint.h>

typedef struct {
    const char *lines; /* every answer that practice asks for, one to a line */
    const char *kind;  /* of the problem, as practice's record names it */
} hand_solution;

/* f and g are in the first n of x, y and z. The seed picks the witnesses and the candidates. */
hand_solution solve_by_hand(const char *f, const char *g, long n, uint64_t seed);

#endif
