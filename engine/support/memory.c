#include "support/memory.h"

#include "shiftlab.h"
#include "support/flint.h"

#include <string.h>

static void (*when_memory_runs_out)(void) = abort;

static void *checked(void *block)
{
    if (!block) {
        when_memory_runs_out();
        abort();
    }
    return block;
}

static void *allocate(size_t size)
{
    return checked(malloc(size > 0 ? size : 1));
}

static void *allocate_zeroed(size_t count, size_t size)
{
    return checked(calloc(FLINT_MAX(count, 1), FLINT_MAX(size, 1)));
}

static void *reallocate(void *block, size_t size)
{
    return checked(realloc(block, size > 0 ? size : 1));
}

static void *reallocate_for_gmp(void *block, size_t old_size, size_t size)
{
    return reallocate(block, size);
}

void sl_on_out_of_memory(void (*handler)(void))
{
    when_memory_runs_out = handler;
    mp_set_memory_functions(allocate, reallocate_for_gmp, NULL);
    __flint_set_memory_functions(allocate, allocate_zeroed, reallocate, free);
}

void *memory_for(long count, size_t size)
{
    return allocate((size_t)FLINT_MAX(count, 0) * size);
}

void *memory_zeroed(long count, size_t size)
{
    return allocate_zeroed((size_t)FLINT_MAX(count, 0), size);
}

void *memory_with_room(void *items, long *capacity, long needed, size_t size)
{
    if (needed <= *capacity)
        return items;
    *capacity = needed + needed / 2 + 8;
    return reallocate(items, (size_t)*capacity * size);
}

char *string_copy(const char *text)
{
    const size_t size = strlen(text) + 1;
    return memcpy(NEW(char, size), text, size);
}
