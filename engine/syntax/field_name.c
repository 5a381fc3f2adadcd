/* The table of the kinds of field; and a finite field from its name, or from its modulus. */
#include "circuit/expand.h"
#include "circuit/poly.h"
#include "field/extension.h"
#include "support/background.h"
#include "support/bounds.h"
#include "syntax/larger_field.h"
#include "syntax/words.h"

#include <stdio.h>
#include <string.h>

#define FIELD_KINDS(ROW)                                                                           \
    ROW(rationals_kind)                                                                            \
    ROW(prime_kind)                                                                                \
    ROW(prime_power_kind)                                                                          \
    ROW(number_field_kind)                                                                         \
    ROW(parameters_kind)

#define DECLARE(kind) extern const field_kind kind;
#define ADDRESS(kind) &(kind),
FIELD_KINDS(DECLARE)
static const field_kind *const kinds[] = {FIELD_KINDS(ADDRESS)};

long sl_field_kind_count(void)
{
    return COUNT_OF(kinds);
}

const sl_field_kind_info *sl_field_kind_describe(long kind)
{
    return kind >= 0 && kind < COUNT_OF(kinds) ? &kinds[kind]->info : NULL;
}

typedef struct {
    char text[240];
} kind_list;

/* "Q, a prime such as 101, or a power such as 2^3". Recorded lessons hold that sentence, so the
 * later kinds, whose names have brackets, are listed only for a name that has one. */
static kind_list list_kinds(bool with_brackets)
{
    kind_list list = {""};
    long count = COUNT_OF(kinds);
    while (!with_brackets && strchr(kinds[count - 1]->info.pattern, '('))
        count--;
    for (long i = 0; i < count; i++) {
        const size_t used = strlen(list.text);
        const char *separator = i + 1 < count ? ", " : ", or ";
        snprintf(list.text + used, sizeof list.text - used, "%s%s", i > 0 ? separator : "",
                 kinds[i]->info.description);
    }
    return list;
}

/* digits [ "^" digits [ ( "+" | "-" ) digits ] ] */
typedef struct {
    fmpz base, exponent, offset;
} field_size;

static bool take_number(fmpz_t number, const char **rest)
{
    *rest += strspn(*rest, " ");
    const size_t length = strspn(*rest, "0123456789");
    char *digits = memcpy(NEW(char, length + 1), *rest, length);
    if (length > 0)
        fmpz_set_str(number, digits, 10);
    free(digits);
    *rest += length + strspn(*rest + length, " ");
    return length > 0;
}

static bool take(const char **rest, const char *prefix)
{
    const bool is_there = strncmp(*rest, prefix, strlen(prefix)) == 0;
    *rest += is_there ? strlen(prefix) : 0;
    return is_there;
}

static bool parse_size(field_size *size, const char *rest)
{
    const bool is_wrapped = take(&rest, "GF(");
    if (!take_number(&size->base, &rest))
        return false;
    if (take(&rest, "^") || take(&rest, "**")) {
        const bool has_exponent =
            take_number(&size->exponent, &rest) && !fmpz_is_zero(&size->exponent);
        const bool is_less = take(&rest, "-");
        if (!has_exponent || ((is_less || take(&rest, "+")) && !take_number(&size->offset, &rest)))
            return false;
        if (is_less)
            fmpz_neg(&size->offset, &size->offset);
    }
    return strcmp(rest, is_wrapped ? ")" : "") == 0;
}

static bool is_small_enough(const fmpz_t p, double degree, task *work)
{
    if ((double)fmpz_bits(p) > MAX_PRIME_BITS ||
        (degree > 1 &&
         (degree > MAX_EXTENSION_DEGREE || degree * (double)fmpz_bits(p) > MAX_EXTENSION_BITS)))
        task_fail(work, SL_PAST_LIMIT,
                  "this field is too large: the limit is %d bits for a prime, and for an extension "
                  "degree %d and %d bits",
                  MAX_PRIME_BITS, MAX_EXTENSION_DEGREE, MAX_EXTENSION_BITS);
    return !task_failed(work);
}

