/* What the readers of each kind of field share. */
#ifndef SYNTAX_FIELD_NAME_H
#define SYNTAX_FIELD_NAME_H

#include "field/field.h"

typedef struct {
    char text[240];
} kind_list;

/* "Q, a prime such as 101, or a power such as 2^3". Recorded lessons hold that sentence, so the
 * later kinds, whose names have brackets, are listed only on request. */
kind_list list_kinds(bool with_brackets);

/* The smallest subfield of `given`, with a root of the modulus. Each gives NULL on a failure. */
field *read_finite_modulus(const field *given, sl_text modulus, task *work); /* finite_field.c */
field *read_modulus_over_q(const field *given, sl_text modulus, task *work); /* larger_field.c */

/* Refuses a modulus whose degree is below 2. */
void check_degree_of_modulus(const sl_terms *modulus, task *work);

#endif
