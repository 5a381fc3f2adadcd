/* Many runs of one problem, side by side. */
#ifndef VIEWS_COMPARISON_H
#define VIEWS_COMPARISON_H

#include "views/views.h"

typedef struct {
    sl_algorithm algorithm;
    sl_method method;
    sl_solver *solver;
    sl_error error;         /* its status is SL_OK if the run is over */
    const char *difference; /* what its answer has unlike the first one's, or NULL */
} contender;

/* The first one has an answer. */
void show_comparison(document *out, const contender *all, long count, const char *const names[2]);

#endif
