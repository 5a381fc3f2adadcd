/* The declared variables and the definitions under which texts are read. */
#ifndef SYNTAX_SCOPE_H
#define SYNTAX_SCOPE_H

#include "circuit/poly.h"
#include "syntax/tally.h"

typedef struct {
    sl_poly *poly;
    names parameters; /* as in f(y, x) = ...; empty if the head gave none */
} definition;

/* All zeros is an empty scope. `defined` and `defined_spellings` are in step with `definitions`.
 * Reading a text or storing a definition never scans the definitions, unless it fails. */
struct sl_scope {
    bool has_definitions;
    names declared;
    names declared_families; /* see family_key */
    names defined;
    names defined_spellings; /* the same names, with their spellings as keys */
    LIST(definition) definitions;
    names generators;      /* the field's constants, and their families */
    bool has_parameters;   /* those are parameters */
    variable_tally in_use; /* the variables of the definitions */
};

static inline bool is_generator(const sl_scope *scope, const char *key)
{
    return names_count(&scope->generators) > 0 && names_has(&scope->generators, key);
}

/* Whether the name, or some member of the family, is a declared variable, a constant of the field,
 * or a variable of some definition. */
static inline bool scope_knows(const sl_scope *scope, const char *key)
{
    return names_has(&scope->declared, key) || names_has(&scope->declared_families, key) ||
           is_generator(scope, key) || tally_has(&scope->in_use, key);
}

/* As names_nearest, among the most recent definitions. */
const char *scope_nearest_recent_definition(const sl_scope *scope, const char *typed);

#endif
