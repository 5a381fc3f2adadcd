/* What an answer in the parameters assumes. */
#include "views/views.h"

/* "a ≠ 0, b ≠ 0 and a - b ≠ 0", or NULL if there is nothing. */
static const node *assumptions(document *out, const sl_vector *provided)
{
    const long count = sl_vector_length(provided);
    node_list list = {0};
    for (long i = 0; i < count; i++)
        list_add_after(
            out, &list, phrase(out, i + 1 < count ? ", " : " and "),
            unbroken(out, phrase(out, "${} ≠ 0$", number_node(out, sl_vector_at(provided, i)))));
    return count > 0 ? clipped(out, list_node(out, NODE_SEQUENCE, list), in_lines(3, 12)) : NULL;
}

void show_conditions(const view *v)
{
    document *out = v->out;
    const sl_conditions *found = sl_solver_conditions(v->solver);
    if (!found)
        return;
    const node *provided = assumptions(out, found->provided);
    const node *proviso = provided ? phrase(out, ", provided {}", provided) : NULL;
    if (found->must_vanish.value)
        say_under(out, "Condition",
                  "for a shift, {} would have to vanish{}; there may be other special cases",
                  styled(out, STYLE_STRONG, number_node(out, found->must_vanish)), proviso);
    else if (sl_solver_answer(v->solver)->lattice)
        say_under(out, "Holds",
                  "in general{}; special values of the parameters may have more integer shifts",
                  proviso);
    else if (provided)
        say_under(out, "Holds", "provided " STRONG "{}", provided);
    else
        say_under(out, "Holds", "for all values of the parameters");
}

void explain_conditions(const view *v)
{
    document *out = v->out;
    const sl_conditions *found = sl_solver_conditions(v->solver);
    const node *provided = found ? assumptions(out, found->provided) : NULL;
    if (!found || (!provided && !found->must_vanish.value))
        return;
    blank_line(out);
    const node *special = NULL;
    if (found->must_vanish.value)
        special = phrase(
            out, " For values at which {} is 0, this reason fails: put them in, and solve again.",
            number_node(out, found->must_vanish));
    say(out,
        "The solver computes with the parameters as letters, so an expression in them counts as "
        "zero only if it is zero for all their values.{}{}",
        provided ? phrase(out, " Once numbers are put in, its divisions need {}.", provided) : NULL,
        special);
}
