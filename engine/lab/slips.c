/* Which slip gives a wrong answer? Each classic one is made on purpose, and its result is compared
 * with the answer. That is done only for a wrong answer, so a slip that happens to give the right
 * one is never named. */
#include "driver/solver.h"
#include "lab/difference.h"
#include "syntax/scope.h"

/* Beyond these, trying every case would take long, and no person works by hand. */
enum { MOST_SWAPPED = 8, FURTHEST_DEGREE = 8 };

/* Lines -------------------------------------------------------------------------------------- */

/* In the order in which they are tried: of two that give the same answer, the first is named. */
static const variant classic_slips[] = {
    {.slip = SL_STEP_FOR_SHIFT, IN_PART},     {.slip = SL_SUBTRACTION_REVERSED, IN_BOTH},
    {.slip = SL_POINT_SWAPPED, IN_BOTH},      {.slip = SL_SHIFT_LEFT_OUT, IN_GAP},
    {.slip = SL_SHIFT_REVERSED, IN_PART},     {.slip = SL_SHIFT_REVERSED, IN_GAP},
    {.slip = SL_SHIFT_REVERSED, IN_BOTH},     {.slip = SL_FACTOR_LOST, IN_PART},
    {.slip = SL_POWER_KEPT, IN_PART},         {.slip = SL_COORDINATES_SWAPPED, IN_PART},
    {.slip = SL_COORDINATES_SWAPPED, IN_GAP}, {.slip = SL_WRONG_DEGREE, IN_BOTH},
    {.slip = SL_WRONG_DEGREE, IN_PART},       {.slip = SL_WRONG_DEGREE, IN_GAP},
    {.slip = SL_EVERY_DEGREE, IN_PART},       {.slip = SL_EVERY_DEGREE, IN_GAP},
    {.slip = SL_PART_OF_G, IN_PART},          {.slip = SL_PART_OF_G, IN_GAP}};

typedef struct {
    line_worker worker;
    const sl_vector *point; /* of a row; else NULL */
    fmpq_mpoly_t answer, line;
} trial;

static void trial_init(trial *t, sl_lab *lab, sl_line line, const sl_vector *point, task *work)
{
    *t = (trial){{.lab = lab, line}, .point = point};
    expander_init(&t->worker.x, lab->F, 2 * lab->n, work);
    fmpq_mpoly_init(t->answer, t->worker.x.ring);
    fmpq_mpoly_init(t->line, t->worker.x.ring);
}

static void trial_clear(trial *t)
{
    fmpq_mpoly_clear(t->line, t->worker.x.ring);
    fmpq_mpoly_clear(t->answer, t->worker.x.ring);
    expander_clear(&t->worker.x);
}

static bool gives_answer(trial *t, fmpq_mpoly_t result, variant how)
{
    if (!work_out_line(result, &t->worker, how) || task_failed(t->worker.x.work))
        return false;
    if (t->point)
        put_point(result, &t->worker, t->point, how);
    return is_same_line(&t->worker, t->answer, result);
}

/* A slip may be made with any two coordinates, or any other degree. */
static bool some_case_gives_answer(trial *t, fmpq_mpoly_t result, variant how)
{
    bool is_found = false;
    if (how.slip == SL_COORDINATES_SWAPPED || how.slip == SL_POINT_SWAPPED) {
        for (how.second = 1; how.second < FLINT_MIN(t->worker.lab->n, MOST_SWAPPED); how.second++)
            for (how.first = 0; how.first < how.second; how.first++)
                is_found = is_found || gives_answer(t, result, how);
        return is_found;
    }
    if (how.slip != SL_WRONG_DEGREE)
        return gives_answer(t, result, how);
    for (how.offset = -FURTHEST_DEGREE; how.offset <= FURTHEST_DEGREE; how.offset++)
        is_found = is_found || gives_answer(t, result, how);
    return is_found;
}

/* For a row the search ends before SL_WRONG_DEGREE: a row is a few small numbers, which the later
 * slips would often give by chance. Running out of budget here only ends the search. */
static sl_slip find_classic_slip(trial *t)
{
    expander *x = &t->worker.x;
    task *own = x->work;
    task search = {.watch = own->watch};
    sl_slip found = SL_UNKNOWN_SLIP;
    fmpq_mpoly_t result;
    fmpq_mpoly_init(result, x->ring);
    x->work = &search;
    for (long i = 0; i < COUNT_OF(classic_slips); i++) {
        const variant how = classic_slips[i];
        if (found != SL_UNKNOWN_SLIP || (t->point && how.slip == SL_WRONG_DEGREE))
            break;
        x->budget = DISPLAY_BUDGET;
        found = some_case_gives_answer(t, result, how) ? how.slip : found;
    }
    x->work = own;
    task_take_interruption(own, &search);
    fmpq_mpoly_clear(result, x->ring);
    return found;
}

