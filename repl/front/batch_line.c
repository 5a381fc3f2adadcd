/* One line of a batch, from its text to its JSON. */
#include "front/batch.h"

#include "base/unicode.h"
#include "views/json.h"

#include <string.h>

typedef struct {
    settings settings;
    operand pair[2];
    json_t *request; /* owns the texts of a JSON line */
    json_t *reply;   /* the members that come before the answer's */
    diagnostic failure;
} problem;

static sl_status parse_pair(problem *p, sl_text line)
{
    const source origin = {.text = line, .first_line = 1};
    const sl_text rest = text_take_until(&line, '#');
    size_t end = 0; /* LaTeX's space "\;" is no separator */
    while (end < rest.length &&
           (rest.bytes[end] != ';' || (end > 0 && rest.bytes[end - 1] == '\\')))
        end++;
    if (end == rest.length)
        return fail(&p->failure.error, SL_BAD_INPUT,
                    "expected F ; G with a semicolon between them, or a JSON object");
    sl_text second = text_trimmed(text_from(rest, end + 1));
    text_skip(&second, ";"); /* F was pasted with a semicolon of its own */
    p->pair[0] = (operand){origin, .text = {rest.bytes, end}};
    p->pair[1] = (operand){origin, .text = second};
    return SL_OK;
}

/* An option's value as it would be typed. The caller frees it. */
static char *typed_form(const json_t *value)
{
    if (json_is_string(value))
        return formatted("%s", json_string_value(value));
    if (!json_is_array(value))
        return json_dumps(value, JSON_ENCODE_ANY);

    buffer list = {0};
    buffer_add(&list, "");
    for (size_t i = 0; i < json_array_size(value); i++) {
        char *item = typed_form(json_array_get(value, i));
        buffer_add(&list, i > 0 ? "," : "");
        buffer_add(&list, item);
        free(item);
    }
    return list.bytes;
}

static sl_status apply_option(problem *p, const char *name, const json_t *value, bool is_last_round)
{
    sl_error *error = &p->failure.error;
    const setting *option = NULL;
    if (setting_find(&option, text_of(name), "", error) != SL_OK)
        return error->status;
    if (!option->is_per_problem)
        return fail(error, SL_BAD_INPUT, "%s cannot be set for one line of a batch", name);
    if (json_is_null(value) || setting_comes_last(option) != is_last_round)
        return SL_OK;

    char *typed = typed_form(value);
    const sl_status status = option->set(&p->settings, option, text_of(typed), error);
    error->text = -1; /* the error must not point into `typed`, which is freed */
    free(typed);
    return status;
}

static sl_status parse_object(problem *p, sl_text line)
{
    static const char *const names[] = {"f", "g"};
    json_error_t syntax;
    p->request = json_loadb(line.bytes, line.length, JSON_REJECT_DUPLICATES, &syntax);
    if (!p->request)
        return fail(&p->failure.error, SL_BAD_INPUT, "bad JSON at column %d: %s%s", syntax.column,
                    syntax.text,
                    json_error_code(&syntax) == json_error_numeric_overflow
                        ? "; write a large number as a string"
                        : "");
    if (json_object_get(p->request, "id"))
        json_object_set(p->reply, "id", json_object_get(p->request, "id"));

    const char *key = NULL;
    json_t *value = NULL;
    for (int round = 0; round < 2; round++)
        json_object_foreach(p->request, key, value)
        {
            const bool is_option =
                strcmp(key, "f") != 0 && strcmp(key, "g") != 0 && strcmp(key, "id") != 0;
            if (is_option && apply_option(p, key, value, round == 1) != SL_OK)
                return p->failure.error.status;
        }
    for (int i = 0; i < 2; i++) {
        const char *expression = json_string_value(json_object_get(p->request, names[i]));
        if (!expression)
            return fail(&p->failure.error, SL_BAD_INPUT, "the object needs \"%s\", as a string",
                        names[i]);
        p->pair[i] = (operand){{names[i], text_of(expression), 1}, .text = text_of(expression)};
    }
    return SL_OK;
}

/* An expression may open with a brace too, but no quote can follow it. */
static bool is_object(sl_text line)
{
    line = text_trimmed(line);
    const sl_text inside = text_trimmed(text_from(line, 1));
    return line.bytes[0] == '{' && inside.length > 0 && strchr("\"}'", inside.bytes[0]);
}

static sl_status solve_line(document *out, problem *p, sl_text line, long number)
{
    sl_error *error = &p->failure.error;
    sl_poly *pair[2] = {NULL, NULL};
    sl_solver *solver = NULL;

    sl_status status = is_object(line) ? parse_object(p, line) : parse_pair(p, line);
    for (int i = 0; i < 2 && status == SL_OK; i++)
        if (text_is(text_trimmed(p->pair[i].text), "@-"))
            status = fail(error, SL_BAD_INPUT, "a batch line cannot read standard input");
        else if (names_command(p->pair[i].text))
            status = fail(error, SL_BAD_INPUT,
                          "a batch line never starts a command; use solve for a black box");
    if (status == SL_OK)
        status = operands_read(pair, p->pair, 2, &p->settings, &p->failure);
    for (int i = 0; i < 2 && status == SL_OK; i++)
        if (sl_poly_note(pair[i]))
            say_note(out, "line {}: {}", number, sl_poly_note(pair[i]))->hang = NEVER_WRAPS;
    if (status == SL_OK)
        status =
            settings_new_solver(&solver, &p->settings, pair[0], pair[1], p->settings.trace, error);
    if (status == SL_OK)
        status = sl_solver_run(solver, error);
    if (status == SL_OK)
        show_json_answer(out, solver, p->settings.trace, p->reply);

    sl_solver_free(solver);
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);
    return status;
}

static void show_error(document *out, const problem *p)
{
    const diagnostic *failure = &p->failure;
    buffer whole = {0};
    if (failure->error.text >= 0) {
        const position where = diagnostic_position(failure);
        if (failure->origin.name)
            buffer_add_formatted(&whole, "%s, line %ld, ", failure->origin.name, where.line);
        buffer_add_formatted(&whole, "column %ld: ", where.column);
    }
    buffer_add(&whole, failure->error.message);
    /* A message cut short inside a character would not be valid JSON. */
    char *message = printable_copy(buffer_text(&whole));
    json_object_set_new(p->reply, "error", json_string(message));
    json_object_set_new(p->reply, "status", json_integer(exit_status_of(failure->error.status)));
    show_json(out, p->reply);
    free(message);
    free(whole.bytes);
}

sl_status answer_line(document *out, const settings *given, sl_text line, long number)
{
    problem p = {.reply = json_pack("{s:I}", "line", (json_int_t)number)};
    settings_copy(&p.settings, given, false);
    p.settings.threads = 1; /* the other lines have the rest */
    const sl_status status = solve_line(out, &p, line, number);
    if (status != SL_OK)
        show_error(out, &p);

    operands_clear(p.pair, 2);
    json_decref(p.request);
    json_decref(p.reply);
    settings_clear(&p.settings);
    return status;
}
