/* The benchmark's rows for dispersion sets. */
#ifndef BENCH_DISPERSION_H
#define BENCH_DISPERSION_H

#include "bench/timing.h"

/* Prints the rows whose names contain `word`. False if an answer is wrong. */
bool report_dispersion(contenders who, const char *word);

#endif
