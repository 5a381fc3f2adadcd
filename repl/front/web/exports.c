/* The counterpart of shell.c. Its loop is in JavaScript, which calls these. */
#include "front/completion.h"
#include "front/meter.h"
#include "front/process.h"
#include "front/spelling.h"
#include "front/web/web.h"
#include "session/commands/commands.h"
#include "session/teach/lesson.h"
#include "session/teach/recorder.h"

#include <dirent.h>
#include <string.h>

session web_session;

static bool send_blocks(void *data, const block *first)
{
    json_t *html = web_html(first);
    if (json_string_length(html) > 0)
        web_send(json_pack("{sO}", "html", html));
    json_decref(html);
    return true;
}

static void send_progress(const char *progress)
{
    web_send(json_pack("{ss}", "progress", progress));
}

session *web_begin_reply(void)
{
    session_begin_reply(&web_session);
    meter_start_with(send_progress);
    return &web_session;
}

/* A tab can close at any moment, so the definitions are written after every line. */
static const char *finish_reply(session *s, const char *status)
{
    if (s->is_leaving)
        say(s->out, "To leave, close the page.");
    s->is_leaving = false;
    session_keep(s);
    const reply latest = session_reply(s, SL_OK);
    document_deliver(s->out, 0);
    meter_stop();
    json_t *recording = s->recorder ? web_string(text_of(recorder_path(s->recorder))) : NULL;
    return web_answer(json_pack("{ss so sb so*}", "status", status, "prompt",
                                web_string(text_of(latest.prompt)), "wantsMore", latest.wants_more,
                                "recording", recording));
}

static const char *status_name(sl_status status)
{
    if (status == SL_OK)
        return "ok";
    return status == SL_BAD_INPUT ? "bad-input" : "past-limit";
}

const char *web_finish_reply(sl_status status)
{
    return finish_reply(&web_session, status_name(status));
}

const char *web_open(const char *unused)
{
    static document pending = {.reader = send_blocks};
    settings defaults;
    process_prepare();
    sl_spell_settings_with(spell_as_command);
    settings_init(&defaults, false);
    session_init(&web_session, &pending, &defaults, true);
    settings_clear(&defaults);

    session *s = web_begin_reply();
    s->is_interactive = s->is_at_terminal = true;
    const sl_status status = recovery_claim(&s->left) ? restore_command(s, text_of("")) : SL_OK;
    return web_finish_reply(status);
}

const char *web_evaluate(const char *typed)
{
    session *s = web_begin_reply();
    sl_text line = text_of(typed);
    if (!strchr(typed, '\n')) /* a line copied from the manual may bring its prompt along */
        transcript_command(&line, line);
    return web_finish_reply(session_eval(s, line).status);
}

const char *web_cancel(const char *unused)
{
    session *s = web_begin_reply();
    return web_finish_reply(session_cancel(s).status);
}

const char *web_explain_rollback(const char *reason)
{
    session *s = web_begin_reply();
    diagnostic failure = {0};
    const bool is_stop = strcmp(reason, "stop") == 0;
    if (strcmp(reason, "memory") == 0)
        fail(&failure.error, SL_PAST_LIMIT, OUT_OF_MEMORY);
    else if (strcmp(reason, "stack") == 0)
        fail(&failure.error, SL_PAST_LIMIT, "the nesting is too deep for this browser's stack");
    else
        fail(&failure.error, SL_PAST_LIMIT, "shiftlab failed, which is a bug: %.200s", reason);
    if (!is_stop)
        report(s, &failure);
    say(s->out, "{}Everything is as it was before that command.", is_stop ? "Stopped. " : "");
    return finish_reply(s, is_stop ? "stopped" : "failed");
}

static void add_match(json_t *matches, sl_text word, bool adds_space)
{
    char *match = formatted("%.*s%s", (int)word.length, word.bytes, adds_space ? " " : "");
    json_array_append_new(matches, web_string(text_of(match)));
    free(match);
}

/* A page's files are all in one folder. */
static void add_file_names(json_t *matches, const char *prefix)
{
    DIR *listing = opendir(".");
    if (!listing)
        return;
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (entry->d_name[0] != '.' && text_starts_with(text_of(entry->d_name), prefix))
            add_match(matches, text_of(entry->d_name), true);
    closedir(listing);
}

const char *web_complete(const char *line)
{
    const size_t end = strlen(line);
    const char *breaks = word_breaks(line, end);
    size_t start = end;
    while (start > 0 && !strchr(breaks, line[start - 1]))
        start--;

    const completion found = complete(&web_session, line, start, end);
    json_t *matches = json_array();
    for (sl_text rest = text_trimmed(buffer_text(&found.words)); rest.length > 0;)
        add_match(matches, text_take_word(&rest), found.adds_space);
    if (found.wants_files)
        add_file_names(matches, line + start);
    free(found.words.bytes);
    return web_answer(
        json_pack("{so so}", "word", web_string(text_of(line + start)), "matches", matches));
}
