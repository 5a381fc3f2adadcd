/* Small tools for the whole program: memory, growing strings, and errors of its own. */
#ifndef BASE_UTIL_H
#define BASE_UTIL_H

#include "base/text.h"

#include <stdarg.h>
#include <stdlib.h>

#define COUNT_OF(array) ((long)(sizeof(array) / sizeof *(array)))
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

enum { EXIT_NOT_EQUIVALENT = 1, EXIT_BAD_INPUT = 2, EXIT_PAST_LIMIT = 3 };

int exit_status_of(sl_status status);

static inline long smaller(long a, long b)
{
    return a < b ? a : b;
}

static inline long larger(long a, long b)
{
    return a > b ? a : b;
}

#ifdef __wasm__
#define OUT_OF_MEMORY "out of memory; the WebAssembly build has at most " WEB_MEMORY_GIB " GiB"
#else
#define OUT_OF_MEMORY "out of memory; the problem is past the limit of this machine"
#endif

/* These end the program with a message if memory runs out. */
_Noreturn void out_of_memory(void);
void *resized(void *block, size_t size) __attribute__((returns_nonnull));
char *formatted(const char *format, ...) PRINTF_LIKE(1, 2) __attribute__((returns_nonnull));
char *formatted_list(const char *format, va_list arguments) PRINTF_LIKE(1, 0)
    __attribute__((returns_nonnull));

/* A clock that never goes back, and is quick to read. */
long now_ms(void);

/* A growing string. All zeros is an empty one; after any append it ends in NUL. */
typedef struct {
    char *bytes;
    size_t length, capacity;
} buffer;

/* Makes it longer, and returns the new bytes for the caller to fill. */
char *buffer_extend(buffer *b, size_t length);
void buffer_append(buffer *b, const char *bytes, size_t length);
void buffer_add(buffer *b, const char *string);
void buffer_add_formatted(buffer *b, const char *format, ...) PRINTF_LIKE(2, 3);

void buffer_add_base64(buffer *b, sl_text bytes);

static inline sl_text buffer_text(const buffer *b)
{
    return (sl_text){b->bytes ? b->bytes : "", b->length};
}

/* Fills `error`, which then has no position, and returns `status`. */
sl_status fail(sl_error *error, sl_status status, const char *format, ...) PRINTF_LIKE(3, 4);

/* Looks for the name that `typed` is most likely a slip for. */
typedef struct {
    const char *typed, *nearest;
    int edits;
} suggestion;

void consider(suggestion *best, const char *name);

#endif
