/* Reading the fields that are larger than Q. */
#ifndef SYNTAX_LARGER_FIELD_H
#define SYNTAX_LARGER_FIELD_H

#include "field/field.h"

/* Q with a root of the modulus. `given` is not finite. NULL on a failure. */
field *read_modulus_over_q(const field *given, sl_text modulus, task *work);

#endif
