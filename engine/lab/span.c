/* Lemma 2.5 on its own: is g a linear combination of h_1, ..., h_k? The unknowns are the
 * coefficients, and the loop is the one inside every iteration. */
#include "lab/lab.h"

#include "field/extension.h"
#include "field/system.h"
#include "solve/search.h"

#include <assert.h>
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
        if (needs_more && lab->operands[i].circuit.source->box)
            require_large_characteristic(lab->F, degree, "a black box", &lab->work);
    if (task_failed(&lab->work))
        return lab->F;
    lab->above = field_above(lab->options.field, needs_more ? log2((double)degree) + 2 : 0,
                             unused_letter(&lab->variables, lab->F));
    for (slong i = 0; i < lab->count; i++)
        test_in_field_above(&lab->tester, &lab->operands[i], lab->above, &lab->work);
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
        evaluate_value(at(F, t->equation, i), &t->lab->operands[(i + 1) % (t->k + 1)].above, point,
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
                             .structure = {.factors = factors, .shift_count = 1, .part = -1}};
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

typedef struct {
    trial trial; /* of the system's solution */
    linear_system system;
    sl_test *tests;
    sl_row *rows;
    slong test_count;
} span_search;

static bool coefficients_pass(void *data)
{
    span_search *s = data;
    sl_lab *lab = s->trial.lab;
    const slong i = s->test_count++;
    assert(i == s->system.rank); /* every earlier test gave a new row */
    const pit_plan plan = {.error_bits = bits_for_each_test(lab->options.error_bits, lab->count),
                           .variation = (uint64_t)i,
                           .source = rng_stream(lab->options.seed, (uint64_t)i)};
    s->tests[i] = run_trial(&s->trial, plan, true);
    s->tests[i].shift = archive_vector(&lab->kept, s->system.F, s->system.solution, s->trial.k);
    return s->tests[i].is_zero;
}

static row_outcome add_row(void *data)
{
    span_search *s = data;
    const slong i = s->test_count - 1;
    s->rows[i] = archive_row(&s->trial.lab->kept, s->system.F, s->trial.equation, s->trial.k);
    s->rows[i].point = s->tests[i].witness;
    return system_add(&s->system, s->trial.equation) ? ROW_MOVED_CANDIDATE : ROW_CONTRADICTS;
}

sl_status sl_lab_span(sl_combination *result, sl_lab *lab, sl_error *error)
{
    static const search_moves moves = {coefficients_pass, .add_row = add_row};
    const slong k = lab->count - 1;
    const field *F = open_tester(lab);
    span_search s = {.tests = ARCHIVE_NEW(&lab->kept, sl_test, k + 1),
                     .rows = ARCHIVE_NEW(&lab->kept, sl_row, k + 1)};
    system_init(&s.system, F, k);
    s.trial = trial_new(lab, F, s.system.solution);

    search_state state = TEST_CANDIDATE;
    const long overflows = overflow_count(F);
    while (!search_is_over(state) && !task_failed(&lab->work)) {
        state = search_step(state, &moves, &s);
        check_growth(F, overflows, &lab->work);
    }

    if (!task_failed(&lab->work)) {
        *result = (sl_combination){s.test_count, s.tests, s.rows, NULL};
        if (state == SOLVED)
            result->coefficients = archive_adopt_vector(
                &lab->kept, lab->F, vec_restricted(lab->F, F, s.system.solution, k), k);
    }
    trial_clear(&s.trial);
    system_clear(&s.system);
    return task_finish(&lab->work, error);
}
