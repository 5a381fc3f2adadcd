/* Counting the definitions that use each variable, so that replacing one definition costs only as
 * much as its own variables. */
#ifndef SYNTAX_TALLY_H
#define SYNTAX_TALLY_H

#include "circuit/names.h"

/* All zeros is an empty tally. `counts` is in step with `met`, and no count is negative. */
typedef struct {
    names met; /* every variable and every family that was ever counted */
    LIST(long) counts;
    long indexed_count; /* the sum of the counts of the variables that have an index */
} variable_tally;

void tally_add(variable_tally *tally, const names *variables);
/* Undoes a tally_add of the same variables. */
void tally_remove(variable_tally *tally, const names *variables);
void tally_clear(variable_tally *tally);

/* `key` is a variable's or a family's; see family_key. */
bool tally_has(const variable_tally *tally, const char *key);
/* As names_nearest, among the variables that are in use. */
const char *tally_nearest(const variable_tally *tally, const char *typed);

#endif
