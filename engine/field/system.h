/* A linear system that grows one equation at a time, kept in reduced row echelon form. An equation
 * is its coefficients and then its right side. The system always has a solution: an equation that
 * would contradict it is turned away. */
#ifndef FIELD_SYSTEM_H
#define FIELD_SYSTEM_H

#include "field/field.h"

typedef struct {
    const field *F;
    slong unknowns, rank;
    scalar **reduced; /* by pivot column; NULL at a free unknown */
    scalar *solution; /* the one that is 0 at every free unknown */
    scalar *pivots;   /* with parameters, what each equation was divided by, in turn; else NULL */
} linear_system;

void system_init(linear_system *system, const field *F, slong unknowns);
void system_clear(linear_system *system);

static inline slong system_dimension(const linear_system *system)
{
    return system->unknowns - system->rank;
}

/* Subtracts the system's equations until every pivot's coefficient is 0. What is left at a free
 * unknown is the equation's left side along that unknown's direction; what is left on the right is
 * by how much the solution misses. */
void system_reduce(scalar *equation, const linear_system *system);

/* Returns false, and changes nothing, if the equation contradicts the system. */
bool system_add(linear_system *system, const scalar *equation);

/* Makes this the only solution. The equations would then be an identity matrix, and are not stored:
 * `reduced` still marks every unknown as a pivot, but its vectors must not be read. */
void system_determine(linear_system *system, const scalar *solution);

/* v += the sum of steps[i] times the direction of the i-th free unknown. */
void system_move(scalar *v, const linear_system *system, const scalar *steps);
/* The direction that is 1 at this free unknown and 0 at the others. */
void system_direction(scalar *v, const linear_system *system, slong free_unknown);

#endif
