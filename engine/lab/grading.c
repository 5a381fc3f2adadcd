/* Checking a learner's answer by its value. The rows describe each set exactly, so no more identity
 * tests are needed. */
#include "driver/solver.h"
#include "solve/arguments.h"
#include "solve/differences.h"
#include "solve/shifts.h"
#include "syntax/scope.h"

static bool fits(const sl_vector *vector, const field *F, slong length)
{
    return require_vector(vector, F, length, &(task){0});
}

static bool is_whole(const sl_vector *vector)
{
    bool is_whole = true;
    fmpq_t entry;
    fmpq_init(entry);
    for (slong j = 0; !vector->field->is_finite && j < vector->length && is_whole; j++)
        is_whole = scalar_is_rational(vector->field, entry, sl_vector_at(vector, j).value) &&
                   fmpz_is_one(fmpq_denref(entry));
    fmpq_clear(entry);
    return is_whole;
}

sl_verdict sl_judge_shift(const sl_solver *s, const sl_record *record, const sl_vector *shift)
{
    if (!fits(shift, s->run->F, s->run->n))
        return (sl_verdict){SL_NOT_A_MEMBER, .degree = record->degree};
    const sl_row *broken = first_broken_row(s->run, record->rows, shift, false);
    if (broken && !broken->point)
        return (sl_verdict){.fault = SL_MOVES_FIXED};
    if (!broken && record->lattice && !is_whole(shift))
        return (sl_verdict){.fault = SL_NOT_WHOLE};
    if (!broken && record->set)
        return (sl_verdict){.fault = SL_RIGHT};
    return (sl_verdict){SL_NOT_A_MEMBER, .degree = broken ? broken->degree : record->degree};
}

sl_verdict sl_judge_basis(const sl_solver *s, const sl_record *record,
                          const sl_vector *const *vectors, long count)
{
    const run *r = s->run;
    for (slong i = 0; i < count; i++)
        if (!fits(vectors[i], r->F, r->n))
            return (sl_verdict){SL_NOT_FREE, i, record->degree};

    const field *F = r->shifts.system.F;
    const slong n = r->shifts.system.unknowns;
    sl_verdict verdict = {.fault = SL_RIGHT};
    linear_system spanned;
    scalar *row = vec_new(F, n + 1);
    system_init(&spanned, F, n);

    for (slong i = 0; i < count && verdict.fault == SL_RIGHT; i++) {
        const sl_row *broken = first_broken_row(r, record->rows, vectors[i], true);
        scalar *unknowns = unknowns_of_vector(r, vectors[i]);
        vec_set(F, row, unknowns, n);
        vec_free(F, unknowns, n);
        system_add(&spanned, row);
        if (broken)
            verdict = (sl_verdict){broken->point ? SL_NOT_FREE : SL_MOVES_FIXED, i, broken->degree};
        else if (spanned.rank == i)
            verdict = (sl_verdict){SL_DEPENDENT, .index = i};
    }
    if (verdict.fault == SL_RIGHT && record->set && count < record->set->dimension)
        verdict.fault = SL_TOO_FEW;
    system_clear(&spanned);
    vec_free(F, row, n + 1);
    return verdict;
}

/* Whether u and v are non-zero multiples of each other, or both zero. */
static bool are_proportional(const field *F, const scalar *u, const scalar *v, slong length)
{
    const slong first = vec_first_nonzero(F, u, length);
    if (first != vec_first_nonzero(F, v, length))
        return false;
    if (first == length)
        return true;

    scalar *combination = vec_new(F, length + 1);
    scalar *factor = at(F, combination, length);
    F->neg(F, factor, at(F, u, first));
    F->addmul(F, combination, v, length, factor);
    F->addmul(F, combination, u, length, at(F, v, first));
    const bool cancels = vec_first_nonzero(F, combination, length) == length;
    vec_free(F, combination, length + 1);
    return cancels;
}

sl_verdict sl_judge_row(const sl_row *row, const sl_vector *equation)
{
    const field *F = row->coefficients->field;
    const slong n = row->coefficients->length;
    if (!fits(equation, F, n + 1))
        return (sl_verdict){.fault = SL_WRONG_COEFFICIENTS};

    scalar *given = vec_from_public(F, equation);
    scalar *wanted = vec_new(F, n + 1);
    vec_set(F, wanted, row->coefficients->entries, n);
    F->set(F, at(F, wanted, n), row->rhs.value);

    sl_fault fault = SL_RIGHT;
    if (!are_proportional(F, given, wanted, n))
        fault = SL_WRONG_COEFFICIENTS;
    else if (!are_proportional(F, given, wanted, n + 1))
        fault = SL_WRONG_RIGHT_SIDE;
    vec_free(F, wanted, n + 1);
    vec_free(F, given, equation->length);
    return (sl_verdict){.fault = fault};
}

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

/* `lines` has one for each entry, as read_linear gives it, so its columns are the vectors. */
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
    if (!require_given(F, "field", &work) || task_failed(&work))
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
