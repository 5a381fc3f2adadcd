/* The map T -> L T' R on square matrices of series, for fixed L and R, where T' is the transpose.
 * The second derivative of a determinant has this form. The field is GF(p), for an odd word p. */
#ifndef FIELD_SANDWICH_H
#define FIELD_SANDWICH_H

#include "field/determinant.h"
#include "field/residues.h"
#include "support/team.h"

typedef struct {
    montgomery modulus;
    slong size, length;
    ulong *left, *right; /* L by rows and R by columns, prepared twice, highest power first */
} sandwich;

/* With L = factor * R. */
sandwich sandwich_new(const field *F, series factor, series_matrix right);
void sandwich_free(sandwich *s);

/* How many threads it can keep busy. */
slong sandwich_threads(const sandwich *s);

/* `result` and `middle` are laid out as the cells of a series_matrix. */
void sandwich_apply(ulong *result, const sandwich *s, const ulong *middle, team *threads,
                    task *work);

#endif
