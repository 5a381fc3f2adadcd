/* Comparing a lesson's transcripts with what its commands really print, and rewriting them. */
#include "teach/replay.h"

#include "keep/output.h"
#include "teach/grade.h"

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

static void show_marked(screen *out, const char *mark, sl_text line)
{
    const long width = out->width;
    out->width = INT32_MAX; /* wrapping would hide where the lines differ */
    say(out, "%s%s" PLAIN, mark, quoted(out, line));
    out->width = width;
}

static void show_difference(screen *out, const lesson *l, const item *it, sl_text printed)
{
    say(out, STRONG "%s:%ld:" PLAIN " the file (-) differs from what is printed now (+)", l->name,
        it->line);
    for (sl_text written = it->text; written.length > 0 || printed.length > 0;) {
        sl_text written_after = written;
        sl_text printed_after = printed;
        const sl_text old = take_line(&written_after);
        const sl_text new = take_line(&printed_after);
        if (written.length > 0 && printed.length > 0 && texts_are_equal(old, new)) {
            show_marked(out, "  ", old);
            written = written_after;
            printed = printed_after;
        } else if (written.length > 0 && !has_line(printed, old)) {
            show_marked(out, BAD "- ", old);
            written = written_after;
        } else {
            show_marked(out, GOOD "+ ", new);
            printed = printed_after;
        }
    }
}

/* An exercise's own solution must be graded right. */
static int check_exercise(session *viewer, performer *p, const lesson *l, const item *it)
{
    const char *reason = NULL;
    session *s = &p->session;
    fflush(viewer->out.stream);
    s->err.stream = viewer->err.stream;
    const grade result = grade_answer(&reason, s, &s->trace, &it->exercise, it->exercise.solution);
    s->err.stream = s->out.stream;
    if (result == GRADE_WRONG || result == GRADE_UNREADABLE)
        say(&viewer->out, STRONG "%s:%ld:" PLAIN " this exercise's solution is not accepted%s%s",
            l->name, it->line - 1, reason ? ": " : "", reason ? reason : "");
    return result == GRADE_RIGHT    ? EXIT_SUCCESS
           : result == GRADE_BROKEN ? EXIT_BAD_INPUT
                                    : EXIT_DIFFERENT;
}

/* An error is part of a lesson only where its author has said so, with "# error". */
static bool is_expected_to_fail(sl_text typed)
{
    text_take_until(&typed, '#');
    return text_starts_with(text_trimmed(typed), "error");
}

typedef struct {
    long commands, exercises, differences, failures;
    int exercise_status;
    buffer rewritten;
    const char *copied; /* how far the file has gone into `rewritten` */
} findings;

static void examine_command(findings *found, screen *out, performer *p, const lesson *l,
                            const item *it, bool is_update)
{
    sl_status status = SL_OK;
    char *printed = perform_captured(p, it->command, &status);
    sl_text old_output = it->text;
    text_take_until(&old_output, '\n');
    found->commands++;

    if (status != SL_OK && !is_expected_to_fail(it->command)) {
        found->failures++;
        say(out, STRONG "%s:%ld:" PLAIN " this command fails; mend it, or end it with # error",
            l->name, it->line);
        for (sl_text rest = text_of(printed); rest.length > 0;)
            show_marked(out, "  ", take_line(&rest));
    } else if (!agree(it->text, text_of(printed))) {
        found->differences++;
        buffer_append(&found->rewritten, found->copied, (size_t)(it->text.bytes - found->copied));
        buffer_add(&found->rewritten, printed);
        found->copied = it->text.bytes + it->text.length;
        if (!is_update || text_trimmed(old_output).length > 0) /* no line goes unseen */
            show_difference(out, l, it, text_of(printed));
    }
    free(printed);
}

static findings examine(session *viewer, const lesson *l, bool is_update)
{
    findings found = {.copied = l->text.bytes};
    performer p;
    performer_init(&p, NULL);
    for (const item *it = l->items; it < l->items + l->item_count; it++) {
        if (it->kind == ITEM_EXERCISE) {
            found.exercises++;
            found.exercise_status =
                (int)larger(found.exercise_status, check_exercise(viewer, &p, l, it));
        } else if (it->kind == ITEM_COMMAND) {
            examine_command(&found, &viewer->out, &p, l, it, is_update);
        }
    }
    buffer_add(&found.rewritten, found.copied);
    performer_clear(&p);
    return found;
}

static int refuse_lesson(session *viewer, const lesson *l, const char *why)
{
    complaint c = {0};
    fail(&c.error, SL_BAD_INPUT, "%.200s %s", l->name, why);
    return exit_status_of(report(viewer, &c));
}

int check_lesson(session *viewer, const lesson *l)
{
    screen *out = &viewer->out;
    const findings found = examine(viewer, l, false);
    free(found.rewritten.bytes);
    if (found.commands + found.exercises == 0)
        return refuse_lesson(viewer, l, "has no transcript or exercise to check");
    if (found.differences + found.failures > 0 || found.exercise_status != EXIT_SUCCESS)
        return (int)larger(found.exercise_status, EXIT_DIFFERENT);
    say(out, "%s: " GOOD "ok" PLAIN ", %s and %s", l->name, counted(out, found.commands, "command"),
        counted(out, found.exercises, "exercise"));
    return EXIT_SUCCESS;
}

int update_lesson(session *viewer, const lesson *l)
{
    if (l->is_built_in || !l->key)
        return refuse_lesson(viewer, l, "is not a file; only a file can be updated");
    complaint c = {0};
    const findings found = examine(viewer, l, true);
    if (found.failures > 0) {
        free(found.rewritten.bytes);
        return refuse_lesson(viewer, l, "is left as it was, since a command fails");
    }
    const bool is_written = found.differences == 0 ||
                            update_file(l->name, buffer_text(&found.rewritten), &c.error) == SL_OK;
    free(found.rewritten.bytes);
    if (!is_written)
        return exit_status_of(report(viewer, &c));
    say(&viewer->out, "%s: %s", l->name,
        found.differences == 0 ? "already up to date"
                               : text(&viewer->out, "rewrote the output of %s",
                                      counted(&viewer->out, found.differences, "command")));
    return found.exercise_status;
}
