/* A piece of work that can fail or be interrupted. The first failure sticks, so a run of calls
 * needs one check at its end, like a stream's. */
#ifndef SUPPORT_TASK_H
#define SUPPORT_TASK_H

#include "shiftlab.h"

typedef struct {
    sl_watch watch;
    sl_error error;
    sl_span reason; /* in the message of a refusal; see sl_solver_refusal */
} task;

void task_fail(task *work, sl_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Bad input, at a place in the text being read. */
void task_refuse(task *work, sl_span span, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Gives a position to a failure that has none. */
void task_blame(task *work, sl_span span);

static inline bool task_failed(const task *work)
{
    return work->error.status != SL_OK;
}

/* Refuses an argument that is NULL; `what` names it. False after any failure. */
static inline bool require_given(const void *argument, const char *what, task *work)
{
    if (!argument)
        task_fail(work, SL_BAD_INPUT, "the %s must be given, and not be NULL", what);
    return argument && !task_failed(work);
}

/* Whether to go on. It polls the watch, so long loops call it on every pass. */
bool task_alive(task *work);

/* For a task on the side, which shares the watch and whose own failures do not count. A watch need
 * say "stop" only once, so an interruption there must become `work`'s. */
void task_take_interruption(task *work, const task *side);

/* Hands any failure to the caller of a public function, and forgets it. `error` may be NULL. */
sl_status task_finish(task *work, sl_error *error);

#endif
