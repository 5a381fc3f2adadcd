#include "base/heap.h"

#include <stdint.h>
#include <stdlib.h>

#if defined(__GLIBC__) && defined(__linux__)
#include <malloc.h>
#include <sys/mman.h>
#define IS_GLIBC_ON_LINUX
#endif

enum { HUGE_PAGE = 2 << 20, RESERVED = 240 << 20, KEPT = 256 << 20 };

void heap_keep_freed_memory(void)
{
#ifdef IS_GLIBC_ON_LINUX
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, KEPT);
#endif
}

void heap_expect_growth(void)
{
#ifdef IS_GLIBC_ON_LINUX
    char *start = malloc(RESERVED); /* untouched, it costs only addresses */
    if (start)
        madvise(start + HUGE_PAGE - (uintptr_t)start % HUGE_PAGE, RESERVED - HUGE_PAGE,
                MADV_HUGEPAGE);
    free(start);
#endif
}
