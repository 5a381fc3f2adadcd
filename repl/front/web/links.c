/* An example or a link is made in a session of its own, and only its trace reaches the user's. */
#include "front/web/page.h"
#include "session/statement.h"
#include "session/teach/lesson.h"

#include <string.h>

enum { LONGEST_LINKED = 3000, LONGEST_COMPARED = 1 << 20, SMALL_GATES = 200, SMALL_DEGREE = 20 };

static const struct {
    const char *title, *field, *f, *g;
} examples[] = {
    {"Two parabolas", "Q", "x^2 + 2xy + y^2 + 2x + 6y", "x^2 + 2xy + y^2 + 4x + 8y + 11"},
    {"One variable", "Q", "x^3 - 3x", "x^3 - 6x^2 + 9x - 2"},
    {"Two circles", "Q", "x^2 + y^2 - 4", "x^2 + y^2 - 6x - 2y + 6"},
    {"An elliptic curve", "Q", "y^2 - x^3 + 3x - 1", "y^2 - x^3 + 6x^2 - 9x + 2y + 2"},
    {"A line of shifts", "Q", "(x - y)^2 - 1", "x^2 - 2xy + y^2 - 6x + 6y + 8"},
    {"No shift", "Q", "x^2 + y^2 - 4", "x^2 + y^2 - 6x - 2y + 9"},
    {"Three variables", "Q", "(x + y + z)^3 + (x - y)^2 + z",
     "(x + y + z + 1)^3 + (x - y + 3)^2 + z + 2"},
    {"Modulo 13", "13", "x^2 + 2xy + y^2 + 2x + 6y", "x^2 + 2xy + y^2 + 5x + 9y + 1"}};

static const char *const NAMES[] = {"f", "g"};
/* What lend_names last defined them as. A definition that is anything else is the user's. */
static sl_poly *lent[2];

static sl_poly *definition_of(const session *s, const char *name)
{
    const long index = find_definition(s, text_of(name));
    return index < 0 ? NULL : sl_scope_definition(s->settings.scope, index);
}

/* So that `expand f` is about the f on the page, unless the user has an f or a g of their own. */
static void lend_names(session *s)
{
    if (strcmp(s->trace.f, NAMES[0]) != 0 || strcmp(s->trace.g, NAMES[1]) != 0)
        return;
    for (int i = 0; i < 2; i++)
        if (definition_of(s, NAMES[i]) && definition_of(s, NAMES[i]) != lent[i])
            return;
    for (int i = 0; i < 2; i++) {
        if (sl_scope_define(&(long){0}, s->settings.scope, text_of(NAMES[i]),
                            traced_poly(&s->trace, i), &(sl_error){0}) != SL_OK)
            return;
        sl_poly_free(lent[i]);
        lent[i] = sl_poly_share(definition_of(s, NAMES[i]));
    }
}

static void take_trace(session *s, tracer *given)
{
    if (!given->solver)
        return;
    tracer_clear(&s->trace);
    s->trace = *given;
    *given = (tracer){0};
    *s->on_enter = '\0';
    session_forget_picture(s);
    session_begin_reply(s);
    lend_names(s);
}

bool differs_from_definition(const session *s, const char *name, const sl_poly *poly)
{
    const sl_poly *defined = definition_of(s, name);
    if (!defined || defined == poly)
        return false;
    char *sources[] = {sl_poly_source(defined, LONGEST_COMPARED),
                       sl_poly_source(poly, LONGEST_COMPARED)};
    const bool differs = !sources[0] || !sources[1] || strcmp(sources[0], sources[1]) != 0;
    free(sources[0]);
    free(sources[1]);
    return differs;
}

const char *web_open_link(const char *work_text)
{
    session *s = web_begin_reply();
    diagnostic failure = {0};
    work read;
    if (read_linked_work(&read, (source){"the link", text_of(work_text), 1}, &s->settings,
                         &failure) != SL_OK)
        return web_finish_reply(report(s, &failure));
    const bool has_trace = read.trace.solver != NULL;
    take_trace(s, &read.trace);
    work_clear(&read);
    if (has_trace)
        return web_finish_reply(SL_OK);
    fail(&failure.error, SL_BAD_INPUT, "the link holds no trace");
    return web_finish_reply(report(s, &failure));
}

const char *web_examples(const char *unused)
{
    json_t *titles = json_array();
    for (long i = 0; i < COUNT_OF(examples); i++)
        json_array_append_new(titles, json_string(examples[i].title));
    return web_answer(titles);
}

const char *web_open_example(const char *number)
{
    session *s = web_begin_reply();
    uint64_t index = 0;
    document unseen = {0};
    session own;
    text_to_number(&index, text_of(number), COUNT_OF(examples) - 1);
    session_init_for_lesson(&own, &unseen, s, LATEST_LESSON_FORMAT);
    char *script = formatted("field %s\ntrace %s; %s", examples[index].field, examples[index].f,
                             examples[index].g);
    const sl_status status = session_eval(&own, text_of(script)).status;
    take_trace(s, &own.trace);
    free(script);
    session_clear(&own);
    document_clear(&unseen);
    return web_finish_reply(status);
}

static bool is_small(const sl_poly *poly)
{
    return poly && !sl_poly_is_matrix(poly) && sl_poly_gate_count(poly) <= SMALL_GATES &&
           sl_poly_formal_degree(poly) <= SMALL_DEGREE;
}

const char *web_open_first(const char *unused)
{
    session *s = &web_session;
    sl_poly *pair[] = {definition_of(s, NAMES[0]), definition_of(s, NAMES[1])};
    if (!is_small(pair[0]) || !is_small(pair[1]) ||
        tracer_open(&s->trace, &s->settings, pair, NAMES, &(sl_error){0}) != SL_OK)
        return web_open_example("0");
    web_begin_reply();
    return web_finish_reply(SL_OK);
}

static bool is_short(const sl_poly *poly)
{
    char *text = sl_poly_source(poly, LONGEST_LINKED);
    free(text);
    return text != NULL;
}

/* An option that has its default value needs no line. */
json_t *link_to(const tracer *t)
{
    if (!t->solver || !is_short(traced_poly(t, 0)) || !is_short(traced_poly(t, 1)))
        return json_null();
    settings defaults;
    buffer usual = {0};
    buffer file = {0};
    buffer link = {0};
    settings_init(&defaults, true);
    buffer_add(&usual, "\n\n");
    settings_describe(&usual, &defaults, false);
    const sl_status status = write_work(&file, &defaults, t, &(sl_error){0});
    for (sl_text rest = buffer_text(&file); rest.length > 0;) {
        const sl_text line = text_take_until(&rest, '\n');
        char *whole = formatted("\n%.*s\n", (int)line.length, line.bytes);
        if (!strstr(usual.bytes, whole))
            buffer_add(&link, whole + 1);
        free(whole);
    }
    json_t *text = status == SL_OK ? web_string(buffer_text(&link)) : json_null();
    free(link.bytes);
    free(file.bytes);
    free(usual.bytes);
    settings_clear(&defaults);
    return text;
}
