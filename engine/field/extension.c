#include "field/extension.h"

#include "support/memory.h"

#include <math.h>

bool is_irreducible(const fmpz_t p, const fmpz *minimal, slong degree)
{
    fmpz_mod_ctx_t residues;
    fmpz_mod_poly_t polynomial;
    fmpz_mod_ctx_init(residues, p);
    fmpz_mod_poly_init(polynomial, residues);
    for (slong i = 0; i <= degree; i++)
        fmpz_mod_poly_set_coeff_fmpz(polynomial, i, minimal + i, residues);
    const bool irreducible =
        !fmpz_is_zero(minimal) && fmpz_mod_poly_is_irreducible(polynomial, residues);
    fmpz_mod_poly_clear(polynomial, residues);
    fmpz_mod_ctx_clear(residues);
    return irreducible;
}

/* FLINT's own choice changes between versions. This counts through the coefficients 0 and 1, then
 * through 0, 1 and 2, and so on. */
static void choose_minimal(fmpz *minimal, const fmpz_t p, slong degree)
{
    fmpz_one(minimal + degree);
    for (slong base = 2; !is_irreducible(p, minimal, degree);) {
        slong i = 0;
        while (i < degree && fmpz_equal_si(minimal + i, base - 1))
            fmpz_zero(minimal + i++);
        if (i < degree)
            fmpz_add_ui(minimal + i, minimal + i, 1);
        else
            base++;
    }
}

/* "2*w^2 + w + 1". Only a modulus over Q has negative coefficients, and never as its first. */
static void write_polynomial(const field *F, symbol_stream *out, const fmpz *coefficients,
                             slong degree)
{
    for (slong i = degree, written = 0; i >= 0; i--) {
        if (fmpz_is_zero(coefficients + i) && (i > 0 || written > 0))
            continue;
        if (written++ > 0)
            put_mark(out, fmpz_sgn(coefficients + i) < 0 ? SL_SYMBOL_MINUS : SL_SYMBOL_PLUS);
        const bool has_number = i == 0 || !fmpz_is_pm1(coefficients + i);
        if (has_number)
            put_integer(out, coefficients + i);
        if (has_number && i > 0)
            put_mark(out, SL_SYMBOL_IMPLIED_TIMES);
        if (i > 0)
            put_name(out, F->generator);
        if (i > 1)
            put_exponent(out, i);
    }
}

void write_in_generator(const field *F, symbol_stream *out, const scalar *a)
{
    fmpz *coordinates = _fmpz_vec_init(F->degree);
    for (slong i = 0; i < F->degree; i++)
        F->get_coordinate(F, coordinates + i, a, i);
    write_polynomial(F, out, coordinates, F->degree - 1);
    _fmpz_vec_clear(coordinates, F->degree);
}

void sl_field_modulus_symbols(const sl_field *F, sl_sink sink)
{
    if (F->minimal)
        write_polynomial(F, &(symbol_stream){.sink = sink}, F->minimal, F->minimal_degree);
}

void field_take_modulus(field *F, fmpz *minimal, slong degree, const char *key,
                        const char *spelling)
{
    F->minimal = minimal;
    F->minimal_degree = degree;
    field_add_constant(F, key, spelling);
    F->generator = F->constants[0].spelling;

    symbol_text text = symbol_text_new(SL_ASCII, SIZE_MAX);
    sl_field_modulus_symbols(F, symbol_text_sink(&text));
    F->modulus_text = symbol_text_finish(&text);
}

field *field_extension(const fmpz_t p, const fmpz *minimal, slong degree, const char *generator)
{
    fmpz *own = _fmpz_vec_init(degree + 1);
    if (minimal)
        _fmpz_vec_set(own, minimal, degree + 1);
    else
        choose_minimal(own, p, degree);
    field *F = (fmpz_abs_fits_ui(p) ? small_extension : large_extension)(p, own, degree);
    F->prime = field_of_prime(p);
    field_take_modulus(F, own, degree, generator, generator);
    return F;
}

field *field_above(field *F, double bits, const char *generator)
{
    if (F->order_bits >= bits)
        return field_share(F);
    field *E =
        field_extension(F->p, NULL, F->degree * (slong)ceil(bits / F->order_bits), generator);
    E->subfield = field_share(F);
    if (F->degree > 1) {
        E->root = vec_new(E, 1);
        least_root(E, E->root, F->minimal, F->degree);
    }
    return E;
}

/* By Horner's rule, with the root for F's generator. */
scalar *vec_embedded(const field *E, const field *F, const scalar *v, slong length)
{
    if (!v || E == F)
        return v ? vec_copy(F, v, length) : NULL;
    scalar *image = vec_new(E, length);
    scalar *digit = vec_new(E, 1);
    fmpq_t coordinate;
    fmpq_init(coordinate);
    for (slong j = 0; j < length; j++) {
        for (slong i = F->degree - 1; i >= 0; i--) {
            scalar_coordinate(F, coordinate, at(F, v, j), i);
            E->set_fmpq(E, digit, coordinate);
            E->add(E, at(E, image, j), at(E, image, j), digit);
            if (i > 0)
                E->mul(E, at(E, image, j), at(E, image, j), E->root);
        }
    }
    fmpq_clear(coordinate);
    vec_free(E, digit, 1);
    return image;
}

scalar *vec_restricted(const field *F, const field *E, const scalar *v, slong length)
{
    if (E == F)
        return vec_copy(F, v, length);
    scalar *original = vec_new(F, length);
    for (slong j = 0; j < length; j++) {
        for (ulong i = 0, is_found = false; i < F->order && !is_found; i++) {
            scalar_numbered(F, at(F, original, j), i);
            scalar *image = vec_embedded(E, F, at(F, original, j), 1);
            is_found = !scalars_differ(E, image, at(E, v, j));
            vec_free(E, image, 1);
        }
    }
    return original;
}
