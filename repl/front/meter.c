#include "front/meter.h"

#include "base/interrupt.h"
#include "base/util.h"

#include <stdio.h>

enum { FIRST_AFTER_MS = 500, THEN_EVERY_MS = 200 };

static _Thread_local struct {
    bool is_shown;
    long width, started_ms, next_ms;
    void (*show)(const char *progress);
} meter;

static char *place_text(const sl_solver *solver)
{
    if (!solver)
        return formatted("%s", "");
    const sl_record *latest = sl_solver_record(solver, sl_solver_record_count(solver) - 1);
    if (sl_solver_primes(solver) > 0)
        return formatted(": lifting to Q, after prime %ld", sl_solver_primes(solver));
    if (latest && !latest->set)
        return formatted("%s", ": checking that there is no shift");
    if (!latest || latest->degree < 0)
        return formatted("%s", ": the opening tests");
    if (sl_solver_pending_rows(solver) > 0)
        return formatted(": iteration %ld of %ld, row %ld of at most %ld", latest->done + 1,
                         latest->degree, latest->rows + sl_solver_pending_rows(solver),
                         latest->rows + latest->set->dimension);
    return formatted(": %ld of %ld iterations done, dimension %ld", latest->done, latest->degree,
                     latest->set->dimension);
}

static void tick(const sl_solver *solver)
{
    if (now_ms() < meter.next_ms)
        return;
    char *place = place_text(solver);
    char *line =
        formatted("Working for %ld s%s", (now_ms() - meter.started_ms + 500) / 1000, place);
    meter.show(line);
    free(line);
    free(place);
    meter.next_ms = now_ms() + THEN_EVERY_MS;
}

static void show_on_terminal(const char *progress)
{
    char *line = formatted("%s. Ctrl-C stops.", progress);
    fprintf(stderr, "\r\033[K%.*s", (int)meter.width - 4, line);
    free(line);
    meter.is_shown = true;
}

void meter_start(long width)
{
    meter.width = width;
    meter_start_with(show_on_terminal);
}

void meter_start_with(void (*show)(const char *progress))
{
    meter.show = show;
    meter.started_ms = now_ms();
    meter.next_ms = meter.started_ms + FIRST_AFTER_MS;
    watch_report_to(tick);
}

void meter_stop(void)
{
    meter_erase();
    watch_report_to(NULL);
}

void meter_erase(void)
{
    if (meter.is_shown)
        fputs("\r\033[K", stderr);
    meter.is_shown = false;
}
