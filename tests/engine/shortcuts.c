/* Factoring by shortcuts finds the factors that FLINT finds alone. */
#include "lattice/shortcuts.h"

#include "support/oracle.h"

static bool has_factor(const fmpz_poly_struct *factors, long count, const fmpz_poly_t factor)
{
    for (long i = 0; i < count; i++)
        if (fmpz_poly_equal(factors + i, factor))
            return true;
    return false;
}

/* Returns whether a shortcut applied. */
static bool check_against_flint(const fmpz_poly_t f)
{
    irreducibles found = {0};
    fmpz_poly_factor_t wanted;
    fmpz_poly_factor_init(wanted);
    fmpz_poly_factor(wanted, f);
    char *text = fmpz_poly_get_str_pretty(f, "x");
    const bool has_applied = factor_by_shortcuts(&found, f);
    cr_assert_eq(found.count > 0, has_applied, "%s", text);
    for (long i = 0; i < found.count; i++)
        cr_assert(has_factor(wanted->p, wanted->num, found.items + i), "a wrong factor of %s",
                  text);
    for (long i = 0; has_applied && i < wanted->num; i++)
        cr_assert(has_factor(found.items, found.count, wanted->p + i), "a lost factor of %s", text);
    flint_free(text);
    fmpz_poly_factor_clear(wanted);
    irreducibles_clear(&found);
    return has_applied;
}

/* A cyclotomic polynomial, a binomial that often splits, or a short polynomial in a power of x. */
static void draw_piece(fmpz_poly_t piece, rng *source)
{
    const long constants[] = {1, -1, 4, -4, 8, -64, 27, 2, -16, 0};
    fmpz_poly_zero(piece);
    switch (rng_below(source, 3)) {
    case 0:
        fmpz_poly_cyclotomic(piece, 1 + rng_below(source, 36));
        break;
    case 1:
        fmpz_poly_set_coeff_si(piece, 1 + (long)rng_below(source, 12), 1 + 8 * draw(source, 1));
        fmpz_poly_set_coeff_si(piece, 0, constants[rng_below(source, COUNT_OF(constants))]);
        break;
    default:
        for (long i = 0; i < 3; i++)
            fmpz_poly_set_coeff_si(piece, i, i < 2 ? draw(source, 10) : 1);
        fmpz_poly_inflate(piece, piece, 1 + rng_below(source, 6));
    }
}

/* f becomes a multiple of f((a x + b) / c). */
static void substitute(fmpz_poly_t f, long a, long b, long c)
{
    fmpq_poly_t exact;
    fmpq_poly_t line;
    fmpq_poly_init(exact);
    fmpq_poly_init(line);
    fmpq_poly_set_coeff_si(line, 1, a);
    fmpq_poly_set_coeff_si(line, 0, b);
    fmpq_poly_scalar_div_si(line, line, c);
    fmpq_poly_set_fmpz_poly(exact, f);
    fmpq_poly_compose(exact, exact, line);
    fmpq_poly_get_numerator(f, exact);
    fmpq_poly_clear(line);
    fmpq_poly_clear(exact);
}

Test(shortcuts, moved_and_stretched_products_have_the_factors_that_flint_finds)
{
    enum { CASES = 600 };
    long applied = 0;
    fmpz_poly_t f;
    fmpz_poly_t piece;
    fmpz_poly_init(f);
    fmpz_poly_init(piece);
    for (uint64_t seed = 0; seed < CASES; seed++) {
        rng source = rng_stream(seed, 18);
        fmpz_poly_one(f);
        for (uint64_t i = 0; i <= seed % 3; i++) {
            draw_piece(piece, &source);
            fmpz_poly_pow(piece, piece, 1 + (rng_below(&source, 8) == 0));
            fmpz_poly_mul(f, f, piece);
        }
        fmpz_poly_inflate(f, f, 1 + (seed % 5 == 0));
        const long b = draw(&source, 3);
        substitute(f, 1 + (seed % 4 == 0), b, 1 + 2 * (seed % 7 == 0));
        applied += check_against_flint(f);
    }
    cr_assert(applied > CASES / 2 && applied < CASES, "%ld", applied);
    fmpz_poly_clear(piece);
    fmpz_poly_clear(f);
}

Test(shortcuts, a_small_factor_that_moves_the_centre_is_split_off)
{
    fmpz_poly_t f;
    fmpz_poly_t small;
    fmpz_poly_init(f);
    fmpz_poly_init(small);
    for (uint64_t seed = 0; seed < 60; seed++) {
        rng source = rng_stream(seed, 19);
        fmpz_poly_zero(f);
        fmpz_poly_set_coeff_si(f, 24 + (long)rng_below(&source, 24), 1);
        fmpz_poly_set_coeff_si(f, 0, seed % 2 ? -1 : 1 + (long)rng_below(&source, 9));
        fmpz_poly_zero(small);
        for (long i = 0; i <= 1 + (long)seed % 4; i++)
            fmpz_poly_set_coeff_si(small, i, 1 + (long)rng_below(&source, 5000));
        fmpz_poly_mul(f, f, small);
        substitute(f, 1 + (seed % 3 == 0), draw(&source, 9), 1);
        cr_assert(check_against_flint(f), "seed %d", (int)seed);
    }
    fmpz_poly_clear(small);
    fmpz_poly_clear(f);
}

static long shared_factors(const char *f, const char *g, const char *shift)
{
    sl_scope *scope = scope_with(NULL);
    sl_poly *pair[] = {read_in(scope, f), read_in(scope, g)};
    const sl_options options = {.field = field_named("Q"), .error_bits = 64};
    sl_dispersion *found = NULL;
    sl_error error;
    cr_assert_eq(sl_dispersion_new(&found, pair[0], pair[1], scope, &options, &error), SL_OK);
    long count = 0;
    for (long i = 0; i < found->count; i++)
        if (strcmp(vector_string(found->cosets[i].set.shift), shift) == 0)
            count = found->cosets[i].factor_count;
    sl_dispersion_free(found);
    sl_field_free(options.field);
    sl_poly_free(pair[1]);
    sl_poly_free(pair[0]);
    sl_scope_free(scope);
    return count;
}

/* x^k - 1 has a factor for each divisor of k. 840 has 32, and 360 has 24, of which 16 divide both.
 */
Test(shortcuts, dispersion_finds_every_factor_at_a_high_degree)
{
    cr_assert_eq(shared_factors("x^840 - 1", "(x + 2)^840 - 1", "2"), 32);
    cr_assert_eq(shared_factors("x^840 - 3^840", "(x - 7)^360 - 3^360", "-7"), 16);
    cr_assert_eq(shared_factors("(2y + 1)^360 - 1", "(2y + 9)^360 - 1", "4"), 24);
    cr_assert_eq(shared_factors("x^840 - 2", "(x + 1)^840 - 2", "1"), 1);
    cr_assert_eq(shared_factors("x^840 (x + 50) - x - 50", "(x + 2)^840 (x + 52) - x - 52", "2"),
                 33);
    cr_assert_eq(shared_factors("x^211 + x + 3", "(x + 1)^211 + x + 4", "1"), 1);
}
