/* Answers about a run of the solver: shifts, bases, dimensions, witnesses and rows. */
#include "session/teach/grade.h"

#include "render/layout.h"
#include "session/commands/commands.h"
#include "views/verdict.h"

#include <string.h>

/* An answer about the set at one record of a run. */
typedef grade set_grader(attempt *a, const view *v, long index);

static sl_field *field_of(const view *v)
{
    return sl_solver_field(v->solver);
}

static sl_status read_point(sl_vector **point, attempt *a, const view *v, sl_text given)
{
    return read_vector_argument(point, a->s, given, variables_of_solver(v->solver), field_of(v));
}

static grade broken(attempt *a, const sl_error *error)
{
    report(a->s, &(diagnostic){*error, a->check});
    return error->status == SL_INTERRUPTED ? GRADE_UNREADABLE : GRADE_BROKEN;
}

static grade about_whole_run(attempt *a, bool is_pair, set_grader *judge)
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

static grade about_iteration(attempt *a, set_grader *judge)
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

static grade judge_member(attempt *a, const view *v, long index)
{
    const sl_text answer = turn_to_answer(a);
    const sl_record *record = record_at(v, index);
    if (says_none(answer))
        return record->set ? wrong(a, "the equations do have a solution") : GRADE_RIGHT;

    sl_vector *shift = NULL;
    if (read_point(&shift, a, v, answer) != SL_OK)
        return GRADE_UNREADABLE;
    const sl_verdict verdict = sl_judge_shift(v->solver, record, shift);
    const grade result = verdict.fault == SL_RIGHT
                             ? GRADE_RIGHT
                             : wrong(a, "{}", shift_fault_phrase(v, shift, verdict));
    sl_vector_free(shift);
    return result;
}

/* "(1, 0), (0, 1)", with or without the comma between them; or one vector without brackets. */
static sl_text take_vector(sl_text *list)
{
    size_t end = 0;
    long depth = 0;
    const bool has_brackets = bracket_step(list->bytes[0]) > 0;
    do {
        depth += bracket_step(list->bytes[end++]);
    } while (end < list->length && (depth > 0 || !has_brackets));
    const sl_text vector = {list->bytes, end};
    *list = text_trimmed(text_from(*list, end));
    if (text_skip(list, ",") || text_skip(list, ";") || text_skip(list, "and"))
        *list = text_trimmed(*list);
    return vector;
}

/* The inside of "span{(1, 0), (0, 1)}". */
static sl_text without_span(sl_text answer)
{
    text_skip(&answer, "span");
    answer = text_trimmed(answer);
    if (answer.length >= 2 && answer.bytes[answer.length - 1] == '}' && text_skip(&answer, "{"))
        answer.length--;
    return text_trimmed(answer);
}

static grade judge_basis(attempt *a, const view *v, long index)
{
    sl_text rest = without_span(turn_to_answer(a));
    sl_vector **vectors = resized(NULL, (rest.length + 1) * sizeof *vectors);
    const sl_vector **shown = resized(NULL, (rest.length + 1) * sizeof *shown);
    long count = 0;
    bool is_read = true;
    for (rest.length = says_none(rest) ? 0 : rest.length; is_read && rest.length > 0;
         count += is_read) {
        is_read = read_point(&vectors[count], a, v, take_vector(&rest)) == SL_OK;
        shown[count] = is_read ? vectors[count] : NULL;
    }

    grade result = GRADE_UNREADABLE;
    if (is_read) {
        const sl_verdict verdict = sl_judge_basis(v->solver, record_at(v, index), shown, count);
        result = verdict.fault == SL_RIGHT ? GRADE_RIGHT
                                           : wrong(a, "{}", basis_fault_phrase(v, shown, verdict));
    }
    while (count > 0)
        sl_vector_free(vectors[--count]);
    free(shown);
    free(vectors);
    return result;
}

