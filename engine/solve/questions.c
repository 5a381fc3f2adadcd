/* Putting a probe to the identity test, and recording the outcome. */
#include "solve/probes.h"

#include "field/extension.h"

/* The shifts that a question is about. */
typedef enum { NO_SHIFT, THE_CANDIDATE, EACH_DIRECTION, EVERY_MEMBER } subject;

/* How each question is asked. */
static const struct {
    pit_look *look;
    subject about;
    bool seeks_degree; /* it has a level for each part */
    bool is_equation;  /* its witness gives a row */
} manners[] = {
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

static sl_test describe(sl_test test, sl_question question, const inquiry *q,
                        const pit_outcome *outcome)
{
    solver *s = q->s;
    const subject about = manners[question].about;
    test.question = question;
    test.degree = manners[question].seeks_degree ? outcome->level : q->top;
    if (outcome->base)
        test.evidence.base = archive_vector(&s->kept, q->F, outcome->base, s->n);
    if (about == THE_CANDIDATE)
        test.shift = latest_set(s)->shift;
    if (test.is_zero)
        return test;

    test.witness = archive_vector(&s->kept, q->F, outcome->witness, s->n);
    test.left = archive_number(&s->kept, q->side_field, q->sides);
    test.right = archive_number(&s->kept, q->side_field, at(q->side_field, q->sides, 1));
    if (about == EACH_DIRECTION || about == EVERY_MEMBER)
        test.shift = archive_adopt_vector(&s->kept, s->F, shift_of_unknowns(s, q->shift), s->n);
    return test;
}

/* In a finite field a small witness only serves a reader: in a trace, or in a row that is kept. */
static bool skips_small_points(const solver *s, sl_question question)
{
    const bool is_about_all_of_f =
        manners[question].about == EVERY_MEMBER || question == SL_FINAL_SHIFT;
    return s->F->is_finite && !s->options.traced && (!s->keeps_rows || is_about_all_of_f);
}

/* What a white-box method is told. `factors` has room for two. */
static pit_makeup makeup_of(sl_question question, const inquiry *q, scalar *factors)
{
    const subject about = manners[question].about;
    const slong directions = system_dimension(q->system);
    if (q->g)
        q->F->set_si(q->F, at(q->F, factors, about == EACH_DIRECTION ? 0 : 1), 1);
    return (pit_makeup){.first = question == SL_DEGREE_OF_G,
                        .factors = factors,
                        .shift_count = about == EACH_DIRECTION ? directions
                                       : about == EVERY_MEMBER ? 1 + directions
                                                               : 1,
                        .shift = about == NO_SHIFT         ? NULL
                                 : about == EACH_DIRECTION ? direction_numbered
                                                           : member_numbered,
                        .part = manners[question].seeks_degree ? -1 : q->top,
                        .is_equation = manners[question].is_equation};
}

/* `degree` bounds the degree of the polynomial tested, in all its variables. */
static const sl_test *ask(sl_question question, inquiry q, slong degree)
{
    solver *s = q.s;
    const bool has_steps = manners[question].about == EVERY_MEMBER && has_general_member(s);
    scalar *factors = vec_new(q.F, 2);
    const pit_probe probe = {.F = q.F,
                             .dimension = s->n + (has_steps ? system_dimension(&s->system) : 0),
                             .degree = FLINT_MAX(degree, 0),
                             .seeks_degree = manners[question].seeks_degree,
                             .top_level = manners[question].seeks_degree ? q.top : 0,
                             .look = manners[question].look,
                             .data = &q,
                             .makeup = makeup_of(question, &q, factors)};
    pit_outcome outcome = {.witness = vec_new(q.F, probe.dimension)};
    q.side_field = manners[question].is_equation ? s->system.F : q.F;
    q.sides = vec_new(q.side_field, 2);
    q.shift = vec_new(s->system.F, s->system.unknowns);

    /* A stream for each record, so that an interruption does not change the points. */
    const pit_plan plan = {s->test_error_bits, s->options.sample_size, (uint64_t)s->state.rows,
                           rng_stream(s->options.seed, (uint64_t)s->records.count),
                           skips_small_points(s, question)};
    pit_run(&outcome, &probe, q.tester, plan, &s->work);
    if (question == SL_DEGREE_OF_G && outcome.level == s->f.degree)
        pit_check_characteristic(&s->options, s->F, outcome.level, &s->work);
    const sl_test *recorded = NULL;
    if (!task_failed(&s->work)) {
        const sl_test test =
            describe(pit_describe(&outcome, &probe, &plan), question, &q, &outcome);
        recorded = record_test(s, &test);
    }

    vec_free(s->system.F, q.shift, s->system.unknowns);
    vec_free(q.side_field, q.sides, 2);
    vec_free(q.F, outcome.witness, probe.dimension);
    vec_free(q.F, factors, 2);
    return recorded;
}

static inquiry in_field(solver *s, bool is_above, slong top)
{
    pit_tester *tester = is_above ? &s->tester_above : &s->tester;
    return (inquiry){s,
                     tester,
                     tester->F,
                     tester->polys.items[0],
                     tester->polys.items[1],
                     top,
                     .system = &s->system};
}

static inquiry about_both(solver *s, slong top)
{
    return in_field(s, s->state.by_differences, top);
}

const sl_test *ask_degree(solver *s, sl_question question)
{
    const slong which = question == SL_DEGREE_OF_G;
    const slong formal = evaluator_formal_degree(s->tester.polys.items[which]);
    /* At such a degree a polynomial can vanish everywhere, as x^p y - x y^p does on GF(p). */
    const bool is_above =
        !has_more_elements(s->F, formal) && !s->tester.polys.items[which]->source->box;
    if (is_above)
        open_field_above(s);
    inquiry q = in_field(s, is_above, formal);
    q.f = q.tester->polys.items[which];
    q.g = NULL;
    return ask(question, q, formal);
}

const sl_test *ask_top_parts(solver *s)
{
    return ask(SL_TOP_PARTS, about_both(s, s->state.degree), s->state.degree);
}

const sl_test *ask_candidate(solver *s)
{
    return ask(SL_CANDIDATE, about_both(s, working_degree(s)), working_degree(s));
}

const sl_test *ask_directions(solver *s)
{
    return ask(SL_DIRECTIONS, about_both(s, working_degree(s)), working_degree(s));
}

const sl_test *ask_essential(solver *s, const linear_system *kernel)
{
    inquiry q = about_both(s, working_degree(s));
    q.system = kernel;
    return ask(SL_ESSENTIAL_VARIABLE, q, working_degree(s));
}

const sl_test *ask_whole_set(solver *s, sl_question question)
{
    return ask(question, about_both(s, -1), s->state.degree);
}

const sl_test *ask_degree_of_gap(solver *s)
{
    return ask(SL_DEGREE_OF_GAP, about_both(s, working_degree(s)), s->state.degree);
}

const sl_test *ask_first_failure(solver *s)
{
    return ask(SL_FIRST_FAILURE, about_both(s, s->state.degree - 1), s->state.degree);
}

bool is_new_row(const solver *s)
{
    const field *F = s->system.F;
    const slong length = s->system.unknowns + 1;
    scalar *rest = vec_copy(F, s->equation, length);
    system_reduce(rest, &s->system);
    const bool is_new = vec_first_nonzero(F, rest, length) < length;
    vec_free(F, rest, length);
    return is_new;
}

void describe_new_row(sl_test *test, solver *s, const sl_vector *point)
{
    const field *F = s->system.F;
    const slong count = s->system.unknowns;
    scalar *unknowns = unknowns_of_shift(s, candidate(s));
    scalar *left = vec_new(F, 1);
    F->dot(F, left, s->equation, unknowns, count);
    test->is_zero = false;
    test->witness = point;
    test->shift = s->state.set->shift;
    test->left = sl_vector_at(archive_adopt_vector(&s->kept, F, left, 1), 0);
    test->right = archive_number(&s->kept, F, at(F, s->equation, count));
    vec_free(F, unknowns, count);
}

const sl_test *ask_offered_point(solver *s, const scalar *point)
{
    const field *E = about_both(s, 0).F;
    scalar *raised = vec_embedded(E, s->F, point, s->n);
    evaluate_row(s, raised);
    vec_free(E, raised, s->n);
    if (task_failed(&s->work))
        return NULL;

    sl_test test = {SL_OFFERED_POINT, true, working_degree(s),
                    .evidence = {s->options.method, .small_points = 1}};
    s->row.point = archive_vector(&s->kept, s->F, point, s->n);
    test.offered = keep_row(s);
    if (is_new_row(s))
        describe_new_row(&test, s, test.offered->point);
    return record_test(s, &test);
}
