/* A column that is a combination of other columns can go, if the next layer takes that combination
 * on. One pass from each end leaves the least width. */
#include "field/system.h"
#include "roabp/program.h"

static void find_dependencies(linear_system *system, const field *F, const layer *l, task *work)
{
    scalar *equation = vec_new(F, l->columns + 1);
    system_init(system, F, l->columns);
    for (slong r = 0;
         r < (l->degree + 1) * l->rows && system->rank < l->columns && task_alive(work); r++) {
        vec_set(F, equation, at(F, l->cells, r * l->columns), l->columns);
        system_add(system, equation);
    }
    vec_free(F, equation, l->columns + 1);
}

/* With R the echelon form of all its rows, a layer is its own pivot columns times R. */
static void keep_pivot_columns(const field *F, layer *l, layer *next, const linear_system *system)
{
    const layer narrow = layer_new(F, l->rows, system->rank, l->degree);
    const layer following = layer_new(F, system->rank, next->columns, next->degree);
    for (slong pivot = 0, kept = 0; pivot < l->columns; pivot++) {
        if (!system->reduced[pivot])
            continue;
        for (slong r = 0; r < (l->degree + 1) * l->rows; r++)
            F->set(F, at(F, narrow.cells, r * narrow.columns + kept),
                   at(F, l->cells, r * l->columns + pivot));
        for (slong column = pivot; column < l->columns; column++) {
            const scalar *factor = at(F, system->reduced[pivot], column);
            for (slong power = 0; power <= next->degree && !F->is_zero(F, factor); power++)
                F->addmul(F, cell(F, &following, power, kept, 0), cell(F, next, power, column, 0),
                          next->columns, factor);
        }
        kept++;
    }
    layer_replace(F, l, narrow);
    layer_replace(F, next, following);
}

static void narrow_from_left(program *p, task *work)
{
    const field *F = p->F;
    for (slong i = 0; i + 1 < p->length && !task_failed(work); i++) {
        layer *l = &p->layers[i];
        if (l->columns == 1 && vec_first_nonzero(F, l->cells, cell_count(l)) < cell_count(l))
            continue;
        linear_system system;
        find_dependencies(&system, F, l, work);
        if (system.rank < l->columns && !task_failed(work))
            keep_pivot_columns(F, l, l + 1, &system);
        system_clear(&system);
    }
}

/* It also drops the powers that have cancelled. */
static void transpose(const field *F, layer *l)
{
    const slong size = l->rows * l->columns;
    slong degree = l->degree;
    while (degree > 0 && vec_first_nonzero(F, cell(F, l, degree, 0, 0), size) == size)
        degree--;
    if (size == 1 && degree == l->degree)
        return;
    const layer turned = layer_new(F, l->columns, l->rows, degree);
    for (slong k = 0; k < cell_count(&turned); k++)
        F->set(F, cell(F, &turned, k / size, k % l->columns, k / l->columns % l->rows),
               at(F, l->cells, k));
    layer_replace(F, l, turned);
}

static void mirror(program *p)
{
    for (slong i = 0; i < p->length; i++)
        transpose(p->F, &p->layers[i]);
    for (slong i = 0, j = p->length - 1; i < j; i++, j--) {
        const layer kept = p->layers[i];
        p->layers[i] = p->layers[j];
        p->layers[j] = kept;
    }
}

void program_narrow(program *p, task *work)
{
    for (int pass = 0; pass < 2; pass++) {
        narrow_from_left(p, work);
        mirror(p);
    }
}
