/* The table of the kinds of field, which picks the reader for a name or a modulus. */
#include "syntax/field_name.h"

#include <stdio.h>
#include <string.h>

#define FIELD_KINDS(ROW)                                                                           \
    ROW(rationals_kind)                                                                            \
    ROW(prime_kind)                                                                                \
    ROW(prime_power_kind)                                                                          \
    ROW(number_field_kind)                                                                         \
    ROW(parameters_kind)

#define DECLARE(kind) extern const field_kind kind;
#define ADDRESS(kind) &(kind),
FIELD_KINDS(DECLARE)
static const field_kind *const kinds[] = {FIELD_KINDS(ADDRESS)};

long sl_field_kind_count(void)
{
    return COUNT_OF(kinds);
}

const sl_field_kind_info *sl_field_kind_describe(long kind)
{
    return kind >= 0 && kind < COUNT_OF(kinds) ? &kinds[kind]->info : NULL;
}

kind_list list_kinds(bool with_brackets)
{
    kind_list list = {""};
    long count = COUNT_OF(kinds);
    while (!with_brackets && strchr(kinds[count - 1]->info.pattern, '('))
        count--;
    for (long i = 0; i < count; i++) {
        const size_t used = strlen(list.text);
        const char *separator = i + 1 < count ? ", " : ", or ";
        snprintf(list.text + used, sizeof list.text - used, "%s%s", i > 0 ? separator : "",
                 kinds[i]->info.description);
    }
    return list;
}

sl_status sl_field_new_watched(sl_field **made, const char *name, sl_watch watch, sl_error *error)
{
    task work = {.watch = watch};
    field *F = NULL;
    require_given(name, "field's name", &work);
    for (long i = 0; i < COUNT_OF(kinds) && !F && !task_failed(&work); i++)
        F = kinds[i]->read(name, &work);
    if (F)
        *made = F;
    else if (!task_failed(&work))
        task_fail(&work, SL_BAD_INPUT, "a field is %s, not '%.40s'",
                  list_kinds(strpbrk(name, "([") != NULL).text, name);
    return task_finish(&work, error);
}

sl_status sl_field_new(sl_field **made, const char *name, sl_error *error)
{
    return sl_field_new_watched(made, name, (sl_watch){0}, error);
}

void check_degree_of_modulus(const sl_terms *modulus, task *work)
{
    if (sl_terms_degree(modulus) < 2)
        task_fail(work, SL_BAD_INPUT, "a modulus must have degree 2 or more, as w^2 + 1 has");
}

sl_status sl_field_with_modulus_watched(sl_field **made, const sl_field *given, sl_text modulus,
                                        sl_watch watch, sl_error *error)
{
    task work = {.watch = watch};
    field *F = NULL;
    if (!given)
        task_fail(&work, SL_BAD_INPUT, "a modulus needs Q or a finite field, such as 3^2");
    else
        F = (given->is_finite ? read_finite_modulus : read_modulus_over_q)(given, modulus, &work);
    if (F)
        *made = F;
    return task_finish(&work, error);
}

sl_status sl_field_with_modulus(sl_field **made, const sl_field *given, sl_text modulus,
                                sl_error *error)
{
    return sl_field_with_modulus_watched(made, given, modulus, (sl_watch){0}, error);
}
