/* The option `scalar`: f(x + a) = c g(x). */
#ifndef SOLVE_RATIO_H
#define SOLVE_RATIO_H

#include "solve/run.h"

/* It follows the test of g's degree. It notes the ratio c of the top parts in the journal, and
 * multiplies g by it. False if c would be zero, or outside the field. */
bool scale_g_to_f(run *r);

#endif
