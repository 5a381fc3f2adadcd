#include "support/team.h"

#include "support/memory.h"
#include "support/parallel.h"

#include <sched.h>
#include <stdatomic.h>

/* Waking a thread can take as long as a round. So it looks this often before it goes to sleep. */
enum { LOOKS_BEFORE_SLEEP = 500 };

struct team {
    LIST(pthread_t) threads;
    pthread_mutex_t lock;
    pthread_cond_t has_news;
    /* These two change only while no job is untaken or unfinished. */
    team_job *job;
    void *data;
    atomic_long untaken; /* the jobs below this index; it is 0 between rounds */
    atomic_long unfinished;
    atomic_bool is_dismissed;
};

/* False if no job is left. */
static bool take_job(team *t)
{
    long untaken = t->untaken;
    while (untaken > 0 && !atomic_compare_exchange_weak(&t->untaken, &untaken, untaken - 1))
        continue;
    if (untaken == 0)
        return false;
    t->job(t->data, untaken - 1);
    t->unfinished--;
    return true;
}

static bool is_idle(team *t)
{
    return t->untaken == 0 && !t->is_dismissed;
}

static void wait_for_news(team *t)
{
    for (int looks = 0; looks < LOOKS_BEFORE_SLEEP; looks++) {
        if (!is_idle(t))
            return;
        sched_yield();
    }
    pthread_mutex_lock(&t->lock);
    while (is_idle(t))
        pthread_cond_wait(&t->has_news, &t->lock);
    pthread_mutex_unlock(&t->lock);
}

static void announce(team *t)
{
    pthread_mutex_lock(&t->lock);
    pthread_cond_broadcast(&t->has_news);
    pthread_mutex_unlock(&t->lock);
}

static void *serve(void *own)
{
    team *t = own;
    while (!t->is_dismissed)
        if (!take_job(t))
            wait_for_news(t);
    return NULL;
}

team *team_new(long threads)
{
    team *t = NEW(team, 1);
    pthread_mutex_init(&t->lock, NULL);
    pthread_cond_init(&t->has_news, NULL);
    pthread_t thread;
    while (t->threads.count < threads - 1 && start_thread(&thread, serve, t))
        PUSH(t->threads, thread);
    return t;
}

void team_free(team *t)
{
    if (!t)
        return;
    t->is_dismissed = true;
    announce(t);
    for (long i = 0; i < t->threads.count; i++)
        pthread_join(t->threads.items[i], NULL);
    pthread_cond_destroy(&t->has_news);
    pthread_mutex_destroy(&t->lock);
    free(t->threads.items);
    free(t);
}

void team_run(team *t, long count, team_job *job, void *data, task *work)
{
    if (!t || t->threads.count == 0) {
        for (long index = 0; index < count && task_alive(work); index++)
            job(data, index);
        return;
    }
    t->job = job;
    t->data = data;
    t->unfinished = count;
    t->untaken = count;
    announce(t);
    while (task_alive(work) && take_job(t))
        continue;
    t->unfinished -= atomic_exchange(&t->untaken, 0);
    while (t->unfinished > 0)
        sched_yield();
}
