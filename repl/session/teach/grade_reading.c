/* Reading an answer as the engine's polynomials and vectors, or saying what form is wanted. */
#include "session/teach/grade.h"

#include "base/interrupt.h"

#include <string.h>

const node *polynomial_form(document *out, variable_list variables)
{
    if (variables.count == 0)
        return phrase(out, "Write a number, such as 17 or -4/9.");
    const char *first = variables.at(variables.owner, 0);
    const char *last = variables.at(variables.owner, variables.count - 1);
    return phrase(out, "Write a polynomial in {}, such as " CODE "{}" PLAIN ".",
                  variables_node(out, variables, 30),
                  temporary(out, "7%s^2 - 4%s + 9", first, last));
}

const node *vector_form(document *out, const char *noun, long length, const char *remark)
{
    static const char *const examples[] = {"7", "(7, -4)", "(7, -4, 9)", "(7, -4, 9, 5)",
                                           "(7, -4, 9, ...)"};
    return phrase(out, "Write {} as {}, such as " CODE "{}" PLAIN "{}.", noun,
                  counted(out, length, "number"),
                  examples[smaller(larger(length, 1), COUNT_OF(examples)) - 1], remark);
}

sl_scope *scope_of(variable_list variables, const sl_field *field, int knows)
{
    buffer list = {0};
    sl_error unused;
    for (long j = 0; (knows & KNOWS_VARIABLES) && j < variables.count; j++)
        buffer_add_formatted(&list, "%s ", variables.at(variables.owner, j));
    for (long j = 0; (knows & KNOWS_UNKNOWNS) && j < variables.count; j++)
        buffer_add_formatted(&list, "b_%s ", variables.at(variables.owner, j));
    sl_scope *scope = sl_scope_new(false);
    sl_scope_set_field(scope, field);
    sl_scope_declare(scope, buffer_text(&list), &unused);
    free(list.bytes);
    return scope;
}

/* What the reader says about a name is advice on declaring it, which is no help in an answer. */
static const char *trouble_with(document *out, const sl_error *error, const sl_text *texts,
                                const sl_scope *scope)
{
    enum { LONGEST_QUOTE = 30 };
    if (error->text < 0 || error->span.length > LONGEST_QUOTE)
        return error->message;
    const sl_text text = texts[error->text];
    const sl_text fault = {text.bytes + error->span.offset, error->span.length};
    bool is_strange_name = leading_letters(fault).length > 0;
    for (long j = 0; j < sl_scope_variable_count(scope); j++)
        is_strange_name &= !text_is(fault, sl_scope_variable(scope, j));
    if (!is_strange_name)
        return error->message;
    return temporary(out, "%.*s has no meaning in this answer", (int)fault.length, fault.bytes);
}

bool read_polynomials(sl_poly **polys, attempt *a, const sl_text *texts, long count,
                      const sl_scope *scope, const node *form)
{
    sl_error error;
    if (sl_read(polys, texts, count, scope, interrupt_watch(), &error) == SL_OK)
        return true;
    unreadable(a, trouble_with(a->s->out, &error, texts, scope), form);
    return false;
}

bool read_equation(sl_poly **poly, attempt *a, const sl_scope *scope, const node *form)
{
    sl_text right = turn_to_answer(a);
    const sl_text left = text_trimmed(text_take_until(&right, '='));
    if (left.length == 0 || right.length == 0 || memchr(right.bytes, '=', right.length)) {
        unreadable(a, "an equation has two sides, with one = between them", form);
        return false;
    }
    /* Each side is read alone first, so that a bracket cannot close across the sign. */
    sl_poly *sides[2];
    if (!read_polynomials(sides, a, (sl_text[]){left, right}, 2, scope, form))
        return false;
    sl_poly_free(sides[0]);
    sl_poly_free(sides[1]);
    const sl_text difference = text_of(temporary(a->s->out, "%.*s-(%.*s)", (int)left.length,
                                                 left.bytes, (int)right.length, right.bytes));
    return read_polynomials(poly, a, &difference, 1, scope, form);
}

/* Any name in the entries is a parameter. */
static void read_with_parameters(family *read, document *out, sl_text sum, long length,
                                 sl_field *field)
{
    sl_text *texts = resized(NULL, (size_t)length * sizeof *texts);
    sl_poly **entries = resized(NULL, (size_t)length * sizeof *entries);
    sl_scope *scope = scope_of((variable_list){0}, field, 0);
    sl_error unused;
    bool is_sum = true;
    for (long j = 0; j < length && is_sum; j++) {
        texts[j] = entry_of_tuples(out, sum, j, length);
        is_sum = texts[j].bytes != NULL;
    }
    if (is_sum && sl_read(entries, texts, length, scope, interrupt_watch(), &unused) == SL_OK) {
        sl_vectors_of_family(read->vectors, &read->count, entries, length, field, &unused);
        for (long j = 0; j < length; j++)
            sl_poly_free(entries[j]);
    }
    sl_scope_free(scope);
    free(entries);
    free(texts);
}

family read_family(document *out, sl_text answer, variable_list variables, sl_field *field)
{
    const long length = variables.count;
    const sl_text bare = bare_vector(out, answer, variables);
    family read = {resized(NULL, (size_t)(length + 1) * sizeof *read.vectors), 0};
    if (memchr(bare.bytes, '=', bare.length))
        return read;
    if (sl_vector_read(read.vectors, bare, length, field, NULL) == SL_OK)
        read.count = 1;
    else if (length > 1)
        read_with_parameters(&read, out, bare, length, field);
    return read;
}

void family_clear(family *read)
{
    while (read->count > 0)
        sl_vector_free(read->vectors[--read->count]);
    free(read->vectors);
}

sl_vector *read_point(attempt *a, variable_list variables, sl_field *field, const char *remark)
{
    document *out = a->s->out;
    family read = read_family(out, turn_to_answer(a), variables, field);
    sl_vector *point = read.count == 1 ? read.vectors[--read.count] : NULL;
    if (!point)
        unreadable(a, read.count > 1 ? "one point is wanted, not a family" : NULL,
                   vector_form(out, "a point", variables.count, remark));
    family_clear(&read);
    return point;
}
