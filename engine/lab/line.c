#include "lab/line.h"

/* The slip, if it is made in that piece. */
static sl_slip slip_in(variant how, int piece)
{
    return how.where & piece ? how.slip : SL_NO_SLIP;
}

slong swapped(variant how, slong j)
{
    if (j == how.first)
        return how.second;
    return j == how.second ? how.first : j;
}

/* The line's vector, after a slip that bears on it. The caller frees it. */
static scalar *vector_with(const line_worker *w, sl_slip slip, variant how)
{
    const field *F = w->lab->F;
    scalar *v = w->line.vector ? vec_from_public(F, w->line.vector) : vec_new(F, w->lab->n);
    if (slip == SL_SHIFT_LEFT_OUT ||
        (slip == SL_STEP_FOR_SHIFT && w->line.kind == SL_LINE_EQUATION))
        vec_zero(F, v, w->lab->n);
    for (slong j = 0; slip == SL_SHIFT_REVERSED && j < w->lab->n; j++)
        F->neg(F, at(F, v, j), at(F, v, j));
    if (slip == SL_COORDINATES_SWAPPED)
        vec_swap(F, at(F, v, how.first), at(F, v, how.second), 1);
    return v;
}

static bool take_part(fmpq_mpoly_t poly, line_worker *w, slong degree, sl_slip slip, variant how)
{
    reduce_in_field(poly, &w->x);
    if (w->line.degree >= 0 && slip != SL_EVERY_DEGREE)
        keep_part(poly, &w->x, degree + (slip == SL_WRONG_DEGREE ? how.offset : 0));
    return slip != SL_WRONG_DEGREE || !fmpq_mpoly_is_zero(poly, w->x.ring);
}

static bool work_out_part(fmpq_mpoly_t part, line_worker *w, variant how)
{
    const sl_slip slip = slip_in(how, IN_PART);
    const bool takes_g = slip == SL_PART_OF_G && w->lab->count > 1;
    expand_circuit(part, &w->x, &w->lab->operands[takes_g].circuit, NULL);
    return take_part(part, w, w->line.degree + (w->line.kind == SL_LINE_EQUATION), slip, how);
}

static bool work_out_shifted(fmpq_mpoly_t shifted, line_worker *w, variant how)
{
    const sl_slip slip = slip_in(how, IN_GAP);
    scalar *a = vector_with(w, slip, how);
    expand_circuit(shifted, &w->x, &w->lab->operands[0].circuit, a);
    vec_free(w->lab->F, a, w->lab->n);
    return take_part(shifted, w, w->line.degree, slip, how);
}

static bool work_out_gap(fmpq_mpoly_t gap, line_worker *w, variant how)
{
    const sl_slip slip = slip_in(how, IN_GAP);
    fmpq_mpoly_t shifted;
    fmpq_mpoly_init(shifted, w->x.ring);
    expand_circuit(gap, &w->x, &w->lab->operands[1].circuit, NULL);
    if (slip != SL_PART_OF_G)
        work_out_shifted(shifted, w, how);
    fmpq_mpoly_sub(gap, gap, shifted, w->x.ring);
    if (slip == SL_SUBTRACTION_REVERSED)
        fmpq_mpoly_neg(gap, gap, w->x.ring);
    fmpq_mpoly_clear(shifted, w->x.ring);
    return take_part(gap, w, w->line.degree, slip, how);
}

/* The derivative by one variable, in which c x^e becomes c x^(e-1) if the factor is lost, and
 * c e x^e if the power is kept. */
static void take_partial(fmpq_mpoly_t partial, line_worker *w, const fmpq_mpoly_t part, slong j,
                         sl_slip slip)
{
    fmpq_mpoly_t variable;
    fmpq_mpoly_init(variable, w->x.ring);
    fmpq_mpoly_gen(variable, j, w->x.ring);
    if (slip == SL_FACTOR_LOST)
        fmpq_mpoly_div(partial, part, variable, w->x.ring);
    else
        fmpq_mpoly_derivative(partial, part, j, w->x.ring);
    if (slip == SL_POWER_KEPT)
        fmpq_mpoly_mul(partial, partial, variable, w->x.ring);
    fmpq_mpoly_clear(variable, w->x.ring);
}

