/* One set of laws, run over every field. */
#include "field/determinant.h"
#include "field/extension.h"
#include "support/problems.h"
#include "syntax/constant.h"

static field *number_field(const char *modulus)
{
    field *Q = field_rationals();
    field *F = NULL;
    cr_assert_eq(sl_field_with_modulus(&F, Q, text_of(modulus), NULL), SL_OK);
    sl_field_free(Q);
    return F;
}

static void for_each_field(void (*check)(const field *F, rng *source))
{
    field *fields[] = {field_rationals(),
                       field_prime(2),
                       field_prime(7),
                       field_prime(18446744073709551557U),
                       field_named("2^127 - 1"),
                       field_named("2^3"),
                       field_named("3^26"),
                       field_named("18446744073709551629^2"),
                       field_named("Q(sqrt(2), sqrt(-3))"),
                       number_field("2*w^3 + w + 1"),
                       field_named("Q(a, b)")};
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        for (int seed = 0; seed < 12; seed++) {
            rng source = rng_stream(seed, i);
            check(fields[i], &source);
        }
        sl_field_free(fields[i]);
    }
}

/* A sample of such a field is a whole number. A few entries get more: fractions in parameters grow
 * too fast for all of them to. */
static void add_atoms(const field *F, scalar *value, rng *source)
{
    scalar *atom = vec_new(F, 1);
    scalar_atom(F, atom, (slong)rng_below(source, (uint64_t)F->over_q->atom_count));
    if (rng_below(source, 3) == 0)
        F->inv(F, atom, atom);
    F->add(F, value, value, atom);
    vec_free(F, atom, 1);
}

static void fill(const field *F, series s, rng *source, slong zeros)
{
    for (slong i = zeros; i < s.length; i++) {
        F->sample(F, at(F, s.terms, i), source, 5);
        if (F->over_q && (!F->has_parameters || (s.length <= 6 && i < 3 && rng_below(source, 2))))
            add_atoms(F, at(F, s.terms, i), source);
    }
}

static series random_series(const field *F, rng *source, slong length, slong zeros)
{
    const series s = series_new(F, length);
    fill(F, s, source, zeros);
    return s;
}

static void assert_same(const field *F, series a, series b)
{
    for (slong i = 0; i < a.length; i++)
        cr_assert_str_eq(keep(sl_number_text((sl_number){F, at(F, a.terms, i)})),
                         keep(sl_number_text((sl_number){F, at(F, b.terms, i)})),
                         "coefficient %ld over %s", i, F->name);
}

static void check_product(const field *F, rng *source)
{
    const series a = random_series(F, source, 1 + (slong)rng_below(source, 30), 0);
    const series b = random_series(F, source, 25, 1);
    const series fast = series_new(F, 28);
    const series slow = series_new(F, 28);
    const series term = series_new(F, 1);
    series_mul(F, fast, a, b);
    for (slong i = 0; i < a.length; i++) {
        for (slong j = 0; j < b.length && i + j < slow.length; j++) {
            F->mul(F, term.terms, at(F, a.terms, i), at(F, b.terms, j));
            F->add(F, at(F, slow.terms, i + j), at(F, slow.terms, i + j), term.terms);
        }
    }
    assert_same(F, fast, slow);
    for (series *s = (series[]){a, b, fast, slow, term, {0}}; s->terms; s++)
        series_free(F, *s);
}

Test(field, a_product_of_series_is_the_convolution)
{
    for_each_field(check_product);
}

static void check_power(const field *F, rng *source)
{
    const slong length = 1 + (slong)rng_below(source, 16);
    const series u = random_series(F, source, length, (slong)rng_below(source, 2));
    const series fast = series_new(F, 18);
    const series slow = series_new(F, 18);
    const series next = series_new(F, 18);
    F->set_si(F, slow.terms, 1);
    for (slong exponent = 1; exponent <= 7; exponent++) {
        series_mul(F, next, slow, u);
        vec_swap(F, slow.terms, next.terms, slow.length);
        series_pow(F, fast, u, exponent, &(task){0});
        assert_same(F, fast, slow);
    }
    for (series *s = (series[]){u, fast, slow, next, {0}}; s->terms; s++)
        series_free(F, *s);
}

Test(field, a_power_is_a_repeated_product)
{
    for_each_field(check_power);
}

static void check_inverse(const field *F, rng *source)
{
    const series u = random_series(F, source, 6, 0);
    const series inverse = series_new(F, 9);
    const series product = series_new(F, 9);
    const series one = series_new(F, 9);
    if (F->is_zero(F, u.terms))
        F->set_si(F, u.terms, -1);
    F->set_si(F, one.terms, 1);
    series_invert(F, inverse, u);
    series_mul(F, product, inverse, u);
    assert_same(F, product, one);
    for (series *s = (series[]){u, inverse, product, one, {0}}; s->terms; s++)
        series_free(F, *s);
}

Test(field, a_series_times_its_inverse_is_one)
{
    for_each_field(check_inverse);
}

