/* Stepping a solver, and reading it. */
#include "driver/solver.h"

typedef void solver_move(sl_solver *s, const sl_vector *vector);

/* A test that overflows fails, and changes nothing. Elimination has no way to fail, so an overflow
 * there is noticed only here, after its record has been made. */
static sl_status move(sl_solver *s, solver_move *make, const sl_vector *vector, sl_error *error)
{
    const field *F = s->run->F;
    const long overflows = overflow_count(F);
    const long records = sl_solver_record_count(s);
    if (!s->has_overflowed)
        make(s, vector);
    if (overflow_count(F) != overflows && sl_solver_record_count(s) != records) {
        s->has_overflowed = true;
        s->sound_records = records;
    }
    if (s->has_overflowed)
        task_fail(&s->work, SL_PAST_LIMIT, "%s", F->over_q->limits);
    return task_finish(&s->work, error);
}

static void step(sl_solver *s, const sl_vector *unused)
{
    run_step(s->run);
    if (run_is_over(s->run) && !sl_solver_answer(s) && task_alive(&s->work))
        continue_ending(s);
}

static void choose(sl_solver *s, const sl_vector *member)
{
    run_choose(s->run, member);
}

static void try_point(sl_solver *s, const sl_vector *point)
{
    run_try(s->run, point);
}

sl_status sl_solver_step(sl_solver *s, sl_error *error)
{
    return move(s, step, NULL, error);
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
    return move(s, choose, member, error);
}

sl_status sl_solver_try(sl_solver *s, const sl_vector *point, sl_error *error)
{
    return move(s, try_point, point, error);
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
    return s->has_overflowed ? s->sound_records : records_from_run(s) + s->ending.count;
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
    const bool has_ended = s->ending.count > 0 && s->ending.items[s->ending.count - 1]->is_last;
    return has_ended && !s->has_overflowed ? &s->answer : NULL;
}

const sl_tree *sl_solver_tree(const sl_solver *s)
{
    return s->run->journal.tree.node_count > 0 ? &s->run->journal.tree : NULL;
}

const sl_conditions *sl_solver_conditions(const sl_solver *s)
{
    return sl_solver_answer(s) && s->run->F->has_parameters ? &s->conditions : NULL;
}
