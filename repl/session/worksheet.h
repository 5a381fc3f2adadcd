/* Drawing the problems of a worksheet, so that its versions have different answers.
 *
 * sl_generate plants shifts with entries from -2 to 2, which are too few for a class. When an
 * answer has been used, g is moved: it becomes g(x + offset). That changes the answer, but no
 * dimension, and not the iteration that fails. */
#ifndef SESSION_WORKSHEET_H
#define SESSION_WORKSHEET_H

#include "views/handouts.h"

enum { MOST_VERSIONS = 200, MOST_PROBLEMS = 12 };

typedef struct worksheet_order {
    sl_order pair;
    const sl_scope *scope;
    sl_options options;
    long versions, problems_each;
    bool is_mixed;      /* then pair.failed_at, unless it is -1, is for those without a shift */
    long without_shift; /* on each sheet, if it is mixed and has several problems */
} worksheet_order;

/* The problem of a sheet that has the fewest different answers over the versions. */
typedef struct {
    long problem, answers;
} variety;

/* `memory` holds the worksheet, which is to be cleared even after a failure. */
sl_status draw_worksheet(worksheet *w, variety *least, document *memory,
                         const worksheet_order *order, sl_error *error);
void worksheet_clear(worksheet *w);

/* Moves the g of a pair. It works over Q, so that the coefficients suit any field. */
typedef struct {
    sl_field *rationals;
    sl_lab *lab;
} mover;

/* To be cleared even after a failure. */
sl_status mover_init(mover *m, sl_poly *const pair[2], const sl_scope *scope, sl_error *error);
void mover_clear(mover *m);
/* g(x + offset), multiplied out. The caller frees it. */
sl_status move_g(sl_poly **moved, const mover *m, const sl_vector *offset, sl_error *error);

#endif
