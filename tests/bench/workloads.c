#include "bench/workloads.h"

static long draw(problem *p, long low, long high)
{
    return low + (long)rng_below(&p->source, high - low + 1);
}

static void plant_small_shift(problem *p, long n)
{
    p->n = n;
    p->shift = _fmpq_vec_init(n);
    for (long j = 0; j < n; j++)
        fmpq_set_si(p->shift + j, draw(p, 1, 9) * (draw(p, 0, 1) ? 1 : -1), 1);
}

static void put_both(const problem *p, const char *text)
{
    fputs(text, p->f);
    fputs(text, p->g);
}

/* An affine form with a large entry at `own`, so that forms with different ones are independent. */
static void put_form(problem *p, long own, long exponent)
{
    const long constant = draw(p, 1, 9);
    fmpq_t moved;
    fmpq_t step;
    fmpq_init(moved);
    fmpq_init(step);
    fmpq_set_si(moved, constant, 1);
    put_both(p, "(");
    for (long j = 0; j < p->n; j++) {
        const long c = j == own ? 2 * p->n + 1 : draw(p, -2, 2);
        fmpq_mul_si(step, p->shift + j, c);
        fmpq_add(moved, moved, step);
        for (int side = 0; side < 2 && c != 0; side++)
            fprintf(side ? p->g : p->f, "%+ld*x%ld", c, j + 1);
    }
    fprintf(p->f, "+%ld)^%ld", constant, exponent);
    fputs(fmpq_sgn(moved) < 0 ? "" : "+", p->g);
    fmpq_fprint(p->g, moved);
    fprintf(p->g, ")^%ld", exponent);
    fmpq_clear(step);
    fmpq_clear(moved);
}

static void put_forms(problem *p, long count, const char *between, long exponent, long decrease)
{
    for (long i = 0; i < count; i++) {
        put_both(p, i > 0 ? between : "");
        put_form(p, i, exponent - i * decrease);
    }
}

void layered(problem *p, long size)
{
    plant_small_shift(p, size);
    put_forms(p, size, " +\n", size + 1, 1);
}

void product(problem *p, long size)
{
    plant_small_shift(p, size);
    put_forms(p, size, " *\n", 1, 0);
}

void power(problem *p, long size)
{
    plant_small_shift(p, 2);
    const long x = fmpz_get_si(fmpq_numref(p->shift));
    const long y = fmpz_get_si(fmpq_numref(p->shift + 1));
    fprintf(p->f, "(x1+x2+1)^%ld + (x1-x2)^%ld", size, size / 2);
    fprintf(p->g, "(x1+x2%+ld)^%ld + (x1-x2%+ld)^%ld", 1 + x + y, size, x - y, size / 2);
}

void classroom(problem *p, long size)
{
    plant_small_shift(p, 2);
    put_forms(p, 2, " + ", size, 1);
}

/* With 0 at every free variable, the planted shift is the answer's own. */
void flat(problem *p, long size)
{
    enum { FORMS = 10 };
    plant_small_shift(p, size);
    for (long j = FORMS; j < size; j++)
        fmpq_zero(p->shift + j);
    put_forms(p, FORMS, " +\n", 3, 0);
}

void chain(problem *p, long size)
{
    plant_small_shift(p, size);
    for (long i = 0; i < size; i++) {
        const long next = (i + 1) % size;
        put_both(p, i > 0 ? " +\n" : "");
        fprintf(p->f, "x%ld^2*x%ld", i + 1, next + 1);
        fprintf(p->g, "(x%ld%+ld)^2*(x%ld%+ld)", i + 1, fmpz_get_si(fmpq_numref(p->shift + i)),
                next + 1, fmpz_get_si(fmpq_numref(p->shift + next)));
    }
}

void tall(problem *p, long size)
{
    plant_small_shift(p, 6);
    for (long i = 0; i < 12 * (size - 1); i++) {
        fmpq *entry = p->shift + i % 6;
        fmpz *part = i % 12 < 6 ? fmpq_numref(entry) : fmpq_denref(entry);
        fmpz_mul_ui(part, part, 10);
        fmpz_add_ui(part, part, draw(p, 0, 9));
    }
    for (long j = 0; j < 6; j++)
        fmpq_canonicalise(p->shift + j);
    put_forms(p, 6, " + ", 3, 0);
}

