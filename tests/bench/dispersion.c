#include "bench/dispersion.h"

#include "support/flint.h"
#include "support/rng.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FACTORS = 200, FARTHEST = 1000, KINDS = 5 };

/* SymPy shifts its second argument, and lists only the shifts from 0 up. It reads a product
 * factor by factor, which is the quickest way that we know for it. */
static const char *const SYMPY =
    "from sympy import Poly, prod, sympify, Symbol\n"
    "from sympy.polys.dispersion import dispersionset\n"
    "x = Symbol('x')\n"
    "f, g = (prod(Poly(sympify(piece), x) for piece in open(name).read().split('*\\n'))\n"
    "        for name in 'fg')\n"
    "print(sorted(dispersionset(g, f)))\n";

/* Factor i is (x + root[i])^degree, plus kind[i] + 1 if that degree is 2. */
typedef struct {
    long root[FACTORS], kind[FACTORS];
} factors;

static factors write_product(const char *path, long degree, bool is_expanded, rng *source)
{
    factors drawn;
    FILE *file = fopen(path, "w");
    fmpz_poly_t product;
    fmpz_poly_t factor;
    fmpz_poly_init(product);
    fmpz_poly_init(factor);
    fmpz_poly_one(product);
    for (long i = 0; i < FACTORS; i++) {
        const long root = drawn.root[i] = (long)rng_below(source, FARTHEST);
        const long kind = drawn.kind[i] = degree == 2 ? (long)rng_below(source, KINDS) : 0;
        fmpz_poly_set_coeff_si(factor, degree, 1);
        fmpz_poly_set_coeff_si(factor, degree - 1, degree * root);
        if (degree == 2)
            fmpz_poly_set_coeff_si(factor, 0, root * root + kind + 1);
        fmpz_poly_mul(product, product, factor);
        if (is_expanded)
            continue;
        fputs(i > 0 ? "*\n(" : "(", file);
        fmpz_poly_fprint_pretty(file, factor, "x");
        fputs(")", file);
    }
    if (is_expanded)
        fmpz_poly_fprint_pretty(file, product, "x");
    fmpz_poly_clear(factor);
    fmpz_poly_clear(product);
    fclose(file);
    return drawn;
}

/* "-3, 0, 5" between the brackets. */
static char *shifts_from(long least, const char *brackets, const factors *f, const factors *g)
{
    char *list = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&list, &size);
    fputc(brackets[0], stream);
    for (long a = least, count = 0; a < FARTHEST; a++) {
        bool is_shared = false;
        for (long i = 0; i < (long)FACTORS * FACTORS; i++)
            is_shared |= f->root[i / FACTORS] + a == g->root[i % FACTORS] &&
                         f->kind[i / FACTORS] == g->kind[i % FACTORS];
        if (is_shared)
            fprintf(stream, "%s%ld", count++ > 0 ? ", " : "", a);
    }
    fputc(brackets[1], stream);
    fclose(stream);
    return list;
}

static timing time_sympy(const factors *f, const factors *g)
{
    const bool has_sympy =
        measure((const char *[]){"python3", "-c",
                                 "import importlib.util as u; print(bool(u.find_spec('sympy')))",
                                 NULL},
                "/dev/null", "True")
            .is_right;
    if (!has_sympy)
        return (timing){.is_right = true};
    char *upward = shifts_from(0, "[]", f, g);
    const timing theirs =
        measure((const char *[]){"python3", "-c", SYMPY, NULL}, "/dev/null", upward);
    free(upward);
    return theirs;
}

static bool report_one_variable(contenders who, const char *name, long degree, bool is_expanded)
{
    rng source = rng_stream(1, (uint64_t)degree);
    const factors f = write_product("f", degree, is_expanded, &source);
    const factors g = write_product("g", degree, is_expanded, &source);
    char *all = shifts_from(-FARTHEST, "{}", &f, &g);
    const timings both =
        measure_shiftlab(who, (const char *[]){"dispersion", "@f", "@g", NULL}, all);
    free(all);
    if (who.release)
        return report_beside_release(name, both, NO_SLOWER_THAN_RELEASE);
    return report_row(name, both.ours, "SymPy", time_sympy(&f, &g), NO_TARGET);
}

/* All 30 have one top part, so every pair has to be told apart by the solver. */
static timings time_four_variables(contenders who, const char *far)
{
    FILE *files[] = {fopen("f", "w"), fopen("g", "w")};
    for (long i = 1; i <= 30; i++) {
        const char *times = i > 1 ? "*\n" : "";
        fprintf(files[0], "%s((x + 2y)^2 + z^3 + z t^2 + %ld)", times, i);
        fprintf(files[1], "%s((x + 2y + 2*%s)^2 + (z + %ld)^3 + (z + %ld)(t + 1)^2 + %ld)", times,
                far, i, i, i);
    }
    fclose(files[0]);
    fclose(files[1]);
    char last[200];
    snprintf(
        last, sizeof last,
        "{\"shift\": [\"0\", \"%s\", \"30\", \"1\"], \"basis\": [[\"2\", \"-1\", \"0\", \"0\"]]",
        far);
    return measure_shiftlab(
        who, (const char *[]){"dispersion", "@f", "@g", "--json", "--vars", "x,y,z,t", NULL}, last);
}

static bool report_four_variables(contenders who, const char *name)
{
    const timings far = time_four_variables(who, "1000000000000000000000000000000");
    if (who.release)
        return report_beside_release(name, far, NO_SLOWER_THAN_RELEASE);
    return report_row(name, far.ours, "shiftlab, 1 apart", time_four_variables(who, "1").ours,
                      NO_TARGET);
}

/* A release takes half a minute over these, so the peer is always gp. It only factors them. */
static bool report_cyclotomic(const char *shiftlab, const char *name)
{
    FILE *script = fopen("script", "w");
    fputs("print(\"factors: \", #factor(x^840 - 1)~ + #factor((x + 2)^840 - 1)~)\n", script);
    fclose(script);
    const timing ours =
        measure((const char *[]){shiftlab, "dispersion", "x^840 - 1", "(x + 2)^840 - 1", NULL},
                "/dev/null", "{0, 1, 2, 3, 4}");
    const timing theirs =
        measure((const char *[]){"gp", "-q", "-f", "-s", "200M", NULL}, "script", "factors: 64");
    return report_row(name, ours, "gp", theirs, (target){2});
}

bool report_dispersion(contenders who, const char *word)
{
    static const char *const names[] = {"dispersion, 200 linear",
                                        "dispersion, 200 linear, expanded",
                                        "dispersion, 200 quadratic",
                                        "dispersion, 200 quadratic, expanded",
                                        "dispersion, 30 in four variables, 10^30 apart",
                                        "dispersion, x^840 - 1"};
    bool are_all_right = true;
    for (int i = 0; i < 4; i++)
        if (strstr(names[i], word))
            are_all_right &= report_one_variable(who, names[i], 1 + i / 2, i % 2);
    if (strstr(names[4], word))
        are_all_right &= report_four_variables(who, names[4]);
    if (strstr(names[5], word))
        are_all_right &= report_cyclotomic(who.shiftlab, names[5]);
    return are_all_right;
}
