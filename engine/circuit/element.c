/* An element of a field as gates. */
#include "circuit/builder.h"

#include "field/field.h"

static wire build_atom(builder *b, const field *F, slong index)
{
    if (F->over_q->radicands)
        return build_root(b, build_integer(b, F->over_q->radicands[index]));
    return build_gate(b, GATE_GENERATOR, index, NULL, 0);
}

static wire build_in_atoms(builder *b, const field *F, const fmpq_mpoly_t poly)
{
    const polynomial_ring *ring = F->over_q->ring;
    const slong atoms = F->over_q->atom_count;
    const slong count = fmpq_mpoly_length(poly, ring);
    wire *summands = NEW(wire, count);
    wire *factors = NEW(wire, atoms + 1);
    fmpq_t coefficient;
    fmpq_init(coefficient);
    for (slong i = 0; i < count; i++) {
        for (slong j = 0; j < atoms; j++) {
            const fmpz exponent = fmpq_mpoly_get_term_var_exp_si(poly, i, j, ring);
            factors[j] = build_power(b, build_atom(b, F, j), &exponent);
        }
        fmpq_mpoly_get_term_coeff_fmpq(coefficient, poly, i, ring);
        factors[atoms] = build_constant(b, coefficient);
        summands[i] = build_product(b, factors, atoms + 1);
    }
    const wire sum = build_sum(b, summands, count);
    fmpq_clear(coefficient);
    free(factors);
    free(summands);
    return sum;
}

static wire build_fraction(builder *b, const field *F, const scalar *value)
{
    fraction parts;
    fraction_init(&parts, F->over_q->ring);
    F->get_fraction(F, &parts, value);
    wire factors[] = {build_in_atoms(b, F, parts.above), ONE};
    if (has_denominator(&parts))
        factors[1] = build_inverse(b, build_in_atoms(b, F, parts.below));
    fraction_clear(&parts, F->over_q->ring);
    return build_product(b, factors, 2);
}

wire build_element(builder *b, const field *F, const scalar *value)
{
    if (F->over_q)
        return build_fraction(b, F, value);
    fmpq_t rational;
    fmpq_init(rational);
    F->get_fmpq(F, rational, value);
    const wire constant = build_constant(b, rational);
    fmpq_clear(rational);
    return constant;
}
