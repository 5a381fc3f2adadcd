#include "session/practice/solution.h"

void solution_clear(solution *so_far)
{
    sl_vector_free(so_far->candidate);
    for (long i = 0; i < COUNT_OF(so_far->rows); i++)
        sl_vector_free(so_far->rows[i]);
    tracer_clear(&so_far->trace);
    *so_far = (solution){0};
}

const sl_vector *solution_candidate(const solution *so_far)
{
    return so_far->candidate ? so_far->candidate : tracer_record(&so_far->trace)->set->shift;
}

const sl_vector *solution_witness(const solution *so_far)
{
    const sl_solver *solver = so_far->trace.solver;
    const long rows = tracer_record(&so_far->trace)->rows;
    return sl_solver_record(solver, so_far->end)->rows > rows ? sl_solver_row(solver, rows)->point
                                                              : NULL;
}

long solution_last_record(const solution *so_far)
{
    return sl_solver_record_count(so_far->trace.solver) - 1;
}

static family read_answer(const solution *so_far, document *out, sl_text answer)
{
    const sl_solver *solver = so_far->trace.solver;
    return read_family(out, answer, variables_of_solver(solver), sl_solver_field(solver));
}

static sl_status ask_verdict(solution *so_far, sl_error *error)
{
    so_far->next = WRITE_VERDICT;
    return sl_solver_run(so_far->trace.solver, error);
}

static sl_status begin_iteration(solution *so_far, sl_error *error)
{
    so_far->next = WRITE_PART;
    return tracer_look_ahead(&so_far->end, &so_far->trace, error);
}

static sl_status end_iteration(solution *so_far, sl_error *error)
{
    if (degree_of_work(sl_solver_record(so_far->trace.solver, so_far->end)) == 0) {
        so_far->next = WRITE_LAST_TEST;
        return SL_OK;
    }
    so_far->trace.cursor = so_far->end;
    if (so_far->candidate &&
        tracer_steer(&so_far->trace, sl_solver_choose, so_far->candidate, error) != SL_OK)
        return error->status;
    return begin_iteration(so_far, error);
}

static sl_status take_witness(solution *so_far, document *out, sl_text answer, sl_error *error)
{
    if (!solution_witness(so_far))
        return end_iteration(so_far, error);
    family given = read_answer(so_far, out, answer);
    const sl_vector *witness = given.count > 0 ? given.vectors[0] : solution_witness(so_far);
    const sl_status status = tracer_steer(&so_far->trace, sl_solver_try, witness, error);
    family_clear(&given);
    if (status != SL_OK)
        return status;
    so_far->row = tracer_record(&so_far->trace)->test.offered;
    so_far->trace.cursor--; /* that record holds the row, which is yet to be written */
    so_far->next = WRITE_ROW;
    return tracer_look_ahead(&so_far->end, &so_far->trace, error);
}

static void take_row(solution *so_far, session *s, sl_text answer)
{
    const view v = tracer_view(&so_far->trace, s->out);
    const source outer = s->statement;
    if (answer.length > 0)
        so_far->rows[tracer_record(&so_far->trace)->rows] =
            read_row(&(attempt){.s = s, .answer = {NULL, answer, 1}}, &v);
    s->statement = outer;
    so_far->trace.cursor += 2; /* the witness's test, and its row */
    so_far->next = WRITE_DIMENSION;
    sl_vector_free(so_far->candidate);
    so_far->candidate = NULL;
}

static sl_status take_candidate(solution *so_far, document *out, sl_text answer, sl_error *error)
{
    const sl_record *record = tracer_record(&so_far->trace);
    family given = read_answer(so_far, out, answer);
    if (given.count > 0) {
        so_far->candidate = given.vectors[0];
        given.vectors[0] = NULL;
    }
    family_clear(&given);

    /* An equation of degree 0 has no x, so its one row is all that it says. */
    if (degree_of_work(record) == 0)
        return end_iteration(so_far, error);
    so_far->next = record->set->dimension == 0 ? WRITE_LAST_TEST : WRITE_WITNESS;
    return SL_OK;
}

static void take_verdict(solution *so_far, document *out, sl_text answer)
{
    const sl_set *shifts = sl_solver_answer(so_far->trace.solver)->set;
    family given = read_answer(so_far, out, answer);
    const long directions = larger(given.count - 1, 0);
    const bool is_whole = !shifts || directions == shifts->dimension;
    if (!is_whole && directions > 0)
        say(out, "Every member of your family is a shift, but it is only a part of them all.");
    so_far->next = is_whole ? NOTHING_TO_WRITE : WRITE_DIRECTIONS;
    family_clear(&given);
}

sl_status solution_advance(solution *so_far, session *s, sl_text answer, sl_error *error)
{
    document *out = s->out;
    const bool has_solutions = tracer_record(&so_far->trace)->set != NULL;
    switch (so_far->next) {
    case WRITE_TOP_PARTS:
        return has_solutions ? begin_iteration(so_far, error) : ask_verdict(so_far, error);
    case WRITE_WITNESS:
        return take_witness(so_far, out, answer, error);
    case WRITE_ROW:
        take_row(so_far, s, answer);
        return SL_OK;
    case WRITE_CANDIDATE:
        return take_candidate(so_far, out, answer, error);
    case WRITE_LAST_TEST:
        so_far->has_last_test = true;
        return ask_verdict(so_far, error);
    case WRITE_VERDICT:
        take_verdict(so_far, out, answer);
        return SL_OK;
    default:
        so_far->next++;
        return so_far->next == WRITE_CANDIDATE && !has_solutions ? ask_verdict(so_far, error)
                                                                 : SL_OK;
    }
}
