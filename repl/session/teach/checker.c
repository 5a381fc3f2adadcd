#include "session/teach/checker.h"

#include "base/output.h"
#include "session/statement.h"
#include "session/teach/grade.h"

#include <string.h>

enum { EXIT_DIFFERENT = 1 };

/* Editors add and strip blanks at the ends of lines, so those do not count. */
static sl_text take_line(sl_text *lines)
{
    sl_text line = text_take_until(lines, '\n');
    while (line.length > 0 &&
           (line.bytes[line.length - 1] == ' ' || line.bytes[line.length - 1] == '\t'))
        line.length--;
    return line;
}

static bool has_line(sl_text lines, sl_text sought)
{
    while (lines.length > 0)
        if (texts_are_equal(take_line(&lines), sought))
            return true;
    return false;
}

static bool agree(sl_text written, sl_text printed)
{
    while (written.length > 0 || printed.length > 0)
        if (!texts_are_equal(take_line(&written), take_line(&printed)))
            return false;
    return true;
}

static void show_marked(document *out, const char *template, sl_text line)
{
    /* Wrapping would hide where the lines differ. */
    say_verbatim(out, template, text_node(out, line))->hang = NEVER_WRAPS;
}

static void show_difference(document *out, const lesson *l, const item *it, sl_text printed)
{
    say(out, STRONG "{}:{}:" PLAIN " the file (-) differs from what is printed now (+)", l->name,
        it->line);
    for (sl_text written = it->transcript; written.length > 0 || printed.length > 0;) {
        sl_text written_after = written;
        sl_text printed_after = printed;
        const sl_text old = take_line(&written_after);
        const sl_text new = take_line(&printed_after);
        if (written.length > 0 && printed.length > 0 && texts_are_equal(old, new)) {
            show_marked(out, "  {}", old);
            written = written_after;
            printed = printed_after;
        } else if (written.length > 0 && !has_line(printed, old)) {
            show_marked(out, BAD "- {}", old);
            written = written_after;
        } else {
            show_marked(out, GOOD "+ {}", new);
            printed = printed_after;
        }
    }
}

/* An exercise's own solution must be graded right. */
static int check_exercise(session *s, const lesson *l, const item *it)
{
    const node *reason = NULL;
    const grade result = grade_answer(&reason, s, &s->trace, &it->exercise, it->exercise.solution);
    if (result == GRADE_WRONG || result == GRADE_UNREADABLE)
        say(s->out, STRONG "{}:{}:" PLAIN " this exercise's solution is not accepted{}{}", l->name,
            it->line - 1, reason ? ": " : "", reason);
    if (result == GRADE_RIGHT)
        return EXIT_SUCCESS;
    return result == GRADE_BROKEN ? EXIT_BAD_INPUT : EXIT_DIFFERENT;
}

/* An error is part of a lesson only where its author has said so, with "# error". */
static bool is_expected_to_fail(sl_text typed)
{
    text_take_until(&typed, '#');
    return text_starts_with(text_trimmed(typed), "error");
}

/* The help grows with the program, so an older lesson that shows it is not wrong. */
static bool shows_help(sl_text typed)
{
    const statement parsed = statement_parse(without_comment(typed));
    return parsed.command && (parsed.command->run == help_command ||
                              (parsed.command->run == set_command && parsed.body.length == 0));
}

/* Pictures may change too, but only format 1 is promised to pass in spite of that. The prompt
 * before one still counts. */
static bool differs_only_in_picture(const lesson *l, const item *it, sl_text printed)
{
    const statement parsed = statement_parse(without_comment(it->command));
    sl_text written = it->transcript;
    return l->format == 1 && parsed.command && parsed.command->run == plot_command &&
           texts_are_equal(take_line(&written), take_line(&printed));
}

static bool may_differ(const lesson *l, const item *it, sl_text printed)
{
    return shows_help(it->command) || differs_only_in_picture(l, it, printed);
}

static void add_with_margin(buffer *to, sl_text lines, const char *margin)
{
    while (lines.length > 0) {
        const sl_text line = text_take_until(&lines, '\n');
        size_t width = strlen(margin);
        while (line.length == 0 && width > 0 && is_space(margin[width - 1]))
            width--;
        buffer_add_formatted(to, "%.*s%.*s\n", (int)width, margin, (int)line.length, line.bytes);
    }
}

