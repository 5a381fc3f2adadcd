/* Stepping a solver, and reading it. */
#include "driver/solver.h"

sl_status sl_solver_step(sl_solver *s, sl_error *error)
{
    run_step(s->run);
    if (run_is_over(s->run) && !sl_solver_answer(s) && task_alive(&s->work))
        continue_ending(s);
    return task_finish(&s->work, error);
}

sl_status sl_solver_run(sl_solver *s, sl_error *error)
{
    sl_status status = SL_OK;
    while (!sl_solver_answer(s) && status == SL_OK)
        status = sl_solver_step(s, error);
    return status;
}

sl_status sl_solver_choose(sl_solver *s, const sl_vector *member, sl_error *error)
{
    run_choose(s->run, member);
    return task_finish(&s->work, error);
}

sl_status sl_solver_try(sl_solver *s, const sl_vector *point, sl_error *error)
{
    run_try(s->run, point);
    return task_finish(&s->work, error);
}

sl_text sl_solver_refusal(const sl_solver *s)
{
    return (sl_text){s->work.error.message + s->work.reason.offset, s->work.reason.length};
}

const sl_poly *sl_solver_poly(const sl_solver *s, int which)
{
    return which == 0 ? s->run->problem.f.poly : s->run->problem.g.poly;
}

const sl_options *sl_solver_options(const sl_solver *s)
{
    return &s->run->problem.options;
}

sl_field *sl_solver_field(const sl_solver *s)
{
    return s->run->F;
}

long sl_solver_primes(const sl_solver *s)
{
    return s->answer.primes;
}

long sl_solver_pending_rows(const sl_solver *s)
{
    return s->run->shifts.pending_rows;
}

long sl_solver_variable_count(const sl_solver *s)
{
    return s->run->n;
}

long sl_solver_unknown_count(const sl_solver *s)
{
    return s->run->shifts.system.unknowns;
}

const sl_field *sl_solver_point_field(const sl_solver *s)
{
    return s->run->journal.now.by_differences ? s->run->testers.field_above : s->run->F;
}

const char *sl_solver_variable(const sl_solver *s, long index)
{
    return index >= 0 && index < s->run->n ? s->run->problem.variables.spellings.items[index]
                                           : NULL;
}

const bool *sl_solver_fixed(const sl_solver *s)
{
    return s->run->problem.is_fixed;
}

static long records_from_run(const sl_solver *s)
{
    return s->run->journal.records.count - run_is_over(s->run);
}

long sl_solver_record_count(const sl_solver *s)
{
    return records_from_run(s) + s->ending.count;
}

const sl_record *sl_solver_record(const sl_solver *s, long index)
{
    if (index < 0 || index >= sl_solver_record_count(s))
        return NULL;
    const long shared = records_from_run(s);
    return index < shared ? s->run->journal.records.items[index] : s->ending.items[index - shared];
}

const sl_row *sl_solver_row(const sl_solver *s, long index)
{
    const journal *j = &s->run->journal;
    return index >= 0 && index < j->rows.count ? j->rows.items[index] : NULL;
}

const sl_answer *sl_solver_answer(const sl_solver *s)
{
    return s->ending.count > 0 && s->ending.items[s->ending.count - 1]->is_last ? &s->answer : NULL;
}
