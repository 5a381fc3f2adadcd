/* The inside of a lab. */
#ifndef LAB_LAB_H
#define LAB_LAB_H

#include "solve/archive.h"
#include "solve/arguments.h"
#include "solve/operand.h"

struct sl_lab {
    sl_options options;
    const field *F;
    names variables;
    slong n;
    operand *operands;
    slong count;
    char *points; /* options.points, as its owner */
    field *above; /* where the points come from, once there has been a test */
    pit_tester tester;
    usage used;
    sl_solver *solver; /* for sl_lab_essential, once that has been called */
    task work;
    archive kept;
};

/* The highest formal degree among the polynomials. */
slong lab_degree(const sl_lab *lab);

/* Refuses a recipe whose direction or variable is not the lab's. False after any failure. */
bool check_derivative(const sl_recipe *recipe, sl_lab *lab);

/* span.c: one identity test of "the first is the sum of the others", or of "it is zero". */
sl_test compare_with_sum(sl_lab *lab, const sl_options *options, bool keeps_witness);

#endif
