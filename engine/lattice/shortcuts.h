/* Shortcuts for factoring in one variable, where FLINT alone is slow. */
#ifndef LATTICE_SHORTCUTS_H
#define LATTICE_SHORTCUTS_H

#include "support/flint.h"
#include "support/memory.h"

#include <stdbool.h>

/* Irreducible, with no common factor in the coefficients, and a positive leading one. */
typedef LIST(fmpz_poly_struct) irreducibles;

/* Appends all the irreducible factors of f, by rising degree; a repeated one may come more than
 * once. It returns false, and appends none, if no shortcut applies. */
bool factor_by_shortcuts(irreducibles *found, const fmpz_poly_t f);
void irreducibles_clear(irreducibles *found);

/* f is not constant. */
void mean_of_roots(fmpq_t mean, const fmpz_poly_t f);

#endif