static void refuse_composite(const fmpz_t number, task *work)
{
    fmpz_t root;
    fmpz_init_set(root, number);
    slong exponent = 1;
    for (int more = 0; fmpz_cmp_ui(root, 1) > 0 && (more = fmpz_is_perfect_power(root, root)) > 1;)
        exponent *= more;
    char *digits = fmpz_get_str(NULL, 10, number);
    if (exponent > 1 && fmpz_root(root, number, exponent) && fmpz_fits_si(root) &&
        fmpz_is_probabprime(root))
        task_fail(work, SL_BAD_INPUT,
                  "%.60s is not a prime; for the field with that many elements write %ld^%ld",
                  digits, fmpz_get_si(root), exponent);
    else
        task_fail(work, SL_BAD_INPUT, "%.60s is not a prime; a field is %s", digits,
                  list_kinds(false).text);
    flint_free(digits);
    fmpz_clear(root);
}

/* Testing a prime and finding a modulus can take seconds, so they are a background job. */
typedef struct {
    fmpz_t p;
    slong degree;
    fmpz *minimal; /* if given, p is known to be a prime */
    char generator[2];
    field *made; /* NULL if p is no prime, or the given modulus has a factor */
} field_job;

static void build_field(void *data)
{
    field_job *job = data;
    if (job->minimal ? !is_irreducible(job->p, job->minimal, job->degree)
                     : fmpz_sgn(job->p) <= 0 || !fmpz_is_probabprime(job->p))
        return;
    job->made = job->degree == 1
                    ? field_of_prime(job->p)
                    : field_extension(job->p, job->minimal, job->degree, job->generator);
}

static void field_job_free(void *data)
{
    field_job *job = data;
    sl_field_free(job->made);
    if (job->minimal)
        _fmpz_vec_clear(job->minimal, job->degree + 1);
    fmpz_clear(job->p);
    free(job);
}

/* `minimal` may be NULL. It returns NULL if there is no such field, or the work is interrupted. */
static field *field_if_valid(const fmpz_t p, slong degree, const fmpz *minimal, char generator,
                             task *work)
{
    field_job *job = NEW(field_job, 1);
    *job = (field_job){.degree = degree, .generator = {generator}};
    if (minimal) {
        job->minimal = _fmpz_vec_init(degree + 1);
        _fmpz_vec_set(job->minimal, minimal, degree + 1);
    }
    fmpz_init_set(job->p, p);
    const bool is_quick = degree * (slong)fmpz_bits(p) <= 128;
    if (!run_in_background(build_field, field_job_free, job, is_quick, work))
        return NULL;
    field *F = task_alive(work) && job->made ? field_share(job->made) : NULL;
    field_job_free(job);
    return F;
}

static field *field_of_size(field_size *size, task *work)
{
    fmpz *p = &size->base;
    if (!fmpz_is_zero(&size->offset)) { /* 2^61 - 1 is a prime, and no extension */
        fmpz_set_d(&size->exponent,
                   FLINT_MIN(fmpz_get_d(&size->exponent),
                             1 + 2.0 * MAX_PRIME_BITS / (double)(1 + fmpz_bits(p)) * 2));
        fmpz_pow_ui(p, p, fmpz_get_ui(&size->exponent));
        fmpz_add(p, p, &size->offset);
        fmpz_one(&size->exponent);
    }
    if (!is_small_enough(p, fmpz_bits(&size->exponent) > 30 ? 1e9 : fmpz_get_d(&size->exponent),
                         work))
        return NULL;
    field *F = field_if_valid(p, fmpz_get_si(&size->exponent), NULL, 'w', work);
    if (!F && !task_failed(work))
        refuse_composite(p, work);
    return F;
}

static field *read_finite_field(const char *name, bool wants_power, task *work)
{
    field_size size = {.exponent = 1};
    const bool is_size = parse_size(&size, name);
    const bool is_power = !fmpz_is_one(&size.exponent) && fmpz_is_zero(&size.offset);
    field *F = is_size && is_power == wants_power ? field_of_size(&size, work) : NULL;
    fmpz_clear(&size.base);
    fmpz_clear(&size.exponent);
    fmpz_clear(&size.offset);
    return F;
}

static field *read_prime(const char *name, task *work)
{
    return read_finite_field(name, false, work);
}

