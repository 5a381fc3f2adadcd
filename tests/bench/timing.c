#include "bench/timing.h"

#include <assert.h>
#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    NOT_INSTALLED = 127,
    FEWEST_RUNS = 2,
    MOST_RUNS = 30,
    SECONDS_EACH = 2,
    SECONDS_FOR_ONE_RUN = 10,
    SECONDS_AT_MOST = 600,
    MOST_WORDS = 10
};

/* To tell a tenth from noise takes more runs than to compare with a peer. */
enum { FEWEST_TURNS = 12, MOST_TURNS = 100, SECONDS_FOR_TURNS = 7 };

char *file_contents(const char *path)
{
    char *text = NULL;
    size_t size = 0;
    FILE *file = fopen(path, "r");
    if (!file || getdelim(&text, &size, '\0', file) < 0) {
        free(text);
        text = strdup("");
    }
    if (file)
        fclose(file);
    return text;
}

static double now(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (double)t.tv_sec + (double)t.tv_nsec / 1e9;
}

/* A line that starts with spaces goes on from the one before. */
static void unwrap(char *text)
{
    char *kept = text;
    for (const char *c = text; *c; c++) {
        const bool is_fold = c[0] == '\n' && c[1] == ' ';
        *kept++ = is_fold ? ' ' : *c;
        c += is_fold ? strspn(c + 1, " ") : 0;
    }
    *kept = '\0';
}

static timing run_once(const char *const *command, const char *input, const char *expected)
{
    const double start = now();
    const pid_t child = fork();
    if (child == 0) {
        dup2(open(input, O_RDONLY), STDIN_FILENO);
        dup2(open("output", O_WRONLY | O_CREAT | O_TRUNC, 0600), STDOUT_FILENO);
        alarm(SECONDS_AT_MOST); /* it then has no answer, and the row says so */
        execvp(command[0], (char *const *)command);
        _exit(NOT_INSTALLED);
    }
    int status = 0;
    struct rusage usage = {0};
    wait4(child, &status, 0, &usage);
    timing result = {now() - start, (double)usage.ru_maxrss / 1024, false};
    if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_INSTALLED)
        return (timing){.is_right = true};

    char *output = file_contents("output");
    unwrap(output);
    result.is_right = WIFEXITED(status) && strstr(output, expected);
    free(output);
    return result;
}

static void keep_best(timing *best, timing next)
{
    const bool is_right = best->is_right && next.is_right;
    if (next.seconds < best->seconds)
        *best = next;
    best->is_right = is_right;
}

timing measure(const char *const *command, const char *input, const char *expected)
{
    const double start = now();
    timing best = run_once(command, input, expected);
    for (int runs = 1; best.seconds > 0 && runs < MOST_RUNS &&
                       ((runs < FEWEST_RUNS && best.seconds < SECONDS_FOR_ONE_RUN) ||
                        now() - start < SECONDS_EACH);
         runs++)
        keep_best(&best, run_once(command, input, expected));
    return best;
}

timings measure_shiftlab(contenders who, const char *const *arguments, const char *expected)
{
    const char *ours[MOST_WORDS] = {who.shiftlab};
    const char *theirs[MOST_WORDS] = {who.release};
    for (int i = 0; arguments[i]; i++) {
        assert(i + 2 < MOST_WORDS);
        ours[i + 1] = theirs[i + 1] = arguments[i];
    }
    if (!who.release)
        return (timings){measure(ours, "/dev/null", expected)};

    const double start = now();
    timings best = {{INFINITY, 0, true}, {INFINITY, 0, true}};
    for (int turns = 0;
         turns < FEWEST_TURNS || (turns < MOST_TURNS && now() - start < SECONDS_FOR_TURNS);
         turns++) {
        keep_best(&best.ours, run_once(ours, "/dev/null", expected));
        keep_best(&best.release, run_once(theirs, "/dev/null", expected));
    }
    return best;
}

bool report_row(const char *name, timing ours, const char *peer, timing theirs, target most)
{
    printf("| %s | %.3f | %.0f | %s", name, ours.seconds, ours.megabytes, peer);
    if (theirs.seconds == 0) {
        printf(" | not installed | | |");
    } else {
        const double ratio = ours.seconds / theirs.seconds;
        printf(" | %.3f | %.0f | %.3g |", theirs.seconds, theirs.megabytes, ratio);
        if (most.ratio > 0 && ratio > most.ratio)
            printf(" ABOVE %g", most.ratio);
    }
    if (most.megabytes > 0 && ours.megabytes > most.megabytes)
        printf(" ABOVE %g MB", most.megabytes);

    const bool is_right = ours.is_right && ours.seconds > 0 && theirs.is_right;
    puts(is_right ? "" : " WRONG ANSWER, OR NONE");
    fflush(stdout);
    return is_right;
}

bool report_beside_release(const char *name, timings both, double largest_ratio)
{
    both.release.is_right &= both.release.seconds > 0; /* unlike a peer, it must be there */
    return report_row(name, both.ours, "release", both.release, (target){largest_ratio});
}
