/* Approximate values, for drawing. No result of the engine depends on them. */
#include "circuit/expand.h"

double sl_number_estimate(sl_number number)
{
    if (number.field->is_real)
        return number.field->estimate(number.field, number.value);
    fmpq_t value;
    fmpq_init(value);
    scalar_coordinate(number.field, value, number.value, 0);
    const double estimate = fmpq_get_d(value);
    fmpq_clear(value);
    return estimate;
}

static bool has_later_variable(const sl_terms *terms, const slong *exponents)
{
    return terms->dimension > 2 && degree_of_monomial(exponents + 2, terms->dimension - 2) > 0;
}

/* By multiplications alone, since pow() need not round alike on every machine. */
static double times_power(double value, double base, slong exponent)
{
    for (; exponent > 0; exponent /= 2) {
        value *= exponent % 2 ? base : 1;
        base *= base;
    }
    return value;
}

void sl_terms_estimate(double *values, const sl_terms *terms, const double *x, const double *y,
                       long count)
{
    for (long k = 0; k < count; k++)
        values[k] = 0;
    for (slong i = 0; i < terms->count; i++) {
        const slong *exponents = terms->exponents + i * terms->dimension;
        if (has_later_variable(terms, exponents))
            continue;
        const double coefficient =
            terms->F ? sl_number_estimate((sl_number){terms->F, at(terms->F, terms->elements, i)})
                     : fmpq_get_d(terms->coefficients + i);
        const slong x_exponent = terms->dimension > 0 ? exponents[0] : 0;
        const slong y_exponent = terms->dimension > 1 ? exponents[1] : 0;
        for (long k = 0; k < count; k++)
            values[k] += times_power(times_power(coefficient, x[k], x_exponent), y[k], y_exponent);
    }
}

long sl_terms_residue(const sl_terms *terms, long x, long y, long prime)
{
    const ulong p = (ulong)prime;
    ulong sum = 0;
    for (slong i = 0; terms->coefficients && i < terms->count; i++) {
        const slong *exponents = terms->exponents + i * terms->dimension;
        ulong term = has_later_variable(terms, exponents)
                         ? 0
                         : fmpz_fdiv_ui(fmpq_numref(terms->coefficients + i), p);
        for (slong j = 0; j < FLINT_MIN(terms->dimension, 2); j++)
            term = n_mulmod2(term, n_powmod2((ulong)(j == 0 ? x : y), exponents[j], p), p);
        sum = n_addmod(sum, term, p);
    }
    return (long)sum;
}
