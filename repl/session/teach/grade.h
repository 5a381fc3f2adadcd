/* Grading by value. The engine judges; this reads the answer and says what the engine found. */
#ifndef SESSION_TEACH_GRADE_H
#define SESSION_TEACH_GRADE_H

#include "session/session.h"
#include "session/teach/lesson.h"

typedef enum {
    GRADE_RIGHT,
    GRADE_WRONG,
    GRADE_UNREADABLE, /* an error has been shown, and the attempt does not count */
    GRADE_BROKEN      /* an error in the exercise itself has been shown */
} grade;

/* Checks that speak of an iteration mean the one that `trace` is in, or comes to next; its cursor
 * stays. For a wrong answer `reason` is a clause, or NULL. */
grade grade_answer(const node **reason, session *s, tracer *trace, const exercise *e,
                   sl_text answer);

bool is_known_check(sl_text check);
/* The caller frees it. */
char *check_names(void);

/* For the graders themselves, and for a tutor that has graders of its own. */

typedef struct {
    session *s;
    tracer *trace;
    source check, answer;
    sl_text subject; /* what follows the check's name */
    sl_text solution;
    const sl_vector *point;
    const node *reason;
    sl_fault row_fault; /* of a wrong row that no slip explains */
} attempt;

typedef grade grader(attempt *a);

/* As grade_answer, with this grader in the place of the exercise's check. */
grade grade_with(grader *check, const node **reason, session *s, tracer *trace, const exercise *e,
                 sl_text answer);

/* Errors are about the check until this is called, and about the answer from then on. */
static inline sl_text turn_to_answer(attempt *a)
{
    a->s->statement = a->answer;
    return a->answer.text;
}

/* The reason is a template and its values, as for `phrase`. */
#define wrong(a, ...) ((a)->reason = phrase((a)->s->out, __VA_ARGS__), GRADE_WRONG)

/* Says what stood in the way, if `trouble` is not NULL, and then what form is wanted. */
grade unreadable(attempt *a, const char *trouble, const node *form);
/* Shows an error in the exercise itself. */
grade broken(attempt *a, const sl_error *error);

/* phrases.c: the ways in which people put an answer. A function that takes an attempt rewrites its
 * answer, before that is turned to. A text that is returned lasts as long as the document. */
bool says_none(sl_text answer);
/* "c = 3" and "iteration 3" become "3". */
void drop_label(attempt *a);
/* "two", "30%" and "8!". */
void put_in_figures(attempt *a);
/* "≡" and "==" become "=". */
void use_plain_equals(attempt *a);
/* "bx", "b1" and "a_x" become "b_x". */
void spell_out_unknowns(attempt *a, variable_list variables);
/* What follows the last "=" outside brackets, or all of it. */
sl_text after_label(sl_text answer);
/* A point or a family without the words and the names around it: "at x = 1 and y = 0". */
sl_text bare_vector(document *out, sl_text answer, variable_list variables);
/* Removes the first vector of "(1, 0), (0, 1)". A list with no brackets is one vector. */
sl_text take_vector(sl_text *list);
/* The inside of "span{(1, 0), (0, 1)}". */
sl_text without_span(sl_text answer);
/* Entry j of "(1, 0) + t(1, -1)" or the like. Its bytes are NULL unless that is a sum of multiples
 * of tuples of this length. */
sl_text entry_of_tuples(document *out, sl_text sum, long j, long length);

/* grade_reading.c: answers as the engine's objects */

/* Shows what is wanted unless it reads them all. On success the caller frees the polynomials. */
bool read_polynomials(sl_poly **polys, attempt *a, const sl_text *texts, long count,
                      const sl_scope *scope, const node *form);
/* The answer, one side minus the other, in a scope from `scope_of`. */
bool read_equation(sl_poly **poly, attempt *a, const sl_scope *scope, const node *form);
enum { KNOWS_VARIABLES = 1, KNOWS_UNKNOWNS = 2 };
/* A scope with no definitions, which the caller frees. */
sl_scope *scope_of(variable_list variables, const sl_field *field, int knows);

/* vectors[0] plus any combination of the others, which are independent. All zeros is none. */
typedef struct {
    sl_vector **vectors;
    long count;
} family;
/* A single vector is a family too. It shows nothing. */
family read_family(document *out, sl_text answer, variable_list variables, sl_field *field);
void family_clear(family *read);
/* One vector, which the caller frees; or NULL, after showing what is wanted. */
sl_vector *read_point(attempt *a, variable_list variables, sl_field *field, const char *remark);

/* Sentences that say what form is wanted, with an example. */
const node *polynomial_form(document *out, variable_list variables);
const node *vector_form(document *out, const char *noun, long length, const char *remark);

/* grade_slips.c: the engine's findings in words. They give NULL for a slip that has no name. */
const node *line_slip_phrase(const view *v, sl_lab *lab, sl_line line, const sl_finding *finding);
const node *row_slip_phrase(const view *v, sl_slip slip);
const node *shift_slip_phrase(const view *v, sl_slip slip);
const node *dimension_slip_phrase(const view *v, sl_slip slip);

/* grade_runs.c: answers about a run of the solver */
grader grade_shift, grade_stabilizer, grade_failure, grade_dimension, grade_witness, grade_row,
    grade_candidate, grade_basis;
/* An answer about one record of a run. */
typedef grade record_grader(attempt *a, const view *v, long index);
record_grader judge_member, judge_basis;
/* The record is the one that ends the iteration that the trace is in, or comes to next. */
grade about_iteration(attempt *a, record_grader *judge);
/* "2b_x + 2b_y = 2" or "2 2 2", which the caller frees; or NULL, after showing what is wanted. */
sl_vector *read_row(attempt *a, const view *v);
/* A number, or -1 for "none". It shows what is wanted if it is neither. */
bool read_count_or_none(long *number, attempt *a);

/* grade_lines.c: the lines of a solution by hand, which must be worked out */
grader grade_gap, grade_gradient, grade_equation, grade_expanded;
/* A line about the run's f and g. */
grade judge_line_of_run(attempt *a, const view *v, sl_line line);
/* For a record of an iteration. */
sl_line line_of_iteration(const sl_record *record, sl_line_kind kind);

/* grade_values.c: answers about one polynomial */
grader grade_polynomial, grade_part, grade_derivative, grade_nonzero, grade_root;
/* Whether the answer would be right if each substitution in `subject` shifted the other way. */
bool has_shift_reversed(attempt *a, sl_text subject, sl_line line, sl_poly *const *answer);

#endif
