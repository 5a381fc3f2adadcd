/* Writing down what the algorithm did. */
#include "solve/solver.h"

/* A basis after each row takes memory cubic in the number of variables. */
enum { MAX_VARIABLES_FOR_EVERY_BASIS = 64 };

/* Every vector stores a 0, a 1, and its entries at the pivots; `slots` spreads them out. */
static const sl_vector *const *snapshot_basis(solver *s)
{
    const field *F = s->F;
    const linear_system *system = &s->system;
    const slong dimension = system_dimension(system);
    const slong stored = 2 + system->rank;
    scalar *entries = vec_new(F, dimension * stored);
    slong *slots = ARCHIVE_NEW(&s->kept, slong, s->n);
    sl_vector *vectors = ARCHIVE_NEW(&s->kept, sl_vector, dimension);
    const sl_vector **basis = ARCHIVE_NEW(&s->kept, const sl_vector *, dimension);

    archive_adopt_vector(&s->kept, F, entries, dimension * stored);
    for (slong j = 0, pivots = 0, directions = 0; j < s->n; j++) {
        if (system->reduced[j]) {
            slots[j] = 2 + pivots++;
            continue;
        }
        scalar *own = at(F, entries, directions * stored);
        F->set_si(F, at(F, own, 1), 1);
        for (slong pivot = 0; pivot < j; pivot++)
            if (system->reduced[pivot])
                F->neg(F, at(F, own, slots[pivot]), at(F, system->reduced[pivot], j));
        vectors[directions] = (sl_vector){F, s->n, own, slots, j};
        basis[directions] = &vectors[directions];
        directions++;
    }
    return basis;
}

const sl_set *snapshot(solver *s, bool with_basis)
{
    sl_set *set = ARCHIVE_NEW(&s->kept, sl_set, 1);
    set->dimension = system_dimension(&s->system);
    set->shift = archive_vector(&s->kept, s->F, s->system.solution, s->n);
    set->basis = with_basis ? snapshot_basis(s) : NULL;
    return set;
}

static sl_record *append(solver *s, sl_record_kind kind)
{
    sl_record *record = ARCHIVE_NEW(&s->kept, sl_record, 1);
    *record = s->state;
    record->kind = kind;
    PUSH(s->records, record);
    return record;
}

void begin_stage(solver *s, sl_stage stage)
{
    s->state.stage = stage;
    s->state.stage_start = s->records.count;
    s->state.done_before = s->state.done;
    s->state.rows_before = s->state.rows;
    s->state.set_before = s->state.set;
}

const sl_test *record_test(solver *s, const sl_test *test)
{
    sl_record *record = append(s, SL_TEST);
    record->test = *test;
    s->used_randomness |= test->random_points > 0;
    return &record->test;
}

const sl_row *keep_row(solver *s, const sl_vector *point)
{
    sl_row *row = ARCHIVE_NEW(&s->kept, sl_row, 1);
    *row = archive_row(&s->kept, s->F, s->equation, s->n);
    row->degree = working_degree(s);
    row->point = point;
    return row;
}

bool record_row(solver *s)
{
    const bool has_solutions = system_add(&s->system, s->equation);
    if (!has_solutions)
        s->state.contradiction = find_contradiction(s);
    if (task_failed(&s->work))
        return false;

    const sl_row *row = keep_row(s, latest_test(s)->witness);
    PUSH(s->rows, row);
    s->has_chosen = false;

    const bool with_basis = s->options.traced && s->n <= MAX_VARIABLES_FOR_EVERY_BASIS;
    s->state.rows = s->rows.count;
    s->state.set = has_solutions ? snapshot(s, with_basis) : NULL;
    append(s, SL_ROW);
    return has_solutions;
}

void record_end(solver *s, slong iterations_done, bool is_last)
{
    const sl_set *set = s->state.set;
    const bool lacks_basis = set && !set->basis && (is_last || s->options.traced);
    if (lacks_basis || (set && is_last && s->has_chosen))
        s->state.set = snapshot(s, true);
    s->state.done = iterations_done;
    s->state.is_last = is_last;
    append(s, SL_END);
}
