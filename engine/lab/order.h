/* Which runs the algorithm can have at all. */
#ifndef LAB_ORDER_H
#define LAB_ORDER_H

#include "support/task.h"

/* Refuses an impossible order, with the reason. */
void check_order(const sl_order *order, task *work);

#endif
