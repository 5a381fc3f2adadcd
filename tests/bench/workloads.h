/* Large problems with a known answer. */
#ifndef BENCH_WORKLOADS_H
#define BENCH_WORKLOADS_H

#include "support/flint.h"
#include "support/rng.h"

#include <stdbool.h>
#include <stdio.h>

/* The variables are x1, x2, ..., and g is f shifted by `shift`. */
typedef struct {
    FILE *f, *g;
    rng source;
    long n;
    fmpq *shift;
} problem;

typedef void workload(problem *p, long size);

workload expanded;   /* 100 terms of degree up to `size` in 3 variables, and their expanded shift */
workload many_terms; /* about `size` terms on each side */
workload tall;       /* a cubic in 6 variables, shifted by fractions of `size` digits */
workload layered;    /* powers of `size` linear forms: one row in each iteration */
workload product;    /* `size` affine forms in as many variables */
workload power;      /* degree `size`, with two iterations that do any work */
workload determinant;  /* `size` by `size` */
workload singular_top; /* the same, plus y^2 in every entry: its leading matrix has rank 1 */
workload flat;         /* 10 cubes in `size` variables: all but 10 directions stay free */
workload chain;        /* x1^2 x2 + x2^2 x3 + ..., around a ring of `size` variables */
workload classroom;

#endif
