/* The settings `field`, `modulus` and `params`, which together give the field of coefficients. */
#include "session/settings.h"

char *field_examples(void)
{
    buffer list = {0};
    buffer_add(&list, "such as ");
    for (long i = 0; i < sl_field_kind_count(); i++) {
        const char *separator = i + 1 < sl_field_kind_count() ? ", " : " or ";
        buffer_add_formatted(&list, "%s%s", i > 0 ? separator : "",
                             sl_field_kind_describe(i)->example);
    }
    return list.bytes;
}

/* NULL if the field has none. */
static char *parameter_list(const sl_field *field)
{
    buffer list = {0};
    for (long i = 0; i < sl_field_parameter_count(field); i++)
        buffer_add_formatted(&list, "%s%s", i > 0 ? ", " : "", sl_field_constant(field, i));
    return list.bytes;
}

/* It takes over the field, which may be NULL after a failure. */
static sl_status take_field(settings *all, sl_field *field, sl_error *error)
{
    if (!field)
        return error->status;
    for (long i = 0; i < sl_field_parameter_count(field); i++) {
        if (sl_scope_find_definition(all->scope, text_of(sl_field_constant(field, i))) < 0)
            continue;
        fail(error, SL_BAD_INPUT, "%s is defined, so it cannot be a parameter",
             sl_field_constant(field, i));
        sl_field_free(field);
        return SL_BAD_INPUT;
    }
    sl_field_free(all->field);
    all->field = field;
    sl_scope_set_field(all->scope, field);
    return SL_OK;
}

sl_status set_params(settings *all, const setting *self, sl_text value, sl_error *error)
{
    sl_field *field = NULL;
    sl_field_with_parameters(&field, all->field, text_is(value, "none") ? text_of("") : value,
                             error);
    return take_field(all, field, error);
}

char *show_params(const settings *all, const setting *self)
{
    char *list = parameter_list(all->field);
    return list ? list : formatted("none");
}

/* The parameters are a setting of their own, and stay unless the name lists others. */
sl_status set_field(settings *all, const setting *self, sl_text value, sl_error *error)
{
    sl_field *field = NULL;
    char *name = text_copy(value);
    char *parameters = parameter_list(all->field);
    sl_field_new_watched(&field, name, all->watch, error);
    if (field && parameters && sl_field_parameter_count(field) == 0) {
        sl_field *named = field;
        field = NULL;
        sl_field_with_parameters(&field, named, text_of(parameters), error);
        sl_field_free(named);
    }
    free(parameters);
    free(name);
    return take_field(all, field, error);
}

/* What the setting `field` names: Q, if the rest comes from a modulus or from parameters. */
static const sl_field *named_field(const sl_field *field)
{
    const bool is_named = sl_field_is_finite(field) ||
                          (!sl_field_modulus(field) && sl_field_parameter_count(field) == 0);
    return is_named ? field : sl_field_prime(field);
}

sl_status set_modulus(settings *all, const setting *self, sl_text value, sl_error *error)
{
    sl_field *field = NULL;
    if (text_is(value, "auto") && !sl_field_modulus(all->field))
        return SL_OK;
    if (text_is(value, "auto"))
        sl_field_new_watched(&field, sl_field_name(named_field(all->field)), all->watch, error);
    else
        sl_field_with_modulus_watched(&field, all->field, value, all->watch, error);
    return take_field(all, field, error);
}

char *show_modulus(const settings *all, const setting *self)
{
    return formatted("%s", sl_field_modulus(all->field) ? sl_field_modulus(all->field) : "auto");
}

char *show_field(const settings *all, const setting *self)
{
    return formatted("%s", sl_field_name(named_field(all->field)));
}
