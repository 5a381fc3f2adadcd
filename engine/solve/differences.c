/* Characteristic p <= d, which the paper leaves out.
 *
 * There the derivative misleads: x^2 + x has derivative 1 over GF(2), and yet both shifts fix it.
 * But on the directions that iteration k - 1 has left, v -> H^(d-k) (f(x + v) - f(x)) is additive,
 * and so linear over GF(p). Its values on a basis take the gradient's place.
 *
 * The unknowns are then the coordinates of b over GF(p), and the points come from a field above,
 * which has enough of them. The equation at a point is a row for each coordinate of that field. */
#include "solve/differences.h"

#include "field/extension.h"
#include "solve/shifts.h"

#include <math.h>

/* A trace or a deterministic method gets the smallest field in which three points of four are
 * witnesses. Otherwise a larger field saves random points. */
void open_field_above(run *r)
{
    run_testers *t = &r->testers;
    if (t->field_above)
        return;
    const sl_options *options = &r->problem.options;
    const bool wants_small = options->traced || !sl_method_describe(options->method)->is_randomized;
    const double bits = log2((double)t->own.degree) + (wants_small ? 2 : 24);
    t->field_above = field_above(r->F, bits, unused_letter(&r->problem.variables, r->F));
    test_in_field_above(&t->above, &r->problem.f, t->field_above, r->work);
    test_in_field_above(&t->above, &r->problem.g, t->field_above, r->work);
}

void begin_differences(run *r)
{
    sl_record *now = &r->journal.now;
    open_field_above(r);
    shifts_clear(&r->shifts);
    shifts_init(&r->shifts, sl_field_prime(r->F), r->n * r->F->degree);
    now->by_differences = true;
    now->set = now->set_before = current_set(r, true);
}

scalar *unknowns_of_shift(const run *r, const scalar *shift)
{
    const field *P = r->shifts.system.F;
    if (P == r->F)
        return vec_copy(P, shift, r->n);
    scalar *unknowns = vec_new(P, r->shifts.system.unknowns);
    fmpq_t coordinate;
    fmpq_init(coordinate);
    for (slong j = 0; j < r->shifts.system.unknowns; j++) {
        scalar_coordinate(r->F, coordinate, at(r->F, shift, j / r->F->degree), j % r->F->degree);
        P->set_fmpq(P, at(P, unknowns, j), coordinate);
    }
    fmpq_clear(coordinate);
    return unknowns;
}

scalar *shift_of_unknowns(const run *r, const scalar *unknowns)
{
    const field *F = r->F;
    if (r->shifts.system.F == F)
        return vec_copy(F, unknowns, r->n);
    scalar *shift = vec_new(F, r->n);
    fmpz *coordinates = _fmpz_vec_init(F->degree);
    for (slong j = 0; j < r->n; j++) {
        for (slong i = 0; i < F->degree; i++) /* p <= d, so an unknown is one word */
            fmpz_set_ui(coordinates + i, ((const ulong *)unknowns)[j * F->degree + i]);
        F->set_coordinates(F, at(F, shift, j), coordinates);
    }
    _fmpz_vec_clear(coordinates, F->degree);
    return shift;
}

scalar *unknowns_of_vector(const run *r, const sl_vector *shift)
{
    scalar *entries = vec_from_public(r->F, shift);
    scalar *unknowns = unknowns_of_shift(r, entries);
    vec_free(r->F, entries, r->n);
    return unknowns;
}

slong free_unknown_of(const run *r, const sl_vector *direction)
{
    scalar *unknowns = unknowns_of_vector(r, direction);
    slong last =
        r->shifts.system.unknowns - 1; /* in school form only pivots before it are not zero */
    while (r->shifts.system.F->is_zero(r->shifts.system.F, at(r->shifts.system.F, unknowns, last)))
        last--;
    vec_free(r->shifts.system.F, unknowns, r->shifts.system.unknowns);
    return last;
}

