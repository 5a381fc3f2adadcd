/* A circuit, gate by gate. */
#include "views/lemmas.h"

#include "doc/table.h"

enum { MOST_GATES = 18, BESIDE_GATE = 22 };

static void show_gates(document *out, const sl_poly *poly, const node *name, long most)
{
    const long total = sl_poly_gate_count(poly);
    const long count = at_most(out, total, most);
    if (sl_poly_box_name(poly))
        say(out, "{} is a black box, and shows no gates.", name);
    else if (total == 0)
        say(out, "{} needs no gate: it is an input.", name);
    else
        say(out, "{} has {} on {}. The last one is its output.", name, counted(out, total, "gate"),
            counted(out, sl_poly_variable_count(poly), "variable"));
    if (count == 0)
        return;

    const gate_line *gates = gate_lines(out, poly, count);
    const room widest = in_lines(1, BESIDE_GATE);
    table *t = add_table(out, (table){{{.widest = widest, .gap = 2}}, .indent = 2, .hang = 6});
    for (long i = 0; i < count; i++)
        add_table_row(out, t,
                      (table_row){.cells = {clipped(out, gates[i].formula, widest),
                                            phrase(out, LABEL "degree ≤ {}", gates[i].degree)}});
    if (count < total)
        add_table_row(out, t, (table_row){.cells = {phrase(out, "and {} more", total - count)}});
}

void show_circuit(document *out, const sl_poly *poly, const node *name)
{
    show_gates(out, poly, name, MOST_GATES);
}

const node *construction_name(const lab_view *v, sl_recipe recipe)
{
    document *out = v->out;
    const node *name = recipe.has_degree ? part_node(out, recipe.degree, v->f) : v->f;
    if (recipe.order == 0)
        return name;
    return phrase(out, "Derivative {} of {} along {}", recipe.order, name,
                  recipe.direction ? vector_node(out, recipe.direction, in_columns(20))
                                   : name_node(out, sl_lab_variable(v->lab, recipe.variable)));
}

void show_construction(const lab_view *v, const sl_construction *made, sl_recipe recipe)
{
    document *out = v->out;
    show_gates(out, made->poly, construction_name(v, recipe), MOST_GATES - 4);
    say_under(out, "Size", "{} on two values, where {} has $s = {}$",
              counted(out, made->size, "operation"), v->f, made->source_size);
    say_under(out, "Bound",
              recipe.order > 0 ? "{}, from two rounds of Theorem 3.7: $O(d^4 s)$ (Corollary 3.8)"
                               : "{}, which is $({} + 1)^2·s$ (Theorem 3.7)",
              temporary(out, "%.0f", made->bound), recipe.degree);
}
