/* A finite field from its size, or from its modulus. */
#include "syntax/field_name.h"

#include "circuit/expand.h"
#include "circuit/poly.h"
#include "field/extension.h"
#include "support/background.h"
#include "support/bounds.h"
#include "syntax/characters.h"
#include "syntax/scope.h"

#include <string.h>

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

static bool is_small_enough(const fmpz_t p, slong degree, task *work)
{
    const slong bits = (slong)fmpz_bits(p);
    if (bits > MAX_PRIME_BITS || degree > MAX_EXTENSION_DEGREE ||
        (degree > 1 && degree * bits > MAX_EXTENSION_BITS))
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

/* 2^61 - 1 is a prime, and no extension. An exponent that is far past the limit is lowered to one
 * that is still past it, and can be computed. */
static void apply_offset(field_size *size)
{
    const slong highest = 1 + 4 * MAX_PRIME_BITS / (1 + (slong)fmpz_bits(&size->base));
    if (fmpz_cmp_si(&size->exponent, highest) > 0)
        fmpz_set_si(&size->exponent, highest);
    fmpz_pow_ui(&size->base, &size->base, fmpz_get_ui(&size->exponent));
    fmpz_add(&size->base, &size->base, &size->offset);
    fmpz_one(&size->exponent);
}

static field *field_of_size(field_size *size, task *work)
{
    const fmpz *p = &size->base;
    if (!fmpz_is_zero(&size->offset))
        apply_offset(size);
    const slong degree = fmpz_fits_si(&size->exponent) ? fmpz_get_si(&size->exponent) : WORD_MAX;
    if (!is_small_enough(p, degree, work))
        return NULL;
    field *F = field_if_valid(p, degree, NULL, 'w', work);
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

static field *extension_by(const sl_terms *modulus, const field *given, task *work)
{
    const slong degree = sl_terms_degree(modulus);
    if (given->degree > 1 && degree != given->degree)
        task_fail(work, SL_BAD_INPUT, "the modulus of GF(%.60s) must have degree %ld, not %ld",
                  given->name, given->degree, degree);
    check_degree_of_modulus(modulus, work);
    if (!is_small_enough(given->p, degree, work))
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

static bool is_in_one_letter(const sl_poly *poly)
{
    const char *name = sl_poly_variable_count(poly) == 1 ? sl_poly_variable(poly, 0) : "";
    return is_letter(name[0]) && !name[1];
}

field *read_finite_modulus(const field *given, sl_text modulus, task *work)
{
    const sl_scope nothing = {0};
    sl_poly *poly = NULL;
    sl_terms *terms = NULL;
    if (sl_read(&poly, &modulus, 1, &nothing, work->watch, &work->error) != SL_OK)
        return NULL;
    if (is_in_one_letter(poly))
        sl_poly_expand(&terms, poly, sl_field_prime(given), &work->error);
    else
        task_fail(work, SL_BAD_INPUT, "a modulus is a polynomial in one letter, such as w^2 + 1");
    field *F = terms ? extension_by(terms, given, work) : NULL;
    sl_terms_free(terms);
    sl_poly_free(poly);
    return F;
}
