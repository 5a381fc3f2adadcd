/* Sums, products, powers and substitution, each in the fewest gates. Nothing is multiplied out. */
#include "circuit/builder.h"

#include "field/over_q.h"
#include "support/bounds.h"
#include "support/rng.h"

#include <assert.h>
#include <math.h>

static int32_t multiplied_weight(builder *b, wire u, wire v)
{
    fmpq_t product;
    fmpq_init(product);
    fmpq_mul(product, weight_of(b, u), weight_of(b, v));
    const int32_t weight = build_constant(b, product).weight;
    fmpq_clear(product);
    return weight;
}

static wire weight_as_constant(wire w)
{
    return (wire){THE_GATE_ONE, w.weight};
}

wire build_scaled(builder *b, wire w, wire constant)
{
    assert(is_constant(constant));
    if (constant.weight == WEIGHT_ONE)
        return w;
    if (is_matrix(b, w))
        return build_matrix_product(b, constant, w);
    w.weight = w.weight == WEIGHT_ONE ? constant.weight : multiplied_weight(b, w, constant);
    return w.weight == WEIGHT_ZERO ? ZERO : w;
}

wire build_negative(builder *b, wire w)
{
    return build_scaled(b, w, build_integer(b, -1));
}

static bool has_matrix(const builder *b, const wire *wires, slong count)
{
    for (slong i = 0; i < count; i++)
        if (is_matrix(b, wires[i]))
            return true;
    return false;
}

static bool is_like_term(const void *owner, long position, const void *key)
{
    return ((const wire *)owner)[position].gate == ((const wire *)key)->gate;
}

/* The terms that have the same gate, as a linked list. */
typedef struct {
    slong first, length;
} chain;

/* Adds the weights of the next `count` terms of a chain. Adding by halves keeps the partial sums of
 * fractions short, and none of them is stored. */
static void add_chain(fmpq_t total, builder *b, const wire *terms, const slong *next, slong *link,
                      slong count)
{
    if (count == 1) {
        fmpq_set(total, weight_of(b, terms[*link]));
        *link = next[*link];
        return;
    }
    fmpq_t rest;
    fmpq_init(rest);
    add_chain(total, b, terms, next, link, count / 2);
    if (task_alive(b->work))
        add_chain(rest, b, terms, next, link, count - count / 2);
    if (is_within_limit(b, total) && is_within_limit(b, rest))
        fmpq_add(total, total, rest);
    fmpq_clear(rest);
}

/* Adds up the weights of like terms, keeps the author's order, and drops what cancels. */
static slong collect_terms(builder *b, wire *collected, const wire *terms, slong count)
{
    table seen = {0};
    slong distinct = 0;
    slong *next = memory_for(count, sizeof *next); /* the next term of each term's chain */
    chain *chains = memory_for(count, sizeof *chains);
    for (slong i = 0; i < count && task_alive(b->work); i++) {
        const uint64_t hash = hash_mix(0, (uint64_t)terms[i].gate);
        slong like = table_find(&seen, hash, is_like_term, collected, &terms[i]);
        if (like < 0) {
            table_add(&seen, hash, like = distinct++);
            collected[like] = terms[i];
            chains[like] = (chain){-1, 0};
        }
        next[i] = chains[like].first;
        chains[like] = (chain){i, chains[like].length + 1};
    }
    table_clear(&seen);

    slong kept = 0;
    fmpq_t total;
    fmpq_init(total);
    for (slong i = 0; i < distinct && !task_failed(b->work); i++) {
        if (chains[i].length > 1) {
            add_chain(total, b, terms, next, &chains[i].first, chains[i].length);
            collected[i].weight = build_constant(b, total).weight;
        }
        if (collected[i].weight != WEIGHT_ZERO)
            collected[kept++] = collected[i];
    }
    fmpq_clear(total);
    free(chains);
    free(next);
    return kept;
}

wire build_sum(builder *b, const wire *terms, slong count)
{
    if (count == 1)
        return terms[0];
    if (has_matrix(b, terms, count))
        return build_matrix_sum(b, terms, count);

    wire *collected = NEW(wire, count);
    const slong kept = collect_terms(b, collected, terms, count);
    wire sum = kept == 0 ? ZERO : collected[0];
    if (kept > 1)
        sum = build_gate(b, GATE_SUM, 0, collected, kept);
    free(collected);
    return sum;
}

