#define _GNU_SOURCE /* NOLINT: glibc declares dladdr only under this reserved name */
#include "support/background.h"

#include "support/memory.h"
#include "support/parallel.h"

#include <dlfcn.h>
#include <stdatomic.h>
#include <time.h>

typedef struct {
    background_step *job, *discard;
    void *data;
    atomic_bool is_released; /* by the job's thread or by the caller; the second one cleans up */
} background_job;

static atomic_long abandoned_jobs;

long sl_abandoned_jobs(void)
{
    return abandoned_jobs;
}

static void *run_job(void *own)
{
    background_job *b = own;
    b->job(b->data);
    if (atomic_exchange(&b->is_released, true)) {
        b->discard(b->data);
        abandoned_jobs--;
        free(b);
    }
    sl_thread_cleanup();
    return NULL;
}

/* An abandoned thread still runs this library's code and FLINT's. So the shared object that holds
 * the library, if there is one, must survive any dlclose from now on. */
static void keep_library_loaded(void)
{
    static const char inside_library = 0;
    Dl_info library;
    if (dladdr(&inside_library, &library) && library.dli_fname)
        dlopen(library.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

bool run_in_background(background_step *job, background_step *discard, void *data, bool is_quick,
                       task *work)
{
    const struct timespec pause = {.tv_nsec = 500000};
    background_job *b = NEW(background_job, 1);
    *b = (background_job){job, discard, data, false};
    pthread_t thread;
    if (is_quick || !work->watch.should_stop || !start_thread(&thread, run_job, b)) {
        job(data);
        free(b);
        return true;
    }
    while (!b->is_released && task_alive(work))
        nanosleep(&pause, NULL);
    abandoned_jobs++; /* first, since the job's thread may count down at once */
    if (!atomic_exchange(&b->is_released, true)) {
        keep_library_loaded();
        pthread_detach(thread);
        return false;
    }
    abandoned_jobs--;
    pthread_join(thread, NULL);
    free(b);
    return true;
}
