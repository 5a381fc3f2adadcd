/* Solving A x = b modulo a prime, for a symmetric A that is known only by its products with
 * vectors. It takes one product for each unit of A's rank, and stores a few vectors. */
#ifndef FIELD_LANCZOS_H
#define FIELD_LANCZOS_H

#include "support/flint.h"
#include "support/rng.h"
#include "support/task.h"

typedef struct {
    slong size;
    nmod_t p; /* odd */
    void (*apply)(ulong *result, const ulong *v, void *data, task *work);
    void *data;
    slong *steps; /* counts the steps as they are taken, for a watch to read */
} symmetric_map;

/* Takes `count` right sides, one after another in `rights`, and fills in as many solutions.
 *
 * It returns its number of steps, which is never above the rank of A. If it is A's size, then A is
 * invertible and the solutions are right. If it is less, it is very likely the rank, and each
 * solution is very likely right if there is one; but only a product can confirm that. */
slong lanczos_solve(ulong *solutions, const symmetric_map *a, const ulong *rights, slong count,
                    rng *source, task *work);

#endif
