/* With one factor's powers of t in falling order, each coefficient of a product is one dot product.
 * A row of the result needs only that row of L T', so threads share the rows and never wait. */
#include "field/sandwich.h"

#include "support/memory.h"

/* Handing work to another core takes about as long as so many multiplications. */
enum { WORTH_A_THREAD = 50000, ROWS_PER_JOB = 2 };

static void store_entry(ulong *matrix, const sandwich *s, slong row, slong column, series entry)
{
    for (slong k = 0; k < s->length; k++)
        matrix[(row * s->length + s->length - 1 - k) * s->size + column] =
            prepared(prepared(((const ulong *)entry.terms)[k], &s->modulus), &s->modulus);
}

sandwich sandwich_new(const field *F, series factor, series_matrix right)
{
    const slong cells = right.size * right.size * right.length;
    const sandwich s = {montgomery_for(F->modulus), right.size, right.length, NEW(ulong, cells),
                        NEW(ulong, cells)};
    const series entry = series_new(F, s.length);
    const series multiple = series_new(F, s.length);
    for (slong i = 0; i < s.size; i++) {
        for (slong j = 0; j < s.size; j++) {
            get_entry(F, entry, right, i, j);
            series_mul(F, multiple, entry, factor);
            store_entry(s.left, &s, i, j, multiple);
            store_entry(s.right, &s, j, i, entry);
        }
    }
    series_free(F, multiple);
    series_free(F, entry);
    return s;
}

void sandwich_free(sandwich *s)
{
    free(s->right);
    free(s->left);
}

/* result[j] = <row, row j of the matrix>, over `width` cells of each. */
static void dot_with_rows(ulong *result, const sandwich *s, const ulong *row, const ulong *matrix,
                          slong width)
{
    const montgomery m = s->modulus;
    const slong stride = s->size * s->length;
    for (slong j = 0, size = s->size; j < size; j++)
        result[j] = long_value(wide_dot(row, matrix + j * stride, width, m.p), &m);
}

typedef struct {
    const sandwich *s;
    const ulong *middle;
    ulong *result;
} product;

static void multiply_rows(void *data, long index)
{
    const product *p = data;
    const sandwich *s = p->s;
    const slong stride = s->size * s->length;
    ulong *half = memory_for(stride, sizeof(ulong)); /* a row of L T' */
    for (slong i = index * ROWS_PER_JOB; i < FLINT_MIN((index + 1) * ROWS_PER_JOB, s->size); i++) {
        for (slong done = 0, width = s->size; done < stride; done = width, width += s->size) {
            dot_with_rows(half + done, s, s->left + (i + 1) * stride - width, p->middle, width);
            dot_with_rows(p->result + i * stride + done, s, half, s->right + stride - width, width);
        }
    }
    free(half);
}

slong sandwich_threads(const sandwich *s)
{
    const slong multiplications = s->size * s->size * s->size * s->length * (s->length + 1);
    return FLINT_MIN(s->size / ROWS_PER_JOB, 1 + multiplications / WORTH_A_THREAD);
}

void sandwich_apply(ulong *result, const sandwich *s, const ulong *middle, team *threads,
                    task *work)
{
    product p = {.s = s, .middle = middle};
    p.result = result; /* in the initializer, clang-tidy would take it for read-only */
    team_run(sandwich_threads(s) > 1 ? threads : NULL, (s->size + ROWS_PER_JOB - 1) / ROWS_PER_JOB,
             multiply_rows, &p, work);
}
