/* On a large input, page faults can take as long as the arithmetic. Every evaluation frees
 * megabytes and asks for them again, so freed memory is kept; and the start of the heap may use
 * huge pages, which cost nothing until they are touched. */
#include "heap.h"

#include <stdint.h>
#include <stdlib.h>

#if defined(__GLIBC__) && defined(__linux__)
#include <malloc.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20, RESERVED = 240 << 20, KEPT = 256 << 20 };

void heap_prepare(void)
{
    if (mallopt(M_MMAP_MAX, 0) != 1 || mallopt(M_TRIM_THRESHOLD, KEPT) != 1)
        return;
    char *start = malloc(RESERVED);
    if (start)
        madvise(start + HUGE_PAGE - (uintptr_t)start % HUGE_PAGE, RESERVED - HUGE_PAGE,
                MADV_HUGEPAGE);
    free(start);
}
#else
void heap_prepare(void)
{
    /* Other allocators are left as they are. */
}
#endif
