/* The setting `pit`: a method's name, and the points or the width that it may take. */
#include "session/settings.h"

#include "base/input.h"
#include "base/storage.h"

#include <string.h>

enum { WIDEST_STATED = 1000000 };

static sl_text take_method(sl_text *value)
{
    sl_text name = {value->bytes, 0};
    while (name.length < value->length && !is_one_of(name.bytes[name.length], "= "))
        name.length++;
    *value = text_trimmed(text_from(*value, name.length));
    text_skip(value, "=");
    *value = text_trimmed(*value);
    return name;
}

/* The transcripts in lessons of format 1 list the methods up to white-box, and must still match. */
long listed_method_count(const settings *all)
{
    return all->view.explains ? sl_method_count() : SL_WHITE_BOX + 1;
}

char *method_choices(long count)
{
    buffer names = {0};
    for (long i = 0; i < count; i++) {
        const sl_method_info *method = sl_method_describe((sl_method)i);
        buffer_add(&names, i > 0 ? " " : "");
        buffer_add(&names, method->name);
        buffer_add(&names, method->argument == SL_TAKES_POINTS ? "=" : "");
    }
    return names.bytes;
}

bool pit_names_file(sl_text value)
{
    sl_method method;
    return sl_method_find(&method, take_method(&value)) &&
           sl_method_describe(method)->argument == SL_TAKES_POINTS && value.length > 0 &&
           value.bytes[0] != '(';
}

static void add_point(buffer *points, sl_text point)
{
    point = text_trimmed(point);
    const bool is_bare =
        bracket_step(text_first(point)) == 0 || bracket_step(text_last(point)) == 0;
    if (point.length == 0)
        return;
    buffer_add(points, points->length > 0 ? "; " : "");
    buffer_add_formatted(points, is_bare ? "(%.*s)" : "%.*s", (int)point.length, point.bytes);
}

/* A point to a line, or several in brackets. They are kept on one line, so that saved work and
 * recordings need no file. */
static char *points_in(sl_text all)
{
    buffer points = {0};
    while (all.length > 0) {
        sl_text line = text_take_until(&all, '\n');
        line = text_trimmed(text_take_until(&line, '#'));
        size_t start = 0;
        for (long depth = 0, i = 0; text_first(line) == '(' && i < (long)line.length; i++) {
            const size_t at = (size_t)i;
            if (depth == 0 && is_one_of(line.bytes[at], ",;"))
                start = at + 1;
            depth += bracket_step(line.bytes[at]);
            if (depth == 0 && line.bytes[at] == ')') {
                add_point(&points, (sl_text){line.bytes + start, at + 1 - start});
                start = at + 1;
            }
        }
        add_point(&points, text_from(line, start));
    }
    return points.bytes;
}

static sl_status read_points(char **points, sl_text given, bool is_file, sl_error *error)
{
    buffer file = {0};
    if (is_file) {
        char *path = typed_path(given);
        const sl_status status = read_whole_file(&file, path, error);
        free(path);
        if (status != SL_OK)
            return status;
    }
    *points = points_in(is_file ? buffer_text(&file) : given);
    free(file.bytes);
    if (*points)
        return SL_OK;
    return fail(error, SL_BAD_INPUT,
                "pit points needs some: write points=FILE, with a point to a line, or points=(0, "
                "1), (2, 3)");
}

static sl_status refuse_method(const settings *all, const setting *self, sl_text name,
                               sl_error *error)
{
    char *choices = method_choices(listed_method_count(all));
    refuse_choice(error, &(setting){self->name, .choices = choices}, name);
    free(choices);
    return error->status;
}

sl_status set_pit(settings *all, const setting *self, sl_text value, sl_error *error)
{
    const bool is_file = pit_names_file(value);
    const sl_text name = take_method(&value);
    sl_method method;
    if (!sl_method_find(&method, name))
        return refuse_method(all, self, name, error);

    const sl_argument takes = sl_method_describe(method)->argument;
    uint64_t width = 0;
    char *points = NULL;
    if (takes == SL_TAKES_POINTS && read_points(&points, value, is_file, error) != SL_OK)
        return error->status;
    if (takes != SL_TAKES_POINTS && value.length > 0 &&
        (takes != SL_TAKES_WIDTH || !text_to_number(&width, value, WIDEST_STATED) || width == 0))
        return fail(error, SL_BAD_INPUT,
                    "only points takes a file after it, and roabp a width, as in roabp=2");
    free(all->points);
    all->method = method;
    all->points = points;
    all->width = (long)width;
    return SL_OK;
}

char *show_pit(const settings *all, const setting *self)
{
    const char *name = sl_method_name(all->method);
    if (all->points)
        return formatted("%s=%s", name, all->points);
    return all->width > 0 ? formatted("%s=%ld", name, all->width) : formatted("%s", name);
}
