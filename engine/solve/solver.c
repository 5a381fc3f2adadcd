/* A solver's life, and its public face. */
#include "solve/solver.h"

#include "lift/primes.h"

/* Beyond this no screen could show the rows of an untraced run's contradiction. */
enum { MAX_VARIABLES_FOR_ROWS = 64 };

static bool is_default_path(sl_poly *const pair[2], const sl_options *options)
{
    return options->algorithm == SL_MAIN && options->method == SL_RANDOM && !pair[0]->gates.box &&
           !pair[1]->gates.box;
}

/* Takes over `working`. */
static solver *solver_over(field *working, sl_poly *const pair[2], const names *variables,
                           const sl_options *options, task *work)
{
    solver *s = NEW(solver, 1);
    s->options = *options;
    field_share(options->field);
    s->F = s->working = working;
    s->work.watch = options->watch;
    names_add_all(&s->variables, variables);
    s->n = names_count(variables);
    if (options->points)
        s->options.points = s->points = string_copy(options->points);
    if (options->fixed)
        s->options.fixed = s->fixed = string_copy(options->fixed);
    s->is_fixed = fixed_variables(options->fixed, variables);
    if (options->algorithm == SL_GRIGORIEV &&
        options->method == SL_RANDOM) /* it has the coefficients anyway */
        s->options.method = SL_EXPAND;
    s->keeps_rows = options->traced || s->n <= MAX_VARIABLES_FOR_ROWS || !working->is_word_prime ||
                    !is_default_path(pair, options);

    check_options(options, work);
    if (options->integer && !options->field->is_rationals)
        task_fail(work, SL_BAD_INPUT,
                  "%s needs the field Q: in GF(%.60s) there are no fractions to rule out",
                  SETTING(INTEGER, NULL), options->field->name);
    side_init(&s->f, pair[0], s->F, variables, &s->used, work);
    side_init(&s->g, pair[1], s->F, variables, &s->used, work);
    system_init(&s->system, s->F, s->n);
    s->equation = vec_new(s->F, s->n + 1);
    if (task_failed(work)) {
        sl_solver_free(s);
        return NULL;
    }

    pit_add_polynomial(&s->tester, &s->options, &s->f.circuit);
    pit_add_polynomial(&s->tester, &s->options, &s->g.circuit);
    const slong most_unknowns =
        s->n * (has_large_characteristic(s->F, s->tester.degree) ? 1 : s->F->degree);
    s->test_error_bits =
        bits_for_each_test(working->stands_for_q ? BITS_OF_ONE_RUN : options->error_bits,
                           most_fallible_tests(most_unknowns));
    s->state = (sl_record){.degree = -1, .set = snapshot(s, options->traced)};
    begin_stage(s, SL_OPENING);
    s->next = find_degree_of_f;
    return s;
}

solver *solver_new(sl_poly *f, sl_poly *g, const names *variables, const sl_options *options,
                   task *work)
{
    sl_poly *const pair[] = {f, g};
    const prime_source primes = primes_for(pair, names_count(variables), options);
    field *working = primes.bits > 0 ? draw_prime(&primes, 0) : field_share(options->field);
    return solver_over(working, pair, variables, options, work);
}

solver *solver_modulo(const solver *s, field *prime, uint64_t seed, task *work)
{
    sl_options options = s->options;
    options.field = prime;
    options.traced = options.integer = false;
    options.seed = seed;
    solver *run =
        solver_over(prime, (sl_poly *[]){s->f.poly, s->g.poly}, &s->variables, &options, work);
    if (run)
        run->keeps_rows = options.algorithm != SL_MAIN;
    return run;
}

sl_status sl_solver_new(sl_solver **made, sl_poly *f, sl_poly *g, const sl_scope *scope,
                        const sl_options *options, sl_error *error)
{
    task work = {0};
    names variables = {0};
    choose_variables(&variables, (sl_poly *[]){f, g}, 2, scope, options->field, &work);
    check_fixed(options->fixed, &variables, scope, &work);
    solver *s = solver_new(f, g, &variables, options, &work);
    names_clear(&variables);
    if (s)
        *made = s;
    return task_finish(&work, error);
}

void sl_solver_free(sl_solver *s)
{
    if (!s)
        return;
    archive_clear(&s->kept);
    free(s->rows.items);
    free(s->records.items);
    recursion_free(s->recursion);
    essential_free(s->essential);
    pit_clear(&s->tester_above);
    pit_clear(&s->tester);
    vec_free(s->system.F, s->equation, s->system.unknowns + 1);
    system_clear(&s->system);
    side_clear(&s->g);
    side_clear(&s->f);
    names_clear(&s->variables);
    free(s->is_fixed);
    free(s->fixed);
    free(s->points);
    sl_field_free(s->above);
    sl_field_free(s->working);
    sl_field_free(s->options.field);
    free(s);
}

sl_status sl_solver_step(sl_solver *s, sl_error *error)
{
    if (s->next && task_alive(&s->work))
        s->next(s);
    return task_finish(&s->work, error);
}

sl_status sl_solver_run(sl_solver *s, sl_error *error)
{
    sl_status status = SL_OK;
    while (s->next && status == SL_OK)
        status = sl_solver_step(s, error);
    return status;
}

sl_text sl_solver_refusal(const sl_solver *s)
{
    return (sl_text){s->work.error.message + s->work.reason.offset, s->work.reason.length};
}

const sl_poly *sl_solver_poly(const sl_solver *s, int which)
{
    return which == 0 ? s->f.poly : s->g.poly;
}

const sl_options *sl_solver_options(const sl_solver *s)
{
    return &s->options;
}

sl_field *sl_solver_field(const sl_solver *s)
{
    return s->working;
}

long sl_solver_primes(const sl_solver *s)
{
    return s->primes;
}

long sl_solver_variable_count(const sl_solver *s)
{
    return s->n;
}

long sl_solver_unknown_count(const sl_solver *s)
{
    return s->system.unknowns;
}

const sl_field *sl_solver_point_field(const sl_solver *s)
{
    return s->state.by_differences ? s->above : s->F;
}

const char *sl_solver_variable(const sl_solver *s, long index)
{
    return s->variables.spellings.items[index];
}

const bool *sl_solver_fixed(const sl_solver *s)
{
    return s->is_fixed;
}

long sl_solver_record_count(const sl_solver *s)
{
    return s->records.count;
}

const sl_record *sl_solver_record(const sl_solver *s, long index)
{
    return s->records.items[index];
}

const sl_row *sl_solver_row(const sl_solver *s, long index)
{
    return index < s->rows.count ? s->rows.items[index] : NULL;
}

const sl_answer *sl_solver_answer(const sl_solver *s)
{
    return s->next ? NULL : &s->answer;
}
