/* Judging by value. The rows describe each set exactly, so no more identity tests are needed. */
#include "solve/solver.h"

/* The first of the record's rows that `vector` breaks, or NULL. A direction must make the left
 * side 0. Rows come in order of falling degree, so it has the highest degree that is wrong. */
static const sl_row *broken_row(const solver *s, const sl_record *record, const sl_vector *vector,
                                bool is_direction)
{
    const field *F = s->system.F;
    const sl_row *broken = NULL;
    scalar *v = unknowns_of_vector(s, vector);
    scalar *excess = vec_new(F, 1);
    for (slong i = 0; i < record->rows && !broken; i++) {
        const sl_row *row = s->rows.items[i];
        F->dot(F, excess, row->coefficients->entries, v, s->system.unknowns);
        if (!is_direction)
            F->sub(F, excess, excess, row->rhs.value);
        broken = F->is_zero(F, excess) ? NULL : row;
    }
    vec_free(F, excess, 1);
    vec_free(F, v, s->system.unknowns);
    return broken;
}

static bool is_whole(const sl_vector *vector)
{
    for (slong j = 0; vector->field->is_rationals && j < vector->length; j++)
        if (!fmpz_is_one(fmpq_denref((const fmpq *)sl_vector_at(vector, j).value)))
            return false;
    return true;
}

sl_verdict sl_judge_shift(const sl_solver *s, const sl_record *record, const sl_vector *shift)
{
    const sl_row *broken = broken_row(s, record, shift, false);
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
    const field *F = s->system.F;
    const slong n = s->system.unknowns;
    sl_verdict verdict = {.fault = SL_RIGHT};
    linear_system spanned;
    scalar *row = vec_new(F, n + 1);
    system_init(&spanned, F, n);

    for (slong i = 0; i < count && verdict.fault == SL_RIGHT; i++) {
        const sl_row *broken = broken_row(s, record, vectors[i], true);
        scalar *unknowns = unknowns_of_vector(s, vectors[i]);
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
    scalar *given = vec_from_public(F, equation);
    scalar *wanted = vec_new(F, n + 1);
    vec_set(F, wanted, row->coefficients->entries, n);
    F->set(F, at(F, wanted, n), row->rhs.value);

    const sl_fault fault = !are_proportional(F, given, wanted, n)       ? SL_WRONG_COEFFICIENTS
                           : !are_proportional(F, given, wanted, n + 1) ? SL_WRONG_RIGHT_SIDE
                                                                        : SL_RIGHT;
    vec_free(F, wanted, n + 1);
    vec_free(F, given, equation->length);
    return (sl_verdict){.fault = fault};
}
