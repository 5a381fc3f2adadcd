/* The determinant of a matrix of series, and its cofactors. */
#ifndef FIELD_DETERMINANT_H
#define FIELD_DETERMINANT_H

#include "field/series.h"

/* A square matrix whose entries all have `length` coefficients. Each row lies in memory as
 * `length` vectors, one for each power of t, so that a row operation is a few long vector ones. */
typedef struct {
    slong size, length;
    scalar *cells;
} series_matrix;

series_matrix series_matrix_new(const field *F, slong size, slong length);
void series_matrix_free(const field *F, series_matrix m);

static inline scalar *coefficient_at(const field *F, series_matrix m, slong row, slong column,
                                     slong power)
{
    return at(F, m.cells, (row * m.length + power) * m.size + column);
}

/* Copies an entry out, into a series of the matrix's length. */
void get_entry(const field *F, series entry, series_matrix m, slong row, slong column);
/* Sets an entry's coefficients from t^start on. */
void set_entry(const field *F, series_matrix m, slong row, slong column, slong start, series value);

/* Both destroy `a`, and work whatever its rank. The result has a's length. */
void series_determinant(const field *F, series det, series_matrix a, task *work);
/* Entry (i, j), zero on entry, becomes the derivative of det(a) by a's entry (i, j). */
void series_cofactors(const field *F, series_matrix cofactors, series_matrix a, task *work);

#endif
