#include "support/table.h"

#include "support/memory.h"

long table_find(const table *index, uint64_t hash, table_match *matches, const void *owner,
                const void *key)
{
    if (index->capacity == 0)
        return -1;
    const long mask = index->capacity - 1;
    for (long i = (uint32_t)hash & mask; index->slots[i].position; i = (i + 1) & mask) {
        const table_slot slot = index->slots[i];
        if (slot.hash == (uint32_t)hash && matches(owner, slot.position - 1, key))
            return slot.position - 1;
    }
    return -1;
}

static void place(table *index, table_slot slot)
{
    const long mask = index->capacity - 1;
    long i = slot.hash & mask;
    while (index->slots[i].position)
        i = (i + 1) & mask;
    index->slots[i] = slot;
}

static void grow(table *index)
{
    const table old = *index;
    index->capacity = old.capacity ? 2 * old.capacity : 16;
    index->slots = NEW(table_slot, index->capacity);
    for (long i = 0; i < old.capacity; i++)
        if (old.slots[i].position)
            place(index, old.slots[i]);
    free(old.slots);
}

void table_add(table *index, uint64_t hash, long position)
{
    if (2 * ++index->count > index->capacity)
        grow(index);
    place(index, (table_slot){(uint32_t)hash, (int32_t)(position + 1)});
}

void table_clear(table *index)
{
    free(index->slots);
    *index = (table){0};
}
