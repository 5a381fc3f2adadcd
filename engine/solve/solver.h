/* The inside of a solver. algorithm.c is the place to start reading. */
#ifndef SOLVE_SOLVER_H
#define SOLVE_SOLVER_H

#include "field/system.h"
#include "pit/pit.h"
#include "solve/archive.h"
#include "solve/side.h"

typedef struct sl_solver solver;

/* One step of the algorithm. It appends one record and names the next move, or, if its task
 * fails, changes nothing at all. */
typedef void move(solver *s);

typedef struct {
    sl_algorithm_info info;
    const pit_method *own_method; /* it takes the default method's place; it may be NULL */
    move *first_move;             /* of an iteration */
} algorithm;

const algorithm *algorithm_numbered(sl_algorithm number);

struct sl_solver {
    sl_options options;
    const field *F;
    field *working;       /* F, as its owner */
    field *above;         /* where the points come from, if F has too few */
    char *points, *fixed; /* those of the options, as their owner */
    bool *is_fixed;
    names variables;
    slong n;
    side f, g;
    pit_tester tester, tester_above;
    task work;

    move *next;           /* NULL when the run is over */
    sl_record state;      /* what the next record will start from */
    linear_system system; /* its solutions are the shifts not yet ruled out */
    scalar *equation;     /* this iteration's equation at the latest point: a row and its rhs */
    sl_row row;           /* where that equation comes from */
    struct essential *essential; /* what the other algorithms keep */
    struct recursion *recursion;
    slong test_error_bits;
    bool keeps_rows;
    slong block_size; /* how many rows the next witness brings, if they are not kept */
    uint64_t
        profile;  /* a hash of the pivots after each iteration, which an unlucky prime changes */
    slong primes; /* tried so far, if F stands in for Q */
    bool was_steered;
    bool used_randomness, used_assumption;
    usage used;
    sl_cost cost;
    bool has_chosen; /* the candidate is the user's, and not the system's own solution */

    LIST(sl_record *) records;
    LIST(const sl_row *) rows;
    archive kept; /* everything that the records point to */
    sl_answer answer;
};

/* solver.c: `variables` holds those of f and g. NULL on a failure. */
solver *solver_new(sl_poly *f, sl_poly *g, const names *variables, const sl_options *options,
                   task *work);

/* Another run of the same problem that no one will read, modulo this prime, which it takes over. */
solver *solver_modulo(const solver *s, field *prime, uint64_t seed, task *work);

/* algorithm.c */

move find_degree_of_f, test_candidate, add_row, end_stage;
/* Adds s->equation as a row, and goes on with `then` unless no solution is left. */
void take_row(solver *s, move *then);
/* The most tests that one run can put to a polynomial that is not zero. */
slong most_fallible_tests(slong n);

/* fixed.c */

/* Refuses a list that cannot be read, or that names something else than a variable. */
void check_fixed(const char *list, const names *variables, const sl_scope *scope, task *work);
/* A flag for each variable. The caller frees them. */
bool *fixed_variables(const char *list, const names *variables);
bool has_fixed_variables(const solver *s);
move add_fixed_rows;

/* ratio.c */

/* Sets state.ratio, and if that has a value, multiplies g by it. */
void find_ratio(solver *s);
/* The c of a run whose top parts agree. */
sl_number scalar_of_run(solver *s);

/* essential.c and grigoriev.c: the first move of each one's iteration */

move find_essential_variable, visit_derivatives;
void essential_free(struct essential *e);
void recursion_free(struct recursion *r);
/* The linear forms that vanish on the kernel's basis. */
const sl_change *change_of(archive *kept, const field *F, slong n, const sl_set *kernel);

/* differences.c: small fields. The system's unknowns are a shift's coordinates over the system's
 * own field, which is GF(p) where p <= d. Each conversion gives a new vector. */

void open_field_above(solver *s);
void begin_differences(solver *s);
scalar *unknowns_of_shift(const solver *s, const scalar *shift);
scalar *unknowns_of_vector(const solver *s, const sl_vector *shift);
scalar *shift_of_unknowns(const solver *s, const scalar *unknowns);
/* The unknown at which a vector of a basis in school form has its own 1. */
slong free_unknown_of(const solver *s, const sl_vector *direction);
/* Of the rows at this point of the field above, the most telling one becomes s->equation. */
void evaluate_differences(solver *s, const scalar *point);

/* questions.c: each runs one identity test, and on success appends its record and returns it. */

const sl_test *ask_degree(solver *s, sl_question question);
const sl_test *ask_top_parts(solver *s);
const sl_test *ask_candidate(solver *s);
const sl_test *ask_directions(solver *s);
const sl_test *ask_whole_set(solver *s, sl_question question);
const sl_test *ask_degree_of_gap(solver *s);
const sl_test *ask_essential(solver *s, const linear_system *kernel);
const sl_test *ask_first_failure(solver *s);
const sl_test *ask_offered_point(solver *s, const scalar *point);
/* Whether some solution so far breaks s->equation; and if so, a test's account of that. */
bool is_new_row(const solver *s);
void describe_new_row(sl_test *test, solver *s, const sl_vector *point);

/* records.c */

void begin_stage(solver *s, sl_stage stage);
const sl_test *record_test(solver *s, const sl_test *test);
/* A lasting copy of s->equation. */
const sl_row *keep_row(solver *s);
/* Adds s->equation, which the latest test left at its witness. False if no solution is left. */
bool record_row(solver *s);
/* After rows have joined the system. */
void record_system(solver *s, bool has_solutions);
void record_end(solver *s, slong iterations_done, bool is_last);
/* The current solutions, as they will stay. */
const sl_set *snapshot(solver *s, bool with_basis);

/* blocks.c: adds s->equation and more rows of the same iteration, and counts those that were new.
 * False if no solution is left. */
bool add_block_of_rows(solver *s);

/* contradiction.c: how the rows so far and s->equation add up to nonsense. NULL if interrupted. */
const sl_contradiction *find_contradiction(solver *s);

static inline const sl_test *latest_test(const solver *s)
{
    return &s->records.items[s->records.count - 1]->test;
}

/* Once there is no shift, the last set that had one. */
static inline const sl_set *latest_set(const solver *s)
{
    return s->state.set ? s->state.set : s->state.set_before;
}

static inline const scalar *candidate(const solver *s)
{
    return latest_set(s)->shift->entries;
}

/* d - k: the degree of the parts that the current iteration makes agree. */
static inline slong working_degree(const solver *s)
{
    return s->state.degree - s->state.done_before - 1;
}

#endif
