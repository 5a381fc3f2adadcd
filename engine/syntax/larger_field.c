/* A number field from its roots or its modulus, and Q with a list of parameters. */
#include "syntax/field_name.h"

#include "circuit/expand.h"
#include "circuit/poly.h"
#include "field/over_q.h"
#include "support/background.h"
#include "support/setting.h"
#include "syntax/parser.h"

#include <string.h>

/* Parameters --------------------------------------------------------------------------------- */

/* Q for an empty list, and NULL on a failure. */
static field *read_parameters(sl_text list, task *work)
{
    sl_scope *listed = sl_scope_new(false);
    const names *found = &listed->declared;
    sl_scope_declare(listed, list, &work->error);
    if (names_count(found) > MAX_PARAMETERS)
        task_fail(work, SL_PAST_LIMIT, "there are too many parameters: the limit is %d",
                  MAX_PARAMETERS);
    for (slong i = 0; i < names_count(found); i++)
        if (is_reserved_name(found->keys.items[i]))
            task_fail(work, SL_BAD_INPUT, "%s is a function; give the parameter another name",
                      found->spellings.items[i]);

    field *F = NULL;
    if (!task_failed(work) && names_count(found) == 0)
        F = field_rationals();
    else if (!task_failed(work))
        F = field_of_parameters(found->keys.items, found->spellings.items, names_count(found));
    sl_scope_free(listed);
    return F;
}

sl_status sl_field_with_parameters(sl_field **made, const sl_field *given, sl_text list,
                                   sl_error *error)
{
    task work = {0};
    field *F = require_given(given, "field", &work) ? read_parameters(list, &work) : NULL;
    if (!F)
        return task_finish(&work, error);
    if (given->is_rationals || given->has_parameters) {
        *made = F;
        return SL_OK;
    }
    if (!F->has_parameters)
        *made = field_share(given);
    else if (given->is_finite)
        task_fail(&work, SL_BAD_INPUT, "parameters need the field Q, and not GF(%.60s)",
                  given->name);
    else
        task_fail(&work, SL_BAD_INPUT,
                  "parameters cannot be used together with the roots of a number field, such as "
                  "%.100s; they need the field Q",
                  given->name);
    sl_field_free(F);
    return task_finish(&work, error);
}

bool sl_field_has_constant(const sl_field *F, const char *spelling)
{
    if (F->constant_count == 0)
        return false;
    sl_scope *listed = sl_scope_new(false);
    sl_scope_declare(listed, (sl_text){spelling, strlen(spelling)}, NULL);
    const bool has_it = names_count(&listed->declared) == 1 &&
                        field_find_constant(F, listed->declared.keys.items[0]) >= 0;
    sl_scope_free(listed);
    return has_it;
}

/* Names such as Q(sqrt(2), I) and Q(a, b) ------------------------------------------------------ */

/* What stands in the brackets of Q(...), QQ(...) or Q[...]. It has no bytes for another name. */
static sl_text inside_brackets(const char *typed)
{
    const size_t letters = strspn(typed, "Q");
    const char *opening = typed + letters + strspn(typed + letters, " ");
    const size_t length = strlen(opening);
    const bool is_bracketed = length > 2 && (*opening == '(' || *opening == '[') &&
                              opening[length - 1] == closing_bracket(*opening);
    return letters >= 1 && letters <= 2 && is_bracketed ? (sl_text){opening + 1, length - 2}
                                                        : (sl_text){0};
}

typedef struct {
    LIST(slong) radicands;
    const char *imaginary_unit;
    bool has_parameter, has_number;
} adjoined;

static void adjoin(adjoined *found, parser *p, wire item, sl_span span)
{
    const gate *g = gate_of(&p->circuit, item);
    const bool is_name = g->kind == GATE_VARIABLE && item.weight == WEIGHT_ONE;
    const char *key = is_name ? p->variables.keys.items[g->number] : "";
    const bool is_imaginary = is_listed(" I i ", key);
    if (is_imaginary && found->imaginary_unit && *found->imaginary_unit != *key)
        task_refuse(p->work, span, "the square root of -1 can have one name; list I or i");
    if (strncmp(key, "sqrt_", 5) == 0) /* as Sage names a root; it is hardly meant as a parameter */
        task_refuse(p->work, span, "write a square root with brackets, as in Q(sqrt(5))");
    if (is_imaginary)
        found->imaginary_unit = *key == 'I' ? "I" : "i";
    if (is_imaginary || g->kind == GATE_ROOT)
        PUSH(found->radicands, is_imaginary ? -1 : radicand_of(&p->circuit.made, g));
    else if (!is_name && !is_constant(item))
        task_refuse(p->work, span,
                    "list square roots and I, as in Q(sqrt(2), I); name any other number by its "
                    "minimal polynomial, as in %s",
                    SETTING(MODULUS, "w^3-2"));
    found->has_parameter |= is_name && !is_imaginary;
    found->has_number |= !is_name || is_imaginary;
}

/* It gives NULL, and does not fail, if the list has only parameters. */
static field *read_roots(sl_text list, task *work)
{
    const sl_scope nothing = {0};
    const vocabulary known = {.scope = &nothing, .is_saved_work = true}; /* any word is a name */
    adjoined found = {0};
    parser p;
    parser_start(&p, list, &known, work);
    p.style.has_power_sign = true;
    do {
        const sl_span start = p.lex.span;
        const wire item = parse_sum(&p);
        adjoin(&found, &p, item, span_since(&p, start));
    } while (lexer_accept(&p.lex, ','));
    if (p.lex.token != TOKEN_END)
        lexer_expected(&p.lex, "a comma");
    parser_clear(&p);
    if (found.has_parameter && found.has_number)
        task_fail(work, SL_BAD_INPUT, "parameters cannot be used together with square roots or I");

    field *F = NULL;
    if (found.has_number && !task_failed(work))
        F = field_of_roots(found.radicands.items, found.radicands.count, found.imaginary_unit,
                           work);
    free(found.radicands.items);
    return F;
}

