/* On a large problem, page faults can take as long as the arithmetic. These tune glibc's allocator
 * against that, and do nothing elsewhere. */
#ifndef BASE_HEAP_H
#define BASE_HEAP_H

/* Every evaluation frees megabytes and asks for them again, so freed memory is kept. */
void heap_keep_freed_memory(void);
/* Lets the next part of the heap use huge pages. A small problem would only pay to clear them. */
void heap_expect_growth(void);

#endif
