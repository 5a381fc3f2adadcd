/* The reader of expressions. Whatever it accepts must read back from each way of printing it. */
#include "fuzz/harness.h"

#include "base/interrupt.h"

#include <string.h>

/* NULL if it is too large. */
static char *expansion_of(sl_poly *poly, const sl_field *field, sl_notation notation)
{
    sl_terms *terms = NULL;
    sl_error error;
    if (sl_poly_is_matrix(poly) || sl_poly_expand(&terms, poly, field, &error) != SL_OK)
        return NULL;
    char *written = sl_terms_text(terms, notation);
    sl_terms_free(terms);
    return written;
}

/* Takes over `written`. */
static void read_back(char *written, sl_poly *poly, const sl_field *field)
{
    buffer variables = {0};
    for (long i = 0; i < sl_poly_variable_count(poly); i++)
        buffer_add_formatted(&variables, "%s,", sl_poly_variable(poly, i));
    sl_poly *again = NULL;
    sl_error error = {0};
    if (written && strlen(written) < 20000 && !strstr(written, "…"))
        sl_poly_restore(&again, (sl_text[]){buffer_text(&variables), text_of(written)},
                        interrupt_watch(), &error);
    require(error.status != SL_BAD_INPUT, error.message, written);

    char *before = again ? expansion_of(poly, field, SL_ASCII) : NULL;
    char *after = again ? expansion_of(again, field, SL_ASCII) : NULL;
    require(!before || !after || strcmp(before, after) == 0, "it reads back the same", written);
    free(after);
    free(before);
    sl_poly_free(again);
    free(variables.bytes);
    free(written);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    session s;
    sl_poly *poly = NULL;
    const sl_text given = {(const char *)data, size};
    diagnostic failure = {.origin = {NULL, given, 1}};
    begin_input(&s);
    if (size % 4 == 0)
        sl_scope_declare(s.settings.scope, text_of("x, y, x1, ab, e"), &failure.error);

    if (sl_read(&poly, &given, 1, s.settings.scope, interrupt_watch(), &failure.error) == SL_OK) {
        const sl_field *field = s.settings.field;
        read_back(sl_poly_source(poly, 20000), poly, field);
        read_back(sl_poly_text(poly, SL_UNICODE, 20000), poly, field);
        read_back(expansion_of(poly, field, SL_UNICODE), poly, field);
        read_back(expansion_of(poly, field, SL_ASCII), poly, field);
    } else {
        require(failure.error.span.offset + failure.error.span.length <= size,
                "an error lies in its text", failure.error.message);
        report(&s, &failure);
    }
    sl_poly_free(poly);
    end_input(&s);
    return 0;
}
