/* The dispersion set, for the command line and the shell alike. */
#ifndef SESSION_DISPERSION_H
#define SESSION_DISPERSION_H

#include "session/solve.h"

pair_answerer disperse_and_show;

#endif
