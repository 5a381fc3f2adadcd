/* Lanczos's method. With E a random diagonal matrix, the recurrence
 *
 *     w[i+1] = E A w[i] - alpha w[i] - beta w[i-1]
 *
 * makes vectors with <w[i], A w[j]> = 0 for i != j. It goes on while the norm <w[i], A w[i]> is not
 * zero. Such vectors are independent, and so are their images, which bounds the rank from below.
 * In their span, the solution is the sum of w[i] <w[i], b> / <w[i], A w[i]>.
 *
 * Without E it would end after one step for each different eigenvalue of A. */
#include "field/lanczos.h"

#include "field/residues.h"
#include "support/memory.h"

typedef struct {
    const symmetric_map *a;
    montgomery modulus;
    ulong *diagonal;        /* E, prepared */
    ulong *w, *previous;    /* w[i] and w[i-1] */
    ulong *image, *scaled;  /* A w[i] and E A w[i] */
    ulong previous_inverse; /* of the norm of w[i-1] */
} lanczos;

static void scale_image(ulong *scaled, const lanczos *l)
{
    const montgomery m = l->modulus;
    for (slong j = 0, size = l->a->size; j < size; j++)
        scaled[j] = times_prepared(l->image[j], l->diagonal[j], &m);
}

/* Starting in the range of E A keeps every vector there, and so away from A's kernel. */
static void start(lanczos *l, rng *source, task *work)
{
    const symmetric_map *a = l->a;
    for (slong j = 0; j < a->size; j++) {
        l->diagonal[j] = 1 + rng_below(source, a->p.n - 1);
        l->w[j] = rng_below(source, a->p.n);
    }
    a->apply(l->image, l->w, a->data, work);
    scale_image(l->w, l);
}

static void add_to_solution(ulong *solution, const ulong *right, const lanczos *l, ulong inverse)
{
    const montgomery m = l->modulus;
    const slong size = l->a->size;
    const ulong share = prepared(nmod_mul(reduced_dot(l->w, right, size, m.p), inverse, m.p), &m);
    for (slong j = 0; j < size; j++)
        solution[j] = nmod_add(solution[j], times_prepared(l->w[j], share, &m), m.p);
}

static void advance(lanczos *l, ulong norm, ulong inverse)
{
    const montgomery m = l->modulus;
    const slong size = l->a->size;
    scale_image(l->scaled, l);
    const ulong alpha = nmod_mul(reduced_dot(l->image, l->scaled, size, m.p), inverse, m.p);
    const ulong beta = nmod_mul(norm, l->previous_inverse, m.p);
    const ulong factors[] = {prepared(alpha, &m), prepared(beta, &m)};
    ulong *next = l->previous;
    for (slong j = 0; j < size; j++) {
        wide_sum sum = {(two_words)l->w[j] * factors[0], 0};
        wide_addmul(&sum, next[j], factors[1]);
        next[j] = nmod_sub(l->scaled[j], wide_value(sum, &m), m.p);
    }
    l->previous = l->w;
    l->w = next;
    l->previous_inverse = inverse;
}

slong lanczos_solve(ulong *solutions, const symmetric_map *a, const ulong *rights, slong count,
                    rng *source, task *work)
{
    const slong size = a->size;
    ulong *room = NEW(ulong, 5 * size);
    lanczos l = {a,
                 montgomery_for(a->p),
                 .diagonal = room,
                 .w = room + size,
                 .previous = room + 2 * size,
                 .image = room + 3 * size,
                 .scaled = room + 4 * size};
    _nmod_vec_zero(solutions, count * size);
    start(&l, source, work);

    for (*a->steps = 0; *a->steps < size && task_alive(work); ++*a->steps) {
        a->apply(l.image, l.w, a->data, work);
        const ulong norm = reduced_dot(l.w, l.image, size, a->p);
        if (norm == 0)
            break;
        const ulong inverse = nmod_inv(norm, a->p);
        for (slong k = 0; k < count; k++)
            add_to_solution(solutions + k * size, rights + k * size, &l, inverse);
        advance(&l, norm, inverse);
    }
    free(room);
    return *a->steps;
}
