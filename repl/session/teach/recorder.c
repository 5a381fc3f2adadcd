#include "session/teach/recorder.h"

#include "base/output.h"
#include "doc/notation.h"
#include "render/layout.h"
#include "session/teach/performer.h"
#include "session/teach/typed_prose.h"
#include "views/polynomial.h"

#include <errno.h>
#include <string.h>

enum { LONGEST_DEFINITION = 1 << 20 };

#define FENCE "```\n"

struct recorder {
    char *path;
    buffer contents; /* without the fence that closes an open transcript */
    bool in_transcript, in_paragraph;
    bool has_set_seed;
    bool has_begun; /* something has been typed into it, so it is too late for a title */
    session replay; /* it runs each statement again, as a replay of the file will */
};

static void save(session *s)
{
    recorder *r = s->recorder;
    sl_error error;
    char *whole = formatted("%s%s", r->contents.bytes, r->in_transcript ? FENCE : "");
    s->has_unwritten_recording = update_file(r->path, text_of(whole), &error) != SL_OK;
    if (s->has_unwritten_recording)
        say_note(s->out, "{}; the next command will try again", error.message);
    free(whole);
}

static bool only_moves(const command *c)
{
    return c && (c->run == step_command || c->run == into_command || c->run == back_command ||
                 c->run == continue_command);
}

/* False, and no trace of it in the file, if the line fails in a lesson. */
static bool add_line(recorder *r, const char *line)
{
    sl_status status = SL_OK;
    const long cursor = r->replay.trace.cursor;
    char *transcript = perform_for_transcript(&r->replay, text_of(line), &status);
    const bool is_idle =
        only_moves(statement_parse(text_of(line)).command) && r->replay.trace.cursor == cursor;
    if (status == SL_OK && !is_idle) {
        buffer_add(&r->contents, r->in_transcript ? "" : "\n```shiftlab\n");
        buffer_add(&r->contents, transcript);
        r->in_transcript = true;
        r->in_paragraph = false;
    }
    free(transcript);
    return status == SL_OK;
}

static const char *on_one_line(document *out, sl_text lines)
{
    buffer joined = {0};
    buffer_add(&joined, "");
    while (lines.length > 0) {
        const sl_text line = text_trimmed(text_take_until(&lines, '\n'));
        const bool is_spliced = line.length > 0 && line.bytes[line.length - 1] == '\\';
        buffer_append(&joined, line.bytes, line.length - is_spliced);
        buffer_add(&joined, is_spliced || lines.length == 0 ? "" : " ");
    }
    return adopt(out, joined.bytes);
}

/* Written out, so that it depends on no file and no earlier definition. */
static bool add_definition(session *s, long index)
{
    const char *head = plain_text(s->out, definition_head(s->out, s->settings.scope, index));
    const sl_poly *poly = sl_scope_definition(s->settings.scope, index);
    char *source_text = sl_poly_source(poly, LONGEST_DEFINITION);
    if (!source_text)
        return false;
    const char *body = on_one_line(s->out, text_of(adopt(s->out, source_text)));
    /* The reader may refuse a name such as x2 or xy as ambiguous, unless the text has both a * and
     * a ^. The second form supplies those in a labelled statement, which the reader drops. */
    return add_line(s->recorder, temporary(s->out, "%s = %s", head, body)) ||
           add_line(s->recorder, temporary(s->out, "%s = %%0 = 1*1^1; %s", head, body));
}

/* Those that differ from the recording's so far. With `only`, just the ones that it names. */
static void add_settings(session *s, const char *only)
{
    for (long i = 0; i < setting_count; i++) {
        const setting *option = &setting_table[i];
        const char *value = adopt(s->out, option->show(&s->settings, option));
        const char *usual = adopt(s->out, option->show(&s->recorder->replay.settings, option));

        if (strcmp(value, usual) != 0 && !setting_is_about_terminal(option) &&
            (!only || is_among_words(text_of(option->name), only)))
            add_line(s->recorder, temporary(s->out, "set %s %s", option->name, value));
    }
}

/* A definition that divides by a constant of the field can be read only in that field. */
static bool needs_field_first(const settings *all)
{
    bool needs_it = sl_field_extends_q(all->field);
    for (long i = 0; sl_field_generator(all->field) && i < sl_scope_definition_count(all->scope);
         i++)
        needs_it |= !sl_poly_has_rational_constants(sl_scope_definition(all->scope, i));
    return needs_it;
}

void recorder_add_present_state(session *s)
{
    if (needs_field_first(&s->settings))
        add_settings(s, "field modulus params");
    for (long i = 0; i < sl_scope_definition_count(s->settings.scope); i++)
        if (!add_definition(s, i))
            say_note(s->out, "{} is too large to record",
                     sl_scope_definition_name(s->settings.scope, i));
    add_settings(s, NULL);
    if (s->trace.solver)
        say(s->out, "The open trace is not part of the recording; start it again with trace.");
    save(s);
}

