#include "solve/shifts.h"

#include "solve/compact.h"
#include "solve/differences.h"

#include <assert.h>

/* A basis after each row takes memory cubic in the number of variables. */
enum { MAX_VARIABLES_FOR_EVERY_BASIS = 64 };

void shifts_init(remaining_shifts *shifts, const field *F, slong unknowns)
{
    *shifts = (remaining_shifts){.equation = vec_new(F, unknowns + 1)};
    system_init(&shifts->system, F, unknowns);
}

void shifts_clear(remaining_shifts *shifts)
{
    vec_free(shifts->system.F, shifts->equation, shifts->system.unknowns + 1);
    system_clear(&shifts->system);
}

/* Over GF(p^k) with p <= d the system's directions are coordinates, and not yet shifts. */
static const sl_vector *const *basis_of_shifts(run *r, const sl_vector *const *directions,
                                               slong count)
{
    const sl_vector **basis = ARCHIVE_NEW(&r->journal.kept, const sl_vector *, count);
    for (slong i = 0; i < count; i++) {
        scalar *unknowns = vec_from_public(r->shifts.system.F, directions[i]);
        basis[i] =
            archive_adopt_vector(&r->journal.kept, r->F, shift_of_unknowns(r, unknowns), r->n);
        vec_free(r->shifts.system.F, unknowns, r->shifts.system.unknowns);
    }
    return basis;
}

const sl_set *current_set(run *r, bool with_basis)
{
    sl_set *set = ARCHIVE_NEW(&r->journal.kept, sl_set, 1);
    set->dimension = system_dimension(&r->shifts.system);
    set->shift = archive_adopt_vector(&r->journal.kept, r->F,
                                      shift_of_unknowns(r, r->shifts.system.solution), r->n);
    if (with_basis) {
        compact_set compact = compact_of(&r->shifts.system);
        set->basis = archive_basis(&r->journal.kept, &compact);
        compact_clear(&compact);
    }
    if (with_basis && r->shifts.system.F != r->F)
        set->basis = basis_of_shifts(r, set->basis, set->dimension);
    return set;
}

sl_row *keep_row(run *r, const sl_vector *point)
{
    const remaining_shifts *shifts = &r->shifts;
    sl_row *row = ARCHIVE_NEW(&r->journal.kept, sl_row, 1);
    *row =
        archive_row(&r->journal.kept, shifts->system.F, shifts->equation, shifts->system.unknowns);
    row->degree = point ? working_degree(r) : -1;
    row->point = point;
    row->coordinate = shifts->coordinate;
    return row;
}

bool is_new_row(const run *r)
{
    const linear_system *system = &r->shifts.system;
    const slong length = system->unknowns + 1;
    scalar *rest = vec_copy(system->F, r->shifts.equation, length);
    system_reduce(rest, system);
    const bool is_new = vec_first_nonzero(system->F, rest, length) < length;
    vec_free(system->F, rest, length);
    return is_new;
}

const sl_row *first_broken_row(const run *r, slong count, const sl_vector *vector,
                               bool is_direction)
{
    assert(count <= r->journal.rows.count);
    const field *F = r->shifts.system.F;
    const slong unknowns = r->shifts.system.unknowns;
    const sl_row *broken = NULL;
    scalar *v = unknowns_of_vector(r, vector);
    scalar *excess = vec_new(F, 1);
    for (slong i = 0; i < count && !broken; i++) {
        const sl_row *row = r->journal.rows.items[i];
        F->dot(F, excess, row->coefficients->entries, v, unknowns);
        if (!is_direction)
            F->sub(F, excess, excess, row->rhs.value);
        broken = F->is_zero(F, excess) ? NULL : row;
    }
    vec_free(F, excess, 1);
    vec_free(F, v, unknowns);
    return broken;
}

bool add_kept_row(run *r, const sl_row *row)
{
    linear_system *system = &r->shifts.system;
    const field *F = system->F;
    vec_set(F, r->shifts.equation, row->coefficients->entries, system->unknowns);
    F->set(F, at(F, r->shifts.equation, system->unknowns), row->rhs.value);
    const bool has_solutions = system_add(system, r->shifts.equation);
    if (!has_solutions)
        r->journal.now.contradiction = find_contradiction(r);
    if (task_failed(r->work))
        return false;
    PUSH(r->journal.rows, row);
    record_rows(r, has_solutions);
    return has_solutions;
}

bool add_row_of_witness(run *r)
{
    if (keeps_rows(r)) {
        const sl_test *test = latest_test(&r->journal);
        sl_row *row = keep_row(r, test->witness);
        row->derivative = test->derivative;
        return add_kept_row(r, row);
    }
    const bool has_solutions = add_block_of_rows(r);
    if (!task_failed(r->work))
        record_rows(r, has_solutions);
    return has_solutions;
}

/* By differences a variable has several unknowns, and each gets a row. */
void add_fixed_variable(run *r, slong j)
{
    linear_system *system = &r->shifts.system;
    const slong each = system->unknowns / r->n;
    for (slong unknown = j * each; unknown < (j + 1) * each; unknown++) {
        vec_zero(system->F, r->shifts.equation, system->unknowns + 1);
        system->F->set_si(system->F, at(system->F, r->shifts.equation, unknown), 1);
        system_add(system, r->shifts.equation);
        if (keeps_rows(r)) {
            sl_row *row = keep_row(r, NULL);
            row->variable = j;
            PUSH(r->journal.rows, row);
        }
    }
}

void record_rows(run *r, bool has_solutions)
{
    sl_record *now = &r->journal.now;
    const slong rows = r->shifts.system.rank + !has_solutions;
    assert(rows > now->rows); /* every row is new */
    assert(rows == r->journal.rows.count || !keeps_rows(r));

    const bool with_basis = r->problem.options.traced && r->n <= MAX_VARIABLES_FOR_EVERY_BASIS;
    r->shifts.has_chosen = false;
    now->rows = rows;
    now->set = has_solutions ? current_set(r, with_basis) : NULL;
    journal_append(&r->journal, SL_ROW);
}

static void note_pivots(remaining_shifts *shifts, slong iteration)
{
    for (slong j = 0; j < shifts->system.unknowns; j++)
        shifts->pivot_history =
            hash_mix(shifts->pivot_history, shifts->system.reduced[j] ? (uint64_t)iteration : 0);
}

void record_end(run *r, slong iterations_done)
{
    sl_record *now = &r->journal.now;
    if (now->set) {
        const bool needs_basis = now->is_last || r->problem.options.traced || now->by_differences;
        /* The answer is in school form, whatever candidate the user chose. */
        if ((needs_basis && !now->set->basis) || (now->is_last && r->shifts.has_chosen))
            now->set = current_set(r, true);
        if (now->rows > now->rows_before)
            note_pivots(&r->shifts, iterations_done);
    }
    now->done = iterations_done;
    journal_append(&r->journal, SL_END);
}
