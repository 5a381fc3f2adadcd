#include "solve/compact.h"

compact_set compact_of(const linear_system *system)
{
    const field *F = system->F;
    const slong n = system->unknowns;
    compact_set set = {F, n, system->rank, NEW(bool, n), NULL};
    set.entries = vec_new(F, compact_size(&set));

    for (slong pivot = 0, row = 0; pivot < n; pivot++) {
        const scalar *reduced = system->reduced[pivot];
        set.is_pivot[pivot] = reduced != NULL;
        if (!reduced)
            continue;
        F->set(F, at(F, set.entries, row), at(F, system->solution, pivot));
        for (slong j = 0, vector = 1; j < n && vector <= n - set.rank; j++)
            if (!system->reduced[j])
                F->neg(F, at(F, set.entries, vector++ * set.rank + row), at(F, reduced, j));
        row++;
    }
    return set;
}

compact_set compact_of_point(const field *F, const scalar *point, slong n)
{
    const compact_set set = {F, n, n, NEW(bool, n), vec_copy(F, point, n)};
    for (slong j = 0; j < n; j++)
        set.is_pivot[j] = true;
    return set;
}

compact_set compact_like(const compact_set *model, const field *F)
{
    const compact_set set = {F, model->n, model->rank, NEW(bool, model->n),
                             vec_new(F, compact_size(model))};
    for (slong j = 0; j < set.n; j++)
        set.is_pivot[j] = model->is_pivot[j];
    return set;
}

void compact_clear(compact_set *set)
{
    vec_free(set->F, set->entries, compact_size(set));
    free(set->is_pivot);
}

scalar *compact_member(const compact_set *set, const scalar *steps)
{
    const field *F = set->F;
    scalar *member = vec_new(F, set->n);
    scalar *at_pivots = vec_copy(F, set->entries, set->rank);
    for (slong i = 0; steps && i < set->n - set->rank; i++)
        F->addmul(F, at_pivots, at(F, set->entries, (i + 1) * set->rank), set->rank,
                  at(F, steps, i));

    for (slong j = 0, pivots = 0; j < set->n; j++) {
        if (set->is_pivot[j])
            F->set(F, at(F, member, j), at(F, at_pivots, pivots++));
        else if (steps)
            F->set(F, at(F, member, j), at(F, steps, j - pivots));
    }
    vec_free(F, at_pivots, set->rank);
    return member;
}

/* Every vector stores a 0, a 1, and its entries at the pivots; `slots` spreads them out. */
const sl_vector *const *archive_basis(archive *kept, const compact_set *set)
{
    const field *F = set->F;
    const slong dimension = set->n - set->rank;
    const slong stored = 2 + set->rank;
    scalar *entries = vec_new(F, dimension * stored);
    slong *slots = ARCHIVE_NEW(kept, slong, set->n);
    sl_vector *vectors = ARCHIVE_NEW(kept, sl_vector, dimension);
    const sl_vector **basis = ARCHIVE_NEW(kept, const sl_vector *, dimension);

    archive_adopt_vector(kept, F, entries, dimension * stored);
    for (slong j = 0, pivots = 0; j < set->n; j++) {
        if (set->is_pivot[j]) {
            slots[j] = 2 + pivots++;
            continue;
        }
        const slong i = j - pivots;
        scalar *own = at(F, entries, i * stored);
        F->set_si(F, at(F, own, 1), 1);
        vec_set(F, at(F, own, 2), at(F, set->entries, (i + 1) * set->rank), set->rank);
        vectors[i] = (sl_vector){F, set->n, own, slots, j};
        basis[i] = &vectors[i];
    }
    return basis;
}

const sl_set *archive_set(archive *kept, const compact_set *compact)
{
    sl_set *set = ARCHIVE_NEW(kept, sl_set, 1);
    set->dimension = compact->n - compact->rank;
    set->shift = archive_adopt_vector(kept, compact->F, compact_member(compact, NULL), compact->n);
    set->basis = archive_basis(kept, compact);
    return set;
}

const sl_change *archive_change(archive *kept, const sl_set *kernel)
{
    const field *F = kernel->shift->field;
    const slong n = kernel->shift->length;
    sl_change *change = ARCHIVE_NEW(kept, sl_change, 1);
    const sl_vector **forms = ARCHIVE_NEW(kept, const sl_vector *, n);
    long *pivots = ARCHIVE_NEW(kept, long, n);
    slong *free_unknowns = NEW(slong, kernel->dimension + 1);
    for (slong i = 0; i < kernel->dimension; i++)
        free_unknowns[i] = kernel->basis[i]->own_slot;

    *change = (sl_change){0, forms, pivots, kernel};
    for (slong j = 0; j < n; j++) {
        if (j - change->count < kernel->dimension && free_unknowns[j - change->count] == j)
            continue;
        scalar *form = vec_new(F, n);
        F->set_si(F, at(F, form, j), 1);
        for (slong i = 0; i < kernel->dimension; i++)
            F->neg(F, at(F, form, free_unknowns[i]), sl_vector_at(kernel->basis[i], j).value);
        forms[change->count] = archive_adopt_vector(kept, F, form, n);
        pivots[change->count++] = j;
    }
    free(free_unknowns);
    return change;
}
