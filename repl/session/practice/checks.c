/* What grades each line. A lesson's checks are about the end of an iteration; those here are about
 * the rows that the learner has so far. */
#include "session/practice/solution.h"

#include "doc/notation.h"

static const solution *solution_of(const attempt *a)
{
    return (const solution *)a->trace;
}

static view view_of(const attempt *a)
{
    return tracer_view(a->trace, a->s->out);
}

static grade grade_part_of_f(attempt *a)
{
    const view v = view_of(a);
    const sl_record *end = record_at(&v, solution_of(a)->end);
    return judge_line_of_run(a, &v, line_of_iteration(end, SL_LINE_PART));
}

/* A learner who says none has most often tested only the candidate. */
static grade grade_next_witness(attempt *a)
{
    const grade result = grade_witness(a);
    if (result != GRADE_WRONG || !says_none(a->answer.text))
        return result;
    const view v = view_of(a);
    const sl_vector *candidate = solution_candidate(solution_of(a));
    const node *shown = short_vector(v.out, candidate, IN_SENTENCE);
    if (sl_judge_shift(v.solver, record_at(&v, solution_of(a)->end), candidate).fault != SL_RIGHT)
        return wrong(a, "with the candidate {} for $b$, the two sides are not the same polynomial",
                     shown);
    return wrong(
        a,
        "the candidate {} does satisfy the equation, but some free direction fails to make "
        "the left side zero",
        shown);
}

static grade grade_next_row(attempt *a)
{
    const grade result = grade_row(a);
    if (a->row_fault == SL_WRONG_COEFFICIENTS)
        return wrong(
            a,
            "check the factor of each unknown. It is that entry of the gradient, at the witness");
    if (a->row_fault == SL_WRONG_RIGHT_SIDE)
        return wrong(a, "the factors of the unknowns are right, but the constant is not");
    return result;
}

static grade grade_dimension_so_far(attempt *a)
{
    const view v = view_of(a);
    const sl_record *record = tracer_record(a->trace);
    const long before = sl_solver_variable_count(v.solver) - (record->rows - 1);
    long given = 0;
    if (!read_count_or_none(&given, a))
        return GRADE_UNREADABLE;
    const sl_slip slip = sl_slip_of_dimension(v.solver, record, given);
    if (slip == SL_NO_SLIP)
        return GRADE_RIGHT;
    if (slip != SL_UNKNOWN_SLIP)
        return wrong(a, "{}", dimension_slip_phrase(&v, slip));
    if (!record->set && given == 0)
        return wrong(a, "dimension 0 means exactly one solution. Try to find it");
    if (!record->set)
        return wrong(a, "a dimension needs a solution. Try to find one that satisfies every row");
    if (given < 0)
        return wrong(a, "the rows do have a common solution");
    if (given < before)
        return wrong(a, "it was {} before this row, and one row cannot take away so much", before);
    return wrong(a, "it was {} before this row, and a witness's row rules out some solutions",
                 before);
}

static grade grade_candidate_so_far(attempt *a)
{
    const view v = view_of(a);
    return judge_member(a, &v, a->trace->cursor);
}

/* Whether the answer is a polynomial of a lower degree than f, and so is meant as g - f(x + a). */
static bool is_difference(attempt *a, const view *v)
{
    sl_scope *scope =
        scope_of(variables_of_solver(v->solver), sl_solver_field(v->solver), KNOWS_VARIABLES);
    const sl_text text = after_label(a->answer.text);
    sl_poly *poly = NULL;
    sl_terms *terms = NULL;
    sl_error unused;
    const bool is_lower =
        sl_read(&poly, &text, 1, scope, (sl_watch){0}, &unused) == SL_OK &&
        sl_poly_expand(&terms, poly, sl_solver_field(v->solver), &unused) == SL_OK &&
        sl_terms_degree(terms) < tracer_record(a->trace)->degree;
    sl_terms_free(terms);
    sl_poly_free(poly);
    sl_scope_free(scope);
    return is_lower;
}

