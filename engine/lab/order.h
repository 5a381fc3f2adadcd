/* Whether any pair of polynomials could have the run that an sl_order describes. */
#ifndef LAB_ORDER_H
#define LAB_ORDER_H

#include "support/task.h"

/* Refuses an impossible order, with the reason. */
void check_order(const sl_order *order, task *work);

#endif
