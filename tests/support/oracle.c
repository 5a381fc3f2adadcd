#include "support/oracle.h"

fmpq_mpoly_ctx_t ring;
static const char *names[N] = {"x", "y", "z"};

void oracle_start(void)
{
    fmpq_mpoly_ctx_init(ring, N, ORD_DEGLEX);
}

void oracle_stop(void)
{
    fmpq_mpoly_ctx_clear(ring);
}

long draw(rng *source, long size)
{
    return (long)rng_below(source, 2 * size + 1) - size;
}

static const char *random_leaf(fmpq_mpoly_t value, rng *source)
{
    const long variable = (long)rng_below(source, N + 1);
    const long constant = draw(source, 2);
    fmpq_mpoly_zero(value, ring);
    if (variable < N)
        fmpq_mpoly_gen(value, variable, ring);
    fmpq_mpoly_add_si(value, value, constant, ring);
    return format("(%s + %ld)", variable < N ? names[variable] : "0", constant);
}

/* By the rule of Sarrus. */
static const char *random_determinant(fmpq_mpoly_t det, rng *source, int depth)
{
    fmpq_mpoly_t entries[9];
    fmpq_mpoly_t term;
    const char *text = "det([[";
    fmpq_mpoly_init(term, ring);
    for (int i = 0; i < 9; i++) {
        fmpq_mpoly_init(entries[i], ring);
        const char *entry = random_expression(entries[i], source, i == 4 ? depth : 0);
        const char *separator = i % 3 == 2 ? "], [" : ", ";
        text = format("%s%s%s", text, entry, i < 8 ? separator : "]])");
    }
    fmpq_mpoly_zero(det, ring);
    for (int i = 0; i < 6; i++) {
        const int stride = i < 3 ? 1 : 2;
        fmpq_mpoly_set_si(term, i < 3 ? 1 : -1, ring);
        for (int row = 0; row < 3; row++)
            fmpq_mpoly_mul(term, term, entries[3 * row + (i + stride * row) % 3], ring);
        fmpq_mpoly_add(det, det, term, ring);
    }
    for (int i = 0; i < 9; i++)
        fmpq_mpoly_clear(entries[i], ring);
    fmpq_mpoly_clear(term, ring);
    return text;
}

const char *random_expression(fmpq_mpoly_t value, rng *source, int depth)
{
    if (depth == 0)
        return random_leaf(value, source);
    const uint64_t kind = rng_below(source, 6);
    if (kind == 0)
        return random_determinant(value, source, depth - 1);

    fmpq_mpoly_t other;
    fmpq_mpoly_init(other, ring);
    const char *left = random_expression(value, source, depth - 1);
    const char *right = random_expression(other, source, (int)rng_below(source, depth));
    const char *text = NULL;
    if (kind == 1) {
        fmpq_mpoly_mul(value, value, other, ring);
        text = format("(%s*%s)", left, right);
    } else if (kind == 2) {
        const ulong exponent = rng_below(source, 4);
        fmpq_mpoly_pow_ui(value, value, exponent, ring);
        text = format("(%s^%lu)", left, exponent);
    } else if (kind == 3) { /* the top cancels, in a way that no simplification sees */
        fmpq_mpoly_mul(value, value, other, ring);
        fmpq_mpoly_scalar_mul_si(value, value, 4, ring);
        text = format("((%s + %s)^2 - (%s - %s)^2)", left, right, left, right);
    } else {
        fmpq_mpoly_scalar_div_si(other, other, 3, ring);
        fmpq_mpoly_sub(value, value, other, ring);
        text = format("(%s - %s/3)", left, right);
    }
    fmpq_mpoly_clear(other, ring);
    return text;
}

void random_layered(fmpq_mpoly_t f, rng *source, long degree)
{
    fmpq_mpoly_t forms[N];
    fmpq_mpoly_t term;
    fmpq_mpoly_init(term, ring);
    for (int i = 0; i < N; i++) {
        fmpq_mpoly_init(forms[i], ring);
        for (int terms = 0; terms < 3; terms++)
            add_random_term(forms[i], source, 1);
    }
    fmpq_mpoly_zero(f, ring);
    for (long level = degree, usable = 1; level >= 0; level--) {
        for (int terms = 0; terms < 2; terms++) {
            fmpq_mpoly_set_si(term, draw(source, 3), ring);
            for (long factor = 0; factor < level; factor++)
                fmpq_mpoly_mul(term, term, forms[rng_below(source, usable)], ring);
            fmpq_mpoly_add(f, f, term, ring);
        }
        usable += usable < N && rng_below(source, 2);
    }
    for (int i = 0; i < N; i++)
        fmpq_mpoly_clear(forms[i], ring);
    fmpq_mpoly_clear(term, ring);
}

