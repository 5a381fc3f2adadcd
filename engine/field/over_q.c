/* What number fields and fields with parameters share. */
#include "field/over_q.h"

#include "support/memory.h"

field *field_over_q(const field *operations, slong atom_count, const char *limits)
{
    const fmpz zero = 0;
    field *F = field_from(operations, &zero, 1);
    F->prime = field_rationals();
    F->over_q = NEW(larger_than_q, 1);
    *F->over_q = (larger_than_q){atom_count, .limits = limits};
    fmpq_mpoly_ctx_init(F->over_q->ring, atom_count, ORD_DEGLEX);
    return F;
}

void release_over_q(field *F)
{
    larger_than_q *own = F->over_q;
    for (slong i = 0; own->relations && i < own->atom_count; i++)
        fmpq_mpoly_clear(own->relations + i, own->ring);
    fmpq_mpoly_ctx_clear(own->ring);
    free(own->relations);
    free(own->radicands);
    free(own);
}

void sl_field_generators_symbols(const sl_field *F, sl_sink sink)
{
    symbol_stream out = {.sink = sink};
    scalar *atom = vec_new(F, 1);
    for (slong i = 0; F->over_q && i < F->over_q->atom_count; i++) {
        if (i > 0)
            put_mark(&out, SL_SYMBOL_NEXT_ENTRY);
        scalar_atom(F, atom, i);
        F->write(F, &out, atom);
    }
    vec_free(F, atom, 1);
}

void name_by_generators(field *F)
{
    symbol_text text = symbol_text_new(SL_ASCII, SIZE_MAX);
    symbol_text_add(&text, "Q(");
    sl_field_generators_symbols(F, symbol_text_sink(&text));
    symbol_text_add(&text, ")");
    free(F->name);
    F->name = symbol_text_finish(&text);
}

void power_by_squaring(const field *F, scalar *r, const scalar *a, ulong exponent)
{
    scalar *base = vec_copy(F, a, 1);
    F->set_si(F, r, 1);
    for (slong bit = (slong)FLINT_BIT_COUNT(exponent) - 1; bit >= 0; bit--) {
        F->mul(F, r, r, r);
        if ((exponent >> bit) & 1)
            F->mul(F, r, r, base);
    }
    vec_free(F, base, 1);
}

void addmul_one_by_one(const field *F, scalar *r, const scalar *v, slong length, const scalar *c)
{
    if (F->is_zero(F, c))
        return;
    scalar *term = vec_new(F, 1);
    for (slong i = 0; i < length; i++) {
        if (F->is_zero(F, at(F, v, i)))
            continue;
        const bool is_first = F->is_zero(F, at(F, r, i));
        F->mul(F, is_first ? at(F, r, i) : term, at(F, v, i), c);
        if (!is_first)
            F->add(F, at(F, r, i), at(F, r, i), term);
    }
    vec_free(F, term, 1);
}

void dot_one_by_one(const field *F, scalar *r, const scalar *u, const scalar *v, slong length)
{
    F->set_si(F, r, 0);
    for (slong i = 0; i < length; i++)
        addmul_one_by_one(F, r, at(F, u, i), 1, at(F, v, i));
}

/* Lemma 1.3 holds for any set of points in the field, so whole numbers are enough. */
void sample_integer(const field *F, scalar *r, rng *source, slong bits)
{
    fmpq_t value;
    fmpq_init(value);
    draw_bits(fmpq_numref(value), source, (ulong)bits);
    F->set_fmpq(F, r, value);
    fmpq_clear(value);
}
