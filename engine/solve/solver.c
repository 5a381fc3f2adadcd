/* A solver's life, and its public face. */
#include "solve/solver.h"

#include "support/bounds.h"
#include "syntax/scope.h"

static void choose_variables(solver *s, const sl_poly *f, const sl_poly *g, const sl_scope *scope)
{
    if (names_count(&scope->declared) > 0) {
        names_add_all(&s->variables, &scope->declared);
    } else {
        names_add_all(&s->variables, &f->variables);
        names_add_all(&s->variables, &g->variables);
        names_sort(&s->variables);
    }
    s->n = names_count(&s->variables);
    if (s->n > MAX_VARIABLES)
        task_fail(&s->work, SL_PAST_LIMIT, "there are too many variables: the limit is 10,000");
}

static void side_init(side *made, solver *s, sl_poly *poly, const char *which)
{
    made->poly = sl_poly_share(poly);
    made->coordinate = poly_coordinates(poly, &s->variables);
    if (sl_poly_is_matrix(poly))
        task_fail(&s->work, SL_BAD_INPUT,
                  "the %s polynomial is a matrix; take its det, or multiply it down to one entry",
                  which);
    for (slong i = 0; i < names_count(&poly->variables); i++)
        if (made->coordinate[i] < 0)
            task_fail(&s->work, SL_BAD_INPUT,
                      "the %s polynomial uses %s, which is not among the declared variables", which,
                      sl_poly_variable(poly, i));
    if (!task_failed(&s->work))
        evaluator_init(&made->circuit, s->F, &poly->gates, made->coordinate, s->n, &s->work);
}

static void side_clear(side *old)
{
    evaluator_clear(&old->circuit);
    free(old->coordinate);
    sl_poly_free(old->poly);
}

sl_status sl_solver_new(sl_solver **made, sl_poly *f, sl_poly *g, const sl_scope *scope,
                        const sl_options *options, sl_error *error)
{
    solver *s = NEW(solver, 1);
    s->options = *options;
    s->F = field_share(options->field);
    s->work.watch = options->watch;
    if (options->error_bits < 1 || options->error_bits > SL_MAX_ERROR_BITS)
        task_fail(&s->work, SL_BAD_INPUT, "the error bound must be from 1 to %d bits",
                  SL_MAX_ERROR_BITS);

    choose_variables(s, f, g, scope);
    side_init(&s->f, s, f, "first");
    side_init(&s->g, s, g, "second");
    system_init(&s->system, s->F, s->n);
    s->equation = vec_new(s->F, s->n + 1);

    const sl_status status = task_finish(&s->work, error);
    if (status != SL_OK) {
        sl_solver_free(s);
        return status;
    }
    /* The union bound: each test gets an equal share of the error that is allowed. */
    s->test_error_bits = options->error_bits + (slong)n_clog((ulong)most_fallible_tests(s->n), 2);
    s->state = (sl_record){.degree = -1, .set = snapshot(s, options->traced)};
    begin_stage(s, SL_OPENING);
    s->next = find_degree_of_f;
    *made = s;
    return SL_OK;
}

void sl_solver_free(sl_solver *s)
{
    if (!s)
        return;
    archive_clear(&s->kept);
    free(s->rows.items);
    free(s->records.items);
    vec_free(s->F, s->equation, s->n + 1);
    system_clear(&s->system);
    side_clear(&s->g);
    side_clear(&s->f);
    names_clear(&s->variables);
    sl_field_free(s->extension);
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

const sl_options *sl_solver_options(const sl_solver *s)
{
    return &s->options;
}

long sl_solver_variable_count(const sl_solver *s)
{
    return s->n;
}

const char *sl_solver_variable(const sl_solver *s, long index)
{
    return s->variables.spellings.items[index];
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
    return s->rows.items[index];
}

const sl_answer *sl_solver_answer(const sl_solver *s)
{
    return s->next ? NULL : &s->answer;
}
