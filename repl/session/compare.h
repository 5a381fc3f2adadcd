/* Every algorithm and method on one pair, for the command line and the shell alike. */
#ifndef SESSION_COMPARE_H
#define SESSION_COMPARE_H

#include "session/solve.h"

/* The verdict is the first row's. */
pair_answerer compare_and_show;

#endif