static wire product_of_two(builder *b, wire u, wire v)
{
    if (is_matrix(b, u) || is_matrix(b, v))
        return build_matrix_product(b, u, v);
    if (is_constant(u))
        return build_scaled(b, v, u);
    if (is_constant(v))
        return build_scaled(b, u, v);

    const wire bare[] = {{u.gate, WEIGHT_ONE}, {v.gate, WEIGHT_ONE}};
    const wire product = build_gate(b, GATE_PRODUCT, 0, bare, 2);
    return build_scaled(b, build_scaled(b, product, weight_as_constant(u)), weight_as_constant(v));
}

/* A balanced tree keeps the two sides of every multiplication about as long as each other. */
wire build_product(builder *b, const wire *factors, slong count)
{
    if (count <= 1)
        return count == 0 ? ONE : factors[0];
    const wire left = build_product(b, factors, count / 2);
    const wire right = build_product(b, factors + count / 2, count - count / 2);
    return task_alive(b->work) ? product_of_two(b, left, right) : ZERO;
}

static double log2_height(const fmpq_t value)
{
    fmpz_t height;
    fmpz_init(height);
    fmpq_height(height, value);
    const double size = fmpz_dlog(height) / log(2);
    fmpz_clear(height);
    return size;
}

static wire computed_power(builder *b, wire base, const fmpz_t exponent)
{
    fmpq_t power;
    fmpq_init(power);
    fmpq_pow_fmpz(power, weight_of(b, base), exponent);
    const wire constant = build_constant(b, power);
    fmpq_clear(power);
    return constant;
}

static wire large_power(builder *b, wire base, const fmpz_t exponent)
{
    const slong e = fmpz_get_si(exponent);
    for (slong i = 0; i < FLINT_MIN(b->powers_cached, CACHED_POWERS); i++)
        if (b->powers[i].base == base.weight && b->powers[i].exponent == e)
            return (wire){THE_GATE_ONE, b->powers[i].power};
    const wire power = computed_power(b, base, exponent);
    b->powers[b->powers_cached++ % CACHED_POWERS] = (cached_power){base.weight, power.weight, e};
    return power;
}

/* Refuses before computing: 8^9^9^9 must not be attempted. */
static wire constant_power(builder *b, wire base, const fmpz_t exponent)
{
    const double bits_worth_caching = 10000;
    if (base.weight == WEIGHT_ONE)
        return ONE;
    const double base_bits = log2_height(weight_of(b, base));
    const double size = fmpz_fits_si(exponent) ? fabs(fmpz_get_d(exponent)) : INFINITY;
    const double bits = base_bits > 0 ? base_bits * size : 0;
    if (bits > MAX_CONSTANT_BITS)
        task_fail(b->work, SL_PAST_LIMIT, "this power is too large: the limit is 10^7 digits");
    if (task_failed(b->work))
        return ZERO;
    return bits > bits_worth_caching ? large_power(b, base, exponent)
                                     : computed_power(b, base, exponent);
}

wire build_power(builder *b, wire base, const fmpz_t exponent)
{
    if (is_constant(base))
        return constant_power(b, base, exponent);
    assert(fmpz_sgn(exponent) >= 0);
    if (fmpz_cmp_si(exponent, MAX_DEGREE) > 0) {
        task_fail(b->work, SL_PAST_LIMIT, "this exponent passes the limit of degree 10^6");
        return ZERO;
    }

    const slong e = fmpz_get_si(exponent);
    if (is_matrix(b, base))
        return build_matrix_power(b, base, e);
    if (e <= 1)
        return e == 0 ? ONE : base;
    const wire factor = constant_power(b, weight_as_constant(base), exponent);
    const wire bare = {base.gate, WEIGHT_ONE};
    return build_scaled(b, build_gate(b, GATE_POWER, e, &bare, 1), factor);
}

