#include "support/problems.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct kept_string {
    char *string;
    struct kept_string *earlier;
} kept_string;

/* Not static: the leak checker must see these as reachable, and the compiler must not drop them. */
kept_string *kept_strings;

const char *keep(char *string)
{
    kept_string *latest = malloc(sizeof *latest);
    latest->string = string;
    latest->earlier = kept_strings;
    kept_strings = latest;
    return string;
}

const char *format(const char *pattern, ...)
{
    char *string = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&string, &size);
    va_list arguments;
    va_start(arguments, pattern);
    vfprintf(stream, pattern, arguments);
    va_end(arguments);
    fclose(stream);
    return keep(string);
}

const char *repeated(const char *piece, long count)
{
    const size_t length = strlen(piece);
    char *all = calloc(length * count + 1, 1);
    for (size_t i = 0; i < length * count; i++)
        all[i] = piece[i % length];
    return keep(all);
}

sl_field *field_named(const char *name)
{
    sl_field *field = NULL;
    sl_error error;
    cr_assert_eq(sl_field_new(&field, name, &error), SL_OK, "%s", error.message);
    return field;
}

sl_scope *scope_with(const char *variables)
{
    sl_scope *scope = sl_scope_new(true);
    sl_error error;
    if (variables)
        cr_assert_eq(sl_scope_declare(scope, text_of(variables), &error), SL_OK, "%s",
                     error.message);
    return scope;
}

sl_poly *read_in(const sl_scope *scope, const char *text)
{
    sl_poly *poly = NULL;
    sl_error error;
    const sl_text whole = text_of(text);
    const sl_status status = sl_read(&poly, &whole, 1, scope, (sl_watch){0}, &error);
    cr_assert_eq(status, SL_OK, "%.200s: %s", text, error.message);
    return poly;
}

void define_in(sl_scope *scope, const char *head, const char *text)
{
    sl_poly *poly = read_in(scope, text);
    sl_error error;
    long index = 0;
    cr_assert_eq(sl_scope_define(&index, scope, text_of(head), poly, &error), SL_OK, "%s",
                 error.message);
    sl_poly_free(poly);
}

const char *expansion_in(const sl_scope *scope, const char *text)
{
    sl_field *field = field_named("Q");
    sl_poly *poly = read_in(scope, text);
    sl_terms *terms = NULL;
    sl_error error;
    cr_assert_eq(sl_poly_expand(&terms, poly, field, &error), SL_OK, "%.200s: %s", text,
                 error.message);
    const char *expansion = keep(sl_terms_text(terms, SL_ASCII));
    sl_terms_free(terms);
    sl_poly_free(poly);
    sl_field_free(field);
    return expansion;
}

bool stop_at_zero(void *countdown)
{
    return --*(long *)countdown == 0;
}

sl_solver *start(problem p)
{
    sl_scope *scope = scope_with(p.variables);
    sl_field *field = field_named(p.field ? p.field : "Q");
    if (p.modulus) {
        sl_field *named = field;
        cr_assert_eq(sl_field_with_modulus(&field, named, text_of(p.modulus), NULL), SL_OK);
        sl_field_free(named);
    }
    sl_scope_set_field(scope, field);
    sl_poly *f = read_in(scope, p.f);
    sl_poly *g = read_in(scope, p.g);
    const sl_options options = {.field = field,
                                .error_bits = p.error_bits ? p.error_bits : 64,
                                .seed = p.seed,
                                .traced = p.traced,
                                .watch = p.watch,
                                .threads = p.threads,
                                .prime_bits = p.prime_bits,
                                .algorithm = p.algorithm,
                                .method = p.method,
                                .fixed = p.fixed,
                                .scalar = p.scalar,
                                .integer = p.integer};
    sl_solver *solver = NULL;
    sl_error error;
    cr_assert_eq(sl_solver_new(&solver, f, g, scope, &options, &error), SL_OK, "%s", error.message);
    sl_field_free(options.field);
    sl_poly_free(g);
    sl_poly_free(f);
    sl_scope_free(scope);
    return solver;
}

sl_solver *solve(problem p)
{
    sl_solver *solver = start(p);
    sl_error error;
    cr_assert_eq(sl_solver_run(solver, &error), SL_OK, "%.200s ; %.200s: %s", p.f, p.g,
                 error.message);
    return solver;
}

sl_vector *vector_of(const char *text, long length)
{
    sl_field *field = field_named("Q");
    sl_vector *vector = NULL;
    sl_error error;
    cr_assert_eq(sl_vector_read(&vector, text_of(text), length, field, &error), SL_OK, "%s: %s",
                 text, error.message);
    sl_field_free(field);
    return vector;
}

const char *vector_string(const sl_vector *vector)
{
    const char *all = "";
    for (long i = 0; i < sl_vector_length(vector); i++)
        all = format("%s%s%s", all, i ? "," : "", keep(sl_number_text(sl_vector_at(vector, i))));
    return all;
}

const char *set_string(const sl_set *set)
{
    if (!set)
        return "none";
    const char *all = vector_string(set->shift);
    for (long i = 0; i < set->dimension; i++)
        all = format("%s + %s", all, vector_string(set->basis[i]));
    return all;
}
