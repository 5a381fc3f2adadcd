/* Allocations are cut from chunks, one after another. The chunks form a stack, and so do the
 * adopted blocks. */
#include "base/pool.h"

#include <stddef.h>
#include <string.h>

#if defined(__SANITIZE_ADDRESS__)
#define HAS_ADDRESS_SANITIZER 1
#elif defined(__has_feature)
#define HAS_ADDRESS_SANITIZER __has_feature(address_sanitizer)
#else
#define HAS_ADDRESS_SANITIZER 0
#endif

/* AddressSanitizer sees the ends of an allocation only if that has a chunk of its own. */
enum { SMALLEST_CHUNK = HAS_ADDRESS_SANITIZER ? 1 : 4000 };

/* In both, `start` is what the pool had used before. */
struct pool_chunk {
    struct pool_chunk *previous;
    size_t start, size;
    max_align_t bytes[];
};

struct pool_adoption {
    struct pool_adoption *previous;
    size_t start;
    void *block;
};

static void *take(pool *p, size_t size)
{
    if (!p->chunk || p->used - p->chunk->start + size > p->chunk->size) {
        const size_t room = size > SMALLEST_CHUNK ? size : SMALLEST_CHUNK;
        struct pool_chunk *added = resized(NULL, sizeof *added + room);
        *added = (struct pool_chunk){p->chunk, p->used, room};
        p->chunk = added;
    }
    const size_t alignment = _Alignof(max_align_t);
    void *taken = (char *)p->chunk->bytes + (p->used - p->chunk->start);
    /* Even an empty allocation takes room, so that it lies before any later mark. */
    p->used += size == 0 ? alignment : (size + alignment - 1) / alignment * alignment;
    return taken;
}

void *pool_adopt(pool *p, void *block)
{
    const struct pool_adoption adoption = {p->adopted, p->used, block};
    p->adopted = pool_copy(p, &adoption, sizeof adoption);
    return block;
}

void *pool_zeroed(pool *p, long count, size_t size)
{
    return memset(take(p, (size_t)count * size), 0, (size_t)count * size);
}

void *pool_copy(pool *p, const void *bytes, size_t size)
{
    void *copy = take(p, size);
    return size > 0 ? memcpy(copy, bytes, size) : copy;
}

void *pool_grow(pool *p, void *array, long count, size_t size)
{
    enum { FIRST_CAPACITY = 4 };
    if (!array)
        return pool_zeroed(p, FIRST_CAPACITY, size);
    const bool is_full = count >= FIRST_CAPACITY && (count & (count - 1)) == 0;
    return is_full ? memcpy(pool_zeroed(p, 2 * count, size), array, (size_t)count * size) : array;
}

void pool_release(pool *p, size_t used)
{
    for (; p->adopted && p->adopted->start >= used; p->adopted = p->adopted->previous)
        free(p->adopted->block);
    while (p->chunk && p->chunk->start >= used) {
        struct pool_chunk *old = p->chunk;
        p->chunk = old->previous;
        free(old);
    }
    p->used = used < p->used ? used : p->used;
}
