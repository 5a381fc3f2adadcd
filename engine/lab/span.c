/* Lemma 2.5: is g a linear combination of h_1, ..., h_k? Try coefficients; while they fail, the
 * witness gives a row that they break. This is the loop inside every iteration, on its own. */
#include "lab/lab.h"

#include "field/extension.h"
#include "field/system.h"

#include <math.h>

/* If the lab's field has too few points, everything here is in one above it. The coefficients that
 * pass are the only ones in school form, so they lie in the lab's field all the same. */
static const field *open_tester(sl_lab *lab)
{
    if (lab->above)
        return lab->above;
    const slong degree = lab_degree(lab);
    const bool needs_more = !has_more_elements(lab->F, degree);
    for (slong i = 0; i < lab->count; i++)
        if (needs_more && lab->sides[i].circuit.source->box)
            require_large_characteristic(lab->F, degree, "a black box", &lab->work);
    if (task_failed(&lab->work))
        return lab->F;
    lab->above = field_above(lab->options.field, needs_more ? log2((double)degree) + 2 : 0,
                             unused_letter(&lab->variables, lab->F));
    for (slong i = 0; i < lab->count; i++) {
        evaluator_init_like(&lab->sides[i].above, lab->above, &lab->sides[i].circuit, &lab->work);
        pit_add_polynomial(&lab->tester, &lab->options, &lab->sides[i].above);
    }
    return lab->above;
}

typedef struct {
    sl_lab *lab;
    const field *F;
    slong k;
    const scalar *coefficients;
    scalar *equation; /* the h_i and then g, at the latest point */
    scalar *combined; /* the combination there */
} trial;

static slong look_at_combination(void *data, const scalar *point, slong floor)
{
    const trial *t = data;
    const field *F = t->F;
    for (slong i = 0; i <= t->k; i++)
        evaluate_value(at(F, t->equation, i), &t->lab->sides[(i + 1) % (t->k + 1)].above, point,
                       NULL, &t->lab->work);
    F->dot(F, t->combined, t->equation, t->coefficients, t->k);
    return scalars_differ(F, t->combined, at(F, t->equation, t->k)) ? 0 : NOTHING_SEEN;
}

static trial trial_new(sl_lab *lab, const field *F, const scalar *coefficients)
{
    const slong k = lab->count - 1;
    return (trial){lab, F, k, coefficients, vec_new(F, k + 1), vec_new(F, 1)};
}

static void trial_clear(trial *t)
{
    vec_free(t->F, t->equation, t->k + 1);
    vec_free(t->F, t->combined, 1);
}

static sl_test run_trial(trial *t, pit_plan plan, bool keeps_witness)
{
    sl_lab *lab = t->lab;
    const field *F = t->F;
    scalar *factors = vec_new(F, t->k + 1);
    vec_set(F, at(F, factors, 1), t->coefficients, t->k);
    const pit_probe probe = {F,
                             lab->n,
                             lab_degree(lab),
                             .look = look_at_combination,
                             .data = t,
                             .makeup = {.factors = factors, .shift_count = 1, .part = -1}};
    pit_outcome outcome = {.witness = vec_new(F, lab->n)};
    if (!task_failed(&lab->work))
        pit_run(&outcome, &probe, &lab->tester, plan, &lab->work);

    sl_test test = pit_describe(&outcome, &probe, &plan);
    test.question = SL_COMBINATION;
    if (outcome.base)
        test.evidence.base = archive_vector(&lab->kept, F, outcome.base, lab->n);
    if (keeps_witness && !test.is_zero) {
        test.witness = archive_vector(&lab->kept, F, outcome.witness, lab->n);
        test.left = archive_number(&lab->kept, F, at(F, t->equation, t->k));
        test.right = archive_number(&lab->kept, F, t->combined);
    }
    vec_free(F, outcome.witness, lab->n);
    vec_free(F, factors, t->k + 1);
    return test;
}

sl_test compare_with_sum(sl_lab *lab, const sl_options *options, bool keeps_witness)
{
    const field *F = open_tester(lab);
    scalar *ones = vec_new(F, lab->count);
    for (slong i = 0; i < lab->count; i++)
        F->set_si(F, at(F, ones, i), 1);
    trial t = trial_new(lab, F, ones);
    const pit_plan plan = {options->error_bits, options->sample_size, 0,
                           rng_stream(options->seed, 0), false};
    const sl_test test = run_trial(&t, plan, keeps_witness);
    trial_clear(&t);
    vec_free(F, ones, lab->count);
    return test;
}

sl_status sl_lab_compare(sl_test *test, sl_lab *lab, sl_error *error)
{
    const sl_test made = compare_with_sum(lab, &lab->options, true);
    if (!task_failed(&lab->work))
        *test = made;
    return task_finish(&lab->work, error);
}

sl_status sl_lab_span(sl_combination *result, sl_lab *lab, sl_error *error)
{
    const slong k = lab->count - 1;
    sl_test *tests = ARCHIVE_NEW(&lab->kept, sl_test, k + 1);
    sl_row *rows = ARCHIVE_NEW(&lab->kept, sl_row, k + 1);
    sl_combination found = {.tests = tests, .rows = rows};
    linear_system system;
    const field *F = open_tester(lab);
    system_init(&system, F, k);
    trial t = trial_new(lab, F, system.solution);

    /* Each row raises the rank or is a contradiction, so there are at most k + 1 tests. */
    for (bool is_open = true; is_open && !task_failed(&lab->work);) {
        const slong i = found.test_count++;
        const pit_plan plan = {bits_for_each_test(lab->options.error_bits, k + 1), 0, (uint64_t)i,
                               rng_stream(lab->options.seed, (uint64_t)i), false};
        tests[i] = run_trial(&t, plan, true);
        tests[i].shift = archive_vector(&lab->kept, F, system.solution, k);
        if (tests[i].is_zero) {
            if (!task_failed(&lab->work))
                found.coefficients = archive_adopt_vector(
                    &lab->kept, lab->F, vec_restricted(lab->F, F, system.solution, k), k);
            break;
        }
        rows[i] = archive_row(&lab->kept, F, t.equation, k);
        rows[i].point = tests[i].witness;
        is_open = system_add(&system, t.equation);
    }
    trial_clear(&t);
    system_clear(&system);
    if (!task_failed(&lab->work))
        *result = found;
    return task_finish(&lab->work, error);
}
