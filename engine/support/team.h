/* Threads that stay for many short rounds of jobs, where parallel_for would spend its time starting
 * and joining them. The jobs cannot fail. */
#ifndef SUPPORT_TEAM_H
#define SUPPORT_TEAM_H

#include "support/task.h"

typedef struct team team;
typedef void team_job(void *data, long index);

/* Of up to `threads` threads, of which the caller's is one. */
team *team_new(long threads);
void team_free(team *t);

/* Runs job 0 to count - 1, each once, unless the task is interrupted. With a NULL team the caller
 * runs them all. It never waits for a thread that has taken no job, so a busy machine costs little.
 */
void team_run(team *t, long count, team_job *job, void *data, task *work);

#endif
