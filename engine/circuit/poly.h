/* A circuit together with the names of its variables. */
#ifndef CIRCUIT_POLY_H
#define CIRCUIT_POLY_H

#include "circuit/circuit.h"
#include "circuit/names.h"
#include "field/field.h"
#include "support/task.h"

/* Once it has been handed out, only `owners` changes. */
struct sl_poly {
    long owners;
    circuit gates;
    names variables;  /* as the variable gates number them: in natural order, or a box's own */
    fmpz_t modulus;   /* if its text named one; else 0 */
    bool is_restored; /* from saved work */
    char *note;
};

/* Takes over a circuit whose variable gates are numbered as in `variables`. */
sl_poly *poly_new(circuit gates, const names *variables);

/* A copy of the polynomial whose variables also include `more`. */
sl_poly *poly_with_variables(const sl_poly *poly, const names *more);

/* The polynomial as it is in F, where the names of F's generators are constants. It refuses a field
 * that the polynomial's own modulus rules out, or in which a divisor is no constant. The caller
 * frees the result even then. */
sl_poly *poly_in_field(sl_poly *poly, const field *F, task *work);
/* The way back: as poly_new, but F's generators become variables. */
sl_poly *poly_out_of_field(circuit gates, const names *variables, const field *F);
/* See sl_field_with_roots. The caller frees the result, which after a failure is `given`. */
field *field_with_roots(const field *given, const sl_poly *const *polys, slong count, task *work);

#endif