void add_random_term(fmpq_mpoly_t f, rng *source, long degree)
{
    ulong exponents[N] = {0};
    for (long i = 0; i < degree; i++)
        exponents[rng_below(source, N)]++;
    fmpq_mpoly_push_term_si_ui(f, rng_below(source, 2) ? 1 : -2, exponents, ring);
    fmpq_mpoly_sort_terms(f, ring);
    fmpq_mpoly_combine_like_terms(f, ring);
}

const char *poly_string(const fmpq_mpoly_t f)
{
    char *from_flint = fmpq_mpoly_get_str_pretty(f, names, ring);
    const char *copy = format("%s", from_flint);
    flint_free(from_flint);
    return copy;
}

void shifted(fmpq_mpoly_t result, const fmpq_mpoly_t f, const fmpq *shift)
{
    fmpq_mpoly_t moved[N];
    fmpq_mpoly_struct *arguments[N];
    for (int j = 0; j < N; j++) {
        fmpq_mpoly_init(moved[j], ring);
        fmpq_mpoly_gen(moved[j], j, ring);
        fmpq_mpoly_add_fmpq(moved[j], moved[j], shift + j, ring);
        arguments[j] = moved[j];
    }
    cr_assert(fmpq_mpoly_compose_fmpq_mpoly(result, f, arguments, ring, ring));
    for (int j = 0; j < N; j++)
        fmpq_mpoly_clear(moved[j], ring);
}

static long term_degree(const fmpq_mpoly_t f, long index)
{
    ulong exponents[N];
    fmpq_mpoly_get_term_exp_ui(exponents, f, index, ring);
    return (long)(exponents[0] + exponents[1] + exponents[2]);
}

void part(fmpq_mpoly_t result, const fmpq_mpoly_t f, long degree)
{
    fmpq_mpoly_t term;
    fmpq_mpoly_init(term, ring);
    fmpq_mpoly_zero(result, ring);
    for (long i = 0; i < fmpq_mpoly_length(f, ring); i++) {
        if (term_degree(f, i) == degree) {
            fmpq_mpoly_get_term(term, f, i, ring);
            fmpq_mpoly_add(result, result, term, ring);
        }
    }
    fmpq_mpoly_clear(term, ring);
}

void value_at(fmpq_t value, const fmpq_mpoly_t f, const fmpq *point)
{
    fmpq *coordinates[N] = {(fmpq *)point, (fmpq *)point + 1, (fmpq *)point + 2};
    cr_assert(fmpq_mpoly_evaluate_all_fmpq(value, f, coordinates, ring));
}

static bool vanishes(const fmpq_t value, ulong p)
{
    return p ? fmpz_fdiv_ui(fmpq_numref(value), p) == 0 : fmpq_is_zero(value);
}

long degree_modulo(const fmpq_mpoly_t f, ulong p)
{
    long degree = -1;
    fmpq_t coefficient;
    fmpq_init(coefficient);
    for (long i = 0; i < fmpq_mpoly_length(f, ring) && degree < 0; i++) {
        fmpq_mpoly_get_term_coeff_fmpq(coefficient, f, i, ring);
        if (!vanishes(coefficient, p))
            degree = term_degree(f, i);
    }
    fmpq_clear(coefficient);
    return degree;
}

bool equal_modulo(const fmpq_t a, const fmpq_t b, ulong p)
{
    fmpq_t difference;
    fmpq_init(difference);
    fmpq_sub(difference, a, b);
    const bool equal = vanishes(difference, p);
    fmpq_clear(difference);
    return equal;
}

long mismatch(const fmpq_mpoly_t f, const fmpq_mpoly_t g, const fmpq *shift, ulong p)
{
    fmpq_mpoly_t difference;
    fmpq_mpoly_init(difference, ring);
    shifted(difference, f, shift);
    fmpq_mpoly_sub(difference, difference, g, ring);
    const long degree = degree_modulo(difference, p);
    fmpq_mpoly_clear(difference, ring);
    return degree;
}

void read_number(fmpq_t value, sl_number number)
{
    cr_assert_eq(fmpq_set_str(value, keep(sl_number_text(number)), 10), 0);
}

void read_vector(fmpq *values, const sl_vector *vector)
{
    for (long i = 0; i < sl_vector_length(vector); i++)
        read_number(values + i, sl_vector_at(vector, i));
}
