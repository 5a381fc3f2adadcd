#include "support/task.h"

#include <stdarg.h>
#include <stdio.h>

__attribute__((format(printf, 3, 0))) static void record(task *work, sl_status status,
                                                         const char *format, va_list arguments)
{
    work->error = (sl_error){.status = status, .text = -1};
    work->reason = (sl_span){0};
    vsnprintf(work->error.message, sizeof work->error.message, format, arguments);
}

void task_fail(task *work, sl_status status, const char *format, ...)
{
    if (task_failed(work))
        return;
    va_list arguments;
    va_start(arguments, format);
    record(work, status, format, arguments);
    va_end(arguments);
}

void task_refuse(task *work, sl_span span, const char *format, ...)
{
    if (task_failed(work))
        return;
    va_list arguments;
    va_start(arguments, format);
    record(work, SL_BAD_INPUT, format, arguments);
    va_end(arguments);
    task_blame(work, span);
}

void task_blame(task *work, sl_span span)
{
    if (task_failed(work) && work->error.status != SL_INTERRUPTED && work->error.text < 0) {
        work->error.text = 0;
        work->error.span = span;
    }
}

bool task_alive(task *work)
{
    if (work->watch.should_stop && work->watch.should_stop(work->watch.data))
        task_fail(work, SL_INTERRUPTED, "interrupted");
    return !task_failed(work);
}

void task_take_interruption(task *work, const task *side)
{
    if (side->error.status == SL_INTERRUPTED && !task_failed(work))
        work->error = side->error;
}

sl_status task_finish(task *work, sl_error *error)
{
    const sl_status status = work->error.status;
    if (status != SL_OK && error)
        *error = work->error;
    work->error.status = SL_OK;
    return status;
}