static void part_after_shift(scalar *part, const run *r, const scalar *point,
                             const sl_vector *shift, task *work)
{
    scalar *entries = vec_from_public(r->F, shift);
    scalar *raised = vec_embedded(r->testers.field_above, r->F, entries, r->n);
    evaluate_parts(part, &r->problem.f.above, working_degree(r), 1, point, raised, work);
    vec_free(r->testers.field_above, raised, r->n);
    vec_free(r->F, entries, r->n);
}

/* With b = a + the sum of c_j v_j, where c_j is b - a at the free unknown of v_j. */
static scalar *equation_above(const run *r, const scalar *point, task *work)
{
    const field *E = r->testers.field_above;
    const sl_set *before = r->journal.now.set_before;
    const slong count = r->shifts.system.unknowns;
    scalar *equation = vec_new(E, count + 1);
    scalar *rhs = at(E, equation, count);
    scalar *part = vec_new(E, 1);
    scalar *own = unknowns_of_shift(r, before->shift->entries);
    scalar *a = vec_embedded(E, r->shifts.system.F, own, count);

    evaluate_parts(part, &r->problem.f.above, working_degree(r), 1, point, NULL, work);
    for (slong i = 0; i < before->dimension && !task_failed(work); i++) {
        scalar *difference = at(E, equation, free_unknown_of(r, before->basis[i]));
        part_after_shift(difference, r, point, before->basis[i], work);
        E->sub(E, difference, difference, part);
    }
    E->dot(E, rhs, equation, a, count);
    evaluate_parts(part, &r->problem.g.above, working_degree(r), 1, point, NULL, work);
    E->add(E, rhs, rhs, part);
    part_after_shift(part, r, point, before->shift, work);
    E->sub(E, rhs, rhs, part);

    vec_free(E, a, count);
    vec_free(r->shifts.system.F, own, count);
    vec_free(E, part, 1);
    return equation;
}

typedef enum { BROKEN_BY_NONE, BROKEN_BY_ANOTHER, BROKEN_BY_CANDIDATE } row_rank;

/* Which solutions break shifts.equation. `own` is the candidate's unknowns. */
static row_rank rank_of_row(const run *r, const scalar *own)
{
    const field *P = r->shifts.system.F;
    scalar *left = vec_new(P, 1);
    P->dot(P, left, r->shifts.equation, own, r->shifts.system.unknowns);
    const bool is_broken =
        scalars_differ(P, left, at(P, r->shifts.equation, r->shifts.system.unknowns));
    vec_free(P, left, 1);
    if (is_broken)
        return BROKEN_BY_CANDIDATE;
    return is_new_row(r) ? BROKEN_BY_ANOTHER : BROKEN_BY_NONE;
}

void evaluate_differences(run *r, const scalar *point)
{
    const field *E = r->testers.field_above;
    const field *P = r->shifts.system.F;
    const slong length = r->shifts.system.unknowns + 1;
    scalar *equation = equation_above(r, point, r->work);
    scalar *row = vec_new(P, length);
    scalar *own = unknowns_of_shift(r, candidate(r)->entries);
    fmpq_t coordinate;
    fmpq_init(coordinate);
    row_rank best = BROKEN_BY_NONE;
    for (slong i = 0; i < E->degree && best != BROKEN_BY_CANDIDATE; i++) {
        for (slong j = 0; j < length; j++) {
            scalar_coordinate(E, coordinate, at(E, equation, j), i);
            P->set_fmpq(P, at(P, r->shifts.equation, j), coordinate);
        }
        const row_rank rank = rank_of_row(r, own);
        if (i == 0 || rank > best) {
            best = rank;
            vec_set(P, row, r->shifts.equation, length);
            r->shifts.coordinate = i;
        }
    }
    vec_set(P, r->shifts.equation, row, length);
    fmpq_clear(coordinate);
    vec_free(P, own, length - 1);
    vec_free(P, row, length);
    vec_free(E, equation, length);
}
