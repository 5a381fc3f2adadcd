/* libshiftlab: find every shift a with f(x + a) = g(x).
 *
 * Data flows one way: text -> polynomial (a circuit) -> solver -> records.
 *
 * Outputs come first and errors last. A function that fails fills its `sl_error` and leaves its
 * outputs and its arguments as they were. A `char *` result belongs to the caller, who releases
 * it with free(); a `const` result lives as long as the object it came from. Every `_free`
 * accepts NULL. The library prints nothing and keeps no global state, so threads may use it at
 * once as long as they share no object. */
#ifndef SHIFTLAB_H
#define SHIFTLAB_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define SL_VERSION "0.1.0"

/* Errors and interruption ------------------------------------------------------------------- */

typedef enum { SL_OK, SL_BAD_INPUT, SL_PAST_LIMIT, SL_INTERRUPTED } sl_status;

/* A run of bytes in a text. */
typedef struct {
    size_t offset, length;
} sl_span;

typedef struct {
    sl_status status;
    char message[400];
    long text; /* which of the call's texts is at fault, or -1 if there is no position */
    sl_span span;
} sl_error;

/* Long work asks `should_stop` often, and gives up with SL_INTERRUPTED. It may be NULL. */
typedef struct {
    bool (*should_stop)(void *data);
    void *data;
} sl_watch;

/* Fields, numbers and vectors --------------------------------------------------------------- */

typedef struct sl_field sl_field;
typedef struct sl_scalar sl_scalar;
typedef struct sl_vector sl_vector;

typedef struct {
    const sl_field *field;
    const sl_scalar *value;
} sl_number;

/* `name` is "Q", or a prime below 2^64 as "101" or "GF(101)". */
sl_status sl_field_new(sl_field **field, const char *name, sl_error *error);
void sl_field_free(sl_field *field);
/* "Q" or "101", as sl_field_new reads it. */
const char *sl_field_name(const sl_field *field);
bool sl_field_is_finite(const sl_field *field);

/* "-3/2", or a residue from 0 to p - 1. */
char *sl_number_text(sl_number number);
bool sl_number_is_zero(sl_number number);

long sl_vector_length(const sl_vector *vector);
sl_number sl_vector_at(const sl_vector *vector, long index);

/* Reading and writing polynomials ----------------------------------------------------------- */

/* An immutable circuit with rational constants. It belongs to no field until it is solved. */
typedef struct sl_poly sl_poly;

/* The declared variables and the definitions under which texts are read. */
typedef struct sl_scope sl_scope;

/* UTF-8. It need not end in NUL. */
typedef struct {
    const char *bytes;
    size_t length;
} sl_text;

/* With `has_definitions`, as in a shell, `f(x + 1)` is a substitution; without, it is refused. */
sl_scope *sl_scope_new(bool has_definitions);
void sl_scope_free(sl_scope *scope);

/* Fixes the variables and their order from a list such as "x, y". An empty list frees them. */
sl_status sl_scope_declare(sl_scope *scope, sl_text list, sl_error *error);
long sl_scope_variable_count(const sl_scope *scope);
const char *sl_scope_variable(const sl_scope *scope, long index);

/* Binds `head`, which is "f" or "f(x, y)", to `poly`. `index` receives the definition's place. */
sl_status sl_scope_define(long *index, sl_scope *scope, sl_text head, sl_poly *poly,
                          sl_error *error);
long sl_scope_definition_count(const sl_scope *scope);
const char *sl_scope_definition_name(const sl_scope *scope, long index);
sl_poly *sl_scope_definition(const sl_scope *scope, long index);

/* Reads `count` texts together, so that a name standing alone in one is known in all. */
sl_status sl_read(sl_poly **polys, const sl_text *texts, long count, const sl_scope *scope,
                  sl_watch watch, sl_error *error);

/* Another owner for the same polynomial; each owner calls sl_poly_free. */
sl_poly *sl_poly_share(sl_poly *poly);
void sl_poly_free(sl_poly *poly);

/* The variables that its text mentions, in natural order: x2 before x10. */
long sl_poly_variable_count(const sl_poly *poly);
const char *sl_poly_variable(const sl_poly *poly, long index);
long sl_poly_gate_count(const sl_poly *poly);
/* The degree as written. The true degree is lower when the top terms cancel. */
long sl_poly_formal_degree(const sl_poly *poly);
/* A matrix may be defined, and used in other texts, but not solved. */
bool sl_poly_is_matrix(const sl_poly *poly);
/* Something about the reading that its author should hear, or NULL. */
const char *sl_poly_note(const sl_poly *poly);

typedef enum { SL_ASCII, SL_UNICODE } sl_notation;

/* The circuit as an expression, cut short with dots after about `limit` bytes. */
char *sl_poly_text(const sl_poly *poly, sl_notation notation, size_t limit);

/* A polynomial as a sum of terms, highest degree first. Only displays need one. */
typedef struct sl_terms sl_terms;

/* Fails with SL_PAST_LIMIT, in a few milliseconds, unless the expansion is small. */
sl_status sl_poly_expand(sl_terms **terms, const sl_poly *poly, const sl_field *field,
                         sl_error *error);
void sl_terms_free(sl_terms *terms);
long sl_terms_count(const sl_terms *terms);
/* -1 for zero. */
long sl_terms_degree(const sl_terms *terms);
char *sl_terms_text(const sl_terms *terms, sl_notation notation);

/* The edits between two words if one is likely a misspelling of the other, and else -1. */
int sl_spelling_distance(const char *typed, const char *known);

/* Records: what the solver did -------------------------------------------------------------- */

