/* A learner's solution of one problem, as far as it has come. The lines are asked in this order:
 *
 *     top parts -> part -> gradient -> gap -> equation -> witness -> row -> dimension -> candidate
 *                   ^                                      |  ^                             |
 *                   +------------- there is none ----------+  +-----------------------------+
 *
 * The last test follows the last iteration, or the candidate once the dimension is 0. The verdict
 * follows the last test, top parts that differ, or rows that have no solution. If there are many
 * shifts, the stabilizer's directions come last. */
#ifndef SESSION_PRACTICE_SOLUTION_H
#define SESSION_PRACTICE_SOLUTION_H

#include "session/practice/problems.h"
#include "session/teach/grade.h"

typedef enum {
    WRITE_TOP_PARTS,
    WRITE_PART,
    WRITE_GRADIENT,
    WRITE_GAP,
    WRITE_EQUATION,
    WRITE_WITNESS,
    WRITE_ROW,
    WRITE_DIMENSION,
    WRITE_CANDIDATE,
    WRITE_LAST_TEST,
    WRITE_VERDICT,
    WRITE_DIRECTIONS,
    NOTHING_TO_WRITE
} written_line;

/* The solver takes the learner's witnesses and candidates, so its records are their run. */
typedef struct {
    tracer trace; /* first, so that a grader finds the solution from it. Its cursor is at the latest
                     record that the learner has written */
    written_line next;
    long end;             /* the record that ends the present iteration */
    const sl_row *row;    /* at the witness, while that row is asked */
    sl_vector *candidate; /* the learner's own; NULL while it is the solver's */
    /* Likewise their own multiple of each row. The last row may be one that leaves no solution. */
    sl_vector *rows[MOST_VARIABLES + 1];
    bool has_last_test;
} solution;

/* solution.c */
/* Moves past the next line. `answer` has been graded right, or is empty if the learner was shown
 * the solver's own. */
sl_status solution_advance(solution *so_far, session *s, sl_text answer, sl_error *error);
void solution_clear(solution *so_far);
const sl_vector *solution_candidate(const solution *so_far);
/* The solver's own next witness, or NULL if the iteration has no more. */
const sl_vector *solution_witness(const solution *so_far);
/* The run is over by the time that the verdict is asked. */
long solution_last_record(const solution *so_far);

/* checks.c */
/* What grades the next line. The grader is NULL where a lesson's check does it. */
exercise exercise_for(grader **own, const solution *so_far);
/* "they agree" becomes "yes", and "gap: 2x" becomes "2x". */
sl_text plain_answer(sl_text line, written_line asked);

/* sheet.c */
/* f and g, and those of the learner's lines that the next one needs. */
void show_sheet(document *out, const solution *so_far);
/* The next line as it should be. */
const node *line_formula(const view *v, const solution *so_far, written_line which);
/* The polynomial that the recipe makes of f and g. */
const node *formula_of(const view *v, sl_recipe recipe);
/* "(-1, 1, 0), (0, 0, 1)" */
const node *directions_formula(const view *v, const sl_set *set);

/* guidance.c */
/* "gap", as in the prompt. */
const char *line_name(written_line which);
/* The question, the hints and the solution of the next line. */
wording wording_for(document *out, const solution *so_far, long level);
/* The question, and at level 1 the line with blanks in it. */
void show_request(document *out, const solution *so_far, long level);

/* blanks.c: the next line, worked up to some blanks */
const node *worked_with_blanks(const view *v, const solution *so_far);

#endif
