#include "solve/arguments.h"

#include "support/bounds.h"
#include "support/setting.h"
#include "syntax/scope.h"

#include <string.h>

const sl_scope *scope_or_empty(const sl_scope *scope)
{
    static const sl_scope empty;
    return scope ? scope : &empty;
}

bool require_problem(sl_poly *const *polys, slong count, const sl_options *options, task *work)
{
    if (!require_given(options, "options", work) ||
        !require_given(options->field, "field of the options", work))
        return false;
    for (slong i = 0; i < count; i++)
        require_given(polys ? polys[i] : NULL, "polynomial", work);
    return !task_failed(work);
}

bool check_options(const sl_options *options, task *work)
{
    if (!sl_method_describe(options->method) || !sl_algorithm_describe(options->algorithm) ||
        options->width < 0 || options->width > MAX_DEGREE)
        task_fail(work, SL_BAD_INPUT, "there is no such algorithm, method or width");
    if (options->error_bits < 1 || options->error_bits > SL_MAX_ERROR_BITS)
        task_fail(work, SL_BAD_INPUT, "the error bound must be from 1 to %d bits",
                  SL_MAX_ERROR_BITS);
    if (options->prime_bits < -1 || options->prime_bits > 62 ||
        (options->prime_bits > 0 && options->prime_bits < 8))
        task_fail(work, SL_BAD_INPUT, "primes must have from 8 to 62 bits");
    if (options->sample_size < 0 ||
        !has_large_characteristic(options->field, options->sample_size - 1))
        task_fail(work, SL_BAD_INPUT, "the field has no sample set of size %ld",
                  options->sample_size);
    return !task_failed(work);
}

bool require_large_characteristic(const field *F, slong degree, const char *what, task *work)
{
    if (!has_large_characteristic(F, degree))
        task_fail(work, SL_BAD_INPUT,
                  "%s needs a characteristic larger than the degree %ld, and GF(%s) has %lu", what,
                  degree, F->name, F->characteristic);
    return !task_failed(work);
}

bool require_vector(const sl_vector *vector, const field *F, slong length, task *work)
{
    if (!require_given(vector, "vector", work))
        return false;
    if (vector->length != length || !fields_are_equal(vector->field, F))
        task_fail(work, SL_BAD_INPUT, "the vector must have %ld entries, in the same field",
                  length);
    return !task_failed(work);
}

static void refuse_as_variable(const field *F, const char *constant, task *work)
{
    if (F->is_finite)
        task_fail(work, SL_BAD_INPUT,
                  "%s is the generator of GF(%.60s), so it cannot be a variable; write the modulus "
                  "in another letter",
                  constant, F->name);
    else
        task_fail(work, SL_BAD_INPUT,
                  "%s is a %s of %.100s, so it cannot be a variable; drop it from %s", constant,
                  F->has_parameters ? "parameter" : "number", F->name, SETTING(VARIABLES, NULL));
}

void choose_variables(names *variables, sl_poly *const *polys, slong count, const sl_scope *scope,
                      const field *F, task *work)
{
    if (names_count(&scope->declared) > 0) {
        names_add_all(variables, &scope->declared);
        for (slong i = 0; i < F->constant_count; i++)
            if (names_has(variables, F->constants[i].key))
                refuse_as_variable(F, F->constants[i].spelling, work);
        return;
    }
    for (slong i = 0; i < count; i++) {
        const names *own = &polys[i]->variables;
        for (slong j = 0; j < names_count(own); j++)
            if (field_find_constant(F, own->keys.items[j]) < 0)
                names_add(variables, own->keys.items[j], own->spellings.items[j]);
    }
    names_sort(variables);
    if (names_count(variables) > MAX_VARIABLES)
        task_fail(work, SL_PAST_LIMIT, "there are too many variables: the limit is 10,000");
}

/* It is empty after a failure. */
static sl_scope *scope_declaring(const char *list, task *work)
{
    sl_scope *scope = sl_scope_new(false);
    sl_error error;
    if (list && sl_scope_declare(scope, (sl_text){list, strlen(list)}, &error) != SL_OK)
        task_fail(work, error.status, "in the fixed variables: %.300s", error.message);
    return scope;
}

/* In a shell the list outlives a problem, so there it may name variables that this one lacks. */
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