static bool check_line(sl_lab *lab, sl_line line, task *work)
{
    const bool needs_g = line.kind == SL_LINE_GAP || line.kind == SL_LINE_EQUATION;
    if ((unsigned)line.kind > SL_LINE_EQUATION || (needs_g && lab->count < 2) ||
        (line.kind == SL_LINE_EQUATION && line.degree < 0))
        task_fail(work, SL_BAD_INPUT, "the lab has no such line");
    return !task_failed(work) &&
           (!line.vector || require_vector(line.vector, lab->F, lab->n, work));
}

/* answer += poly, times entry j of b unless that is -1. */
static void add_to_answer(trial *t, fmpq_mpoly_t poly, slong j)
{
    const expander *x = &t->worker.x;
    fmpq_mpoly_t unknown;
    fmpq_mpoly_init(unknown, x->ring);
    if (j >= 0) {
        fmpq_mpoly_gen(unknown, t->worker.lab->n + j, x->ring);
        fmpq_mpoly_mul(poly, poly, unknown, x->ring);
    }
    fmpq_mpoly_add(t->answer, t->answer, poly, x->ring);
    reduce_in_field(t->answer, x);
    fmpq_mpoly_clear(unknown, x->ring);
}

static void expand_answer(trial *t, sl_poly *const *answer, const names *variables)
{
    expander *x = &t->worker.x;
    const bool is_tuple = t->worker.line.kind == SL_LINE_GRADIENT;
    fmpq_mpoly_t entry;
    fmpq_mpoly_init(entry, x->ring);
    for (slong j = 0; j < (is_tuple ? t->worker.lab->n : 1); j++) {
        if (!require_given(answer ? answer[j] : NULL, "polynomial", x->work))
            break;
        operand given;
        usage used = {0};
        operand_init(&given, answer[j], x->F, variables, &used, x->work);
        if (!task_failed(x->work))
            expand_circuit(entry, x, &given.circuit, NULL);
        add_to_answer(t, entry, is_tuple ? j : -1);
        operand_clear(&given);
    }
    fmpq_mpoly_clear(entry, x->ring);
}

sl_status sl_lab_judge_line(sl_finding *finding, sl_lab *lab, sl_line line, sl_poly *const *answer,
                            const sl_scope *scope, sl_error *error)
{
    const bool is_equation = line.kind == SL_LINE_EQUATION;
    const names *variables = is_equation ? &scope_or_empty(scope)->declared : &lab->variables;
    if (is_equation && names_count(variables) != 2 * lab->n)
        task_fail(&lab->work, SL_BAD_INPUT, "declare the variables, and then an unknown for each");
    if (!check_line(lab, line, &lab->work))
        return task_finish(&lab->work, error);

    trial t;
    trial_init(&t, lab, line, NULL, &lab->work);
    expand_answer(&t, answer, variables);
    const bool is_right = gives_answer(&t, t.line, (variant){0});
    const sl_slip slip = is_right || task_failed(&lab->work) ? SL_NO_SLIP : find_classic_slip(&t);
    if (!task_failed(&lab->work))
        *finding = slip == SL_UNKNOWN_SLIP ? describe_difference(&t.worker, t.answer, t.line)
                                           : (sl_finding){slip, .entry = -1};
    trial_clear(&t);
    return task_finish(&lab->work, error);
}

static void take_row_as_answer(trial *t, const sl_vector *row, variant how)
{
    const expander *x = &t->worker.x;
    const slong n = t->worker.lab->n;
    fmpq_mpoly_t sign;
    fmpq_mpoly_t entry;
    fmpq_mpoly_init(sign, x->ring);
    fmpq_mpoly_init(entry, x->ring);
    fmpq_mpoly_zero(t->answer, x->ring);
    for (slong j = 0; j <= n; j++) {
        fmpq_mpoly_set_si(sign, j < n ? 1 : -1, x->ring);
        fmpq_mpoly_zero(entry, x->ring);
        add_multiple(entry, x, sign, sl_vector_at(row, swapped(how, j)).value);
        add_to_answer(t, entry, j < n ? j : -1);
    }
    fmpq_mpoly_clear(entry, x->ring);
    fmpq_mpoly_clear(sign, x->ring);
}

static bool is_right_if_swapped(trial *t, const sl_vector *row)
{
    variant how = {0};
    for (how.second = 1; how.second < FLINT_MIN(t->worker.lab->n, MOST_SWAPPED); how.second++) {
        for (how.first = 0; how.first < how.second; how.first++) {
            take_row_as_answer(t, row, how);
            if (is_same_line(&t->worker, t->answer, t->line))
                return true;
        }
    }
    return false;
}

