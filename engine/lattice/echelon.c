#include "lattice/echelon.h"

#include "support/background.h"
#include "support/memory.h"

/* It owns its numbers, since it may outlive its caller. */
typedef struct {
    fmpz_mat_t rows;
    fmpz_t number;
} matrix_job;

static void matrix_job_free(void *data)
{
    matrix_job *job = data;
    fmpz_mat_clear(job->rows);
    fmpz_clear(job->number);
    free(job);
}

static void transform(background_step *step, fmpz_mat_t rows, fmpz_t number, task *work)
{
    enum { QUICK_BITS = 20000 }; /* in the whole matrix */
    if (task_failed(work))
        return;
    const slong entry_bits = FLINT_ABS(fmpz_mat_max_bits(rows)) + (slong)fmpz_bits(number);
    const bool is_quick = fmpz_mat_nrows(rows) * fmpz_mat_ncols(rows) * entry_bits <= QUICK_BITS;
    matrix_job *job = NEW(matrix_job, 1);
    fmpz_mat_init_set(job->rows, rows);
    fmpz_init_set(job->number, number);
    if (!run_in_background(step, matrix_job_free, job, is_quick, work))
        return;
    fmpz_mat_swap(rows, job->rows);
    fmpz_swap(number, job->number);
    matrix_job_free(job);
}

static bool find_pivots(slong *pivots, const fmpz_mat_t rows, ulong prime)
{
    nmod_mat_t residues;
    nmod_mat_init(residues, fmpz_mat_nrows(rows), fmpz_mat_ncols(rows), prime);
    fmpz_mat_get_nmod_mat(residues, rows);
    const slong rank = nmod_mat_rref(residues);
    for (slong i = 0, j = 0; i < rank; pivots[i++] = j)
        while (nmod_mat_entry(residues, i, j) == 0)
            j++;
    nmod_mat_clear(residues);
    return rank == fmpz_mat_nrows(rows);
}

/* False if the prime was unlucky, and a row starts before its pivot. */
static bool solve_for_pivots(fmpq_mat_t form, const fmpz_mat_t rows, const slong *pivots)
{
    const slong m = fmpz_mat_nrows(rows);
    fmpz_mat_t square;
    fmpz_mat_init(square, m, m);
    for (slong i = 0; i < m; i++)
        for (slong k = 0; k < m; k++)
            fmpz_set(fmpz_mat_entry(square, i, k), fmpz_mat_entry(rows, i, pivots[k]));
    bool is_echelon = fmpq_mat_solve_fmpz_mat_multi_mod(form, square, rows);
    for (slong i = 0; i < m; i++)
        for (slong j = 0; j < pivots[i]; j++)
            is_echelon = is_echelon && fmpq_is_zero(fmpq_mat_entry(form, i, j));
    fmpz_mat_clear(square);
    return is_echelon;
}

/* FLINT's own form goes through a determinant, which for the rows of a school form is their common
 * denominator to a high power. Solving for the entries costs only as much as they are long. */
static void do_echelon_form(void *data)
{
    matrix_job *job = data;
    slong *pivots = NEW(slong, fmpz_mat_nrows(job->rows));
    fmpq_mat_t form;
    fmpq_mat_init(form, fmpz_mat_nrows(job->rows), fmpz_mat_ncols(job->rows));
    ulong prime = UWORD(1) << 60;
    do
        prime = n_nextprime(prime, 1);
    while (!find_pivots(pivots, job->rows, prime) || !solve_for_pivots(form, job->rows, pivots));
    fmpq_mat_get_fmpz_mat_matwise(job->rows, job->number, form);
    fmpq_mat_clear(form);
    free(pivots);
}

void echelon_form(fmpz_mat_t rows, fmpz_t denominator, task *work)
{
    transform(do_echelon_form, rows, denominator, work);
}

static void do_hermite_form(void *data)
{
    matrix_job *job = data;
    fmpz_mat_hnf_modular_eldiv(job->rows, job->number);
}

void hermite_form_modulo(fmpz_mat_t rows, fmpz_t modulus, task *work)
{
    transform(do_hermite_form, rows, modulus, work);
}
