#include "field/system.h"

#include "support/memory.h"

#include <assert.h>

void system_init(linear_system *system, const field *F, slong unknowns)
{
    *system = (linear_system){F,
                              unknowns,
                              0,
                              NEW(scalar *, unknowns),
                              vec_new(F, unknowns),
                              F->has_parameters ? vec_new(F, unknowns) : NULL};
}

/* See system_determine. */
static bool stores_equations(const linear_system *system)
{
    return system->unknowns == 0 || system->reduced[0] != system->solution;
}

void system_clear(linear_system *system)
{
    for (slong j = 0; j < system->unknowns && stores_equations(system); j++)
        vec_free(system->F, system->reduced[j], system->unknowns + 1);
    free(system->reduced);
    vec_free(system->F, system->pivots, system->unknowns);
    vec_free(system->F, system->solution, system->unknowns);
}

/* Clears `target` at the pivot of `source`, which has only zeros before it. */
static void eliminate(scalar *target, const scalar *source, slong pivot,
                      const linear_system *system)
{
    const field *F = system->F;
    if (F->is_zero(F, at(F, target, pivot)))
        return;
    scalar *factor = vec_new(F, 1);
    F->neg(F, factor, at(F, target, pivot));
    F->addmul(F, at(F, target, pivot), at(F, source, pivot), system->unknowns + 1 - pivot, factor);
    vec_free(F, factor, 1);
}

void system_determine(linear_system *system, const scalar *solution)
{
    assert(stores_equations(system));
    for (slong j = 0; j < system->unknowns; j++) {
        vec_free(system->F, system->reduced[j], system->unknowns + 1);
        system->reduced[j] = system->solution;
    }
    vec_set(system->F, system->solution, solution, system->unknowns);
    system->rank = system->unknowns;
}

static void substitute_solution(scalar *equation, const linear_system *system)
{
    const field *F = system->F;
    scalar *left = vec_new(F, 1);
    F->dot(F, left, equation, system->solution, system->unknowns);
    F->sub(F, at(F, equation, system->unknowns), at(F, equation, system->unknowns), left);
    vec_zero(F, equation, system->unknowns);
    vec_free(F, left, 1);
}

void system_reduce(scalar *equation, const linear_system *system)
{
    if (!stores_equations(system)) {
        substitute_solution(equation, system);
        return;
    }
    for (slong j = 0; j < system->unknowns; j++)
        if (system->reduced[j])
            eliminate(equation, system->reduced[j], j, system);
}

static void make_monic(const field *F, scalar *v, slong length)
{
    F->inv(F, v, v);
    for (slong j = 1; j < length; j++)
        F->mul(F, at(F, v, j), at(F, v, j), v);
    F->set_si(F, v, 1);
}

bool system_add(linear_system *system, const scalar *equation)
{
    const field *F = system->F;
    const slong n = system->unknowns;
    scalar *added = vec_copy(F, equation, n + 1);
    system_reduce(added, system);

    const slong pivot = vec_first_nonzero(F, added, n + 1);
    /* An entry survives at an earlier pivot only if it has overflowed; see check_growth. */
    if (pivot >= n || system->reduced[pivot]) {
        assert(pivot >= n || overflow_count(F) > 0);
        vec_free(F, added, n + 1);
        return pivot > n; /* 0 = 0 says nothing, and 0 = c is false */
    }
    if (system->pivots)
        F->set(F, at(F, system->pivots, system->rank), at(F, added, pivot));
    make_monic(F, at(F, added, pivot), n + 1 - pivot);
    for (slong j = 0; j < pivot; j++)
        if (system->reduced[j])
            eliminate(system->reduced[j], added, pivot, system);
    system->reduced[pivot] = added;
    system->rank++;

    for (slong j = 0; j <= pivot; j++)
        if (system->reduced[j])
            F->set(F, at(F, system->solution, j), at(F, system->reduced[j], n));
    return true;
}

/* v += the direction that equals `free_part` at the free unknowns; free_part is 0 at the pivots. */
static void add_direction(scalar *v, const linear_system *system, const scalar *free_part)
{
    const field *F = system->F;
    scalar *change = vec_new(F, 1);
    for (slong j = 0; j < system->unknowns && system_dimension(system) > 0; j++) {
        if (system->reduced[j]) {
            F->dot(F, change, system->reduced[j], free_part, system->unknowns);
            F->sub(F, at(F, v, j), at(F, v, j), change);
        } else {
            F->add(F, at(F, v, j), at(F, v, j), at(F, free_part, j));
        }
    }
    vec_free(F, change, 1);
}

void system_move(scalar *v, const linear_system *system, const scalar *steps)
{
    const field *F = system->F;
    scalar *free_part = vec_new(F, system->unknowns);
    for (slong j = 0, taken = 0; j < system->unknowns; j++)
        if (!system->reduced[j])
            F->set(F, at(F, free_part, j), at(F, steps, taken++));
    add_direction(v, system, free_part);
    vec_free(F, free_part, system->unknowns);
}

void system_direction(scalar *v, const linear_system *system, slong free_unknown)
{
    assert(!system->reduced[free_unknown]);
    const field *F = system->F;
    for (slong j = 0; j < system->unknowns; j++) {
        if (system->reduced[j])
            F->neg(F, at(F, v, j), at(F, system->reduced[j], free_unknown));
        else
            F->set_si(F, at(F, v, j), j == free_unknown);
    }
}
