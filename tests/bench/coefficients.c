#include "bench/coefficients.h"

#include "bench/peers.h"
#include "support/rng.h"

#include <stdlib.h>
#include <string.h>

enum { SIZE = 6, QUARTIC_VARIABLES = 4 };

/* Every planted shift starts with this entry, which both programs write alike. Singular prints
 * nothing unless its last test holds. */
#define FIRST_ENTRY "7919"

/* Writes f, or with `is_shifted`, g. The two differ only in that. */
typedef void polynomial_writer(FILE *out, bool is_shifted);

/* From 1 to 9. */
static long digit(rng *source)
{
    return 1 + (long)rng_below(source, 9);
}

static void write_form(FILE *out, rng *source, bool is_shifted)
{
    static const char *const shift[] = {FIRST_ENTRY, "b/a", "(c - 1)/(a + 2)", "a*c"};
    for (int j = 0; j < QUARTIC_VARIABLES; j++) {
        const long factor = digit(source);
        const char parameter = "abc"[rng_below(source, 3)];
        fprintf(out, "%s(%ld*%c - %ld)*(x%d + %s)", j > 0 ? " + " : "(", factor, parameter,
                digit(source), j + 1, is_shifted ? shift[j] : "0");
    }
    fputs(")", out);
}

/* A fourth power, a cube, a square and a linear form, so that each iteration has a row to add. */
static void write_quartic(FILE *out, bool is_shifted)
{
    rng source = rng_stream(1, 4);
    for (int degree = 4; degree >= 1; degree--) {
        write_form(out, &source, is_shifted);
        fprintf(out, "^%d%s", degree, degree > 1 ? " + " : "");
    }
}

static void write_surd(FILE *out, rng *source)
{
    const long digits[] = {digit(source), digit(source), digit(source)};
    fprintf(out, "(%ld + %ld*sqrt(2) - %ld*sqrt(3))", digits[0], digits[1], digits[2]);
}

/* Each entry is a variable times an element of the field. */
static void write_determinant(FILE *out, bool is_shifted)
{
    rng coefficients = rng_stream(1, SIZE);
    rng shift = rng_stream(2, SIZE);
    for (int i = 0; i < SIZE * SIZE; i++) {
        fputs(i == 0 ? "det([[" : ", ", out);
        fputs(i > 0 && i % SIZE == 0 ? "[" : "", out);
        write_surd(out, &coefficients);
        fprintf(out, "*(x%d + ", i + 1);
        if (is_shifted && i > 0)
            write_surd(out, &shift);
        else
            fputs(is_shifted ? FIRST_ENTRY : "0", out);
        fputs((i + 1) % SIZE == 0 ? ")]" : ")", out);
    }
    fputs("])", out);
}

typedef struct {
    const char *name;
    polynomial_writer *write;
    long variables;
    const char *parameters;    /* for shiftlab */
    const char *field, *setup; /* for Singular */
} row;

/* Singular takes one generator, here w = sqrt(2) + sqrt(3). */
static const row rows[] = {
    {"quartic, 3 parameters", write_quartic, QUARTIC_VARIABLES, "a,b,c", "(0,a,b,c)", ""},
    {"det 6, two square roots", write_determinant, (long)SIZE *SIZE, "none", "(0,w)",
     " minpoly = w^4 - 10*w^2 + 1;\n"
     "number sqrt(2) = (w^3 - 9*w)/2; number sqrt(3) = (11*w - w^3)/2;\n"
     "proc rows_of(list entries) { matrix m[6][6] = entries[1..36]; return(m); }"}};

/* Writes the file, and returns its text as Singular reads it, where a matrix is a flat list. */
static char *write_polynomial(const char *path, const row *r, bool is_shifted)
{
    FILE *file = fopen(path, "w");
    r->write(file, is_shifted);
    fclose(file);

    char *text = file_contents(path);
    char *translated = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&translated, &size);
    for (const char *c = text; *c; c++) {
        if (strncmp(c, "[[", 2) == 0)
            fputs("rows_of(list(", stream);
        else if (strncmp(c, "]]", 2) == 0)
            fputs("))", stream);
        else if (*c != '[' && *c != ']')
            fputc(*c, stream);
    }
    fclose(stream);
    free(text);
    return translated;
}

static bool report(contenders who, const row *r)
{
    char *f = write_polynomial("f", r, false);
    char *g = write_polynomial("g", r, true);
    FILE *script = fopen("script", "w");
    write_singular_script(script, r->field, r->setup, r->variables, f, g);
    fclose(script);
    free(g);
    free(f);

    const timings ours = measure_shiftlab(
        who, (const char *[]){"solve", "@f", "@g", "--json", "--params", r->parameters, NULL},
        "\"shift\": [\"" FIRST_ENTRY "\"");
    const timing theirs =
        measure((const char *[]){"Singular", "-q", "script", NULL}, "/dev/null", FIRST_ENTRY "\n");
    return report_row(r->name, ours.ours, "Singular", theirs, NO_TARGET);
}

/* No release has these fields, so there is none to time them beside. */
bool report_coefficients(contenders who, const char *word)
{
    bool are_all_right = true;
    for (size_t i = 0; i < sizeof rows / sizeof *rows && !who.release; i++)
        if (strstr(rows[i].name, word))
            are_all_right &= report(who, &rows[i]);
    return are_all_right;
}
