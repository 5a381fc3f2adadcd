/* Memory that is freed all at once, so that code can build small things and nest calls freely. */
#ifndef BASE_POOL_H
#define BASE_POOL_H

#include "base/util.h"

/* All zeros is an empty pool. */
typedef struct {
    struct pool_chunk *chunk;      /* the latest */
    struct pool_adoption *adopted; /* the latest */
    size_t used;                   /* the bytes given out so far, in all chunks */
} pool;

/* Takes over a block from malloc, which may be NULL, and returns it. */
void *pool_adopt(pool *p, void *block);
void *pool_zeroed(pool *p, long count, size_t size) __attribute__((returns_nonnull));
void *pool_copy(pool *p, const void *bytes, size_t size) __attribute__((returns_nonnull));
/* Returns an array with room for one more element than the `count` that it holds. It must have come
 * from this function, or be NULL. */
void *pool_grow(pool *p, void *array, long count, size_t size) __attribute__((returns_nonnull));
/* Frees what was added since `used` had this value. With 0, that is everything. */
void pool_release(pool *p, size_t used);

#endif
