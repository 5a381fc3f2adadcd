/* Declaring variables and defining names. */
#include "syntax/scope.h"

#include "support/setting.h"
#include "syntax/parser.h"

#include <assert.h>
#include <string.h>

sl_scope *sl_scope_new(bool has_definitions)
{
    sl_scope *scope = NEW(sl_scope, 1);
    scope->has_definitions = has_definitions;
    return scope;
}

static void add_family(names *set, const char *key)
{
    char family[KEY_SIZE];
    if (family_of(family, key))
        names_add(set, family, "");
}

void sl_scope_set_field(sl_scope *scope, const sl_field *F)
{
    scope->has_parameters = F->has_parameters;
    names_clear(&scope->generators);
    for (slong i = 0; i < F->constant_count; i++) {
        names_add(&scope->generators, F->constants[i].key, F->constants[i].spelling);
        add_family(&scope->generators, F->constants[i].key);
    }
}

static void definition_clear(definition *old)
{
    sl_poly_free(old->poly);
    names_clear(&old->parameters);
}

void sl_scope_free(sl_scope *scope)
{
    if (!scope)
        return;
    for (slong i = 0; i < scope->definitions.count; i++)
        definition_clear(&scope->definitions.items[i]);
    free(scope->definitions.items);
    names_clear(&scope->generators);
    tally_clear(&scope->in_use);
    names_clear(&scope->defined_spellings);
    names_clear(&scope->defined);
    names_clear(&scope->declared_families);
    names_clear(&scope->declared);
    free(scope);
}

/* variables = { name [","] } */
static void parse_variables(names *list, parser *p)
{
    while (p->lex.token == TOKEN_WORD) {
        name variable;
        parse_whole_name(&variable, p);
        if (names_find(list, variable.key) >= 0)
            task_refuse(p->work, variable.span, "the variable %s is listed twice",
                        variable.spelling);
        if (names_find(&p->known->scope->defined, variable.key) >= 0)
            task_refuse(p->work, variable.span, "%s is defined, so it cannot be a variable",
                        variable.spelling);
        add_variable(list, &variable, p->work);
        lexer_accept(&p->lex, ',');
    }
}

static void replace_declared(sl_scope *scope, names declared)
{
    names_clear(&scope->declared);
    names_clear(&scope->declared_families);
    scope->declared = declared;
    for (slong i = 0; i < names_count(&declared); i++)
        add_family(&scope->declared_families, declared.keys.items[i]);
}

sl_status sl_scope_declare(sl_scope *scope, sl_text list, sl_error *error)
{
    task work = {0};
    const vocabulary known = {.scope = scope};
    names declared = {0};
    parser p;

    parser_start(&p, list, &known, &work);
    parse_variables(&declared, &p);
    if (p.lex.token != TOKEN_END)
        lexer_expected(&p.lex, "the name of a variable");
    parser_clear(&p);

    if (task_failed(&work))
        names_clear(&declared);
    else
        replace_declared(scope, declared);
    return task_finish(&work, error);
}

static void check_name_is_free(const name *head, const sl_scope *scope, const definition *made,
                               task *work)
{
    if (scope->has_parameters && is_generator(scope, head->key))
        task_refuse(work, head->span, "%s is a parameter; give the polynomial another name",
                    head->spelling);
    if (scope_knows(scope, head->key) || is_default_variable(head->key))
        task_refuse(work, head->span, "%s is a variable; give the polynomial another name",
                    head->spelling);
    if (names_find(&made->poly->variables, head->key) >= 0 ||
        names_find(&made->parameters, head->key) >= 0)
        task_refuse(work, head->span, "%s is not defined yet, so its definition cannot use it",
                    head->spelling);
    if (is_reserved_name(head->key))
        task_refuse(work, head->span, "%s is a function; give the polynomial another name",
                    head->spelling);
}

static void check_parameters(const name *head, const sl_scope *scope, const definition *made,
                             task *work)
{
    const names *used = &made->poly->variables;
    for (slong i = 0; names_count(&made->parameters) > 0 && i < names_count(used); i++)
        if (names_find(&made->parameters, used->keys.items[i]) < 0 &&
            !is_generator(scope, used->keys.items[i]))
            task_refuse(work, head->span,
                        "%s also depends on %s; add it to the list, or drop the list",
                        head->spelling, used->spellings.items[i]);
}

