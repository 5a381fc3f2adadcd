/* A file is read into work of its own, so a failure on its last line has still changed nothing. */
#include "session/keep/work.h"

#include "base/interrupt.h"
#include "base/unicode.h"
#include "doc/notation.h"

#include <string.h>

typedef struct {
    work made;
    bool is_in_trace, is_confined;
    settings trace_settings;
    sl_poly *from; /* the trace's first polynomial, until its second comes */
    char *from_name;
    sl_error *error;
    sl_text blamed; /* what an error's position is within */
} loader;

typedef sl_status entry_reader(loader *l, sl_text value);

static sl_status read_set(loader *l, sl_text value)
{
    const setting *option = NULL;
    if (setting_find(&option, text_take_word(&value), "", l->error) != SL_OK)
        return l->error->status;
    l->blamed = value;
    if (l->is_confined && option->set == set_pit && pit_names_file(value))
        return fail(l->error, SL_BAD_INPUT, "a link cannot read a file");
    return option->set(l->is_in_trace ? &l->trace_settings : &l->made.settings, option, value,
                       l->error);
}

/* head [ "in" variables ] "=" source */
static sl_status read_polynomial(sl_poly **poly, sl_text *head, loader *l, sl_text value)
{
    if (!memchr(value.bytes, '=', value.length) || text_starts_with(value, "="))
        return fail(l->error, SL_BAD_INPUT, "expected a name, its variables, '=' and a polynomial");
    sl_text texts[2] = {text_take_until(&value, '=')};
    texts[1] = value;
    *head = (sl_text){texts[0].bytes, 0};
    for (long depth = 0; head->length < texts[0].length &&
                         (depth > 0 || !is_space(text_first(text_from(texts[0], head->length))));
         head->length++)
        depth += bracket_step(head->bytes[head->length]);
    texts[0] = text_trimmed(text_from(texts[0], head->length));
    if (texts[0].length > 0 && !text_is(text_take_word(&texts[0]), "in"))
        return fail(l->error, SL_BAD_INPUT, "expected '=' after the name, or in and its variables");

    const sl_status status = sl_poly_restore(poly, texts, interrupt_watch(), l->error);
    if (status != SL_OK && l->error->text >= 0)
        l->blamed = texts[l->error->text];
    return status;
}

static sl_status read_define(loader *l, sl_text value)
{
    sl_poly *poly = NULL;
    sl_text head = {0};
    long index = 0;
    sl_status status = read_polynomial(&poly, &head, l, value);
    if (status == SL_OK) {
        l->blamed = head;
        status = sl_scope_define(&index, l->made.settings.scope, head, poly, l->error);
    }
    sl_poly_free(poly);
    return status;
}

static sl_status read_trace(loader *l, sl_text value)
{
    l->is_in_trace = true;
    return SL_OK;
}

static sl_status read_from(loader *l, sl_text value)
{
    sl_text name = {0};
    const sl_status status = read_polynomial(&l->from, &name, l, value);
    if (status == SL_OK)
        l->from_name = printable_copy(name);
    return status;
}

static sl_status read_to(loader *l, sl_text value)
{
    sl_poly *pair[2] = {l->from, NULL};
    sl_text name = {0};
    sl_status status = read_polynomial(&pair[1], &name, l, value);
    if (status == SL_OK) {
        char *copy = printable_copy(name);
        status = tracer_open(&l->made.trace, &l->trace_settings, pair,
                             (const char *[]){l->from_name, copy}, l->error);
        free(copy);
    }
    sl_poly_free(pair[1]);
    return status;
}

static sl_status refuse_place(loader *l)
{
    return fail(l->error, SL_BAD_INPUT, "the trace has no such place");
}

static sl_status read_goto(loader *l, sl_text value)
{
    uint64_t k = 0;
    if (!text_to_number(&k, value, INT32_MAX))
        return refuse_place(l);
    const sl_status status = tracer_go_to(&l->made.trace, (long)k, l->error);
    return status == SL_OK && tracer_record(&l->made.trace)->done < (long)k ? refuse_place(l)
                                                                            : status;
}

static sl_status read_into(loader *l, sl_text value)
{
    uint64_t count = 0;
    sl_status status = text_to_number(&count, value, INT32_MAX) ? SL_OK : refuse_place(l);
    for (; count > 0 && status == SL_OK; count--)
        status = tracer_record(&l->made.trace)->is_last
                     ? refuse_place(l)
                     : tracer_next_record(&l->made.trace, l->error);
    return status;
}

static sl_status read_steering(loader *l, steering *steer, sl_text value)
{
    const sl_solver *solver = l->made.trace.solver;
    sl_vector *vector = NULL;
    l->blamed = value;
    sl_status status = sl_vector_read(&vector, value, sl_solver_variable_count(solver),
                                      sl_solver_field(solver), l->error);
    if (status == SL_OK)
        status = tracer_steer(&l->made.trace, steer, vector, l->error);
    sl_vector_free(vector);
    return status;
}

static sl_status read_choose(loader *l, sl_text value)
{
    return read_steering(l, sl_solver_choose, value);
}

