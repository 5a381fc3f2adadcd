/* The determinant of a matrix of series, and its cofactors. */
#ifndef FIELD_DETERMINANT_H
#define FIELD_DETERMINANT_H

#include "field/series.h"

/* A square matrix whose entries all have `length` coefficients. */
typedef struct {
    slong size, length;
    scalar *cells;
} series_matrix;

series_matrix series_matrix_new(const field *F, slong size, slong length);
void series_matrix_free(const field *F, series_matrix m);

static inline series cell(const field *F, series_matrix m, slong row, slong column)
{
    return (series){at(F, m.cells, (row * m.size + column) * m.length), m.length};
}

/* Both destroy `a`, and work whatever its rank. The result has a's length. */
void series_determinant(const field *F, series det, series_matrix a, task *work);
/* Entry (i, j), zero on entry, becomes the derivative of det(a) by a's entry (i, j). */
void series_cofactors(const field *F, series_matrix cofactors, series_matrix a, task *work);

#endif