static series_matrix copy_of(const field *F, series_matrix m)
{
    return (series_matrix){m.size, m.length, vec_copy(F, m.cells, m.size * m.size * m.length)};
}

/* Most entries start with zeros, so the leading matrix is singular. */
static void check_cofactors(const field *F, rng *source)
{
    enum { SIZE = 4 };
    const slong length =
        F->order == 7 && rng_below(source, 2) ? 70 : 6; /* long ones go another way */
    const series_matrix a = series_matrix_new(F, SIZE, length);
    for (slong i = 0; i < SIZE * SIZE; i++) {
        const series entry = random_series(F, source, length, (slong)rng_below(source, 4));
        set_entry(F, a, i / SIZE, i % SIZE, 0, entry);
        series_free(F, entry);
    }
    const series_matrix first = copy_of(F, a);
    const series_matrix second = copy_of(F, a);
    const series_matrix cofactors = series_matrix_new(F, SIZE, length);
    const series det = series_new(F, length);
    const series zero = series_new(F, length);
    const series entry = series_new(F, length);
    const series cofactor = series_new(F, length);
    series_determinant(F, det, first, &(task){0});
    series_cofactors(F, cofactors, second, &(task){0});

    for (slong i = 0; i < SIZE * SIZE; i++) {
        const series sum = series_new(F, length);
        for (slong j = 0; j < SIZE; j++) {
            get_entry(F, entry, a, i / SIZE, j);
            get_entry(F, cofactor, cofactors, i % SIZE, j);
            series_addmul(F, sum, entry, cofactor);
        }
        assert_same(F, sum, i / SIZE == i % SIZE ? det : zero);
        series_free(F, sum);
    }
    series_free(F, det);
    series_free(F, zero);
    series_free(F, entry);
    series_free(F, cofactor);
    for (series_matrix *m = (series_matrix[]){a, first, second, cofactors, {0}}; m->cells; m++)
        series_matrix_free(F, *m);
}

Test(field, a_matrix_times_its_adjugate_is_its_determinant)
{
    for_each_field(check_cofactors);
}

/* With 40 coefficients nothing is cut short, so the first few of those are the truth. */
static void check_precision(const field *F, rng *source)
{
    enum { SIZE = 5, AMPLE = 40 };
    const slong lengths[] = {2 + (slong)rng_below(source, 9), AMPLE};
    const slong least_zeros = (slong)rng_below(source, 2);
    series_matrix a[2], cofactors[2];
    series entries[2];
    for (int k = 0; k < 2; k++) {
        a[k] = series_matrix_new(F, SIZE, lengths[k]);
        cofactors[k] = series_matrix_new(F, SIZE, lengths[k]);
        entries[k] = series_new(F, lengths[k]);
    }
    for (slong i = 0; i < SIZE * SIZE; i++) {
        const series entry =
            random_series(F, source, 5, i == 7 ? 0 : least_zeros + (slong)rng_below(source, 3));
        for (int k = 0; k < 2; k++)
            set_entry(F, a[k], i / SIZE, i % SIZE, 0, entry);
        series_free(F, entry);
    }
    for (int k = 0; k < 2; k++) {
        const series_matrix spent = copy_of(F, a[k]);
        series_determinant(F, entries[k], spent, &(task){0});
        series_cofactors(F, cofactors[k], a[k], &(task){0});
        series_matrix_free(F, spent);
    }
    for (slong i = 0; i <= SIZE * SIZE; i++) {
        assert_same(F, entries[0], entries[1]);
        for (int k = 0; k < 2 && i < SIZE * SIZE; k++)
            get_entry(F, entries[k], cofactors[k], i / SIZE, i % SIZE);
    }
    for (int k = 0; k < 2; k++) {
        series_matrix_free(F, a[k]);
        series_matrix_free(F, cofactors[k]);
        series_free(F, entries[k]);
    }
}

Test(field, an_elimination_drops_no_coefficient_that_matters)
{
    field *F = field_prime(5);
    for (int seed = 0; seed < 300; seed++) {
        rng source = rng_stream(seed, 7);
        check_precision(F, &source);
    }
    sl_field_free(F);
}

static void assert_equal(const field *F, const scalar *a, const scalar *b, const char *law)
{
    cr_assert(!scalars_differ(F, a, b), "%s over %s", law, F->name);
}

static void check_axioms(const field *F, rng *source)
{
    const series v = random_series(F, source, 6, 0);
    const scalar *a = v.terms;
    const scalar *b = at(F, v.terms, 1);
    scalar *left = at(F, v.terms, 4);
    scalar *right = at(F, v.terms, 5);

    F->add(F, left, b, at(F, v.terms, 2));
    F->mul(F, left, left, a);
    vec_set(F, at(F, v.terms, 3), a, 1);
    F->dot(F, right, a, b, 1);
    F->addmul(F, right, at(F, v.terms, 2), 1, at(F, v.terms, 3));
    assert_equal(F, left, right, "a (b + c) = a b + a c");
    F->neg(F, left, b);
    F->add(F, left, left, a);
    F->sub(F, right, a, b);
    assert_equal(F, left, right, "a - b = a + (-b)");
    cr_assert(read_constant(left, F, text_of(keep(sl_number_text((sl_number){F, a})))));
    assert_equal(F, left, a, "what is written reads back");
    if (!F->is_zero(F, a)) {
        F->inv(F, left, a);
        F->mul(F, left, left, a);
        scalar_numbered(F, right, 1);
        assert_equal(F, left, right, "a / a = 1");
    }
    if (F->is_finite && F->order != UWORD_MAX) {
        F->pow(F, left, a, F->order);
        assert_equal(F, left, a, "a^q = a");
    }
    series_free(F, v);
}

