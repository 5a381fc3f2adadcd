/* Creating, sharing and describing a field. */
#include "field/field.h"

#include "support/memory.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static ulong saturated(const fmpz_t number)
{
    return fmpz_abs_fits_ui(number) ? fmpz_get_ui(number) : UWORD_MAX;
}

field *field_from(const field *operations, const fmpz_t p, slong degree)
{
    field *F = NEW(field, 1);
    fmpz_t order;
    fmpz_init(order);
    fmpz_pow_ui(order, p, (ulong)degree);

    *F = *operations;
    F->owners = 1;
    F->is_finite = !fmpz_is_zero(p);
    fmpz_init_set(F->p, p);
    F->degree = degree;
    F->characteristic = saturated(p);
    F->order = saturated(order);
    F->order_bits = F->is_finite ? fmpz_dlog(order) / log(2) : 0;
    F->name = NEW(char, fmpz_sizeinbase(p, 10) + 24);
    fmpz_get_str(F->name, 10, p);
    if (F->is_rationals)
        F->name[0] = 'Q';
    if (degree > 1)
        snprintf(F->name + strlen(F->name), 22, "^%ld", degree);
    fmpz_clear(order);
    return F;
}

field *field_share(field *F)
{
    F->owners++;
    return F;
}

void sl_field_free(sl_field *F)
{
    if (!F || --F->owners > 0)
        return;
    vec_free(F, F->root, 1);
    if (F->release)
        F->release(F);
    if (F->minimal)
        _fmpz_vec_clear(F->minimal, F->degree + 1);
    sl_field_free(F->subfield);
    sl_field_free(F->prime);
    fmpz_clear(F->p);
    free(F->modulus_text);
    free(F->generator);
    free(F->name);
    free(F);
}

bool fields_are_equal(const field *F, const field *G)
{
    return strcmp(F->name, G->name) == 0 &&
           (F->degree == 1 || _fmpz_vec_equal(F->minimal, G->minimal, F->degree));
}

const char *sl_field_name(const sl_field *F)
{
    return F->name;
}

bool sl_field_is_finite(const sl_field *F)
{
    return F->is_finite;
}

long sl_field_degree(const sl_field *F)
{
    return F->degree;
}

long sl_field_small_characteristic(const sl_field *F)
{
    return fmpz_fits_si(F->p) ? fmpz_get_si(F->p) : 0;
}

const char *sl_field_generator(const sl_field *F)
{
    return F->generator;
}

const char *sl_field_modulus(const sl_field *F)
{
    return F->modulus_text;
}

const sl_field *sl_field_prime(const sl_field *F)
{
    return F->prime ? F->prime : F;
}