/* A number, or -1 for "none". */
static bool read_count_or_none(long *number, attempt *a)
{
    drop_label(a);
    put_in_figures(a);
    const sl_text answer = turn_to_answer(a);
    uint64_t value = 0;
    const bool is_number = text_to_number(&value, answer, INT32_MAX);
    *number = is_number ? (long)value : -1;
    if (!is_number && !says_none(answer))
        refuse(a->s, answer, "expected a whole number, or none");
    return is_number || says_none(answer);
}

static grade judge_dimension(attempt *a, const view *v, long index)
{
    const sl_record *record = record_at(v, index);
    const node *part = unbroken(v->out, part_node(v->out, degree_of_work(record) + 1, v->f));
    long given = 0;
    if (!read_count_or_none(&given, a))
        return GRADE_UNREADABLE;
    if (given == (record->set ? record->set->dimension : -1))
        return GRADE_RIGHT;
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

    sl_vector *point = NULL;
    sl_solver *copy = NULL;
    sl_error error;
    if (read_point(&point, a, v, answer) != SL_OK)
        return GRADE_UNREADABLE;
    const sl_test *test = offer(&copy, a, index, point, &error);
    grade result = test ? GRADE_RIGHT : broken(a, &error);
    if (test && test->is_zero)
        result = wrong(a, "{}", evidence_phrase(v, test));
    sl_solver_free(copy);
    sl_vector_free(point);
    return result;
}

/* "2b_x + 2b_y = 2", in a scope that knows only the unknowns. */
static sl_status read_equation(sl_vector **row, attempt *a, const view *v, sl_text answer)
{
    sl_text right = answer;
    const sl_text left = text_take_until(&right, '=');
    const sl_text difference = text_of(temporary(v->out, "%.*s-(%.*s)", (int)left.length,
                                                 left.bytes, (int)right.length, right.bytes));
    buffer unknowns = {0};
    for (long j = 0; j < sl_solver_variable_count(v->solver); j++)
        buffer_add(&unknowns, temporary(v->out, "b_%s ", sl_solver_variable(v->solver, j)));

    sl_scope *scope = sl_scope_new(false);
    sl_poly *poly = NULL;
    sl_error error;
    sl_status status = sl_scope_declare(scope, buffer_text(&unknowns), &error);
    if (status == SL_OK &&
        (status = sl_read(&poly, &difference, 1, scope, (sl_watch){0}, &error)) == SL_OK)
        status = sl_vector_of_equation(row, poly, scope, field_of(v), &error);
    if (status != SL_OK)
        refuse(a->s, answer, "write a linear equation in %s, or just its numbers",
               plain_text(v->out, unknowns_phrase(v)));
    sl_poly_free(poly);
    sl_scope_free(scope);
    free(unknowns.bytes);
    return status;
}

static sl_status read_numbers_of_row(sl_vector **row, attempt *a, const view *v, sl_text answer)
{
    sl_error error;
    const sl_status status =
        sl_vector_read(row, answer, sl_solver_variable_count(v->solver) + 1, field_of(v), &error);
    return status == SL_OK ? SL_OK : report_about(a->s, &error, answer);
}

static grade compare_rows(attempt *a, const view *v, const sl_row *wanted)
{
    use_plain_equals(a);
    const sl_text answer = turn_to_answer(a);
    sl_vector *row = NULL;
    if ((memchr(answer.bytes, '=', answer.length) ? read_equation : read_numbers_of_row)(
            &row, a, v, answer) != SL_OK)
        return GRADE_UNREADABLE;
    const sl_verdict verdict = sl_judge_row(wanted, row);
    sl_vector_free(row);
    return verdict.fault == SL_RIGHT ? GRADE_RIGHT
                                     : wrong(a, "{}", row_fault_phrase(v, wanted, verdict));
}

static grade judge_row(attempt *a, const view *v, long index)
{
    sl_vector *point = NULL;
    sl_solver *copy = NULL;
    sl_error error;
    if (!a->point && read_point(&point, a, v, a->subject) != SL_OK)
        return GRADE_BROKEN;
    const sl_test *test = offer(&copy, a, index, a->point ? a->point : point, &error);
    const grade result = test ? compare_rows(a, v, test->offered) : broken(a, &error);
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
