/* Commands that keep work, and bring it back. */
#include "commands/commands.h"

#include "input.h"
#include "keep/output.h"
#include "keep/storage.h"
#include "statement.h"
#include "teach/recorder.h"

/* NULL after an error, which it shows. */
static const char *work_path(session *s, sl_text given, bool is_for_writing)
{
    char *path = given.length > 0 ? typed_path(unquoted(given)) : data_path("saved.work");
    if (!path || !*path) {
        free(path);
        refuse(s, given, "name a file, as in %s notes.work", is_for_writing ? "save" : "load");
        return NULL;
    }
    return adopt(&s->out, path);
}

static const char *contents_text(screen *out, const settings *all, const tracer *trace)
{
    enum { MOST_NAMED = 6 };
    const char *names = "";
    long count = 0;
    for (long i = 0; i < sl_scope_definition_count(all->scope); i++)
        if (!sl_poly_box_name(sl_scope_definition(all->scope, i)) && ++count <= MOST_NAMED)
            names = text(out, "%s%s%s", names, count > 1 ? ", " : "",
                         sl_scope_definition_name(all->scope, i));
    names = count > MOST_NAMED ? counted(out, count, "definition") : names;
    if (trace->solver && !trace_has_box(trace))
        return text(out, "%s%sthe settings and the trace", names, count > 0 ? ", " : "");
    return text(out, "%s%sthe settings", names, count > 0 ? " and " : "");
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
    complaint c = {.origin = s->statement};
    buffer file = {0};
    sl_status status = write_work(&file, &s->settings, &s->trace, &c.error);
    if (status == SL_OK)
        status = replace_file(path, buffer_text(&file), &c.error);
    free(file.bytes);
    if (status != SL_OK)
        return report(s, &c);
    say(&s->out, "Saved %s in %s.", contents_text(&s->out, &s->settings, &s->trace),
        quoted(&s->out, text_of(path)));
    fflush(s->out.stream);
    if (has_box(s))
        show_note(&s->err, "load never starts a program, so a black box is kept only as a comment, "
                           "and its trace not at all");
    return SL_OK;
}

static sl_status repeat_if_agreed(session *s, reply given, const char *line)
{
    if (given == REPLY_YES)
        return statement_run(s, (source){NULL, text_of(line), 1});
    say(&s->out, "Nothing was saved.");
    return SL_OK;
}

sl_status ask_to_replace(session *s, sl_text blamed, const char *path)
{
    complaint c = {.origin = s->statement};
    if (check_outputs(path, NULL, &c.error) != SL_OK) /* no answer would allow it */
        return report(s, &c);
    if (!s->is_interactive || s->open_scripts > 0)
        return refuse(s, blamed, "%.200s exists; to replace it, end the line with the word replace",
                      path);
    const sl_text line = text_trimmed(s->statement.text);
    say(&s->out, "%s exists.", quoted(&s->out, text_of(path)));
    s->question = (question){"replace it? [y/N]", REPLY_NO, repeat_if_agreed,
                             formatted("%.*s replace", (int)line.length, line.bytes)};
    return SL_OK;
}

sl_status save_command(session *s, sl_text arguments)
{
    const bool may_replace = take_replace(&arguments);
    const char *path = work_path(s, arguments, true);
    complaint c = {.origin = s->statement};
    if (!path)
        return SL_BAD_INPUT;
    if (arguments.length == 0 && make_folders_for(path, &c.error) != SL_OK)
        return report(s, &c);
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
    screen_refresh(&s->out, &s->settings);
    say(&s->out, "%s %s.", verb, contents_text(&s->out, &s->settings, &s->trace));

    if (sl_scope_definition_count(outgoing.settings.scope) > 0 || outgoing.trace.solver) {
        work_clear(&s->displaced);
        s->displaced = outgoing;
        if (s->is_interactive)
            say(&s->out, STRONG "restore" PLAIN " brings back what was here before.");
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
    complaint c = {.origin = s->statement};
    buffer file = {0};
    sl_status status = read_whole_file(&file, path, &c.error);
    if (status == SL_OK)
        status = read_work(read, (source){path, buffer_text(&file), 1}, &s->settings, &c);
    if (status != SL_OK)
        report(s, &c);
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
        refuge_remove(&s->left);
    return SL_OK;
}

sl_status restore_command(session *s, sl_text arguments)
{
    const work earlier = s->displaced;
    if (!earlier.settings.scope && s->is_interactive && (s->left.folder || refuge_claim(&s->left)))
        return restore_left_work(s);
    if (!earlier.settings.scope) {
        say(&s->out, "There is nothing to restore: no load has replaced any work, and no shell has "
                     "left any.");
        return SL_OK;
    }
    s->displaced = (work){0};
    bring_in(s, earlier, "Restored");
    return SL_OK;
}

static sl_status restore_if_agreed(session *s, reply given, const char *subject)
{
    if (given == REPLY_YES)
        return restore_left_work(s);
    if (given == REPLY_NO)
        refuge_remove(&s->left);
    else
        refuge_release(&s->left);
    say(&s->out, given == REPLY_NO ? "Discarded."
                                   : "It is kept for now; " STRONG "restore" PLAIN
                                     " brings it back.");
    return SL_OK;
}

void offer_left_work(session *s)
{
    work read;
    if (!refuge_claim(&s->left))
        return;
    blank_line(&s->out);
    if (read_work_file(&read, s, s->left.file) == SL_OK) {
        say(&s->out, "An earlier shell ended without quit, and left %s.",
            contents_text(&s->out, &read.settings, &read.trace));
        s->question = (question){"restore them? [Y/n]", REPLY_YES, restore_if_agreed, NULL};
        work_clear(&read);
    } else {
        show_note(&s->err, "an earlier shell left that file; mend and load it, or remove it");
        refuge_release(&s->left);
    }
}
