/* A set of shifts in school form, without its zeros and ones. */
#ifndef SOLVE_COMPACT_H
#define SOLVE_COMPACT_H

#include "field/system.h"
#include "solve/archive.h"

/* `entries` holds the shift at the pivots, and then each basis vector at the pivots. */
typedef struct {
    const field *F;
    slong n, rank;
    bool *is_pivot;
    scalar *entries;
} compact_set;

static inline slong compact_size(const compact_set *set)
{
    return set->rank * (set->n - set->rank + 1);
}

compact_set compact_of(const linear_system *system);
/* The one vector, with every coordinate a pivot. */
compact_set compact_of_point(const field *F, const scalar *point, slong n);
/* The same pivots, and zeros in another field. */
compact_set compact_like(const compact_set *model, const field *F);
void compact_clear(compact_set *set);

/* The shift, plus steps[i] times basis vector i. Without steps, just the shift. */
scalar *compact_member(const compact_set *set, const scalar *steps);
const sl_vector *const *archive_basis(archive *kept, const compact_set *set);

const sl_set *archive_set(archive *kept, const compact_set *compact);
/* Lemma A.1: the linear forms that vanish on a basis which archive_basis has made. */
const sl_change *archive_change(archive *kept, const sl_set *kernel);

#endif
