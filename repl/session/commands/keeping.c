/* Commands that keep work, and bring it back. */
#include "session/commands/commands.h"

#include "base/input.h"
#include "base/output.h"
#include "base/storage.h"
#include "session/statement.h"
#include "session/teach/recorder.h"

/* NULL after an error, which it shows. */
static const char *work_path(session *s, sl_text given, bool is_for_writing)
{
    char *path = given.length > 0 ? typed_path(unquoted(given)) : data_path("saved.work");
    if (!path || !*path) {
        free(path);
        refuse(s, given, "name a file, as in %s notes.work", is_for_writing ? "save" : "load");
        return NULL;
    }
    return adopt(s->out, path);
}

static const char *contents_text(document *out, const settings *all, const tracer *trace)
{
    enum { MOST_NAMED = 6 };
    const char *names = "";
    long count = 0;
    for (long i = 0; i < sl_scope_definition_count(all->scope); i++)
        if (!sl_poly_box_name(sl_scope_definition(all->scope, i)) && ++count <= MOST_NAMED)
            names = temporary(out, "%s%s%s", names, count > 1 ? ", " : "",
                              sl_scope_definition_name(all->scope, i));
    names = count > MOST_NAMED ? temporary(out, "%ld definitions", count) : names;
    if (trace->solver && !trace_has_box(trace))
        return temporary(out, "%s%sthe settings and the trace", names, count > 0 ? ", " : "");
    return temporary(out, "%s%sthe settings", names, count > 0 ? " and " : "");
}

static bool has_box(const session *s)
{
    bool has_one = trace_has_box(&s->trace);
    for (long i = 0; i < sl_scope_definition_count(s->settings.scope); i++)
        has_one |= sl_poly_box_name(sl_scope_definition(s->settings.scope, i)) != NULL;
    return has_one;
}

static sl_status save_to(session *s, const char *path)
{
    diagnostic failure = {.origin = s->statement};
    buffer file = {0};
    document_flush(s->out); /* the file may be standard output */
    sl_status status = write_work(&file, &s->settings, &s->trace, &failure.error);
    if (status == SL_OK)
        status = replace_file(path, buffer_text(&file), &failure.error);
    free(file.bytes);
    if (status != SL_OK)
        return report(s, &failure);
    say(s->out, "Saved {} in {}.", contents_text(s->out, &s->settings, &s->trace), path);
    if (has_box(s))
        say_note(s->out, "load never starts a program, so a black box is kept only as a comment, "
                         "and its trace not at all");
    return SL_OK;
}

static sl_status repeat_if_agreed(session *s, consent given, const char *line)
{
    if (given == CONSENT_YES)
        return statement_run(s, (source){NULL, text_of(line), 1});
    say(s->out, "Nothing was saved.");
    return SL_OK;
}

sl_status ask_to_replace(session *s, sl_text blamed, const char *path)
{
    diagnostic failure = {.origin = s->statement};
    if (check_outputs(path, NULL, &failure.error) != SL_OK) /* no answer would allow it */
        return report(s, &failure);
    if (!s->is_interactive || s->open_scripts > 0)
        return refuse(s, blamed, "%.200s exists; to replace it, end the line with the word replace",
                      path);
    const sl_text line = text_trimmed(s->statement.text);
    say(s->out, "{} exists.", path);
    s->question = (question){"replace it? [y/N]", CONSENT_NO, repeat_if_agreed,
                             formatted("%.*s replace", (int)line.length, line.bytes)};
    return SL_OK;
}

sl_status save_command(session *s, sl_text arguments)
{
    const bool may_replace = take_last_word(&arguments, "replace");
    const char *path = work_path(s, arguments, true);
    diagnostic failure = {.origin = s->statement};
    if (!path)
        return SL_BAD_INPUT;
    if (arguments.length == 0 && make_folders_for(path, &failure.error) != SL_OK)
        return report(s, &failure);
    return may_replace || !would_replace(path) ? save_to(s, path)
                                               : ask_to_replace(s, arguments, path);
}

/* Takes over `incoming`. What it displaces is kept for `restore`. */
static void bring_in(session *s, work incoming, const char *verb)
{
    work outgoing = {s->settings, s->trace};
    s->settings = incoming.settings;
    s->trace = incoming.trace;
    s->has_changed = true;
    session_begin_reply(s);
    say(s->out, "{} {}.", verb, contents_text(s->out, &s->settings, &s->trace));

    if (sl_scope_definition_count(outgoing.settings.scope) > 0 || outgoing.trace.solver) {
        work_clear(&s->displaced);
        s->displaced = outgoing;
        if (s->is_interactive)
            say(s->out, STRONG "restore" PLAIN " brings back what was here before.");
    } else {
        work_clear(&outgoing);
    }
    if (s->recorder)
        recorder_add_present_state(s);
    if (s->trace.solver)
        show_current_place(s);
}

/* Shows its own errors. */
static sl_status read_work_file(work *read, session *s, const char *path)
{
    diagnostic failure = {.origin = s->statement};
    buffer file = {0};
    sl_status status = read_whole_file(&file, path, &failure.error);
    if (status == SL_OK)
        status = read_work(read, (source){path, buffer_text(&file), 1}, &s->settings, &failure);
    if (status != SL_OK)
        report(s, &failure);
    free(file.bytes);
    return status;
}

sl_status load_command(session *s, sl_text arguments)
{
    const char *path = work_path(s, arguments, false);
    work read;
    const sl_status status = path ? read_work_file(&read, s, path) : SL_BAD_INPUT;
    if (status == SL_OK)
        bring_in(s, read, "Loaded");
    return status;
}

/* The old folder goes only once this shell's own has the definitions. */
static sl_status restore_left_work(session *s)
{
    work read;
    const sl_status status = read_work_file(&read, s, s->left.file);
    if (status != SL_OK)
        return status;
    bring_in(s, read, "Restored");
    if (session_keep(s))
        recovery_remove(&s->left);
    return SL_OK;
}

sl_status restore_command(session *s, sl_text arguments)
{
    const work earlier = s->displaced;
    if (!earlier.settings.scope && s->is_interactive &&
        (s->left.folder || recovery_claim(&s->left)))
        return restore_left_work(s);
    if (!earlier.settings.scope) {
        say(s->out, "There is nothing to restore: no load has replaced any work, and no shell has "
                    "left any.");
        return SL_OK;
    }
    s->displaced = (work){0};
    bring_in(s, earlier, "Restored");
    return SL_OK;
}

static sl_status restore_if_agreed(session *s, consent given, const char *subject)
{
    if (given == CONSENT_YES)
        return restore_left_work(s);
    if (given == CONSENT_NO)
        recovery_remove(&s->left);
    else
        recovery_release(&s->left);
    say(s->out, given == CONSENT_NO ? "Discarded."
                                    : "It is kept for now; " STRONG "restore" PLAIN
                                      " brings it back.");
    return SL_OK;
}

void offer_left_work(session *s)
{
    work read;
    if (!recovery_claim(&s->left))
        return;
    blank_line(s->out);
    if (read_work_file(&read, s, s->left.file) == SL_OK) {
        say(s->out, "An earlier shell ended without quit, and left {}.",
            contents_text(s->out, &read.settings, &read.trace));
        s->question = (question){"restore them? [Y/n]", CONSENT_YES, restore_if_agreed, NULL};
        work_clear(&read);
    } else {
        say_note(s->out, "an earlier shell left that file; mend and load it, or remove it");
        recovery_release(&s->left);
    }
}
