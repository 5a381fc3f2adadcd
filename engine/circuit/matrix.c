/* Matrices of polynomials. Their sums and products become ordinary gates, entry by entry, so the
 * determinant is the only matrix operation that evaluation has to know. */
#include "circuit/builder.h"

#include "support/bounds.h"

#include <assert.h>

typedef struct {
    slong rows, columns;
} shape;

static shape shape_of(const builder *b, wire w)
{
    const gate *g = gate_of(b, w);
    return is_matrix(b, w) ? (shape){g->input_count / g->number, g->number} : (shape){1, 1};
}

/* Undoes build_unweighted, so that a constant entry is seen to be constant. */
static wire entry(const builder *b, wire matrix, slong index)
{
    assert(is_matrix(b, matrix) && index < gate_of(b, matrix)->input_count);
    const wire stored = gate_inputs(&b->made, gate_of(b, matrix))[index];
    const gate *g = gate_of(b, stored);
    if (g->kind != GATE_SUM || g->input_count > 1)
        return stored;
    return g->input_count == 0 ? ZERO : gate_inputs(&b->made, g)[0];
}

static wire gate_of_entries(builder *b, gate_kind kind, const wire *entries, shape size)
{
    const slong count = size.rows * size.columns;
    wire *inputs = NEW(wire, count);
    for (slong i = 0; i < count; i++)
        inputs[i] = build_unweighted(b, entries[i]);
    const wire made = build_gate(b, kind, size.columns, inputs, count);
    free(inputs);
    return made;
}

wire build_matrix(builder *b, const wire *entries, slong rows, slong columns)
{
    if (rows == 1 && columns == 1)
        return entries[0];
    return gate_of_entries(b, GATE_MATRIX, entries, (shape){rows, columns});
}

wire build_row(builder *b, const wire *entries, slong count)
{
    if (count == 0)
        task_fail(b->work, SL_BAD_INPUT, "a matrix needs at least one column");
    for (slong j = 0; j < count; j++)
        if (is_matrix(b, entries[j]))
            task_fail(b->work, SL_BAD_INPUT, "each entry must be a polynomial, not a matrix");
    return task_failed(b->work) ? ZERO : build_matrix(b, entries, 1, count);
}

wire build_from_rows(builder *b, const wire *rows, slong count)
{
    if (count == 0)
        task_fail(b->work, SL_BAD_INPUT, "a matrix needs at least one row");
    for (slong i = 1; i < count; i++)
        if (shape_of(b, rows[i]).columns != shape_of(b, rows[0]).columns)
            task_fail(b->work, SL_BAD_INPUT, "every row must be as long as the first");
    if (task_failed(b->work))
        return ZERO;

    const slong columns = shape_of(b, rows[0]).columns;
    wire *entries = NEW(wire, count * columns);
    for (slong i = 0; i < count * columns; i++)
        entries[i] = columns == 1 ? rows[i] : entry(b, rows[i / columns], i % columns);
    const wire matrix = build_matrix(b, entries, count, columns);
    free(entries);
    return matrix;
}

static bool is_square(builder *b, wire matrix, const char *operation)
{
    const shape size = shape_of(b, matrix);
    if (size.rows != size.columns)
        task_fail(b->work, SL_BAD_INPUT, "%s needs a square matrix, and this one is %ld by %ld",
                  operation, size.rows, size.columns);
    return size.rows == size.columns;
}

/* FLINT's determinant cannot be interrupted, so its cost is estimated first: an elimination for
 * each word of the result, whose size Hadamard's inequality bounds. */
static bool is_quick_determinant(builder *b, const wire *entries, slong size)
{
    double bits = 0;
    for (slong i = 0; i < size; i++) {
        double largest = 0;
        for (slong j = 0; j < size; j++) {
            const fmpq *value = weight_of(b, entries[i * size + j]);
            largest = FLINT_MAX(largest, (double)fmpz_bits(fmpq_numref(value)));
            bits += 2 * (double)(fmpz_bits(fmpq_denref(value)) - 1);
        }
        bits += largest + (double)FLINT_BIT_COUNT((ulong)size);
    }
    const double words = bits / 64;
    const double n = (double)size;
    return bits <= MAX_CONSTANT_BITS && words * n * n * (n + words / n) <= MAX_DETERMINANT_STEPS;
}

static wire constant_determinant(builder *b, const wire *entries, slong size)
{
    if (!is_quick_determinant(b, entries, size)) {
        task_fail(b->work, SL_PAST_LIMIT,
                  "this determinant of constants is too large: the limit is 10^10 steps");
        return ZERO;
    }
    fmpq_mat_t matrix;
    fmpq_t det;
    fmpq_mat_init(matrix, size, size);
    fmpq_init(det);
    for (slong i = 0; i < size * size; i++)
        fmpq_set(fmpq_mat_entry(matrix, i / size, i % size), weight_of(b, entries[i]));
    fmpq_mat_det(det, matrix);
    const wire constant = build_constant(b, det);
    fmpq_clear(det);
    fmpq_mat_clear(matrix);
    return constant;
}

