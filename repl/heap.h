#ifndef HEAP_H
#define HEAP_H

/* Tunes the C library's allocator for large problems, where it is glibc's. */
void heap_prepare(void);

#endif
