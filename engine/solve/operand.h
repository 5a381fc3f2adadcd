/* A polynomial that is ready to be evaluated, in one field and one order of the variables. */
#ifndef SOLVE_OPERAND_H
#define SOLVE_OPERAND_H

#include "circuit/poly.h"
#include "pit/pit.h"

typedef struct {
    sl_poly *poly, *specialized; /* as given, and with the generator as a constant */
    slong *coordinate;
    evaluator circuit, above; /* the second in a field above, once one is needed */
} operand;

/* It is to be cleared even after a failure. */
void operand_init(operand *made, sl_poly *given, const field *F, const names *variables,
                  usage *counter, task *work);
void operand_clear(operand *old);

/* A name for the generator of a field above F. */
const char *unused_letter(const names *variables, const field *F);
/* Sets up p->above, and gives it to the tester. */
void test_in_field_above(pit_tester *tester, operand *p, const field *above, task *work);

#endif
