/* The test of Raz and Shpilka, as in roabp/degree.c, for a diagonal program under a restriction.
 *
 * It reads one y after another. Each monomial in those that it has read has a vector, with a column
 * for each term, and only a basis of the vectors is kept, highest degree first.
 *
 * A restriction may have put a live form for a variable x. Then a term's factor in x is read along
 * with every y. Until the end it has a power of the unread rest of that form, so the term has a
 * column for each such power. With j of these variables, that is at most (d + 1)^j columns. */
#include "depth_three/diagonal.h"

#include "depth_three/entries.h"

static slong degree_of(const univariate *u)
{
    return u->lowest + u->coefficients.length - 1;
}

static int compare_variables(const void *a, const void *b)
{
    const slong left = ((const univariate *)a)->variable;
    const slong right = ((const univariate *)b)->variable;
    return (left > right) - (left < right);
}

static diagonal_term term_of(const sum_of_products *h, const product *p)
{
    diagonal_term term = {.coefficient = p->coefficient};
    for (slong i = 0; i < p->powers.count; i++)
        PUSH(term.factors,
             ((univariate){.variable = h->factors.items[p->powers.items[i].factor].variable}));
    if (p->powers.count > 1)
        qsort(term.factors.items, (size_t)p->powers.count, sizeof(univariate), compare_variables);

    term.factors.count = 0;
    for (slong i = 0; i < p->powers.count && spend_steps(h->budget, (double)p->powers.count); i++) {
        univariate u = term.factors.items[i];
        if (term.factors.count > 0 &&
            term.factors.items[term.factors.count - 1].variable == u.variable)
            continue;
        u.coefficients = univariate_part(&u.lowest, h, p, u.variable);
        term.factors.items[term.factors.count++] = u;
    }
    return term;
}

diagonal diagonal_of(const sum_of_products *h)
{
    diagonal S = {h, .degree = -1, .degree_in = NEW(slong, h->n)};
    for (slong i = 0; i < h->products.count; i++) {
        if (has_form(h, &h->products.items[i]))
            continue;
        const diagonal_term term = term_of(h, &h->products.items[i]);
        PUSH(S.terms, term);
        S.degree = FLINT_MAX(S.degree, product_degree(h, &h->products.items[i]));
        for (slong j = 0; j < term.factors.count; j++) {
            const univariate *u = &term.factors.items[j];
            S.degree_in[u->variable] = FLINT_MAX(S.degree_in[u->variable], degree_of(u));
        }
    }
    return S;
}

void diagonal_clear(diagonal *S)
{
    for (slong i = 0; i < S->terms.count; i++) {
        for (slong j = 0; j < S->terms.items[i].factors.count; j++)
            series_free(S->h->F, S->terms.items[i].factors.items[j].coefficients);
        free(S->terms.items[i].factors.items);
    }
    free(S->terms.items);
    free(S->degree_in);
}

/* Reading the y's --------------------------------------------------------------------------- */

/* A variable that has become a live form. A column's number has a digit for it: the power of the
 * form's unread rest. The highest digit is the term's number. */
typedef struct {
    slong variable;
    slong place_value, base;
} digit;

typedef struct {
    const diagonal *S;
    const restriction *r;
    const field *F;
    effort *budget;
    LIST(digit) digits;
    slong columns_per_term;
    entry_list vectors;
} reading;

static slong digit_of(slong column, const digit *d)
{
    return column / d->place_value % d->base;
}

static const diagonal_term *term_in(const reading *g, slong column)
{
    return &g->S->terms.items[column / g->columns_per_term];
}

static void replace_vectors(reading *g, entry_list *made)
{
    entries_collect(made, g->budget);
    entries_clear(g->F, &g->vectors);
    g->vectors = *made;
}

