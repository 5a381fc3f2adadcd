/* The benchmark's rows for parameters and for a number field. */
#ifndef BENCH_COEFFICIENTS_H
#define BENCH_COEFFICIENTS_H

#include "bench/timing.h"

/* Prints the rows whose names contain `word`. False if an answer is wrong. */
bool report_coefficients(contenders who, const char *word);

#endif
