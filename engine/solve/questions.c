#include "solve/questions.h"

#include "field/extension.h"
#include "solve/differences.h"
#include "solve/probes.h"
#include "solve/shifts.h"

/* The shifts that a question is about. */
typedef enum { NO_SHIFT, THE_CANDIDATE, EACH_DIRECTION, EVERY_MEMBER } subject;

/* How a question is asked. */
typedef struct {
    pit_look *look;
    subject about;
    bool seeks_degree; /* it has a level for each part */
    bool is_equation;  /* it is about the iteration's equation, so its witness gives a row */
} question_form;

static const question_form forms[] = {
    [SL_DEGREE_OF_F] = {look_at_parts, .seeks_degree = true},
    [SL_DEGREE_OF_G] = {look_at_parts, .seeks_degree = true},
    [SL_TOP_PARTS] = {.look = look_at_top_parts},
    [SL_CANDIDATE] = {look_at_candidate, THE_CANDIDATE, .is_equation = true},
    [SL_DIRECTIONS] = {look_at_directions, EACH_DIRECTION, .is_equation = true},
    [SL_ESSENTIAL_VARIABLE] = {look_at_directions, EACH_DIRECTION, .is_equation = true},
    [SL_WHOLE_SET] = {look_at_whole_set, .about = EVERY_MEMBER},
    [SL_DEGREE_OF_GAP] = {look_at_gap, EVERY_MEMBER, .seeks_degree = true},
    [SL_FINAL_SHIFT] = {look_at_final_shift, .about = THE_CANDIDATE},
    [SL_FIRST_FAILURE] = {look_at_final_gap, THE_CANDIDATE, .seeks_degree = true},
};

/* The highest part that a question about both f and g looks at, or -1 if it compares values. */
static slong top_part_of(const run *r, sl_question question)
{
    switch (question) {
    case SL_TOP_PARTS:
        return r->journal.now.degree;
    case SL_FIRST_FAILURE:
        return r->journal.now.degree - 1;
    case SL_WHOLE_SET:
    case SL_FINAL_SHIFT:
        return -1;
    default:
        return working_degree(r);
    }
}

static pit_tester *tester_of(run *r, bool is_above)
{
    if (is_above)
        open_field_above(r);
    return is_above ? &r->testers.above : &r->testers.own;
}

static probe_data about_both(run *r, sl_question question)
{
    pit_tester *tester = tester_of(r, r->journal.now.by_differences);
    return (probe_data){r,
                        tester,
                        tester->F,
                        .f = tester->polys.items[0],
                        .g = tester->polys.items[1],
                        .top = top_part_of(r, question),
                        .degree = forms[question].is_equation ? working_degree(r)
                                                              : r->journal.now.degree};
}

/* `which` is 0 for f, and 1 for g. */
static probe_data about_one(run *r, slong which)
{
    const evaluator *poly = r->testers.own.polys.items[which];
    const slong formal = evaluator_formal_degree(poly);
    /* At such a degree a polynomial can vanish everywhere, as x^p y - x y^p does on GF(p). */
    pit_tester *tester = tester_of(r, !has_more_elements(r->F, formal) && !poly->source->box);
    return (probe_data){
        r, tester, tester->F, .f = tester->polys.items[which], .top = formal, .degree = formal};
}

/* What a white-box method is told. `factors` has room for two. */
static pit_structure structure_of(sl_question question, const probe_data *q, scalar *factors)
{
    const question_form *form = &forms[question];
    pit_structure structure = {.first = question == SL_DEGREE_OF_G,
                               .factors = factors,
                               .shift_count = 1,
                               .shift = form->about == NO_SHIFT ? NULL : member_numbered,
                               .is_equation = form->is_equation};
    structure.part = form->seeks_degree ? -1 : q->top;
    if (form->about == EVERY_MEMBER)
        structure.shift_count += system_dimension(q->system);
    if (form->about == EACH_DIRECTION) { /* f(x + v) is compared with f itself */
        structure.shift_count = system_dimension(q->system);
        structure.shift = direction_numbered;
        q->F->set_si(q->F, factors, 1);
    } else if (q->g) {
        q->F->set_si(q->F, at(q->F, factors, 1), 1);
    }
    return structure;
}

static pit_plan plan_of(const run *r, sl_question question)
{
    const sl_options *options = &r->problem.options;
    /* In a finite field a small witness only serves a reader: in a trace, or in a kept row. */
    const bool is_about_all_of_f =
        forms[question].about == EVERY_MEMBER || question == SL_FINAL_SHIFT;
    const bool is_witness_shown = options->traced || (keeps_rows(r) && !is_about_all_of_f);
    /* Each record has its own stream, so that an interruption does not change the points. */
    return (pit_plan){.error_bits = r->testers.error_bits,
                      .sample_size = options->sample_size,
                      .variation = (uint64_t)r->journal.now.rows,
                      .source = rng_stream(options->seed, (uint64_t)r->journal.records.count),
                      .skips_small_points = r->F->is_finite && !is_witness_shown};
}

