/* What all the methods share. */
#include "pit/pit.h"

#include "circuit/box.h"
#include "depth_three/tree.h"
#include "support/setting.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void pit_add_polynomial(pit_tester *tester, const evaluator *poly)
{
    tester->F = poly->F;
    tester->n = poly->dimension;
    tester->degree = FLINT_MAX(tester->degree, evaluator_formal_degree(poly));
    PUSH(tester->polys, poly);
}

void pit_forget(pit_tester *tester, const pit_method *method)
{
    if (tester->state)
        method->release(tester);
    tree_clear(&tester->tree);
    tester->state = NULL;
    tester->is_prepared = false;
}

void pit_start_over(pit_tester *tester)
{
    if (tester->options) /* a tester that was never set up has none */
        pit_forget(tester, method_numbered(tester->options->method));
}

void pit_clear(pit_tester *tester)
{
    pit_start_over(tester);
    free(tester->polys.items);
    *tester = (pit_tester){0};
}

/* "<who> cannot take this: <reason>; <the default> can" */
static void refuse(const pit_tester *tester, bool blames_algorithm, bool names_default_algorithm,
                   sl_status status, const char *reason, task *work)
{
    if (task_failed(work))
        return;
    const setting_words who =
        blames_algorithm
            ? spell_setting(SL_SETTING_ALGORITHM, tester->algorithm->name)
            : spell_setting(SL_SETTING_METHOD, sl_method_name(tester->options->method));
    char opening[sizeof who.text + 20];
    char algorithm[sizeof who.text + 20] = "";
    snprintf(opening, sizeof opening, "%s cannot take this: ", who.text);
    if (names_default_algorithm)
        snprintf(algorithm, sizeof algorithm, "%s with ",
                 SETTING(ALGORITHM, tester->default_algorithm->name));
    task_fail(work, status, "%s%s; %s%s can", opening, reason, algorithm,
              SETTING(METHOD, default_method()->info.name));
    work->reason = (sl_span){strlen(opening), strlen(reason)};
}

void pit_refuse(const pit_tester *tester, task *work, sl_status status, const char *format, ...)
{
    char reason[240];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reason, sizeof reason, format, arguments);
    va_end(arguments);
    const bool blames_algorithm = !tester->algorithm->asks_tests;
    refuse(tester, blames_algorithm, blames_algorithm, status, reason, work);
}

void pit_check_characteristic(const pit_tester *tester, slong degree, task *work)
{
    const field *F = tester->F;
    const bool blames_algorithm = tester->algorithm->needs_large_characteristic;
    if (has_large_characteristic(F, degree) ||
        !(blames_algorithm ||
          sl_method_describe(tester->options->method)->needs_large_characteristic))
        return;
    char reason[120];
    snprintf(reason, sizeof reason, "it needs a characteristic above the degree %ld, and not %lu",
             degree, F->characteristic);
    refuse(tester, blames_algorithm, true, SL_BAD_INPUT, reason, work);
}

static void prepare(pit_tester *tester, task *work)
{
    const pit_method *method = method_numbered(tester->options->method);
    if (tester->F->subfield && method->info.needs_large_characteristic)
        pit_check_characteristic(tester, tester->degree, work);
    for (slong i = 0; i < tester->polys.count; i++) {
        if (!tester->polys.items[i]->source->box)
            continue;
        if (method->info.looks_inside || !tester->algorithm->asks_tests)
            pit_refuse(tester, work, SL_BAD_INPUT,
                       "it has to look inside, and a black box gives only values");
        if (!tester->F->subfield) /* a box is never asked about points of a field above its own */
            box_check_degree(tester->polys.items[i], work);
    }
    if (method->prepare && !task_failed(work))
        method->prepare(tester, work);
    tester->is_prepared = !task_failed(work);
    if (!tester->is_prepared)
        pit_start_over(tester);
}

bool pit_look_at(pit_outcome *outcome, const pit_probe *probe, const scalar *point)
{
    const slong level = probe->look(probe->data, point, outcome->level);
    if (level > outcome->level) {
        outcome->level = level;
        outcome->is_proof = level == probe->top_level;
        vec_set(probe->F, outcome->witness, point, probe->dimension);
    }
    return outcome->is_proof;
}

static void run_method(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester,
                       pit_plan plan, task *work)
{
    *outcome = (pit_outcome){.level = NOTHING_SEEN,
                             .witness = outcome->witness,
                             .evidence.method = tester->options->method};
    tree_clear(&tester->tree);
    if (!tester->is_prepared)
        prepare(tester, work);
    if (task_failed(work))
        return;
    if (probe->degree > 0 && probe->dimension > 0) {
        method_numbered(tester->options->method)->run(outcome, probe, tester, &plan, work);
        return;
    }
    /* One value decides whether a constant is zero. */
    vec_zero(probe->F, outcome->witness, probe->dimension);
    outcome->level = probe->look(probe->data, outcome->witness, NOTHING_SEEN);
    outcome->evidence.small_points = 1;
    outcome->evidence.is_constant = outcome->is_proof = true;
}

void pit_run(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester, pit_plan plan,
             task *work)
{
    const long overflows = overflow_count(probe->F);
    run_method(outcome, probe, tester, plan, work);
    check_growth(probe->F, overflows, work);
    if (overflow_count(probe->F) != overflows) /* what the method has kept may mean nothing */
        pit_start_over(tester);
}

sl_test pit_describe(const pit_outcome *outcome, const pit_probe *probe, const pit_plan *plan)
{
    const bool may_err =
        !outcome->is_proof && sl_method_describe(outcome->evidence.method)->is_randomized;
    return (sl_test){.is_zero = outcome->level == NOTHING_SEEN,
                     .degree = -1,
                     .evidence = outcome->evidence,
                     .degree_bound = probe->degree,
                     .error_bits = may_err ? plan->error_bits : 0,
                     .is_assumed = !outcome->is_proof && !may_err};
}

/* In steps that each take about as long as a gate's value modulo a prime of one word. */
static double cost_of_evaluation(const evaluator *e, double coordinate_bits)
{
    enum { STEPS_PER_QUERY = 500 };
    const circuit *c = e->source;
    const double degree = (double)evaluator_formal_degree(e);
    if (c->box)
        return STEPS_PER_QUERY * (degree + 2);

    double steps = 0;
    for (slong i = 0; i < c->gates.count; i++) {
        const gate *g = &c->gates.items[i];
        const double words = !e->F->is_finite ? (c->height[i] + g->degree * coordinate_bits) / 64
                                              : e->F->order_bits / 64 + (double)e->F->degree;
        const double each = e->F->is_word_prime ? 1 : 4 + pow(words, 1.5) / 20;
        steps += each * (1 + (double)g->input_count * (g->kind == GATE_DET ? g->number : 1));
    }
    return steps;
}

bool pit_can_afford(const pit_tester *tester, double points, double coordinate_bits)
{
    const double budget = 2e8;
    double steps = 0;
    for (slong i = 0; i < tester->polys.count; i++)
        steps += points * cost_of_evaluation(tester->polys.items[i], coordinate_bits);
    return steps <= budget;
}
