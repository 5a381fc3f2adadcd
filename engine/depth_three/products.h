/* A polynomial as a sum of products, whose factors are affine forms or univariates. */
#ifndef DEPTH_THREE_PRODUCTS_H
#define DEPTH_THREE_PRODUCTS_H

#include "circuit/term_list.h"
#include "depth_three/effort.h"
#include "field/series.h"
#include "support/table.h"

enum { SEVERAL_VARIABLES = -1 };

/* No two factors are proportional. A univariate has its coefficients by power, and the last is 1.
 * A form in several variables has one for each variable, the first that is not 0 being 1, and then
 * its constant. */
typedef struct {
    slong variable;
    series coefficients;
} factor;

typedef struct {
    slong factor, exponent;
} power;

typedef struct {
    scalar *coefficient;
    LIST(power) powers; /* in the order of the factors' numbers */
} product;

typedef LIST(product) product_list;

/* With its first three members set, and the rest zero, it is the polynomial 0. */
typedef struct {
    const field *F;
    slong n;
    effort *budget;
    LIST(factor) factors;
    table index; /* of the factors */
    product_list products;
} sum_of_products;

/* products.c */

void sum_clear(sum_of_products *h);
void products_clear(const field *F, product_list *list);
/* These two append to the list, and take nothing over. A zero adds no product. */
void add_constant(product_list *list, const field *F, const scalar *value);
void add_factor(product_list *list, sum_of_products *h, factor written, slong exponent);
/* Moves the products of `more` to the end of the list. */
void products_append(product_list *list, product_list *more);
/* list *= other, multiplied out. They may be the same. */
void products_multiply(product_list *list, const product_list *other, sum_of_products *h);
/* Adds up the products that differ only in their coefficients. */
void products_merge(product_list *list, const field *F);

slong product_degree(const sum_of_products *h, const product *p);
/* Whether one of its factors is a form in several variables. */
bool has_form(const sum_of_products *h, const product *p);
/* The product of p's factors in this variable alone, which is x^lowest times the result. */
series univariate_part(slong *lowest, const sum_of_products *h, const product *p, slong variable);

/* read.c: h += scale * P(x + shift), where a NULL shift is zero. Afterwards, a product that has a
 * form in several variables has affine factors only. A circuit must have no determinant. */
void add_circuit(sum_of_products *h, const evaluator *P, const scalar *shift, const scalar *scale);
void add_terms(sum_of_products *h, const term_list *P, const scalar *shift, const scalar *scale);

#endif
