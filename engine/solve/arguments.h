/* Checking and reading what a caller passes to a solver or a lab. */
#ifndef SOLVE_ARGUMENTS_H
#define SOLVE_ARGUMENTS_H

#include "circuit/poly.h"

/* A NULL scope declares nothing. */
const sl_scope *scope_or_empty(const sl_scope *scope);

/* Each of these refuses what it cannot use, and returns false after any failure. */

/* The options, their field and each polynomial must be there. */
bool require_problem(sl_poly *const *polys, slong count, const sl_options *options, task *work);
bool check_options(const sl_options *options, task *work);
/* `what` follows the paper, and so has to divide by numbers up to the degree. */
bool require_large_characteristic(const field *F, slong degree, const char *what, task *work);
bool require_vector(const sl_vector *vector, const field *F, slong length, task *work);

/* The scope's variables if it declares any, and else the polynomials' own in natural order. */
void choose_variables(names *variables, sl_poly *const *polys, slong count, const sl_scope *scope,
                      const field *F, task *work);
/* Refuses a list that cannot be read, or that names something other than a variable. */
void check_fixed(const char *list, const names *variables, const sl_scope *scope, task *work);
/* A flag for each variable. The caller frees them. */
bool *fixed_variables(const char *list, const names *variables);

#endif
