/* Numbers, vectors and polynomials as short strings. Whatever is left out is marked with dots and
 * noted in screen.has_shortened, and on a whole screen nothing is. */
#ifndef VIEWS_FORMAT_H
#define VIEWS_FORMAT_H

#include "views/glyphs.h"

const char *number_text(screen *out, sl_number number);
/* "(1, -2)", in at most `room` columns. */
const char *vector_text(screen *out, const sl_vector *vector, long room);
/* The vector only if all of it fits in `room` columns, and else NULL. */
const char *vector_if_short(screen *out, const sl_vector *vector, long room);
/* The start of a long string, cut at a space if there is one. */
const char *clipped(screen *out, const char *string, long room);
/* A short formula, kept on one line. */
const char *tied(screen *out, const char *formula);
const char *terms_text(screen *out, const sl_terms *terms);
sl_notation notation_of(const screen *out);

/* "Q" or "GF(101)". */
const char *field_text(screen *out, const sl_field *field);
/* The variables of a polynomial, a solver or a lab. */
typedef struct {
    const char *(*at)(const void *owner, long index);
    const void *owner;
    long count;
} variable_list;

variable_list variables_of_poly(const sl_poly *poly);
variable_list variables_of_solver(const sl_solver *solver);
variable_list variables_of_lab(const sl_lab *lab);
/* Its position, or -1. */
long variable_named(variable_list variables, sl_text name);
/* "x, y", or "64 variables" when their names would take more than `room` columns. */
const char *variables_text(screen *out, variable_list variables, long room);
/* "1 row", "2 rows". */
const char *counted(screen *out, long count, const char *noun);
/* 2^-bits. */
const char *chance_text(screen *out, long bits);

#endif