static field *read_list(const char *typed, field *(*read)(sl_text list, task *work), task *work)
{
    const sl_text list = inside_brackets(typed);
    field *F = list.bytes ? read(list, work) : NULL;
    if (list.bytes && task_failed(work))
        work->error.span.offset += (size_t)(list.bytes - typed);
    return F;
}

static field *read_number_field(const char *typed, task *work)
{
    return read_list(typed, read_roots, work);
}

static field *read_field_of_parameters(const char *typed, task *work)
{
    return read_list(typed, read_parameters, work);
}

const field_kind number_field_kind = {
    {"Q(ROOTS)", "a number field such as Q(sqrt(2), I)", "Q(sqrt(2), I)"}, read_number_field};
const field_kind parameters_kind = {{"Q(NAMES)", "one with parameters such as Q(a, b)", "Q(a, b)"},
                                    read_field_of_parameters};

/* A modulus ---------------------------------------------------------------------------------- */

typedef struct {
    fmpz_poly_t modulus;
    bool is_irreducible;
} factor_job;

static void try_to_factor(void *data)
{
    factor_job *job = data;
    fmpz_poly_factor_t found;
    fmpz_poly_factor_init(found);
    fmpz_poly_factor(found, job->modulus);
    job->is_irreducible = found->num == 1 && found->exp[0] == 1;
    fmpz_poly_factor_clear(found);
}

static void factor_job_free(void *data)
{
    fmpz_poly_clear(((factor_job *)data)->modulus);
    free(data);
}

static void refuse_large_modulus(task *work)
{
    task_fail(work, SL_PAST_LIMIT,
              "this number field is too large: the limit for a modulus over Q is degree %d, and "
              "1,000 digits in a coefficient",
              MAX_NUMBER_FIELD_DEGREE);
}

/* With whole coefficients that have no common factor. */
static void take_coefficients(fmpz_poly_t whole, const sl_terms *terms)
{
    fmpq_poly_t rational;
    fmpq_poly_init(rational);
    for (slong i = 0; i < terms->count; i++)
        fmpq_poly_set_coeff_fmpq(rational, terms->exponents[i], terms->coefficients + i);
    fmpq_poly_get_numerator(whole, rational);
    fmpz_poly_primitive_part(whole, whole);
    fmpq_poly_clear(rational);
}

static field *field_of_terms(const sl_terms *terms, task *work)
{
    enum { QUICK_DEGREE = 8 };
    const slong degree = sl_terms_degree(terms);
    check_degree_of_modulus(terms, work);
    if (degree > MAX_NUMBER_FIELD_DEGREE)
        refuse_large_modulus(work);
    if (task_failed(work))
        return NULL;

    factor_job *job = NEW(factor_job, 1);
    fmpz_poly_init(job->modulus);
    take_coefficients(job->modulus, terms);
    if (FLINT_ABS(fmpz_poly_max_bits(job->modulus)) > MAX_MODULUS_BITS)
        refuse_large_modulus(work);
    else if (!run_in_background(try_to_factor, factor_job_free, job, degree <= QUICK_DEGREE, work))
        return NULL;
    if (!job->is_irreducible)
        task_fail(work, SL_BAD_INPUT,
                  "the modulus has a factor over Q, and must be irreducible; use the factor whose "
                  "root you mean");
    const names *own = &terms->variables;
    field *F = task_failed(work)
                   ? NULL
                   : field_of_modulus(job->modulus, own->keys.items[0], own->spellings.items[0]);
    factor_job_free(job);
    return F;
}

/* The name of Q(w) reads back as that of a field with the one parameter w. */
static void check_base(const field *given, const sl_poly *modulus, task *work)
{
    const bool is_its_name = given->constant_count == 1 && names_count(&modulus->variables) == 1 &&
                             names_has(&modulus->variables, given->constants[0].key);
    if (given->has_parameters && !is_its_name)
        task_fail(work, SL_BAD_INPUT, "parameters cannot be used together with a modulus");
    else if (given->set_root)
        task_fail(work, SL_BAD_INPUT,
                  "%.100s is a number field already; give square roots or a modulus, but not both",
                  given->name);
    else if (names_count(&modulus->variables) != 1 || modulus->gates.has_field_constants)
        task_fail(work, SL_BAD_INPUT,
                  "a modulus is a polynomial in one name, with rational coefficients, such as "
                  "w^3 - 2");
}

field *read_modulus_over_q(const field *given, sl_text modulus, task *work)
{
    const sl_scope nothing = {0};
    sl_poly *poly = NULL;
    sl_terms *terms = NULL;
    if (sl_read(&poly, &modulus, 1, &nothing, work->watch, &work->error) != SL_OK)
        return NULL;
    check_base(given, poly, work);
    if (!task_failed(work) &&
        sl_poly_expand(&terms, poly, sl_field_prime(given), &work->error) == SL_PAST_LIMIT) {
        task_finish(work, NULL);
        refuse_large_modulus(work);
    }
    field *F = terms ? field_of_terms(terms, work) : NULL;
    sl_terms_free(terms);
    sl_poly_free(poly);
    return F;
}
