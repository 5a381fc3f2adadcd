/* Single elements of any field: their coordinates, their numbering, and drawing them. */
#include "field/field.h"

#include "support/memory.h"

void scalar_coordinate(const field *F, fmpq_t r, const scalar *a, slong index)
{
    if (F->over_q) {
        scalar_is_rational(F, r, a);
        return;
    }
    if (F->degree == 1) {
        F->get_fmpq(F, r, a);
        return;
    }
    fmpz_one(fmpq_denref(r));
    F->get_coordinate(F, fmpq_numref(r), a, index);
}

void scalar_numbered(const field *F, scalar *r, ulong index)
{
    if (F->degree == 1) {
        F->set_si(F, r, (slong)index);
        return;
    }
    fmpz *digits = _fmpz_vec_init(F->degree);
    for (slong i = 0; i < F->degree; i++, index /= F->characteristic)
        fmpz_set_ui(digits + i, index % F->characteristic);
    F->set_coordinates(F, r, digits);
    _fmpz_vec_clear(digits, F->degree);
}

bool scalar_is_rational(const field *F, fmpq_t value, const scalar *a)
{
    if (!F->over_q) {
        if (F->is_rationals)
            F->get_fmpq(F, value, a);
        return F->is_rationals;
    }
    const polynomial_ring *ring = F->over_q->ring;
    ulong *no_exponents = NEW(ulong, F->over_q->atom_count);
    fraction parts;
    fraction_init(&parts, ring);
    F->get_fraction(F, &parts, a);
    fmpq_mpoly_get_coeff_fmpq_ui(value, parts.above, no_exponents, ring);
    const bool is_rational = !has_denominator(&parts) && fmpq_mpoly_is_fmpq(parts.above, ring);
    fraction_clear(&parts, ring);
    free(no_exponents);
    return is_rational;
}

void scalar_atom(const field *F, scalar *r, slong index)
{
    if (F->over_q->radicands)
        F->set_root(F, r, F->over_q->radicands[index]);
    else
        F->set_constant(F, r, index);
}

void set_generator(const field *F, scalar *r, slong index)
{
    fmpz *coordinates = _fmpz_vec_init(F->degree);
    fmpz_one(coordinates + 1);
    F->set_coordinates(F, r, coordinates);
    _fmpz_vec_clear(coordinates, F->degree);
}

void draw_bits(fmpz_t r, rng *source, ulong bits)
{
    fmpz_zero(r);
    for (ulong drawn = 0; drawn < bits; drawn += 64) {
        fmpz_mul_2exp(r, r, 64);
        fmpz_add_ui(r, r, rng_word(source));
    }
    fmpz_fdiv_r_2exp(r, r, bits);
}

void draw_below(fmpz_t r, rng *source, const fmpz_t bound)
{
    do
        draw_bits(r, source, fmpz_bits(bound));
    while (fmpz_cmp(r, bound) >= 0);
}
