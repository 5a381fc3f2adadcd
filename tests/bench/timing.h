/* Timing whole processes. */
#ifndef BENCH_TIMING_H
#define BENCH_TIMING_H

#include <stdbool.h>

typedef struct {
    double seconds, megabytes; /* seconds is 0 if the program is not there */
    bool is_right;
} timing;

/* The programs under test. `release` is NULL unless the rows are timed beside one. */
typedef struct {
    const char *shiftlab, *release;
} contenders;

typedef struct {
    timing ours, release;
} timings;

/* The best of several runs, each of whose output must contain `expected`. Quick programs run more
 * often. Their standard input is the file `input`. */
timing measure(const char *const *command, const char *input, const char *expected);

/* The same for shiftlab. It takes turns with the release, so that a change of load hits both. */
timings measure_shiftlab(contenders who, const char *const *arguments, const char *expected);

/* The most that a row should take, of its peer's time and of memory. 0 sets no bound. */
typedef struct {
    double ratio, megabytes;
} target;

/* Both print a line of the table, and mark a figure that is above its target. They are false if
 * either answer was wrong. */
bool report_row(const char *name, timing ours, const char *peer, timing theirs, target most);
bool report_beside_release(const char *name, timings both, double largest_ratio);

#define NO_TARGET ((target){0})
#define NO_SLOWER_THAN_RELEASE 1.1

/* The caller frees it. */
char *file_contents(const char *path);

#endif
