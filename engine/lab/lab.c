/* Creating and freeing a lab, and the polynomials that it can write out. */
#include "lab/lab.h"

#include "circuit/expand.h"
#include "driver/solver.h"
#include "solve/algorithm.h"
#include "solve/compact.h"

static sl_lab *lab_new(sl_poly *const *polys, slong count, const names *variables,
                       const sl_options *options)
{
    sl_lab *lab = NEW(sl_lab, 1);
    *lab = (sl_lab){.options = *options,
                    .n = names_count(variables),
                    .operands = NEW(operand, count),
                    .count = count,
                    .work.watch = options->watch};
    lab->F = lab->options.field =
        field_with_roots(options->field, (const sl_poly *const *)polys, count, &lab->work);
    names_add_all(&lab->variables, variables);
    if (options->points)
        lab->options.points = lab->points = string_copy(options->points);
    lab->options.algorithm =
        SL_MAIN; /* a lab's tests belong to no algorithm, so take the default */
    lab->options.fixed = NULL;
    lab->options.scalar = lab->options.integer = false;
    if (check_options(options, &lab->work))
        lab->tester = tester_for(&lab->options);
    for (slong i = 0; i < count; i++)
        operand_init(&lab->operands[i], polys[i], lab->F, variables, &lab->used, &lab->work);
    return lab;
}

sl_status sl_lab_new(sl_lab **made, sl_poly *const *polys, long count, const sl_scope *scope,
                     const sl_options *options, sl_error *error)
{
    task work = {0};
    if (count < 1)
        task_fail(&work, SL_BAD_INPUT, "a lab needs at least one polynomial");
    if (!require_problem(polys, count, options, &work))
        return task_finish(&work, error);

    names variables = {0};
    choose_variables(&variables, polys, count, scope_or_empty(scope), options->field, &work);
    sl_lab *lab = lab_new(polys, count, &variables, options);
    names_clear(&variables);

    const sl_status status = task_finish(task_failed(&work) ? &work : &lab->work, error);
    if (status == SL_OK)
        *made = lab;
    else
        sl_lab_free(lab);
    return status;
}

sl_lab *sl_lab_of(const sl_solver *s)
{
    const shift_problem *p = &s->run->problem;
    sl_options options = p->options;
    options.field = s->run->F;
    sl_lab *lab = lab_new((sl_poly *[]){p->f.poly, p->g.poly}, 2, &p->variables, &options);
    if (p->g.circuit.scale)
        lab->operands[1].circuit.scale = vec_copy(lab->F, p->g.circuit.scale, 1);
    return lab;
}

void sl_lab_free(sl_lab *lab)
{
    if (!lab)
        return;
    archive_clear(&lab->kept);
    sl_solver_free(lab->solver);
    pit_clear(&lab->tester);
    for (slong i = 0; i < lab->count; i++)
        operand_clear(&lab->operands[i]);
    free(lab->operands);
    names_clear(&lab->variables);
    free(lab->points);
    sl_field_free(lab->above);
    sl_field_free(lab->options.field);
    free(lab);
}

sl_field *sl_lab_field(const sl_lab *lab)
{
    return lab->options.field;
}

long sl_lab_variable_count(const sl_lab *lab)
{
    return lab->n;
}

const char *sl_lab_variable(const sl_lab *lab, long index)
{
    return index >= 0 && index < lab->n ? lab->variables.spellings.items[index] : NULL;
}

slong lab_degree(const sl_lab *lab)
{
    slong degree = 0;
    for (slong i = 0; i < lab->count; i++)
        degree = FLINT_MAX(degree, evaluator_formal_degree(&lab->operands[i].circuit));
    return degree;
}

/* NULL for no vector, and for one that is refused. */
static scalar *entries_of(sl_lab *lab, const sl_vector *vector)
{
    const bool is_usable = vector && require_vector(vector, lab->F, lab->n, &lab->work);
    return is_usable ? vec_from_public(lab->F, vector) : NULL;
}

bool check_derivative(const sl_recipe *recipe, sl_lab *lab)
{
    if (recipe->direction)
        return require_vector(recipe->direction, lab->F, lab->n, &lab->work);
    if (recipe->order > 0 && (recipe->variable < 0 || recipe->variable >= lab->n))
        task_fail(&lab->work, SL_BAD_INPUT, "the recipe names a variable that the lab lacks");
    return !task_failed(&lab->work);
}

