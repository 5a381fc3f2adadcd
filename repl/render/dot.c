#include "render/dot.h"

#include "render/layout.h"

#include <string.h>

enum { LONGEST_LABEL = 40 };

/* Inside quotes only a quote, a backslash and an entity mean anything. */
static void put_label(buffer *dot, const char *label)
{
    document scratch = {0};
    const char *safe = plain_text(
        &scratch, clipped(&scratch, phrase(&scratch, "{}", label), in_columns(LONGEST_LABEL)));
    buffer_add(dot, "label=\"");
    for (const char *c = safe; *c; c++) {
        buffer_add(dot, *c == '"' || *c == '\\' ? "\\" : "");
        buffer_append(dot, c, 1);
        buffer_add(dot, *c == '&' ? "amp;" : "");
    }
    buffer_add(dot, "\"");
    document_clear(&scratch);
}

static void put_node(buffer *dot, const char *id, const char *label, bool is_input)
{
    buffer_add_formatted(dot, "  %s [", id);
    put_label(dot, label);
    buffer_add(dot, is_input ? ", shape=box, fillcolor=\"#fdebd0\"];\n" : "];\n");
}

/* Returns the index after the last edge that it took. A constant gets a box at each use, and a term
 * of several factors a product of its own. */
static long put_summand(buffer *dot, document *out, const sl_poly *poly, long index, long first)
{
    const sl_node gate = sl_poly_node(poly, index);
    const char *own = temporary(out, "n%ld_%ld", index, first);
    char *weight = NULL;
    const long source = sl_poly_edge(&weight, poly, index, first);
    const char *label = adopt(out, weight);
    long end = first + 1;
    for (; end < gate.edge_count; end++) {
        const long factor = sl_poly_edge(&weight, poly, index, end);
        if (adopt(out, weight))
            break;
        buffer_add_formatted(dot, "  n%ld -> %s;\n", factor, own);
    }
    const bool is_constant = sl_poly_node(poly, source).kind == SL_ONE && end == first + 1;
    if (is_constant || end > first + 1)
        put_node(dot, own, is_constant ? label : "×", is_constant);
    if (end > first + 1)
        buffer_add_formatted(dot, "  n%ld -> %s;\n", source, own);

    if (gate.kind == SL_DETERMINANT || gate.kind == SL_MATRIX)
        label = temporary(out, "%ld,%ld", first / gate.number + 1, first % gate.number + 1);
    else if (is_constant || strcmp(label, "1") == 0)
        label = "";
    buffer_add_formatted(dot, "  %s -> n%ld [",
                         is_constant || end > first + 1 ? own : temporary(out, "n%ld", source),
                         index);
    put_label(dot, *label ? temporary(out, " %s", label) : "");
    buffer_add(dot, "];\n");
    return end;
}

bool write_dot(buffer *dot, const sl_poly *poly, const char *name)
{
    static const char *const signs[] = {
        [SL_ONE] = "1",           [SL_SUM] = "+",         [SL_PRODUCT] = "×",
        [SL_DETERMINANT] = "det", [SL_MATRIX] = "matrix", [SL_SQUARE_ROOT] = "√",
        [SL_RECIPROCAL] = "^-1"};
    const long count = sl_poly_node_count(poly);
    long edges = 0;
    for (long i = 0; i < count; i++)
        edges += sl_poly_node(poly, i).edge_count;
    if (edges > MOST_EDGES)
        return false;

    document scratch = {0};
    buffer_add(dot, "digraph circuit {\n  rankdir=BT;\n"
                    "  node [shape=circle, style=filled, fillcolor=\"#dce9f5\", "
                    "fontname=\"sans-serif\", width=0.4, height=0.4, margin=0.04];\n"
                    "  edge [fontname=\"sans-serif\", fontsize=11, arrowsize=0.7];\n");
    for (long i = count > 1; i < count; i++) {
        const sl_node gate = sl_poly_node(poly, i);
        const char *label = gate.kind == SL_INPUT ? gate.name : signs[gate.kind];
        if (gate.kind == SL_POWER)
            label = temporary(&scratch, "^%ld", gate.number);
        put_node(dot, temporary(&scratch, "n%ld", i), label, gate.edge_count == 0);
        for (long j = 0; j < gate.edge_count;)
            j = put_summand(dot, &scratch, poly, i, j);
        document_clear(&scratch);
    }
    buffer_add(dot, "  output [shape=plaintext, style=\"\", ");
    put_label(dot, name);
    buffer_add_formatted(dot, "];\n  n%ld -> output;\n}\n", count - 1);
    return true;
}
