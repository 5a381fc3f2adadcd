/* Why an answer is wrong, as a clause with the learner's own numbers. */
#ifndef VIEWS_VERDICT_H
#define VIEWS_VERDICT_H

#include "views/views.h"

/* "your shift leaves 2x in degree 1" */
const node *shift_fault_phrase(const view *v, const sl_vector *shift, sl_verdict verdict);
const node *basis_fault_phrase(const view *v, const sl_vector *const *vectors, sl_verdict verdict);
const node *row_fault_phrase(const view *v, const sl_row *row, sl_verdict verdict);

#endif