/* head = name [ "(" variables ")" ] */
static void parse_head(name *head, names *parameters, parser *p)
{
    if (p->lex.token != TOKEN_WORD)
        lexer_expected(&p->lex, "a name to define");
    parse_whole_name(head, p);
    if (lexer_accept(&p->lex, '(')) {
        parse_variables(parameters, p);
        if (!lexer_accept(&p->lex, ')'))
            lexer_expected(&p->lex, "the name of a variable, or ')'");
    }
    if (p->lex.token != TOKEN_END)
        lexer_expected(&p->lex, "'='");
}

static long store(sl_scope *scope, const name *head, definition made)
{
    const long index = names_add(&scope->defined, head->key, head->spelling);
    made.poly = names_count(&made.parameters) > 0 ? poly_with_variables(made.poly, &made.parameters)
                                                  : sl_poly_share(made.poly);
    if (index == scope->definitions.count) {
        names_add(&scope->defined_spellings, head->spelling, "");
        PUSH(scope->definitions, made);
    } else {
        definition *replaced = &scope->definitions.items[index];
        tally_remove(&scope->in_use, &replaced->poly->variables);
        definition_clear(replaced);
        *replaced = made;
    }
    tally_add(&scope->in_use, &made.poly->variables);
    assert(names_count(&scope->defined_spellings) == scope->definitions.count);
    return index;
}

sl_status sl_scope_define(long *index, sl_scope *scope, sl_text head_text, sl_poly *poly,
                          sl_error *error)
{
    task work = {0};
    const vocabulary known = {.scope = scope};
    definition made = {.poly = poly};
    name head;
    parser p;

    parser_start(&p, head_text, &known, &work);
    parse_head(&head, &made.parameters, &p);
    parser_clear(&p);
    if (poly->gates.box && names_count(&made.parameters) > 0)
        task_refuse(&work, head.span, "a black box takes its variables from %s; drop the list",
                    SETTING(VARIABLES, NULL));
    if (!poly->is_restored) { /* saved work was checked when it was defined, in its own field */
        check_name_is_free(&head, scope, &made, &work);
        check_parameters(&head, scope, &made, &work);
    }

    if (task_failed(&work))
        names_clear(&made.parameters);
    else
        *index = store(scope, &head, made);
    return task_finish(&work, error);
}

long sl_scope_variable_count(const sl_scope *scope)
{
    return names_count(&scope->declared);
}

const char *sl_scope_variable(const sl_scope *scope, long index)
{
    return scope->declared.spellings.items[index];
}

long sl_scope_definition_count(const sl_scope *scope)
{
    return scope->definitions.count;
}

long sl_scope_find_definition(const sl_scope *scope, sl_text spelling)
{
    char key[KEY_SIZE] = "";
    if (spelling.length == 0 || spelling.length >= sizeof key)
        return -1;
    memcpy(key, spelling.bytes, spelling.length);
    return strlen(key) == spelling.length ? names_find(&scope->defined_spellings, key) : -1;
}

/* Every new variable is compared with these, so their number must not grow with the scope. */
const char *scope_nearest_recent_definition(const sl_scope *scope, const char *typed)
{
    enum { MOST_RECENT = 100 };
    const long count = FLINT_MIN(names_count(&scope->defined), MOST_RECENT);
    if (count == 0)
        return NULL;
    char *const *recent = scope->defined.spellings.items + names_count(&scope->defined) - count;
    return nearest_spelling(recent, count, typed);
}

const char *sl_scope_definition_name(const sl_scope *scope, long index)
{
    return scope->defined.spellings.items[index];
}

sl_poly *sl_scope_definition(const sl_scope *scope, long index)
{
    return scope->definitions.items[index].poly;
}

const char *sl_scope_parameter(const sl_scope *scope, long index, long parameter)
{
    const names *listed = &scope->definitions.items[index].parameters;
    return parameter < names_count(listed) ? listed->spellings.items[parameter] : NULL;
}