static void put_determinant(problem *p, long size, bool has_square)
{
    plant_small_shift(p, size * size + has_square);
    put_both(p, "det([[");
    for (long i = 0; i < size * size; i++) {
        const long constant = draw(p, -9, 9);
        fprintf(p->f, "x%ld%+ld", i + 1, constant);
        fprintf(p->g, "x%ld%+ld", i + 1, constant + fmpz_get_si(fmpq_numref(p->shift + i)));
        if (has_square) {
            fprintf(p->f, "+x%ld^2", p->n);
            fprintf(p->g, "+(x%ld%+ld)^2", p->n, fmpz_get_si(fmpq_numref(p->shift + p->n - 1)));
        }
        put_both(p, i + 1 == size * size ? "]])" : (i + 1) % size ? ", " : "],\n[");
    }
}

void determinant(problem *p, long size)
{
    put_determinant(p, size, false);
}

void singular_top(problem *p, long size)
{
    put_determinant(p, size, true);
}

/* By Horner's rule in one variable, which is far quicker than a general composition. */
static void shift_variable(fmpz_mpoly_t poly, long variable, const fmpz_t step,
                           const fmpz_mpoly_ctx_t ring)
{
    fmpz_mpoly_t result;
    fmpz_mpoly_t factor;
    fmpz_mpoly_t coefficient;
    fmpz_mpoly_init(result, ring);
    fmpz_mpoly_init(factor, ring);
    fmpz_mpoly_init(coefficient, ring);
    fmpz_mpoly_gen(factor, variable, ring);
    fmpz_mpoly_add_fmpz(factor, factor, step, ring);
    for (long e = fmpz_mpoly_degree_si(poly, variable, ring); e >= 0; e--) {
        fmpz_mpoly_get_coeff_vars_ui(coefficient, poly, &variable, &(ulong){e}, 1, ring);
        fmpz_mpoly_mul(result, result, factor, ring);
        fmpz_mpoly_add(result, result, coefficient, ring);
    }
    fmpz_mpoly_swap(poly, result, ring);
    fmpz_mpoly_clear(coefficient, ring);
    fmpz_mpoly_clear(factor, ring);
    fmpz_mpoly_clear(result, ring);
}

void expanded(problem *p, long size)
{
    const char *names[] = {"x1", "x2", "x3"};
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t poly;
    plant_small_shift(p, 3);
    fmpz_mpoly_ctx_init(ring, 3, ORD_DEGLEX);
    fmpz_mpoly_init(poly, ring);
    for (long i = 0; i < 100; i++) {
        const long degree = i < 23 ? size : draw(p, 0, size);
        const long first = i < 3 ? degree : draw(p, 0, degree);
        const long second = draw(p, 0, degree - first);
        ulong exponents[3];
        exponents[i % 3] = first;
        exponents[(i + 1) % 3] = second;
        exponents[(i + 2) % 3] = degree - first - second;
        fmpz_mpoly_set_coeff_si_ui(poly, draw(p, 1, 99), exponents, ring);
    }
    fmpz_mpoly_fprint_pretty(p->f, poly, names, ring);
    for (long j = 0; j < 3; j++)
        shift_variable(poly, j, fmpq_numref(p->shift + j), ring);
    fmpz_mpoly_fprint_pretty(p->g, poly, names, ring);
    fmpz_mpoly_clear(poly, ring);
    fmpz_mpoly_ctx_clear(ring);
}

/* Only x4 moves, so that both sides keep their size. */
void many_terms(problem *p, long size)
{
    enum { SIDE = 100 };
    plant_small_shift(p, 4);
    for (long j = 0; j < 3; j++)
        fmpq_zero(p->shift + j);
    fprintf(p->f, "x4^%d", 3 * SIDE);
    fprintf(p->g, "(x4%+ld)^%d", fmpz_get_si(fmpq_numref(p->shift + 3)), 3 * SIDE);
    for (long i = 0; i < size; i++) {
        const long c = draw(p, 1, 999999);
        for (int side = 0; side < 2; side++)
            fprintf(side ? p->g : p->f, " + %ld*x1^%ld*x2^%ld*x3^%ld", c, i % SIDE + 1,
                    i / SIDE % SIDE + 1, SIDE - i / SIDE / SIDE);
    }
}
