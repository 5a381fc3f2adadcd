/* Allocation that never returns NULL. When memory runs out, see sl_on_out_of_memory. */
#ifndef SUPPORT_MEMORY_H
#define SUPPORT_MEMORY_H

#include <stdlib.h>

#define COUNT_OF(array) ((long)(sizeof(array) / sizeof *(array)))

/* `count` zeroed items, to be released with free(). */
#define NEW(type, count) ((type *)memory_zeroed((long)(count), sizeof(type)))

/* A growing array. All zeros is an empty one. */
#define LIST(type)                                                                                 \
    struct {                                                                                       \
        type *items;                                                                               \
        long count, capacity;                                                                      \
    }

/* `item` must not mention the list's own count, which changes in the same expression. */
#define PUSH(list, item)                                                                           \
    ((list).items =                                                                                \
         memory_with_room((list).items, &(list).capacity, (list).count + 1, sizeof *(list).items), \
     (list).items[(list).count++] = (item))

void *memory_for(long count, size_t size) __attribute__((returns_nonnull));
void *memory_zeroed(long count, size_t size) __attribute__((returns_nonnull));
void *memory_with_room(void *items, long *capacity, long needed, size_t size)
    __attribute__((returns_nonnull));
char *string_copy(const char *text);

/* The one way to cast const away. The object itself must not have been defined as constant. */
static inline void *without_const(const void *object)
{
    const union {
        const void *given;
        void *writable;
    } same = {object};
    return same.writable;
}

#endif
