/* Reading the plain terms of a long sum into a term table. */
#include "syntax/parser.h"

#include "support/rng.h"
#include "syntax/plain.h"

#include <string.h>

enum { CACHE_SIZE = 4096, DIGITS_PER_LIMB = 19, MOST_LIMBS = 32 };

struct cached_factor {
    plain_factor factor;
    int32_t gate;
};

/* The factor's gate if the parser has already read its word as a variable; else THE_GATE_ONE. */
static int32_t gate_of_factor(parser *p, plain_factor factor)
{
    struct cached_factor *slot =
        &p->factor_cache[hash_mix(factor.word, (uint64_t)factor.exponent << 40) % CACHE_SIZE];
    if (slot->factor.word == factor.word && slot->factor.exponent == factor.exponent)
        return slot->gate;

    char word[9];
    char key[KEY_SIZE];
    plain_word(word, factor);
    const slong variable = names_find(&p->variables, word_key(key, word, strlen(word)));
    if (variable < 0 || strcmp(p->variables.spellings.items[variable], word) != 0)
        return THE_GATE_ONE;
    const fmpz exponent = factor.exponent; /* a small fmpz is its own value */
    *slot = (struct cached_factor){
        factor, build_power(&p->circuit, build_variable(&p->circuit, variable), &exponent).gate};
    return slot->gate;
}

/* For numbers of a few words, this is several times faster than fmpz_set_str. */
static void set_short_number(fmpz_t number, sl_text digits)
{
    ulong limbs[MOST_LIMBS + 1] = {0};
    slong used = 1;
    for (size_t start = 0; start < digits.length; start += DIGITS_PER_LIMB) {
        ulong chunk = 0;
        ulong scale = 1;
        for (size_t i = start; i < digits.length && i < start + DIGITS_PER_LIMB; i++) {
            chunk = 10 * chunk + (ulong)(digits.bytes[i] - '0');
            scale *= 10;
        }
        limbs[used] = mpn_mul_1(limbs, limbs, used, scale);
        mpn_add_1(limbs, limbs, used + 1, chunk);
        used += limbs[used] != 0;
    }
    fmpz_set_ui_array(number, limbs, used);
}

static void set_number(fmpz_t number, sl_text digits)
{
    if (digits.length == 0) {
        fmpz_one(number);
    } else if (digits.length <= DIGITS_PER_LIMB * MOST_LIMBS) {
        set_short_number(number, digits);
    } else {
        char *copy = memcpy(NEW(char, digits.length + 1), digits.bytes, digits.length);
        fmpz_set_str(number, copy, 10);
        free(copy);
    }
}

static bool add_term(wire_list *table_wires, parser *p, const plain_term *term)
{
    const slong first = table_wires->count;
    slong degree = 0;
    for (int i = 0; i < term->factor_count; i++) {
        const int32_t factor = gate_of_factor(p, term->factors[i]);
        degree += term->factors[i].exponent;
        if (factor == THE_GATE_ONE || degree > MAX_DEGREE) {
            table_wires->count = first;
            return false;
        }
        PUSH(*table_wires, ((wire){factor, WEIGHT_ZERO}));
    }
    if (term->factor_count == 0)
        PUSH(*table_wires, ZERO);

    fmpq_t coefficient;
    fmpq_init(coefficient);
    set_number(fmpq_numref(coefficient), term->numerator);
    if (term->is_negative)
        fmpz_neg(fmpq_numref(coefficient), fmpq_numref(coefficient));
    if (term->denominator.length > 0) {
        set_number(fmpq_denref(coefficient), term->denominator);
        fmpq_canonicalise(coefficient);
    }
    table_wires->items[first].weight = build_term_weight(&p->circuit, coefficient);
    if (term->factor_count <= 1 && degree <= 1) { /* an ordinary sum is quicker for a linear form */
        PUSH(p->operands, table_wires->items[first]);
        table_wires->count = first;
    }
    fmpq_clear(coefficient);
    return true;
}

void parse_plain_terms(wire_list *table_wires, parser *p)
{
    if (p->loop_indices.count > 0) /* in a loop, a letter may be an index */
        return;
    if (!p->factor_cache)
        p->factor_cache = NEW(struct cached_factor, CACHE_SIZE);

    plain_term term;
    size_t taken = p->lex.span.offset;
    for (size_t next = taken; scan_plain_term(&term, p->lex.text, &next) && task_alive(p->work) &&
                              add_term(table_wires, p, &term);)
        taken = next;
    if (taken > p->lex.span.offset)
        lexer_rewind(&p->lex, taken);
}
