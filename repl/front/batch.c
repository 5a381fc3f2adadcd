/* Each thread takes the next line, answers it into a document, and waits for its turn to write. So
 * the answers keep their order, and each leaves as soon as those before it have. */
#include "front/batch.h"

#include "base/in_use.h"
#include "base/input.h"
#include "base/threads.h"

#include <jansson.h>
#include <stdatomic.h>

typedef struct {
    const session *s;
    pthread_mutex_t reading, writing;
    pthread_cond_t turn_has_passed;

    line_reader lines; /* these four are under `reading` */
    diagnostic failure;
    bool is_at_end;
    long taken;

    long written; /* and these two under `writing` */
    sl_status first_failure;
    atomic_bool is_output_lost;
} batch;

typedef struct {
    char *text;
    size_t length;
    long number, turn;
} job;

static bool take_job(job *next, batch *b)
{
    sl_text line = {0};
    sl_status status = SL_OK;
    pthread_mutex_lock(&b->reading);
    for (sl_text content = {0};
         !b->is_at_end && (content.length == 0 || content.bytes[0] == '#');) {
        b->is_at_end =
            b->is_output_lost || !lines_next(&line, &status, &b->lines, &b->failure.error);
        content = text_trimmed(line);
    }
    const bool has_job = !b->is_at_end;
    if (has_job)
        *next = (job){text_copy(line), line.length, b->lines.number, b->taken++};
    pthread_mutex_unlock(&b->reading);
    return has_job;
}

static void do_job(const job *current, batch *b)
{
    const document *shared = b->s->out;
    document answer = {
        .preferences = {.is_ascii = true, .color = COLOR_NEVER, .sets_diagnostics_apart = true}};
    const size_t mark = in_use_mark();
    const sl_status status = answer_line(
        &answer, &b->s->settings, (sl_text){current->text, current->length}, current->number);
    in_use_release(mark);

    pthread_mutex_lock(&b->writing);
    while (b->written != current->turn)
        pthread_cond_wait(&b->turn_has_passed, &b->writing);
    if (!shared->reader(shared->reader_data, answer.blocks.first))
        b->is_output_lost = true;
    b->first_failure = b->first_failure == SL_OK ? status : b->first_failure;
    b->written++;
    pthread_cond_broadcast(&b->turn_has_passed);
    pthread_mutex_unlock(&b->writing);
    document_clear(&answer);
}

static void *answer_lines(void *shared)
{
    for (job current; take_job(&current, shared); free(current.text))
        do_job(&current, shared);
    sl_thread_cleanup();
    return NULL;
}

sl_status run_batch(session *s, const char *path)
{
    batch b = {s, PTHREAD_MUTEX_INITIALIZER, PTHREAD_MUTEX_INITIALIZER,
               .turn_has_passed = PTHREAD_COND_INITIALIZER};
    if (lines_open(&b.lines, path, &b.failure.error) != SL_OK)
        return report(s, &b.failure);

    const long wanted = settings_threads(&s->settings) - 1;
    pthread_t *helpers = resized(NULL, (size_t)wanted * sizeof *helpers);
    long started = 0;
    /* Jansson seeds its tables on first use, and threads would race for that. */
    json_object_seed(0);
    while (started < wanted && thread_start(&helpers[started], answer_lines, &b))
        started++;
    answer_lines(&b);
    while (started > 0)
        pthread_join(helpers[--started], NULL);

    free(helpers);
    lines_close(&b.lines);
    return b.failure.error.status == SL_OK ? b.first_failure : report(s, &b.failure);
}
