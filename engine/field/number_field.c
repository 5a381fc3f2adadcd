/* Number fields. An element is its coordinates in a basis, kept as FLINT's fmpq_poly: whole numbers
 * over one denominator. Only products depend on the basis, which is one of two:
 *
 *  - With a modulus it is the powers of the generator, and a product is reduced by the modulus.
 *  - With square roots it is their products, as in 1, sqrt(2), sqrt(3), sqrt(6). That is how the
 *    element is written, and its numbers stay far shorter than with one primitive element.
 *
 * FLINT 3 has a type for the first, but with FLINT 2.9 that takes one more library. */
#include "field/over_q.h"

#include "field/extension.h"
#include "support/memory.h"

#include <math.h>

typedef struct {
    slong size;
    fmpq_poly_t modulus;                 /* or zero */
    slong span[MAX_NUMBER_FIELD_DEGREE]; /* see span_of_roots */
    slong *factors;                      /* root_factor of each pair of those */
} basis;

typedef struct {
    fmpq_poly_t value;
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

static const basis *basis_of(const field *F)
{
    return F->context;
}

static void init(const field *F, scalar *v, slong length)
{
    for (slong i = 0; i < length; i++) {
        fmpq_poly_init(out(v)[i].value);
        out(v)[i].has_overflowed = false;
    }
}

static void clear(const field *F, scalar *v, slong length)
{
    for (slong i = 0; i < length; i++)
        fmpq_poly_clear(out(v)[i].value);
}

static void set(const field *F, scalar *r, const scalar *a)
{
    fmpq_poly_set(out(r)->value, in(a)->value);
    out(r)->has_overflowed = in(a)->has_overflowed;
}

static void set_si(const field *F, scalar *r, slong a)
{
    fmpq_poly_set_si(out(r)->value, a);
    out(r)->has_overflowed = false;
}

static bool set_fmpq(const field *F, scalar *r, const fmpq_t a)
{
    fmpq_poly_set_fmpq(out(r)->value, a);
    out(r)->has_overflowed = false;
    return true;
}

static void set_basis_element(const field *F, scalar *r, slong index)
{
    set_si(F, r, 0);
    fmpq_poly_set_coeff_si(out(r)->value, index, 1);
}

static bool set_root(const field *F, scalar *r, slong radicand)
{
    slong index = 0;
    while (index < basis_of(F)->size && basis_of(F)->span[index] != radicand)
        index++;
    if (index < basis_of(F)->size)
        set_basis_element(F, r, index);
    return index < basis_of(F)->size;
}

/* The generator, or I. */
static void set_constant(const field *F, scalar *r, slong index)
{
    if (F->set_root)
        set_root(F, r, -1);
    else
        set_basis_element(F, r, 1);
}

static bool is_zero(const field *F, const scalar *a)
{
    return fmpq_poly_is_zero(in(a)->value);
}

/* The limit -------------------------------------------------------------------------------- */

static const char LIMITS[] =
    "an algebraic number has grown too large: the limit is 10^7 digits in all its coordinates";

static slong bits_of_coordinate(const scalar *a)
{
    const fmpq_poly_struct *value = in(a)->value;
    return FLINT_ABS(_fmpz_vec_max_bits(value->coeffs, value->length)) +
           (slong)fmpz_bits(value->den);
}

/* Whether a result with about this many bits may be computed. If not, `r` overflows. */
static bool has_room(const field *F, scalar *r, const scalar *a, const scalar *b, slong bits)
{
    const bool overflows =
        in(a)->has_overflowed || in(b)->has_overflowed || bits > MAX_CONSTANT_BITS;
    if (overflows) {
        set_si(F, r, 1);
        F->over_q->overflows++;
    }
    out(r)->has_overflowed = overflows;
    return !overflows;
}

/* Arithmetic ------------------------------------------------------------------------------- */

static void add(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    if (has_room(F, r, a, b, 0))
        fmpq_poly_add(out(r)->value, in(a)->value, in(b)->value);
}

static void sub(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    if (has_room(F, r, a, b, 0))
        fmpq_poly_sub(out(r)->value, in(a)->value, in(b)->value);
}

static void neg(const field *F, scalar *r, const scalar *a)
{
    if (has_room(F, r, a, a, 0))
        fmpq_poly_neg(out(r)->value, in(a)->value);
}

static void multiply_roots(fmpq_poly_t r, const fmpq_poly_t a, const fmpq_poly_t b,
                           const basis *roots)
{
    fmpq_poly_t product;
    fmpz_t term;
    fmpq_poly_init2(product, roots->size);
    fmpz_init(term);
    for (slong i = 0; i < a->length; i++) {
        for (slong j = 0; j < b->length && !fmpz_is_zero(a->coeffs + i); j++) {
            fmpz_mul_si(term, b->coeffs + j, roots->factors[i * roots->size + j]);
            fmpz_addmul(product->coeffs + (i ^ j), a->coeffs + i, term);
        }
    }
    fmpz_mul(product->den, a->den, b->den);
    _fmpq_poly_set_length(product, roots->size);
    fmpq_poly_canonicalise(product);
    fmpq_poly_swap(r, product);
    fmpz_clear(term);
    fmpq_poly_clear(product);
}

static void mul(const field *F, scalar *r, const scalar *a, const scalar *b)
{
    const fmpq_poly_struct *u = in(a)->value;
    const fmpq_poly_struct *v = in(b)->value;
    const slong length = FLINT_MAX(u->length, v->length);
    if (!has_room(F, r, a, b, length * (bits_of_coordinate(a) + bits_of_coordinate(b))))
        return;
    if (u->length <= 1 || v->length <= 1) { /* one of them is rational */
        fmpq_poly_mul(out(r)->value, u, v);
    } else if (F->set_root) {
        multiply_roots(out(r)->value, u, v, basis_of(F));
    } else {
        fmpq_poly_mul(out(r)->value, u, v);
        fmpq_poly_rem(out(r)->value, out(r)->value, basis_of(F)->modulus);
    }
}

/* As in school: multiply above and below by the conjugate, until no root is left below. */
static void invert_roots(fmpq_poly_t above, fmpq_poly_t below, const basis *roots)
{
    fmpq_poly_t conjugate;
    fmpq_poly_init(conjugate);
    fmpq_poly_one(above);
    for (slong atom = roots->size / 2; atom > 0; atom /= 2) {
        if (below->length <= atom)
            continue;
        fmpq_poly_set(conjugate, below);
        _fmpz_vec_neg(conjugate->coeffs + atom, conjugate->coeffs + atom, below->length - atom);
        multiply_roots(above, above, conjugate, roots);
        multiply_roots(below, below, conjugate, roots);
    }
    fmpq_poly_div(above, above, below);
    fmpq_poly_clear(conjugate);
}

/* Its coordinates are about as long as the norm. */
static void inv(const field *F, scalar *r, const scalar *a)
{
    const slong size = in(a)->value->length > 1 ? basis_of(F)->size : 1;
    if (!has_room(F, r, a, a, size * size * bits_of_coordinate(a)))
        return;
    fmpq_poly_t given;
    fmpq_poly_t gcd;
    fmpq_poly_t unused;
    fmpq_poly_init(given);
    fmpq_poly_init(gcd);
    fmpq_poly_init(unused);
    fmpq_poly_set(given, in(a)->value);
    if (size == 1)
        fmpq_poly_inv(out(r)->value, given);
    else if (F->set_root)
        invert_roots(out(r)->value, given, basis_of(F));
    else
        fmpq_poly_xgcd(gcd, unused, out(r)->value, basis_of(F)->modulus, given);
    fmpq_poly_clear(unused);
    fmpq_poly_clear(gcd);
    fmpq_poly_clear(given);
}

/* Other forms of an element ------------------------------------------------------------------ */

/* Basis element `index` is a monomial in the atoms over a whole number, which divides
 * `coefficient`. */
static void find_monomial(ulong exponents[MAX_ROOTS], fmpq_t coefficient, const field *F,
                          slong index)
{
    const basis *roots = basis_of(F);
    exponents[0] = (ulong)index;
    for (slong i = 0; F->set_root && i < F->over_q->atom_count; i++) {
        const slong earlier = index & ((1L << i) - 1);
        const fmpz factor = roots->factors[earlier * roots->size + (1L << i)];
        exponents[i] = ((ulong)index >> i) & 1;
        if (exponents[i])
            fmpq_div_fmpz(coefficient, coefficient, &factor);
    }
}

static void get_fraction(const field *F, fraction *r, const scalar *a)
{
    ulong exponents[MAX_ROOTS];
    fmpq_t coefficient;
    fmpq_init(coefficient);
    fraction_set_fmpq(r, coefficient, F->over_q->ring);
    for (slong i = 0; i < in(a)->value->length; i++) {
        fmpq_poly_get_coeff_fmpq(coefficient, in(a)->value, i);
        find_monomial(exponents, coefficient, F, i);
        fmpq_mpoly_set_coeff_fmpq_ui(r->above, coefficient, exponents, F->over_q->ring);
    }
    fmpq_clear(coefficient);
}

static double estimate(const field *F, const scalar *a)
{
    double sum = 0;
    fmpq_t coefficient;
    fmpq_init(coefficient);
    for (slong i = 0; i < in(a)->value->length; i++) {
        fmpq_poly_get_coeff_fmpq(coefficient, in(a)->value, i);
        sum += fmpq_get_d(coefficient) * sqrt((double)basis_of(F)->span[i]);
    }
    fmpq_clear(coefficient);
    return sum;
}

/* Where the field names I, the root of -2 is sqrt(2)*I. */
static slong put_root_of(symbol_stream *stream, const field *F, slong radicand)
{
    const bool has_name = radicand < 0 && F->constant_count > 0;
    const slong rest = has_name ? -radicand : radicand;
    if (stream && rest != 1)
        put_root(stream, rest);
    if (stream && rest != 1 && has_name)
        put_mark(stream, SL_SYMBOL_TIMES);
    if (stream && has_name)
        put_name(stream, F->constants[0].spelling);
    return (rest != 1) + has_name;
}

static slong put_monomial(symbol_stream *stream, const written_sum *sum, slong term)
{
    const slong index = ((const slong *)sum->monomials)[term];
    if (sum->F->set_root)
        return put_root_of(stream, sum->F, basis_of(sum->F)->span[index]);
    if (stream && index > 0)
        put_name(stream, sum->F->generator);
    if (stream && index > 1)
        put_exponent(stream, index);
    return index > 0;
}

/* The coordinates that are not zero, in the order of "1 + sqrt(2) + I", or of "w^2 + w + 1". */
static slong order_terms(slong *order, const field *F, const fmpq_poly_t value)
{
    const slong *span = basis_of(F)->span;
    slong count = 0;
    for (slong i = 0; i < value->length; i++) {
        if (fmpz_is_zero(value->coeffs + i))
            continue;
        slong place = count++;
        for (; place > 0 && (!F->set_root || root_comes_before(span[i], span[order[place - 1]]));
             place--)
            order[place] = order[place - 1];
        order[place] = i;
    }
    return count;
}

/* Several terms stand over one denominator: (1 + sqrt(5))/2. */
static void write_element(const field *F, symbol_stream *stream, const scalar *a)
{
    const fmpq_poly_struct *value = in(a)->value;
    slong order[MAX_NUMBER_FIELD_DEGREE];
    const slong count = order_terms(order, F, value);
    const bool is_quotient = count > 1 && !fmpz_is_one(value->den);
    written_sum sum = {F, count, _fmpq_vec_init(count + 1), order, put_monomial};
    for (slong i = 0; i < count; i++)
        fmpq_set_fmpz_frac(sum.coefficients + i, value->coeffs + order[i],
                           is_quotient ? &(fmpz){1} : value->den);
    fmpq_set_fmpz(sum.coefficients + count, value->den);
    const written_sum below = {F, 1, sum.coefficients + count, &(slong){0}, put_monomial};
    if (is_quotient)
        put_written_quotient(stream, &sum, &below);
    else
        put_written_sum(stream, &sum);
    _fmpq_vec_clear(sum.coefficients, count + 1);
}

/* The fields ------------------------------------------------------------------------------- */

static void release(field *F)
{
    basis *own = F->context;
    fmpq_poly_clear(own->modulus);
    free(own->factors);
    free(own);
    release_over_q(F);
}

static field *number_field(slong atom_count, slong degree)
{
    static const field operations = {
        .scalar_size = sizeof(element), OPERATIONS_OVER_Q, .release = release};
    field *F = field_over_q(&operations, atom_count, LIMITS);
    basis *own = F->context = NEW(basis, 1);
    own->size = degree;
    fmpq_poly_init(own->modulus);
    F->over_q->relations = NEW(fmpq_mpoly_struct, atom_count);
    for (slong i = 0; i < atom_count; i++)
        fmpq_mpoly_init(F->over_q->relations + i, F->over_q->ring);
    return F;
}

field *field_of_modulus(const fmpz_poly_t minimal, const char *key, const char *spelling)
{
    const slong degree = fmpz_poly_degree(minimal);
    field *F = number_field(1, degree);
    fmpq_poly_set_fmpz_poly(((basis *)F->context)->modulus, minimal);
    fmpz *coefficients = _fmpz_vec_init(degree + 1);
    _fmpz_vec_set(coefficients, minimal->coeffs, degree + 1);
    for (ulong i = 0; i <= (ulong)degree; i++)
        fmpq_mpoly_set_coeff_fmpq_ui(F->over_q->relations, &(fmpq){coefficients[i], 1}, &i,
                                     F->over_q->ring);
    field_take_modulus(F, coefficients, degree, key, spelling);
    name_by_generators(F);
    return F;
}

static void relate_roots(larger_than_q *over_q, const slong *span)
{
    over_q->radicands = NEW(slong, over_q->atom_count);
    for (slong i = 0; i < over_q->atom_count; i++) {
        fmpq_mpoly_struct *relation = over_q->relations + i;
        over_q->radicands[i] = span[1L << i];
        fmpq_mpoly_gen(relation, i, over_q->ring);
        fmpq_mpoly_mul(relation, relation, relation, over_q->ring);
        fmpq_mpoly_sub_si(relation, relation, over_q->radicands[i], over_q->ring);
    }
}

field *field_of_roots(const slong *radicands, slong count, const char *imaginary_unit, task *work)
{
    slong span[MAX_NUMBER_FIELD_DEGREE];
    const slong rank = span_of_roots(span, radicands, count, work);
    if (task_failed(work))
        return NULL;
    if (rank == 0)
        return field_rationals();

    const slong size = 1L << rank;
    field *F = number_field(rank, size);
    basis *own = F->context;
    own->factors = NEW(slong, size * size);
    for (slong i = 0; i < size; i++) {
        own->span[i] = span[i];
        for (slong j = 0; j < size; j++)
            own->factors[i * size + j] = root_factor(span[i], span[j]);
    }
    relate_roots(F->over_q, span);
    F->set_root = set_root;
    F->is_real = span[size / 2] > 0; /* a negative radicand would come last */
    F->estimate = F->is_real ? estimate : NULL;
    if (imaginary_unit)
        field_add_constant(F, imaginary_unit, imaginary_unit);
    name_by_generators(F);
    return F;
}
