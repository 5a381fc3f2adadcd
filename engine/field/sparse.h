/* A sparse matrix modulo an odd prime of one word, made for many products with a vector. */
#ifndef FIELD_SPARSE_H
#define FIELD_SPARSE_H

#include "field/residues.h"
#include "support/memory.h"

#include <stdint.h>

typedef struct {
    int32_t row, column;
    ulong value;
} sparse_entry;

/* In any order. Entries at the same place add up. */
typedef LIST(sparse_entry) sparse_entries;

typedef struct {
    montgomery modulus;
    slong row_count;
    slong *start; /* of each row in the next two, and then the end of the last row */
    int32_t *columns;
    ulong *values; /* prepared */
} sparse_matrix;

sparse_matrix sparse_new(const sparse_entries *entries, slong rows, slong columns, nmod_t p);
void sparse_free(sparse_matrix *a);

/* result = a v. The rows are taken in order, so `result` may lie inside v: a row then sees what the
 * earlier rows gave. */
void sparse_apply(ulong *result, const sparse_matrix *a, const ulong *v);

#endif
