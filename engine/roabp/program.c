#include "roabp/program.h"

layer layer_new(const field *F, slong rows, slong columns, slong degree)
{
    return (layer){rows, columns, degree, vec_new(F, (degree + 1) * rows * columns)};
}

void layer_replace(const field *F, layer *old, layer replacement)
{
    vec_free(F, old->cells, cell_count(old));
    *old = replacement;
}

program program_constant(const field *F, slong length, const scalar *value)
{
    const program p = {F, length, NEW(layer, length)};
    for (slong i = 0; i < length; i++) {
        p.layers[i] = layer_new(F, 1, 1, 0);
        F->set_si(F, p.layers[i].cells, 1);
    }
    F->set(F, p.layers[0].cells, value);
    return p;
}

void program_clear(program *p)
{
    for (slong i = 0; i < p->length; i++)
        layer_replace(p->F, &p->layers[i], (layer){0});
    free(p->layers);
    *p = (program){0};
}

slong program_width(const program *p)
{
    slong width = 1;
    for (slong i = 0; i < p->length; i++)
        width = FLINT_MAX(width, p->layers[i].columns);
    return width;
}

static void add_block(const field *F, layer *target, slong row, slong column, const layer *block,
                      const scalar *factor)
{
    for (slong power = 0; power <= block->degree; power++)
        for (slong r = 0; r < block->rows; r++)
            F->addmul(F, cell(F, target, power, row + r, column), cell(F, block, power, r, 0),
                      block->columns, factor);
}

/* The two run side by side, as blocks on a diagonal, and share only their start and their end. */
void program_add(program *p, const program *q, const scalar *factor)
{
    const field *F = p->F;
    scalar *one = vec_new(F, 1);
    F->set_si(F, one, 1);
    for (slong i = 0; i < p->length; i++) {
        const layer *a = &p->layers[i];
        const layer *b = &q->layers[i];
        const slong row = i == 0 ? 0 : a->rows;
        const slong column = i == p->length - 1 ? 0 : a->columns;
        layer sum =
            layer_new(F, row + b->rows, column + b->columns, FLINT_MAX(a->degree, b->degree));
        add_block(F, &sum, 0, 0, a, one);
        add_block(F, &sum, row, column, b, i == 0 ? factor : one);
        layer_replace(F, &p->layers[i], sum);
    }
    vec_free(F, one, 1);
}

/* Kronecker's product of each pair of layers. */
void program_multiply(program *p, const program *q)
{
    const field *F = p->F;
    for (slong i = 0; i < p->length; i++) {
        const layer *a = &p->layers[i];
        const layer *b = &q->layers[i];
        layer product =
            layer_new(F, a->rows * b->rows, a->columns * b->columns, a->degree + b->degree);
        for (slong k = 0; k < cell_count(a); k++) {
            if (F->is_zero(F, at(F, a->cells, k)))
                continue;
            layer later = product; /* the same cells, from this power of the variable on */
            later.cells = cell(F, &product, k / (a->rows * a->columns), 0, 0);
            add_block(F, &later, k / a->columns % a->rows * b->rows, k % a->columns * b->columns, b,
                      at(F, a->cells, k));
        }
        layer_replace(F, &p->layers[i], product);
    }
}

/* Horner's scheme for a Taylor shift, on all the entries of a layer at once. */
program program_shifted(const program *p, const scalar *shift, const slong *order, task *work)
{
    const field *F = p->F;
    const program copy = {F, p->length, NEW(layer, p->length)};
    for (slong i = 0; i < p->length; i++) {
        layer *l = &copy.layers[i];
        *l = p->layers[i];
        l->cells = vec_copy(F, l->cells, cell_count(l));
        if (!shift || l->degree == 0 || F->is_zero(F, at(F, shift, order[i])))
            continue;
        for (slong lowest = 0; lowest < l->degree && task_alive(work); lowest++)
            for (slong power = l->degree - 1; power >= lowest; power--)
                F->addmul(F, cell(F, l, power, 0, 0), cell(F, l, power + 1, 0, 0),
                          l->rows * l->columns, at(F, shift, order[i]));
    }
    return copy;
}
