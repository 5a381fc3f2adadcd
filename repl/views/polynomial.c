#include "views/polynomial.h"

#include "views/formulas.h"

static const node *size_phrase(document *out, const sl_poly *poly, const sl_terms *terms)
{
    if (sl_poly_is_matrix(poly))
        return phrase(out, "a matrix");
    if (sl_poly_box_name(poly))
        return phrase(out, "a black box of degree ≤ {}", sl_poly_formal_degree(poly));
    if (!terms)
        return phrase(out, "{}, degree ≤ {}", counted(out, sl_poly_gate_count(poly), "gate"),
                      sl_poly_formal_degree(poly));
    return phrase(out, sl_terms_count(terms) == 0 ? "zero" : "degree {}", sl_terms_degree(terms));
}

/* A text's roots extend the field. */
static const node *field_phrase(document *out, const sl_poly *poly, const sl_field *given)
{
    sl_field *field = NULL;
    sl_field_with_roots(&field, given, &poly, 1, NULL);
    const node *shown = field_node(out, field ? field : given);
    sl_field_free(field);
    return shown;
}

void show_polynomial(document *out, const node *head, const sl_poly *poly, const sl_terms *terms,
                     const sl_field *field)
{
    const room one_line = in_lines(1, 6);
    const room two_lines = in_lines(2, 12);
    const node *body = poly_node(out, poly);
    const node *about = size_phrase(out, poly, terms);
    if (terms) {
        /* The expansion says most, unless it takes over a line and the circuit is much shorter. */
        const node *expanded = terms_node(out, terms);
        const node *if_much_shorter =
            or_else(out, body, (room){.as_wide = expanded, .percent = 75}, expanded);
        body = or_else(out, expanded, one_line,
                       if_fits(out, body, two_lines, if_much_shorter, expanded));
        about = if_fits(out, expanded, one_line, about,
                        phrase(out, "{}, {}", counted(out, sl_terms_count(terms), "term"), about));
    }

    const variable_list variables = variables_in_field(out, poly, field);
    if (variables.count > 0)
        about = phrase(out, "{} in {}", about, variables_node(out, variables, 24));
    body = clipped(out, body, two_lines);
    add_block(out, BLOCK_DEFINITION,
              phrase(out, "{} over {}", about, field_phrase(out, poly, field)),
              head ? phrase(out, STRONG "{}" PLAIN " = {}", head, body) : body);
}

const node *definition_head(document *out, const sl_scope *scope, long index)
{
    node_list parameters = {0};
    for (long i = 0; sl_scope_parameter(scope, index, i); i++)
        list_add_after(out, &parameters, &COMMA,
                       name_node(out, sl_scope_parameter(scope, index, i)));
    return phrase(out, parameters.count > 0 ? "${}({})$" : "${}$",
                  sl_scope_definition_name(scope, index), list_node(out, MATH_ROW, parameters));
}
