#include "field/sparse.h"

/* A counting sort by row. */
static void place_entries(sparse_matrix *a, const sparse_entries *entries)
{
    slong *next = NEW(slong, a->row_count);
    for (slong i = 0; i < entries->count; i++)
        a->start[entries->items[i].row + 1]++;
    for (slong row = 0; row < a->row_count; row++) {
        next[row] = a->start[row];
        a->start[row + 1] += a->start[row];
    }
    for (slong i = 0; i < entries->count; i++) {
        const slong place = next[entries->items[i].row]++;
        a->columns[place] = entries->items[i].column;
        a->values[place] = prepared(entries->items[i].value, &a->modulus);
    }
    free(next);
}

static void merge_repeated_entries(sparse_matrix *a, slong columns)
{
    slong *after = NEW(slong, columns); /* one past where each column was last kept */
    slong kept = 0;
    for (slong row = 0, i = 0; row < a->row_count; row++) {
        for (a->start[row] = kept; i < a->start[row + 1]; i++) {
            const int32_t column = a->columns[i];
            if (after[column] > a->start[row]) {
                ulong *value = &a->values[after[column] - 1];
                *value = nmod_add(*value, a->values[i], a->modulus.p);
            } else {
                a->columns[kept] = column;
                a->values[kept] = a->values[i];
                after[column] = ++kept;
            }
        }
    }
    a->start[a->row_count] = kept;
    free(after);
}

sparse_matrix sparse_new(const sparse_entries *entries, slong rows, slong columns, nmod_t p)
{
    sparse_matrix a = {montgomery_for(p), rows, NEW(slong, rows + 1), NEW(int32_t, entries->count),
                       NEW(ulong, entries->count)};
    place_entries(&a, entries);
    merge_repeated_entries(&a, columns);
    return a;
}

void sparse_free(sparse_matrix *a)
{
    free(a->values);
    free(a->columns);
    free(a->start);
}

void sparse_apply(ulong *result, const sparse_matrix *a, const ulong *v)
{
    const sparse_matrix own = *a; /* no store into `result` can change a copy */
    for (slong row = 0, i = 0; row < own.row_count; row++) {
        wide_sum sum = {0};
        for (const slong end = own.start[row + 1]; i < end; i++)
            wide_addmul(&sum, own.values[i], v[own.columns[i]]);
        result[row] = wide_value(sum, &own.modulus);
    }
}
