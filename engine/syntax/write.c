/* Polynomials as symbols, and so as text that reads back as the same polynomial. */
#include "circuit/expand.h"
#include "circuit/poly.h"
#include "syntax/words.h"

#include <assert.h>
#include <string.h>

/* A circuit's depth is not bounded by the nesting of any one text. */
enum { MAX_WRITTEN_DEPTH = 2000 };

typedef struct {
    symbol_stream out;
    char *const *variables;
    const slong *gate_numbers; /* if not NULL, an inner gate goes by its number, unless that is 0 */
    sl_symbol_kind after_coefficient, between_variables;
} writer;

/* A product sign is implied only where the reader would put it back. */
static writer writer_for(const names *variables, sl_sink sink)
{
    writer w = {.out.sink = sink,
                .variables = variables->spellings.items,
                .after_coefficient = SL_SYMBOL_IMPLIED_TIMES,
                .between_variables = SL_SYMBOL_IMPLIED_TIMES};
    for (slong i = 0; i < names_count(variables); i++) {
        const char *spelling = w.variables[i];
        if (!is_default_variable(spelling))
            w.between_variables = SL_SYMBOL_TIMES;
        if (!is_one_letter_name(spelling, strlen(spelling)) || strchr("eE", *spelling))
            w.after_coefficient = SL_SYMBOL_TIMES;
    }
    return w;
}

static void put_mark_if(writer *w, bool condition, sl_symbol_kind kind)
{
    if (condition)
        put_mark(&w->out, kind);
}

static void put_digits(writer *w, const char *digits)
{
    put_symbol(&w->out, (sl_symbol){SL_SYMBOL_INTEGER, .text = digits});
}

static void put_sign(writer *w, const fmpq_t coefficient, bool is_first)
{
    const bool is_negative = fmpq_sgn(coefficient) < 0;
    if (is_first)
        put_mark_if(w, is_negative, SL_SYMBOL_NEGATIVE);
    else
        put_mark(&w->out, is_negative ? SL_SYMBOL_MINUS : SL_SYMBOL_PLUS);
}

/* Its size, and the product sign `times` after it. A size of 1 is left out. */
static void put_coefficient(writer *w, const fmpq_t coefficient, sl_symbol_kind times)
{
    if (fmpq_is_pm1(coefficient))
        return;
    const bool is_enclosed =
        times == SL_SYMBOL_IMPLIED_TIMES && !fmpz_is_one(fmpq_denref(coefficient));
    put_mark_if(w, is_enclosed, SL_SYMBOL_OPEN_COEFFICIENT);
    put_rational(&w->out, coefficient);
    put_mark_if(w, is_enclosed, SL_SYMBOL_CLOSE_COEFFICIENT);
    put_mark(&w->out, times);
}

/* The sign and the size of a coefficient that is not rational, and the product sign after it:
 * "2a·x", "(a + 1)x" or "(b/2)x". */
static void put_element(writer *w, const field *F, const scalar *coefficient, bool is_first)
{
    scalar *size = vec_copy(F, coefficient, 1);
    const sl_number number = {F, size};
    const bool is_negative = sl_number_sign(number) < 0;
    if (is_negative)
        F->neg(F, size, size);
    const bool is_sum = sl_number_term_count(number) > 1;
    const bool is_enclosed =
        w->after_coefficient == SL_SYMBOL_IMPLIED_TIMES && is_written_as_quotient(number);

    w->out.continues_sum = !is_first;
    put_leading_sign(&w->out, is_negative);
    put_mark_if(w, is_sum || is_enclosed, is_sum ? SL_SYMBOL_OPEN : SL_SYMBOL_OPEN_COEFFICIENT);
    F->write(F, &w->out, size);
    put_mark_if(w, is_sum || is_enclosed, is_sum ? SL_SYMBOL_CLOSE : SL_SYMBOL_CLOSE_COEFFICIENT);
    put_mark(&w->out, is_sum || is_enclosed ? w->after_coefficient : SL_SYMBOL_TIMES);
    vec_free(F, size, 1);
}

static void put_monomial(writer *w, const slong *exponents, slong n)
{
    for (slong j = 0, factors = 0; j < n; j++) {
        if (exponents[j] == 0)
            continue;
        put_mark_if(w, factors++ > 0, w->between_variables);
        put_name(&w->out, w->variables[j]);
        if (exponents[j] > 1)
            put_exponent(&w->out, exponents[j]);
    }
}

