#include "base/pool.h"

#include <string.h>

void *pool_adopt(pool *p, void *block)
{
    if (p->count == p->capacity) {
        p->capacity = 2 * p->capacity + 64;
        p->blocks = resized(p->blocks, p->capacity * sizeof *p->blocks);
    }
    return p->blocks[p->count++] = block;
}

void *pool_zeroed(pool *p, long count, size_t size)
{
    void *block = memset(resized(NULL, (size_t)count * size), 0, (size_t)count * size);
    pool_adopt(p, block);
    return block;
}

void *pool_copy(pool *p, const void *bytes, size_t size)
{
    void *block = resized(NULL, size);
    pool_adopt(p, block);
    return size > 0 ? memcpy(block, bytes, size) : block;
}

void *pool_grow(pool *p, void *array, long count, size_t size)
{
    enum { FIRST_CAPACITY = 4 };
    if (!array)
        return pool_zeroed(p, FIRST_CAPACITY, size);
    const bool is_full = count >= FIRST_CAPACITY && (count & (count - 1)) == 0;
    return is_full ? memcpy(pool_zeroed(p, 2 * count, size), array, (size_t)count * size) : array;
}

void pool_release(pool *p, size_t count)
{
    while (p->count > count)
        free(p->blocks[--p->count]);
    if (count == 0) {
        free(p->blocks);
        *p = (pool){0};
    }
}
