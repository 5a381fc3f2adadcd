/* Defining polynomials, and showing them. */
#include "session/commands/commands.h"

#include "base/interrupt.h"
#include "session/statement.h"
#include "views/polynomial.h"

long find_definition(const session *s, sl_text name)
{
    return sl_scope_find_definition(s->settings.scope, name);
}

bool is_reserved_word(sl_text name)
{
    return command_find(name) || text_is(name, "all");
}

const char *nearest_definition(const session *s, const char *typed)
{
    suggestion best = {.typed = typed};
    for (long i = 0; i < sl_scope_definition_count(s->settings.scope); i++)
        consider(&best, sl_scope_definition_name(s->settings.scope, i));
    return best.nearest;
}

bool is_known_name(const session *s, sl_text name)
{
    const sl_scope *scope = s->settings.scope;
    if (find_definition(s, name) >= 0)
        return true;
    for (long i = 0; sl_field_constant(s->settings.field, i); i++)
        if (text_is(name, sl_field_constant(s->settings.field, i)))
            return true;
    for (long i = 0; i < sl_scope_variable_count(scope); i++)
        if (text_is(name, sl_scope_variable(scope, i)))
            return true;
    for (long i = 0; i < sl_scope_definition_count(scope); i++)
        if (mentions(sl_scope_definition(scope, i), name))
            return true;
    return false;
}

bool mentions(const sl_poly *poly, sl_text variable)
{
    return variable_named(variables_of_poly(poly), variable) >= 0;
}

bool reads_as_polynomial(const session *s, sl_text expression)
{
    sl_poly *poly = NULL;
    sl_error ignored;
    const sl_status status =
        sl_read(&poly, &expression, 1, s->settings.scope, interrupt_watch(), &ignored);
    sl_poly_free(poly);
    return status == SL_OK;
}

sl_status refuse_undefined(session *s, sl_text name)
{
    const char *typed = adopt(s->out, text_copy(name));
    const char *nearest = nearest_definition(s, typed);
    if (nearest)
        return refuse(s, name, "%s is not defined; did you mean %s?", typed, nearest);
    return refuse(s, name, "%.40s is not defined; write %.40s = ... first", typed, typed);
}

/* Fails only if the polynomial means nothing in the field. Being too large to expand is fine. */
static sl_status expand_if_small(sl_terms **terms, const session *s, sl_poly *poly, sl_error *error)
{
    *terms = NULL;
    if (sl_poly_is_matrix(poly))
        return SL_OK;
    const sl_status status = sl_poly_expand(terms, poly, s->settings.field, error);
    return status == SL_BAD_INPUT ? status : SL_OK;
}

static void list_one(session *s, long index)
{
    sl_poly *poly = sl_scope_definition(s->settings.scope, index);
    sl_terms *terms = NULL;
    sl_error error;
    if (expand_if_small(&terms, s, poly, &error) != SL_OK)
        say_note(s->out, "{}", error.message);
    show_polynomial(s->out, definition_head(s->out, s->settings.scope, index), poly, terms,
                    s->settings.field);
    session_offer_rest(s, temporary(s->out, "list %s shows all of it",
                                    sl_scope_definition_name(s->settings.scope, index)));
    sl_terms_free(terms);
}

/* Shows any error. On success the caller frees both results. */
static sl_status read_one(sl_poly **poly, sl_terms **terms, session *s, sl_text expression)
{
    operand given = {s->statement, .text = expression};
    sl_error error;
    const sl_status status = session_read(poly, s, &given, 1);
    if (status != SL_OK || expand_if_small(terms, s, *poly, &error) == SL_OK)
        return status;
    sl_poly_free(*poly);
    return report_about(s, &error, text_trimmed(expression));
}

sl_status bind_name(session *s, sl_text head, sl_poly *poly)
{
    sl_error error;
    long index = 0;
    const long count_before = sl_scope_definition_count(s->settings.scope);
    if (sl_scope_define(&index, s->settings.scope, head, poly, &error) != SL_OK)
        return report_about(s, &error, head);

    s->has_changed = true;
    list_one(s, index);
    if (index < count_before && s->trace.solver &&
        (text_is(head, s->trace.f) || text_is(head, s->trace.g)))
        note_trace_is_unchanged(s);
    return SL_OK;
}

sl_status define(session *s, sl_text head, sl_text body)
{
    if (is_reserved_word(head))
        return refuse(s, head, "that is a word of the shell; give the polynomial another name");
    const statement again = statement_parse(body);
    if (again.kind == STATEMENT_DEFINITION && !names_command(body) &&
        !text_is(text_trimmed(again.body), "0"))
        return refuse(s, text_trimmed(body), "a definition has one '='; define one name at a time");

    sl_poly *poly = NULL;
    sl_terms *terms = NULL;
    sl_status status = read_one(&poly, &terms, s, body);
    if (status != SL_OK)
        return status;
    status = bind_name(s, head, poly);
    sl_terms_free(terms);
    sl_poly_free(poly);
    return status;
}

sl_status show_expression(session *s, sl_text expression)
{
    if (find_definition(s, expression) >= 0) {
        list_one(s, find_definition(s, expression));
        return SL_OK;
    }
    sl_poly *poly = NULL;
    sl_terms *terms = NULL;
    sl_status status = read_one(&poly, &terms, s, expression);
    if (status != SL_OK)
        return status;

    if (is_unknown_name(s, expression, poly)) {
        status = refuse_undefined(s, expression);
    } else {
        show_polynomial(s->out, NULL, poly, terms, s->settings.field);
        session_offer_rest(s, "set full on shows everything");
    }
    sl_terms_free(terms);
    sl_poly_free(poly);
    return status;
}

bool is_unknown_name(const session *s, sl_text expression, const sl_poly *poly)
{
    expression = text_trimmed(expression);
    return mentions(poly, expression) && !is_known_name(s, expression) &&
           !is_one_of(expression.bytes[0], "xyz");
}

sl_status list_command(session *s, sl_text arguments)
{
    const long count = sl_scope_definition_count(s->settings.scope);
    s->out->preferences.is_whole |= arguments.length > 0;
    if (arguments.length > 0 && !text_is(arguments, "all")) {
        const long index = find_definition(s, arguments);
        if (index < 0)
            return refuse_undefined(s, arguments);
        list_one(s, index);
        return SL_OK;
    }
    if (count == 0)
        say(s->out, "Nothing is defined yet. Try f = x^2 + 2xy.");
    const size_t mark = document_mark(s->out);
    for (long i = 0; i < count; i++) {
        list_one(s, i);
        document_deliver(s->out, mark);
    }
    return SL_OK;
}
