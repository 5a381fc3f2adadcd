/* The form in which f and g are typed. It works through the shell's own statements. */
#include "front/web/page.h"
#include "render/layout.h"
#include "session/statement.h"
#include "views/polynomial.h"

#include <string.h>

enum { LONGEST_EDITED = 4000 };

static const char *const ENTRIES[] = {"field", "f", "g"};

static sl_status run_line(session *s, const char *line)
{
    return statement_run(s, (source){NULL, text_of(line), 1});
}

static sl_status run_entry(session *s, const char *start, sl_text typed)
{
    char *line = formatted("%s %.*s", start, (int)typed.length, typed.bytes);
    const sl_status status = run_line(s, line);
    free(line);
    return status;
}

/* The box names the whole field, so earlier parameters do not stay, as they would after the command
 * `field`. An unchanged field keeps its modulus. */
static sl_status take_field(session *s, sl_text typed)
{
    if (text_is(typed, sl_field_name(s->settings.field)))
        return SL_OK;
    if (sl_field_parameter_count(s->settings.field) > 0)
        set_params(&s->settings, NULL, text_of("none"), &(sl_error){0});
    return run_entry(s, "field", typed.length > 0 ? typed : text_of("Q"));
}

/* A pasted text may bring its own "f =" along. */
static sl_status take_entry(session *s, const json_t *form, const char *name)
{
    const sl_text typed = text_trimmed(text_of(string_at(form, name)));
    const statement parsed = statement_parse(typed);
    const sl_text body = parsed.kind == STATEMENT_DEFINITION ? text_trimmed(parsed.body) : typed;
    if (strcmp(name, "field") == 0)
        return take_field(s, body);
    return run_entry(s, *name == 'f' ? "f =" : "g =", body);
}

/* It has the user's settings and definitions, and what is done in it stays there. */
static void copy_session(session *copy, document *out, const session *s)
{
    const sl_scope *scope = s->settings.scope;
    session_init(copy, out, &s->settings, true);
    for (long i = 0; i < sl_scope_definition_count(scope); i++) {
        const sl_text head = text_of(plain_text(out, definition_head(out, scope, i)));
        sl_scope_define(&(long){0}, copy->settings.scope, head, sl_scope_definition(scope, i),
                        &(sl_error){0});
    }
}

static json_t *read_form(bool *is_valid, const json_t *form)
{
    document out = {0};
    session copy;
    json_t *readings = json_object();
    copy_session(&copy, &out, &web_session);
    *is_valid = true;
    for (long i = 0; i < COUNT_OF(ENTRIES); i++) {
        const bool is_read = take_entry(&copy, form, ENTRIES[i]) == SL_OK;
        *is_valid &= is_read;
        json_object_set_new(readings, ENTRIES[i],
                            json_pack("{sb so}", "isRead", is_read, "html", take_html(&out)));
    }
    session_clear(&copy);
    return readings;
}

const char *web_preview(const char *form_text)
{
    json_t *form = json_loads(form_text, 0, NULL);
    json_t *readings = read_form(&(bool){false}, form);
    json_decref(form);
    return web_answer(readings);
}

/* Unless all of the form can be read, nothing changes. */
const char *web_start_pair(const char *form_text)
{
    json_t *form = json_loads(form_text, 0, NULL);
    session *s = web_begin_reply();
    bool is_valid = false;
    json_decref(read_form(&is_valid, form));
    sl_status status = is_valid ? SL_OK : SL_BAD_INPUT;
    for (long i = 0; i < COUNT_OF(ENTRIES) && status == SL_OK; i++)
        status = take_entry(s, form, ENTRIES[i]);
    json_decref(form);
    return web_finish_reply(status == SL_OK ? run_line(s, "trace f g") : status);
}

const char *web_act(const char *line)
{
    session *s = web_begin_reply();
    session_cancel(s);
    return web_finish_reply(run_line(s, line));
}

/* The shorter of the text as it was written and its expansion; NULL if both are too long. */
static char *editable_text(const sl_poly *poly, const sl_terms *terms)
{
    char *written = sl_poly_text(poly, SL_ASCII, 2L * LONGEST_EDITED);
    char *expanded = terms ? sl_terms_text(terms, SL_ASCII) : NULL;
    const bool is_expanded = expanded && strlen(expanded) <= strlen(written);
    char *chosen = is_expanded ? expanded : written;
    free(is_expanded ? written : expanded);
    if (strlen(chosen) <= LONGEST_EDITED)
        return chosen;
    free(chosen);
    return NULL;
}

static json_t *describe_polynomial(session *s, int which)
{
    const char *name = which == 0 ? s->trace.f : s->trace.g;
    const sl_field *field = sl_solver_options(s->trace.solver)->field;
    sl_poly *poly = traced_poly(&s->trace, which);
    document out = query_document();
    sl_terms *terms = NULL;
    sl_poly_expand(&terms, poly, field, &(sl_error){0});
    show_polynomial(&out, name_node(&out, name), poly, terms, field);
    char *text = editable_text(poly, terms);
    json_t *described = json_pack("{ss so sb}", "text", text ? text : "", "html", take_html(&out),
                                  "differs", differs_from_definition(s, name, poly));
    free(text);
    sl_terms_free(terms);
    return described;
}

/* It follows the options, and the letter that stands for the shift in this field. */
static json_t *question_html(const sl_solver *solver)
{
    document out = query_document();
    const view v = view_of_run(&out, solver, "f", "g");
    say(&out, "Find every {}shift $a$ with ${}(x + a) = {}(x)$",
        sl_solver_options(solver)->integer ? "integer " : "", v.f, v.g);
    return take_html(&out);
}

json_t *describe_pair(session *s)
{
    return json_pack("{so so so ss}", "question", question_html(s->trace.solver), "f",
                     describe_polynomial(s, 0), "g", describe_polynomial(s, 1), "field",
                     sl_field_name(sl_solver_options(s->trace.solver)->field));
}
