/* A run as a document. Every view reads the solver's records, and computes nothing. A show_
 * function appends blocks; the others return a formula or a phrase. */
#ifndef VIEWS_VIEWS_H
#define VIEWS_VIEWS_H

#include "views/formulas.h"

/* The lines of a step that the option `hide` can leave out. */
typedef enum {
    LINE_GAP,
    LINE_EQUATION,
    LINE_PIT,
    LINE_SYSTEM,
    LINE_CANDIDATE,
    LINE_STABILIZER,
    LINE_ERROR,
    LINE_COUNT
} trace_line;

/* All zeros is how lessons of format 1 show a run, and that may not change by a byte. */
typedef struct {
    bool explains;
    bool hides[LINE_COUNT];
} view_options;

typedef struct {
    document *out;
    const sl_solver *solver;
    const node *f, *g;           /* what the user calls them */
    const node *bare_g, *scalar; /* under the option scalar, g is the product of these two */
    view_options options;
} view;

static inline bool shows(const view *v, trace_line line)
{
    return !v->options.hides[line];
}

/* To show the work and still fit the screen, a step must then be shorter elsewhere. */
static inline bool is_crowded(const view *v)
{
    return v->options.explains && sl_solver_unknown_count(v->solver) > 3;
}

/* For a command that asks for the line by name. */
static inline view revealing(view v, trace_line line)
{
    v.options.hides[line] = false;
    return v;
}

/* stage.c */
view view_of_run(document *out, const sl_solver *solver, const char *f, const char *g);

static inline const sl_record *record_at(const view *v, long index)
{
    return sl_solver_record(v->solver, index);
}

static inline const sl_method_info *method_of(const view *v)
{
    return sl_method_describe(sl_solver_options(v->solver)->method);
}

static inline const sl_algorithm_info *algorithm_of(const view *v)
{
    return sl_algorithm_describe(sl_solver_options(v->solver)->algorithm);
}

/* k, for a record of an iteration. */
static inline long iteration_of(const sl_record *record)
{
    return record->done_before + 1;
}

/* d - k, likewise. */
static inline long degree_of_work(const sl_record *record)
{
    return record->degree - iteration_of(record);
}

/* The columns for a vector or a polynomial inside a sentence. */
enum { IN_SENTENCE = 40 };

/* Below, `index` is the record at which the reader stands: nothing later is shown. */

/* stage.c */
void show_stage(const view *v, long index);
/* The same without the answer, which the last one has. */
void show_work_of_stage(const view *v, long index);
/* Its title, and an iteration's equation. */
void show_heading(const view *v, long index, long equation_lines);
/* That one record. */
void show_record(const view *v, long index);
/* A finished stage in one line. */
void show_stage_briefly(const view *v, long index);

/* answer.c */
void show_answer(const view *v, long index, bool with_conflict);
/* Why there is no shift, for the last record. */
const node *reason_phrase(const view *v, long index);
/* The prime that stands in for Q in the records, or NULL if they are in the problem's own field. */
const char *stand_in_prime(const view *v);
/* "in x, y over Q" */
const node *setting_phrase(const view *v);
/* "the chance of a wrong answer is below 2⁻⁶⁴" */
void show_error_bound(document *out, long bits);

/* set.c: `lines` is how many lines each may take. */
void show_candidate(const view *v, long index, long lines);
void show_stabilizer(const view *v, long index, long lines);
void show_basis(const view *v, const sl_set *set, const node *opening, long lines);

/* system.c */
void show_system(const view *v, long index, long most_rows);
/* Only the rows that contradict each other. */
void show_conflict(const view *v, long index, long most_rows);
/* "b_x" */
const node *unknown_name(const view *v, long unknown);
/* "b = (b_x, b_y)" */
const node *unknowns_phrase(const view *v);
/* "2·b_x + 2·b_y = 2"; the room is for the left side. */
const node *row_formula(const view *v, const sl_row *row, room limit);
/* The same inside a sentence. */
const node *short_row(const view *v, const sl_row *row);
/* The first coefficients of a row, as many as a matrix needs. */
const node *const *matrix_entries(document *out, const sl_vector *coefficients, long count);

