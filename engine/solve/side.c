#include "solve/side.h"

#include "support/bounds.h"
#include "syntax/scope.h"

#include <string.h>

void choose_variables(names *variables, sl_poly *const *polys, slong count, const sl_scope *scope,
                      const field *F, task *work)
{
    if (names_count(&scope->declared) > 0) {
        names_add_all(variables, &scope->declared);
        if (F->generator && names_find(variables, F->generator) >= 0)
            task_fail(work, SL_BAD_INPUT,
                      "%s is the generator of GF(%.60s), so it cannot be a variable; write the "
                      "modulus in another letter",
                      F->generator, F->name);
        return;
    }
    for (slong i = 0; i < count; i++) {
        const names *own = &polys[i]->variables;
        for (slong j = 0; j < names_count(own); j++)
            if (!F->generator || strcmp(own->keys.items[j], F->generator) != 0)
                names_add(variables, own->keys.items[j], own->spellings.items[j]);
    }
    names_sort(variables);
    if (names_count(variables) > MAX_VARIABLES)
        task_fail(work, SL_PAST_LIMIT, "there are too many variables: the limit is 10,000");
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

void side_init(side *made, sl_poly *given, const field *F, const names *variables, usage *counter,
               task *work)
{
    sl_poly *poly = poly_in_field(given, F, work);
    const slong count = names_count(&poly->variables);
    *made = (side){sl_poly_share(given), poly,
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

void side_clear(side *old)
{
    evaluator_clear(&old->above);
    evaluator_clear(&old->circuit);
    free(old->coordinate);
    sl_poly_free(old->specialized);
    sl_poly_free(old->poly);
}

void check_options(const sl_options *options, task *work)
{
    const ulong order = options->field->characteristic;
    if (!sl_method_describe(options->method) || !sl_algorithm_describe(options->algorithm) ||
        options->width < 0 || options->width > MAX_DEGREE)
        task_fail(work, SL_BAD_INPUT, "there is no such algorithm, method or width");
    if (options->error_bits < 1 || options->error_bits > SL_MAX_ERROR_BITS)
        task_fail(work, SL_BAD_INPUT, "the error bound must be from 1 to %d bits",
                  SL_MAX_ERROR_BITS);
    if (options->prime_bits < -1 || options->prime_bits > 62 ||
        (options->prime_bits > 0 && options->prime_bits < 8))
        task_fail(work, SL_BAD_INPUT, "primes must have from 8 to 62 bits");
    if (options->sample_size < 0 || (order != 0 && (ulong)options->sample_size > order))
        task_fail(work, SL_BAD_INPUT, "the field has no sample set of size %ld",
                  options->sample_size);
}

void require_large_characteristic(const field *F, slong degree, const char *what, task *work)
{
    if (!has_large_characteristic(F, degree))
        task_fail(work, SL_BAD_INPUT,
                  "%s needs a characteristic larger than the degree %ld, and GF(%s) has %lu", what,
                  degree, F->name, F->characteristic);
}

bool require_vector(const sl_vector *vector, const field *F, slong length, task *work)
{
    if (vector->length != length || !fields_are_equal(vector->field, F))
        task_fail(work, SL_BAD_INPUT, "the vector must have %ld entries, in the same field",
                  length);
    return !task_failed(work);
}