static field *read_prime_power(const char *name, task *work)
{
    return read_finite_field(name, true, work);
}

const field_kind prime_kind = {{"P", "a prime such as 101", "101"}, read_prime};
const field_kind prime_power_kind = {{"P^K", "a power such as 2^3", "2^3"}, read_prime_power};

sl_status sl_field_new_watched(sl_field **made, const char *name, sl_watch watch, sl_error *error)
{
    task work = {.watch = watch};
    field *F = NULL;
    require_given(name, "field's name", &work);
    for (long i = 0; i < COUNT_OF(kinds) && !F && !task_failed(&work); i++)
        F = kinds[i]->read(name, &work);
    if (F)
        *made = F;
    else if (!task_failed(&work))
        task_fail(&work, SL_BAD_INPUT, "a field is %s, not '%.40s'",
                  list_kinds(strpbrk(name, "([") != NULL).text, name);
    return task_finish(&work, error);
}

sl_status sl_field_new(sl_field **made, const char *name, sl_error *error)
{
    return sl_field_new_watched(made, name, (sl_watch){0}, error);
}

static field *extension_by(const sl_terms *modulus, const field *given, task *work)
{
    const slong degree = sl_terms_degree(modulus);
    if (given->degree > 1 && degree != given->degree)
        task_fail(work, SL_BAD_INPUT, "the modulus of GF(%.60s) must have degree %ld, not %ld",
                  given->name, given->degree, degree);
    if (degree < 2)
        task_fail(work, SL_BAD_INPUT, "a modulus must have degree 2 or more, as w^2 + 1 has");
    if (!is_small_enough(given->p, (double)degree, work))
        return NULL;

    fmpz *minimal = _fmpz_vec_init(degree + 1);
    fmpq_t monic;
    fmpq_init(monic);
    for (slong i = 0; i < modulus->count; i++) {
        fmpq_div(monic, modulus->coefficients + i, modulus->coefficients);
        fmpq_mod_fmpz(minimal + modulus->exponents[i], monic, given->p);
    }
    field *F =
        field_if_valid(given->p, degree, minimal, *modulus->variables.spellings.items[0], work);
    if (!F)
        task_fail(work, SL_BAD_INPUT,
                  "the modulus has a factor over GF(%.60s), and must be irreducible; leave it out "
                  "to have one chosen",
                  sl_field_prime(given)->name);
    fmpq_clear(monic);
    _fmpz_vec_clear(minimal, degree + 1);
    return F;
}

sl_status sl_field_with_modulus_watched(sl_field **made, const sl_field *given, sl_text modulus,
                                        sl_watch watch, sl_error *error)
{
    task work = {.watch = watch};
    sl_poly *poly = NULL;
    sl_terms *terms = NULL;
    if (!given) {
        task_fail(&work, SL_BAD_INPUT, "a modulus needs Q or a finite field, such as 3^2");
        return task_finish(&work, error);
    }
    if (!given->is_finite) {
        field *F = read_modulus_over_q(given, modulus, &work);
        if (F)
            *made = F;
        return task_finish(&work, error);
    }
    sl_scope *scope = sl_scope_new(false);
    sl_read(&poly, &modulus, 1, scope, work.watch, &work.error);
    if (poly &&
        (sl_poly_variable_count(poly) != 1 ||
         !is_one_letter_name(sl_poly_variable(poly, 0), strlen(sl_poly_variable(poly, 0))) ||
         sl_poly_variable(poly, 0)[1]))
        task_fail(&work, SL_BAD_INPUT, "a modulus is a polynomial in one letter, such as w^2 + 1");
    if (!task_failed(&work) &&
        sl_poly_expand(&terms, poly, sl_field_prime(given), &work.error) == SL_OK) {
        field *F = extension_by(terms, given, &work);
        if (F)
            *made = F;
    }
    sl_terms_free(terms);
    sl_poly_free(poly);
    sl_scope_free(scope);
    return task_finish(&work, error);
}

sl_status sl_field_with_modulus(sl_field **made, const sl_field *given, sl_text modulus,
                                sl_error *error)
{
    return sl_field_with_modulus_watched(made, given, modulus, (sl_watch){0}, error);
}
