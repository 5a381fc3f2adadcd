/* What musl leaves to the kernel and the loader: the first thread, and the heap. */
#include "libc.h"
#include "pthread_impl.h"

#include <errno.h>
#include <unistd.h>

enum { WASM_PAGE = 65536 };

struct pthread __only_thread = {.self = &__only_thread,
                                .prev = &__only_thread,
                                .next = &__only_thread,
                                .tid = 1,
                                .locale = &libc.global_locale};

/* Every caller then does the work itself. */
int pthread_create(pthread_t *thread, const pthread_attr_t *how, void *(*run)(void *), void *data)
{
    return ENOSYS;
}

extern char __heap_base;
static char *heap_end = &__heap_base;

/* The host calls this first. */
__attribute__((export_name("start_libc"))) void __start_libc(char **environment)
{
    libc.page_size = WASM_PAGE;
    __environ = environment;
}

/* The memory cannot shrink, but the heap can. The host saves only what lies below its end. */
__attribute__((export_name("sbrk"))) void *sbrk(intptr_t increment)
{
    char *const old_end = heap_end;
    const intptr_t room = (intptr_t)__builtin_wasm_memory_size(0) * WASM_PAGE - (intptr_t)old_end;
    /* Lowering to 32 bits would cut a larger request short, and grant it. */
    if (increment > INT32_MAX ||
        (increment > room &&
         (int)__builtin_wasm_memory_grow(0, (increment - room + WASM_PAGE - 1) / WASM_PAGE) < 0)) {
        errno = ENOMEM;
        return (void *)-1;
    }
    heap_end += increment;
    return old_end;
}

void *__libc_malloc(size_t size)
{
    return malloc(size);
}

void *__libc_calloc(size_t count, size_t size)
{
    return calloc(count, size);
}

void __libc_free(void *block)
{
    free(block);
}
