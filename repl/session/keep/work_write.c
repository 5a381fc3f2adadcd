#include "session/keep/work.h"

#include "base/input.h"
#include "render/layout.h"
#include "views/polynomial.h"

#include <string.h>

enum { LINE_LENGTH = 76 };

/* Later lines are indented, and a long one is broken after a sign. */
static void add_source(buffer *file, const char *source_text)
{
    const char *line = source_text;
    for (const char *c = source_text; *c; c++) {
        if (*c != '\n' && !(*c == ' ' && c - line > LINE_LENGTH && strchr("+-,", c[-1])))
            continue;
        buffer_append(file, line, (size_t)(c - line));
        buffer_add(file, "\n    ");
        line = c + 1;
    }
    buffer_add(file, line);
    buffer_add(file, "\n");
}

/* False, and nothing added, if it takes more than `limit` bytes. */
static bool add_polynomial(buffer *file, const char *keyword, const char *head, const sl_poly *poly,
                           size_t limit)
{
    char *source_text = sl_poly_source(poly, limit);
    if (!source_text)
        return false;
    buffer_add_formatted(file, "%s %s", keyword, head);
    for (long i = 0; i < sl_poly_variable_count(poly); i++)
        buffer_add_formatted(file, "%s%s", i > 0 ? ", " : " in ", sl_poly_variable(poly, i));
    buffer_add(file, strlen(source_text) > LINE_LENGTH ? " =\n    " : " = ");
    add_source(file, source_text);
    free(source_text);
    return true;
}

static size_t room_left(const buffer *file)
{
    return file->length < MAX_INPUT_BYTES ? MAX_INPUT_BYTES - file->length : 0;
}

static bool needs_larger_field(const settings *all, const sl_solver *solver)
{
    bool needs_it =
        sl_field_extends_q(all->field) || (solver && sl_field_extends_q(sl_solver_field(solver)));
    for (int which = 0; solver && which < 2; which++)
        needs_it |= !sl_poly_has_rational_constants(sl_solver_poly(solver, which));
    for (long i = 0; i < sl_scope_definition_count(all->scope); i++)
        needs_it |= !sl_poly_has_rational_constants(sl_scope_definition(all->scope, i));
    return needs_it;
}

/* The oldest format that can hold the work. `solver` may be NULL. */
static void add_header(buffer *file, const settings *all, const sl_solver *solver)
{
    const int older = settings_change_view(all) ? 2 : 1;
    buffer_add_formatted(file, WORK_HEADER "%d\n\n", needs_larger_field(all, solver) ? 3 : older);
}

/* Returns how many definitions did not fit. */
static long add_settings_and_definitions(buffer *file, const settings *all, size_t limit)
{
    long left_out = 0;
    settings_describe(file, all, false);
    buffer_add(file, "\n");
    for (long i = 0; i < sl_scope_definition_count(all->scope); i++) {
        document scratch = {0};
        const char *head = plain_text(&scratch, definition_head(&scratch, all->scope, i));
        const char *box = sl_poly_box_name(sl_scope_definition(all->scope, i));
        if (box) { /* loading a file must never start a program */
            buffer_add_formatted(file, "# %s = %.*s\n", head, (int)strcspn(box, "\r\n"), box);
        } else if (!add_polynomial(file, "define", head, sl_scope_definition(all->scope, i),
                                   limit < room_left(file) ? limit : room_left(file))) {
            buffer_add_formatted(file, "# %s was too large to keep\n", head);
            left_out++;
        }
        document_clear(&scratch);
    }
    return left_out;
}

/* A place is so many records after the end of an iteration. Unlike a record's number, that stays
 * true if a later release makes other tests in the iterations before. */
static void add_place(buffer *file, const sl_solver *solver, long index)
{
    long end = index;
    while (sl_solver_record(solver, end)->kind != SL_END)
        end--;
    const long done = sl_solver_record(solver, end)->done;
    for (long i = end; i >= 0; i--)
        if (sl_solver_record(solver, i)->kind == SL_END &&
            sl_solver_record(solver, i)->done == done)
            end = i;
    buffer_add_formatted(file, "goto %ld\n", done);
    if (index > end)
        buffer_add_formatted(file, "into %ld\n", index - end);
}

static void add_steering(buffer *file, const char *keyword, const sl_vector *vector)
{
    buffer_add_formatted(file, "%s ", keyword);
    add_vector_text(file, vector);
    buffer_add(file, "\n");
}

/* A run follows from its seed and the user's choices, so those are all that is kept of it. */
static bool add_trace(buffer *file, const tracer *t)
{
    buffer_add_formatted(file, "\ntrace\n%s", t->options);
    if (!add_polynomial(file, "from", t->f, sl_solver_poly(t->solver, 0), room_left(file)) ||
        !add_polynomial(file, "to", t->g, sl_solver_poly(t->solver, 1), room_left(file)))
        return false;
    for (long i = 0; i < sl_solver_record_count(t->solver); i++) {
        const sl_record *record = sl_solver_record(t->solver, i);
        if (record->stage != SL_CHOICE && !record->test.offered)
            continue;
        add_place(file, t->solver, i - 1);
        if (record->test.offered)
            add_steering(file, "try", record->test.offered->point);
        else
            add_steering(file, "choose", record->set->shift);
    }
    add_place(file, t->solver, t->cursor);
    buffer_add_formatted(file, "moving by %s\n", t->moves_by_record ? "record" : "iteration");
    return true;
}

long write_small_work(buffer *file, const settings *all, size_t limit)
{
    add_header(file, all, NULL);
    const long left_out = add_settings_and_definitions(file, all, limit);
    buffer_add(file, "\nend\n");
    return left_out;
}

/* Only a very long text can pass a limit of the reader that its polynomial is within. */
static sl_status check_it_loads(const buffer *file, const settings *all, sl_error *error)
{
    enum { SURELY_LOADS = 8 << 20 };
    diagnostic failure = {0};
    work copy;
    if (file->length < SURELY_LOADS)
        return SL_OK;
    if (read_work(&copy, (source){NULL, buffer_text(file), 1}, all, &failure) != SL_OK)
        return fail(error, failure.error.status, "nothing was saved, as it would not load: %.300s",
                    failure.error.message);
    work_clear(&copy);
    return SL_OK;
}

bool trace_has_box(const tracer *trace)
{
    return trace->solver && (sl_poly_box_name(sl_solver_poly(trace->solver, 0)) ||
                             sl_poly_box_name(sl_solver_poly(trace->solver, 1)));
}

sl_status write_work(buffer *file, const settings *all, const tracer *trace, sl_error *error)
{
    add_header(file, all, trace->solver);
    const bool fits = add_settings_and_definitions(file, all, MAX_INPUT_BYTES) == 0 &&
                      (!trace->solver || trace_has_box(trace) || add_trace(file, trace));
    buffer_add(file, "\nend\n");
    if (!fits || file->length > MAX_INPUT_BYTES)
        return fail(error, SL_PAST_LIMIT, "this work is too large to save: the limit is %d MiB",
                    MAX_INPUT_MIB);
    return check_it_loads(file, all, error);
}