static grade grade_last_test(attempt *a)
{
    const view v = view_of(a);
    if (says_none(a->answer.text))
        return unreadable(a, "the verdict comes after this line",
                          polynomial_form(v.out, variables_of_solver(v.solver)));
    use_plain_equals(a);
    const sl_line_kind kind = is_difference(a, &v) ? SL_LINE_GAP : SL_LINE_SHIFTED;
    const grade result =
        judge_line_of_run(a, &v, (sl_line){kind, -1, solution_candidate(solution_of(a))});
    if (result == GRADE_WRONG && kind == SL_LINE_GAP)
        return wrong(a, "read as $g~-~f(x~+~a)$, {}", a->reason);
    return result;
}

static grade grade_verdict(attempt *a)
{
    const view v = view_of(a);
    const solution *so_far = solution_of(a);
    const grade result = judge_member(a, &v, solution_last_record(so_far));
    if (result != GRADE_WRONG)
        return result;
    if (says_none(a->answer.text))
        return wrong(a, "compare your last test with $g$, term by term");
    if (sl_solver_answer(v.solver)->set)
        return result;
    if (so_far->has_last_test)
        return wrong(a, "that is no shift. Compare your last test with $g$, term by term");
    if (tracer_record(a->trace)->stage == SL_OPENING)
        return wrong(a, "no shift changes the top part");
    return wrong(a, "a shift would satisfy every row");
}

static grade grade_directions(attempt *a)
{
    const view v = view_of(a);
    return judge_basis(a, &v, solution_last_record(solution_of(a)));
}

exercise exercise_for(grader **own, const solution *so_far)
{
    static grader *const graders[NOTHING_TO_WRITE] = {[WRITE_PART] = grade_part_of_f,
                                                      [WRITE_GRADIENT] = grade_gradient,
                                                      [WRITE_GAP] = grade_gap,
                                                      [WRITE_EQUATION] = grade_equation,
                                                      [WRITE_WITNESS] = grade_next_witness,
                                                      [WRITE_ROW] = grade_next_row,
                                                      [WRITE_DIMENSION] = grade_dimension_so_far,
                                                      [WRITE_CANDIDATE] = grade_candidate_so_far,
                                                      [WRITE_LAST_TEST] = grade_last_test,
                                                      [WRITE_VERDICT] = grade_verdict,
                                                      [WRITE_DIRECTIONS] = grade_directions};
    *own = graders[so_far->next];
    const char *check = *own ? "line" : "choice yes no";
    const char *top_parts_agree = tracer_record(&so_far->trace)->set ? "yes" : "no";
    return (exercise){.check = {NULL, text_of(check), 1},
                      .solution = text_of(top_parts_agree),
                      .point = so_far->next == WRITE_ROW ? so_far->row->point : NULL};
}

sl_text plain_answer(sl_text line, written_line asked)
{
    line.length -= line.length > 1 && line.bytes[line.length - 1] == '.';
    sl_text rest = line;
    if (text_skip(&rest, line_name(asked)) && is_one_of(text_first(rest), " :")) {
        rest = text_trimmed(rest);
        if (text_skip(&rest, ":") || text_skip(&rest, "="))
            rest = text_trimmed(rest);
        line = rest.length > 0 ? rest : line;
    }
    rest = line;
    if (asked == WRITE_DIRECTIONS && is_among_words(text_take_word(&rest), "span stabilizer"))
        return rest.length > 0 ? rest : line; /* here they are no commands */
    if (asked != WRITE_TOP_PARTS)
        return line;

    rest = line;
    text_skip(&rest, "they ");
    text_skip(&rest, "are ");
    text_skip(&rest, "the ");
    if (is_among_words(rest, "agree do same equal"))
        return text_of("yes");
    const bool denies = text_starts_with(rest, "do not") || text_starts_with(rest, "not ");
    return denies || is_among_words(rest, "differ different disagree don't") ? text_of("no") : line;
}
