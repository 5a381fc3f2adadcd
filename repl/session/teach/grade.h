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

/* For the graders themselves. */

typedef struct {
    session *s;
    tracer *trace;
    source check, answer;
    sl_text subject; /* what follows the check's name */
    sl_text solution;
    const sl_vector *point;
    const node *reason;
} attempt;

typedef grade grader(attempt *a);

/* Errors are about the check until this is called, and about the answer from then on. */
static inline sl_text turn_to_answer(attempt *a)
{
    a->s->statement = a->answer;
    return a->answer.text;
}

/* The reason is a template and its values, as for `phrase`. */
#define wrong(a, ...) ((a)->reason = phrase((a)->s->out, __VA_ARGS__), GRADE_WRONG)

/* phrases.c. All but the first rewrite the answer, before it is turned to. */
bool says_none(sl_text answer);
/* "c = 3" and "iteration 3" become "3". */
void drop_label(attempt *a);
/* "two" and "30%". */
void put_in_figures(attempt *a);
void use_plain_equals(attempt *a);

/* grade_runs.c: answers about a run of the solver */
grader grade_shift, grade_stabilizer, grade_failure, grade_dimension, grade_witness, grade_row,
    grade_candidate, grade_basis;

/* grade_values.c: answers about one polynomial */
grader grade_polynomial, grade_part, grade_derivative, grade_nonzero, grade_root;

#endif
