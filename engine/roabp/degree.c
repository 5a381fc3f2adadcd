/* The test of Raz and Shpilka, by degrees.
 *
 * The layers from i on multiply to a column of polynomials, with a vector for each monomial. There
 * may be exponentially many, but a basis of them has at most as many as the program is wide, and
 * the basis for layer i comes from the one for layer i + 1. Choosing it highest degree first means
 * that every monomial's vector is made of basis vectors of at least its own degree. So the first
 * layer's basis, which has one vector or none, has the degree of the whole. */
#include "field/system.h"
#include "roabp/program.h"

typedef struct {
    slong count, size;
    slong *degrees; /* falling */
    scalar *vectors;
} graded_basis;

static graded_basis basis_new(const field *F, slong size)
{
    return (graded_basis){0, size, NEW(slong, size), vec_new(F, size * size + 1)};
}

static graded_basis basis_before(const field *F, const layer *l, const graded_basis *later,
                                 task *work)
{
    graded_basis basis = basis_new(F, l->rows);
    scalar *vector = vec_new(F, l->rows + 1);
    linear_system span;
    system_init(&span, F, l->rows);
    for (slong degree = later->degrees[0] + l->degree;
         later->count > 0 && degree >= later->degrees[later->count - 1] && task_alive(work);
         degree--) {
        for (slong k = 0; k < later->count && basis.count < basis.size; k++) {
            const slong power = degree - later->degrees[k];
            if (power < 0 || power > l->degree)
                continue;
            for (slong r = 0; r < l->rows; r++)
                F->dot(F, at(F, vector, r), cell(F, l, power, r, 0),
                       at(F, later->vectors, k * later->size), l->columns);
            system_add(&span, vector);
            if (span.rank > basis.count) {
                vec_set(F, at(F, basis.vectors, basis.count * basis.size), vector, basis.size);
                basis.degrees[basis.count++] = degree;
            }
        }
    }
    system_clear(&span);
    vec_free(F, vector, l->rows + 1);
    return basis;
}

/* prefix(t) times the layer at c t. */
static layer extended(const field *F, const layer *prefix, const layer *l, const scalar *c)
{
    const layer product = layer_new(F, 1, l->columns, prefix->degree + l->degree);
    scalar *scale = vec_new(F, 2);
    scalar *factor = at(F, scale, 1);
    F->set_si(F, scale, 1);
    for (slong power = 0; power <= l->degree && !F->is_zero(F, scale); power++) {
        for (slong k = 0; k < cell_count(prefix); k++) {
            F->mul(F, factor, scale, at(F, prefix->cells, k));
            if (!F->is_zero(F, factor))
                F->addmul(F, cell(F, &product, power + k / l->rows, 0, 0),
                          cell(F, l, power, k % l->rows, 0), l->columns, factor);
        }
        F->mul(F, scale, scale, c);
    }
    vec_free(F, scale, 2);
    return product;
}

static bool reaches(const field *F, const layer *prefix, const graded_basis *rest, slong degree)
{
    scalar *coefficient = vec_new(F, 1);
    for (slong k = 0; k < rest->count && F->is_zero(F, coefficient); k++) {
        const slong power = degree - rest->degrees[k];
        if (power >= 0 && power <= prefix->degree)
            F->dot(F, coefficient, cell(F, prefix, power, 0, 0),
                   at(F, rest->vectors, k * rest->size), rest->size);
    }
    const bool has_reached = !F->is_zero(F, coefficient);
    vec_free(F, coefficient, 1);
    return has_reached;
}

/* Lemma 2.2: put c t for each variable in turn, and keep a c that leaves the degree as it was. */
static void find_witness(scalar *witness, const program *p, const slong *order,
                         const graded_basis *bases, task *work)
{
    const field *F = p->F;
    layer prefix = layer_new(F, 1, 1, 0);
    F->set_si(F, prefix.cells, 1);
    for (slong i = 0; i < p->length && !task_failed(work); i++) {
        scalar *c = at(F, witness, order[i]);
        layer longer = extended(F, &prefix, &p->layers[i], c);
        for (ulong value = 1;
             !reaches(F, &longer, &bases[i + 1], bases[0].degrees[0]) && task_alive(work);
             value++) {
            scalar_numbered(F, c, value);
            layer_replace(F, &longer, extended(F, &prefix, &p->layers[i], c));
        }
        layer_replace(F, &prefix, longer);
    }
    layer_replace(F, &prefix, (layer){0});
}

slong program_degree(scalar *witness, const program *p, const slong *order, task *work)
{
    const field *F = p->F;
    graded_basis *bases = NEW(graded_basis, p->length + 1);
    bases[p->length] = basis_new(F, 1);
    bases[p->length].count = 1;
    F->set_si(F, bases[p->length].vectors, 1);
    for (slong i = p->length - 1; i >= 0; i--)
        bases[i] = basis_before(F, &p->layers[i], &bases[i + 1], work);

    const slong degree = bases[0].count > 0 ? bases[0].degrees[0] : -1;
    if (witness && degree >= 0)
        find_witness(witness, p, order, bases, work);
    for (slong i = 0; i <= p->length; i++) {
        vec_free(F, bases[i].vectors, bases[i].size * bases[i].size + 1);
        free(bases[i].degrees);
    }
    free(bases);
    return degree;
}
