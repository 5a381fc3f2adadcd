#include "views/verdict.h"

#include "views/lemmas.h"

/* The template with the polynomial in it, unless that would swamp the sentence. */
static const node *with_recipe(const view *v, const char *template, sl_recipe recipe,
                               const node *otherwise)
{
    document *out = v->out;
    sl_lab *lab = sl_lab_of(v->solver);
    const node *written = recipe_formula(out, lab, recipe);
    sl_lab_free(lab);
    if (!written)
        return otherwise;
    return if_fits(out, written, in_columns(IN_SENTENCE),
                   phrase(out, template, unbroken(out, written)), otherwise);
}

const node *shift_fault_phrase(const view *v, const sl_vector *shift, sl_verdict verdict)
{
    document *out = v->out;
    if (verdict.fault == SL_MOVES_FIXED)
        return phrase(out, "your shift moves a variable that is fixed");
    if (verdict.fault == SL_NOT_WHOLE)
        return phrase(out, "that is a shift, but not one of integers");
    const sl_recipe gap = {
        .shift = shift, .from_second = true, .has_degree = true, .degree = verdict.degree};
    return phrase(out, "your shift leaves {} in degree {} of {}",
                  with_recipe(v, "{}", gap, phrase(out, "something")), verdict.degree,
                  unbroken(out, phrase(out, "${}(x) - {}(x + a)$", v->g, v->f)));
}

const node *basis_fault_phrase(const view *v, const sl_vector *const *vectors, sl_verdict verdict)
{
    document *out = v->out;
    if (verdict.fault == SL_TOO_FEW)
        return phrase(out, "there is a free direction that your vectors do not reach");
    const node *vector = short_vector(out, vectors[verdict.index], IN_SENTENCE);
    if (verdict.fault == SL_MOVES_FIXED)
        return phrase(out, "{} moves a variable that is fixed", vector);
    if (verdict.fault == SL_DEPENDENT)
        return phrase(out,
                      verdict.index == 0 ? "a basis has no zero vector"
                                         : "{} is a combination of the vectors before it",
                      vector);

    const bool by_differences = record_at(v, sl_solver_record_count(v->solver) - 1)->by_differences;
    const sl_recipe derivative = {.has_degree = true,
                                  .degree = verdict.degree + 1,
                                  .order = 1,
                                  .direction = vectors[verdict.index]};
    const node *amount = by_differences ? NULL : with_recipe(v, " by {}", derivative, NULL);
    return phrase(out, "a move along {} changes {}{} in degree {}", vector, v->f, amount,
                  verdict.degree);
}

const node *row_fault_phrase(const view *v, const sl_row *row, sl_verdict verdict)
{
    document *out = v->out;
    const node *where = row->degree > 0 ? phrase(out, " at {}", short_point(v, row->point)) : NULL;
    if (verdict.fault == SL_WRONG_RIGHT_SIDE)
        return phrase(out,
                      "your coefficients are right, but not the right side that goes with them{}",
                      where);
    return phrase(
        out,
        "your coefficients are not those of this iteration's equation{}, nor a multiple of them",
        where);
}
