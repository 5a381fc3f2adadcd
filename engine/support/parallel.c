#include "support/parallel.h"

#include "support/flint.h"
#include "support/memory.h"

#include <signal.h>
#include <stdatomic.h>

typedef struct {
    parallel_job *job;
    void *data;
    long count;
    atomic_long next;
    atomic_bool has_failed;
} job_queue;

typedef struct {
    job_queue *queue;
    task work;
    pthread_t thread;
} helper;

static void take_jobs(job_queue *queue, task *work)
{
    for (long index = queue->next++; index < queue->count && task_alive(work);
         index = queue->next++)
        queue->job(queue->data, index, work);
    if (task_failed(work))
        queue->has_failed = true;
}

static bool another_has_failed(void *queue)
{
    return ((job_queue *)queue)->has_failed;
}

bool start_thread(pthread_t *thread, void *(*run)(void *), void *data)
{
    sigset_t all;
    sigset_t usual;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, SL_STACK_BYTES);
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &usual);
    const bool has_started = pthread_create(thread, &attributes, run, data) == 0;
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    pthread_attr_destroy(&attributes);
    return has_started;
}

void sl_thread_cleanup(void)
{
    flint_cleanup();
}

static void *help(void *argument)
{
    helper *self = argument;
    take_jobs(self->queue, &self->work);
    sl_thread_cleanup();
    return NULL;
}

void parallel_for(long count, parallel_job *job, void *data, long threads, task *work)
{
    job_queue queue = {job, data, count, 0, false};
    const long wanted = FLINT_MIN(threads, count) - 1;
    helper *helpers = NEW(helper, wanted);
    long started = 0;

    for (; started < wanted; started++) {
        helpers[started] = (helper){&queue, .work.watch = {another_has_failed, &queue}};
        if (!start_thread(&helpers[started].thread, help, &helpers[started]))
            break; /* fewer threads do the same jobs */
    }

    take_jobs(&queue, work);
    for (long i = 0; i < started; i++) {
        pthread_join(helpers[i].thread, NULL);
        const sl_error *error = &helpers[i].work.error;
        if (!task_failed(work) && error->status != SL_OK && error->status != SL_INTERRUPTED)
            work->error = *error;
    }
    free(helpers);
}
