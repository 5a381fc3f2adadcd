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

/* The count of owners is the one member that changes, so even a constant field can be shared. */
field *field_share(const field *F)
{
    field *shared = without_const(F);
    shared->owners++;
    return shared;
}

void field_add_constant(field *F, const char *key, const char *spelling)
{
    constant_name *all = NEW(constant_name, F->constant_count + 1);
    for (slong i = 0; i < F->constant_count; i++)
        all[i] = F->constants[i];
    all[F->constant_count++] = (constant_name){string_copy(key), string_copy(spelling)};
    free(F->constants);
    F->constants = all;
}

slong field_find_constant(const field *F, const char *key)
{
    slong index = F->constant_count - 1;
    while (index >= 0 && strcmp(F->constants[index].key, key) != 0)
        index--;
    return index;
}

void sl_field_free(sl_field *F)
{
    if (!F || --F->owners > 0)
        return;
    vec_free(F, F->root, 1);
    if (F->release)
        F->release(F);
    if (F->minimal)
        _fmpz_vec_clear(F->minimal, F->minimal_degree + 1);
    sl_field_free(F->subfield);
    sl_field_free(F->prime);
    fmpz_clear(F->p);
    free(F->modulus_text);
    for (slong i = 0; i < F->constant_count; i++) {
        free(F->constants[i].key);
        free(F->constants[i].spelling);
    }
    free(F->constants);
    free(F->name);
    free(F);
}

bool fields_are_equal(const field *F, const field *G)
{
    return strcmp(F->name, G->name) == 0 && F->has_parameters == G->has_parameters &&
           F->minimal_degree == G->minimal_degree &&
           (!F->minimal || _fmpz_vec_equal(F->minimal, G->minimal, F->minimal_degree + 1));
}

const char *sl_field_name(const sl_field *F)
{
    return F->name;
}

bool sl_field_is_finite(const sl_field *F)
{
    return F->is_finite;
}

bool sl_field_extends_q(const sl_field *F)
{
    return F->over_q != NULL;
}

bool sl_field_is_real(const sl_field *F)
{
    return F->is_real;
}

long sl_field_parameter_count(const sl_field *F)
{
    return F->has_parameters ? F->constant_count : 0;
}

const char *sl_field_constant(const sl_field *F, long index)
{
    return index >= 0 && index < F->constant_count ? F->constants[index].spelling : NULL;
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
