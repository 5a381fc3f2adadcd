/* Solving at once, for the command line and the shell alike. */
#ifndef SESSION_SOLVE_H
#define SESSION_SOLVE_H

#include "session/session.h"

/* Shows an answer, or the error. `names` are what to call the two. */
typedef sl_status pair_answerer(bool *is_equivalent, session *s, sl_poly *const pair[2],
                                const char *const names[2]);

/* In the form that the settings ask for. */
pair_answerer solve_and_show;

#endif
