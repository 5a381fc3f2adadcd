/* The benchmark's row for a script of many definitions. */
#ifndef BENCH_DEFINITIONS_H
#define BENCH_DEFINITIONS_H

#include "bench/timing.h"

/* Prints the row if its name contains `word`. False if an answer is wrong. */
bool report_definitions(contenders who, const char *word);

#endif
