/* Answers about a run of the solver: shifts, bases, dimensions, witnesses and rows. */
#include "session/teach/grade.h"

#include "render/layout.h"
#include "session/commands/commands.h"
#include "views/verdict.h"

#include <string.h>

static sl_field *field_of(const view *v)
{
    return sl_solver_field(v->solver);
}

static grade about_whole_run(attempt *a, bool is_pair, record_grader *judge)
{
    subjects read;
    tracer run = {0};
    sl_error error;
    grade result = GRADE_BROKEN;
    const sl_status status =
        is_pair ? read_pair(&read, a->s, a->subject)
                : read_subjects(&read, a->s, (sl_text[]){a->subject, a->subject}, 2);
    if (status == SL_OK && start_trace(&run, a->s, &read) == SL_OK) {
        const view v = tracer_view(&run, a->s->out);
        result = sl_solver_run(run.solver, &error) == SL_OK
                     ? judge(a, &v, sl_solver_record_count(run.solver) - 1)
                     : broken(a, &error);
    }
    tracer_clear(&run);
    subjects_clear(&read);
    return result;
}

grade about_iteration(attempt *a, record_grader *judge)
{
    sl_error error;
    long end = -1;
    if (a->trace->solver && tracer_look_ahead(&end, a->trace, &error) != SL_OK)
        return broken(a, &error);
    if (end < 0) {
        refuse(a->s, a->check.text, "this check needs a trace that has an iteration left");
        return GRADE_BROKEN;
    }
    const view v = tracer_view(a->trace, a->s->out);
    return judge(a, &v, end);
}

static const node *member_fault(const view *v, const sl_record *record, const sl_vector *shift,
                                sl_verdict verdict)
{
    long broken_row = -1;
    const sl_slip slip = sl_slip_of_shift(&broken_row, v->solver, record, shift);
    const node *named = shift_slip_phrase(v, slip);
    if (named)
        return named;
    if (record->kind == SL_ROW && broken_row >= 0) /* the learner has these rows in sight */
        return phrase(
            v->out, record->rows > 1 ? "it does not satisfy row {}" : "it does not satisfy the row",
            broken_row + 1);
    return shift_fault_phrase(v, shift, verdict);
}

static sl_verdict judge_directions(const view *v, long index, sl_vector *const *vectors, long count)
{
    return sl_judge_basis(v->solver, record_at(v, index), (const sl_vector *const *)vectors, count);
}

static grade wrong_directions(attempt *a, const view *v, sl_vector *const *vectors,
                              sl_verdict verdict)
{
    return wrong(a, "{}", basis_fault_phrase(v, (const sl_vector *const *)vectors, verdict));
}

/* A family is right if all its members are. */
static grade judge_members(attempt *a, const view *v, long index, const family *given)
{
    const sl_record *record = record_at(v, index);
    const sl_vector *first = given->vectors[0];
    const sl_verdict verdict = sl_judge_shift(v->solver, record, first);
    if (verdict.fault != SL_RIGHT && given->count == 1)
        return wrong(a, "{}", member_fault(v, record, first, verdict));
    if (verdict.fault != SL_RIGHT)
        return wrong(a, "{} is in your family, and {}", short_vector(v->out, first, IN_SENTENCE),
                     member_fault(v, record, first, verdict));

    const sl_verdict along = judge_directions(v, index, given->vectors + 1, given->count - 1);
    if (along.fault == SL_RIGHT || along.fault == SL_TOO_FEW)
        return GRADE_RIGHT;
    wrong_directions(a, v, given->vectors + 1, along);
    return wrong(a, "only some members of your family are right, since {}", a->reason);
}

grade judge_member(attempt *a, const view *v, long index)
{
    const sl_text answer = turn_to_answer(a);
    if (says_none(answer))
        return record_at(v, index)->set ? wrong(a, "the equations do have a solution")
                                        : GRADE_RIGHT;

    const variable_list variables = variables_of_solver(v->solver);
    family given = read_family(v->out, answer, variables, field_of(v));
    const grade result =
        given.count > 0
            ? judge_members(a, v, index, &given)
            : unreadable(a, NULL, vector_form(v->out, "a shift", variables.count, ", or say none"));
    family_clear(&given);
    return result;
}

/* "(t, -t)" for a basis: it must be the whole space. */
static grade judge_space(attempt *a, const view *v, long index, const family *given)
{
    const sl_verdict origin = judge_directions(v, index, given->vectors, 1);
    const sl_verdict along = judge_directions(v, index, given->vectors + 1, given->count - 1);
    if (origin.fault == SL_NOT_FREE || origin.fault == SL_MOVES_FIXED)
        return wrong_directions(a, v, given->vectors, origin);
    if (along.fault == SL_TOO_FEW)
        return wrong(a, "every member of your family is a free direction, but it is only a part "
                        "of them all");
    return along.fault == SL_RIGHT ? GRADE_RIGHT
                                   : wrong_directions(a, v, given->vectors + 1, along);
}

