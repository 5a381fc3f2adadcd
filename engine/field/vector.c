/* Vectors over any field. */
#include "field/field.h"

#include "support/memory.h"

scalar *vec_new(const field *F, slong length)
{
    scalar *v = memory_for(length, F->scalar_size);
    F->init(F, v, length);
    return v;
}

scalar *vec_copy(const field *F, const scalar *v, slong length)
{
    scalar *copy = vec_new(F, length);
    vec_set(F, copy, v, length);
    return copy;
}

void vec_free(const field *F, scalar *v, slong length)
{
    if (v)
        F->clear(F, v, length);
    free(v);
}

void vec_zero(const field *F, scalar *v, slong length)
{
    F->clear(F, v, length);
    F->init(F, v, length);
}

void vec_set(const field *F, scalar *r, const scalar *v, slong length)
{
    for (slong i = 0; i < length; i++)
        F->set(F, at(F, r, i), at(F, v, i));
}

/* No FLINT number points into itself, so its bytes may move. */
void vec_swap(const field *F, scalar *u, scalar *v, slong length)
{
    char *left = (char *)u;
    char *right = (char *)v;
    for (size_t i = 0; i < (size_t)length * F->scalar_size; i++) {
        const char kept = left[i];
        left[i] = right[i];
        right[i] = kept;
    }
}

void reciprocals_one_by_one(const field *F, scalar *v, slong length)
{
    for (slong k = 1; k < length; k++) {
        F->set_si(F, at(F, v, k), k);
        F->inv(F, at(F, v, k), at(F, v, k));
    }
}

bool scalars_differ(const field *F, const scalar *a, const scalar *b)
{
    scalar *difference = vec_new(F, 1);
    F->sub(F, difference, a, b);
    const bool differ = !F->is_zero(F, difference);
    vec_free(F, difference, 1);
    return differ;
}

slong vec_count_zeros(const field *F, const scalar *v, slong length)
{
    slong zeros = 0;
    for (slong i = 0; i < length; i++)
        zeros += F->is_zero(F, at(F, v, i));
    return zeros;
}

slong vec_first_nonzero(const field *F, const scalar *v, slong length)
{
    slong i = 0;
    while (i < length && F->is_zero(F, at(F, v, i)))
        i++;
    return i;
}

scalar *vec_from_public(const field *F, const sl_vector *vector)
{
    scalar *v = vec_new(F, vector->length);
    for (slong j = 0; j < vector->length; j++)
        F->set(F, at(F, v, j), sl_vector_at(vector, j).value);
    return v;
}

long sl_vector_length(const sl_vector *vector)
{
    return vector->length;
}

sl_number sl_vector_at(const sl_vector *vector, long index)
{
    if (vector->slots)
        index = index == vector->own_slot ? 1 : vector->slots[index];
    return (sl_number){vector->field, at(vector->field, vector->entries, index)};
}

bool sl_vectors_are_equal(const sl_vector *first, const sl_vector *second)
{
    bool are_equal =
        first->length == second->length && fields_are_equal(first->field, second->field);
    for (slong j = 0; j < first->length && are_equal; j++)
        are_equal = !scalars_differ(first->field, sl_vector_at(first, j).value,
                                    sl_vector_at(second, j).value);
    return are_equal;
}

typedef struct {
    sl_vector shown; /* first, so that its address is the whole's */
    field *F;
    scalar *entries;
} owned_vector;

sl_vector *vector_for_caller(field *F, const scalar *entries, slong length)
{
    owned_vector *v = NEW(owned_vector, 1);
    v->F = field_share(F);
    v->entries = vec_copy(F, entries, length);
    v->shown = (sl_vector){.field = F, .length = length, .entries = v->entries};
    return &v->shown;
}

void sl_vector_free(sl_vector *vector)
{
    owned_vector *v = (owned_vector *)vector;
    if (!v)
        return;
    vec_free(v->F, v->entries, vector->length);
    sl_field_free(v->F);
    free(v);
}
