/* A job on another thread, which its caller may give up on. */
#include "support/background.h"

#include "support/problems.h"

#include <dlfcn.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct {
    atomic_bool may_finish, has_finished;
    atomic_int discards;
} gated_job;

static void finish_when_allowed(void *data)
{
    gated_job *job = data;
    while (!job->may_finish)
        usleep(1000);
    job->has_finished = true;
}

static void discard(void *data)
{
    ((gated_job *)data)->discards++;
}

static bool never(void *data)
{
    return false;
}

static bool always(void *data)
{
    return true;
}

Test(background, a_job_that_is_waited_for_stays_the_callers)
{
    gated_job job = {.may_finish = true};
    cr_assert(run_in_background(finish_when_allowed, discard, &job, false,
                                &(task){.watch.should_stop = never}));
    cr_assert(job.has_finished && job.discards == 0);
}

Test(background, an_abandoned_job_is_discarded_once_it_is_done)
{
    static gated_job job;
    task work = {.watch.should_stop = always};
    cr_assert_not(run_in_background(finish_when_allowed, discard, &job, false, &work));
    cr_assert(work.error.status == SL_INTERRUPTED && job.discards == 0);
    job.may_finish = true;
    while (job.discards == 0)
        usleep(1000);
    cr_assert(job.has_finished);
}

/* The job waits in the plug-in's own code, and tells the host through `stage`. */
static const char plug_in_source[] =
    "#include \"support/background.h\"\n"
    "#include <stdatomic.h>\n"
    "#include <unistd.h>\n"
    "static void wait(void *stage) { while (*(atomic_int *)stage == 0) usleep(1000); }\n"
    "static void discard(void *stage) { *(atomic_int *)stage = 2; }\n"
    "static bool always(void *data) { return true; }\n"
    "bool abandon(void *stage)\n"
    "{ return !run_in_background(wait, discard, stage, false, &(task){{always}}); }\n";

Test(background, the_library_can_be_closed_while_an_abandoned_job_runs)
{
    char folder[] = "/tmp/shiftlab-XXXXXX";
    cr_assert(mkdtemp(folder));
    const char *path = format("%s/plug-in.so", folder);
    const char *command = format(
        "${CC:-cc} -shared -fPIC -Iengine $CPPFLAGS -x c - engine/support/background.c "
        "engine/support/memory.c engine/support/parallel.c engine/support/task.c $LDFLAGS -lflint "
        "-lgmp -pthread -o %s",
        path);
    FILE *compiler = popen(command, "w"); /* NOLINT(cert-env33-c) */
    fputs(plug_in_source, compiler);
    cr_assert_eq(pclose(compiler), 0);

    static atomic_int stage;
    void *library = dlopen(path, RTLD_NOW);
    cr_assert(library, "%s", dlerror());
    unlink(path);
    rmdir(folder);
    cr_assert(((bool (*)(void *))dlsym(library, "abandon"))(&stage));
    cr_assert_eq(dlclose(library), 0);
    stage = 1;
    while (stage != 2)
        usleep(1000);
}

Test(background, making_a_large_field_can_be_interrupted)
{
    const sl_watch watch = {always};
    const char *names[] = {"2^1279 - 1", "2^1279 + 1", "3^100"};
    sl_field *field = NULL;
    sl_error error;
    for (long i = 0; i < COUNT_OF(names); i++) {
        cr_assert_eq(sl_field_new_watched(&field, names[i], watch, &error), SL_INTERRUPTED);
        cr_assert_null(field);
    }
    sl_field *given = NULL;
    cr_assert_eq(sl_field_new_watched(&given, "2^521 - 1", (sl_watch){never}, &error), SL_OK);
    cr_assert_eq(sl_field_with_modulus_watched(&field, given, text_of("w^2 + 1"), watch, &error),
                 SL_INTERRUPTED);
    cr_assert_null(field);
    sl_field_free(given);
}

/* The stabilizer ties all 16 variables, with fractions long enough for a background job. */
Test(background, the_hermite_form_can_be_interrupted_anywhere_and_taken_up_again)
{
    const char *f = "sum(k = 1..8, sum(i = 1..16, (i + 3k)^(k + 9) x_i)^2)";
    const char *g = "sum(k = 1..8, sum(i = 1..16, (i + 3k)^(k + 9) (x_i + i))^2)";
    long countdown = 0;
    const problem p = {f, g, .watch = {stop_at_zero, &countdown}, .integer = true};
    sl_solver *calm = solve(p);
    sl_solver *solver = start(p);
    sl_error error;
    while (sl_solver_record_count(solver) + 1 < sl_solver_record_count(calm))
        cr_assert_eq(sl_solver_step(solver, &error), SL_OK);

    long moment = 0;
    do
        countdown = ++moment;
    while (sl_solver_step(solver, &error) == SL_INTERRUPTED);
    cr_assert_gt(moment, 4 * 16);
    cr_assert_str_eq(set_string(sl_solver_answer(solver)->set),
                     set_string(sl_solver_answer(calm)->set));
    sl_solver_free(solver);
    sl_solver_free(calm);
}
