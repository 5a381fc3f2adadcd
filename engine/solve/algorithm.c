/* Algorithm 1 of Dvir, Oliveira and Shpilka: find every b with f(x + b) = g(x).
 * H^i is the homogeneous part of degree i, and the candidate is one solution of the system.
 *
 *   1  Find the degrees of f and g, and reject if they differ. Call the degree d.
 *   2  Reject unless H^d f = H^d g, since no shift changes the top part.
 *   3  Start a linear system in b, with a row b_j = 0 for each fixed variable.
 *   4  For k = 1, ..., d, make the parts of degree d - k agree:
 *   5      With a the candidate so far, they agree for just those solutions b for which
 *              <grad H^(d-k+1) f (x), b - a>  =  H^(d-k) (g(x) - f(x + a))    at every x.
 *   6      While an identity test finds an x at which some solution breaks that equation,
 *   7          add the equation at that x as a row, and reject if no solution is left.
 *   8      Pass over the next iterations, if they have nothing to do.
 *   9  Accept the system's solutions if f(x + a) = g(x), and else reject.
 *
 * A run can pause after every test and every row, so these lines are the states of a machine:
 *
 *     DEGREE_OF_F
 *         v
 *     DEGREE_OF_G ------------ they differ ---------------------+
 *         v                                                     |
 *       RATIO ---------------- there is none -------------------+
 *         v                                                     |
 *     TOP_PARTS -------------- they differ ---------------------+
 *         v                                                     |
 *     FIX_VARIABLES                                             |
 *         v                                                     |
 *     END_STAGE <--- solved --- ITERATE --- unsolvable ---------+
 *      |  |  |  ^                  ^                            |
 *      |  |  +--|-- k < d ---------+                            |
 *      |  |     +-- FIND_GAP <--+                               |
 *      |  |                     | some b fails                  v
 *      |  +-- idle ------> LOOK_AHEAD -- all pass --+         REJECT --+
 *      |                                            v           ^      |
 *      +-- k = d --------> LAST_TEST --- passes --> ACCEPT -----|------+--> FINISHED
 *                              +-------- fails -----------------+
 *
 * ITERATE is the loop of lines 6 and 7. That is Lemma 2.5, whose own states are in search.h. */
#include "solve/algorithm.h"

#include "solve/differences.h"
#include "solve/questions.h"
#include "solve/ratio.h"
#include "solve/shifts.h"

#include <assert.h>

/* A trace up to this degree runs every iteration, since a student learns from the idle ones too. */
enum { CLASSROOM_DEGREE = 16 };

/* 1. Find the degrees of f and g. ----------------------------------------------------------- */

static void find_degree_of_f(run *r)
{
    const sl_test *test = ask(r, SL_DEGREE_OF_F);
    if (test)
        r->progress.f_degree = test->degree;
}

static bool g_has_same_degree(run *r)
{
    const sl_test *test = ask(r, SL_DEGREE_OF_G);
    if (!test)
        return false;
    r->progress.g_degree = test->degree;
    r->journal.now.degree = FLINT_MAX(r->progress.f_degree, test->degree);
    if (test->degree != r->progress.f_degree)
        return false;
    if (!has_large_characteristic(r->F, test->degree))
        begin_differences(r);
    return true;
}

/* 2. Reject unless H^d f = H^d g. ----------------------------------------------------------- */

static bool both_are_zero(const run *r)
{
    return r->journal.now.degree < 0;
}

/* With the option `scalar`, g is first multiplied by the one constant that could do. */
static bool top_parts_have_ratio(run *r)
{
    return !r->problem.options.scalar || both_are_zero(r) || scale_g_to_f(r);
}

static bool top_parts_agree(run *r)
{
    return both_are_zero(r) || passed(ask(r, SL_TOP_PARTS));
}

/* 3. Start the system, with a row for each fixed variable. ---------------------------------- */

static void fix_variables(run *r)
{
    for (slong j = 0; j < r->n; j++)
        if (r->problem.is_fixed[j])
            add_fixed_variable(r, j);
    if (r->shifts.system.rank > 0)
        record_rows(r, true);
}

/* 4. For k = 1, ..., d. --------------------------------------------------------------------- */

/* How many iterations are done once the current stage has ended. */
static slong iterations_done(const run *r)
{
    const sl_record *now = &r->journal.now;
    if (now->stage == SL_ITERATION)
        return now->done + 1;
    if (now->stage == SL_LOOKAHEAD && !latest_test(&r->journal)->is_zero)
        return now->degree - latest_test(&r->journal)->degree - 1;
    return now->done;
}

