#include "lattice/cosets.h"

#include "lattice/hermite.h"

#include <string.h>

void integers_of(fmpz *entries, const sl_vector *vector)
{
    for (slong j = 0; j < vector->length; j++)
        fmpz_set(entries + j, fmpq_numref((const fmpq *)sl_vector_at(vector, j).value));
}

slong union_lattice(coset_union *all, const sl_set *set)
{
    lattice made;
    fmpz_mat_init(made.rows, set->dimension, all->n);
    for (slong i = 0; i < set->dimension; i++)
        integers_of(fmpz_mat_entry(made.rows, i, 0), set->basis[i]);
    for (slong known = 0; known < all->lattices.count; known++) {
        if (fmpz_mat_equal(all->lattices.items[known].rows, made.rows)) {
            fmpz_mat_clear(made.rows);
            return known;
        }
    }
    const sl_vector **vectors = ARCHIVE_NEW(all->kept, const sl_vector *, set->dimension);
    for (slong i = 0; i < set->dimension; i++)
        vectors[i] = archive_integers(all->kept, all->Q, fmpz_mat_entry(made.rows, i, 0), all->n);
    made.vectors = vectors;
    PUSH(all->lattices, made);
    return all->lattices.count - 1;
}

static uint64_t hash_of(const coset *c, slong n)
{
    uint64_t hash = (uint64_t)c->lattice;
    for (slong j = 0; j < n; j++)
        hash = hash_mix_integer(hash, c->shift + j);
    return hash;
}

static bool is_same_coset(const void *owner, long position, const void *key)
{
    const coset_union *all = owner;
    const coset *known = &all->cosets.items[position];
    const coset *sought = key;
    return known->lattice == sought->lattice &&
           _fmpz_vec_equal(known->shift, sought->shift, all->n);
}

/* It reduces the shift. */
static slong find(const coset_union *all, coset *sought)
{
    hermite_reduce(sought->shift, all->lattices.items[sought->lattice].rows);
    return table_find(&all->index, hash_of(sought, all->n), is_same_coset, all, sought);
}

void union_add(coset_union *all, slong lattice_number, fmpz *shift, const sl_terms *factor)
{
    coset added = {lattice_number, .shift = shift};
    slong position = find(all, &added);
    if (position < 0) {
        position = all->cosets.count;
        added.shift = _fmpz_vec_init(all->n);
        _fmpz_vec_set(added.shift, shift, all->n);
        table_add(&all->index, hash_of(&added, all->n), position);
        PUSH(all->cosets, added);
    }
    PUSH(all->cosets.items[position].factors, factor);
}

static bool is_sublattice(const fmpz_mat_t small, const fmpz_mat_t large, fmpz *room)
{
    const slong n = fmpz_mat_ncols(small);
    for (slong i = 0; i < fmpz_mat_nrows(small); i++) {
        _fmpz_vec_set(room, fmpz_mat_entry(small, i, 0), n);
        hermite_reduce(room, large);
        if (!_fmpz_vec_is_zero(room, n))
            return false;
    }
    return true;
}

/* Each lattice is all the integer points of a subspace, so a larger one has a larger dimension. */
static bool lies_in_another(const coset_union *all, const coset *c, fmpz *room)
{
    const fmpz_mat_struct *own = all->lattices.items[c->lattice].rows;
    for (slong i = 0; i < all->lattices.count; i++) {
        const fmpz_mat_struct *other = all->lattices.items[i].rows;
        if (fmpz_mat_nrows(other) <= fmpz_mat_nrows(own))
            continue;
        _fmpz_vec_set(room, c->shift, all->n);
        if (find(all, &(coset){i, .shift = room}) >= 0 && is_sublattice(own, other, room))
            return true;
    }
    return false;
}

static int compare_vectors(const sl_vector *a, const sl_vector *b)
{
    int order = 0;
    for (slong j = 0; j < a->length && order == 0; j++)
        order = fmpq_cmp((const fmpq *)a->entries + j, (const fmpq *)b->entries + j);
    return order;
}

static int compare_cosets(const void *first, const void *second)
{
    const sl_set *a = &((const sl_coset *)first)->set;
    const sl_set *b = &((const sl_coset *)second)->set;
    if (a->dimension != b->dimension)
        return a->dimension < b->dimension ? 1 : -1;
    int order = compare_vectors(a->shift, b->shift);
    for (slong i = 0; i < a->dimension && order == 0; i++)
        order = compare_vectors(a->basis[i], b->basis[i]);
    return order;
}

const sl_coset *union_finish(long *count, const coset_union *all, task *work)
{
    sl_coset *largest = ARCHIVE_NEW(all->kept, sl_coset, all->cosets.count);
    fmpz *room = _fmpz_vec_init(all->n + 1);
    *count = 0;
    for (slong i = 0; i < all->cosets.count && task_alive(work); i++) {
        const coset *c = &all->cosets.items[i];
        const lattice *own = &all->lattices.items[c->lattice];
        if (lies_in_another(all, c, room))
            continue;
        const sl_terms **factors = ARCHIVE_NEW(all->kept, const sl_terms *, c->factors.count);
        memcpy(factors, c->factors.items, (size_t)c->factors.count * sizeof(const sl_terms *));
        const sl_vector *shift = archive_integers(all->kept, all->Q, c->shift, all->n);
        largest[(*count)++] =
            (sl_coset){{fmpz_mat_nrows(own->rows), shift, own->vectors}, c->factors.count, factors};
    }
    qsort(largest, (size_t)*count, sizeof *largest, compare_cosets);
    _fmpz_vec_clear(room, all->n + 1);
    return largest;
}

void union_clear(coset_union *all)
{
    for (slong i = 0; i < all->cosets.count; i++) {
        _fmpz_vec_clear(all->cosets.items[i].shift, all->n);
        free(all->cosets.items[i].factors.items);
    }
    for (slong i = 0; i < all->lattices.count; i++)
        fmpz_mat_clear(all->lattices.items[i].rows);
    table_clear(&all->index);
    free(all->cosets.items);
    free(all->lattices.items);
}