static grade judge_list(attempt *a, const view *v, long index, sl_text list)
{
    const variable_list variables = variables_of_solver(v->solver);
    sl_vector **vectors = resized(NULL, (list.length + 1) * sizeof *vectors);
    long count = 0;
    bool is_read = true;
    if (says_none(list))
        list.length = 0;
    while (is_read && list.length > 0) {
        const sl_text entry = bare_vector(v->out, take_vector(&list), variables);
        is_read =
            sl_vector_read(&vectors[count], entry, variables.count, field_of(v), NULL) == SL_OK;
        count += is_read;
    }

    grade result = GRADE_RIGHT;
    const sl_verdict verdict = judge_directions(v, index, vectors, count);
    if (!is_read)
        result = unreadable(a, NULL,
                            vector_form(v->out, "each direction", variables.count,
                                        ", with commas between them, or say none"));
    else if (verdict.fault != SL_RIGHT)
        result = wrong_directions(a, v, vectors, verdict);
    while (count > 0)
        sl_vector_free(vectors[--count]);
    free(vectors);
    return result;
}

grade judge_basis(attempt *a, const view *v, long index)
{
    const sl_text answer = turn_to_answer(a);
    const sl_text list = without_span(answer);
    family given = {0};
    if (list.length == answer.length)
        given = read_family(v->out, answer, variables_of_solver(v->solver), field_of(v));
    const grade result =
        given.count > 1 ? judge_space(a, v, index, &given) : judge_list(a, v, index, list);
    family_clear(&given);
    return result;
}

bool read_count_or_none(long *number, attempt *a)
{
    drop_label(a);
    put_in_figures(a);
    const sl_text answer = turn_to_answer(a);
    uint64_t value = 0;
    const bool is_number = text_to_number(&value, answer, INT32_MAX);
    *number = is_number ? (long)value : -1;
    if (!is_number && !says_none(answer))
        unreadable(a, NULL, phrase(a->s->out, "Write a whole number, such as 7, or say none."));
    return is_number || says_none(answer);
}

static grade judge_dimension(attempt *a, const view *v, long index)
{
    const sl_record *record = record_at(v, index);
    const node *part = unbroken(v->out, part_node(v->out, degree_of_work(record) + 1, v->f));
    long given = 0;
    if (!read_count_or_none(&given, a))
        return GRADE_UNREADABLE;
    const sl_slip slip = sl_slip_of_dimension(v->solver, record, given);
    if (slip == SL_NO_SLIP)
        return GRADE_RIGHT;
    if (slip == SL_OLD_ROWS_FORGOTTEN)
        return wrong(a, "{}", dimension_slip_phrase(v, slip));
    if (given > record->set_before->dimension)
        return wrong(a, "the dimension is {} now, and a row can only lower it",
                     record->set_before->dimension);
    if (!record->set)
        return wrong(a, "no $b$ that is left satisfies the equation at every $x$");
    if (given < 0)
        return wrong(a, "some shift does close the gap in degree {}", degree_of_work(record));
    if (given > record->set->dimension)
        return wrong(a, "{} changes along some of the directions that you count as free", part);
    return wrong(a, "more directions stay free. For one, {} does not change along {}", part,
                 short_vector(v->out, record->set->basis[0], 40));
}

static grade judge_failure(attempt *a, const view *v, long index)
{
    const sl_answer *answer = sl_solver_answer(v->solver);
    long given = 0;
    if (!read_count_or_none(&given, a))
        return GRADE_UNREADABLE;
    if (given == answer->failed_at)
        return GRADE_RIGHT;
    if (given < 0)
        return wrong(a, "no shift makes every degree agree");
    if (given > answer->degree)
        return wrong(a, "degree {} has no iteration {}", answer->degree, given);
    if (answer->failed_at >= 0 && given > answer->failed_at)
        return wrong(a, "an earlier one fails already, so the run does not get that far");
    if (given == 0)
        return wrong(a, "the degrees and the top parts agree");

    long end = 0;
    while (record_at(v, end)->kind != SL_END || record_at(v, end)->done < given)
        end++;
    return wrong(a, "iteration {} passes, since the shift {} makes the degrees from {} up agree",
                 given, short_vector(v->out, record_at(v, end)->set->shift, 40),
                 answer->degree - given);
}

/* A copy of the run, to which the point has been offered in the iteration that ends at `index`. */
static const sl_test *offer(sl_solver **copy, attempt *a, long index, const sl_vector *point,
                            sl_error *error)
{
    long from =
        larger(a->trace->cursor, sl_solver_record(a->trace->solver, index)->stage_start - 1);
    from += sl_solver_record(a->trace->solver, from + 1)->kind == SL_ROW;
    if (sl_solver_branch(copy, a->trace->solver, from, error) != SL_OK ||
        sl_solver_try(*copy, point, error) != SL_OK)
        return NULL;
    return &sl_solver_record(*copy, from + 1)->test;
}

