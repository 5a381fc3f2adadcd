#include "circuit/poly.h"

#include "circuit/builder.h"
#include "circuit/expand.h"
#include "support/setting.h"

#include <assert.h>
#include <stdio.h>

sl_poly *poly_new(circuit gates, const names *variables)
{
    sl_poly *poly = NEW(sl_poly, 1);
    assert(circuit_is_well_formed(&gates, names_count(variables)));
    poly->owners = 1;
    poly->gates = gates;
    circuit_measure(&poly->gates);
    names_add_all(&poly->variables, variables);
    names_sort(&poly->variables);
    long *sorted_place = names_find_all(&poly->variables, variables);
    for (gate *g = gates.gates.items; g < gates.gates.items + gates.gates.count; g++)
        if (g->kind == GATE_VARIABLE)
            g->number = (int32_t)sorted_place[g->number];
    free(sorted_place);
    return poly;
}

sl_poly *poly_with_variables(const sl_poly *poly, const names *more)
{
    circuit gates;
    names variables = {0};
    circuit_prune(&gates, &poly->gates, poly->gates.gates.count - 1, NULL);
    names_add_all(&variables, &poly->variables);
    names_add_all(&variables, more);
    sl_poly *wider = poly_new(gates, &variables);
    fmpz_set(wider->modulus, poly->modulus);
    names_clear(&variables);
    return wider;
}

static void check_modulus(const sl_poly *poly, const field *F, task *work)
{
    const bool is_rational = F->stands_for_q || !F->is_finite;
    if (fmpz_is_zero(poly->modulus) || (!is_rational && fmpz_equal(poly->modulus, F->p)))
        return;
    char *modulus = fmpz_get_str(NULL, 10, poly->modulus);
    char field_name[48] = "Q";
    if (!is_rational)
        snprintf(field_name, sizeof field_name, "GF(%.40s)", F->name);
    task_fail(
        work, SL_BAD_INPUT,
        "the polynomial is written modulo %.40s, but the field is %s; set the field to %.40s, "
        "or delete the modulus",
        modulus, field_name, modulus);
    flint_free(modulus);
}

static sl_poly *with_constant_generators(const sl_poly *poly, const field *F, task *work)
{
    const names *own = &poly->variables;
    wire *arguments = NEW(wire, names_count(own));
    names others = {0};
    circuit gates;
    builder b;
    builder_init(&b, work);
    for (slong i = 0; i < names_count(own); i++) {
        const char *key = own->keys.items[i];
        const slong generator = field_find_constant(F, key);
        arguments[i] = generator >= 0
                           ? build_gate(&b, GATE_GENERATOR, generator, NULL, 0)
                           : build_variable(&b, names_add(&others, key, own->spellings.items[i]));
    }
    builder_finish(&gates, &b, build_substitution(&b, &poly->gates, arguments));
    sl_poly *made = poly_new(gates, &others);
    builder_clear(&b);
    names_clear(&others);
    free(arguments);
    return made;
}

/* Some variable that the gate depends on, which must have a degree. */
static const char *variable_below(const sl_poly *poly, const gate *g)
{
    const circuit *c = &poly->gates;
    while (g->kind != GATE_VARIABLE) {
        const wire *input = gate_inputs(c, g);
        while (c->gates.items[input->gate].degree == 0)
            input++;
        g = &c->gates.items[input->gate];
    }
    return sl_poly_variable(poly, g->number);
}

/* The text was read in a field, but the polynomial may since have come to another. */
static void check_divisors(const sl_poly *poly, task *work)
{
    const circuit *c = &poly->gates;
    for (slong i = 0; c->has_field_constants && i < c->gates.count && !task_failed(work); i++) {
        const gate *g = &c->gates.items[i];
        if (g->kind == GATE_INVERSE && highest_degree(c, gate_inputs(c, g), 1) > 0)
            task_fail(work, SL_BAD_INPUT,
                      "the polynomial divides by %s, which is a variable here; only a constant may "
                      "divide, such as one that is listed in %s",
                      variable_below(poly, &c->gates.items[gate_inputs(c, g)->gate]),
                      SETTING(PARAMETERS, NULL));
    }
}