static sl_status read_try(loader *l, sl_text value)
{
    return read_steering(l, sl_solver_try, value);
}

static sl_status read_moving(loader *l, sl_text value)
{
    l->made.trace.moves_by_record = text_is(value, "by record");
    if (l->made.trace.moves_by_record || text_is(value, "by iteration"))
        return SL_OK;
    return fail(l->error, SL_BAD_INPUT, "expected moving by record, or by iteration");
}

/* The parts of a file, in their order. */
enum { DEFINITIONS = 1, TRACE_SETTINGS = 2, AFTER_FROM = 4, MOVES = 8 };

static int current_part(const loader *l)
{
    if (l->made.trace.solver)
        return MOVES;
    if (l->from)
        return AFTER_FROM;
    return l->is_in_trace ? TRACE_SETTINGS : DEFINITIONS;
}

static sl_status read_entry(loader *l, sl_text entry)
{
    static const struct {
        const char *keyword;
        entry_reader *read;
        int parts;
    } kinds[] = {{"set", read_set, DEFINITIONS | TRACE_SETTINGS},
                 {"define", read_define, DEFINITIONS},
                 {"trace", read_trace, DEFINITIONS},
                 {"from", read_from, TRACE_SETTINGS},
                 {"to", read_to, AFTER_FROM},
                 {"goto", read_goto, MOVES},
                 {"into", read_into, MOVES},
                 {"choose", read_choose, MOVES},
                 {"try", read_try, MOVES},
                 {"moving", read_moving, MOVES}};
    const sl_text keyword = l->blamed = text_take_word(&entry);
    for (long i = 0; i < COUNT_OF(kinds); i++)
        if (text_is(keyword, kinds[i].keyword))
            return kinds[i].parts & current_part(l)
                       ? kinds[i].read(l, entry)
                       : fail(l->error, SL_BAD_INPUT, "this line is out of its place");
    return fail(l->error, SL_BAD_INPUT, "saved work has no such line");
}

/* A line, with the indented ones after it. */
static sl_text take_entry(sl_text *rest)
{
    const char *start = rest->bytes;
    do
        text_take_until(rest, '\n');
    while (*start != '\n' && *start != '#' && text_first(*rest) != '\n' &&
           is_space(text_first(*rest)));
    return text_trimmed((sl_text){start, (size_t)(rest->bytes - start)});
}

/* Leaves in `rest` what lies between the first line and the last. */
static sl_status read_frame(loader *l, sl_text *rest)
{
    *rest = text_trimmed(*rest);
    sl_text version = l->blamed = text_take_until(rest, '\n');
    if (!text_skip(&version, WORK_HEADER))
        return fail(
            l->error, SL_BAD_INPUT,
            "this is not saved work; for a script use run FILE, and for a polynomial f = @FILE");
    if (!is_among_words(text_trimmed(version), "1 2 3"))
        return fail(l->error, SL_BAD_INPUT,
                    "this shiftlab reads saved work of formats 1 to 3; the file needs a newer one");

    size_t last = rest->length;
    while (last > 0 && rest->bytes[last - 1] != '\n')
        last--;
    l->blamed = text_from(*rest, last);
    rest->length = last;
    if (!text_is(l->blamed, "end"))
        return fail(l->error, SL_BAD_INPUT, "the file is cut short: its last line should be end");
    return SL_OK;
}

static sl_status read_entries(loader *l, sl_text rest)
{
    sl_status status = read_frame(l, &rest);
    const sl_text last_line = l->blamed;
    while (status == SL_OK && rest.length > 0) {
        const sl_text entry = take_entry(&rest);
        if (entry.length > 0 && entry.bytes[0] != '#')
            status = read_entry(l, entry);
    }
    if (status != SL_OK || current_part(l) & (DEFINITIONS | MOVES))
        return status;
    l->blamed = last_line;
    return fail(l->error, SL_BAD_INPUT, "the trace lacks its lines from and to");
}

static sl_status read_all_entries(work *read, source file, const settings *present,
                                  bool is_confined, diagnostic *failure)
{
    loader l = {.is_confined = is_confined, .error = &failure->error};
    settings_init(&l.made.settings, true);
    settings_init(&l.trace_settings, true);
    l.made.settings.ascii = present->ascii;
    l.made.settings.color = present->color;
    l.made.settings.view = present->view;

    const sl_status status = read_entries(&l, file.text);
    if (status == SL_OK) {
        *read = l.made;
    } else {
        if (failure->error.text < 0)
            failure->error.span = (sl_span){0, l.blamed.length};
        failure->error.text = 0;
        diagnostic_locate(failure, file, l.blamed);
        work_clear(&l.made);
    }
    free(l.from_name);
    sl_poly_free(l.from);
    settings_clear(&l.trace_settings);
    return status;
}

sl_status read_work(work *read, source file, const settings *present, diagnostic *failure)
{
    return read_all_entries(read, file, present, false, failure);
}

sl_status read_linked_work(work *read, source link, const settings *present, diagnostic *failure)
{
    return read_all_entries(read, link, present, true, failure);
}

void work_clear(work *old)
{
    tracer_clear(&old->trace);
    settings_clear(&old->settings);
}
