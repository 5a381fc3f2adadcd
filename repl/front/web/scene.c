/* The place in the trace, as the page shows it: whole, and not as the latest reply left it. */
#include "front/web/page.h"

enum { MOST_STOPS = 7 };

document query_document(void)
{
    return (document){.preferences.is_whole = web_session.settings.full};
}

json_t *take_html(document *out)
{
    json_t *html = web_html(out->blocks.first);
    document_clear(out);
    return html;
}

/* After `into`, the shell adds one record to what is on the screen. The page shows them all. */
static json_t *stage_html(const tracer *t)
{
    document out = query_document();
    const view v = tracer_view(t, &out);
    const sl_record *record = tracer_record(t);
    if (record->kind == SL_END) {
        show_stage(&v, t->cursor);
    } else if (record->stage == SL_ITERATION) {
        show_work_of_stage(&v, t->cursor);
        if (record->kind == SL_TEST && shows(&v, LINE_PIT))
            say_under(&out, "Evidence", "{}", evidence_phrase(&v, &record->test));
    } else {
        for (long i = record->stage_start; i <= t->cursor; i++)
            show_record(&v, i);
    }
    add_block(&out, BLOCK_OFFER, NULL,
              phrase(&out, LABEL "Shortened to fit; the command set full on shows everything."));
    return take_html(&out);
}

static json_t *why_html(const tracer *t)
{
    document out = query_document();
    const view v = tracer_view(t, &out);
    show_why(&v, t->cursor);
    return take_html(&out);
}

static void add_stop(json_t *stops, const char *label, const char *title, const char *command,
                     bool is_here)
{
    json_array_append_new(stops, json_pack("{ss ss ss sb}", "label", label, "title", title,
                                           "command", command, "isHere", is_here));
}

/* The start, the iterations nearest to this one, and the end. */
static json_t *stops_of(const sl_record *record)
{
    document scratch = {0};
    json_t *stops = json_array();
    const bool is_ending =
        record->stage == SL_LAST_TEST || (record->is_last && record->stage != SL_OPENING);
    const long here = record->stage == SL_ITERATION ? iteration_of(record) : record->done;
    const long first = larger(smaller(here - MOST_STOPS / 2, record->degree - MOST_STOPS + 1), 1);
    add_stop(stops, "Start", "Start of the trace", "goto 0", here == 0 && !is_ending);
    for (long k = first; k <= record->degree && k < first + MOST_STOPS; k++)
        add_stop(stops, temporary(&scratch, "%ld", k), temporary(&scratch, "Iteration %ld", k),
                 temporary(&scratch, "goto %ld", k), k == here && !is_ending);
    add_stop(stops, "End", "End of the trace", "continue", is_ending);
    document_clear(&scratch);
    return stops;
}

const char *web_scene(const char *request_text)
{
    const tracer *t = &web_session.trace;
    if (!t->solver)
        return web_answer(json_null());
    json_t *request = json_loads(request_text, 0, NULL);
    const sl_record *record = tracer_record(t);
    const bool explains = json_is_true(json_object_get(request, "explains"));
    json_t *scene =
        json_pack("{so so so so so sb sb so}", "pair", describe_pair(&web_session), "stage",
                  stage_html(t), "why", explains ? why_html(t) : json_string(""), "stops",
                  stops_of(record), "pictures", describe_pictures(request), "canStep",
                  !record->is_last, "canGoBack", record->stage != SL_OPENING, "link", link_to(t));
    json_decref(request);
    return web_answer(scene);
}
