#include "syntax/constant.h"

#include "circuit/evaluator.h"
#include "circuit/poly.h"
#include "syntax/scope.h"

bool read_constant(scalar *value, const field *F, sl_text text)
{
    sl_scope constants = {0};
    sl_poly *read = NULL;
    task work = {0};
    sl_scope_set_field(&constants, F);
    sl_read(&read, &text, 1, &constants, work.watch, &work.error);
    names_clear(&constants.generators);
    if (!read)
        return false;

    sl_poly *poly = poly_in_field(read, F, &work);
    const bool is_number = sl_poly_variable_count(poly) == 0 && !sl_poly_is_matrix(poly);
    if (is_number) {
        evaluator constant;
        evaluator_init(&constant, F, &poly->gates, (placement){0}, &work);
        evaluate_value(value, &constant, NULL, NULL, &work);
        evaluator_clear(&constant);
    }
    sl_poly_free(poly);
    sl_poly_free(read);
    return is_number && !task_failed(&work);
}
