/* Power series in t over any field, cut off after a few coefficients. */
#ifndef FIELD_SERIES_H
#define FIELD_SERIES_H

#include "field/field.h"
#include "support/task.h"

/* As an argument it is zero past its length. As a result it is filled up to its length, and
 * overlaps no argument. */
typedef struct {
    scalar *terms;
    slong length;
} series;

series series_new(const field *F, slong length);
void series_free(const field *F, series s);

/* The coefficients from t^start on, in place. Adding to this view adds t^start times as much. */
static inline series series_from(const field *F, series s, slong start)
{
    start = FLINT_MIN(start, s.length);
    return (series){at(F, s.terms, start), s.length - start};
}

/* The number of leading zeros. */
static inline slong series_valuation(const field *F, series s)
{
    return vec_first_nonzero(F, s.terms, s.length);
}

/* r += c * a */
void series_add_scaled(const field *F, series r, series a, const scalar *c);
/* r += a * b */
void series_addmul(const field *F, series r, series a, series b);
/* r += a * b, without the first `skipped` coefficients of the product. */
void series_addmul_from(const field *F, series r, series a, series b, slong skipped);
/* r = a * b */
void series_mul(const field *F, series r, series a, series b);
/* r = 1 / u, where u does not start with zero. */
void series_invert(const field *F, series r, series u);
/* r = u^exponent */
void series_pow(const field *F, series r, series u, slong exponent, task *work);

#endif
