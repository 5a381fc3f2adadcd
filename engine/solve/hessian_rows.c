/* An iteration's equation is <grad P(x), b - a> = gap(x) at every x. So its derivatives hold too:
 *
 *     Hess P(p) (b - a)  =  grad gap(p),
 *
 * which is n rows from the one point p. The solutions so far are b = s + N y, where the columns of
 * N are the free directions. Multiplying by the transpose N' leaves a symmetric system in y,
 *
 *     N' Hess N y  =  N' (grad gap - Hess (s - a)),
 *
 * and Lanczos's method solves that with no matrix. Nothing here is left to chance: a bad draw only
 * makes it decline. The tests that follow still decide whether the iteration is over. */
#include "solve/hessian_rows.h"

#include "circuit/gradient.h"
#include "circuit/hessian.h"
#include "field/elimination.h"
#include "field/lanczos.h"
#include "field/sparse.h"

/* With fewer directions, or more than a small kernel, elimination is as quick. */
enum { FEWEST_DIRECTIONS = 32, RANK_PER_KERNEL_VECTOR = 16 };

typedef struct {
    run *r;
    rng source;
    hessian *hess;
    sparse_matrix directions, transposed; /* N and N' */
    symmetric_map map;                    /* N' Hess N */
    ulong *spare;                         /* n entries */
} attempt;

/* Two eigenvalues that meet end Lanczos's method early, and there are n^2 / 2 pairs of them. */
static bool may_pay(const run *r)
{
    const slong dimension = system_dimension(&r->shifts.system);
    return dimension >= FEWEST_DIRECTIONS && has_more_elements(r->F, 4 * dimension * dimension);
}

/* False if N has so many entries that products with it would cost what elimination does. */
static bool list_directions(attempt *t)
{
    const linear_system *system = &t->r->shifts.system;
    const slong n = system->unknowns;
    const slong most = n * n / 16 + 4 * n;
    sparse_entries entries = {0};
    int32_t *free_unknowns = NEW(int32_t, t->map.size);
    for (int32_t j = 0, k = 0; j < n; j++) {
        if (!system->reduced[j]) {
            PUSH(entries, ((sparse_entry){j, k, 1}));
            free_unknowns[k++] = j;
        }
    }
    for (int32_t j = 0; j < n && entries.count <= most; j++) {
        const ulong *equation = (const ulong *)system->reduced[j];
        for (int32_t k = 0; equation && k < t->map.size; k++)
            if (equation[free_unknowns[k]] != 0)
                PUSH(entries, ((sparse_entry){j, k, t->map.p.n - equation[free_unknowns[k]]}));
    }
    const bool is_sparse = entries.count <= most;
    if (is_sparse) {
        t->directions = sparse_new(&entries, n, t->map.size, t->map.p);
        for (long i = 0; i < entries.count; i++) {
            sparse_entry *e = &entries.items[i];
            *e = (sparse_entry){e->column, e->row, e->value};
        }
        t->transposed = sparse_new(&entries, t->map.size, n, t->map.p);
    }
    free(free_unknowns);
    free(entries.items);
    return is_sparse;
}

static void apply(ulong *result, const ulong *y, void *data, task *work)
{
    const attempt *t = data;
    sparse_apply(t->spare, &t->directions, y);
    sparse_apply(result, &t->transposed, hessian_times(t->hess, t->spare, work));
}

static void find_right_side(ulong *right, const attempt *t, const scalar *point)
{
    const run *r = t->r;
    const scalar *a = r->journal.now.set_before->shift->entries;
    const slong degree = working_degree(r);
    ulong *total = NEW(ulong, r->n);
    evaluate_shifted_gradient((scalar *)total, &r->problem.g.circuit, degree, point, NULL, r->work);
    evaluate_shifted_gradient((scalar *)t->spare, &r->problem.f.circuit, degree, point, a, r->work);
    _nmod_vec_sub(total, total, t->spare, r->n, t->map.p);
    _nmod_vec_sub(t->spare, (const ulong *)r->shifts.system.solution, (const ulong *)a, r->n,
                  t->map.p);
    _nmod_vec_sub(total, total, hessian_times(t->hess, t->spare, r->work), r->n, t->map.p);
    sparse_apply(right, &t->transposed, total);
    free(total);
}

static void draw(ulong *v, slong length, attempt *t)
{
    for (slong j = 0; j < length; j++)
        v[j] = rng_below(&t->source, t->map.p.n);
}

