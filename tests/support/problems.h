/* The library through its public header, in few words. */
#ifndef TESTS_PROBLEMS_H
#define TESTS_PROBLEMS_H

#include "shiftlab.h"

#include <criterion/criterion.h>
#include <string.h>

#define COUNT_OF(array) ((long)(sizeof(array) / sizeof *(array)))

/* A string that lives until the test's process ends. */
const char *format(const char *pattern, ...) __attribute__((format(printf, 1, 2)));
const char *keep(char *string);
const char *repeated(const char *piece, long count);

#define assert_has(text, part) cr_assert(strstr(text, part), "no '%s' in:\n%s", part, text)
#define assert_lacks(text, part) cr_assert(!strstr(text, part), "'%s' in:\n%s", part, text)

static inline sl_text text_of(const char *string)
{
    return (sl_text){string, strlen(string)};
}

sl_field *field_named(const char *name);
/* `variables` may be NULL. */
sl_scope *scope_with(const char *variables);
sl_poly *read_in(const sl_scope *scope, const char *text);
void define_in(sl_scope *scope, const char *head, const char *text);
/* In ASCII, over Q. */
const char *expansion_in(const sl_scope *scope, const char *text);

/* What is left out is Q, natural order, 64 bits and seed 0. */
typedef struct {
    const char *f, *g, *field, *variables;
    long error_bits;
    uint64_t seed;
    sl_watch watch;
    long threads;
    const char *fixed, *modulus;
    int prime_bits;
    sl_algorithm algorithm;
    sl_method method;
    bool traced, scalar, integer;
} problem;

/* A watch that stops the work once, when its `long` has been counted down to 0. */
bool stop_at_zero(void *countdown);

sl_solver *start(problem p);
sl_solver *solve(problem p);

/* Over Q. */
sl_vector *vector_of(const char *text, long length);
/* "1,-2/3" */
const char *vector_string(const sl_vector *vector);
/* "1,0 + -1,1", or "none". */
const char *set_string(const sl_set *set);

#endif
