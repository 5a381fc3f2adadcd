/* The budget of one depth-three test. A step is about one product modulo a prime of one word. */
#ifndef DEPTH_THREE_EFFORT_H
#define DEPTH_THREE_EFFORT_H

#include "field/field.h"

#define DEPTH_THREE_STEPS 1e9

typedef struct {
    const field *F;
    double steps; /* that are left */
    task *work;
} effort;

/* Whether to go on. Once it is false, every result means nothing, and is only to be freed. */
static inline bool can_go_on(const effort *budget)
{
    return budget->steps >= 0 && !task_failed(budget->work);
}

/* For work that would take too much memory. */
static inline void give_up(effort *budget)
{
    budget->steps = -1;
}

/* Charges for work before it is done, and says whether to do it. */
static inline bool spend_steps(effort *budget, double steps)
{
    budget->steps -= steps;
    return budget->steps >= 0 && task_alive(budget->work);
}

/* The same for operations in the field, on numbers that are about as long as `sample`. */
static inline bool spend_operations(effort *budget, double count, const scalar *sample)
{
    const field *F = budget->F;
    double each = F->is_word_prime ? 1 : 8 + F->order_bits / 8;
    if (F->is_rationals)
        each += (double)fmpq_height_bits((const fmpq *)(const void *)sample) / 4;
    if (F->over_q)
        each *= 20;
    return spend_steps(budget, count * each);
}

#endif