sl_slip sl_lab_slip_of_row(sl_lab *lab, sl_line equation, const sl_vector *point,
                           const sl_vector *row)
{
    task work = {0};
    if (equation.kind != SL_LINE_EQUATION || !check_line(lab, equation, &work) ||
        !require_vector(point, lab->F, lab->n, &work) ||
        !require_vector(row, lab->F, lab->n + 1, &work))
        return SL_UNKNOWN_SLIP;

    trial t;
    trial_init(&t, lab, equation, point, &work);
    take_row_as_answer(&t, row, (variant){0});
    sl_slip slip = gives_answer(&t, t.line, (variant){0}) ? SL_NO_SLIP : find_classic_slip(&t);
    if (slip == SL_UNKNOWN_SLIP && !task_failed(&work) && is_right_if_swapped(&t, row))
        slip = SL_COORDINATES_SWAPPED;
    trial_clear(&t);
    return slip;
}

/* Shifts and dimensions ---------------------------------------------------------------------- */

static slong old_row_count(const sl_record *record)
{
    if (record->stage != SL_ITERATION)
        return 0;
    return record->kind == SL_ROW ? record->rows - 1 : record->rows_before;
}

static bool is_member(const sl_solver *s, const sl_record *record, const scalar *entries)
{
    const sl_vector shift = {s->run->F, s->run->n, .entries = entries};
    return sl_judge_shift(s, record, &shift).fault == SL_RIGHT;
}

static bool is_member_if_swapped(const sl_solver *s, const sl_record *record, scalar *v)
{
    const field *F = s->run->F;
    bool is_found = false;
    for (slong j = 1; j < FLINT_MIN(s->run->n, MOST_SWAPPED); j++) {
        for (slong i = 0; i < j; i++) {
            vec_swap(F, at(F, v, i), at(F, v, j), 1);
            is_found = is_found || is_member(s, record, v);
            vec_swap(F, at(F, v, i), at(F, v, j), 1);
        }
    }
    return is_found;
}

/* The first row from number `first` on that v does not satisfy, or -1. */
static slong broken_row_from(const sl_solver *s, const sl_record *record, const scalar *v,
                             slong first)
{
    const field *F = s->run->F;
    scalar *left = vec_new(F, 1);
    slong broken = -1;
    for (slong i = record->rows - 1; i >= first && !record->by_differences; i--) {
        const sl_row *row = sl_solver_row(s, i);
        F->dot(F, left, row->coefficients->entries, v, s->run->n);
        broken = scalars_differ(F, left, row->rhs.value) ? i : broken;
    }
    vec_free(F, left, 1);
    return broken;
}

static bool solves_only_new_rows(const sl_solver *s, const sl_record *record, const scalar *v)
{
    const slong old = old_row_count(record);
    return old > 0 && old < record->rows && !record->by_differences &&
           broken_row_from(s, record, v, old) < 0;
}

sl_slip sl_slip_of_shift(long *broken, const sl_solver *s, const sl_record *record,
                         const sl_vector *shift)
{
    const field *F = s->run->F;
    const slong n = s->run->n;
    *broken = -1;
    if (!require_vector(shift, F, n, &(task){0}))
        return SL_UNKNOWN_SLIP;

    scalar *given = vec_from_public(F, shift);
    scalar *reversed = vec_new(F, n);
    scalar *stepped = vec_copy(F, given, n);
    for (slong j = 0; j < n; j++) {
        F->neg(F, at(F, reversed, j), at(F, given, j));
        if (record->stage == SL_ITERATION)
            F->add(F, at(F, stepped, j), at(F, given, j),
                   sl_vector_at(record->set_before->shift, j).value);
    }
    *broken = broken_row_from(s, record, given, 0);

    sl_slip slip = SL_UNKNOWN_SLIP;
    if (is_member(s, record, given))
        slip = SL_NO_SLIP;
    else if (is_member(s, record, stepped))
        slip = SL_STEP_FOR_SHIFT;
    else if (is_member(s, record, reversed))
        slip = SL_SHIFT_REVERSED;
    else if (is_member_if_swapped(s, record, given))
        slip = SL_COORDINATES_SWAPPED;
    else if (solves_only_new_rows(s, record, given))
        slip = SL_OLD_ROWS_FORGOTTEN;
    vec_free(F, stepped, n);
    vec_free(F, reversed, n);
    vec_free(F, given, n);
    return slip;
}

/* Every row is new, so the rank of any of them that have a solution is their number. */
sl_slip sl_slip_of_dimension(const sl_solver *s, const sl_record *record, long dimension)
{
    const slong old = old_row_count(record);
    if (dimension == (record->set ? record->set->dimension : -1))
        return SL_NO_SLIP;
    if (record->set && old > 0 && dimension == sl_solver_unknown_count(s) - (record->rows - old))
        return SL_OLD_ROWS_FORGOTTEN;
    return record->set && dimension == record->rows ? SL_ROWS_COUNTED : SL_UNKNOWN_SLIP;
}
