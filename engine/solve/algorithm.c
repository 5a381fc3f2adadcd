/* Algorithm 1 of Dvir, Oliveira and Shpilka, one identity test or one row at a time.
 *
 * After iteration k the system's solutions are exactly the b for which f(x + b) and g agree in the
 * degrees d, ..., d - k. Among those left by iteration k - 1, with a the candidate it ended on,
 * they are the b that satisfy
 *
 *     <grad H^(d-k+1) f (x), b - a>  =  H^(d-k) (g(x) - f(x + a))     for all x.
 *
 * That is linear in b, because the higher terms of Taylor's expansion (Lemma 3.5) are the same for
 * every b that is left (Observation 3.4). Putting a point for x gives one row. */
#include "solve/solver.h"

#include "lattice/hermite.h"
#include "lift/lift.h"

/* A trace up to this degree runs every iteration, since a student learns from the idle ones too. */
enum { CLASSROOM_DEGREE = 16 };

static move find_degree_of_g, compare_top_parts, test_directions, test_whole_set, find_next_work,
    pass_over_idle, last_test, accept, reject, find_first_failure, keep_integers;

/* A test can err only on a polynomial that is not zero. Until one errs, those are the two degrees,
 * the top parts, and for each of at most n + 1 rows its witness and one lookahead of two tests. */
slong most_fallible_tests(slong n)
{
    return 3 + 3 * (n + 1);
}

/* The opening: a shift changes neither the degree nor the top part. ------------------------- */

void find_degree_of_f(solver *s)
{
    const sl_test *test = ask_degree(s, SL_DEGREE_OF_F);
    if (!test)
        return;
    s->f.degree = test->degree;
    s->next = find_degree_of_g;
}

static move *after_top_parts(const solver *s)
{
    return has_fixed_variables(s) ? add_fixed_rows : end_stage;
}

static void find_degree_of_g(solver *s)
{
    const sl_test *test = ask_degree(s, SL_DEGREE_OF_G);
    if (!test)
        return;
    s->g.degree = test->degree;
    s->state.degree = FLINT_MAX(s->f.degree, s->g.degree);
    if (s->f.degree == s->g.degree && !has_large_characteristic(s->F, s->state.degree))
        begin_differences(s);
    s->next = s->f.degree != s->g.degree ? reject
              : s->state.degree < 0      ? after_top_parts(s)
                                         : compare_top_parts;
}

static void compare_top_parts(solver *s)
{
    if (s->options.scalar && !s->state.ratio)
        find_ratio(s);
    if (s->state.ratio && !s->state.ratio->value.value) {
        reject(s);
        return;
    }
    const sl_test *test = ask_top_parts(s);
    if (test)
        s->next = test->is_zero ? after_top_parts(s) : reject;
}

/* An iteration: collect rows until every solution satisfies the equation (Lemma 2.5). ------- */

void test_candidate(solver *s)
{
    const sl_test *test = ask_candidate(s);
    if (!test)
        return;
    const bool has_directions = system_dimension(&s->system) > 0;
    s->next = !test->is_zero ? add_row : has_directions ? test_directions : end_stage;
}

static void test_directions(solver *s)
{
    const sl_test *test = ask_directions(s);
    if (test)
        s->next = test->is_zero ? end_stage : add_row;
}

/* The sparse method can pass an iteration that has no solution, so a failure may be older. */
static move *on_failure(const solver *s)
{
    const bool may_be_older = s->state.done_before > 0 || s->state.stage == SL_LAST_TEST;
    return s->options.method == SL_SPARSE && may_be_older ? find_first_failure : reject;
}

void take_row(solver *s, move *then)
{
    const bool has_solutions = record_row(s);
    if (!task_failed(&s->work))
        s->next = has_solutions ? then : on_failure(s);
}

/* Some solution fails at the witness, so its row is new: the dimension falls, or none is left. */
void add_row(solver *s)
{
    /* Then it satisfies every row of this iteration, and so stays the candidate. */
    const bool candidate_passed = latest_test(s)->question == SL_DIRECTIONS && !s->has_chosen;
    take_row(s, candidate_passed ? test_directions : test_candidate);
    if (s->next == test_directions && system_dimension(&s->system) == 0)
        s->next = end_stage;
}

/* Between stages. --------------------------------------------------------------------------- */

static bool expects_idle_iterations(const solver *s)
{
    const sl_record *ended = &s->state;
    const sl_options *options = &s->options;
    const bool can_look_ahead = options->sample_size == 0 && options->algorithm != SL_GRIGORIEV &&
                                options->method != SL_POINTS && options->method != SL_SPARSE &&
                                options->width == 0;
    const bool runs_them_all =
        !can_look_ahead || (s->options.traced && ended->degree <= CLASSROOM_DEGREE);
    if (ended->stage != SL_ITERATION || runs_them_all)
        return false;
    return ended->rows == ended->rows_before || system_dimension(&s->system) == 0;
}

