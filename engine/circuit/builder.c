/* Storing each distinct gate and weight once, within the limits. */
#include "circuit/builder.h"

#include "support/bounds.h"
#include "support/rng.h"

#include <string.h>

static uint64_t weight_hash(const fmpq_t weight)
{
    return hash_mix_integer(hash_mix_integer(0, fmpq_numref(weight)), fmpq_denref(weight));
}

void builder_init(builder *b, task *work)
{
    *b = (builder){.work = work};
    circuit_init(&b->made);
    for (slong i = 0; i < b->made.weights.count; i++)
        table_add(&b->weight_index, weight_hash(b->made.weights.items + i), i);
}

void builder_clear(builder *b)
{
    table_clear(&b->weight_index);
    table_clear(&b->gate_index);
    circuit_clear(&b->made);
}

void builder_finish(circuit *finished, builder *b, wire output)
{
    output = build_unweighted(b, output);
    circuit_prune(finished, &b->made, output.gate, &b->made);
}

static bool is_same_weight(const void *owner, long position, const void *key)
{
    const circuit *c = owner;
    return fmpq_equal(c->weights.items + position, key);
}

bool is_within_limit(builder *b, const fmpq_t value)
{
    if (fmpq_height_bits(value) > MAX_CONSTANT_BITS)
        task_fail(b->work, SL_PAST_LIMIT, "this constant is too large: the limit is 10^7 digits");
    return !task_failed(b->work);
}

wire build_constant(builder *b, const fmpq_t value)
{
    const slong bits = (slong)fmpq_height_bits(value);
    if (b->weight_bits > MAX_NUMBER_MIB * BITS_PER_MIB)
        task_fail(b->work, SL_PAST_LIMIT, "the constants together pass the limit of %ld MiB",
                  MAX_NUMBER_MIB);
    if (!is_within_limit(b, value))
        return ZERO;

    const uint64_t hash = weight_hash(value);
    slong position = table_find(&b->weight_index, hash, is_same_weight, &b->made, value);
    if (position < 0) {
        position = circuit_append_weight(&b->made, value);
        table_add(&b->weight_index, hash, position);
        b->weight_bits += bits + 8 * (slong)(sizeof(fmpq) + 2 * sizeof(table_slot));
    }
    return (wire){THE_GATE_ONE, (int32_t)position};
}

wire build_integer(builder *b, slong value)
{
    fmpq_t exact;
    fmpq_init(exact);
    fmpq_set_si(exact, value, 1);
    const wire constant = build_constant(b, exact);
    fmpq_clear(exact);
    return constant;
}

typedef struct {
    gate_kind kind;
    slong number, count;
    const wire *inputs;
} gate_key;

static uint64_t gate_hash(const gate_key *key)
{
    uint64_t hash = hash_mix((uint64_t)key->kind << 32, (uint64_t)key->number);
    for (slong i = 0; i < key->count; i++)
        hash =
            hash_mix(hash, (uint64_t)key->inputs[i].gate << 32 | (uint32_t)key->inputs[i].weight);
    return hash;
}

static bool is_same_gate(const void *owner, long position, const void *sought)
{
    const circuit *c = owner;
    const gate *g = &c->gates.items[position];
    const gate_key *key = sought;
    return g->kind == key->kind && g->number == key->number && g->input_count == key->count &&
           (key->count == 0 ||
            memcmp(gate_inputs(c, g), key->inputs, (size_t)key->count * sizeof(wire)) == 0);
}

static slong formal_degree(const circuit *c, const gate_key *key)
{
    slong degree = 0;
    switch (key->kind) {
    case GATE_VARIABLE:
        return 1;
    case GATE_INVERSE:
        return 0;
    case GATE_PRODUCT:
        return highest_degree(c, key->inputs, 1) + highest_degree(c, key->inputs + 1, 1);
    case GATE_TERMS:
        return term_degree(c, key->inputs, 0, term_end(key->inputs, key->count, 0));
    case GATE_POWER:
        return key->number * highest_degree(c, key->inputs, 1);
    case GATE_DET:
        for (slong row = 0; row < key->number; row++)
            degree += highest_degree(c, key->inputs + row * key->number, key->number);
        return degree;
    default:
        return highest_degree(c, key->inputs, key->count);
    }
}

static slong append_gate(builder *b, const gate_key *key)
{
    circuit *c = &b->made;
    const slong degree = formal_degree(c, key);
    if (degree > MAX_DEGREE)
        task_fail(b->work, SL_PAST_LIMIT, "the degree reaches %ld; the limit is 10^6", degree);
    if (c->gates.count >= MAX_GATES || c->wires.count + key->count > MAX_WIRES)
        task_fail(b->work, SL_PAST_LIMIT,
                  "the circuit is too large: the limit is 10^7 gates and 10^8 wires");
    if (task_failed(b->work))
        return -1;

    const gate g = {key->kind, (int32_t)key->number, (int32_t)degree, (int32_t)c->wires.count,
                    (int32_t)key->count};
    for (slong i = 0; i < key->count; i++)
        PUSH(c->wires, key->inputs[i]);
    PUSH(c->gates, g);
    return c->gates.count - 1;
}

wire build_gate(builder *b, gate_kind kind, slong number, const wire *inputs, slong count)
{
    if (!task_alive(b->work))
        return ZERO;
    const gate_key key = {kind, number, count, inputs};
    const uint64_t hash = gate_hash(&key);
    slong position = table_find(&b->gate_index, hash, is_same_gate, &b->made, &key);
    if (position < 0) {
        position = append_gate(b, &key);
        if (position < 0)
            return ZERO;
        table_add(&b->gate_index, hash, position);
    }
    return (wire){(int32_t)position, WEIGHT_ONE};
}

wire build_variable(builder *b, slong number)
{
    return build_gate(b, GATE_VARIABLE, number, NULL, 0);
}

wire build_unweighted(builder *b, wire w)
{
    if (w.weight == WEIGHT_ONE)
        return w;
    return build_gate(b, GATE_SUM, 0, &w, w.weight == WEIGHT_ZERO ? 0 : 1);
}
