/* Write the system as [I | R], pivots first, and the block as [A | B]. Then B - A R is the block
 * without the old pivots; its echelon form gives the new rows, and one more product takes their
 * pivots out of R. Only the free columns and the right side are ever touched. */
#include "field/elimination.h"

#include "field/matrix_product.h"
#include "support/memory.h"

typedef LIST(slong) columns;

static void gather_row(nmod_mat_t m, slong row, const scalar *equation, const columns *chosen)
{
    for (slong j = 0; j < chosen->count; j++)
        nmod_mat_entry(m, row, j) = ((const ulong *)equation)[chosen->items[j]];
}

static void scatter_row(scalar *equation, const nmod_mat_t m, slong row, const columns *chosen)
{
    for (slong j = 0; j < chosen->count; j++)
        ((ulong *)equation)[chosen->items[j]] = nmod_mat_entry(m, row, j);
}

typedef struct {
    linear_system *system;
    columns pivots, others; /* the others end with the right side */
    columns new_pivots;     /* as positions among the others */
    nmod_mat_t old_rows, new_rows;
} update;

static void reduce_block(update *u, const scalar *equations, slong threads, task *work)
{
    const linear_system *system = u->system;
    const slong count = nmod_mat_nrows(u->new_rows);
    nmod_mat_t at_pivots;
    nmod_mat_init(at_pivots, count, u->pivots.count, system->F->order);
    for (slong i = 0; i < u->pivots.count; i++)
        gather_row(u->old_rows, i, system->reduced[u->pivots.items[i]], &u->others);
    for (slong i = 0; i < count; i++) {
        const scalar *equation = at(system->F, equations, i * (system->unknowns + 1));
        gather_row(at_pivots, i, equation, &u->pivots);
        gather_row(u->new_rows, i, equation, &u->others);
    }
    subtract_product(u->new_rows, at_pivots, u->old_rows, threads, work);
    nmod_mat_clear(at_pivots);

    const slong rank = task_alive(work) ? nmod_mat_rref(u->new_rows) : 0;
    for (slong i = 0, j = 0; i < rank; i++) {
        while (nmod_mat_entry(u->new_rows, i, j) == 0)
            j++;
        PUSH(u->new_pivots, j);
    }
}

static void clear_new_pivots(update *u, slong threads, task *work)
{
    nmod_mat_t at_pivots;
    nmod_mat_t nonzero_rows;
    nmod_mat_init(at_pivots, u->pivots.count, u->new_pivots.count, u->system->F->order);
    nmod_mat_window_init(nonzero_rows, u->new_rows, 0, 0, u->new_pivots.count, u->others.count);
    for (slong i = 0; i < u->pivots.count; i++)
        for (slong j = 0; j < u->new_pivots.count; j++)
            nmod_mat_entry(at_pivots, i, j) =
                nmod_mat_entry(u->old_rows, i, u->new_pivots.items[j]);
    subtract_product(u->old_rows, at_pivots, nonzero_rows, threads, work);
    nmod_mat_window_clear(nonzero_rows);
    nmod_mat_clear(at_pivots);
}

static void commit(const update *u)
{
    linear_system *system = u->system;
    const field *F = system->F;
    for (slong i = 0; i < u->pivots.count; i++)
        scatter_row(system->reduced[u->pivots.items[i]], u->old_rows, i, &u->others);
    for (slong i = 0; i < u->new_pivots.count; i++) {
        const slong pivot = u->others.items[u->new_pivots.items[i]];
        system->reduced[pivot] = vec_new(F, system->unknowns + 1);
        scatter_row(system->reduced[pivot], u->new_rows, i, &u->others);
        system->rank++;
    }
    for (slong j = 0; j < system->unknowns; j++)
        if (system->reduced[j])
            F->set(F, at(F, system->solution, j), at(F, system->reduced[j], system->unknowns));
}

bool system_add_block(linear_system *system, const scalar *equations, slong count, slong threads,
                      task *work)
{
    update u = {.system = system};
    for (slong j = 0; j <= system->unknowns; j++) {
        columns *kind = j < system->unknowns && system->reduced[j] ? &u.pivots : &u.others;
        PUSH(*kind, j);
    }
    nmod_mat_init(u.old_rows, u.pivots.count, u.others.count, system->F->order);
    nmod_mat_init(u.new_rows, count, u.others.count, system->F->order);

    reduce_block(&u, equations, threads, work);
    const slong added = u.new_pivots.count;
    const bool has_solutions = added == 0 || u.new_pivots.items[added - 1] < u.others.count - 1;
    if (has_solutions && added > 0)
        clear_new_pivots(&u, threads, work);
    if (has_solutions && !task_failed(work))
        commit(&u);

    nmod_mat_clear(u.new_rows);
    nmod_mat_clear(u.old_rows);
    free(u.new_pivots.items);
    free(u.others.items);
    free(u.pivots.items);
    return has_solutions;
}

/* Row k of `basis` is the direction of the unknown free_unknowns[k], with its entries reversed. */
static scalar *equation_of_pivot(const linear_system *system, slong pivot, const ulong *member,
                                 const nmod_mat_t basis, const slong *free_unknowns)
{
    const slong n = system->unknowns;
    ulong *equation = NEW(ulong, n + 1);
    equation[pivot] = 1;
    equation[n] = member[pivot];
    for (slong k = 0; k < nmod_mat_nrows(basis); k++) {
        const slong j = free_unknowns[k];
        equation[j] = nmod_neg(nmod_mat_entry(basis, k, n - 1 - pivot), basis->mod);
        equation[n] =
            nmod_add(equation[n], nmod_mul(equation[j], member[j], basis->mod), basis->mod);
    }
    return (scalar *)equation;
}

static void replace_equations(linear_system *system, const ulong *member, const nmod_mat_t basis)
{
    const slong n = system->unknowns;
    const slong count = nmod_mat_nrows(basis);
    slong *free_unknowns = NEW(slong, count);
    for (slong k = 0, column = 0; k < count; k++) {
        while (nmod_mat_entry(basis, k, column) == 0)
            column++;
        free_unknowns[k] = n - 1 - column;
    }
    for (slong j = n - 1, k = 0; j >= 0; j--) {
        const bool is_free = k < count && free_unknowns[k] == j;
        k += is_free;
        vec_free(system->F, system->reduced[j], n + 1);
        system->reduced[j] =
            is_free ? NULL : equation_of_pivot(system, j, member, basis, free_unknowns);
        ((ulong *)system->solution)[j] = is_free ? 0 : ((const ulong *)system->reduced[j])[n];
    }
    system->rank = n - count;
    free(free_unknowns);
}

/* The direction of a free unknown ends at that unknown, and is 0 at the other free ones. So the
 * directions that the system will have are an echelon form, read from the right. */
bool system_set_solutions(linear_system *system, const ulong *member, const ulong *directions,
                          slong count)
{
    const slong n = system->unknowns;
    if (count == 0) {
        system_determine(system, (const scalar *)member);
        return true;
    }
    nmod_mat_t basis;
    nmod_mat_init(basis, count, n, system->F->order);
    for (slong k = 0; k < count; k++)
        for (slong j = 0; j < n; j++)
            nmod_mat_entry(basis, k, n - 1 - j) = directions[k * n + j];
    const bool are_independent = nmod_mat_rref(basis) == count;
    if (are_independent)
        replace_equations(system, member, basis);
    nmod_mat_clear(basis);
    return are_independent;
}