static void put_rational_factor(writer *w, const fmpq_t value, bool is_first, bool is_alone)
{
    put_sign(w, value, is_first);
    if (is_alone)
        put_rational(&w->out, value);
    else
        put_coefficient(w, value, w->after_coefficient);
}

static void put_term(writer *w, const sl_terms *terms, slong index)
{
    const field *F = terms->F;
    const slong *exponents = terms->exponents + index * terms->dimension;
    const bool is_constant = degree_of_monomial(exponents, terms->dimension) == 0;
    fmpq_t rational;
    fmpq_init(rational);
    if (!F || scalar_is_rational(F, rational, at(F, terms->elements, index))) {
        put_rational_factor(w, F ? rational : terms->coefficients + index, index == 0, is_constant);
    } else if (is_constant) {
        w->out.continues_sum = index > 0;
        F->write(F, &w->out, at(F, terms->elements, index));
    } else {
        put_element(w, F, at(F, terms->elements, index), index == 0);
    }
    put_monomial(w, exponents, terms->dimension);
    fmpq_clear(rational);
}

void sl_terms_symbols(const sl_terms *terms, sl_sink sink)
{
    writer w = writer_for(&terms->variables, sink);
    for (slong i = 0; i < terms->count && !w.out.is_cut; i++)
        put_term(&w, terms, i);
    if (terms->count == 0)
        put_digits(&w, "0");
}

char *sl_terms_text(const sl_terms *terms, sl_notation notation)
{
    symbol_text text = symbol_text_new(notation, SIZE_MAX);
    sl_terms_symbols(terms, symbol_text_sink(&text));
    return symbol_text_finish(&text);
}

static void put_gate(writer *w, const circuit *c, slong index, slong depth);

static bool has_number(const writer *w, slong index)
{
    return w->gate_numbers && w->gate_numbers[index] > 0;
}

static void put_gate_number(writer *w, slong index)
{
    put_symbol(&w->out, (sl_symbol){SL_SYMBOL_GATE, .number = w->gate_numbers[index]});
}

static void put_factor(writer *w, const circuit *c, slong index, bool is_base, slong depth)
{
    const gate *g = &c->gates.items[index];
    const bool is_sum = g->kind == GATE_SUM || g->kind == GATE_TERMS;
    const bool is_compound =
        g->kind == GATE_PRODUCT || g->kind == GATE_POWER || is_field_constant(g);
    const bool needs_brackets = !has_number(w, index) && (is_sum || (is_base && is_compound));
    put_mark_if(w, needs_brackets, SL_SYMBOL_OPEN);
    put_gate(w, c, index, depth + 1);
    put_mark_if(w, needs_brackets, SL_SYMBOL_CLOSE);
}

static bool is_inverse(const writer *w, const circuit *c, slong index)
{
    return c->gates.items[index].kind == GATE_INVERSE && !has_number(w, index);
}

/* On one line a sum needs brackets, and below the bar so does a product or another quotient. */
static void put_part(writer *w, const circuit *c, slong index, bool is_below, slong depth)
{
    const gate_kind kind = c->gates.items[index].kind;
    const bool is_product = kind == GATE_PRODUCT || kind == GATE_INVERSE;
    const bool has_brackets = !has_number(w, index) &&
                              (kind == GATE_SUM || kind == GATE_TERMS || (is_below && is_product));
    put_quotient_mark(&w->out, is_below ? SL_SYMBOL_OPEN_DENOMINATOR : SL_SYMBOL_OPEN_NUMERATOR,
                      has_brackets);
    put_gate(w, c, index, depth + 1);
    put_quotient_mark(&w->out, is_below ? SL_SYMBOL_CLOSE_DENOMINATOR : SL_SYMBOL_CLOSE_NUMERATOR,
                      has_brackets);
}

/* Gate number `above`, times an inverse. */
static void put_quotient(writer *w, const circuit *c, slong above, const gate *inverse, slong depth)
{
    put_part(w, c, above, false, depth);
    put_part(w, c, gate_inputs(c, inverse)->gate, true, depth);
}

