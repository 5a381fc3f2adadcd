/* Solving at once, for the command line and the shell alike. */
#ifndef SOLVE_H
#define SOLVE_H

#include "session.h"

/* Shows the answer as the settings ask, or the error. `names` are what to call the two. */
sl_status solve_and_show(bool *is_equivalent, session *s, sl_poly *const pair[2],
                         const char *const names[2]);

#endif
