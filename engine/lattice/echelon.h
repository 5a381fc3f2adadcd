/* Two normal forms of a matrix of whole numbers. Both can be interrupted, and the matrix then means
 * nothing. */
#ifndef LATTICE_ECHELON_H
#define LATTICE_ECHELON_H

#include "support/flint.h"
#include "support/task.h"

/* The reduced row echelon form. The rows must be independent. They become `denominator` times the
 * form, for the least positive one that keeps them whole. */
void echelon_form(fmpz_mat_t rows, fmpz_t denominator, task *work);
/* The Hermite form of the rows of a square matrix together with `modulus` times the identity. */
void hermite_form_modulo(fmpz_mat_t rows, fmpz_t modulus, task *work);

#endif
