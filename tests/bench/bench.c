/* `make bench`: each workload beside its peer, as a Markdown table. It fails only on a wrong
 * answer. It runs in a scratch folder, as: bench SHIFTLAB EMPTY-PROGRAM WORD [RELEASE], where WORD
 * picks rows. RELEASE is a program that takes the place of the peers, except for Singular and
 * those that a target names. */
#include "bench/coefficients.h"
#include "bench/definitions.h"
#include "bench/dispersion.h"
#include "bench/peers.h"
#include "bench/timing.h"
#include "bench/workloads.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

typedef enum { SINGULAR, FLOOR, ITSELF, EMPTY } peer_kind;

typedef struct {
    const char *name;
    workload *make;
    long size;
    long peer_size;
    peer_kind peer;
    bool is_traced;
    bool is_beyond_release;        /* that would take minutes, so it is not run */
    const char *spoiler, *failure; /* a term added to g, and what the JSON must then say */
    target most;                   /* beside its peer */
    double most_of_release;        /* a share of the release's time; 0 for the usual bound */
} row;

static const row rows[] = {
    {"expanded 100", expanded, 100, 100, SINGULAR},
    {"tall 1000", tall, 1000, 1000, SINGULAR},
    {"layered 100", layered, 100, 8, SINGULAR},
    {"product 200", product, 200, 8, SINGULAR},
    {"power 100000", power, 100000, 200, SINGULAR},
    {"det 30", determinant, 30, 30, FLOOR, .most = {0.8}},
    {"det 50", determinant, 50, 50, FLOOR, .most = {0.4, 30}},
    {"det 100", determinant, 100, 50, ITSELF, .most = {40, 100}, .is_beyond_release = true},
    {"chain 2000", chain, 2000, 200, ITSELF, .most_of_release = 0.2},
    {"chain 9999", chain, 9999, 2000, ITSELF, .most = {0, 100}, .is_beyond_release = true},
    {"10^6 terms", many_terms, 1000000, 100000, ITSELF},
    {"classroom", classroom, 3, 0, EMPTY},
    {"classroom, every step", classroom, 3, 0, EMPTY, .is_traced = true},
    {"det 30, no shift", determinant, 30, 30, ITSELF, .spoiler = "+ x1^29", "\"failed_at\": 1,",
     .most_of_release = 0.5},
    {"det 30, fails last", determinant, 30, 30, ITSELF, .spoiler = "+ 1", "\"failed_at\": 30,"},
    {"layered 100, fails midway", layered, 100, 100, ITSELF, .spoiler = "+ x1^50",
     "\"failed_at\": 51,"},
    {"power 100000, fails last", power, 100000, 100000, ITSELF, .spoiler = "+ 1",
     "\"failed_at\": 100000,"},
    {"det 30, singular top", singular_top, 30, 30, FLOOR},
    {"1000 variables, 990 free", flat, 1000, 30, FLOOR},
};

static const char *self, *empty_program;
static contenders who;

/* Writes f, g, and the answer as JSON and as Singular print it. A child does so, since a process's
 * peak memory is inherited by the programs that it starts. */
static void write_problem(workload *make, long size, const char *spoiler)
{
    if (fork() != 0) {
        wait(NULL);
        return;
    }
    problem p = {fopen("f", "w"), fopen("g", "w"), rng_stream(1, size)};
    FILE *json = fopen("shift.json", "w");
    FILE *lines = fopen("shift.txt", "w");
    make(&p, size);
    fputs(spoiler ? spoiler : "", p.g);
    fputs("\"shift\": [", json);
    for (long j = 0; j < p.n; j++) {
        char *entry = fmpq_get_str(NULL, 10, p.shift + j);
        fprintf(json, "\"%s\"%s", entry, j + 1 < p.n ? ", " : "]");
        fprintf(lines, "%s\n", entry);
        flint_free(entry);
    }
    fflush(NULL);

    FILE *script = fopen("script", "w");
    char *texts[] = {file_contents("f"), file_contents("g")};
    for (int i = 0; i < 2; i++) /* Singular has no unary plus */
        for (char *plus = strstr(texts[i], "(+"); plus; plus = strstr(plus, "(+"))
            plus[1] = ' ';
    write_singular_script(script, "0", "", p.n, texts[0], texts[1]);
    _exit(fclose(script) != 0);
}

static timings time_shiftlab(const row *r, long size, bool is_spoiled, bool with_release)
{
    const contenders these = {who.shiftlab, with_release ? who.release : NULL};
    write_problem(r->make, size, is_spoiled ? r->spoiler : NULL);
    char *planted = file_contents("shift.json");
    const char *in_json = is_spoiled ? r->failure : planted;
    const timings result = measure_shiftlab(
        these, (const char *[]){"solve", "@f", "@g", r->is_traced ? "--trace" : "--json", NULL},
        r->is_traced ? "exactly one a" : in_json);
    free(planted);
    return result;
}

static timing time_peer(const row *r)
{
    char size[24];
    snprintf(size, sizeof size, "%ld", r->peer_size);
    if (r->peer == FLOOR)
        return measure((const char *[]){self, "floor", size, NULL}, "/dev/null", "found");
    if (r->peer == ITSELF)
        return time_shiftlab(r, r->peer_size, false, false).ours;
    if (r->peer == EMPTY)
        return measure((const char *[]){empty_program, NULL}, "/dev/null", "");

    write_problem(r->make, r->peer_size, NULL);
    char *planted = file_contents("shift.txt");
    const timing result =
        measure((const char *[]){"Singular", "-q", "script", NULL}, "/dev/null", planted);
    free(planted);
    return result;
}

static bool report(const row *r)
{
    static const char *const peers[] = {"Singular", "floor", "shiftlab", "empty program"};
    const bool with_release = who.release && !r->is_beyond_release;
    const timings both = time_shiftlab(r, r->size, r->spoiler, with_release);
    const double largest_ratio =
        r->most_of_release > 0 ? r->most_of_release : NO_SLOWER_THAN_RELEASE;
    const bool is_right = !with_release || report_beside_release(r->name, both, largest_ratio);
    if (with_release && r->most.ratio == 0 && r->peer != SINGULAR)
        return is_right;

    char peer[40];
    snprintf(peer, sizeof peer,
             r->peer == EMPTY ? "%s"
             : r->spoiler     ? "%s, with a shift"
                              : "%s at %ld",
             peers[r->peer], r->peer_size);
    return report_row(r->name, both.ours, peer, time_peer(r), r->most) && is_right;
}

int main(int argc, char **argv)
{
    if (argc == 3 && strcmp(argv[1], "floor") == 0)
        return puts(run_floor(strtol(argv[2], NULL, 10)) ? "found" : "lost") < 0;
    if (argc < 4)
        return 2;
    self = argv[0];
    empty_program = argv[2];
    who = (contenders){argv[1], argv[4]};
    const char *word = argv[3];

    bool are_all_right = true;
    puts("| workload | seconds | MB | peer | seconds | MB | time ÷ peer's "
         "|\n|---|--:|--:|---|--:|--:|--:|");
    fflush(stdout);
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
        if (strstr(rows[i].name, word))
            are_all_right &= report(&rows[i]);
    are_all_right &= report_coefficients(who, word);
    are_all_right &= report_dispersion(who, word);
    are_all_right &= report_definitions(who, word);
    return !are_all_right;
}
