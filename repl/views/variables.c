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
    return sum_node(out, sum);
}
