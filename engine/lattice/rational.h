/* The integer points of a set of shifts over a field that is larger than Q. */
#ifndef LATTICE_RATIONAL_H
#define LATTICE_RATIONAL_H

#include "solve/archive.h"

/* As integer_points, whose result is over Q. */
const sl_lattice *integer_points_over_q(archive *kept, const sl_set *shifts, task *work);

#endif