static bool has_one_candidate(const run *r)
{
    return system_dimension(&r->shifts.system) == 0;
}

static bool expects_idle_iterations(const run *r)
{
    const sl_record *ended = &r->journal.now;
    const bool shows_them_all = r->problem.options.traced && ended->degree <= CLASSROOM_DEGREE;
    if (ended->stage != SL_ITERATION || !r->plan.may_look_ahead || shows_them_all)
        return false;
    return ended->rows == ended->rows_before || has_one_candidate(r);
}

static void begin_stage(run *r, sl_stage stage)
{
    open_stage(&r->journal.now, stage, r->journal.records.count);
    r->progress.search = TEST_CANDIDATE;
    r->shifts.block_size = 1;
}

/* Ends the current stage and begins the next, whose first state it returns. */
static run_state end_stage(run *r)
{
    const sl_record *now = &r->journal.now;
    record_end(r, iterations_done(r));
    if (now->done >= now->degree || (r->plan.ends_at_one_candidate && has_one_candidate(r))) {
        begin_stage(r, SL_LAST_TEST);
        return LAST_TEST;
    }
    if (expects_idle_iterations(r)) {
        begin_stage(r, SL_LOOKAHEAD);
        return LOOK_AHEAD;
    }
    begin_stage(r, SL_ITERATION);
    return ITERATE;
}

/* 5. The iteration's equation. -------------------------------------------------------------- */

/* It is linear in b, because the higher terms of Taylor's expansion (Lemma 3.5) are the same for
 * every b that is left (Observation 3.4). With a moved to the right, it reads
 *
 *     <gradient, b>  =  <gradient, a> + H^(d-k) g(x) - H^(d-k) f(x + a). */
void evaluate_equation(scalar *equation, const run *r, const scalar *point, task *work)
{
    const field *F = r->F;
    const evaluator *f = &r->problem.f.circuit;
    const evaluator *g = &r->problem.g.circuit;
    const slong degree = working_degree(r);
    const scalar *a = r->journal.now.set_before->shift->entries;
    scalar *gradient = equation;
    scalar *rhs = at(F, equation, r->n);
    scalar *part = vec_new(F, 1);

    evaluate_gradient(gradient, f, degree + 1, point, work);
    F->dot(F, rhs, gradient, a, r->n);
    evaluate_parts(part, g, degree, 1, point, NULL, work);
    F->add(F, rhs, rhs, part);
    evaluate_parts(part, f, degree, 1, point, a, work);
    F->sub(F, rhs, rhs, part);
    vec_free(F, part, 1);
}

/* 6. While some solution breaks the equation at some x... ----------------------------------- */

static bool candidate_passes(void *data)
{
    return passed(ask(data, SL_CANDIDATE));
}

/* Every solution is the candidate plus steps along the free directions. */
static bool directions_pass(void *data)
{
    return has_one_candidate(data) || passed(ask(data, SL_DIRECTIONS));
}

/* 7. ...add the equation at that x as a row. ------------------------------------------------ */

static row_outcome add_row(void *data)
{
    run *r = data;
    /* If the candidate passed its own test, it satisfies the new row too, so only the directions
     * need testing again. But a candidate that the user chose gives way to the system's own. */
    const bool keeps_candidate =
        latest_test(&r->journal)->question == SL_DIRECTIONS && !r->shifts.has_chosen;
    if (!add_row_of_witness(r))
        return ROW_CONTRADICTS;
    return keeps_candidate ? ROW_KEPT_CANDIDATE : ROW_MOVED_CANDIDATE;
}

static search_state iterate(run *r, search_state state)
{
    static const search_moves moves = {candidate_passes, directions_pass, add_row};
    return search_step(state, &moves, r);
}

/* 8. Pass over the iterations that have nothing to do. -------------------------------------- */

/* If so, that is the last test too, and the run is over. */
static bool every_solution_is_a_shift(run *r)
{
    return passed(ask(r, SL_WHOLE_SET));
}

/* If every b that is left makes f(x + b) agree with g above degree e, then the next iteration with
 * work to do is number d - e. iterations_done reads e from this test. */
static void find_gap(run *r)
{
    ask(r, SL_DEGREE_OF_GAP);
}

/* 9. Accept if f(x + a) = g(x). ------------------------------------------------------------- */

/* This fails only if an earlier test has missed a witness. */
static bool candidate_is_a_shift(run *r)
{
    return passed(ask(r, SL_FINAL_SHIFT));
}

