/* The polynomials that the algorithm puts to the identity test. None is ever written down: each is
 * a function that looks at one point, and notes the two sides where they differ. */
#ifndef SOLVE_PROBES_H
#define SOLVE_PROBES_H

#include "solve/run.h"

/* The data of every probe. */
typedef struct {
    run *r;
    pit_tester *tester;
    const field *F;              /* of the points */
    const evaluator *f, *g;      /* g is NULL when the question is about f alone */
    slong top;                   /* the highest degree that the question is about */
    slong degree;                /* a bound for the polynomial tested, in all its variables */
    const linear_system *system; /* whose free directions it is about */
    const field *side_field;
    scalar *sides; /* left and right, at the witness */
    scalar *shift; /* the unknowns of the b at the witness, for the questions that have one */
} probe_data;

/* The iteration's equation at a point, by gradient or by differences, into shifts.equation. */
void evaluate_row(run *r, const scalar *point);

pit_look look_at_parts;       /* H^i f, a level for each i */
pit_look look_at_top_parts;   /* H^d f - H^d g */
pit_look look_at_candidate;   /* the iteration's equation, at the candidate */
pit_look look_at_directions;  /* its left side, along each free direction */
pit_look look_at_whole_set;   /* f(x + b) - g(x), for every solution b */
pit_look look_at_gap;         /* H^i of that, a level for each i */
pit_look look_at_final_shift; /* f(x + a) - g(x), at the candidate */
pit_look look_at_final_gap;   /* H^i of that, a level for each i */

/* Whether a point of a question about every solution also has a step along each direction. If not,
 * each point is tried at the candidate, and one step from it along each direction. */
bool has_general_member(const run *r);

/* The shifts that those questions are about, in the points' field. Member 0 is the candidate. */
scalar *member_numbered(void *data, slong index);
scalar *direction_numbered(void *data, slong index);

#endif