static void put_product(writer *w, const circuit *c, const wire *inputs, slong depth)
{
    if (is_inverse(w, c, inputs[1].gate)) {
        put_quotient(w, c, inputs[0].gate, &c->gates.items[inputs[1].gate], depth);
        return;
    }
    put_factor(w, c, inputs[0].gate, false, depth);
    put_mark(&w->out, SL_SYMBOL_TIMES);
    put_factor(w, c, inputs[1].gate, false, depth);
}

/* 2 times 1/a must not read as 21/a. */
static bool may_start_with_quotient(const circuit *c, slong index)
{
    const gate_kind kind = c->gates.items[index].kind;
    return c->has_field_constants && (kind == GATE_INVERSE || kind == GATE_PRODUCT);
}

static void put_sum(writer *w, const circuit *c, const gate *g, slong depth)
{
    const wire *wires = gate_inputs(c, g);
    for (slong j = 0, end = 0; j < g->input_count && !w->out.is_cut; j = end) {
        const fmpq *weight = c->weights.items + wires[j].weight;
        end = term_end(wires, g->input_count, j);
        put_sign(w, weight, j == 0);
        if (end == j + 1 && wires[j].gate == THE_GATE_ONE) {
            put_rational(&w->out, weight);
            continue;
        }
        const bool needs_sign = end > j + 1 || may_start_with_quotient(c, wires[j].gate);
        put_coefficient(w, weight, needs_sign ? SL_SYMBOL_TIMES : w->after_coefficient);
        for (slong i = j; i < end; i++) {
            put_mark_if(w, i > j, SL_SYMBOL_TIMES);
            put_factor(w, c, wires[i].gate, false, depth);
        }
    }
    if (g->input_count == 0)
        put_digits(w, "0");
}

static void put_matrix(writer *w, const circuit *c, const gate *g, slong depth)
{
    put_mark(&w->out, SL_SYMBOL_OPEN_MATRIX);
    for (slong j = 0; j < g->input_count && !w->out.is_cut; j++) {
        put_mark_if(w, j > 0, j % g->number ? SL_SYMBOL_NEXT_ENTRY : SL_SYMBOL_NEXT_ROW);
        put_gate(w, c, gate_inputs(c, g)[j].gate, depth + 1);
    }
    put_mark(&w->out, SL_SYMBOL_CLOSE_MATRIX);
}

static void put_gate(writer *w, const circuit *c, slong index, slong depth)
{
    const gate *g = &c->gates.items[index];
    const wire *inputs = gate_inputs(c, g);
    if (w->out.is_full || depth > MAX_WRITTEN_DEPTH) {
        put_cut(&w->out);
        return;
    }
    if (depth > 0 && has_number(w, index)) {
        put_gate_number(w, index);
        return;
    }

    switch (g->kind) {
    case GATE_ONE:
        put_digits(w, "1");
        break;
    case GATE_VARIABLE:
        put_name(&w->out, w->variables[g->number]);
        break;
    case GATE_GENERATOR: /* only a solver's own copy has one, and that is never written */
        break;
    case GATE_BOX:
        assert(c->box);
        put_name(&w->out, c->box->name);
        break;
    case GATE_SUM:
    case GATE_TERMS:
        put_sum(w, c, g, depth);
        break;
    case GATE_PRODUCT:
        put_product(w, c, inputs, depth);
        break;
    case GATE_ROOT:
        put_root(&w->out, radicand_of(c, g));
        break;
    case GATE_INVERSE:
        put_quotient(w, c, THE_GATE_ONE, g, depth);
        break;
    case GATE_POWER:
        put_factor(w, c, inputs[0].gate, true, depth);
        put_exponent(&w->out, g->number);
        break;
    case GATE_DET:
        put_symbol(&w->out, (sl_symbol){SL_SYMBOL_FUNCTION, .text = "det"});
        put_mark(&w->out, SL_SYMBOL_OPEN);
        put_matrix(w, c, g, depth);
        put_mark(&w->out, SL_SYMBOL_CLOSE);
        break;
    case GATE_MATRIX:
        put_matrix(w, c, g, depth);
        break;
    }
}

void sl_poly_symbols(const sl_poly *poly, sl_sink sink)
{
    writer w = writer_for(&poly->variables, sink);
    put_gate(&w, &poly->gates, poly->gates.gates.count - 1, 0);
}

