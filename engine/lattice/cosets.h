/* A union of cosets of integer lattices, each with the factors that are shared there. */
#ifndef LATTICE_COSETS_H
#define LATTICE_COSETS_H

#include "solve/archive.h"
#include "support/table.h"
#include "support/task.h"

typedef struct {
    fmpz_mat_t rows;
    const sl_vector *const *vectors;
} lattice;

typedef struct {
    slong lattice;
    fmpz *shift; /* reduced */
    LIST(const sl_terms *) factors;
} coset;

/* The caller sets `kept`, `Q` and `n`. The other members start as zeros. */
typedef struct {
    archive *kept;
    const field *Q;
    slong n;
    LIST(lattice) lattices;
    LIST(coset) cosets;
    table index;
} coset_union;

/* The number of the lattice that has the set's basis, which is in Hermite form. */
slong union_lattice(coset_union *all, const sl_set *set);
/* Adds shift + that lattice, or if it is there already, only the factor. It reduces the shift. */
void union_add(coset_union *all, slong lattice_number, fmpz *shift, const sl_terms *factor);
/* Those that lie in no other: the larger first, and then by their shifts. */
const sl_coset *union_finish(long *count, const coset_union *all, task *work);
void union_clear(coset_union *all);

/* The entries of a vector of whole numbers. */
void integers_of(fmpz *entries, const sl_vector *vector);

#endif
