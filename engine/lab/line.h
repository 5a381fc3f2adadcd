/* A line of a solution by hand, worked out as it should be or with one slip.
 *
 * Every line is one polynomial in x and b, where b is n more variables: a gradient is the sum of
 * its entries times those of b, and an equation is its left side minus its right. */
#ifndef LAB_LINE_H
#define LAB_LINE_H

#include "circuit/expand.h"
#include "lab/lab.h"

typedef struct {
    sl_lab *lab;
    sl_line line;
    expander x;
} line_worker;

/* An equation has both pieces, and a slip may be made in either. */
enum { IN_PART = 1, IN_GAP = 2, IN_BOTH = IN_PART | IN_GAP };

/* All zeros is no slip. */
typedef struct {
    sl_slip slip;
    int where;
    slong offset;        /* from the right degree */
    slong first, second; /* the coordinates that are swapped */
} variant;

/* The coordinate that takes the place of j. */
slong swapped(variant how, slong j);

/* False if the slip takes a part of another degree, and that part is zero: nobody copies a part
 * that is not there. */
bool work_out_line(fmpq_mpoly_t result, line_worker *w, variant how);
/* Puts the point for x. */
void put_point(fmpq_mpoly_t poly, line_worker *w, const sl_vector *point, variant how);

#endif