/* equation.c */
void show_equation(const view *v, long index, long lines);
void show_equation_in_detail(const view *v, long index);
/* The expansion of the record's equation, or NULL if it is too large. The caller frees it. */
sl_equation *equation_if_small(const view *v, long index);
/* The equation written out in b - a. */
const node *as_taught(const view *v, const sl_record *record, const sl_equation *equation);
/* "(2x + 2y)·b_x + 3·b_y" */
const node *slopes_formula(const view *v, sl_terms *const *slopes, long count);
/* "H¹(g - f)" */
const node *gap_in_symbols(const view *v, const sl_record *record);
/* "a₁" */
const node *candidate_name(const view *v, long k);
/* For a test of directions: the polynomial that must be zero. `direction` is NULL for all that are
 * free. */
const node *direction_condition(const view *v, const sl_record *record, const sl_vector *direction);

/* points.c */
long nonzero_count(const sl_vector *point);
/* "x = 0, y = 1" */
const node *named_point(document *out, variable_list names, const sl_vector *point, room limit);
/* The same under the option explain, and else "(0, 1)". */
const node *point_node(const view *v, const sl_vector *point, room limit);
/* The same inside a sentence. */
const node *short_point(const view *v, const sl_vector *point);

/* pit.c: the stage's tests from record `first` on. */
void show_tests(const view *v, long first, long index);
void show_tests_in_detail(const view *v, long index);

/* evidence.c: a clause for a sentence, with all that the outcome rests on. Of a lab's test, the
 * view needs only its document. */
const node *evidence_phrase(const view *v, const sl_test *test);

/* methods.c */
/* "exact", or "error < 2⁻⁶⁶". */
const node *certainty_phrase(document *out, const sl_test *test);
/* Whether it rests on a method that draws no random number, and not on one constant. */
bool is_deterministic(const sl_test *test);
/* For such a test: what its method works with, what it saw, and why that can be believed. */
const node *instrument_phrase(document *out, const sl_test *test);
const node *method_evidence_phrase(document *out, const sl_test *test);
const node *guarantee_phrase(document *out, const sl_test *test);
void show_method(const view *v, long index);

/* tree.c: these show nothing if there is no tree. Only a run's last test has one. */
void show_tree(document *out, const sl_tree *tree, variable_list variables, const node *subject);
void show_tree_of_run(const view *v, const sl_test *test);

/* variants.c */
/* "∂x² ∂y f" */
const node *derivative_formula(const view *v, const sl_vector *orders);
void show_variant_opening(const view *v, long index);
void show_misleading(const view *v, const sl_equation *equation);
void show_essential_variables(const view *v, long index);
void show_pairs(const view *v, long index);
void explain_differences(const view *v, long index);
/* For an algorithm that has an explanation of its own. */
void explain_algorithm(const view *v, long index);

/* conditions.c: what an answer in the parameters assumes. Without parameters they show nothing. */
void show_conditions(const view *v);
void explain_conditions(const view *v);

/* summation.c */
/* ", with t fixed", or nothing. */
const node *fixed_phrase(document *out, variable_list variables, const bool *is_fixed);
/* "a", or "integer a". */
const node *sought_phrase(const view *v);
/* Clauses for a sentence: the two top parts at a point, and why no shift is whole. */
const node *ratio_phrase(const view *v, const sl_record *record);
const node *obstruction_phrase(const view *v, const sl_lattice *lattice);
void show_opening_conditions(const view *v, long index);
void explain_ratio(const view *v, const sl_record *record);
void show_rational_shifts(const view *v, const sl_set *set);
void show_lattice(const view *v, long index);
void explain_lattice(const view *v, long index);

/* why.c */
void show_why(const view *v, long index);

/* why_iteration.c */
void explain_iteration(const view *v, long index);
/* The row that record `index` added, and the test before it that found the witness. */
void explain_row(const view *v, long index);
void explain_contradiction(const view *v, const sl_record *record);

#endif
