/* Independent jobs, shared among threads. */
#ifndef SUPPORT_PARALLEL_H
#define SUPPORT_PARALLEL_H

#include "support/task.h"

#include <pthread.h>

/* The thread has a stack of SL_STACK_BYTES. It blocks every signal, so that signals keep going to
 * the caller's thread. */
bool start_thread(pthread_t *thread, void *(*run)(void *), void *data);

typedef void parallel_job(void *data, long index, task *work);

/* Runs job 0 to count - 1, each once, on up to `threads` threads of which the caller's is one. A
 * job's failure becomes `work`'s, and stops the others. */
void parallel_for(long count, parallel_job *job, void *data, long threads, task *work);

#endif
