/* The integer points of a set of shifts. */
#ifndef LATTICE_HERMITE_H
#define LATTICE_HERMITE_H

#include "solve/archive.h"
#include "support/task.h"

/* `rational` is over Q, in school form. NULL on a failure. */
const sl_lattice *integer_points(archive *kept, const sl_set *rational, task *work);

/* The set's equation that gives this pivot's value, as a new vector: its coefficients, and then its
 * right side. */
scalar *pivot_equation(const sl_set *set, slong pivot);

/* Subtracts rows of a Hermite form until the point lies in [0, pivot) at each pivot's column. Two
 * points then are equal just if they differed by a vector of the lattice. */
void hermite_reduce(fmpz *point, const fmpz_mat_t basis);

const sl_vector *archive_integers(archive *kept, const field *Q, const fmpz *entries, slong length);

#endif
