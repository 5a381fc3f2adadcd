#include "support/memory.h"

#include <string.h>

static void *checked(void *block)
{
    if (!block)
        abort();
    return block;
}

void *memory_for(long count, size_t size)
{
    return checked(malloc((count > 0 ? (size_t)count : 1) * size));
}

void *memory_zeroed(long count, size_t size)
{
    return checked(calloc(count > 0 ? (size_t)count : 1, size));
}

void *memory_with_room(void *items, long *capacity, long needed, size_t size)
{
    if (needed <= *capacity)
        return items;
    *capacity = needed + needed / 2 + 8;
    return checked(realloc(items, (size_t)*capacity * size));
}

char *string_copy(const char *text)
{
    const size_t size = strlen(text) + 1;
    return memcpy(NEW(char, size), text, size);
}
