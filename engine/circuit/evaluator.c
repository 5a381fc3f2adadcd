/* A circuit's weights, in one field. */
#include "circuit/sweep.h"

static void map_weights(evaluator *e, task *work)
{
    const field *F = e->F;
    e->weights = vec_new(F, e->source->weights.count);
    for (slong i = 0; i < e->source->weights.count; i++) {
        const fmpq *weight = e->source->weights.items + i;
        if (F->set_fmpq(F, at(F, e->weights, i), weight))
            continue;
        char *text = fmpq_get_str(NULL, 10, weight);
        task_fail(work, SL_BAD_INPUT, "the constant %.60s divides by zero in GF(%.60s)", text,
                  sl_field_prime(F)->name);
        flint_free(text);
        return;
    }
}

void evaluator_init(evaluator *e, const field *F, const circuit *source, placement where,
                    task *work)
{
    *e = (evaluator){
        F, source, where.dimension, where.variable_count, where.coordinate, .usage = where.usage};
    map_weights(e, work);
    if (source->has_field_constants && !task_failed(work))
        sweep_constants(e, work);
}

void evaluator_init_like(evaluator *e, const field *F, const evaluator *model, task *work)
{
    evaluator_init(
        e, F, model->source,
        (placement){model->dimension, model->variable_count, model->coordinate, model->usage},
        work);
}

void evaluator_clear(evaluator *e)
{
    if (!e->source)
        return;
    vec_free(e->F, e->scale, 1);
    if (e->constants)
        gate_series_clear(e->constants, e->F);
    free(e->constants);
    vec_free(e->F, e->weights, e->source->weights.count);
    *e = (evaluator){0};
}

const scalar *evaluator_constant(const evaluator *e, slong index)
{
    const bool has_it = e->constants && e->source->gates.items[index].degree == 0;
    return has_it ? e->constants->of[index].terms : NULL;
}

void evaluator_count(const evaluator *e)
{
    if (e->usage)
        e->usage->evaluations++;
}

void evaluator_rescale(scalar *results, slong count, const evaluator *e)
{
    for (slong i = 0; e->scale && i < count; i++)
        e->F->mul(e->F, at(e->F, results, i), at(e->F, results, i), e->scale);
}
