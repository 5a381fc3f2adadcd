/* Q(a, b): fractions of polynomials in the parameters. */
#include "field/over_q.h"

#include "support/memory.h"

#include <string.h>

typedef struct {
    fraction value;
    bool has_overflowed; /* its value is then 1, and means nothing */
} element;

static element *out(scalar *a)
{
    return (element *)a;
}

static const element *in(const scalar *a)
{
    return (const element *)a;
}

static const polynomial_ring *ring_of(const field *F)
{
    return F->over_q->ring;
}

static void init(const field *F, scalar *v, slong length)
{
    for (slong i = 0; i < length; i++) {
        fraction_init(&out(v)[i].value, ring_of(F));
        out(v)[i].has_overflowed = false;
    }
}

static void clear(const field *F, scalar *v, slong length)
{
    for (slong i = 0; i < length; i++)
        fraction_clear(&out(v)[i].value, ring_of(F));
}

static void set(const field *F, scalar *r, const scalar *a)
{
    fraction_set(&out(r)->value, &in(a)->value, ring_of(F));
    out(r)->has_overflowed = in(a)->has_overflowed;
}

static bool set_fmpq(const field *F, scalar *r, const fmpq_t a)
{
    fraction_set_fmpq(&out(r)->value, a, ring_of(F));
    out(r)->has_overflowed = false;
    return true;
}

static void set_si(const field *F, scalar *r, slong a)
{
    fmpq_t value;
    fmpq_init(value);
    fmpq_set_si(value, a, 1);
    set_fmpq(F, r, value);
    fmpq_clear(value);
}

static void set_constant(const field *F, scalar *r, slong index)
{
    set_si(F, r, 0);
    fmpq_mpoly_gen(out(r)->value.above, index, ring_of(F));
}

static void set_polynomial(const field *F, scalar *r, const fmpq_mpoly_t a)
{
    set_si(F, r, 0);
    fmpq_mpoly_set(out(r)->value.above, a, ring_of(F));
}

static void get_fraction(const field *F, fraction *r, const scalar *a)
{
    fraction_set(r, &in(a)->value, ring_of(F));
}

static bool is_zero(const field *F, const scalar *a)
{
    return fmpq_mpoly_is_zero(in(a)->value.above, ring_of(F));
}

/* The limits ------------------------------------------------------------------------------- */

static const char LIMITS[] =
    "a fraction in the parameters has grown too large: the limit is 20,000 terms, degree 10,000 "
    "and 10^8 digits, and 10^7 pairs of terms in a product; put numbers for some of the "
    "parameters";

static void overflow(const field *F, scalar *r)
{
    set_si(F, r, 1);
    out(r)->has_overflowed = true;
    F->over_q->overflows++;
}

static slong terms_above(const scalar *a)
{
    return in(a)->value.above->zpoly->length;
}

static slong terms_below(const scalar *a)
{
    return in(a)->value.below->zpoly->length;
}

static bool is_too_large(const fmpq_mpoly_t poly, const polynomial_ring *ring)
{
    const slong terms = poly->zpoly->length;
    if (terms == 0)
        return false;
    const slong bits = terms * FLINT_ABS(fmpz_mpoly_max_bits(poly->zpoly)) +
                       (slong)fmpq_height_bits(poly->content);
    const bool has_short_exponents = poly->zpoly->bits < FLINT_BIT_COUNT(MAX_FRACTION_DEGREE);
    return terms > MAX_FRACTION_TERMS || bits > MAX_FRACTION_BITS ||
           (!has_short_exponents && fmpq_mpoly_total_degree_si(poly, ring) > MAX_FRACTION_DEGREE);
}

typedef void operation(fraction *r, const fraction *a, const fraction *b,
                       const polynomial_ring *ring);

/* `pairs` is how many pairs of terms the operation multiplies. */
static void apply(const field *F, scalar *r, const scalar *a, const scalar *b, operation *combine,
                  slong pairs)
{
    if (in(a)->has_overflowed || in(b)->has_overflowed || pairs > MAX_FRACTION_PAIRS) {
        overflow(F, r);
        return;
    }
    fraction *result = &out(r)->value;
    combine(result, &in(a)->value, &in(b)->value, ring_of(F));
    out(r)->has_overflowed = false;
    if (is_too_large(result->above, ring_of(F)) || is_too_large(result->below, ring_of(F)))
        overflow(F, r);
}

