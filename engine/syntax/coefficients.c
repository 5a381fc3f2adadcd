/* Constants that are not rational: square roots, and the generators of the field. */
#include "syntax/parser.h"

#include "support/setting.h"

/* Each gate is looked at once, however many divisors a text has. Saved work was checked in its own
 * field, and is checked again in the field that it is solved in. */
bool is_coefficient(parser *p, wire value)
{
    const circuit *c = &p->circuit.made;
    if (is_constant(value))
        return true;
    while (p->is_coefficient.count <= value.gate) {
        const gate *g = &c->gates.items[p->is_coefficient.count];
        bool has_no_variable = g->kind != GATE_MATRIX;
        if (g->kind == GATE_VARIABLE && !p->known->is_saved_work)
            has_no_variable = is_generator(p->known->scope, p->variables.keys.items[g->number]);
        for (slong j = 0; j < g->input_count; j++)
            has_no_variable &= p->is_coefficient.items[gate_inputs(c, g)[j].gate];
        PUSH(p->is_coefficient, has_no_variable);
    }
    return p->is_coefficient.items[value.gate];
}

wire checked_root(parser *p, wire radicand, sl_span span)
{
    if (!is_coefficient(p, radicand))
        task_refuse(p->work, span,
                    "a polynomial has no square root of a variable; sqrt takes a rational number");
    else if (!is_constant(radicand) && p->known->scope->has_parameters)
        task_refuse(p->work, span,
                    "sqrt takes a rational number; for the root of a parameter, make the root the "
                    "parameter, and write its square");
    else if (!is_constant(radicand))
        task_refuse(p->work, span,
                    "sqrt takes a rational number; name any other root by its minimal polynomial, "
                    "as in %s",
                    SETTING(MODULUS, "w^4-2"));
    const wire root = task_failed(p->work) ? ZERO : build_root(&p->circuit, radicand);
    task_blame(p->work, span);
    return root;
}

wire parse_radicand(parser *p)
{
    const sl_span start = p->lex.span;
    const wire radicand = parse_sum(p);
    return checked_root(p, radicand, span_since(p, start));
}
