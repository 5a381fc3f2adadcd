/* FLINT's product carries into a third word after every multiplication, and wide_dot does not. */
#include "field/matrix_product.h"

#include "field/residues.h"
#include "support/memory.h"
#include "support/parallel.h"

enum { COLUMNS_PER_JOB = 32 };

typedef struct {
    nmod_mat_struct *target;
    const nmod_mat_struct *left, *right;
} product;

static void subtract_columns(void *data, long index, task *work)
{
    const product *p = data;
    const nmod_t modulus = p->target->mod;
    const slong inner = nmod_mat_nrows(p->right);
    const slong first = index * COLUMNS_PER_JOB;
    const slong count = FLINT_MIN(COLUMNS_PER_JOB, nmod_mat_ncols(p->target) - first);
    ulong *columns = memory_for(count * inner, sizeof(ulong));
    for (slong k = 0; k < inner; k++)
        for (slong j = 0; j < count; j++)
            columns[j * inner + k] = nmod_mat_entry(p->right, k, first + j);

    for (slong i = 0; i < nmod_mat_nrows(p->target); i++) {
        const ulong *row = &nmod_mat_entry(p->left, i, 0);
        ulong *result = &nmod_mat_entry(p->target, i, first);
        for (slong j = 0; j < count; j++)
            result[j] =
                nmod_sub(result[j], reduced_dot(row, columns + j * inner, inner, modulus), modulus);
    }
    free(columns);
}

void subtract_product(nmod_mat_t target, const nmod_mat_t left, const nmod_mat_t right,
                      slong threads, task *work)
{
    product p = {target, left, right};
    const slong jobs = (nmod_mat_ncols(target) + COLUMNS_PER_JOB - 1) / COLUMNS_PER_JOB;
    if (nmod_mat_nrows(left) > 0 && nmod_mat_ncols(left) > 0)
        parallel_for(jobs, subtract_columns, &p, threads, work);
}