sl_poly *poly_in_field(sl_poly *poly, const field *F, task *work)
{
    const field *base = F->subfield ? F->subfield : F;
    bool has_generator = false;
    for (slong i = 0; i < base->constant_count && !poly->gates.box; i++)
        has_generator |= names_has(&poly->variables, base->constants[i].key);
    check_modulus(poly, F, work);
    sl_poly *made =
        has_generator ? with_constant_generators(poly, base, work) : sl_poly_share(poly);
    check_divisors(made, work);
    return made;
}

/* Building the circuit anew works out its degrees again. It stays within every limit but that of
 * the degree, and generators have a much lower limit of their own. */
sl_poly *poly_out_of_field(circuit gates, const names *variables, const field *F)
{
    if (F->constant_count == 0)
        return poly_new(gates, variables);
    names all = {0};
    names_add_all(&all, variables);
    for (gate *g = gates.gates.items; g < gates.gates.items + gates.gates.count; g++) {
        if (g->kind != GATE_GENERATOR)
            continue;
        const constant_name *named = &F->constants[g->number];
        *g = (gate){GATE_VARIABLE, .number = (int32_t)names_add(&all, named->key, named->spelling)};
    }
    task work = {0};
    builder b;
    circuit rebuilt;
    wire *arguments = NEW(wire, names_count(&all));
    builder_init(&b, &work);
    for (slong i = 0; i < names_count(&all); i++)
        arguments[i] = build_variable(&b, i);
    builder_finish(&rebuilt, &b, build_substitution(&b, &gates, arguments));
    sl_poly *made = poly_new(rebuilt, &all);
    builder_clear(&b);
    circuit_clear(&gates);
    names_clear(&all);
    free(arguments);
    return made;
}

sl_poly *sl_poly_share(sl_poly *poly)
{
    poly->owners++;
    return poly;
}

void sl_poly_free(sl_poly *poly)
{
    if (!poly || --poly->owners > 0)
        return;
    circuit_clear(&poly->gates);
    names_clear(&poly->variables);
    fmpz_clear(poly->modulus);
    free(poly->note);
    free(poly);
}

long sl_poly_variable_count(const sl_poly *poly)
{
    return names_count(&poly->variables);
}

const char *sl_poly_variable(const sl_poly *poly, long index)
{
    return poly->variables.spellings.items[index];
}

long sl_poly_gate_count(const sl_poly *poly)
{
    long count = 0;
    for (slong i = 0; i < poly->gates.gates.count; i++)
        count += !is_input(&poly->gates.gates.items[i]);
    return count;
}

long sl_poly_formal_degree(const sl_poly *poly)
{
    return circuit_output(&poly->gates)->degree;
}

bool sl_poly_is_matrix(const sl_poly *poly)
{
    return circuit_output(&poly->gates)->kind == GATE_MATRIX;
}

bool sl_poly_has_rational_constants(const sl_poly *poly)
{
    return !poly->gates.has_field_constants;
}

const char *sl_poly_note(const sl_poly *poly)
{
    return poly->note;
}

const char *sl_poly_box_name(const sl_poly *poly)
{
    return poly->gates.box ? poly->gates.box->name : NULL;
}

sl_status sl_poly_expand(sl_terms **terms, sl_poly *given, const sl_field *base, sl_error *error)
{
    task work = {0};
    field *F = field_with_roots(base, (const sl_poly *[]){given}, 1, &work);
    sl_poly *poly = poly_in_field(given, F, &work);
    const slong n = names_count(&poly->variables);
    slong *coordinate = names_find_all(&poly->variables, &poly->variables);
    evaluator f;
    expander x;
    fmpq_mpoly_t expanded;

    evaluator_init(&f, F, &poly->gates, (placement){n, n, coordinate, NULL}, &work);
    expander_init(&x, F, n, &work);
    fmpq_mpoly_init(expanded, x.ring);
    expand_circuit(expanded, &x, &f, NULL);
    give_terms(terms, expanded, &x, &poly->variables);

    fmpq_mpoly_clear(expanded, x.ring);
    expander_clear(&x);
    evaluator_clear(&f);
    free(coordinate);
    sl_poly_free(poly);
    sl_field_free(F);
    return task_finish(&work, error);
}
