#include "session/box.h"

#include "base/child.h"
#include "base/interrupt.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { LONGEST_REPLY = 32 << 20, POLL_MS = 50 };

typedef struct {
    char *name;
    long answered;
    child process;
    buffer reply;
} box;

/* One for all, so that a box which is defined already follows the setting. */
static long timeout_seconds;

void box_set_timeout(long seconds)
{
    timeout_seconds = seconds;
}

static sl_status report_early_end(box *b, sl_error *error)
{
    enum { NOT_EXECUTABLE = 126, NOT_FOUND = 127 };
    const int status = child_stop(&b->process);
    const int code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
    if (WIFEXITED(status) && (code == NOT_FOUND || code == NOT_EXECUTABLE))
        return fail(error, SL_BAD_INPUT, "the box %.200s could not be started: its command is %s",
                    b->name, code == NOT_FOUND ? "not found" : "not executable");
    return fail(error, SL_BAD_INPUT,
                "the box %.200s ended (%s %d) after %ld values; it must write one for each line "
                "that it reads",
                b->name, WIFEXITED(status) ? "status" : "signal", code, b->answered);
}

/* Writes and reads as the box lets it, so that neither a full pipe nor a silent one can block. */
static sl_status exchange(box *b, sl_text unsent, sl_error *error)
{
    const sl_watch watch = interrupt_watch();
    const long deadline = now_ms() + 1000 * timeout_seconds;
    for (bool is_answered = false; !is_answered || unsent.length > 0;) {
        struct pollfd ends[] = {{b->process.output, POLLIN, 0},
                                {b->process.input, unsent.length > 0 ? POLLOUT : 0, 0}};
        if (watch.should_stop(watch.data))
            return fail(error, SL_INTERRUPTED, "interrupted");
        if (now_ms() > deadline)
            return fail(error, SL_PAST_LIMIT,
                        "the box %.200s gave no answer within the timeout, a limit of %ld s; raise "
                        "that if it is slow, and see that it flushes each value",
                        b->name, timeout_seconds);
        if (poll(ends, unsent.length > 0 ? 2 : 1, POLL_MS) <= 0)
            continue;
        if (ends[1].revents) { /* if it has stopped reading, what it wrote will say why */
            const ssize_t sent = child_write(&b->process, unsent);
            const size_t dropped = errno == EAGAIN ? 0 : unsent.length;
            unsent = text_from(unsent, sent >= 0 ? (size_t)sent : dropped);
        }
        char bytes[1 << 14];
        const ssize_t got = ends[0].revents ? read(b->process.output, bytes, sizeof bytes) : -1;
        if (got == 0)
            return report_early_end(b, error);
        buffer_append(&b->reply, bytes, (size_t)larger(got, 0));
        is_answered |= got > 0 && memchr(bytes, '\n', (size_t)got);
        if (b->reply.length > LONGEST_REPLY)
            return fail(error, SL_BAD_INPUT,
                        "the box %.200s writes and writes; it must write one value to a line",
                        b->name);
    }
    return SL_OK;
}

static sl_status query(sl_text *value, void *data, const char *point, sl_error *error)
{
    box *b = data;
    if (b->process.pid == 0 && !child_start(&b->process, b->name + strlen(BOX_PREFIX)))
        return fail(error, SL_BAD_INPUT, "the box %.200s could not be started: %s", b->name,
                    errno == ENOSYS ? "the WebAssembly build cannot start a process"
                                    : strerror(errno));

    char *line = formatted("%s\n", point);
    b->reply.length = 0;
    sl_status status = exchange(b, text_of(line), error);
    free(line);
    sl_text rest = buffer_text(&b->reply);
    *value = text_trimmed(text_take_until(&rest, '\n'));
    if (status == SL_OK && rest.length > 0)
        status = fail(error, SL_BAD_INPUT,
                      "the box %.200s wrote '%.*s' and more for one point; it must write one "
                      "value, and then wait",
                      b->name, (int)smaller((long)value->length, 60), value->bytes);
    b->answered = status == SL_OK ? b->answered + 1 : 0;
    if (status != SL_OK) /* a late answer must not pass for the next one */
        child_stop(&b->process);
    return status;
}

static void release(void *data)
{
    box *b = data;
    child_stop(&b->process);
    free(b->reply.bytes);
    free(b->name);
    free(b);
}

sl_status box_open(sl_poly **poly, sl_text name, const settings *all, sl_error *error)
{
    if (text_trimmed(text_from(name, strlen(BOX_PREFIX))).length == 0)
        return fail(error, SL_BAD_INPUT, "write the box's command after cmd:, as in cmd:./box");
    box *b = resized(NULL, sizeof *b);
    *b = (box){.name = text_copy(name)};
    const sl_status status =
        sl_poly_of_box(poly, (sl_box){b->name, all->degree, query, release, b}, all->scope, error);
    if (status != SL_OK)
        release(b);
    return status;
}
