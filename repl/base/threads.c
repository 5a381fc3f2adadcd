#define _GNU_SOURCE /* NOLINT: only this name makes the C library declare sched_getaffinity */
#include "base/threads.h"

#include "base/util.h"

#include <sched.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

/* The engine's need, and room for the program's own frames, its arguments and its environment. */
#define STACK_BYTES ((size_t)SL_STACK_BYTES + ((size_t)1 << 20))

bool thread_start(pthread_t *thread, thread_body *body, void *data)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    const bool has_started = pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0 &&
                             pthread_create(thread, &attributes, body, data) == 0;
    pthread_attr_destroy(&attributes);
    return has_started;
}

typedef struct {
    thread_body *body;
    void *data;
    sigset_t blocked; /* when the program started */
} main_call;

static void *stand_in_for_main(void *argument)
{
    const main_call *call = argument;
    pthread_sigmask(SIG_SETMASK, &call->blocked, NULL);
    call->body(call->data);
    sl_thread_cleanup();
    return NULL;
}

/* The main thread is preferred, since heap.c tunes its heap. Linux lets its stack grow up to
 * whatever the limit is at the time; other systems fix the size when the program starts. */
static bool main_stack_is_enough(void)
{
#ifdef __wasm__
    return true; /* the linker has set its size */
#endif
    struct rlimit stack;
    if (getrlimit(RLIMIT_STACK, &stack) != 0)
        return false;
    if (stack.rlim_cur >= STACK_BYTES)
        return true;
#ifdef __linux__
    stack.rlim_cur = STACK_BYTES;
    return setrlimit(RLIMIT_STACK, &stack) == 0;
#else
    return false;
#endif
}

void run_with_enough_stack(thread_body *body, void *data)
{
    if (main_stack_is_enough()) {
        body(data);
        return;
    }
    main_call call = {.body = body, .data = data};
    sigset_t all;
    pthread_t thread;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &call.blocked);
    if (!thread_start(&thread, stand_in_for_main, &call))
        out_of_memory();
    pthread_join(thread, NULL);
    pthread_sigmask(SIG_SETMASK, &call.blocked, NULL);
}

long usable_processors(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return larger(sysconf(_SC_NPROCESSORS_ONLN), 1);
}
