/* Lemma 2.1: the parts of a polynomial from its values alone. Scaling the point by z scales the
 * part of degree j by z^j, so d + 1 values of z give a Vandermonde system for the parts. */
#include "lab/lab.h"

#include "field/system.h"

enum { MAX_INTERPOLATED_DEGREE = 100 };

static sl_row row_for_scale(sl_lab *lab, linear_system *system, const scalar *point, slong z)
{
    const field *F = lab->F;
    scalar *scale = vec_new(F, 1);
    scalar *scaled = vec_new(F, lab->n);
    scalar *equation = vec_new(F, system->unknowns + 1);

    F->set_si(F, scale, z);
    F->addmul(F, scaled, point, lab->n, scale);
    for (slong j = 0; j < system->unknowns; j++)
        F->pow(F, at(F, equation, j), scale, (ulong)j);
    evaluate_value(at(F, equation, system->unknowns), &lab->operands[0].circuit, scaled, NULL,
                   &lab->work);
    system_add(system, equation);

    sl_row row = archive_row(&lab->kept, F, equation, system->unknowns);
    row.point = archive_adopt_vector(&lab->kept, F, scaled, lab->n);
    vec_free(F, equation, system->unknowns + 1);
    vec_free(F, scale, 1);
    return row;
}

sl_status sl_lab_interpolate(sl_interpolation *result, sl_lab *lab, const sl_vector *point,
                             sl_error *error)
{
    const field *F = lab->F;
    const slong degree = evaluator_formal_degree(&lab->operands[0].circuit);
    require_large_characteristic(F, degree, "this Vandermonde system", &lab->work);
    if (degree > MAX_INTERPOLATED_DEGREE)
        task_fail(&lab->work, SL_PAST_LIMIT, "the Vandermonde system is shown up to degree %d",
                  MAX_INTERPOLATED_DEGREE);
    if (!require_vector(point, F, lab->n, &lab->work))
        return task_finish(&lab->work, error);

    linear_system system;
    scalar *coordinates = vec_from_public(F, point);
    sl_row *rows = ARCHIVE_NEW(&lab->kept, sl_row, degree + 1);
    const long overflows = overflow_count(F);
    system_init(&system, F, degree + 1);
    for (slong z = 0; z <= degree && task_alive(&lab->work); z++)
        rows[z] = row_for_scale(lab, &system, coordinates, z);
    check_growth(F, overflows, &lab->work);
    if (!task_failed(&lab->work))
        *result = (sl_interpolation){degree, rows,
                                     archive_vector(&lab->kept, F, system.solution, degree + 1)};
    system_clear(&system);
    vec_free(F, coordinates, lab->n);
    return task_finish(&lab->work, error);
}
