/* Adding a block of equations to a system over GF(p), by matrix products. */
#ifndef FIELD_ELIMINATION_H
#define FIELD_ELIMINATION_H

#include "field/system.h"
#include "support/task.h"

/* A block's own echelon form takes one thread and cannot be interrupted, so it stays this small. */
enum { MOST_ROWS_AT_ONCE = 128 };

/* Like system_add for `count` equations side by side. A failure changes nothing. */
bool system_add_block(linear_system *system, const scalar *equations, slong count, slong threads,
                      task *work);

/* Replaces the equations with those whose solutions are `member` plus the span of `count`
 * directions, which lie side by side. False, and nothing changes, if those are dependent. */
bool system_set_solutions(linear_system *system, const ulong *member, const ulong *directions,
                          slong count);

#endif
