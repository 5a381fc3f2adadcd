/* A circuit's weights, in one field. */
#include "circuit/evaluator.h"

static void map_weights(evaluator *e, task *work)
{
    const field *F = e->F;
    e->weights = vec_new(F, e->source->weights.count);
    for (slong i = 0; i < e->source->weights.count; i++) {
        const fmpq *weight = e->source->weights.items + i;
        if (F->set_fmpq(F, at(F, e->weights, i), weight))
            continue;
        char *text = fmpq_get_str(NULL, 10, weight);
        task_fail(work, SL_BAD_INPUT, "the constant %.60s divides by zero in GF(%lu)", text,
                  F->characteristic);
        flint_free(text);
        return;
    }
}

void evaluator_init(evaluator *e, const field *F, const circuit *source, const slong *coordinate,
                    slong dimension, task *work)
{
    *e = (evaluator){.F = F, .source = source, .dimension = dimension, .coordinate = coordinate};
    map_weights(e, work);
}

void evaluator_clear(evaluator *e)
{
    if (!e->source)
        return;
    vec_free(e->F, e->weights, e->source->weights.count);
}
