/* Algorithm 2, from the paper's appendix: one degree at a time, by essential variables.
 *
 * Each level first finds how the top part that is left depends on the directions that no earlier
 * level has fixed (Lemma A.1). A witness there gives one more essential variable. The witnesses
 * make a square system for the shift along just those, with the others left at 0, and one test says
 * whether its solution closes the gap. Then the top part is dropped, and the next level begins.
 *
 * As printed, a level may move a variable that an earlier one has fixed, and then fails where there
 * is a shift: x^2 + x + y against x^2 + x + y + 1. Here it cannot. */
#include "solve/algorithm.h"
#include "solve/compact.h"
#include "solve/questions.h"
#include "solve/shifts.h"

typedef struct {
    linear_system kernel; /* its solutions are the directions that no top part so far depends on */
    LIST(const sl_row *) rows; /* one for each essential variable, in the order found */
    bool has_found_all;        /* of this level's variables */
} essential_variables;

static void note_variable(essential_variables *e, const sl_row *row)
{
    const field *F = e->kernel.F;
    scalar *form = vec_new(F, e->kernel.unknowns + 1);
    vec_set(F, form, row->coefficients->entries, e->kernel.unknowns);
    system_add(&e->kernel, form);
    vec_free(F, form, e->kernel.unknowns + 1);
    PUSH(e->rows, row);
}

/* No level may move a fixed variable, just as if an earlier level had found it. */
static void *prepare(run *r)
{
    essential_variables *e = NEW(essential_variables, 1);
    system_init(&e->kernel, r->F, r->n);
    for (slong i = 0; i < r->journal.rows.count; i++)
        note_variable(e, r->journal.rows.items[i]);
    return e;
}

static void release(void *memory)
{
    essential_variables *e = memory;
    system_clear(&e->kernel);
    free(e->rows.items);
    free(e);
}

/* Lemma A.1: does the top part change along a direction that is left? */
static void find_variable(run *r, essential_variables *e)
{
    const sl_test *test = ask_about(r, SL_ESSENTIAL_VARIABLE, &e->kernel);
    if (!test)
        return;
    if (!test->is_zero)
        note_variable(e, keep_row(r, test->witness));
    e->has_found_all = test->is_zero || system_dimension(&e->kernel) == 0;
    if (e->has_found_all && r->problem.options.traced) {
        compact_set kernel = compact_of(&e->kernel);
        r->journal.now.change =
            archive_change(&r->journal.kept, archive_set(&r->journal.kept, &kernel));
        compact_clear(&kernel);
    }
}

static bool solution_closes_gap(void *data)
{
    return passed(ask(data, SL_CANDIDATE));
}

/* The system had just one solution along the essential variables, so this row leaves none. If it
 * does leave one, a test has missed an essential variable, and the row supplies it. */
static row_outcome add_failing_row(void *data)
{
    run *r = data;
    if (!add_row_of_witness(r))
        return ROW_CONTRADICTS;
    note_variable(r->progress.memory, r->journal.rows.items[r->journal.rows.count - 1]);
    return ROW_MOVED_CANDIDATE;
}

/* A level finds its variables, then adds their rows, and then tests the solution. */
static search_state iterate(run *r, search_state state)
{
    static const search_moves last_moves = {solution_closes_gap, .add_row = add_failing_row};
    essential_variables *e = r->progress.memory;
    if (is_at_stage_start(&r->journal))
        e->has_found_all = system_dimension(&e->kernel) == 0;

    if (!e->has_found_all) {
        find_variable(r, e);
        return state;
    }
    if (r->journal.rows.count < e->rows.count)
        return add_kept_row(r, e->rows.items[r->journal.rows.count]) ? state : UNSOLVABLE;
    return search_step(state, &last_moves, r);
}

const algorithm essential_algorithm = {
    .info =
        {.name = "essential",
         .summary = "its Algorithm 2, by essential variables",
         .title = "Algorithm 2",
         .idea = "it finds each top part's essential variables, and moves only those",
         .asks_tests = true,
         .needs_large_characteristic = true,
         .explanation =
             "The top part that is left has degree {degree above}. Algorithm 2 first asks along "
             "which of the directions left it changes (Lemma~A.1), and finds {new variables}. Only "
             "a shift along those can close the gap in degree {degree}, and their witnesses make a "
             "square system for it. Variables that an earlier level has fixed may not move again.",
         .idle = "The tests found no point at which a $b$ that is left breaks the equation"},
    .prepare = prepare,
    .release = release,
    .iterate = iterate};
