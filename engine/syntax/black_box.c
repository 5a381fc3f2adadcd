/* Making a polynomial from a black box, whose replies are texts for the reader. */
#include "support/bounds.h"
#include "support/setting.h"
#include "syntax/constant.h"
#include "syntax/scope.h"

static void refuse_missing_settings(const sl_scope *scope, task *work)
{
    if (scope->has_definitions)
        task_fail(work, SL_BAD_INPUT,
                  "a black box needs its variables and a bound on its degree, as in %s and %s",
                  SETTING(VARIABLES, "x, y"), SETTING(DEGREE, "3"));
    else
        task_fail(work, SL_BAD_INPUT, "a black box needs %s and %s, as in %s %s",
                  SETTING(VARIABLES, NULL), SETTING(DEGREE, NULL), SETTING(VARIABLES, "x,y"),
                  SETTING(DEGREE, "3"));
}

sl_status sl_poly_of_box(sl_poly **poly, sl_box box, const sl_scope *scope, sl_error *error)
{
    task work = {0};
    if (box.degree < 0 || names_count(&scope->declared) == 0)
        refuse_missing_settings(scope, &work);
    if (box.degree > MAX_BOX_DEGREE)
        task_fail(&work, SL_PAST_LIMIT, "the limit for a black box is degree %ld", MAX_BOX_DEGREE);
    if (task_failed(&work))
        return task_finish(&work, error);

    circuit gates;
    circuit_init(&gates);
    PUSH(gates.gates, ((gate){.kind = GATE_BOX, .degree = (int32_t)box.degree}));
    *poly = poly_new(gates, &(names){0});
    names_add_all(&(*poly)->variables, &scope->declared); /* in the order that the box expects */
    (*poly)->gates.box = NEW(sl_box, 1);
    *(*poly)->gates.box = box;
    (*poly)->gates.read_box_reply = read_constant;
    return SL_OK;
}