sl_status recorder_start(session *s, const char *path)
{
    diagnostic failure = {.origin = s->statement};
    const int reason = create_new_file(path);
    if (reason != 0) {
        fail(&failure.error, SL_BAD_INPUT, "cannot record into %.200s: %s", path,
             reason == EEXIST ? "it exists; choose another name, or remove it" : strerror(reason));
        return report(s, &failure);
    }

    recorder *r = s->recorder = resized(NULL, sizeof *r);
    *r = (recorder){.path = formatted("%s", path)};
    session_init_for_lesson(&r->replay, s->out, NULL, LATEST_LESSON_FORMAT);
    buffer_add(&r->contents, LESSON_FORMAT_LINE "\n");
    say(s->out,
        "Recording into {}. A line that starts with # becomes prose, and ## a heading. record stop "
        "ends it.",
        path);
    if (!s->settings.has_seed) {
        s->settings.has_seed = r->has_set_seed = true;
        s->settings.seed = LESSON_SEED;
        say(s->out, "Until then the seed is {}, as in every lesson.", LESSON_SEED);
    }
    recorder_add_present_state(s);
    return SL_OK;
}

const char *recorder_path(const recorder *r)
{
    return r->path;
}

void recorder_free(recorder *r)
{
    if (!r)
        return;
    session_clear(&r->replay);
    free(r->contents.bytes);
    free(r->path);
    free(r);
}

sl_status recorder_stop(session *s)
{
    diagnostic failure = {.origin = s->statement};
    save(s);
    if (s->has_unwritten_recording) {
        fail(&failure.error, SL_PAST_LIMIT, "the recording is not all written, so it goes on");
        return report(s, &failure);
    }
    say(s->out, "Recorded. Present it with: shiftlab replay {}", s->recorder->path);
    if (s->recorder->has_set_seed && s->settings.seed == LESSON_SEED)
        s->settings.has_seed = false;
    recorder_free(s->recorder);
    s->recorder = NULL;
    return SL_OK;
}

/* `set` alone, or with an option such as color. */
static bool is_personal_setting(sl_text arguments)
{
    const setting *option = NULL;
    sl_error unknown;
    sl_text name = text_trimmed(arguments);
    text_skip(&name, "--");
    return name.length == 0 ||
           (setting_find(&option, leading_letters(name), "", &unknown) == SL_OK &&
            setting_is_about_terminal(option));
}

/* What the lecturer did for their own sake is no part of the class. */
static bool is_left_out(const statement *done)
{
    const command *c = done->command;
    if (!c)
        return false;
    if (c->run == set_command)
        return is_personal_setting(done->body);
    return c->run == help_command || (c->traits & NOT_IN_LESSONS);
}

void recorder_add_statement(session *s, const statement *done)
{
    if (is_left_out(done))
        return;
    s->recorder->has_begun = true;
    const bool is_loaded = done->kind == STATEMENT_DEFINITION && names_file(done->body);
    sl_text head = done->head;
    const long loaded =
        is_loaded ? find_definition(s, text_trimmed(text_take_until(&head, '('))) : -1;

    if (loaded >= 0 ? add_definition(s, loaded)
                    : add_line(s->recorder, on_one_line(s->out, s->statement.text))) {
        save(s);
        return;
    }
    say_note(s->out, "that is not recorded: it needs a file, or a trace from before the recording");
}

/* It goes above the definitions that the recording starts with. */
static void add_title(recorder *r, sl_text title)
{
    buffer contents = {0};
    buffer_add(&contents, LESSON_FORMAT_LINE "\n# ");
    add_typed_prose(&contents, title);
    buffer_add(&contents, r->contents.bytes + strlen(LESSON_FORMAT_LINE));
    free(r->contents.bytes);
    r->contents = contents;
}

/* An empty line ends the paragraph. */
static void add_prose_line(recorder *r, sl_text line, bool is_heading)
{
    buffer_add(&r->contents, r->in_transcript ? FENCE : "");
    if (line.length > 0) {
        buffer_add(&r->contents, is_heading || !r->in_paragraph ? "\n" : "");
        add_typed_prose(&r->contents, line);
        buffer_add(&r->contents, "\n");
    }
    r->in_transcript = false;
    r->in_paragraph = line.length > 0 && !is_heading;
}

void recorder_add_prose(session *s, sl_text comment)
{
    recorder *r = s->recorder;
    const sl_text prose = text_trimmed(text_from(comment, 1));
    if (text_starts_with(comment, "##"))
        add_prose_line(r, comment, true);
    else if (!r->has_begun && prose.length > 0)
        add_title(r, prose);
    else
        add_prose_line(r, prose, false);
    r->has_begun = true;
    save(s);
}
