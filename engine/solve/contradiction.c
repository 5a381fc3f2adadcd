/* A proof that the rows have no solution, which a student can check by adding them up. */
#include "solve/shifts.h"

/* The earlier rows are independent, and the last one's coefficients depend on them, so there is
 * one set of multipliers m with  sum of m_i * row_i = -last.  The pivot columns determine it. */
static void solve_for_multipliers(linear_system *multipliers, run *r)
{
    const field *F = r->shifts.system.F;
    const slong earlier = r->journal.rows.count;
    scalar *column = vec_new(F, earlier + 1);
    for (slong j = 0; j < r->shifts.system.unknowns && task_alive(r->work); j++) {
        if (!r->shifts.system.reduced[j])
            continue;
        for (slong i = 0; i < earlier; i++)
            F->set(F, at(F, column, i), at(F, r->journal.rows.items[i]->coefficients->entries, j));
        F->neg(F, at(F, column, earlier), at(F, r->shifts.equation, j));
        system_add(multipliers, column);
    }
    vec_free(F, column, earlier + 1);
}

const sl_contradiction *find_contradiction(run *r)
{
    const field *F = r->shifts.system.F;
    const slong earlier = r->journal.rows.count;
    linear_system found;
    system_init(&found, F, earlier);
    solve_for_multipliers(&found, r);

    scalar *multipliers = vec_new(F, earlier + 1);
    scalar *remainder = vec_copy(F, at(F, r->shifts.equation, r->shifts.system.unknowns), 1);
    vec_set(F, multipliers, found.solution, earlier);
    F->set_si(F, at(F, multipliers, earlier), 1);
    for (slong i = 0; i < earlier; i++)
        F->addmul(F, remainder, r->journal.rows.items[i]->rhs.value, 1, at(F, multipliers, i));
    system_clear(&found);

    sl_contradiction *proof = ARCHIVE_NEW(&r->journal.kept, sl_contradiction, 1);
    proof->multipliers = archive_adopt_vector(&r->journal.kept, F, multipliers, earlier + 1);
    proof->remainder = sl_vector_at(archive_adopt_vector(&r->journal.kept, F, remainder, 1), 0);
    return task_failed(r->work) ? NULL : proof;
}
