/* Without its denominators, an equation of the set is a polynomial in the field's atoms, whose
 * monomials are independent over Q. So a rational point solves it just if it makes the coefficient
 * of each monomial zero, and those are equations over Q. */
#include "lattice/rational.h"

#include "lattice/hermite.h"
#include "solve/compact.h"

/* Multiplies the equation by each of its denominators in turn, and returns its entries. */
static fraction *without_denominators(scalar *equation, const field *F, slong length)
{
    fraction *entries = NEW(fraction, length);
    scalar *factor = vec_new(F, 1);
    for (slong j = 0; j < length; j++) {
        fraction_init(entries + j, F->over_q->ring);
        F->get_fraction(F, entries + j, at(F, equation, j));
        if (!has_denominator(entries + j))
            continue;
        F->set_polynomial(F, factor, entries[j].below);
        for (slong k = 0; k < length; k++)
            F->mul(F, at(F, equation, k), at(F, equation, k), factor);
    }
    for (slong j = 0; j < length; j++)
        F->get_fraction(F, entries + j, at(F, equation, j));
    vec_free(F, factor, 1);
    return entries;
}

/* Adds the equation of each monomial. False if no solution is left. */
static bool add_by_monomials(linear_system *rational, scalar *equation, const field *F, task *work)
{
    const polynomial_ring *ring = F->over_q->ring;
    const slong length = rational->unknowns + 1;
    fraction *entries = without_denominators(equation, F, length);
    ulong *exponents = NEW(ulong, F->over_q->atom_count);
    fmpq *row = _fmpq_vec_init(length);
    bool has_solutions = true;
    for (slong j = 0; j < length; j++) {
        for (slong i = 0;
             i < fmpq_mpoly_length(entries[j].above, ring) && has_solutions && task_alive(work);
             i++) {
            fmpq_mpoly_get_term_exp_ui(exponents, entries[j].above, i, ring);
            for (slong k = 0; k < length; k++)
                fmpq_mpoly_get_coeff_fmpq_ui(row + k, entries[k].above, exponents, ring);
            has_solutions = system_add(rational, (scalar *)row);
        }
    }
    for (slong j = 0; j < length; j++)
        fraction_clear(entries + j, ring);
    _fmpq_vec_clear(row, length);
    free(exponents);
    free(entries);
    return has_solutions;
}

static const sl_lattice *no_rational_point(archive *kept, const sl_set *shifts, slong pivot)
{
    const field *F = shifts->shift->field;
    const slong n = shifts->shift->length;
    scalar *equation = pivot_equation(shifts, pivot);
    sl_lattice *found = ARCHIVE_NEW(kept, sl_lattice, 1);
    found->rational = shifts;
    found->obstruction = archive_row(kept, F, equation, n);
    found->obstruction.degree = -1;
    found->divisor = sl_vector_at(archive_integers(kept, F->prime, &(fmpz){0}, 1), 0);
    vec_free(F, equation, n + 1);
    return found;
}

const sl_lattice *integer_points_over_q(archive *kept, const sl_set *shifts, task *work)
{
    const field *F = shifts->shift->field;
    const slong n = shifts->shift->length;
    linear_system rational;
    system_init(&rational, F->prime, n);
    slong failed = -1;
    for (slong j = 0, next = 0; j < n && failed < 0 && task_alive(work); j++) {
        if (next < shifts->dimension && shifts->basis[next]->own_slot == j) {
            next++;
            continue;
        }
        scalar *equation = pivot_equation(shifts, j);
        failed = add_by_monomials(&rational, equation, F, work) ? -1 : j;
        vec_free(F, equation, n + 1);
    }

    compact_set points = compact_of(&rational);
    const sl_lattice *found = failed >= 0 ? no_rational_point(kept, shifts, failed)
                                          : integer_points(kept, archive_set(kept, &points), work);
    compact_clear(&points);
    system_clear(&rational);
    return task_failed(work) ? NULL : found;
}
