/* Each thread takes the next line, answers it into memory, and waits for its turn to write. So the
 * answers keep their order, and each leaves as soon as those before it have. */
#include "batch.h"

#include "input.h"
#include "keep/in_use.h"
#include "threads.h"

#include <jansson.h>

typedef struct {
    const session *s;
    pthread_mutex_t reading, writing;
    pthread_cond_t turn_has_passed;

    line_reader lines; /* these four are under `reading` */
    complaint complaint;
    bool is_at_end;
    long taken;

    long written; /* and these two under `writing` */
    sl_status first_failure;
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
            ferror(b->s->out.stream) || !lines_next(&line, &status, &b->lines, &b->complaint.error);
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
    char *texts[2] = {NULL, NULL};
    size_t sizes[2] = {0, 0};
    FILE *out = open_memstream(&texts[0], &sizes[0]);
    FILE *err = open_memstream(&texts[1], &sizes[1]);
    if (!out || !err)
        out_of_memory();
    const size_t mark = in_use_mark();
    const sl_status status = answer_line(
        out, err, &b->s->settings, (sl_text){current->text, current->length}, current->number);
    in_use_release(mark);
    if (fclose(out) != 0 || fclose(err) != 0)
        out_of_memory();

    pthread_mutex_lock(&b->writing);
    while (b->written != current->turn)
        pthread_cond_wait(&b->turn_has_passed, &b->writing);
    fwrite(texts[1], 1, sizes[1], b->s->err.stream);
    fwrite(texts[0], 1, sizes[0], b->s->out.stream);
    fflush(b->s->out.stream);
    b->first_failure = b->first_failure == SL_OK ? status : b->first_failure;
    b->written++;
    pthread_cond_broadcast(&b->turn_has_passed);
    pthread_mutex_unlock(&b->writing);
    free(texts[0]);
    free(texts[1]);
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
    if (lines_open(&b.lines, path, &b.complaint.error) != SL_OK)
        return report(s, &b.complaint);

    const long wanted = settings_threads(&s->settings) - 1;
    pthread_t *helpers = resized(NULL, (size_t)wanted * sizeof *helpers);
    long started = 0;
    json_object_seed(
        0); /* Jansson seeds its tables on first use, and threads would race for that */
    while (started < wanted && thread_start(&helpers[started], answer_lines, &b))
        started++;
    answer_lines(&b);
    while (started > 0)
        pthread_join(helpers[--started], NULL);

    free(helpers);
    lines_close(&b.lines);
    return b.complaint.error.status == SL_OK ? b.first_failure : report(s, &b.complaint);
}
