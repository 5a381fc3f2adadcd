/* Creating, copying and freeing a solver, and planning its run. */
#include "driver/solver.h"

#include "lift/primes.h"
#include "solve/algorithm.h"
#include "solve/arguments.h"

/* Beyond this no screen could show the rows of an untraced run's contradiction. */
enum { MAX_VARIABLES_FOR_ROWS = 64 };

static run_plan plan_for(const field *F, sl_poly *const pair[2], slong n, const sl_options *options)
{
    const algorithm *chosen = algorithm_numbered(options->algorithm);
    const sl_method_info *method = sl_method_describe(options->method);
    const bool can_take_blocks = chosen->takes_blocks && method->is_randomized &&
                                 F->is_word_prime && !pair[0]->gates.box && !pair[1]->gates.box;
    /* A lookahead's tests are not the paper's. So a hitting set that the user has promised need not
     * cover them, and an experiment on the paper's algorithm must not make them. */
    const bool is_held_to_paper =
        method->argument == SL_TAKES_POINTS || options->width > 0 || options->sample_size > 0;
    return (run_plan){
        .error_bits = F->stands_for_q ? BITS_OF_ONE_RUN : options->error_bits,
        .keeps_rows = options->traced || n <= MAX_VARIABLES_FOR_ROWS || !can_take_blocks,
        .may_look_ahead = chosen->info.asks_tests && !is_held_to_paper && !method->may_miss_failure,
        /* If a method may miss a failure, only its last test proves anything about a candidate. */
        .ends_at_one_candidate = method->may_miss_failure && !options->traced};
}

sl_solver *solver_new(sl_poly *f, sl_poly *g, const names *variables, const sl_options *given,
                      task *work)
{
    if (check_options(given, work) && given->integer && given->field->is_finite)
        task_fail(work, SL_BAD_INPUT,
                  "%s needs the field Q: in GF(%.60s) there are no fractions to rule out",
                  SETTING(INTEGER, NULL), given->field->name);
    if (task_failed(work))
        return NULL;

    sl_options options = *given;
    const pit_method *own_method = algorithm_numbered(options.algorithm)->own_method;
    if (own_method && method_numbered(options.method) == default_method())
        options.method = number_of_method(own_method);

    sl_poly *const pair[] = {f, g};
    const slong n = names_count(variables);
    options.field = field_with_roots(given->field, (const sl_poly *[]){f, g}, 2, work);
    if (task_failed(work)) {
        sl_field_free(options.field);
        return NULL;
    }
    const prime_source primes = primes_for(pair, n, &options);
    field *F = primes.bits > 0 ? draw_prime(&primes, 0) : field_share(options.field);
    sl_solver *s = NEW(sl_solver, 1);
    s->run = run_new(F, pair, variables, &options, plan_for(F, pair, n, &options), &s->work);
    s->work.watch = options.watch;
    sl_field_free(options.field);
    if (s->run)
        return s;
    work->error = s->work.error;
    free(s);
    return NULL;
}

sl_solver *solver_finished(sl_poly *f, sl_poly *g, const names *variables,
                           const sl_options *options, task *work)
{
    sl_solver *s = solver_new(f, g, variables, options, work);
    if (s && sl_solver_run(s, &work->error) == SL_OK)
        return s;
    sl_solver_free(s);
    return NULL;
}

sl_status sl_solver_new(sl_solver **made, sl_poly *f, sl_poly *g, const sl_scope *scope,
                        const sl_options *options, sl_error *error)
{
    task work = {0};
    sl_poly *const pair[] = {f, g};
    if (!require_problem(pair, 2, options, &work))
        return task_finish(&work, error);

    names variables = {0};
    choose_variables(&variables, pair, 2, scope_or_empty(scope), options->field, &work);
    check_fixed(options->fixed, &variables, scope_or_empty(scope), &work);
    sl_solver *s = solver_new(f, g, &variables, options, &work);
    names_clear(&variables);
    if (s)
        *made = s;
    return task_finish(&work, error);
}

static sl_status repeat_record(sl_solver *copy, const sl_record *record, sl_error *error)
{
    if (record->stage == SL_CHOICE)
        return sl_solver_choose(copy, record->set->shift, error);
    if (record->test.offered)
        return sl_solver_try(copy, record->test.offered->point, error);
    return sl_solver_step(copy, error);
}

/* A run is a function of its seed and of the user's choices, so doing it again makes a copy. */
sl_status sl_solver_branch(sl_solver **branch, const sl_solver *s, long index, sl_error *error)
{
    task work = {0};
    const shift_problem *p = &s->run->problem;
    if (index >= sl_solver_record_count(s))
        task_fail(&work, SL_BAD_INPUT, "there is no record %ld to branch from", index);
    sl_solver *copy = solver_new(p->f.poly, p->g.poly, &p->variables, &p->options, &work);
    sl_status status = task_finish(&work, error);
    for (long i = 0; copy && i <= index && status == SL_OK; i++)
        status = repeat_record(copy, sl_solver_record(s, i), error);
    if (status == SL_OK)
        *branch = copy;
    else
        sl_solver_free(copy);
    return status;
}

void sl_solver_free(sl_solver *s)
{
    if (!s)
        return;
    archive_clear(&s->kept);
    free(s->ending.items);
    run_free(s->run);
    free(s);
}
