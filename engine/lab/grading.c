/* Checking a learner's answer by its value. The rows describe each set exactly, so no more identity
 * tests are needed. */
#include "driver/solver.h"
#include "solve/arguments.h"
#include "solve/differences.h"
#include "solve/shifts.h"

static bool fits(const sl_vector *vector, const field *F, slong length)
{
    return require_vector(vector, F, length, &(task){0});
}

static bool has_whole_entries(const sl_vector *vector)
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
    if (!broken && record->lattice && !has_whole_entries(shift))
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
