/* The matrix product modulo a prime, where a large elimination spends its time. */
#ifndef FIELD_MATRIX_PRODUCT_H
#define FIELD_MATRIX_PRODUCT_H

#include "support/flint.h"
#include "support/task.h"

/* target -= left * right. After a failure the target means nothing. */
void subtract_product(nmod_mat_t target, const nmod_mat_t left, const nmod_mat_t right,
                      slong threads, task *work);

#endif
