/* A circuit as nodes and edges, for drawing. */
#include "circuit/poly.h"

long sl_poly_node_count(const sl_poly *poly)
{
    return poly->gates.gates.count;
}

sl_node sl_poly_node(const sl_poly *poly, long index)
{
    static const sl_node_kind kinds[] = {
        [GATE_ONE] = SL_ONE,         [GATE_VARIABLE] = SL_INPUT,   [GATE_GENERATOR] = SL_INPUT,
        [GATE_BOX] = SL_INPUT,       [GATE_SUM] = SL_SUM,          [GATE_TERMS] = SL_SUM,
        [GATE_PRODUCT] = SL_PRODUCT, [GATE_POWER] = SL_POWER,      [GATE_DET] = SL_DETERMINANT,
        [GATE_MATRIX] = SL_MATRIX,   [GATE_ROOT] = SL_SQUARE_ROOT, [GATE_INVERSE] = SL_RECIPROCAL};
    const gate *g = &poly->gates.gates.items[index];
    return (sl_node){kinds[g->kind],
                     g->kind == GATE_VARIABLE ? sl_poly_variable(poly, g->number)
                                              : sl_poly_box_name(poly),
                     g->number, g->input_count};
}

long sl_poly_edge(char **weight, const sl_poly *poly, long node, long index)
{
    const circuit *c = &poly->gates;
    const wire edge = gate_inputs(c, &c->gates.items[node])[index];
    *weight = NULL;
    if (index == 0 || edge.weight != WEIGHT_ZERO) {
        char *digits = fmpq_get_str(NULL, 10, c->weights.items + edge.weight);
        *weight = string_copy(digits);
        flint_free(digits);
    }
    return edge.gate;
}