/* Multiplies by each term's factor in one variable. A power of it moves an entry by `step`. */
static void multiply_by_factors(reading *g, slong variable, entry step)
{
    const field *F = g->F;
    scalar *one = vec_new(F, 1);
    F->set_si(F, one, 1);
    const univariate absent = {variable, 0, {one, 1}};
    entry_list made = {0};
    for (slong i = 0; i < g->vectors.count && can_go_on(g->budget); i++) {
        const entry from = g->vectors.items[i];
        const diagonal_term *term = term_in(g, from.column);
        const univariate *found =
            term->factors.count == 0
                ? NULL
                : bsearch(&absent, term->factors.items, (size_t)term->factors.count, sizeof absent,
                          compare_variables);
        const univariate *u = found ? found : &absent;
        spend_steps(g->budget, (double)u->coefficients.length);
        /* A lower power would come with t^m, which is zero. */
        const slong lowest = g->r->parts == ALL_PARTS ? 0 : degree_of(u) - g->r->parts + 1;
        for (slong k = FLINT_MAX(u->lowest, lowest); k <= degree_of(u); k++)
            add_entry(&made,
                      (entry){from.degree + k * step.degree, from.origin,
                              .column = from.column + k * step.column},
                      value_of(F, &g->vectors, i), at(F, u->coefficients.terms, k - u->lowest),
                      g->budget);
    }
    replace_vectors(g, &made);
    vec_free(F, one, 1);
}

/* Takes slope * y out of a form's unread rest, by the binomial theorem. */
static void read_from_form(reading *g, const digit *d, const scalar *slope)
{
    const field *F = g->F;
    scalar *coefficient = vec_new(F, 2);
    scalar *raised = at(F, coefficient, 1);
    fmpq_t binomial;
    fmpq_init(binomial);
    entry_list made = {0};
    for (slong i = 0; i < g->vectors.count; i++) {
        const entry from = g->vectors.items[i];
        const slong exponent = digit_of(from.column, d);
        fmpq_one(binomial);
        F->set(F, raised, value_of(F, &g->vectors, i));
        for (slong k = 0; k <= exponent && spend_steps(g->budget, 8 + (double)exponent / 16); k++) {
            F->set_fmpq(F, coefficient, binomial);
            add_entry(
                &made,
                (entry){from.degree + k, from.origin, .column = from.column - k * d->place_value},
                raised, coefficient, g->budget);
            F->mul(F, raised, raised, slope);
            fmpz_mul_si(fmpq_numref(binomial), fmpq_numref(binomial), exponent - k);
            fmpz_divexact_si(fmpq_numref(binomial), fmpq_numref(binomial), k + 1);
        }
    }
    replace_vectors(g, &made);
    fmpq_clear(binomial);
    vec_free(F, coefficient, 2);
}

static void read_y(reading *g, slong y)
{
    bool has_changed = g->S->degree_in[y] > 0;
    if (has_changed)
        multiply_by_factors(g, y, (entry){.degree = 1});
    for (slong i = 0; i < g->digits.count; i++) {
        const digit *d = &g->digits.items[i];
        const scalar *slope = slope_in(g->r, row_of_variable(g->r, d->variable), y);
        if (g->F->is_zero(g->F, slope))
            continue;
        read_from_form(g, d, slope);
        has_changed = true;
    }
    if (has_changed)
        entries_keep_basis(&g->vectors, g->budget);
}

static void choose_digits(reading *g)
{
    for (slong x = 0; x < g->S->h->n; x++) {
        const scalar *row = row_of_variable(g->r, x);
        if (!row || g->S->degree_in[x] == 0 || !is_live(g->r, row))
            continue;
        const digit d = {x, g->columns_per_term, g->S->degree_in[x] + 1};
        if ((double)d.place_value * (double)d.base * (double)g->S->terms.count > 1e18) {
            give_up(g->budget);
            return;
        }
        PUSH(g->digits, d);
        g->columns_per_term *= d.base;
    }
}