static bool maps_to(attempt *t, const ulong *y, const ulong *wanted)
{
    ulong *image = NEW(ulong, t->map.size);
    apply(image, y, t, t->r->work);
    const bool does = wanted ? _nmod_vec_equal(image, wanted, t->map.size)
                             : _nmod_vec_is_zero(image, t->map.size);
    free(image);
    return does && task_alive(t->r->work);
}

/* A random z, less a solution of A y = A z, is a random vector of the kernel. */
static bool find_kernel(ulong *kernel, slong count, attempt *t)
{
    const slong size = t->map.size;
    ulong *images = NEW(ulong, count * size);
    ulong *solutions = NEW(ulong, count * size);
    draw(kernel, count * size, t);
    for (slong k = 0; k < count && task_alive(t->r->work); k++)
        apply(images + k * size, kernel + k * size, t, t->r->work);
    if (count > 0)
        lanczos_solve(solutions, &t->map, images, count, &t->source, t->r->work);
    _nmod_vec_sub(kernel, kernel, solutions, count * size, t->map.p);
    free(solutions);
    free(images);

    bool is_kernel = true;
    for (slong k = 0; k < count && is_kernel; k++)
        is_kernel = maps_to(t, kernel + k * size, NULL);
    return is_kernel;
}

/* The rank is at least size - count. So if the kernel vectors are independent, they span it. */
static bool keep_solutions(const attempt *t, const ulong *y, const ulong *kernel, slong count)
{
    linear_system *system = &t->r->shifts.system;
    const slong n = system->unknowns;
    ulong *directions = NEW(ulong, count * n);
    for (slong k = 0; k < count; k++)
        sparse_apply(directions + k * n, &t->directions, kernel + k * t->map.size);
    sparse_apply(t->spare, &t->directions, y);
    _nmod_vec_add(t->spare, t->spare, (const ulong *)system->solution, n, t->map.p);
    const bool are_kept = system_set_solutions(system, t->spare, directions, count);
    free(directions);
    return are_kept;
}

/* A kernel vector says how to add up the rows so that their left sides cancel. */
static hessian_outcome conclude(attempt *t, const ulong *y, const ulong *right, slong count)
{
    const slong size = t->map.size;
    ulong *kernel = NEW(ulong, count * size);
    hessian_outcome outcome = HESSIAN_DECLINED;
    if (find_kernel(kernel, count, t)) {
        for (slong k = 0; k < count; k++)
            if (reduced_dot(kernel + k * size, right, size, t->map.p) != 0)
                outcome = HESSIAN_CONTRADICTS;
        if (outcome == HESSIAN_DECLINED && maps_to(t, y, right) &&
            keep_solutions(t, y, kernel, count))
            outcome = HESSIAN_ADDED_ROWS;
    }
    free(kernel);
    return outcome;
}

static hessian_outcome solve_at(attempt *t, const scalar *point)
{
    ulong *right = NEW(ulong, t->map.size);
    ulong *y = NEW(ulong, t->map.size);
    find_right_side(right, t, point);
    const slong rank = lanczos_solve(y, &t->map, right, 1, &t->source, t->r->work);
    const slong unsettled = t->map.size - rank;
    hessian_outcome outcome = HESSIAN_DECLINED;
    if (!task_failed(t->r->work) &&
        unsettled <= FLINT_MIN(rank / RANK_PER_KERNEL_VECTOR, MOST_ROWS_AT_ONCE))
        outcome = conclude(t, y, right, unsettled);
    free(y);
    free(right);
    return outcome;
}

hessian_outcome add_rows_of_hessian(run *r)
{
    if (!may_pay(r))
        return HESSIAN_DECLINED;
    const slong dimension = system_dimension(&r->shifts.system);
    attempt t = {r, rng_stream(r->problem.options.seed, (uint64_t)r->journal.records.count),
                 .map = {dimension, r->F->modulus, apply, &t, &r->shifts.pending_rows},
                 .spare = NEW(ulong, r->n)};
    ulong *point = NEW(ulong, r->n);
    draw(point, r->n, &t);
    if (list_directions(&t))
        t.hess = hessian_new(&r->problem.f.circuit, working_degree(r) + 1, (scalar *)point,
                             r->problem.options.threads, r->work);
    const hessian_outcome outcome = t.hess ? solve_at(&t, (scalar *)point) : HESSIAN_DECLINED;
    if (outcome != HESSIAN_DECLINED)
        r->journal.tally.cost.random_bits +=
            (r->n + 2 * dimension) * (slong)FLINT_BIT_COUNT(r->F->order);

    r->shifts.pending_rows = 0;
    free(point);
    hessian_free(t.hess);
    sparse_free(&t.transposed);
    sparse_free(&t.directions);
    free(t.spare);
    return outcome;
}