static void finish(run *r, bool has_shifts)
{
    sl_record *now = &r->journal.now;
    now->is_settled = now->is_last = true;
    if (!has_shifts)
        now->set = NULL;
    record_end(r, has_shifts ? FLINT_MAX(now->degree, 0) : iterations_done(r));
}

/* The machine. ------------------------------------------------------------------------------ */

/* One move of lines 5 to 7, or of what another algorithm has in their place. */
static run_state continue_iteration(run *r)
{
    const algorithm *chosen = algorithm_of(r);
    if (chosen->prepare && !r->progress.memory)
        r->progress.memory = chosen->prepare(r);
    if (task_failed(r->work))
        return ITERATE;
    const search_state next = chosen->iterate(r, r->progress.search);
    if (!task_failed(r->work))
        r->progress.search = next;
    if (!search_is_over(next))
        return ITERATE;
    return next == SOLVED ? END_STAGE : REJECT;
}

/* Makes the current state's move, and returns the next state. */
static run_state make_move(run *r)
{
    switch (r->progress.state) {
    case DEGREE_OF_F:
        find_degree_of_f(r);
        return DEGREE_OF_G;
    case DEGREE_OF_G:
        return g_has_same_degree(r) ? RATIO : REJECT;
    case RATIO:
        return top_parts_have_ratio(r) ? TOP_PARTS : REJECT;
    case TOP_PARTS:
        return top_parts_agree(r) ? FIX_VARIABLES : REJECT;
    case FIX_VARIABLES:
        fix_variables(r);
        return END_STAGE;
    case END_STAGE:
        return end_stage(r);
    case ITERATE:
        return continue_iteration(r);
    case LOOK_AHEAD:
        return every_solution_is_a_shift(r) ? ACCEPT : FIND_GAP;
    case FIND_GAP:
        find_gap(r);
        return END_STAGE;
    case LAST_TEST:
        return candidate_is_a_shift(r) ? ACCEPT : REJECT;
    case ACCEPT:
    case REJECT:
        finish(r, r->progress.state == ACCEPT);
        break;
    case FINISHED:
        break;
    }
    return FINISHED;
}

/* A move that fails changes nothing. */
static void assert_unchanged(const run *r, const run *before)
{
    assert(r->journal.records.count == before->journal.records.count);
    assert(r->journal.rows.count == before->journal.rows.count);
    assert(r->journal.now.stage == before->journal.now.stage);
    assert(r->journal.now.done == before->journal.now.done);
    assert(r->journal.now.set == before->journal.now.set);
    assert(r->journal.now.ratio == before->journal.now.ratio);
    assert(r->shifts.system.rank == before->shifts.system.rank);
    assert(r->shifts.block_size == before->shifts.block_size);
    assert(r->progress.search == before->progress.search);
}

/* A move with nothing to do appends no record, and the step goes on to the next. */
void run_step(run *r)
{
    const slong count = r->journal.records.count;
    while (r->journal.records.count == count && !run_is_over(r) && task_alive(r->work)) {
        const run before = *r;
        const run_state next = make_move(r);
        if (task_failed(r->work))
            assert_unchanged(r, &before);
        else
            r->progress.state = next;
    }
    assert(r->journal.records.count <= count + 1);
}

/* A learner's moves enter the machine here. ------------------------------------------------- */

void continue_from_choice(run *r, const sl_set *chosen)
{
    begin_stage(r, SL_CHOICE);
    r->journal.now.set = chosen;
    r->shifts.has_chosen = true;
    r->progress.state = end_stage(r);
}

/* An offer turns a lookahead that has not yet begun into an iteration. */
void continue_from_offer(run *r)
{
    const bool is_witness = !latest_test(&r->journal)->is_zero;
    if (is_witness)
        r->progress.search = ADD_ROW;
    if (is_witness || r->progress.state == LOOK_AHEAD)
        r->progress.state = ITERATE;
}

/* A test can err only on a polynomial that is not zero. Until one errs, those are the two degrees,
 * the top parts, and for each of at most n + 1 rows its witness and one lookahead of two tests. */
slong most_fallible_tests(slong unknowns)
{
    return 3 + 3 * (unknowns + 1);
}

const algorithm main_algorithm = {
    .info = {.name = "main",
             .summary = "the paper's Algorithm 1",
             .title = "Algorithm 1",
             .idea = "it makes one more degree agree in each iteration",
             .can_be_steered = true,
             .asks_tests = true,
             .idle = "The tests found no point at which a $b$ that is left breaks the equation"},
    .takes_blocks = true,
    .iterate = iterate};