static reading read_every_y(const diagonal *S, const restriction *r)
{
    reading g = {S, r, S->h->F, S->h->budget, .columns_per_term = 1};
    scalar *one = vec_new(g.F, 1);
    g.F->set_si(g.F, one, 1);
    choose_digits(&g);
    for (slong i = 0; i < S->terms.count; i++)
        add_entry(&g.vectors, (entry){.column = i * g.columns_per_term},
                  S->terms.items[i].coefficient, one, g.budget);
    for (slong i = 0; i < g.digits.count; i++)
        multiply_by_factors(&g, g.digits.items[i].variable,
                            (entry){.column = g.digits.items[i].place_value});
    for (slong y = 0; y < S->h->n && can_go_on(g.budget); y++)
        if (!row_of_variable(r, y))
            read_y(&g, y);
    vec_free(g.F, one, 1);
    return g;
}

static void reading_clear(reading *g)
{
    entries_clear(g->F, &g->vectors);
    free(g->digits.items);
}

/* What is left lies in the ring ------------------------------------------------------------- */

/* element *= u at a form that is not live, made homogeneous with t. This is Horner's scheme. */
static void multiply_by_value(scalar *element, const univariate *u, const reading *g)
{
    const field *F = g->F;
    const local_ring *R = g->r->ring;
    const scalar *x = row_of_variable(g->r, u->variable);
    scalar *times_t = vec_copy(F, element, R->dimension);
    for (slong k = u->coefficients.length - 2; k >= 0 && can_go_on(g->budget); k--) {
        ring_multiply(element, R, x, 1, g->budget);
        ring_multiply(times_t, R, row_of_t(g->r), 1, g->budget);
        F->addmul(F, element, times_t, R->dimension, at(F, u->coefficients.terms, k));
    }
    ring_multiply(element, R, x, u->lowest, g->budget);
    vec_free(F, times_t, R->dimension);
}

static void add_value_of_entry(scalar *sum, const reading *g, slong index)
{
    const restriction *r = g->r;
    const entry e = g->vectors.items[index];
    const diagonal_term *term = term_in(g, e.column);
    scalar *element = ring_constant(r->ring, value_of(g->F, &g->vectors, index), g->budget);
    slong degree = e.degree;
    for (slong i = 0; i < g->digits.count; i++) {
        const digit *d = &g->digits.items[i];
        ring_multiply(element, r->ring, row_of_variable(r, d->variable), digit_of(e.column, d),
                      g->budget);
        degree += digit_of(e.column, d);
    }
    for (slong i = 0; i < term->factors.count; i++) {
        const univariate *u = &term->factors.items[i];
        if (!row_of_variable(r, u->variable) || is_live(r, row_of_variable(r, u->variable)))
            continue;
        multiply_by_value(element, u, g);
        degree += degree_of(u);
    }
    ring_multiply(element, r->ring, row_of_t(r), r->degree - degree, g->budget);
    ring_add(sum, r->ring, element, g->F);
    vec_free(g->F, element, r->ring->dimension);
}

/* sum += the coefficient that this vector's monomial has in S. */
static void add_coefficient(scalar *sum, const reading *g, slong start)
{
    for (slong i = start, end = end_of_vector(&g->vectors, start); i < end && can_go_on(g->budget);
         i++)
        add_value_of_entry(sum, g, i);
}

/* Any monomial's vector is a combination of basis vectors of at least its degree. So its
 * coefficient is that combination of theirs, times powers of t. */
slong diagonal_degree(const diagonal *S, const restriction *r)
{
    if (S->terms.count == 0)
        return -1;
    reading g = read_every_y(S, r);
    scalar *coefficient = vec_new(g.F, r->ring->dimension);
    slong degree = -1;
    for (slong start = 0; start < g.vectors.count && degree < 0 && can_go_on(g.budget);
         start = end_of_vector(&g.vectors, start)) {
        add_coefficient(coefficient, &g, start);
        if (!is_zero_in(g.F, r->ring, coefficient))
            degree = g.vectors.items[start].degree;
    }
    vec_free(g.F, coefficient, r->ring->dimension);
    reading_clear(&g);
    return degree;
}

void add_diagonal_value(scalar *element, const diagonal *S, const restriction *r)
{
    reading g = read_every_y(S, r);
    if (g.vectors.count > 0)
        add_coefficient(element, &g, 0);
    reading_clear(&g);
}
