/* What the variables and the forms have become, once some products of forms are taken to be zero.
 *
 * Each such product turns one variable into a z of a local ring. The variables that are left are
 * called y. A form is then a row: its constant, its coefficients of the z's, and those of the y's.
 * It is live if it has a y. If not, its row is a form of the ring.
 *
 * The polynomial is made homogeneous with one more variable t, which is never live. With t = 1 it
 * is itself. With t^m = 0, only its m highest homogeneous parts are left. */
#ifndef DEPTH_THREE_RESTRICTION_H
#define DEPTH_THREE_RESTRICTION_H

#include "depth_three/local_ring.h"
#include "depth_three/products.h"

/* Some products of h, which it does not own. */
typedef LIST(const product *) product_refs;

typedef struct {
    const sum_of_products *h;
    slong degree; /* of the homogeneous polynomial */
    slong parts;  /* m, or ALL_PARTS */
    slong first_y, width;
    const local_ring *ring;
    local_ring *own_ring; /* NULL if it shares its parent's */
    scalar **rows;        /* see the three functions below */
} restriction;

enum { ALL_PARTS = 0 };

/* It keeps `parts` of the highest parts. Only the factors of these products get a row. */
restriction restriction_new(const sum_of_products *h, const product_refs *products, slong parts);
/* The same for a copy, which must not outlive its parent. */
restriction restriction_copy(const restriction *parent, const product_refs *products);
void restriction_clear(restriction *r);

static inline const scalar *row_of_t(const restriction *r)
{
    return r->rows[0];
}

/* NULL while the variable is a y. */
static inline const scalar *row_of_variable(const restriction *r, slong variable)
{
    return r->rows[1 + variable];
}

static inline const scalar *row_of_factor(const restriction *r, slong number)
{
    return r->rows[1 + r->h->n + number];
}

static inline const scalar *slope_in(const restriction *r, const scalar *row, slong variable)
{
    return at(r->h->F, row, r->first_y + variable);
}

/* The first y from `start` on that the row has, or n. */
static inline slong next_y(const restriction *r, const scalar *row, slong start)
{
    return start + vec_first_nonzero(r->h->F, slope_in(r, row, start), r->h->n - start);
}

static inline bool is_live(const restriction *r, const scalar *row)
{
    return next_y(r, row, 0) < r->h->n;
}

/* Whether two live forms are proportional when every z is 0. */
bool are_alike(const restriction *r, const scalar *a, const scalar *b);
/* Takes the product of these powers to be zero. Their forms are alike, and have this variable. It
 * may be called once for each copy. */
void restrict_to_zero(restriction *r, const power *group, slong count, slong variable);
/* Puts a number for a y. */
void restrict_to_value(restriction *r, slong variable, const scalar *value);

#endif
