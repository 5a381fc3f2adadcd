/* Lemma 2.5: solve an equation that is linear in its unknowns and must hold at every point x, with
 * nothing but an identity test.
 *
 * Keep a linear system, and test its solution, the candidate. If the equation fails at some point,
 * that witness gives a row which the candidate breaks. So each row lowers the dimension or leaves
 * no solution, and with n unknowns there are at most n + 1 rows.
 *
 * The paper stops at one solution. To find them all, go on to test whether a step along a free
 * direction of the system changes the equation's left side. A witness of that gives a row too.
 *
 *     TEST_CANDIDATE ----passes----> TEST_DIRECTIONS ----passes----> SOLVED
 *        |      ^                       |      ^
 *    witness    | candidate moved   witness    | candidate kept
 *        v      |                       v      |
 *     [                  ADD_ROW                 ] ----contradiction----> UNSOLVABLE */
#ifndef SOLVE_SEARCH_H
#define SOLVE_SEARCH_H

#include <stdbool.h>

typedef enum { TEST_CANDIDATE, TEST_DIRECTIONS, ADD_ROW, SOLVED, UNSOLVABLE } search_state;

typedef enum { ROW_MOVED_CANDIDATE, ROW_KEPT_CANDIDATE, ROW_CONTRADICTS } row_outcome;

typedef struct {
    bool (*candidate_passes)(void *data);
    bool (*directions_pass)(void *data); /* NULL if one solution is enough */
    row_outcome (*add_row)(void *data);  /* that of the latest witness */
} search_moves;

/* Makes one move, and returns the next state. If the move fails, that state means nothing. */
search_state search_step(search_state state, const search_moves *moves, void *data);

static inline bool search_is_over(search_state state)
{
    return state == SOLVED || state == UNSOLVABLE;
}

#endif
