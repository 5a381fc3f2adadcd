#include "base/util.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

#ifdef CLOCK_MONOTONIC_COARSE
#define QUICK_CLOCK CLOCK_MONOTONIC_COARSE
#else
#define QUICK_CLOCK CLOCK_MONOTONIC
#endif

int exit_status_of(sl_status status)
{
    if (status == SL_OK)
        return EXIT_SUCCESS;
    return status == SL_BAD_INPUT ? EXIT_BAD_INPUT : EXIT_PAST_LIMIT;
}

void out_of_memory(void)
{
    fputs("error: " OUT_OF_MEMORY "\n", stderr);
    _Exit(EXIT_PAST_LIMIT); /* other threads may still be at work */
}

void *resized(void *block, size_t size)
{
    block = realloc(block, size > 0 ? size : 1);
    if (!block)
        out_of_memory();
    return block;
}

char *formatted_list(const char *format, va_list arguments)
{
    char if_short[256];
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(if_short, sizeof if_short, format, again);
    va_end(again);
    const size_t size = (size_t)larger(length, 0) + 1;
    char *string = resized(NULL, size);
    if (size > 1 && size <= sizeof if_short)
        return memcpy(string, if_short, size);
    string[0] = '\0';
    vsnprintf(string, size, format, arguments);
    return string;
}

char *formatted(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *string = formatted_list(format, arguments);
    va_end(arguments);
    return string;
}

#ifdef __wasm__
/* The progress meter reads the clock millions of times, and a system call would triple the work. */
__attribute__((import_module("host"), import_name("now"))) double host_now(void);

long now_ms(void)
{
    static long latest;
    latest = larger(latest, (long)host_now());
    return latest;
}
#else
long now_ms(void)
{
    struct timespec now;
    clock_gettime(QUICK_CLOCK, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}
#endif

char *buffer_extend(buffer *b, size_t length)
{
    if (!b->bytes || b->length + length >= b->capacity) {
        b->capacity = (b->length + length) * 3 / 2 + 64;
        b->bytes = resized(b->bytes, b->capacity);
    }
    b->length += length;
    b->bytes[b->length] = '\0';
    return b->bytes + b->length - length;
}

void buffer_append(buffer *b, const char *bytes, size_t length)
{
    memcpy(buffer_extend(b, length), bytes, length);
}

void buffer_add(buffer *b, const char *string)
{
    buffer_append(b, string, strlen(string));
}

void buffer_add_formatted(buffer *b, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *string = formatted_list(format, arguments);
    va_end(arguments);
    buffer_add(b, string);
    free(string);
}

void buffer_add_base64(buffer *b, sl_text bytes)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t i = 0; i < bytes.length; i += 3) {
        const size_t count = bytes.length - i < 3 ? bytes.length - i : 3;
        unsigned long bits = 0;
        char group[] = "====";
        for (size_t j = 0; j < count; j++)
            bits |= (unsigned long)(unsigned char)bytes.bytes[i + j] << (16 - 8 * j);
        for (size_t j = 0; j <= count; j++)
            group[j] = digits[bits >> (18 - 6 * j) & 63];
        buffer_append(b, group, 4);
    }
}

sl_status fail(sl_error *error, sl_status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    *error = (sl_error){.status = status, .text = -1};
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    return status;
}

void consider(suggestion *best, const char *name)
{
    const int edits = sl_spelling_distance(best->typed, name);
    if (edits >= 0 && (!best->nearest || edits < best->edits)) {
        best->nearest = name;
        best->edits = edits;
    }
}
