/* How an answer differs from a line, term by term. Both are as in line.h, and reduced. */
#ifndef LAB_DIFFERENCE_H
#define LAB_DIFFERENCE_H

#include "lab/line.h"

/* Whether they are equal, or for an equation, non-zero multiples of each other. */
bool is_same_line(line_worker *w, const fmpq_mpoly_t answer, const fmpq_mpoly_t line);
/* For an answer that is not the same. */
sl_finding describe_difference(line_worker *w, const fmpq_mpoly_t answer, const fmpq_mpoly_t line);

#endif
