/* Creating and freeing a run. */
#include "solve/run.h"

#include "solve/algorithm.h"
#include "solve/arguments.h"
#include "solve/shifts.h"

static void state_problem(run *r, sl_poly *const pair[2], const names *variables,
                          const sl_options *options)
{
    shift_problem *p = &r->problem;
    p->options = *options;
    field_share(options->field);
    if (options->points)
        p->options.points = p->points = string_copy(options->points);
    if (options->fixed)
        p->options.fixed = p->fixed = string_copy(options->fixed);
    names_add_all(&p->variables, variables);
    p->is_fixed = fixed_variables(options->fixed, variables);
    operand_init(&p->f, pair[0], r->F, variables, &r->journal.used, r->work);
    operand_init(&p->g, pair[1], r->F, variables, &r->journal.used, r->work);
}

static void set_up_testers(run *r)
{
    run_testers *t = &r->testers;
    t->own = tester_for(&r->problem.options);
    t->above = tester_for(&r->problem.options);
    pit_add_polynomial(&t->own, &r->problem.f.circuit);
    pit_add_polynomial(&t->own, &r->problem.g.circuit);
    const slong most_unknowns =
        r->n * (has_large_characteristic(r->F, t->own.degree) ? 1 : r->F->degree);
    t->error_bits = bits_for_each_test(r->plan.error_bits, most_fallible_tests(most_unknowns));
}

run *run_new(field *F, sl_poly *const pair[2], const names *variables, const sl_options *options,
             run_plan plan, task *work)
{
    run *r = NEW(run, 1);
    *r =
        (run){F, names_count(variables), .plan = plan, .progress.state = DEGREE_OF_F, .work = work};
    state_problem(r, pair, variables, options);
    shifts_init(&r->shifts, F, r->n);
    if (task_failed(work)) {
        run_free(r);
        return NULL;
    }
    set_up_testers(r);
    r->journal.now = (sl_record){.degree = -1, .set = current_set(r, options->traced)};
    open_stage(&r->journal.now, SL_OPENING, 0);
    return r;
}

void run_free(run *r)
{
    if (!r)
        return;
    shift_problem *p = &r->problem;
    journal_clear(&r->journal);
    if (r->progress.memory)
        algorithm_of(r)->release(r->progress.memory);
    pit_clear(&r->testers.above);
    pit_clear(&r->testers.own);
    shifts_clear(&r->shifts);
    operand_clear(&p->g);
    operand_clear(&p->f);
    names_clear(&p->variables);
    free(p->is_fixed);
    free(p->fixed);
    free(p->points);
    sl_field_free(r->testers.field_above);
    sl_field_free(p->options.field);
    sl_field_free(r->F);
    free(r);
}
