/* The Hessian times v is the change of the gradient along v. By the chain rule it is J' S J v,
 * where J takes v to the changes of all the nodes, and S holds the second derivatives of
 * curvature.h.
 *
 * So a product is a pass forwards, the determinants' blocks, and a pass backwards. Each pass is one
 * sparse matrix, which reads and writes one vector with these parts:
 *
 *     the nodes' changes | the blocks' inputs | their outputs | the changes of the nodes' adjoints
 *
 * The first part starts with v. The last is in reverse order, and ends with the result. */
#include "circuit/hessian.h"

#include "circuit/curvature.h"

struct hessian {
    const evaluator *f;
    curvature lists;
    slong nodes; /* those that matter */
    sparse_matrix forward, backward;
    ulong *vector;
    team *threads;
};

/* A node matters if a second derivative depends on it. The sum at the top of a circuit does not,
 * nor do its terms. Returns a new number for each node that matters, and -1 for the others. */
static int32_t *number_nodes(hessian *h)
{
    const curvature *c = &h->lists;
    bool *matters = NEW(bool, c->node_count);
    for (slong i = 0; i < c->second.count; i++)
        matters[c->second.items[i].row] = true;
    for (slong i = 0; i < c->cell_inputs.count; i++)
        matters[c->cell_inputs.items[i].column] = true;
    for (slong i = c->slopes.count - 1; i >= 0; i--)
        matters[c->slopes.items[i].column] |= matters[c->slopes.items[i].row];

    int32_t *number = NEW(int32_t, c->node_count);
    for (slong i = 0; i < c->node_count; i++)
        number[i] = i < h->f->dimension || matters[i] ? (int32_t)h->nodes++ : -1;
    free(matters);
    return number;
}

static slong first_adjoint(const hessian *h)
{
    return h->nodes + 2 * h->lists.cell_count;
}

/* Where a node's adjoint is, within the last part. */
static slong adjoint_row(const hessian *h, slong node)
{
    const slong n = h->f->dimension;
    return node < n ? h->nodes - n + node : h->nodes - 1 - node;
}

static void put(sparse_entries *entries, slong row, slong column, ulong value)
{
    PUSH(*entries, ((sparse_entry){(int32_t)row, (int32_t)column, value}));
}

static sparse_matrix forward_pass(const hessian *h, const int32_t *number)
{
    const curvature *c = &h->lists;
    const slong n = h->f->dimension;
    sparse_entries entries = {0};
    for (slong i = 0; i < c->slopes.count; i++) {
        const sparse_entry e = c->slopes.items[i];
        if (number[e.row] >= 0)
            put(&entries, number[e.row] - n, number[e.column], e.value);
    }
    for (slong i = 0; i < c->cell_inputs.count; i++) {
        const sparse_entry e = c->cell_inputs.items[i];
        put(&entries, h->nodes - n + e.row, number[e.column], e.value);
    }
    const sparse_matrix pass =
        sparse_new(&entries, h->nodes - n + c->cell_count, h->nodes, h->f->F->modulus);
    free(entries.items);
    return pass;
}

static sparse_matrix backward_pass(const hessian *h, const int32_t *number)
{
    const curvature *c = &h->lists;
    sparse_entries entries = {0};
    for (slong i = 0; i < c->second.count; i++) {
        const sparse_entry e = c->second.items[i];
        put(&entries, adjoint_row(h, number[e.row]), number[e.column], e.value);
    }
    for (slong i = 0; i < c->cell_outputs.count; i++) {
        const sparse_entry e = c->cell_outputs.items[i];
        put(&entries, adjoint_row(h, number[e.column]), h->nodes + c->cell_count + e.row, e.value);
    }
    for (slong i = 0; i < c->slopes.count; i++) {
        const sparse_entry e = c->slopes.items[i];
        if (number[e.row] >= 0)
            put(&entries, adjoint_row(h, number[e.column]),
                first_adjoint(h) + adjoint_row(h, number[e.row]), e.value);
    }
    const sparse_matrix pass =
        sparse_new(&entries, h->nodes, first_adjoint(h) + h->nodes, h->f->F->modulus);
    free(entries.items);
    return pass;
}

static slong useful_threads(const curvature *c)
{
    slong most = 1;
    for (slong i = 0; i < c->blocks.count; i++)
        most = FLINT_MAX(most, sandwich_threads(&c->blocks.items[i].map));
    return most;
}

hessian *hessian_new(const evaluator *f, slong degree, const scalar *point, slong threads,
                     task *work)
{
    hessian *h = NEW(hessian, 1);
    h->f = f;
    evaluator_count(f);
    if (!curvature_init(&h->lists, f, degree, point, work)) {
        hessian_free(h);
        return NULL;
    }
    int32_t *number = number_nodes(h);
    h->forward = forward_pass(h, number);
    h->backward = backward_pass(h, number);
    h->vector = NEW(ulong, first_adjoint(h) + h->nodes);
    h->threads = team_new(FLINT_MIN(threads, useful_threads(&h->lists)));
    free(number);
    return h;
}

void hessian_free(hessian *h)
{
    if (!h)
        return;
    team_free(h->threads);
    free(h->vector);
    sparse_free(&h->backward);
    sparse_free(&h->forward);
    curvature_clear(&h->lists);
    free(h);
}

const ulong *hessian_times(hessian *h, const ulong *v, task *work)
{
    const slong n = h->f->dimension;
    evaluator_count(h->f);
    _nmod_vec_set(h->vector, v, n);
    sparse_apply(h->vector + n, &h->forward, h->vector);
    for (slong i = 0; i < h->lists.blocks.count; i++) {
        const determinant_block *block = &h->lists.blocks.items[i];
        ulong *inputs = h->vector + h->nodes + block->first_cell;
        sandwich_apply(inputs + h->lists.cell_count, &block->map, inputs, h->threads, work);
    }
    sparse_apply(h->vector + first_adjoint(h), &h->backward, h->vector);
    return h->vector + first_adjoint(h) + h->nodes - n;
}
