/* A tester's polynomials as read-once programs in one order. */
#ifndef PIT_WHITE_BOX_H
#define PIT_WHITE_BOX_H

#include "pit/pit.h"
#include "roabp/program.h"

/* All zeros is an empty set. */
typedef struct {
    slong *order; /* the variable that each layer reads */
    program *programs;
    slong count;
} program_set;

/* It tries the variables' own order, and the order in which each polynomial mentions them. The set
 * is to be cleared even after a refusal. */
void find_programs(program_set *found, const pit_tester *tester, task *work);
void program_set_clear(program_set *set);

#endif
