#include "bench/peers.h"

#include "support/flint.h"
#include "support/rng.h"

void write_singular_script(FILE *script, const char *field, const char *setup, long n,
                           const char *f, const char *g)
{
    fprintf(script, "ring R = %s, (", field);
    for (long j = 0; j < 2 * n; j++)
        fprintf(script, "%s%c%ld", j > 0 ? "," : "", j < n ? 'x' : 'b', j % n + 1);
    fprintf(script, "), dp;%s\nint n = %ld;\npoly f = %s;\npoly g = %s;\n", setup, n, f, g);
    fputs("proc part(poly p, int i) { return(jet(p, i) - jet(p, i - 1)); }\n"
          "int j; int level = deg(f); poly all_x = 1; ideal a; a[n] = 0; ideal rows;\n"
          "for (j = 1; j <= n; j++) { all_x = all_x * var(j); }\n"
          "poly gap = g - f; poly above; poly equation; poly moved; matrix table; ideal before;\n"
          "while (level > 0 && size(rows) < n) {\n"
          "  above = part(f, level); level--; equation = part(gap, level);\n"
          "  for (j = 1; j <= n; j++) {\n"
          "    equation = equation - diff(above, var(j)) * (var(n + j) - a[j]);\n"
          "  }\n"
          "  if (equation != 0) {\n"
          "    table = coef(equation, all_x);\n"
          "    rows = std(rows + ideal(table[2, 1..ncols(table)])); before = a;\n"
          "    for (j = 1; j <= n; j++) { a[j] = jet(reduce(var(n + j), rows), 0); }\n"
          "    if (matrix(a) != matrix(before)) {\n"
          "      moved = f;\n"
          "      for (j = 1; j <= n; j++) {\n"
          "        if (a[j] != 0) { moved = subst(moved, var(j), var(j) + a[j]); }\n"
          "      }\n"
          "      gap = g - moved;\n"
          "    }\n"
          "  }\n"
          "}\n"
          "if (gap == 0) { for (j = 1; j <= n; j++) { a[j]; } }\n"
          "quit;\n",
          script);
}

static void randomize(nmod_mat_t m, rng *source)
{
    for (slong i = 0; i < nmod_mat_nrows(m); i++)
        for (slong j = 0; j < nmod_mat_ncols(m); j++)
            nmod_mat_entry(m, i, j) = rng_below(source, m->mod.n);
}

bool run_floor(long size)
{
    enum { POINT, INVERSE, SYSTEM, PLANTED, RIGHT_SIDE, FOUND, MATRICES };
    const ulong p = n_nextprime(UWORD(1) << 61, 1);
    const long n = size * size;
    rng source = rng_stream(1, 1);
    nmod_mat_t m[MATRICES];
    flint_set_num_threads(2);
    for (int i = 0; i < MATRICES; i++)
        nmod_mat_init(m[i], i < SYSTEM ? size : n, i < SYSTEM ? size : i == SYSTEM ? n : 1, p);

    for (long row = 0; row < n; row++) {
        randomize(m[POINT], &source);
        nmod_mat_inv(m[INVERSE], m[POINT]);
        for (long j = 0; j < n; j++)
            nmod_mat_entry(m[SYSTEM], row, j) = nmod_mat_entry(m[INVERSE], j / size, j % size);
    }
    randomize(m[PLANTED], &source);
    nmod_mat_mul(m[RIGHT_SIDE], m[SYSTEM], m[PLANTED]);
    const bool is_found =
        nmod_mat_solve(m[FOUND], m[SYSTEM], m[RIGHT_SIDE]) && nmod_mat_equal(m[FOUND], m[PLANTED]);
    for (int i = 0; i < MATRICES; i++)
        nmod_mat_clear(m[i]);
    return is_found;
}
