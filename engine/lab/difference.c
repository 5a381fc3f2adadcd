#include "lab/difference.h"

/* The coefficient in `poly` of the monomial of term `index` in `source`. Over GF(p^k) it is a
 * polynomial in the generator. */
static void get_coefficient(fmpq_mpoly_t coefficient, const expander *x, const fmpq_mpoly_t poly,
                            const fmpq_mpoly_t source, slong index)
{
    slong *variables = NEW(slong, x->dimension + 1);
    ulong *exponents = NEW(ulong, exponent_count(x));
    for (slong j = 0; j < x->dimension; j++)
        variables[j] = j;
    fmpq_mpoly_get_term_exp_ui(exponents, source, index, x->ring);
    fmpq_mpoly_get_coeff_vars_ui(coefficient, poly, variables, exponents, x->dimension, x->ring);
    free(exponents);
    free(variables);
}

/* The answer and the line on one scale, and the first minus the second. */
typedef struct {
    fmpq_mpoly_t answer, line, difference;
} comparison;

/* Each is multiplied by the other's coefficient at term `index` of the line. If one of those is
 * zero, or the index is -1, they stay as they are. */
static void comparison_init(comparison *c, const expander *x, const fmpq_mpoly_t answer,
                            const fmpq_mpoly_t line, slong index)
{
    fmpq_mpoly_init(c->answer, x->ring);
    fmpq_mpoly_init(c->line, x->ring);
    fmpq_mpoly_init(c->difference, x->ring);
    if (index >= 0) {
        get_coefficient(c->answer, x, line, line, index);
        get_coefficient(c->line, x, answer, line, index);
    }
    if (fmpq_mpoly_is_zero(c->line, x->ring)) {
        fmpq_mpoly_one(c->answer, x->ring);
        fmpq_mpoly_one(c->line, x->ring);
    }
    fmpq_mpoly_mul(c->answer, c->answer, answer, x->ring);
    fmpq_mpoly_mul(c->line, c->line, line, x->ring);
    fmpq_mpoly_sub(c->difference, c->answer, c->line, x->ring);
    reduce_in_field(c->difference, x);
}

static void comparison_clear(comparison *c, const expander *x)
{
    fmpq_mpoly_clear(c->difference, x->ring);
    fmpq_mpoly_clear(c->line, x->ring);
    fmpq_mpoly_clear(c->answer, x->ring);
}

static slong count_differences(const expander *x, const fmpq_mpoly_t answer,
                               const fmpq_mpoly_t line, slong index)
{
    comparison c;
    comparison_init(&c, x, answer, line, index);
    const slong count = fmpq_mpoly_length(c.difference, x->ring);
    comparison_clear(&c, x);
    return count;
}

static bool may_be_scaled(const line_worker *w, const fmpq_mpoly_t line)
{
    return w->line.kind == SL_LINE_EQUATION && !fmpq_mpoly_is_zero(line, w->x.ring);
}

bool is_same_line(line_worker *w, const fmpq_mpoly_t answer, const fmpq_mpoly_t line)
{
    return count_differences(&w->x, answer, line, may_be_scaled(w, line) ? 0 : -1) == 0;
}

/* The term whose scale leaves the fewest differences, among the first few. */
static slong best_scale(const line_worker *w, const fmpq_mpoly_t answer, const fmpq_mpoly_t line)
{
    enum { SCALES_TRIED = 16 };
    slong best = -1;
    slong fewest = count_differences(&w->x, answer, line, best);
    const slong length = may_be_scaled(w, line) ? fmpq_mpoly_length(line, w->x.ring) : 0;
    for (slong i = 0; i < FLINT_MIN(length, SCALES_TRIED); i++) {
        const slong count = count_differences(&w->x, answer, line, i);
        best = count < fewest ? i : best;
        fewest = FLINT_MIN(fewest, count);
    }
    return best;
}

/* The highest degree in the n variables from number `first` on. */
static slong degree_from(const line_worker *w, const fmpq_mpoly_t poly, slong first)
{
    slong *exponents = NEW(slong, exponent_count(&w->x));
    slong degree = 0;
    for (slong i = 0; i < fmpq_mpoly_length(poly, w->x.ring); i++) {
        fmpq_mpoly_get_term_exp_si(exponents, poly, i, w->x.ring);
        degree = FLINT_MAX(degree, degree_of_monomial(exponents + first, w->lab->n));
    }
    free(exponents);
    return degree;
}

static sl_slip slip_of_first_term(const expander *x, const comparison *c)
{
    fmpq_mpoly_t given;
    fmpq_mpoly_t wanted;
    fmpq_mpoly_init(given, x->ring);
    fmpq_mpoly_init(wanted, x->ring);
    get_coefficient(given, x, c->answer, c->difference, 0);
    get_coefficient(wanted, x, c->line, c->difference, 0);

    sl_slip slip = SL_TERM_MISSING;
    if (fmpq_mpoly_is_zero(wanted, x->ring)) {
        slip = SL_TERM_EXTRA;
    } else if (!fmpq_mpoly_is_zero(given, x->ring)) {
        fmpq_mpoly_add(given, given, wanted, x->ring);
        reduce_in_field(given, x);
        slip = fmpq_mpoly_is_zero(given, x->ring) ? SL_TERM_SIGN : SL_TERM_COEFFICIENT;
    }
    fmpq_mpoly_clear(wanted, x->ring);
    fmpq_mpoly_clear(given, x->ring);
    return slip;
}

/* Splits the monomial of the first term into its unknown and its factor in x. */
static void locate_first_term(sl_finding *finding, line_worker *w, const fmpq_mpoly_t difference)
{
    const slong n = w->lab->n;
    ulong *exponents = NEW(ulong, exponent_count(&w->x));
    fmpq_mpoly_get_term_exp_ui(exponents, difference, 0, w->x.ring);
    for (slong j = 0; j < n; j++)
        finding->entry = exponents[n + j] > 0 ? j : finding->entry;
    for (slong j = n; j < exponent_count(&w->x); j++)
        exponents[j] = 0; /* in a ring without b, these are the generators' places */

    expander without_b;
    fmpq_mpoly_t monomial;
    expander_init(&without_b, w->lab->F, n, w->x.work);
    fmpq_mpoly_init(monomial, without_b.ring);
    fmpq_mpoly_set_coeff_fmpq_ui(monomial, &(fmpq){1, 1}, exponents, without_b.ring);
    finding->monomial = terms_new(monomial, &without_b, &w->lab->variables);
    fmpq_mpoly_clear(monomial, without_b.ring);
    expander_clear(&without_b);
    free(exponents);
}

sl_finding describe_difference(line_worker *w, const fmpq_mpoly_t answer, const fmpq_mpoly_t line)
{
    sl_finding finding = {SL_NOT_LINEAR, .entry = -1};
    if (degree_from(w, answer, w->lab->n) > 1)
        return finding;
    finding.slip = SL_NO_VARIABLES;
    if (w->line.kind == SL_LINE_EQUATION && degree_from(w, answer, 0) == 0 &&
        degree_from(w, answer, w->lab->n) == 1 && degree_from(w, line, 0) > 0)
        return finding;

    comparison c;
    comparison_init(&c, &w->x, answer, line, best_scale(w, answer, line));
    finding.slip = slip_of_first_term(&w->x, &c);
    finding.other_terms = fmpq_mpoly_length(c.difference, w->x.ring) - 1;
    locate_first_term(&finding, w, c.difference);
    comparison_clear(&c, &w->x);
    return finding;
}
