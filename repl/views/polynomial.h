/* The echo of what was read. */
#ifndef VIEWS_POLYNOMIAL_H
#define VIEWS_POLYNOMIAL_H

#include "doc/document.h"

/* `head` may be NULL. `terms` is the expansion, or NULL if there is none. */
void show_polynomial(document *out, const node *head, const sl_poly *poly, const sl_terms *terms,
                     const sl_field *field);

/* "f", or "f(y, x)" if it was defined so. */
const node *definition_head(document *out, const sl_scope *scope, long index);

#endif
