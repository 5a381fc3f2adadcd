/* Choosing a field by its name. */
#include "field/field.h"

#include "support/memory.h"
#include "support/task.h"

#include <string.h>

static field *prime_field_named(const char *digits, task *work)
{
    field *F = NULL;
    fmpz_t p;
    fmpz_init(p);
    fmpz_set_str(p, digits, 10);
    if (!fmpz_abs_fits_ui(p))
        task_fail(work, SL_PAST_LIMIT, "the prime of a field must be below 2^64");
    else if (!n_is_prime(fmpz_get_ui(p)))
        task_fail(work, SL_BAD_INPUT, "%s is not a prime; a field is Q or a prime such as 101",
                  digits);
    else
        F = field_prime(fmpz_get_ui(p));
    fmpz_clear(p);
    return F;
}

sl_status sl_field_new(sl_field **made, const char *name, sl_error *error)
{
    if (strcmp(name, "Q") == 0 || strcmp(name, "q") == 0 || strcmp(name, "QQ") == 0) {
        *made = field_rationals();
        return SL_OK;
    }

    task work = {0};
    const bool is_wrapped = strncmp(name, "GF(", 3) == 0;
    char *digits = string_copy(is_wrapped ? name + 3 : name);
    const size_t length = strspn(digits, "0123456789");
    if (length == 0 || strcmp(digits + length, is_wrapped ? ")" : "") != 0) {
        task_fail(&work, SL_BAD_INPUT, "a field is Q or a prime such as 101, not '%.40s'", name);
    } else {
        digits[length] = '\0';
        field *F = prime_field_named(digits, &work);
        if (F)
            *made = F;
    }
    free(digits);
    return task_finish(&work, error);
}

field *field_share(field *F)
{
    F->owners++;
    return F;
}

void sl_field_free(sl_field *F)
{
    if (!F || --F->owners > 0)
        return;
    if (F->extension)
        fq_nmod_ctx_clear(F->extension);
    free(F->extension);
    free(F);
}

const char *sl_field_name(const sl_field *F)
{
    return F->name;
}

bool sl_field_is_finite(const sl_field *F)
{
    return F->order != 0;
}