wire build_determinant(builder *b, wire matrix)
{
    if (!is_matrix(b, matrix))
        return matrix;
    if (!is_square(b, matrix, "det"))
        return ZERO;

    const shape size = shape_of(b, matrix);
    wire *entries = NEW(wire, size.rows * size.columns);
    bool is_rational = true;
    for (slong i = 0; i < size.rows * size.columns; i++) {
        entries[i] = entry(b, matrix, i);
        is_rational &= is_constant(entries[i]);
    }
    const wire det = is_rational ? constant_determinant(b, entries, size.rows)
                                 : gate_of_entries(b, GATE_DET, entries, size);
    free(entries);
    return det;
}

wire build_matrix_sum(builder *b, const wire *terms, slong count)
{
    const shape size = shape_of(b, terms[0]);
    for (slong k = 1; k < count; k++) {
        const shape other = shape_of(b, terms[k]);
        if (other.rows != size.rows || other.columns != size.columns) {
            task_fail(
                b->work, SL_BAD_INPUT,
                "the terms of a sum must have one size, and these are %ld by %ld and %ld by %ld",
                size.rows, size.columns, other.rows, other.columns);
            return ZERO;
        }
    }

    wire *entries = NEW(wire, size.rows * size.columns);
    wire *addends = NEW(wire, count);
    for (slong i = 0; i < size.rows * size.columns; i++) {
        for (slong k = 0; k < count; k++)
            addends[k] = entry(b, terms[k], i);
        entries[i] = build_sum(b, addends, count);
    }
    const wire sum = build_matrix(b, entries, size.rows, size.columns);
    free(addends);
    free(entries);
    return sum;
}

static wire multiple(builder *b, wire factor, wire matrix)
{
    const shape size = shape_of(b, matrix);
    wire *entries = NEW(wire, size.rows * size.columns);
    for (slong i = 0; i < size.rows * size.columns; i++)
        entries[i] = build_product(b, (wire[]){factor, entry(b, matrix, i)}, 2);
    const wire product = build_matrix(b, entries, size.rows, size.columns);
    free(entries);
    return product;
}

static wire row_times_column(builder *b, wire left, slong row, wire right, slong column)
{
    const shape size = shape_of(b, right);
    wire *terms = NEW(wire, size.rows);
    for (slong k = 0; k < size.rows; k++) {
        const wire pair[] = {entry(b, left, row * size.rows + k),
                             entry(b, right, k * size.columns + column)};
        terms[k] = build_product(b, pair, 2);
    }
    const wire sum = build_sum(b, terms, size.rows);
    free(terms);
    return sum;
}

wire build_matrix_product(builder *b, wire left, wire right)
{
    if (!is_matrix(b, left))
        return multiple(b, left, right);
    if (!is_matrix(b, right))
        return multiple(b, right, left);

    const shape first = shape_of(b, left);
    const shape second = shape_of(b, right);
    if (first.columns != second.rows)
        task_fail(b->work, SL_BAD_INPUT,
                  "a %ld by %ld matrix cannot multiply a %ld by %ld one: the first needs as many "
                  "columns as the second has rows",
                  first.rows, first.columns, second.rows, second.columns);
    if (first.rows * second.columns > MAX_GATES)
        task_fail(b->work, SL_PAST_LIMIT, "this product passes the limit of 10^7 gates");
    if (task_failed(b->work))
        return ZERO;

    wire *entries = NEW(wire, first.rows * second.columns);
    for (slong i = 0; i < first.rows * second.columns && !task_failed(b->work); i++)
        entries[i] = row_times_column(b, left, i / second.columns, right, i % second.columns);
    const wire product = build_matrix(b, entries, first.rows, second.columns);
    free(entries);
    return product;
}

static wire identity(builder *b, slong size)
{
    wire *entries = NEW(wire, size * size);
    for (slong i = 0; i < size * size; i++)
        entries[i] = i / size == i % size ? ONE : ZERO;
    const wire matrix = build_matrix(b, entries, size, size);
    free(entries);
    return matrix;
}

wire build_matrix_power(builder *b, wire matrix, slong exponent)
{
    if (!is_square(b, matrix, "a power"))
        return ZERO;
    if (exponent <= 1)
        return exponent == 1 ? matrix : identity(b, shape_of(b, matrix).rows);
    const wire half = build_matrix_power(b, matrix, exponent / 2);
    return build_product(b, (wire[]){half, half, matrix}, 2 + exponent % 2);
}