/* The inner product of the part's gradient with b, with the line's vector, or with b minus that. */
static void pair_gradient(fmpq_mpoly_t sum, line_worker *w, const fmpq_mpoly_t part, variant how)
{
    const field *F = w->lab->F;
    const sl_slip slip = slip_in(how, IN_PART);
    const bool swaps = slip == SL_COORDINATES_SWAPPED;
    scalar *v = vector_with(w, swaps ? SL_NO_SLIP : slip, how);
    fmpq_mpoly_t partial;
    fmpq_mpoly_t unknown;
    fmpq_mpoly_init(partial, w->x.ring);
    fmpq_mpoly_init(unknown, w->x.ring);
    fmpq_mpoly_zero(sum, w->x.ring);
    for (slong j = 0; j < w->lab->n; j++) {
        take_partial(partial, w, part, swaps ? swapped(how, j) : j, slip);
        if (w->line.kind == SL_LINE_EQUATION)
            F->neg(F, at(F, v, j), at(F, v, j));
        if (w->line.kind != SL_LINE_GRADIENT)
            add_multiple(sum, &w->x, partial, at(F, v, j));
        if (w->line.kind != SL_LINE_DERIVATIVE) {
            fmpq_mpoly_gen(unknown, w->lab->n + j, w->x.ring);
            fmpq_mpoly_mul(partial, partial, unknown, w->x.ring);
            fmpq_mpoly_add(sum, sum, partial, w->x.ring);
        }
    }
    fmpq_mpoly_clear(unknown, w->x.ring);
    fmpq_mpoly_clear(partial, w->x.ring);
    vec_free(F, v, w->lab->n);
}

bool work_out_line(fmpq_mpoly_t result, line_worker *w, variant how)
{
    const sl_line_kind kind = w->line.kind;
    if (kind == SL_LINE_SHIFTED)
        return work_out_shifted(result, w, how);
    if (kind == SL_LINE_GAP)
        return work_out_gap(result, w, how);

    fmpq_mpoly_t piece;
    fmpq_mpoly_init(piece, w->x.ring);
    bool is_there = work_out_part(piece, w, how);
    if (kind == SL_LINE_PART)
        fmpq_mpoly_swap(result, piece, w->x.ring);
    else
        pair_gradient(result, w, piece, how);
    if (kind == SL_LINE_EQUATION) {
        is_there &= work_out_gap(piece, w, how);
        fmpq_mpoly_sub(result, result, piece, w->x.ring);
    } else if (how.slip == SL_SUBTRACTION_REVERSED) {
        fmpq_mpoly_neg(result, result, w->x.ring);
    }
    reduce_in_field(result, &w->x);
    fmpq_mpoly_clear(piece, w->x.ring);
    return is_there;
}

void put_point(fmpq_mpoly_t poly, line_worker *w, const sl_vector *point, variant how)
{
    const slong count = fmpq_mpoly_ctx_nvars(w->x.ring);
    fmpq_mpoly_struct *values = NEW(fmpq_mpoly_struct, count);
    fmpq_mpoly_struct **arguments = NEW(fmpq_mpoly_struct *, count);
    fmpq_mpoly_t scratch;
    fmpq_mpoly_init(scratch, w->x.ring);
    fmpq_mpoly_one(scratch, w->x.ring);
    for (slong j = 0; j < count; j++) {
        const slong source = how.slip == SL_POINT_SWAPPED ? swapped(how, j) : j;
        arguments[j] = values + j;
        fmpq_mpoly_init(values + j, w->x.ring);
        if (j < w->lab->n)
            add_multiple(values + j, &w->x, scratch, sl_vector_at(point, source).value);
        else
            fmpq_mpoly_gen(values + j, j, w->x.ring);
    }
    fmpq_mpoly_compose_fmpq_mpoly(scratch, poly, arguments, w->x.ring, w->x.ring);
    fmpq_mpoly_swap(poly, scratch, w->x.ring);
    reduce_in_field(poly, &w->x);
    for (slong j = 0; j < count; j++)
        fmpq_mpoly_clear(values + j, w->x.ring);
    fmpq_mpoly_clear(scratch, w->x.ring);
    free(arguments);
    free(values);
}
