/* The coefficient vectors of a diagonal program, which are long and mostly zero. */
#ifndef DEPTH_THREE_ENTRIES_H
#define DEPTH_THREE_ENTRIES_H

#include "depth_three/effort.h"
#include "support/memory.h"

/* A vector is a run of entries with the same degree and origin. */
typedef struct {
    slong degree; /* of the monomial that the vector belongs to */
    slong origin; /* the vector that it was made from */
    slong column;
    slong value; /* where that is, among the list's */
} entry;

/* All zeros is an empty list. */
typedef struct {
    entry *items;
    scalar *values;
    long count, capacity, value_capacity;
} entry_list;

void entries_clear(const field *F, entry_list *list);

static inline const scalar *value_of(const field *F, const entry_list *list, slong index)
{
    return at(F, list->values, list->items[index].value);
}

/* Appends an entry at that place with the value a * b, unless that is zero or past the budget. */
void add_entry(entry_list *list, entry place, const scalar *a, const scalar *b, effort *budget);
/* Where the vector that starts here ends. */
slong end_of_vector(const entry_list *list, slong start);

/* Sorts the list into vectors, highest degree first, and adds up entries at the same place. */
void entries_collect(entry_list *list, effort *budget);
/* Of a collected list, keeps each vector that is no combination of those before it, and makes that
 * its own origin. */
void entries_keep_basis(entry_list *list, effort *budget);

#endif
