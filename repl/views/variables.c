#include "views/format.h"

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

const char *variables_text(screen *out, variable_list variables, long room)
{
    buffer names = {0};
    for (long i = 0; i < variables.count; i++) {
        buffer_add(&names, i > 0 ? ", " : "");
        buffer_add(&names, variables.at(variables.owner, i));
    }
    if (variables.count == 0)
        return "no variables";
    const char *all = adopt(out, names.bytes);
    return (long)names.length <= room ? all : counted(out, variables.count, "variable");
}
