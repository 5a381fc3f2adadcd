/* Threads with enough stack for any input within the limits, whatever `ulimit -s` says. */
#ifndef BASE_THREADS_H
#define BASE_THREADS_H

#include <pthread.h>
#include <stdbool.h>

typedef void *thread_body(void *data);

bool thread_start(pthread_t *thread, thread_body *body, void *data);
/* For main: calls `body` on this thread if its stack is large enough, and else on a new one, which
 * then gets every signal. */
void run_with_enough_stack(thread_body *body, void *data);
/* How many processors this process may run on; at least 1. */
long usable_processors(void);

#endif
