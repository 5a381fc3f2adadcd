#include "solve/operand.h"

#include <string.h>

void operand_init(operand *made, sl_poly *given, const field *F, const names *variables,
                  usage *counter, task *work)
{
    sl_poly *poly = poly_in_field(given, F, work);
    const slong count = names_count(&poly->variables);
    *made = (operand){sl_poly_share(given), poly,
                      .coordinate = names_find_all(variables, &poly->variables)};
    if (sl_poly_is_matrix(poly))
        task_fail(work, SL_BAD_INPUT,
                  "a matrix is not a polynomial; take its det, or multiply it down to one entry");
    for (slong i = 0; i < count; i++)
        if (made->coordinate[i] < 0)
            task_fail(work, SL_BAD_INPUT, "%s is not among the declared variables",
                      sl_poly_variable(poly, i));
    if (!task_failed(work))
        evaluator_init(&made->circuit, F, &poly->gates,
                       (placement){names_count(variables), count, made->coordinate, counter}, work);
}

void operand_clear(operand *old)
{
    evaluator_clear(&old->above);
    evaluator_clear(&old->circuit);
    free(old->coordinate);
    sl_poly_free(old->specialized);
    sl_poly_free(old->poly);
}

const char *unused_letter(const names *variables, const field *F)
{
    static const char *const letters[] = {"w", "t", "u", "s", "r", "theta"};
    long i = 0;
    while (i + 1 < COUNT_OF(letters) && (names_find(variables, letters[i]) >= 0 ||
                                         (F->generator && strcmp(F->generator, letters[i]) == 0)))
        i++;
    return letters[i];
}

void test_in_field_above(pit_tester *tester, operand *p, const field *above, task *work)
{
    evaluator_init_like(&p->above, above, &p->circuit, work);
    pit_add_polynomial(tester, &p->above);
}