static bool check_recipe(const sl_recipe *recipe, sl_lab *lab)
{
    if (recipe->which < 0 || recipe->which >= lab->count || (recipe->from_second && lab->count < 2))
        task_fail(&lab->work, SL_BAD_INPUT, "the recipe names a polynomial that the lab lacks");
    return check_derivative(recipe, lab);
}

static void follow_recipe(fmpq_mpoly_t poly, expander *x, sl_lab *lab, const sl_recipe *recipe)
{
    scalar *shift = entries_of(lab, recipe->shift);
    scalar *direction = entries_of(lab, recipe->direction);
    expand_circuit(poly, x, &lab->operands[recipe->which].circuit, shift);
    if (recipe->from_second) {
        fmpq_mpoly_t second;
        fmpq_mpoly_init(second, x->ring);
        expand_circuit(second, x, &lab->operands[1].circuit, NULL);
        fmpq_mpoly_sub(poly, second, poly, x->ring);
        fmpq_mpoly_clear(second, x->ring);
    }
    if (recipe->has_degree)
        keep_part(poly, x, recipe->degree);
    for (slong j = 0, next = 0; recipe->change && j < lab->n; j++) {
        if (next < recipe->change->count && recipe->change->pivots[next] == j)
            next++;
        else
            fmpq_mpoly_evaluate_one_fmpq(poly, poly, j, &(fmpq){0, 1}, x->ring);
    }
    for (slong r = 1; r <= recipe->order && !fmpq_mpoly_is_zero(poly, x->ring); r++) {
        differentiate(poly, x, direction, recipe->variable);
        if (recipe->over_factorial)
            fmpq_mpoly_scalar_div_si(poly, poly, r, x->ring);
    }
    vec_free(lab->F, direction, lab->n);
    vec_free(lab->F, shift, lab->n);
}

sl_status sl_lab_expand(sl_terms **terms, sl_lab *lab, sl_recipe recipe, sl_error *error)
{
    if (!check_recipe(&recipe, lab))
        return task_finish(&lab->work, error);
    expander x;
    fmpq_mpoly_t poly;
    expander_init(&x, lab->F, lab->n, &lab->work);
    fmpq_mpoly_init(poly, x.ring);
    follow_recipe(poly, &x, lab, &recipe);
    if (task_alive(&lab->work))
        give_terms(terms, poly, &x, &lab->variables);
    fmpq_mpoly_clear(poly, x.ring);
    expander_clear(&x);
    return task_finish(&lab->work, error);
}

/* The directions that f does not depend on are its stabilizer (Lemma 4.5). */
sl_status sl_lab_essential(const sl_change **change, sl_lab *lab, sl_error *error)
{
    sl_options options = lab->options;
    options.algorithm = SL_ESSENTIAL;
    options.traced = false;
    sl_poly *f = lab->operands[0].poly;
    if (!lab->solver)
        lab->solver = solver_new(f, f, &lab->variables, &options, &lab->work);
    sl_solver *s = lab->solver;
    if (s && sl_solver_run(s, &lab->work.error) == SL_OK) {
        if (s->answer.set)
            *change = archive_change(&lab->kept, s->answer.set);
        else
            task_fail(&lab->work, SL_BAD_INPUT, "an identity test erred; try again with another");
    }
    return task_finish(&lab->work, error);
}

const sl_tree *sl_lab_tree(const sl_lab *lab)
{
    return lab->tester.tree.node_count > 0 ? &lab->tester.tree : NULL;
}

long sl_lab_queries(const sl_lab *lab)
{
    return lab->used.queries + (lab->solver ? lab->solver->run->journal.used.queries : 0);
}

sl_status sl_lab_value(sl_number *value, sl_lab *lab, const sl_vector *point, sl_error *error)
{
    require_given(point, "vector", &lab->work);
    scalar *coordinates = entries_of(lab, point);
    scalar *result = vec_new(lab->F, 1);
    if (coordinates)
        evaluate_value(result, &lab->operands[0].circuit, coordinates, NULL, &lab->work);
    if (!task_failed(&lab->work))
        *value = archive_number(&lab->kept, lab->F, result);
    vec_free(lab->F, result, 1);
    vec_free(lab->F, coordinates, lab->n);
    return task_finish(&lab->work, error);
}