wire build_root(builder *b, wire constant)
{
    assert(is_constant(constant));
    slong radicand = 1;
    fmpq_t factor;
    fmpq_init(factor);
    split_root(factor, &radicand, weight_of(b, constant), b->work);
    const wire inside = build_integer(b, radicand);
    const wire root = radicand == 1 ? ONE : build_gate(b, GATE_ROOT, 0, &inside, 1);
    const wire scaled = build_scaled(b, root, build_constant(b, factor));
    fmpq_clear(factor);
    return scaled;
}

wire build_inverse(builder *b, wire w)
{
    const fmpz minus_one = -1;
    if (w.weight == WEIGHT_ZERO)
        task_fail(b->work, SL_BAD_INPUT, "this is a division by zero");
    if (task_failed(b->work))
        return ZERO;
    const wire factor = constant_power(b, weight_as_constant(w), &minus_one);
    const wire bare = {w.gate, WEIGHT_ONE};
    return is_constant(w) ? factor
                          : build_scaled(b, build_gate(b, GATE_INVERSE, 0, &bare, 1), factor);
}

/* Whether the gate is a multiple of a variable, plus a constant. */
static bool is_shifted_variable(const circuit *c, const gate *g)
{
    const wire *inputs = gate_inputs(c, g);
    return g->kind == GATE_SUM && g->input_count == 2 &&
           c->gates.items[inputs[0].gate].kind == GATE_VARIABLE && is_constant(inputs[1]);
}

/* (x + 1) - 1 becomes x, so that shifts by the same total share their gates. Without that, sixty
 * rounds of f = f(x + 1) + f(x - 1) would make 2^60 copies of f, and not 61. */
static wire merge_shifts(builder *b, wire shifted, wire step)
{
    const wire *inner = gate_inputs(&b->made, gate_of(b, shifted));
    wire terms[] = {inner[0], inner[1], step};
    for (int i = 0; i < 2; i++)
        terms[i] = build_scaled(b, terms[i], weight_as_constant(shifted));
    return build_sum(b, terms, 3);
}

wire build_like(builder *b, const circuit *source, const gate *g, const wire *inputs)
{
    switch (g->kind) {
    case GATE_ONE:
        return ONE;
    case GATE_GENERATOR:
        return build_gate(b, GATE_GENERATOR, g->number, NULL, 0);
    case GATE_ROOT:
        return build_root(b, inputs[0]);
    case GATE_INVERSE:
        return build_inverse(b, inputs[0]);
    case GATE_SUM:
        if (is_shifted_variable(source, g) && is_shifted_variable(&b->made, gate_of(b, inputs[0])))
            return merge_shifts(b, inputs[0], inputs[1]);
        return build_sum(b, inputs, g->input_count);
    case GATE_TERMS:
        return build_from_terms(b, inputs, gate_inputs(source, g), g->input_count);
    case GATE_PRODUCT:
        return build_product(b, inputs, 2);
    case GATE_POWER: {
        const fmpz exponent = g->number; /* a small fmpz is its own value */
        return build_power(b, inputs[0], &exponent);
    }
    default: {
        const wire matrix = build_matrix(b, inputs, g->input_count / g->number, g->number);
        return g->kind == GATE_DET ? build_determinant(b, matrix) : matrix;
    }
    }
}

wire build_substitution(builder *b, const circuit *source, const wire *arguments)
{
    wire *image = NEW(wire, source->gates.count);
    for (slong i = 0; i < source->gates.count && task_alive(b->work); i++) {
        const gate *g = &source->gates.items[i];
        wire *inputs = NEW(wire, g->input_count);
        for (slong j = 0; j < g->input_count; j++) {
            const wire input = gate_inputs(source, g)[j];
            const wire weight = input.weight == WEIGHT_ZERO
                                    ? ONE
                                    : build_constant(b, source->weights.items + input.weight);
            inputs[j] = build_scaled(b, image[input.gate], weight);
        }
        image[i] =
            g->kind == GATE_VARIABLE ? arguments[g->number] : build_like(b, source, g, inputs);
        free(inputs);
    }
    const wire output = image[source->gates.count - 1];
    free(image);
    return output;
}
