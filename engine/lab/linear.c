/* Linear polynomials as vectors: a row typed as an equation, and a set typed as a family. */
#include "field/system.h"
#include "solve/arguments.h"
#include "solve/operand.h"
#include "syntax/scope.h"

/* The coefficient of each unknown, and then the constant term. */
static void read_linear(scalar *row, sl_poly *poly, const field *F, const names *unknowns,
                        task *work)
{
    const slong n = names_count(unknowns);
    scalar *origin = vec_new(F, n);
    operand linear;
    usage used = {0};

    operand_init(&linear, poly, F, unknowns, &used, work);
    if (sl_poly_formal_degree(linear.specialized) > 1)
        task_fail(work, SL_BAD_INPUT, "a row is linear: it multiplies no unknown by another");
    if (!task_failed(work)) {
        evaluate_gradient(row, &linear.circuit, 1, origin, work);
        evaluate_value(at(F, row, n), &linear.circuit, origin, NULL, work);
    }
    operand_clear(&linear);
    vec_free(F, origin, n);
}

sl_status sl_vector_of_equation(sl_vector **vector, sl_poly *poly, const sl_scope *scope,
                                sl_field *F, sl_error *error)
{
    task work = {0};
    if (!require_given(poly, "polynomial", &work) || !require_given(F, "field", &work))
        return task_finish(&work, error);
    const names *unknowns = &scope_or_empty(scope)->declared;
    const slong n = names_count(unknowns);
    scalar *row = vec_new(F, n + 1);
    read_linear(row, poly, F, unknowns, &work);
    F->neg(F, at(F, row, n), at(F, row, n));
    if (!task_failed(&work))
        *vector = vector_for_caller(F, row, n + 1);
    vec_free(F, row, n + 1);
    return task_finish(&work, error);
}

/* `lines` has a row for each entry, as read_linear gives it, so its columns are the vectors. */
static long split_family(sl_vector **vectors, field *F, const scalar *lines, slong length,
                         slong parameters)
{
    long count = 0;
    linear_system spanned;
    scalar *column = vec_new(F, length + 1);
    system_init(&spanned, F, length);
    for (slong i = 0; i <= parameters; i++) {
        const slong place = i == 0 ? parameters : i - 1;
        for (slong j = 0; j < length; j++)
            F->set(F, at(F, column, j), at(F, lines, j * (parameters + 1) + place));
        if (i > 0)
            system_add(&spanned, column);
        if (spanned.rank == count)
            vectors[count++] = vector_for_caller(F, column, length);
    }
    system_clear(&spanned);
    vec_free(F, column, length + 1);
    return count;
}

sl_status sl_vectors_of_family(sl_vector **vectors, long *count, sl_poly *const *entries,
                               long length, sl_field *F, sl_error *error)
{
    task work = {0};
    for (slong j = 0; j < length; j++)
        require_given(entries[j], "polynomial", &work);
    if (!require_given(F, "field", &work))
        return task_finish(&work, error);

    names parameters = {0};
    choose_variables(&parameters, entries, length, scope_or_empty(NULL), F, &work);
    const slong width = names_count(&parameters) + 1;
    scalar *lines = vec_new(F, length * width);
    for (slong j = 0; j < length && !task_failed(&work); j++)
        read_linear(at(F, lines, j * width), entries[j], F, &parameters, &work);
    if (!task_failed(&work))
        *count = split_family(vectors, F, lines, length, width - 1);
    vec_free(F, lines, length * width);
    names_clear(&parameters);
    return task_finish(&work, error);
}