static grade judge_witness(attempt *a, const view *v, long index)
{
    const sl_text answer = turn_to_answer(a);
    if (says_none(answer))
        return record_at(v, index)->rows == tracer_record(a->trace)->rows
                   ? GRADE_RIGHT
                   : wrong(a, "some solution of the rows so far does break the equation");

    sl_vector *point = read_point(a, variables_of_solver(v->solver), field_of(v), ", or say none");
    sl_solver *copy = NULL;
    sl_error error;
    if (!point)
        return GRADE_UNREADABLE;
    const sl_test *test = offer(&copy, a, index, point, &error);
    grade result = test ? GRADE_RIGHT : broken(a, &error);
    if (test && test->is_zero)
        result = wrong(a, "{}", evidence_phrase(v, test));
    sl_solver_free(copy);
    sl_vector_free(point);
    return result;
}

static const node *row_form(const view *v)
{
    const long n = sl_solver_variable_count(v->solver);
    const char *first = sl_solver_variable(v->solver, 0);
    const char *last = sl_solver_variable(v->solver, n - 1);
    const char *b = unknown_letter(v->out);
    return phrase(v->out,
                  "Write a linear equation in {}, such as " CODE "{}" PLAIN ", or just its {}.",
                  unknowns_phrase(v),
                  n > 1 ? temporary(v->out, "7%s_%s - 4%s_%s = 9", b, first, b, last)
                        : temporary(v->out, "7%s_%s = 9", b, first),
                  counted(v->out, n + 1, "number"));
}

sl_vector *read_row(attempt *a, const view *v)
{
    const variable_list variables = variables_of_solver(v->solver);
    const sl_text answer = a->answer.text;
    sl_vector *row = NULL;
    use_plain_equals(a);
    if (!memchr(a->answer.text.bytes, '=', a->answer.text.length)) {
        if (sl_vector_read(&row, answer, variables.count + 1, field_of(v), NULL) != SL_OK)
            unreadable(a, NULL, row_form(v));
        return row;
    }

    sl_scope *scope = scope_of(variables, field_of(v), KNOWS_UNKNOWNS);
    sl_poly *poly = NULL;
    sl_error error;
    spell_out_unknowns(a, variables);
    if (read_equation(&poly, a, scope, row_form(v)) &&
        sl_vector_of_equation(&row, poly, scope, field_of(v), &error) != SL_OK)
        unreadable(a, error.message, row_form(v));
    sl_poly_free(poly);
    sl_scope_free(scope);
    return row;
}

static const node *slip_in_row(const view *v, const sl_record *record, const sl_row *wanted,
                               const sl_vector *row)
{
    if (record->by_differences)
        return NULL;
    sl_lab *lab = sl_lab_of(v->solver);
    const sl_slip slip =
        sl_lab_slip_of_row(lab, line_of_iteration(record, SL_LINE_EQUATION), wanted->point, row);
    sl_lab_free(lab);
    return row_slip_phrase(v, slip);
}

static grade compare_rows(attempt *a, const view *v, long index, const sl_row *wanted)
{
    sl_vector *row = read_row(a, v);
    if (!row)
        return GRADE_UNREADABLE;
    const sl_verdict verdict = sl_judge_row(wanted, row);
    const node *slip =
        verdict.fault == SL_RIGHT ? NULL : slip_in_row(v, record_at(v, index), wanted, row);
    sl_vector_free(row);
    if (verdict.fault == SL_RIGHT)
        return GRADE_RIGHT;
    a->row_fault = slip ? SL_RIGHT : verdict.fault;
    return wrong(a, "{}", slip ? slip : row_fault_phrase(v, wanted, verdict));
}

static grade judge_row(attempt *a, const view *v, long index)
{
    sl_vector *point = NULL;
    sl_solver *copy = NULL;
    sl_error error;
    if (!a->point && read_vector_argument(&point, a->s, a->subject, variables_of_solver(v->solver),
                                          field_of(v)) != SL_OK)
        return GRADE_BROKEN;
    const sl_test *test = offer(&copy, a, index, a->point ? a->point : point, &error);
    const grade result = test ? compare_rows(a, v, index, test->offered) : broken(a, &error);
    sl_solver_free(copy);
    sl_vector_free(point);
    return result;
}

grade grade_shift(attempt *a)
{
    return about_whole_run(a, true, judge_member);
}

grade grade_stabilizer(attempt *a)
{
    return about_whole_run(a, false, judge_basis);
}

grade grade_failure(attempt *a)
{
    return about_whole_run(a, true, judge_failure);
}

grade grade_dimension(attempt *a)
{
    return about_iteration(a, judge_dimension);
}

grade grade_witness(attempt *a)
{
    return about_iteration(a, judge_witness);
}

grade grade_row(attempt *a)
{
    return about_iteration(a, judge_row);
}

grade grade_candidate(attempt *a)
{
    return about_iteration(a, judge_member);
}

grade grade_basis(attempt *a)
{
    return about_iteration(a, judge_basis);
}
