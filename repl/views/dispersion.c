#include "views/dispersion.h"

#include "doc/table.h"
#include "views/views.h"

/* No few lines hold more than MOST_ITEMS vectors, factors or numbers. */
enum { MOST_LINES = 12, SET_LINES = 4, MOST_ITEMS = 200 };

static long items_to_build(const document *out, long count)
{
    return out->preferences.is_whole ? count : smaller(count, MOST_ITEMS);
}

/* With one variable, just the number. */
static const node *coset_formula(document *out, const sl_set *set)
{
    if (sl_vector_length(set->shift) == 1)
        return number_node(out, sl_vector_at(set->shift, 0));
    node_list sum = {0};
    list_add(out, &sum, vector_node(out, set->shift, in_lines(1, 6)));
    for (long i = 0; i < items_to_build(out, set->dimension); i++)
        list_add(out, &sum,
                 phrase(out, "$ + \\Z{}$",
                        unbroken(out, vector_node(out, set->basis[i], in_lines(1, 6)))));
    return clipped(out, sum_node(out, sum), in_lines(2, 6));
}

/* A factor can stand in hundreds of rows, which then share its formula. */
typedef struct {
    const sl_terms *terms;
    const node *alone, *in_product;
} factor_formula;

enum { SLOTS = 2039 }; /* a prime, so that aligned addresses reach all of them */

/* The formula is kept in one of `slots`, chosen by the factor's address, until another needs it. */
static factor_formula formula_of(document *out, factor_formula slots[SLOTS], const sl_terms *terms)
{
    factor_formula *slot = &slots[(uintptr_t)terms % SLOTS];
    if (slot->terms != terms) {
        const node *alone = terms_node(out, terms);
        *slot = (factor_formula){terms, alone,
                                 sl_terms_count(terms) > 1 ? bracketed(out, alone) : alone};
    }
    return *slot;
}

static const node *factors_formula(document *out, factor_formula slots[SLOTS],
                                   const sl_coset *coset)
{
    node_list product = {0};
    for (long i = 0; i < items_to_build(out, coset->factor_count); i++) {
        const factor_formula factor = formula_of(out, slots, coset->factors[i]);
        list_add_after(out, &product, &DOT,
                       coset->factor_count > 1 ? factor.in_product : factor.alone);
    }
    return clipped(out, list_node(out, MATH_ROW, product), in_rest_of_line(2));
}

static void show_plain_set(document *out, const sl_dispersion *found)
{
    node_list shifts = {0};
    for (long i = 0; i < items_to_build(out, found->count); i++)
        list_add_after(out, &shifts, &COMMA, coset_formula(out, &found->cosets[i].set));
    say_under(out, "Shifts", STRONG "${{}}$",
              clipped(out, list_node(out, MATH_ROW, shifts), in_lines(SET_LINES, 8)));
}

static void show_table(document *out, const sl_dispersion *found)
{
    const long shown = at_most(out, found->count, MOST_LINES);
    const table_column shifts = {in_columns(10), (room){1, 6, .percent = 67}, 2,
                                 .may_stand_alone = true};
    table *t = add_table(out, (table){{shifts}, .has_heading = true, .indent = 2});
    factor_formula *slots = pool_zeroed(&out->memory, SLOTS, sizeof *slots);
    add_table_row(out, t, (table_row){.cells = {phrase(out, "$a$"), phrase(out, "Shared factor")}});
    for (const sl_coset *coset = found->cosets; coset < found->cosets + shown; coset++)
        add_table_row(out, t,
                      (table_row){.cells = {coset_formula(out, &coset->set),
                                            factors_formula(out, slots, coset)}});
    if (shown < found->count)
        add_table_row(out, t,
                      (table_row){.cells = {phrase(out, "and {} more", found->count - shown)}});
}

void show_dispersion(document *out, const sl_dispersion *found, const char *const names[2])
{
    const variable_list variables = variables_of_lab(found->lab);
    const sl_field *field = sl_lab_field(found->lab);
    const node *over =
        sl_field_extends_q(field) ? phrase(out, " over {}", field_node(out, field)) : NULL;
    choose_letters(out, field, variables);
    const node *where = phrase(out, ", in {}{}{}", variables_node(out, variables, 30), over,
                               fixed_phrase(out, variables, found->is_fixed));
    const node *which = phrase(out, found->count > 0 ? GOOD STRONG "these" : BAD "no");
    say(out, "${}(x + a)$ and ${}(x)$ share a factor for {} integer $a${}.", names[0], names[1],
        which, variables.count > 0 ? where : NULL);
    if (found->count == 0 || variables.count == 1)
        show_plain_set(out, found);
    if (found->count > 0)
        show_table(out, found);
    if (found->count > 0 && found->cosets[0].set.dimension > 0)
        say(out, "$\\Z$ before a vector stands for any integer multiple of it.");
    if (sl_field_parameter_count(field) > 0)
        say_under(out, "Holds",
                  "in general; special values of the parameters may have more shifts");
    if (found->is_assumed)
        say_under(out, "Error", "unknown: this rests on the points or the width that you gave");
    else if (found->error_bits > 0)
        show_error_bound(out, found->error_bits);
}
