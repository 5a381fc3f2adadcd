/* Sets of variable names. Every spelling of a name has one key: x1, x_1, x_{1} and x[1] all have
 * the key "x_1". */
#ifndef CIRCUIT_NAMES_H
#define CIRCUIT_NAMES_H

#include "support/memory.h"
#include "support/table.h"

/* All zeros is an empty set. Keys are distinct, `spellings` is in step with them, and both keep
 * the order in which the names were added. */
typedef struct {
    LIST(char *) keys;
    LIST(char *) spellings;
    table index;
} names;

static inline long names_count(const names *set)
{
    return set->keys.count;
}

/* The name's position, or -1. */
long names_find(const names *set, const char *key);
/* The position of each of `sought`. The caller frees the array. */
long *names_find_all(const names *set, const names *sought);
/* The name's position. A name that is there already keeps its first spelling. */
long names_add(names *set, const char *key, const char *spelling);
void names_respell(names *set, long position, const char *spelling);
void names_add_all(names *set, const names *more);
/* Natural order: x before x2 before x10 before y. */
void names_sort(names *set);
void names_clear(names *set);

static inline bool names_has(const names *set, const char *key)
{
    return names_find(set, key) >= 0;
}

/* The spelling of which `typed` is most likely a misspelling, or NULL. */
const char *nearest_spelling(char *const *spellings, long count, const char *typed);
const char *names_nearest(const names *set, const char *typed);
/* "x, y, z", with dots for what does not fit. Returns `text`. */
const char *names_list(char *text, size_t size, const names *set);

#endif
