/* From the verdict of a run to the solver's answer. Each part makes one record:
 *
 *   1  If the method may have missed a failure, find the iteration that really failed first.
 *   2  Settle the answer. If the run was modulo a prime that stands in for Q, lift it.
 *   3  If only integer shifts are wanted, keep those. */
#include "driver/solver.h"

#include "lattice/hermite.h"
#include "lattice/rational.h"
#include "lift/lift.h"
#include "solve/questions.h"

#include <assert.h>

static void append(sl_solver *s, const sl_record *record)
{
    sl_record *copy = ARCHIVE_NEW(&s->kept, sl_record, 1);
    *copy = *record;
    PUSH(s->ending, copy);
}

/* 1. The first failure. --------------------------------------------------------------------- */

/* Such a method can pass an iteration that has no solution (Corollary 1.9). Then the run is
 * rejected later: by another iteration, or by the last test. */
static bool may_have_failed_earlier(const run *r)
{
    const sl_record *end = latest_record(&r->journal);
    return sl_method_describe(r->problem.options.method)->may_miss_failure && !end->set &&
           (end->done_before > 0 || end->stage == SL_LAST_TEST);
}

/* The candidate is right down to the first iteration with no solution, and no b gets further. So
 * the degree of f(x + a) - g(x) names that iteration. */
static void find_first_failure(sl_solver *s)
{
    sl_record record = *sl_solver_record(s, sl_solver_record_count(s) - 1);
    record.kind = SL_TEST;
    if (ask_unrecorded(&record.test, s->run, SL_FIRST_FAILURE))
        append(s, &record);
}

/* 2. The answer. ---------------------------------------------------------------------------- */

/* If f and g are zero, any constant would do. */
static sl_number scalar_of(sl_solver *s)
{
    const run *r = s->run;
    if (r->journal.now.ratio)
        return r->journal.now.ratio->value;
    scalar *one = vec_new(r->F, 1);
    r->F->set_si(r->F, one, 1);
    return sl_vector_at(archive_adopt_vector(&s->kept, r->F, one, 1), 0);
}

static sl_answer answer_of_run(sl_solver *s)
{
    const run *r = s->run;
    const sl_record *end = latest_record(&r->journal);
    sl_answer answer = {end->degree, end->set, run_failed_at(r), .records_agree = true};
    test_tally tally = r->journal.tally;
    if (may_have_failed_earlier(r)) {
        const sl_test *first_failure = &s->ending.items[0]->test;
        answer.failed_at = end->degree - first_failure->degree;
        tally_test(&tally, first_failure);
    }
    answer.error_bits = tally.used_randomness ? r->problem.options.error_bits : 0;
    answer.is_assumed = tally.used_assumption;
    answer.cost = tally.cost;
    answer.cost.evaluations = r->journal.used.evaluations;
    answer.cost.queries = r->journal.used.queries;
    if (r->shifts.system.F != r->F)
        answer.basis_over = r->shifts.system.F;
    if (end->set && r->problem.options.scalar)
        answer.scalar = scalar_of(s);
    return answer;
}

static void settle_answer(sl_solver *s)
{
    const run *r = s->run;
    s->answer = answer_of_run(s);
    if (r->F != r->problem.options.field && !lift_answer(&s->answer, r, &s->kept, &s->work))
        return;
    if (r->F->has_parameters)
        find_conditions(s);
    if (task_failed(&s->work))
        return;
    sl_record end = *latest_record(&r->journal);
    end.is_last = !(s->answer.set && r->problem.options.integer);
    append(s, &end);
}

/* 3. The integer shifts. -------------------------------------------------------------------- */

static void keep_integer_shifts(sl_solver *s)
{
    const sl_lattice *lattice = (s->run->F->over_q ? integer_points_over_q : integer_points)(
        &s->kept, s->answer.set, &s->work);
    if (!lattice)
        return;
    sl_record record = *latest_record(&s->run->journal);
    open_stage(&record, SL_INTEGERS, sl_solver_record_count(s));
    record.lattice = s->answer.lattice = lattice;
    record.set_before = lattice->rational;
    record.set = s->answer.set = lattice->whole;
    record.contradiction = NULL;
    append(s, &record);
}

void continue_ending(sl_solver *s)
{
    assert(run_is_over(s->run) && !sl_solver_answer(s));
    if (s->ending.count == 0 && may_have_failed_earlier(s->run))
        find_first_failure(s);
    else if (!sl_solver_record(s, sl_solver_record_count(s) - 1)->is_settled)
        settle_answer(s);
    else
        keep_integer_shifts(s);
}
