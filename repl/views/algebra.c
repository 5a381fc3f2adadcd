/* Expansions, parts and derivatives. */
#include "views/lemmas.h"

#include "doc/table.h"

enum { MOST_LINES = 18, MOST_PARTIALS = 6, EVERY_PART_UP_TO = 8 };

const node *recipe_formula(document *out, sl_lab *lab, sl_recipe recipe)
{
    sl_terms *terms = NULL;
    sl_error too_large;
    if (sl_lab_expand(&terms, lab, recipe, &too_large) != SL_OK)
        return NULL;
    const node *written = terms_node(out, terms);
    sl_terms_free(terms);
    return written;
}

const node *lab_variables_phrase(const lab_view *v)
{
    return phrase(v->out, "in {}", variables_node(v->out, variables_of_lab(v->lab), 30));
}

static void show_value(document *out, const node *label, const node *value, long lines)
{
    say_under(out, label, value ? "{}" : "too large to write out",
              clipped(out, value, in_lines(lines, 8)));
}

void show_expansion(const lab_view *v, const sl_terms *terms)
{
    document *out = v->out;
    say(out, "{}", clipped(out, terms_node(out, terms), in_lines(MOST_LINES, 12)))->hang = 4;
    if (sl_terms_count(terms) > 0)
        say(out, LABEL "{}, degree {}", counted(out, sl_terms_count(terms), "term"),
            sl_terms_degree(terms));
}

void show_parts(const lab_view *v, sl_terms *terms)
{
    document *out = v->out;
    const long top = larger(sl_terms_degree(terms), 0);
    const long lines = larger(1, MOST_LINES / (top + 1));
    long shown = 0;

    for (long degree = top; degree >= 0; degree--) {
        const bool is_zero = sl_terms_degree(terms) < degree;
        if (is_zero && top > EVERY_PART_UP_TO)
            continue;
        shown++;
        if (at_most(out, shown, MOST_LINES) < shown)
            return;
        sl_terms *part = is_zero ? NULL : sl_terms_take_top(terms);
        show_value(out, part_node(out, degree, v->f),
                   part ? terms_node(out, part) : phrase(out, "$0$"), lines);
        sl_terms_free(part);
    }
}

/* The first order is the partial derivatives, weighted by the direction. */
static void show_weighted_partials(const lab_view *v, const sl_vector *direction)
{
    document *out = v->out;
    node_list sum = {0};
    for (long j = 0; j < sl_vector_length(direction); j++) {
        const node *partial = phrase(out, "$∂{}/∂{}$", v->f, sl_lab_variable(v->lab, j));
        show_value(out, partial,
                   recipe_formula(out, v->lab, (sl_recipe){.order = 1, .variable = j}), 1);
        add_product(out, &sum, factor_node(out, sl_vector_at(direction, j)), partial);
    }
    say_under(out, "Along it", "{}", sum_node(out, sum));
}

void show_derivative(const lab_view *v, sl_recipe recipe)
{
    document *out = v->out;
    const long highest = recipe.order;
    const node *along = recipe.direction ? vector_node(out, recipe.direction, in_columns(30))
                                         : name_node(out, sl_lab_variable(v->lab, recipe.variable));
    say(out, "The derivative of {} along {}, {}:", v->f, along, lab_variables_phrase(v));
    if (recipe.direction && sl_vector_length(recipe.direction) <= MOST_PARTIALS &&
        sl_vector_length(recipe.direction) > 0)
        show_weighted_partials(v, recipe.direction);

    recipe.order = out->preferences.is_whole ? 1 : larger(1, highest - 5);
    for (; recipe.order <= highest; recipe.order++)
        show_value(out, phrase(out, "Order {}", recipe.order), recipe_formula(out, v->lab, recipe),
                   2);
}

static void show_matrix_of(const lab_view *v, const sl_change *change)
{
    document *out = v->out;
    const long n = sl_lab_variable_count(v->lab);
    const long idle = change->kernel->dimension;
    const node *const bits[] = {phrase(out, "$0$"), phrase(out, "$1$")};
    matrix *m = add_matrix(out, (matrix){phrase(out, "Matrix $A$"), .column_count = n,
                                         .entry_count = n, .has_even_columns = true});
    for (long row = 0; row < n; row++) {
        const node **entries = pool_zeroed(&out->memory, n, sizeof *entries);
        for (long j = 0; j < change->count; j++)
            entries[j] = bits[change->pivots[j] == row];
        for (long j = change->count; j < n; j++)
            entries[j] =
                number_node(out, sl_vector_at(change->kernel->basis[j - change->count], row));
        add_matrix_row(out, m, (matrix_row){.entries = entries});
    }
    if (idle > 0)
        say_under(out, "",
                  idle == 1 ? "${}(Ax)$ lacks the last variable"
                            : "${}(Ax)$ lacks the last {} variables",
                  v->f, idle);
}

void show_change(const lab_view *v, const sl_change *change)
{
    document *out = v->out;
    const variable_list variables = variables_of_lab(v->lab);
    say(out, "{} has {}, {} (Lemma~A.1).", v->f, counted(out, change->count, "essential variable"),
        variables.count > 0 ? lab_variables_phrase(v) : phrase(out, "as it is a constant"));
    const long count = at_most(out, change->count, MOST_PARTIALS);
    for (long i = 0; i < count; i++)
        show_value(out, i == 0 ? phrase(out, "Variables") : NULL,
                   phrase(out, "${}′ = {}$", sl_lab_variable(v->lab, change->pivots[i]),
                          form_node(out, change->forms[i], variables)),
                   1);
    if (count < change->count)
        say_under(out, "", "and {} more", change->count - count);
    const node *reduced = recipe_formula(out, v->lab, (sl_recipe){.change = change});
    if (reduced && change->count > 0)
        show_value(out, phrase(out, "In those"),
                   phrase(out, "{}, with each variable primed", reduced), 4);

    if (variables.count <= MOST_PARTIALS || out->preferences.is_whole)
        show_matrix_of(v, change);
    else if (change->kernel->dimension > 0)
        say_under(out, "Idle", "it does not change along {}",
                  counted(out, change->kernel->dimension, "direction"));
}
