/* The memory of a sweep, and its limit. */
#include "circuit/sweep.h"

#include "support/bounds.h"

/* Over Q a value's size grows with its gate's degree, so the estimate must come before the work. */
static double bits_needed(const sweep *s, slong index, slong length)
{
    const evaluator *e = s->e;
    const gate *g = &e->source->gates.items[index];
    double each = 8.0 * (double)e->F->scalar_size;
    if (e->F->is_finite && !e->F->is_word_prime)
        each += e->F->order_bits + 64.0 * (double)(e->F->degree + 2);
    if (!e->F->is_finite)
        each += e->source->height[index] + (double)g->degree * (double)s->coordinate_bits;
    return each * (double)length * (g->kind == GATE_DET ? g->input_count : 1);
}

bool gate_series_init(gate_series *all, const sweep *s,
                      slong (*length_of)(const sweep *s, slong gate))
{
    const field *F = s->e->F;
    const slong count = s->e->source->gates.count;
    slong total = 0;
    double bits = 0;

    *all = (gate_series){.of = NEW(series, count)};
    for (slong i = 0; i < count; i++) {
        all->of[i].length = FLINT_MAX(0, length_of(s, i));
        total += all->of[i].length;
        if (all->of[i].length > 0)
            bits += bits_needed(s, i, all->of[i].length);
    }
    if (bits > (double)(MAX_NUMBER_MIB * BITS_PER_MIB))
        task_fail(s->work, SL_PAST_LIMIT, "one evaluation would pass the limit of %ld MiB%s",
                  MAX_NUMBER_MIB,
                  F->is_finite ? "" : "; numbers stay small in a prime field, such as 2147483647");
    if (task_failed(s->work))
        return false;

    all->block = series_new(F, total);
    for (slong i = 0, used = 0; i < count; used += all->of[i++].length)
        all->of[i].terms = at(F, all->block.terms, used);
    return true;
}

void gate_series_clear(gate_series *all, const field *F)
{
    series_free(F, all->block);
    free(all->of);
}