static void go_on_after(solver *s, slong iterations_done)
{
    const bool has_only_last_test_left =
        s->options.method == SL_SPARSE && !s->options.traced && system_dimension(&s->system) == 0;
    record_end(s, iterations_done, false);
    if (iterations_done >= s->state.degree || has_only_last_test_left) {
        begin_stage(s, SL_LAST_TEST);
        s->next = last_test;
    } else if (expects_idle_iterations(s)) {
        begin_stage(s, SL_LOOKAHEAD);
        s->next = test_whole_set;
    } else {
        begin_stage(s, SL_ITERATION);
        s->next = algorithm_numbered(s->options.algorithm)->first_move;
    }
}

void end_stage(solver *s)
{
    go_on_after(s, s->state.done + (s->state.stage == SL_ITERATION));
}

/* A lookahead: if every b left makes f(x + b) agree with g above degree e, then the iterations
 * before number d - e have nothing to do. ---------------------------------------------------- */

static void test_whole_set(solver *s)
{
    const sl_test *test = ask_whole_set(s, SL_WHOLE_SET);
    if (test)
        s->next = test->is_zero ? accept : find_next_work;
}

static void find_next_work(solver *s)
{
    if (ask_degree_of_gap(s))
        s->next = pass_over_idle;
}

static void pass_over_idle(solver *s)
{
    const sl_test *gap = latest_test(s);
    go_on_after(s, gap->is_zero ? s->state.done : s->state.degree - gap->degree - 1);
}

/* The end. ---------------------------------------------------------------------------------- */

/* The paper's safety net: it fails only if an earlier test erred, or was the sparse method's. */
static void last_test(solver *s)
{
    const sl_test *test = ask_whole_set(s, SL_FINAL_SHIFT);
    if (test)
        s->next = test->is_zero ? accept : on_failure(s);
}

/* If the run was modulo a prime that stands in for Q, its answer is only a first guess. */
static void finish(solver *s, slong iterations_done, slong failed_at)
{
    sl_answer answer = {s->state.degree,
                        .failed_at = failed_at,
                        .records_agree = true,
                        .error_bits = s->used_randomness ? s->options.error_bits : 0,
                        .is_assumed = s->used_assumption,
                        .basis_over = s->system.F != s->F ? s->system.F : NULL};
    const bool is_lifted = s->F != s->options.field;
    if (is_lifted && !lift_answer(&answer, s))
        return;

    const bool has_shifts = is_lifted ? answer.set != NULL : failed_at < 0;
    const bool is_last = !(has_shifts && s->options.integer);
    s->state.set = failed_at < 0 ? s->state.set : NULL;
    s->state.is_settled = true;
    record_end(s, iterations_done, is_last);
    s->answer = answer;
    s->answer.cost = s->cost;
    s->answer.cost.evaluations += s->used.evaluations;
    s->answer.cost.queries += s->used.queries;
    if (!is_lifted)
        s->answer.set = s->state.set;
    if (!is_lifted && has_shifts && s->options.scalar)
        s->answer.scalar = scalar_of_run(s);
    if (!is_last)
        begin_stage(s, SL_INTEGERS);
    s->next = is_last ? NULL : keep_integers;
}

static void keep_integers(solver *s)
{
    const sl_lattice *lattice = integer_points(&s->kept, s->answer.set, &s->work);
    if (!lattice)
        return;
    s->state.lattice = s->answer.lattice = lattice;
    s->state.set_before = lattice->rational;
    s->state.set = s->answer.set = lattice->whole;
    s->state.contradiction = NULL;
    record_end(s, s->state.done, true);
    s->next = NULL;
}

static void accept(solver *s)
{
    finish(s, FLINT_MAX(s->state.degree, 0), -1);
}

static void reject(solver *s)
{
    const slong k = s->state.done + (s->state.stage == SL_ITERATION);
    const sl_test *latest = latest_test(s);
    finish(s, k, latest->question == SL_FIRST_FAILURE ? s->state.degree - latest->degree : k);
}

/* The candidate is right down to the first iteration with no solution, and no b gets further. */
static void find_first_failure(solver *s)
{
    if (ask_first_failure(s))
        s->next = reject;
}

const algorithm main_algorithm = {
    .info = {.name = "main",
             .summary = "the paper's Algorithm 1",
             .title = "Algorithm 1",
             .idea = "it makes one more degree agree in each iteration",
             .can_be_steered = true,
             .asks_tests = true,
             .idle = "The tests found no point at which a $b$ that is left breaks the equation"},
    .first_move = test_candidate};