/* Adds what was asked, and the witness. */
static void describe(sl_test *test, sl_question question, const probe_data *q,
                     const pit_outcome *outcome)
{
    run *r = q->r;
    archive *kept = &r->journal.kept;
    const subject about = forms[question].about;
    test->question = question;
    test->degree = forms[question].seeks_degree ? outcome->level : q->top;
    if (outcome->base)
        test->evidence.base = archive_vector(kept, q->F, outcome->base, r->n);
    if (about == THE_CANDIDATE)
        test->shift = candidate(r);
    if (question == SL_FINAL_SHIFT || (question == SL_WHOLE_SET && test->is_zero)) {
        r->journal.tree = q->tester->tree;
        q->tester->tree = (sl_tree){0};
    }
    if (test->is_zero)
        return;

    test->witness = archive_vector(kept, q->F, outcome->witness, r->n);
    test->left = archive_number(kept, q->side_field, q->sides);
    test->right = archive_number(kept, q->side_field, at(q->side_field, q->sides, 1));
    if (about == EACH_DIRECTION || about == EVERY_MEMBER)
        test->shift = archive_adopt_vector(kept, r->F, shift_of_unknowns(r, q->shift), r->n);
}

static bool make_test(sl_test *test, run *r, sl_question question, const linear_system *system)
{
    const question_form *form = &forms[question];
    probe_data q = form->look == look_at_parts ? about_one(r, question == SL_DEGREE_OF_G)
                                               : about_both(r, question);
    q.system = system;
    q.side_field = form->is_equation ? system->F : q.F;
    q.sides = vec_new(q.side_field, 2);
    q.shift = vec_new(system->F, system->unknowns);

    scalar *factors = vec_new(q.F, 2);
    pit_probe probe = {.F = q.F,
                       .dimension = r->n,
                       .degree = FLINT_MAX(q.degree, 0),
                       .seeks_degree = form->seeks_degree,
                       .top_level = form->seeks_degree ? q.top : 0,
                       .look = form->look,
                       .data = &q,
                       .structure = structure_of(question, &q, factors)};
    if (form->about == EVERY_MEMBER && has_general_member(r))
        probe.dimension += system_dimension(system);
    const pit_plan plan = plan_of(r, question);
    pit_outcome outcome = {.witness = vec_new(q.F, probe.dimension)};

    pit_run(&outcome, &probe, q.tester, plan, r->work);
    if (question == SL_DEGREE_OF_G && outcome.level == r->progress.f_degree)
        pit_check_characteristic(&r->testers.own, outcome.level, r->work);
    if (!task_failed(r->work)) {
        *test = pit_describe(&outcome, &probe, &plan);
        describe(test, question, &q, &outcome);
    }

    vec_free(q.F, outcome.witness, probe.dimension);
    vec_free(q.F, factors, 2);
    vec_free(system->F, q.shift, system->unknowns);
    vec_free(q.side_field, q.sides, 2);
    return !task_failed(r->work);
}

const sl_test *ask_about(run *r, sl_question question, const linear_system *system)
{
    sl_test test;
    return make_test(&test, r, question, system) ? journal_append_test(&r->journal, &test) : NULL;
}

const sl_test *ask(run *r, sl_question question)
{
    return ask_about(r, question, &r->shifts.system);
}

bool ask_unrecorded(sl_test *test, run *r, sl_question question)
{
    return make_test(test, r, question, &r->shifts.system);
}

void describe_new_row(sl_test *test, run *r, const sl_vector *point)
{
    const field *F = r->shifts.system.F;
    const slong count = r->shifts.system.unknowns;
    scalar *unknowns = unknowns_of_shift(r, candidate(r)->entries);
    scalar *left = vec_new(F, 1);
    F->dot(F, left, r->shifts.equation, unknowns, count);
    test->is_zero = false;
    test->witness = point;
    test->shift = r->journal.now.set->shift;
    test->left = sl_vector_at(archive_adopt_vector(&r->journal.kept, F, left, 1), 0);
    test->right = archive_number(&r->journal.kept, F, at(F, r->shifts.equation, count));
    vec_free(F, unknowns, count);
}

const sl_test *ask_offered_point(run *r, const scalar *point)
{
    const field *E = tester_of(r, r->journal.now.by_differences)->F;
    scalar *raised = vec_embedded(E, r->F, point, r->n);
    evaluate_row(r, raised);
    vec_free(E, raised, r->n);
    if (task_failed(r->work))
        return NULL;

    sl_test test = {SL_OFFERED_POINT, true, working_degree(r),
                    .evidence = {r->problem.options.method, .small_points = 1}};
    test.offered = keep_row(r, archive_vector(&r->journal.kept, r->F, point, r->n));
    if (is_new_row(r))
        describe_new_row(&test, r, test.offered->point);
    return journal_append_test(&r->journal, &test);
}
