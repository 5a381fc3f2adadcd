/* Putting a probe to the identity test, and recording the outcome. */
#include "solve/probes.h"

/* How each question is asked. */
static const struct {
    pit_look *look;
    bool seeks_degree; /* it has a level for each part */
    bool covers_set;   /* its point has a step along each direction too */
    bool finds_shift;  /* its witness comes with a b of its own */
    bool tests_candidate;
} manners[] = {
    [SL_DEGREE_OF_F] = {look_at_parts, .seeks_degree = true},
    [SL_DEGREE_OF_G] = {look_at_parts, .seeks_degree = true},
    [SL_TOP_PARTS] = {.look = look_at_top_parts},
    [SL_CANDIDATE] = {look_at_candidate, .tests_candidate = true},
    [SL_DIRECTIONS] = {look_at_directions, .finds_shift = true},
    [SL_WHOLE_SET] = {look_at_whole_set, .covers_set = true, .finds_shift = true},
    [SL_DEGREE_OF_GAP] = {look_at_gap, .seeks_degree = true, .covers_set = true,
                          .finds_shift = true},
    [SL_FINAL_SHIFT] = {look_at_final_shift, .tests_candidate = true},
};

static sl_test describe(sl_test test, sl_question question, const inquiry *q,
                        const pit_outcome *outcome)
{
    solver *s = q->s;
    test.question = question;
    test.degree = manners[question].seeks_degree ? outcome->level : q->top;
    if (manners[question].tests_candidate)
        test.shift = s->state.set->shift;
    if (test.is_zero)
        return test;

    test.witness = archive_vector(&s->kept, q->F, outcome->witness, s->n);
    test.left = archive_number(&s->kept, q->F, q->sides);
    test.right = archive_number(&s->kept, q->F, at(q->F, q->sides, 1));
    if (manners[question].finds_shift)
        test.shift = archive_vector(&s->kept, q->F, q->shift, s->n);
    return test;
}

/* In a finite field a small witness only serves a reader: in a trace, or in a row that is kept. */
static bool skips_small_points(const solver *s, sl_question question)
{
    const bool is_about_all_of_f = manners[question].covers_set || question == SL_FINAL_SHIFT;
    return s->F->order != 0 && !s->options.traced && (!s->keeps_rows || is_about_all_of_f);
}

/* `degree` bounds the degree of the polynomial tested, in all its variables. */
static const sl_test *ask(sl_question question, inquiry q, slong degree)
{
    solver *s = q.s;
    const slong steps = manners[question].covers_set ? system_dimension(&s->system) : 0;
    const pit_probe probe = {.F = q.F,
                             .dimension = s->n + steps,
                             .degree = FLINT_MAX(degree, 0),
                             .top_level = manners[question].seeks_degree ? q.top : 0,
                             .look = manners[question].look,
                             .data = &q};
    pit_outcome outcome = {.witness = vec_new(q.F, probe.dimension)};
    q.sides = vec_new(q.F, 2);
    q.shift = vec_new(q.F, s->n);

    /* A stream for each record, so that an interruption does not change the points. */
    const pit_plan plan = {s->test_error_bits, s->options.sample_size, (uint64_t)s->state.rows,
                           rng_stream(s->options.seed, (uint64_t)s->records.count),
                           skips_small_points(s, question)};
    pit_run(&outcome, &probe, plan, &s->work);
    require_large_characteristic(s->F, manners[question].seeks_degree ? outcome.level : -1,
                                 &s->work);
    const sl_test *recorded = NULL;
    if (!task_failed(&s->work)) {
        const sl_test test =
            describe(pit_describe(&outcome, &probe, &plan), question, &q, &outcome);
        recorded = record_test(s, &test);
    }

    vec_free(q.F, q.shift, s->n);
    vec_free(q.F, q.sides, 2);
    vec_free(q.F, outcome.witness, probe.dimension);
    return recorded;
}

static inquiry about_both(solver *s, slong top)
{
    return (inquiry){.s = s, .F = s->F, .f = &s->f.circuit, .g = &s->g.circuit, .top = top};
}

const sl_test *ask_degree(solver *s, sl_question question, const side *of)
{
    const slong formal = evaluator_formal_degree(&of->circuit);
    inquiry q = {.s = s, .F = s->F, .f = &of->circuit, .top = formal};
    if (s->F->order == 0 || (ulong)formal < s->F->order)
        return ask(question, q, formal);

    /* GF(p) has too few points to tell whether parts of such a degree cancel. */
    evaluator lifted;
    if (!s->extension)
        s->extension = field_extension(s->F->characteristic);
    evaluator_init(&lifted, s->extension, &of->poly->gates, of->coordinate, s->n, &s->work);
    q.F = s->extension;
    q.f = &lifted;
    const sl_test *test = ask(question, q, formal);
    evaluator_clear(&lifted);
    return test;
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

const sl_test *ask_whole_set(solver *s, sl_question question)
{
    return ask(question, about_both(s, -1), s->state.degree);
}

const sl_test *ask_degree_of_gap(solver *s)
{
    return ask(SL_DEGREE_OF_GAP, about_both(s, working_degree(s)), s->state.degree);
}

const sl_test *ask_offered_point(solver *s, const scalar *point)
{
    const field *F = s->F;
    evaluate_equation(s->equation, s, point, &s->work);
    if (task_failed(&s->work))
        return NULL;

    sl_test test = {.question = SL_OFFERED_POINT, .degree = working_degree(s), .small_points = 1};
    test.offered = keep_row(s, archive_vector(&s->kept, F, point, s->n));
    scalar *rest = vec_copy(F, s->equation, s->n + 1);
    system_reduce(rest, &s->system);
    test.is_zero = vec_first_nonzero(F, rest, s->n + 1) > s->n;
    if (!test.is_zero) {
        F->dot(F, rest, s->equation, candidate(s), s->n);
        test.witness = test.offered->point;
        test.shift = s->state.set->shift;
        test.left = archive_number(&s->kept, F, rest);
        test.right = test.offered->rhs;
    }
    vec_free(F, rest, s->n + 1);
    return record_test(s, &test);
}
