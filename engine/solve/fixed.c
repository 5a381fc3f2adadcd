/* Variables that may not move. Each is a row b_j = 0 that the system has from the start. */
#include "solve/solver.h"

#include "syntax/scope.h"

#include <string.h>

/* It is empty after a failure. */
static sl_scope *scope_declaring(const char *list, task *work)
{
    sl_scope *scope = sl_scope_new(false);
    sl_error error;
    if (list && sl_scope_declare(scope, (sl_text){list, strlen(list)}, &error) != SL_OK)
        task_fail(work, error.status, "in the fixed variables: %.300s", error.message);
    return scope;
}

/* In a shell the list outlives a problem, and need not suit the next. */
void check_fixed(const char *list, const names *variables, const sl_scope *scope, task *work)
{
    sl_scope *own = scope_declaring(list, work);
    const bool is_strict = !scope->has_definitions || names_count(&scope->declared) > 0;
    char known[120];
    for (slong i = 0; is_strict && i < names_count(&own->declared); i++)
        if (names_find(variables, own->declared.keys.items[i]) < 0)
            task_fail(
                work, SL_BAD_INPUT,
                "%s is fixed, but it is not among the variables (%s); list it in %s, or drop it",
                own->declared.spellings.items[i], names_list(known, sizeof known, variables),
                SETTING(VARIABLES, NULL));
    sl_scope_free(own);
}

bool *fixed_variables(const char *list, const names *variables)
{
    sl_scope *own = scope_declaring(list, &(task){0});
    bool *is_fixed = NEW(bool, names_count(variables));
    for (slong j = 0; j < names_count(variables); j++)
        is_fixed[j] = names_find(&own->declared, variables->keys.items[j]) >= 0;
    sl_scope_free(own);
    return is_fixed;
}

bool has_fixed_variables(const solver *s)
{
    for (slong j = 0; j < s->n; j++)
        if (s->is_fixed[j])
            return true;
    return false;
}

/* By differences a variable has several unknowns. */
void add_fixed_rows(solver *s)
{
    const field *F = s->system.F;
    const slong count = s->system.unknowns;
    for (slong j = 0; j < count; j++) {
        if (!s->is_fixed[j / (count / s->n)])
            continue;
        vec_zero(F, s->equation, count + 1);
        F->set_si(F, at(F, s->equation, j), 1);
        system_add(&s->system, s->equation);
        if (!s->keeps_rows)
            continue;
        sl_row *row = ARCHIVE_NEW(&s->kept, sl_row, 1);
        *row = archive_row(&s->kept, F, s->equation, count);
        row->degree = -1;
        row->variable = j / (count / s->n);
        PUSH(s->rows, row);
    }
    record_system(s, true);
    s->next = end_stage;
}