/* Arithmetic ------------------------------------------------------------------------------- */

static slong pairs_in_sum(const scalar *a, const scalar *b)
{
    return terms_above(a) * terms_below(b) + terms_below(a) * (terms_above(b) + terms_below(b));
}

static void add(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    apply(F, r, a, b, fraction_add, pairs_in_sum(a, b));
}

static void sub(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    apply(F, r, a, b, fraction_sub, pairs_in_sum(a, b));
}

static void mul(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    apply(F, r, a, b, fraction_mul,
          terms_above(a) * terms_above(b) + terms_below(a) * terms_below(b));
}

static void neg(const field *F, scalar *r, const scalar *a)
{
    set(F, r, a);
    fmpq_mpoly_neg(out(r)->value.above, out(r)->value.above, ring_of(F));
}

static void inv(const field *F, scalar *r, const scalar *a)
{
    fraction_inv(&out(r)->value, &in(a)->value, ring_of(F));
    out(r)->has_overflowed = in(a)->has_overflowed;
}

/* Writing ---------------------------------------------------------------------------------- */

/* 4ac reads back as a product. */
static sl_symbol_kind sign_between_parameters(const field *F)
{
    for (slong i = 0; i < F->constant_count; i++)
        if (strlen(F->constants[i].spelling) > 1)
            return SL_SYMBOL_TIMES;
    return SL_SYMBOL_IMPLIED_TIMES;
}

static slong put_monomial(symbol_stream *stream, const written_sum *sum, slong index)
{
    const field *F = sum->F;
    slong exponents[MAX_PARAMETERS];
    slong factors = 0;
    fmpz_mpoly_get_term_exp_si(exponents, sum->monomials, index, ring_of(F)->zctx);
    for (slong j = 0; j < F->constant_count; j++) {
        factors += exponents[j] > 0;
        if (!stream || exponents[j] == 0)
            continue;
        if (factors > 1)
            put_mark(stream, sign_between_parameters(F));
        put_name(stream, F->constants[j].spelling);
        if (exponents[j] > 1)
            put_exponent(stream, exponents[j]);
    }
    return factors;
}

/* factor * whole */
static written_sum sum_of(const field *F, const fmpz_mpoly_struct *whole, const fmpq_t factor)
{
    const slong count = whole->length;
    const written_sum sum = {F, count, _fmpq_vec_init(count + 1), whole, put_monomial};
    for (slong i = 0; i < count; i++)
        fmpq_mul_fmpz(sum.coefficients + i, factor, whole->coeffs + i);
    return sum;
}

static void write_quotient(const field *F, symbol_stream *stream, const fraction *value)
{
    fmpq_t content;
    fmpq_init(content);
    fmpq_div(content, value->above->content, value->below->content);
    written_sum above = sum_of(F, value->above->zpoly, &(fmpq){*fmpq_numref(content), 1});
    const written_sum below = sum_of(F, value->below->zpoly, &(fmpq){*fmpq_denref(content), 1});
    put_written_quotient(stream, &above, &below);
    _fmpq_vec_clear(below.coefficients, below.count + 1);
    _fmpq_vec_clear(above.coefficients, above.count + 1);
    fmpq_clear(content);
}

static void write_element(const field *F, symbol_stream *stream, const scalar *a)
{
    const fraction *value = &in(a)->value;
    if (has_denominator(value)) {
        write_quotient(F, stream, value);
        return;
    }
    const written_sum sum = sum_of(F, value->above->zpoly, value->above->content);
    put_written_sum(stream, &sum);
    _fmpq_vec_clear(sum.coefficients, sum.count + 1);
}

field *field_of_parameters(char *const *keys, char *const *spellings, slong count)
{
    static const field operations = {.has_parameters = true,
                                     .scalar_size = sizeof(element),
                                     OPERATIONS_OVER_Q,
                                     .set_polynomial = set_polynomial,
                                     .release = release_over_q};
    field *F = field_over_q(&operations, count, LIMITS);
    for (slong i = 0; i < count; i++)
        field_add_constant(F, keys[i], spellings[i]);
    name_by_generators(F);
    return F;
}
