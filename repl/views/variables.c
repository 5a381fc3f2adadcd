#include "views/formulas.h"

#include <string.h>

static const char *poly_variable(const void *poly, long index)
{
    return sl_poly_variable(poly, index);
}

variable_list variables_of_poly(const sl_poly *poly)
{
    return (variable_list){poly_variable, poly, sl_poly_variable_count(poly)};
}

static const char *solver_variable(const void *solver, long index)
{
    return sl_solver_variable(solver, index);
}

variable_list variables_of_solver(const sl_solver *solver)
{
    return (variable_list){solver_variable, solver, sl_solver_variable_count(solver)};
}

static const char *lab_variable(const void *lab, long index)
{
    return sl_lab_variable(lab, index);
}

variable_list variables_of_lab(const sl_lab *lab)
{
    return (variable_list){lab_variable, lab, sl_lab_variable_count(lab)};
}

long variable_named(variable_list variables, sl_text name)
{
    long index = variables.count - 1;
    while (index >= 0 && !text_is(name, variables.at(variables.owner, index)))
        index--;
    return index;
}

bool have_short_names(variable_list variables, long most_bytes)
{
    long bytes = -(long)strlen(", ");
    for (long i = 0; i < variables.count && bytes <= most_bytes; i++)
        bytes += (long)(strlen(", ") + strlen(variables.at(variables.owner, i)));
    return bytes <= most_bytes;
}

const node *variables_node(document *out, variable_list variables, long most_bytes)
{
    if (variables.count == 0)
        return phrase(out, "no variables");
    if (!have_short_names(variables, most_bytes))
        return counted(out, variables.count, "variable");
    node_list names = {0};
    for (long i = 0; i < variables.count; i++)
        list_add_after(out, &names, &COMMA, name_node(out, variables.at(variables.owner, i)));
    return list_node(out, MATH_ROW, names);
}

const node *form_node(document *out, const sl_vector *form, variable_list variables)
{
    node_list sum = {0};
    for (long j = 0; j < variables.count; j++)
        if (!sl_number_is_zero(sl_vector_at(form, j)))
            add_summand(out, &sum, factor_node(out, sl_vector_at(form, j)),
                        name_node(out, variables.at(variables.owner, j)));
    if (sl_vector_length(form) > variables.count &&
        !sl_number_is_zero(sl_vector_at(form, variables.count)))
        add_summand(out, &sum, factor_node(out, sl_vector_at(form, variables.count)), NULL);
    return sum_node(out, sum);
}

static const char *listed_variable(const void *owner, long index)
{
    return ((const char *const *)owner)[index];
}

variable_list variables_in_field(document *out, const sl_poly *poly, const sl_field *field)
{
    if (!sl_field_constant(field, 0))
        return variables_of_poly(poly);
    const char **kept = pool_zeroed(&out->memory, sl_poly_variable_count(poly), sizeof *kept);
    long count = 0;
    for (long i = 0; i < sl_poly_variable_count(poly); i++)
        if (!sl_field_has_constant(field, sl_poly_variable(poly, i)))
            kept[count++] = sl_poly_variable(poly, i);
    return (variable_list){listed_variable, kept, count};
}

/* A learner's answer is searched for the letter, so it must not even be part of a name. */
static bool is_in_a_constant(const sl_field *field, const char *letter)
{
    for (long i = 0; sl_field_extends_q(field) && sl_field_constant(field, i); i++)
        if (strstr(sl_field_constant(field, i), letter))
            return true;
    return false;
}

/* The first of `others` that is free, or else their last one. NULL if the usual letter is free. */
static const char *other_letter(const char *usual, const char *const *others, const sl_field *field,
                                variable_list variables)
{
    if (!is_in_a_constant(field, usual))
        return NULL;
    while (others[1] &&
           (is_in_a_constant(field, *others) || variable_named(variables, text_of(*others)) >= 0))
        others++;
    return *others;
}

void choose_letters(document *out, const sl_field *field, variable_list variables)
{
    static const char *const for_shift[] = {"s", "h", "S", "σ", NULL};
    static const char *const for_unknown[] = {"u", "m", "U", "μ", NULL};
    out->shift_letter = other_letter("a", for_shift, field, variables);
    out->unknown_letter = other_letter("b", for_unknown, field, variables);
    out->constant_letter = is_in_a_constant(field, "c") ? "λ" : NULL;
}

const char *unknown_letter(const document *out)
{
    return out->unknown_letter ? out->unknown_letter : "b";
}
