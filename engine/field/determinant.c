/* Gaussian elimination on series.
 *
 * A series that starts with zero has no inverse, and small witnesses often make the whole leading
 * matrix singular. But an entry with the fewest leading zeros divides every other entry, so it can
 * always be the pivot. That brings A to a diagonal D = E A C, with det E det C = +-1. Then
 *     det A = +-det D    and    adj A = +-C adj(D) E,
 * and neither formula divides by anything. */
#include "field/determinant.h"

typedef struct {
    const field *F;
    series_matrix a;
    series_matrix row_steps, column_steps; /* E and the transpose of C; of size 0 if not wanted */
    slong sign;
} elimination;

series_matrix series_matrix_new(const field *F, slong size, slong length)
{
    return (series_matrix){size, length, vec_new(F, size * size * length)};
}

void series_matrix_free(const field *F, series_matrix m)
{
    vec_free(F, m.cells, m.size * m.size * m.length);
}

static series_matrix identity(const field *F, slong size, slong length)
{
    const series_matrix m = series_matrix_new(F, size, length);
    for (slong i = 0; i < size; i++)
        F->set_si(F, cell(F, m, i, i).terms, 1);
    return m;
}

static void swap_rows(const field *F, series_matrix m, slong i, slong j)
{
    if (m.size > 0)
        vec_swap(F, cell(F, m, i, 0).terms, cell(F, m, j, 0).terms, m.size * m.length);
}

static void add_row(const field *F, series_matrix m, slong target, slong source, series factor,
                    slong first_column)
{
    for (slong j = first_column; j < m.size; j++)
        series_addmul(F, cell(F, m, target, j), cell(F, m, source, j), factor);
}

/* Moves an entry with the fewest leading zeros to (step, step), and returns their number. */
static slong choose_pivot(elimination *e, slong step)
{
    const field *F = e->F;
    slong fewest = e->a.length;
    slong row = step;
    slong column = step;
    for (slong i = step; i < e->a.size && fewest > 0; i++) {
        for (slong j = step; j < e->a.size && fewest > 0; j++) {
            const slong zeros = series_valuation(F, cell(F, e->a, i, j));
            if (zeros < fewest) {
                fewest = zeros;
                row = i;
                column = j;
            }
        }
    }
    if (row != step) {
        swap_rows(F, e->a, row, step);
        swap_rows(F, e->row_steps, row, step);
        e->sign = -e->sign;
    }
    if (column != step) {
        for (slong i = step; i < e->a.size; i++)
            vec_swap(F, cell(F, e->a, i, column).terms, cell(F, e->a, i, step).terms, e->a.length);
        swap_rows(F, e->column_steps, column, step);
        e->sign = -e->sign;
    }
    return fewest;
}

/* Clears the pivot's row and column. Nothing reads them again, so their zeros are not written. */
static void eliminate(elimination *e, slong step, slong zeros, task *work)
{
    const field *F = e->F;
    const series minus_inverse = series_new(F, e->a.length - zeros);
    const series factor = series_new(F, minus_inverse.length);
    series_invert(F, minus_inverse, series_from(F, cell(F, e->a, step, step), zeros));
    for (slong i = 0; i < minus_inverse.length; i++)
        F->neg(F, at(F, minus_inverse.terms, i), at(F, minus_inverse.terms, i));

    for (slong i = step + 1; i < e->a.size && task_alive(work); i++) {
        series_mul(F, factor, series_from(F, cell(F, e->a, i, step), zeros), minus_inverse);
        add_row(F, e->a, i, step, factor, step + 1);
        if (e->row_steps.size == 0)
            continue;
        add_row(F, e->row_steps, i, step, factor, 0);
        series_mul(F, factor, series_from(F, cell(F, e->a, step, i), zeros), minus_inverse);
        add_row(F, e->column_steps, i, step, factor, 0);
    }
    series_free(F, factor);
    series_free(F, minus_inverse);
}

static void diagonalize(elimination *e, task *work)
{
    for (slong step = 0; step < e->a.size && !task_failed(work); step++) {
        const slong zeros = choose_pivot(e, step);
        if (zeros == e->a.length)
            return; /* all that is left is zero, which is diagonal already */
        eliminate(e, step, zeros, work);
    }
}

/* The sign times the diagonal's entries, but for the one at `skipped`. */
static void diagonal_product(series product, const elimination *e, slong skipped)
{
    const field *F = e->F;
    const series next = series_new(F, product.length);
    vec_zero(F, product.terms, product.length);
    F->set_si(F, product.terms, e->sign);
    for (slong i = 0; i < e->a.size; i++) {
        if (i != skipped) {
            series_mul(F, next, product, cell(F, e->a, i, i));
            vec_swap(F, product.terms, next.terms, product.length);
        }
    }
    series_free(F, next);
}

void series_determinant(const field *F, series det, series_matrix a, task *work)
{
    elimination e = {.F = F, .a = a, .sign = 1};
    diagonalize(&e, work);
    diagonal_product(det, &e, -1);
}

void series_cofactors(const field *F, series_matrix cofactors, series_matrix a, task *work)
{
    elimination e = {F, a, identity(F, a.size, a.length), identity(F, a.size, a.length), 1};
    const series others = series_new(F, a.length);
    const series scaled = series_new(F, a.length);

    diagonalize(&e, work);
    for (slong step = 0; step < a.size && !task_failed(work); step++) {
        diagonal_product(others, &e, step);
        for (slong i = 0; i < a.size && task_alive(work); i++) {
            series_mul(F, scaled, others, cell(F, e.row_steps, step, i));
            for (slong j = 0; j < a.size; j++)
                series_addmul(F, cell(F, cofactors, i, j), scaled,
                              cell(F, e.column_steps, step, j));
        }
    }
    series_free(F, scaled);
    series_free(F, others);
    series_matrix_free(F, e.column_steps);
    series_matrix_free(F, e.row_steps);
}
