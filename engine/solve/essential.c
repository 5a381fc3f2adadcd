/* Algorithm 2, from the paper's appendix: one degree at a time, by essential variables.
 *
 * Each level first finds how the top part that is left depends on the directions that no earlier
 * level has fixed (Lemma A.1). A witness there gives one more essential variable. The witnesses
 * make a square system for the shift along just those, with the others left at 0, and one test says
 * whether its solution closes the gap. Then the top part is dropped, and the next level begins.
 *
 * As printed, a level may move a variable that an earlier one has fixed, and then fails where there
 * is a shift: x^2 + x + y against x^2 + x + y + 1. Here it cannot. */
#include "solve/solver.h"

#include "solve/compact.h"

struct essential {
    linear_system kernel; /* its solutions are the directions that no top part so far depends on */
    LIST(sl_row) rows;    /* one for each essential variable, in the order found */
};

static move add_essential_row, test_solution;

/* No level may move a fixed variable, just as if an earlier level had found it. */
static struct essential *essential_new(solver *s)
{
    struct essential *e = NEW(struct essential, 1);
    system_init(&e->kernel, s->F, s->n);
    for (slong i = 0; i < s->rows.count; i++) {
        PUSH(e->rows, *s->rows.items[i]);
        system_add(&e->kernel, s->system.reduced[s->rows.items[i]->variable]);
    }
    return e;
}

void essential_free(struct essential *e)
{
    if (!e)
        return;
    system_clear(&e->kernel);
    free(e->rows.items);
    free(e);
}

const sl_change *change_of(archive *kept, const field *F, slong n, const sl_set *kernel)
{
    sl_change *change = ARCHIVE_NEW(kept, sl_change, 1);
    const sl_vector **forms = ARCHIVE_NEW(kept, const sl_vector *, n);
    long *pivots = ARCHIVE_NEW(kept, long, n);
    slong *free_unknowns = NEW(slong, kernel->dimension + 1);
    for (slong i = 0; i < kernel->dimension; i++)
        for (free_unknowns[i] = n - 1;
             sl_number_is_zero(sl_vector_at(kernel->basis[i], free_unknowns[i]));)
            free_unknowns[i]--;

    *change = (sl_change){0, forms, pivots, kernel};
    for (slong j = 0; j < n; j++) {
        if (j - change->count < kernel->dimension && free_unknowns[j - change->count] == j)
            continue;
        scalar *form = vec_new(F, n);
        F->set_si(F, at(F, form, j), 1);
        for (slong i = 0; i < kernel->dimension; i++)
            F->neg(F, at(F, form, free_unknowns[i]), sl_vector_at(kernel->basis[i], j).value);
        forms[change->count] = archive_adopt_vector(kept, F, form, n);
        pivots[change->count++] = j;
    }
    free(free_unknowns);
    return change;
}

static void change_variables(solver *s)
{
    const struct essential *e = s->essential;
    if (s->options.traced) {
        compact_set compact = compact_of(&e->kernel);
        s->state.change = change_of(&s->kept, s->F, s->n, archive_set(&s->kept, &compact));
        compact_clear(&compact);
    }
    s->next = s->rows.count < e->rows.count ? add_essential_row : test_solution;
}

void find_essential_variable(solver *s)
{
    if (!s->essential)
        s->essential = essential_new(s);
    struct essential *e = s->essential;
    if (system_dimension(&e->kernel) == 0) {
        test_solution(s);
        return;
    }
    const sl_test *test = ask_essential(s, &e->kernel);
    if (test && !test->is_zero) {
        const sl_row row = *keep_row(s);
        PUSH(e->rows, row);
        vec_zero(s->F, at(s->F, s->equation, s->n), 1);
        system_add(&e->kernel, s->equation);
    }
    if (test && (test->is_zero || system_dimension(&e->kernel) == 0))
        change_variables(s);
}

static void add_essential_row(solver *s)
{
    const struct essential *e = s->essential;
    s->row = e->rows.items[s->rows.count];
    vec_set(s->F, s->equation, s->row.coefficients->entries, s->n);
    s->F->set(s->F, at(s->F, s->equation, s->n), s->row.rhs.value);
    take_row(s, s->rows.count + 1 < e->rows.count ? add_essential_row : test_solution);
}

/* The system had just one solution along the essential variables, so this row leaves none. If it
 * does leave one, a test has missed an essential variable, and the row supplies it. */
static void add_failing_row(solver *s)
{
    struct essential *e = s->essential;
    take_row(s, test_solution);
    if (s->next != test_solution)
        return;
    const sl_row row = *s->rows.items[s->rows.count - 1];
    PUSH(e->rows, row);
    vec_zero(s->F, at(s->F, s->equation, s->n), 1);
    system_add(&e->kernel, s->equation);
}

static void test_solution(solver *s)
{
    const sl_test *test = ask_candidate(s);
    if (test)
        s->next = test->is_zero ? end_stage : add_failing_row;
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
    .first_move = find_essential_variable};