char *sl_poly_text(const sl_poly *poly, sl_notation notation, size_t limit)
{
    symbol_text text = symbol_text_new(notation, limit);
    sl_poly_symbols(poly, symbol_text_sink(&text));
    return symbol_text_finish(&text);
}

static void put_definition(writer *w, const circuit *c, slong index)
{
    put_gate_number(w, index);
    put_mark(&w->out, SL_SYMBOL_EQUALS);
    put_gate(w, c, index, 0);
}

void sl_poly_gates_symbols(long count, const sl_poly *poly, sl_sink sink)
{
    const circuit *c = &poly->gates;
    slong *numbers = NEW(slong, c->gates.count);
    writer w = writer_for(&poly->variables, sink);
    w.gate_numbers = numbers;
    w.after_coefficient = SL_SYMBOL_TIMES;
    for (slong i = 0, written = 0; i < c->gates.count && written < count && !w.out.is_cut; i++) {
        const gate *g = &c->gates.items[i];
        if (is_input(g))
            continue;
        numbers[i] = ++written;
        put_definition(&w, c, i);
        put_symbol(&w.out, (sl_symbol){SL_SYMBOL_END_OF_GATE, .number = g->degree});
    }
    free(numbers);
}

typedef struct {
    symbol_text text;
    sl_gate *next;
} gate_texts;

static bool add_to_gate_text(void *data, const sl_symbol *symbol)
{
    gate_texts *all = data;
    if (symbol->kind != SL_SYMBOL_END_OF_GATE)
        return symbol_text_sink(&all->text).take(&all->text, symbol);
    *all->next++ = (sl_gate){symbol_text_finish(&all->text), symbol->number};
    return true;
}

void sl_poly_gates(sl_gate *gates, long count, const sl_poly *poly, sl_notation notation)
{
    gate_texts all = {symbol_text_new(notation, SIZE_MAX), gates};
    sl_poly_gates_symbols(count, poly, (sl_sink){add_to_gate_text, &all});
}

/* Numbers the gates that are better written once: the long ones that are shared, and enough others
 * that no brackets nest deeply. */
static slong *choose_abbreviations(const circuit *c)
{
    enum { MOST_REPEATED = 12, DEEPEST = 100 };
    slong *numbers = NEW(slong, c->gates.count);
    struct {
        int32_t uses, symbols, height;
    } *of = memory_zeroed(c->gates.count, sizeof *of);
    for (slong i = 0; i < c->wires.count; i++)
        of[c->wires.items[i].gate].uses++;

    for (slong i = 0, named = 0; i + 1 < c->gates.count; i++) {
        const gate *g = &c->gates.items[i];
        of[i].symbols = 1;
        for (slong j = 0; j < g->input_count; j++) {
            const slong input = gate_inputs(c, g)[j].gate;
            of[i].symbols = FLINT_MIN(of[i].symbols + of[input].symbols, MOST_REPEATED + 1);
            of[i].height = FLINT_MAX(of[i].height, of[input].height + 1);
        }
        if ((of[i].uses > 1 && of[i].symbols > MOST_REPEATED) || of[i].height >= DEEPEST) {
            numbers[i] = ++named;
            of[i].symbols = 1;
            of[i].height = 0;
        }
    }
    free(of);
    return numbers;
}

char *sl_poly_source(const sl_poly *poly, size_t limit)
{
    const circuit *c = &poly->gates;
    if (c->box)
        return NULL;
    slong *numbers = choose_abbreviations(c);
    symbol_text text = symbol_text_new(SL_ASCII, limit);
    writer w = writer_for(&poly->variables, symbol_text_sink(&text));
    text.gate_sign = '%';
    w.gate_numbers = numbers;
    for (slong i = 0; i < c->gates.count && !w.out.is_cut; i++) {
        if (numbers[i] == 0)
            continue;
        put_definition(&w, c, i);
        symbol_text_add(&text, ";\n");
    }
    put_gate(&w, c, c->gates.count - 1, 0);
    if (!fmpz_is_zero(poly->modulus)) {
        symbol_text_add(&text, " mod ");
        put_integer(&w.out, poly->modulus);
    }
    free(numbers);
    if (!w.out.is_cut && (size_t)text.length <= limit)
        return symbol_text_finish(&text);
    free(text.bytes);
    return NULL;
}