typedef struct {
    long commands, exercises, differences, failures;
    int exercise_status;
    buffer rewritten;
    const char *copied; /* how far the file has gone into `rewritten` */
} findings;

static void examine_command(findings *found, session *s, const lesson *l, const item *it,
                            bool is_update)
{
    document *out = s->out;
    sl_status status = SL_OK;
    char *printed = perform_for_transcript(s, it->command, &status);
    sl_text old_output = it->transcript;
    text_take_until(&old_output, '\n');
    found->commands++;

    if (status != SL_OK && !is_expected_to_fail(it->command)) {
        found->failures++;
        say(out, STRONG "{}:{}:" PLAIN " this command fails; mend it, or end it with # error",
            l->name, it->line);
        for (sl_text rest = text_of(printed); rest.length > 0;)
            show_marked(out, "  {}", take_line(&rest));
    } else if (!agree(it->transcript, text_of(printed)) &&
               (is_update || !may_differ(l, it, text_of(printed)))) {
        found->differences++;
        buffer_append(&found->rewritten, found->copied, (size_t)(it->source.bytes - found->copied));
        add_with_margin(&found->rewritten, text_of(printed), it->margin);
        found->copied = it->source.bytes + it->source.length;
        if (!is_update || text_trimmed(old_output).length > 0) /* no line goes unseen */
            show_difference(out, l, it, text_of(printed));
    }
    free(printed);
}

static findings examine(session *viewer, const lesson *l, bool is_update)
{
    findings found = {.copied = l->text.bytes};
    session s;
    session_init_for_lesson(&s, viewer->out, NULL, l->format);
    const size_t mark = document_mark(s.out);
    for (const item *it = l->items; it < l->items + l->item_count; it++) {
        if (it->kind == ITEM_EXERCISE) {
            found.exercises++;
            found.exercise_status = (int)larger(found.exercise_status, check_exercise(&s, l, it));
        } else if (it->kind == ITEM_COMMAND) {
            examine_command(&found, &s, l, it, is_update);
        }
        document_deliver(s.out, mark);
    }
    buffer_add(&found.rewritten, found.copied);
    session_clear(&s);
    return found;
}

static int refuse_lesson(session *viewer, const lesson *l, const char *why)
{
    diagnostic failure = {0};
    fail(&failure.error, SL_BAD_INPUT, "%.200s %s", l->name, why);
    return exit_status_of(report(viewer, &failure));
}

int check_lesson(session *viewer, const lesson *l)
{
    document *out = viewer->out;
    const findings found = examine(viewer, l, false);
    free(found.rewritten.bytes);
    if (found.commands + found.exercises == 0)
        return refuse_lesson(viewer, l, "has no transcript or exercise to check");
    if (found.differences + found.failures > 0 || found.exercise_status != EXIT_SUCCESS)
        return (int)larger(found.exercise_status, EXIT_DIFFERENT);
    say(out, "{}: " GOOD "ok" PLAIN ", {} and {}", l->name, counted(out, found.commands, "command"),
        counted(out, found.exercises, "exercise"));
    return EXIT_SUCCESS;
}

int update_lesson(session *viewer, const lesson *l)
{
    if (l->is_built_in || !l->key)
        return refuse_lesson(viewer, l, "is not a file; only a file can be updated");
    diagnostic failure = {0};
    const findings found = examine(viewer, l, true);
    if (found.failures > 0) {
        free(found.rewritten.bytes);
        return refuse_lesson(viewer, l, "is left as it was, since a command fails");
    }
    const bool is_written =
        found.differences == 0 ||
        update_file(l->name, buffer_text(&found.rewritten), &failure.error) == SL_OK;
    free(found.rewritten.bytes);
    if (!is_written)
        return exit_status_of(report(viewer, &failure));
    say(viewer->out, "{}: {}", l->name,
        phrase(viewer->out,
               found.differences == 0 ? "already up to date" : "rewrote the output of {}",
               counted(viewer->out, found.differences, "command")));
    return found.exercise_status;
}
