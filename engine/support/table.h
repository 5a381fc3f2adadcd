/* A hash index over an array that someone else keeps: it maps a key to a position there. */
#ifndef SUPPORT_TABLE_H
#define SUPPORT_TABLE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t hash;
    int32_t position; /* plus one, so that a zeroed slot is empty */
} table_slot;

/* All zeros is an empty table. */
typedef struct {
    table_slot *slots;
    long count, capacity;
} table;

typedef bool table_match(const void *owner, long position, const void *key);

/* The position whose item matches `key`, or -1. */
long table_find(const table *index, uint64_t hash, table_match *matches, const void *owner,
                const void *key);
void table_add(table *index, uint64_t hash, long position);
void table_clear(table *index);

#endif
