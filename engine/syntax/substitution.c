/* Using a definition in a text: f, or f(x - 1, y + 2). */
#include "syntax/parser.h"

#include <stdio.h>

/* The variables that `count` arguments stand for: those that the definition's head listed, or all
 * the declared ones, or else just its own. */
static void find_parameters(names *order, const parser *p, const definition *used, slong count)
{
    const names *declared = &p->known->scope->declared;
    const names *own = &used->poly->variables;
    if (names_count(&used->parameters) > 0) {
        names_add_all(order, &used->parameters);
        return;
    }
    for (slong i = 0; i < names_count(declared); i++)
        if (count == names_count(declared) || names_find(own, declared->keys.items[i]) >= 0)
            names_add(order, declared->keys.items[i], declared->spellings.items[i]);
    for (slong i = 0; i < names_count(own); i++)
        if (!is_generator(p->known->scope, own->keys.items[i]))
            names_add(order, own->keys.items[i], own->spellings.items[i]);
}

static wire own_variable(parser *p, const names *own, slong index, sl_span span)
{
    name variable = {.span = span};
    snprintf(variable.key, sizeof variable.key, "%s", own->keys.items[index]);
    snprintf(variable.spelling, sizeof variable.spelling, "%s", own->spellings.items[index]);
    return variable_wire(p, &variable);
}

/* arguments = "(" sum { "," sum } ")" */
static void parse_arguments(wire *arguments, parser *p, const definition *used, const name *called)
{
    const sl_span opening = p->lex.span;
    const slong first = p->operands.count;
    lexer_next(&p->lex);
    const slong count = parse_list(p);
    parse_closing(p, ')', opening);
    refuse_matrices(p, first, span_since(p, opening), "each value");

    char list[60];
    names order = {0};
    find_parameters(&order, p, used, count);
    if (count != names_count(&order))
        task_refuse(p->work, span_since(p, called->span),
                    "%s(%s) takes %ld value%s, not %ld; for a product write %s*(...)",
                    called->spelling, names_list(list, sizeof list, &order), names_count(&order),
                    names_count(&order) == 1 ? "" : "s", count, called->spelling);
    else if (names_count(&used->parameters) == 0 && names_count(&p->known->scope->declared) == 0 &&
             names_find(&order, "x") > 0)
        parser_note(p, "the values went to %s(%s), in that order", called->spelling,
                    names_list(list, sizeof list, &order));

    const names *own = &used->poly->variables;
    for (slong i = 0; i < names_count(own) && !task_failed(p->work); i++) {
        const slong place = names_find(&order, own->keys.items[i]); /* a generator has none */
        arguments[i] =
            place < 0 ? own_variable(p, own, i, called->span) : p->operands.items[first + place];
    }
    names_clear(&order);
    p->operands.count = first;
}

wire parse_use_of(parser *p, const definition *used, const name *called)
{
    wire *arguments = NEW(wire, names_count(&used->poly->variables));
    if (used->poly->gates.box)
        task_refuse(p->work, called->span,
                    "%s is a black box, which can only stand alone, as the whole of a polynomial",
                    called->spelling);
    parser_set_modulus(p, used->poly->modulus, called->span);
    /* This stops a definition that doubles at each step, before it takes long to refuse. */
    if (p->lex.token == '(' && used->poly->gates.gates.count > MAX_GATES_TO_COPY_TWICE &&
        ++p->large_substitutions > 1)
        task_fail(
            p->work, SL_PAST_LIMIT,
            "%s has over 10^6 gates, and the limit is one substitution of that size in a text",
            called->spelling);
    if (p->lex.token == '(')
        parse_arguments(arguments, p, used, called);
    else
        for (slong i = 0; i < names_count(&used->poly->variables); i++)
            arguments[i] = own_variable(p, &used->poly->variables, i, called->span);
    const wire value = build_substitution(&p->circuit, &used->poly->gates, arguments);
    free(arguments);
    return value;
}