Test(field, the_axioms_hold)
{
    for_each_field(check_axioms);
}

Test(field, a_field_lies_inside_the_one_above_it)
{
    const char *names[] = {"2", "2^2", "2^3", "3^2", "5"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        field *F = field_named(names[i]);
        field *E = field_above(F, 9, "t");
        scalar *v = vec_new(F, 4);
        cr_assert(E->order >= 512 && E->degree % F->degree == 0);
        for (ulong pair = 0; pair < F->order * F->order; pair++) {
            scalar_numbered(F, v, pair % F->order);
            scalar_numbered(F, at(F, v, 1), pair / F->order);
            F->add(F, at(F, v, 2), v, at(F, v, 1));
            F->mul(F, at(F, v, 3), v, at(F, v, 1));
            scalar *image = vec_embedded(E, F, v, 4);
            scalar *back = vec_restricted(F, E, image, 1);
            assert_equal(F, back, v, "the way back");
            E->sub(E, at(E, image, 2), at(E, image, 2), at(E, image, 1));
            assert_equal(E, at(E, image, 2), image, "a sum's image");
            E->mul(E, image, image, at(E, image, 1));
            assert_equal(E, at(E, image, 3), image, "a product's image");
            vec_free(F, back, 1);
            vec_free(E, image, 4);
        }
        vec_free(F, v, 4);
        sl_field_free(E);
        sl_field_free(F);
    }
}

Test(field, only_q_and_primes_and_their_powers_name_fields)
{
    const char *bad[] = {"",   "1", "6",   "561", "3215031751", "-7",      "0x",      "R", "GF(7",
                         "7)", "8", "4^2", "2^0", "2^",         "2^4 - 1", "2^1 - 5", "0"};
    sl_field *F = NULL;
    sl_error error;
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        cr_assert_eq(sl_field_new(&F, bad[i], &error), SL_BAD_INPUT, "%s", bad[i]);
    sl_field_new(&F, "81", &error);
    assert_has(error.message, "write 3^4");
    cr_assert_eq(sl_field_new(&F, "2^99999999999999999999", &error), SL_PAST_LIMIT);
    cr_assert_eq(sl_field_new(&F, "2^99999999999 - 1", &error), SL_PAST_LIMIT);
    cr_assert_null(F);

    F = field_named("GF(3^2)");
    cr_assert_str_eq(sl_field_name(F), "3^2");
    cr_assert_str_eq(sl_field_modulus(F), "w^2 + 1");
    sl_field *G = NULL;
    const char *moduli[][2] = {{"w^2 + 2", "irreducible"},
                               {"w^3 + 2w + 1", "degree 2"},
                               {"x*y + 1", "one letter"},
                               {"3w^2 + w", "degree 2"}};
    for (size_t i = 0; i < COUNT_OF(moduli); i++) {
        cr_assert_eq(sl_field_with_modulus(&G, F, text_of(moduli[i][0]), &error), SL_BAD_INPUT);
        assert_has(error.message, moduli[i][1]);
    }
    cr_assert_eq(sl_field_with_modulus(&G, F, text_of("2a^2 - a + 1"), &error), SL_OK, "%s",
                 error.message);
    cr_assert_str_eq(sl_field_modulus(G), "a^2 + a + 2");
    sl_field_free(G);
    sl_field_free(F);
}

/* The first outputs of SplitMix64 from the state 0, as its authors' algorithm defines them. */
Test(field, the_generator_is_the_same_on_every_machine)
{
    rng source = {0};
    cr_assert_eq(rng_word(&source), 0xe220a8397b1dcdafU);
    cr_assert_eq(rng_word(&source), 0x6e789e6aa1b965f4U);
}

/* The source stands in for a 32-bit machine by giving FLINT's macro that value. */
Test(field, the_engine_does_not_compile_with_words_of_32_bits)
{
    const char *command =
        "printf '#include <flint/flint.h>\\n#undef FLINT_BITS\\n#define FLINT_BITS 32\\n"
        "#include \"support/flint.h\"\\n' | ${CC:-cc} -E -Iengine $CPPFLAGS -x c - 2>&1 >/dev/null";
    char complaint[4096] = "";
    FILE *compiler = popen(command, "r"); /* NOLINT(cert-env33-c) */
    cr_assert_gt(fread(complaint, 1, sizeof complaint - 1, compiler), 0);
    cr_assert_neq(pclose(compiler), 0);
    assert_has(complaint, "shiftlab needs 64-bit words");
}
