#include "circuit/box.h"

/* The coordinates, with a space between them and none inside one. */
static char *point_text(const evaluator *e, const scalar *point)
{
    LIST(char) line = {0};
    for (slong j = 0; j < e->variable_count; j++) {
        char *number = sl_number_text((sl_number){e->F, at(e->F, point, e->coordinate[j])});
        for (const char *c = number; *c; c++)
            if (*c != ' ')
                PUSH(line, *c);
        PUSH(line, j + 1 < e->variable_count ? ' ' : '\0');
        free(number);
    }
    return line.items;
}

void box_value(scalar *value, const evaluator *e, const scalar *point, const scalar *shift,
               task *work)
{
    const field *F = e->F;
    const sl_box *box = e->source->box;
    if (!task_alive(work))
        return;
    scalar *moved = vec_copy(F, point, e->dimension);
    for (slong j = 0; shift && j < e->dimension; j++)
        F->add(F, at(F, moved, j), at(F, moved, j), at(F, shift, j));

    char *line = point_text(e, moved);
    sl_text reply = {0};
    e->usage->queries++;
    if (box->query(&reply, box->data, line, &work->error) == SL_OK &&
        !e->source->read_box_reply(value, F, reply))
        task_fail(work, SL_BAD_INPUT,
                  "the box %.100s answered '%.*s' at %.60s; it must write one number of the field",
                  box->name, (int)FLINT_MIN(reply.length, 60), reply.bytes, line);
    free(line);
    vec_free(F, moved, e->dimension);
}

/* From the values at z = 0, 1, ... to the coefficients in z, in place: divided
 * differences, and then the Newton form multiplied out. */
static void interpolate(const field *F, scalar *values, slong count)
{
    scalar *factor = vec_new(F, 1);
    for (slong order = 1; order < count; order++) {
        F->set_si(F, factor, order);
        F->inv(F, factor, factor);
        for (slong z = count - 1; z >= order; z--) {
            F->sub(F, at(F, values, z), at(F, values, z), at(F, values, z - 1));
            F->mul(F, at(F, values, z), at(F, values, z), factor);
        }
    }
    for (slong node = count - 2; node > 0; node--) {
        F->set_si(F, factor, -node);
        for (slong i = node; i + 1 < count; i++)
            F->addmul(F, at(F, values, i), at(F, values, i + 1), 1, factor);
    }
    vec_free(F, factor, 1);
}

static slong room_for_line(const evaluator *e)
{
    return evaluator_formal_degree(e) + 2;
}

/* The coefficients in z of f(z * point + shift). It takes one value more than the degree needs, if
 * the field has one more, to check the box's stated degree. */
static scalar *along_line(const evaluator *e, const scalar *point, const scalar *shift, task *work)
{
    const field *F = e->F;
    const slong degree = evaluator_formal_degree(e);
    const slong count = degree + 1 + (F->characteristic != (ulong)degree + 1);
    scalar *coefficients = vec_new(F, room_for_line(e));
    scalar *scaled = vec_new(F, e->dimension);
    for (slong z = 0; z < count; z++) {
        box_value(at(F, coefficients, z), e, scaled, shift, work);
        for (slong j = 0; j < e->dimension; j++)
            F->add(F, at(F, scaled, j), at(F, scaled, j), at(F, point, j));
    }
    if (!task_failed(work))
        interpolate(F, coefficients, count);
    if (!F->is_zero(F, at(F, coefficients, degree + 1)))
        task_fail(work, SL_BAD_INPUT,
                  "the values of the box %.100s fit no polynomial of degree %ld or less; raise the "
                  "degree, or make them exact",
                  e->source->box->name, degree);
    vec_free(F, scaled, e->dimension);
    return coefficients;
}

void box_parts(scalar *parts, const evaluator *e, slong highest, slong count, const scalar *point,
               const scalar *shift, task *work)
{
    const field *F = e->F;
    scalar *coefficients = along_line(e, point, shift, work);
    vec_zero(F, parts, count);
    for (slong i = 0; i < count; i++)
        if (highest - i >= 0 && highest - i < room_for_line(e))
            F->set(F, at(F, parts, i), at(F, coefficients, highest - i));
    vec_free(F, coefficients, room_for_line(e));
}

/* In H^(degree - 1) f(x + s e_j), the coefficient of s is the derivative of H^degree f by x_j. */
void box_gradient(scalar *gradient, const evaluator *e, slong degree, const scalar *point,
                  task *work)
{
    const field *F = e->F;
    const slong count = evaluator_formal_degree(e) - degree + 2;
    scalar *step = vec_new(F, e->dimension);
    scalar *unmoved = vec_new(F, 1);
    scalar *parts = vec_new(F, count);
    box_parts(unmoved, e, degree - 1, 1, point, NULL, work);
    for (slong j = 0; j < e->dimension && !task_failed(work); j++) {
        F->set(F, parts, unmoved);
        for (slong s = 1; s < count; s++) {
            F->set_si(F, at(F, step, j), s);
            box_parts(at(F, parts, s), e, degree - 1, 1, point, step, work);
        }
        F->set_si(F, at(F, step, j), 0);
        interpolate(F, parts, count);
        F->set(F, at(F, gradient, j), at(F, parts, 1));
    }
    vec_free(F, parts, count);
    vec_free(F, unmoved, 1);
    vec_free(F, step, e->dimension);
}

void box_check_degree(const evaluator *e, task *work)
{
    enum { COORDINATE_BITS = 20, LINES_IN_A_SMALL_FIELD = 8 };
    const field *F = e->F;
    if (!has_large_characteristic(F, evaluator_formal_degree(e)))
        task_fail(
            work, SL_BAD_INPUT,
            "the box %.100s is interpolated, which needs a characteristic above its degree %ld",
            e->source->box->name, evaluator_formal_degree(e));
    rng source = rng_stream(0, 0);
    scalar *line = vec_new(F, 2 * e->dimension);
    const int lines = has_more_elements(F, 1L << COORDINATE_BITS) ? 1 : LINES_IN_A_SMALL_FIELD;
    for (int i = 0; i < lines && !task_failed(work); i++) {
        for (slong j = 0; j < 2 * e->dimension; j++)
            F->sample(F, at(F, line, j), &source, COORDINATE_BITS);
        vec_free(F, along_line(e, line, at(F, line, e->dimension), work), room_for_line(e));
    }
    vec_free(F, line, 2 * e->dimension);
}
