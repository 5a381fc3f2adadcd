/* The tree of restrictions of a depth-three test. */
#include "doc/table.h"
#include "views/views.h"

enum { MOST_NODES = 7, FORM_COLUMNS = 16 };

/* "mod (x + y)²", indented by its depth. */
static const node *modulus_phrase(document *out, const sl_restriction *r, variable_list variables)
{
    if (!r->form)
        return phrase(out, "the whole");
    const node *form = clipped(out, form_node(out, r->form, variables), in_columns(FORM_COLUMNS));
    if (nonzero_count(r->form) > 1 && (r->exponent > 1 || r->alike > 0))
        form = bracketed(out, form);
    const node *modulus =
        phrase(out, "mod {}{}", r->exponent > 1 ? phrase(out, "${}^{}$", form, r->exponent) : form,
               r->alike > 0 ? phrase(out, " and {} more", r->alike) : NULL);
    for (long i = 0; i < r->depth; i++)
        modulus = phrase(out, "~~{}", modulus);
    return modulus;
}

static const char *const outcomes[] = {[SL_REST_IS_ZERO] = "zero, as the rest is",
                                       [SL_REST_IS_NOT_ZERO] = "not zero, by the rest",
                                       [SL_DEGREE_IS_TOO_HIGH] = "not zero, by its degree",
                                       [SL_BRANCH_IS_NOT_ZERO] = "not zero, by a branch",
                                       [SL_VALUE_IS_ZERO] = "zero, by one value",
                                       [SL_VALUE_IS_NOT_ZERO] = "not zero, by one value"};

void show_tree(document *out, const sl_tree *tree, variable_list variables, const node *subject)
{
    if (!tree)
        return;
    say_under(out, "Tree", "{} has {} of affine forms and a rest of {}", subject,
              counted(out, tree->products, "product"), counted(out, tree->other_terms, "term"));
    const long shown = at_most(out, tree->kept_count, MOST_NODES);
    table *t =
        add_table(out, (table){{{.widest = ANY_ROOM, .gap = 2}, {.widest = ANY_ROOM, .gap = 2}},
                               .has_labels = true});
    for (const sl_restriction *r = tree->nodes; r < tree->nodes + shown; r++)
        add_table_row(out, t,
                      (table_row){.cells = {modulus_phrase(out, r, variables),
                                            counted(out, r->products, "product"),
                                            phrase(out, outcomes[r->outcome])}});
    if (shown < tree->node_count)
        say_under(out, "", "… and {} more restrictions", tree->node_count - shown);
}

void show_tree_of_run(const view *v, const sl_test *test)
{
    if (test->question == SL_FINAL_SHIFT || (test->question == SL_WHOLE_SET && test->is_zero))
        show_tree(v->out, sl_solver_tree(v->solver), variables_of_solver(v->solver),
                  phrase(v->out, "${}(x) - {}(x - a)$", v->f, v->g));
}
