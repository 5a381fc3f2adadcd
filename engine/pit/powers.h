/* A hitting set for the combinations of some known monomials: the powers of one point. */
#ifndef PIT_POWERS_H
#define PIT_POWERS_H

#include "circuit/term_list.h"
#include "pit/pit.h"

/* All zeros is an empty list. The same monomial may be listed several times. */
typedef struct {
    LIST(slong) exponents; /* n for each */
    slong count;
} monomial_list;

void add_monomials(monomial_list *all, const term_list *terms);
/* Those of the gradient of the part of this degree. */
void add_monomials_of_gradient(monomial_list *all, const term_list *terms, slong degree);

/* Finds a point at which the monomials differ, and returns how many of its powers hit them. That is
 * -1 if the field is too small to tell them apart, or the numbers would be too long. */
slong choose_base(scalar *base, const monomial_list *all, const pit_tester *tester, task *work);
void look_at_powers(pit_outcome *outcome, const pit_probe *probe, const scalar *base, slong count,
                    task *work);

/* Tries, for each monomial, the point that is 1 at its variables and 0 at the others. Like the
 * small points, these prove nothing unless one is a witness. */
void look_at_supports(pit_outcome *outcome, const pit_probe *probe, const monomial_list *all,
                      uint64_t variation, task *work);

#endif