/* What an identity test asked. H^i is the homogeneous part of degree i. */
typedef enum {
    SL_DEGREE_OF_F,   /* which is the highest non-zero part of f? */
    SL_DEGREE_OF_G,   /* and of g? */
    SL_TOP_PARTS,     /* H^d f = H^d g? */
    SL_CANDIDATE,     /* does the candidate satisfy this iteration's equation? */
    SL_DIRECTIONS,    /* does the equation's left side vanish along every free direction? */
    SL_WHOLE_SET,     /* f(x + b) = g(x) for every b that is left? */
    SL_DEGREE_OF_GAP, /* if not, which is the highest part in which they differ? */
    SL_FINAL_SHIFT    /* f(x + a) = g(x) for the last candidate? */
} sl_question;

typedef struct {
    sl_question question;
    bool is_zero;
    long degree;              /* of the part tested, or of the highest one found; else -1 */
    const sl_vector *witness; /* where the two sides differ; NULL if the outcome is zero */
    sl_number left, right;    /* the two sides at the witness */
    const sl_vector *shift;   /* the candidate tested, or the witness's direction or member */
    long small_points, random_points;
    long degree_bound; /* of the polynomial tested, for Schwartz-Zippel */
    long sample_bits;  /* random coordinates were below 2^sample_bits; 0: anywhere in the field */
    long error_bits;   /* such a test errs with chance below 2^-error_bits; 0: this is a proof */
} sl_test;

/* <coefficients, b> = rhs, where coefficients is the gradient of H^(degree + 1) f at point. */
typedef struct {
    long degree;
    const sl_vector *point, *coefficients;
    sl_number rhs;
} sl_row;

/* shift + span(basis), in school form: the shift is 0 at each free variable, and each basis
 * vector is 1 at its own free variable and 0 at the others. */
typedef struct {
    long dimension;
    const sl_vector *shift;
    const sl_vector *const *basis; /* NULL where sl_options says that it is not kept */
} sl_set;

/* The rows, each times its multiplier, add up to 0 = remainder, and remainder is not zero. */
typedef struct {
    const sl_vector *multipliers;
    sl_number remainder;
} sl_contradiction;

/* A run is a list of stages. Each stage is some tests and rows, and then one SL_END. */
typedef enum {
    SL_OPENING,   /* the degrees and the top parts */
    SL_ITERATION, /* one pass through Algorithm 1's loop */
    SL_LOOKAHEAD, /* passing over the iterations that have nothing to do */
    SL_LAST_TEST
} sl_stage;

typedef enum { SL_TEST, SL_ROW, SL_END } sl_record_kind;

typedef struct {
    sl_record_kind kind;
    sl_stage stage;
    long stage_start;         /* the index of the stage's first record */
    long degree;              /* d, once both degrees are known; until then -1 */
    long done_before, done;   /* iterations finished before this stage, and after this record */
    long rows_before, rows;   /* likewise the rows of the system */
    const sl_set *set_before; /* the solutions of the rows before this stage */
    const sl_set *set;        /* and after this record; NULL once there is no shift */
    const sl_contradiction *contradiction; /* once the rows have no solution */
    sl_test test;                          /* if kind is SL_TEST */
    bool is_last;                          /* the run ends with this record */
} sl_record;

typedef struct {
    long degree;       /* the larger true degree; -1 if both are zero */
    const sl_set *set; /* every shift, or NULL if there is none */
    long failed_at;    /* the first iteration with no solution, or -1 */
    long error_bits;   /* a run errs with chance below 2^-error_bits; 0: no randomness was used */
} sl_answer;

/* The solver -------------------------------------------------------------------------------- */

#define SL_MAX_ERROR_BITS 1000

typedef struct {
    sl_field *field;
    long error_bits; /* from 1 to SL_MAX_ERROR_BITS */
    uint64_t seed;
    /* Someone will read the records. Then a basis is kept after every stage (and, up to 64
     * variables, after every row), and up to degree 16 idle iterations are run like any other.
     * Otherwise only the answer has a basis, and idle iterations are passed over. */
    bool traced;
    sl_watch watch;
} sl_options;

typedef struct sl_solver sl_solver;

/* The variables are the scope's if it declares any, and else those of f and g in natural order.
 * The solver keeps what it needs: the arguments may be freed at once. */
sl_status sl_solver_new(sl_solver **solver, sl_poly *f, sl_poly *g, const sl_scope *scope,
                        const sl_options *options, sl_error *error);
void sl_solver_free(sl_solver *solver);

/* Appends one record, unless the run is over. After an interruption, call it again to go on. */
sl_status sl_solver_step(sl_solver *solver, sl_error *error);
/* Steps to the end. */
sl_status sl_solver_run(sl_solver *solver, sl_error *error);

const sl_options *sl_solver_options(const sl_solver *solver);
long sl_solver_variable_count(const sl_solver *solver);
const char *sl_solver_variable(const sl_solver *solver, long index);

/* Records and rows never change or move once they exist. */
long sl_solver_record_count(const sl_solver *solver);
const sl_record *sl_solver_record(const sl_solver *solver, long index);
const sl_row *sl_solver_row(const sl_solver *solver, long index);
/* NULL until the run is over. */
const sl_answer *sl_solver_answer(const sl_solver *solver);

/* A stage's equation in expanded form: the sum of slopes[j] * b_j is identically right_side. */
typedef struct {
    long count;
    sl_terms **slopes;
    sl_terms *top_part; /* H^(d-k+1) f, whose partial derivatives the slopes are */
    sl_terms *gap;      /* H^(d-k) of g(x) - f(x + a), at the previous candidate a */
    sl_terms *right_side;
} sl_equation;

/* For a record of an SL_ITERATION. It has the budget of sl_poly_expand. */
sl_status sl_equation_expand(sl_equation **equation, const sl_solver *solver,
                             const sl_record *record, sl_error *error);
void sl_equation_free(sl_equation *equation);

#endif
