/* Many rows at once. Once an iteration has needed several witnesses it is likely to need many, and
 * a random point is almost surely one. So each witness brings twice as many rows as the last, at
 * points that threads evaluate side by side. The tests in between still decide when to stop.
 * Before the blocks grow large, hessian_rows.c gets one try at all the rows together. */
#include "field/elimination.h"
#include "solve/algorithm.h"
#include "solve/hessian_rows.h"
#include "solve/shifts.h"
#include "support/parallel.h"

/* The third witness of an iteration. An iteration with fewer has no rows to spare. */
enum { BLOCK_SIZE_FOR_HESSIAN = 4 };

typedef struct {
    const run *r;
    scalar *points, *equations;
} block;

static void evaluate_job(void *data, long index, task *work)
{
    const block *b = data;
    const run *r = b->r;
    evaluate_equation(at(r->F, b->equations, (index + 1) * (r->n + 1)), r,
                      at(r->F, b->points, index * r->n), work);
}

static bool add_rows_at_points(run *r, slong count)
{
    const field *F = r->F;
    block b = {r, vec_new(F, (count - 1) * r->n), vec_new(F, count * (r->n + 1))};
    rng source = rng_stream(r->problem.options.seed, (uint64_t)r->journal.records.count);
    for (slong i = 0; i < (count - 1) * r->n; i++)
        F->sample(F, at(F, b.points, i), &source, 0);
    vec_set(F, b.equations, r->shifts.equation, r->n + 1);

    /* Starting a thread takes as long as a row of a small circuit. */
    const slong threads =
        r->problem.f.circuit.source->wires.count * count > 20000 ? r->problem.options.threads : 1;
    parallel_for(count - 1, evaluate_job, &b, threads, r->work);
    const bool has_solutions =
        !task_failed(r->work) &&
        system_add_block(&r->shifts.system, b.equations, count, threads, r->work);
    if (!task_failed(r->work)) {
        r->shifts.block_size = 2 * count;
        r->journal.tally.cost.random_bits += (count - 1) * r->n * (slong)FLINT_BIT_COUNT(F->order);
    }

    vec_free(F, b.equations, count * (r->n + 1));
    vec_free(F, b.points, (count - 1) * r->n);
    return has_solutions;
}

bool add_block_of_rows(run *r)
{
    const slong count = FLINT_MIN(FLINT_MIN(r->shifts.block_size, MOST_ROWS_AT_ONCE),
                                  system_dimension(&r->shifts.system));
    if (count <= 1 || working_degree(r) == 0) {
        r->shifts.block_size = 2;
        return system_add(&r->shifts.system, r->shifts.equation);
    }
    const hessian_outcome outcome =
        r->shifts.block_size == BLOCK_SIZE_FOR_HESSIAN ? add_rows_of_hessian(r) : HESSIAN_DECLINED;
    if (outcome == HESSIAN_DECLINED)
        return !task_failed(r->work) && add_rows_at_points(r, count);
    r->shifts.block_size *= 2;
    return outcome == HESSIAN_ADDED_ROWS;
}
