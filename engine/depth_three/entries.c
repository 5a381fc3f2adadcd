#include "depth_three/entries.h"

#include "support/table.h"

enum { MOST_ENTRIES = 2000000, STEPS_PER_ENTRY = 4, STEPS_TO_SORT_ONE = 100 };

void entries_clear(const field *F, entry_list *list)
{
    vec_free(F, list->values, list->count);
    free(list->items);
    *list = (entry_list){0};
}

/* The new entry's value, which is zero. */
static scalar *append(const field *F, entry_list *list, entry place)
{
    place.value = list->count;
    list->values =
        memory_with_room(list->values, &list->value_capacity, list->count + 1, F->scalar_size);
    PUSH(*list, place);
    F->init(F, at(F, list->values, place.value), 1);
    return at(F, list->values, place.value);
}

static void drop_last_if_zero(const field *F, entry_list *list)
{
    if (list->count > 0 && F->is_zero(F, at(F, list->values, list->count - 1)))
        F->clear(F, at(F, list->values, --list->count), 1);
}

void add_entry(entry_list *list, entry place, const scalar *a, const scalar *b, effort *budget)
{
    const field *F = budget->F;
    if (list->count >= MOST_ENTRIES)
        give_up(budget);
    if (F->is_zero(F, b) || !spend_operations(budget, STEPS_PER_ENTRY, a))
        return;
    F->mul(F, append(F, list, place), a, b);
    drop_last_if_zero(F, list);
}

slong end_of_vector(const entry_list *list, slong start)
{
    const entry *first = &list->items[start];
    slong end = start + 1;
    while (end < list->count && list->items[end].degree == first->degree &&
           list->items[end].origin == first->origin)
        end++;
    return end;
}

static int compare_places(const void *left, const void *right)
{
    const entry *a = left;
    const entry *b = right;
    if (a->degree != b->degree)
        return a->degree > b->degree ? -1 : 1;
    if (a->origin != b->origin)
        return a->origin < b->origin ? -1 : 1;
    return (a->column > b->column) - (a->column < b->column);
}

void entries_collect(entry_list *list, effort *budget)
{
    const field *F = budget->F;
    entry_list collected = {0};
    if (list->count > 0 && spend_steps(budget, STEPS_TO_SORT_ONE * (double)list->count))
        qsort(list->items, (size_t)list->count, sizeof(entry), compare_places);
    for (slong i = 0; i < list->count && can_go_on(budget);) {
        const entry *first = &list->items[i];
        scalar *sum = append(F, &collected, *first);
        for (; i < list->count && compare_places(first, &list->items[i]) == 0; i++)
            F->add(F, sum, sum, value_of(F, list, i));
        drop_last_if_zero(F, &collected);
    }
    entries_clear(F, list);
    *list = collected;
}

/* Gaussian elimination ---------------------------------------------------------------------- */

/* For each column that occurs, the vector of the echelon form that starts there, if any. */
typedef struct {
    slong column;
    entry_list vector;
} pivot;

typedef struct {
    LIST(pivot) pivots;
    table index;
} echelon;

static bool is_in_column(const void *owner, long position, const void *key)
{
    return ((const echelon *)owner)->pivots.items[position].column == *(const slong *)key;
}

static entry_list *pivot_in(echelon *form, slong column)
{
    const uint64_t hash = hash_mix(0, (uint64_t)column);
    slong position = table_find(&form->index, hash, is_in_column, form, &column);
    if (position < 0) {
        position = form->pivots.count;
        table_add(&form->index, hash, position);
        PUSH(form->pivots, ((pivot){.column = column}));
    }
    return &form->pivots.items[position].vector;
}

/* Subtracts the multiple of p that removes v's first entry, which is in the same column as p's. */
static void cancel_first(entry_list *v, const entry_list *p, effort *budget)
{
    const field *F = budget->F;
    entry_list rest = {0};
    scalar *multiple = vec_new(F, 1);
    F->inv(F, multiple, value_of(F, p, 0));
    F->mul(F, multiple, multiple, value_of(F, v, 0));
    F->neg(F, multiple, multiple);
    spend_operations(budget, (double)(2 * (v->count + p->count) + 20), multiple);
    for (slong i = 1, j = 1; (i < v->count || j < p->count) && can_go_on(budget);) {
        const slong in_v = i < v->count ? v->items[i].column : WORD_MAX;
        const slong in_p = j < p->count ? p->items[j].column : WORD_MAX;
        scalar *sum = append(F, &rest, (entry){.column = FLINT_MIN(in_v, in_p)});
        if (in_v <= in_p)
            F->set(F, sum, value_of(F, v, i++));
        if (in_p <= in_v)
            F->addmul(F, sum, value_of(F, p, j++), 1, multiple);
        drop_last_if_zero(F, &rest);
    }
    vec_free(F, multiple, 1);
    entries_clear(F, v);
    *v = rest;
}

static void copy_vector(const field *F, entry_list *to, const entry_list *from, slong start,
                        slong origin)
{
    for (slong i = start, end = end_of_vector(from, start); i < end; i++) {
        const entry place = {from->items[i].degree, origin, .column = from->items[i].column};
        F->set(F, append(F, to, place), value_of(F, from, i));
    }
}

/* Adds the vector to the echelon form. False if it is a combination of what is there. */
static bool is_independent(echelon *form, const entry_list *list, slong start, effort *budget)
{
    entry_list v = {0};
    copy_vector(budget->F, &v, list, start, 0);
    while (v.count > 0) {
        entry_list *p = pivot_in(form, v.items[0].column);
        if (p->count == 0) {
            *p = v;
            return true;
        }
        cancel_first(&v, p, budget);
    }
    entries_clear(budget->F, &v);
    return false;
}

/* The vectors are kept as they came, since the reduced ones have longer numbers. */
void entries_keep_basis(entry_list *list, effort *budget)
{
    echelon form = {0};
    entry_list basis = {0};
    for (slong i = 0; i < list->count; i++)
        pivot_in(&form, list->items[i].column);
    for (slong start = 0, rank = 0;
         start < list->count && rank < form.pivots.count && can_go_on(budget);
         start = end_of_vector(list, start))
        if (is_independent(&form, list, start, budget))
            copy_vector(budget->F, &basis, list, start, rank++);

    for (slong i = 0; i < form.pivots.count; i++)
        entries_clear(budget->F, &form.pivots.items[i].vector);
    free(form.pivots.items);
    table_clear(&form.index);
    entries_clear(budget->F, list);
    *list = basis;
}
