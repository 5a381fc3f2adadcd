/* Taking and presenting lessons, through a real pseudo-terminal. */
#include "support/terminal.h"

#include <signal.h>
#include <stdlib.h>
#include <termios.h>

TestSuite(classroom, .init = enter_sandbox, .fini = leave_sandbox);

#define SAMPLE project_file("tests/samples/lesson-1.md")

Test(classroom, a_lesson_survives_ctrl_c_and_a_closed_window)
{
    terminal t = open_terminal(80, (const char *[]){"lesson", SAMPLE, NULL});
    wait_for(&t, "answer> ");
    press(&t, "(1,");
    wait_for(&t, "(1,");
    press(&t, "\003");
    wait_for(&t, "answer> ");
    assert_has(enter(&t, "hi\t", "answer> "), "The first hint.");
    assert_has(enter(&t, "(0, 1)", "page 1 of 3> "), "Right.");
    enter(&t, "", "page 2 of 3> ");
    kill(t.child, SIGKILL);
    cr_assert_eq(close_terminal(&t), -SIGKILL);

    t = open_terminal(80, (const char *[]){"lesson", SAMPLE, NULL});
    const char *resumed = wait_for(&t, "page 2 of 3> ");
    assert_has(resumed, "g = x²");
    assert_has(resumed, "Iteration 1");
    press(&t, "\004");
    wait_for(&t, "Left at page 2");
    cr_assert_eq(close_terminal(&t), 0);
}

Test(classroom, a_lesson_from_the_shell_returns_to_it_unchanged)
{
    terminal t = open_terminal(80, (const char *[]){NULL});
    wait_for(&t, "shiftlab> ");
    enter(&t, "f = z^9", "shiftlab> ");
    enter(&t, "lesson squ\t", "page 1 of");
    press(&t, "\004");
    wait_for(&t, "Left at page 1");
    wait_for(&t, "shiftlab> ");
    assert_has(enter(&t, "list", "shiftlab> "), "f = z⁹");
    press(&t, "\004");
    cr_assert_eq(close_terminal(&t), 0);
}

Test(classroom, a_replay_takes_a_key_for_each_step_in_both_directions)
{
    struct termios modes;
    terminal t = open_terminal(80, (const char *[]){"replay", SAMPLE, NULL});
    assert_lacks(wait_for(&t, "[1/"), "shiftlab>");
    press(&t, " \r\033[C n");
    const char *question = wait_for(&t, "[6/");
    assert_has(question, "Your turn.");
    assert_lacks(question, "Solution");
    press(&t, "\033[6~");
    assert_has(wait_for(&t, "[7/"), "Solution: (1, 0).");
    press(&t, "\033[D");
    const char *again = wait_for(&t, "[6/");
    assert_has(again, "Your turn.");
    assert_lacks(again, "Solution");

    cr_assert(tcgetattr(t.master, &modes) == 0 && !(modes.c_lflag & ECHO));
    press(&t, "q");
    cr_assert_eq(wait_for_exit(t.child), 0);
    cr_assert(tcgetattr(t.master, &modes) == 0 && (modes.c_lflag & ECHO));
    free(t.seen);
}

Test(classroom, a_timed_replay_needs_no_keys)
{
    terminal t = open_terminal(80, (const char *[]){"replay", SAMPLE, "--delay", "0.01", NULL});
    wait_for(&t, "The last page.");
    cr_assert_eq(close_terminal(&t), 0);
    assert_has(run("replay", SAMPLE, "--delay", "soon").err, "seconds");
}

Test(classroom, a_recording_leaves_out_mistakes_and_is_whole_at_any_moment)
{
    terminal t = open_terminal(50, (const char *[]){NULL});
    wait_for(&t, "shiftlab> ");
    enter(&t, "record class.md", "shiftlab> ");
    enter(&t, "f = x^2 +* 1", "shiftlab> ");
    enter(&t, "trace x^2 (x+1)^2", "0/2> ");
    enter(&t, "", "1/2> ");
    kill(t.child, SIGKILL);
    close_terminal(&t);
    assert_lacks(read_file("class.md"), "error:");
    assert_has(read_file("class.md"), "0/2> step\nIteration 1");
    cr_assert_eq(run("replay", "--check", "class.md").status, 0);
}

#define TALK                                                                                       \
    "record talk.md\n# Squares\ntrace x^2 + y; (x+1)^2 + y + 3\n## First step\nstep\n"             \
    "## Second step\nstep\n"

Test(classroom, a_what_if_runs_on_a_copy_and_leaves_the_talk_unchanged)
{
    struct termios modes;
    output_of(TALK);
    terminal t = open_terminal(80, (const char *[]){"replay", "talk.md", NULL});
    assert_has(wait_for(&t, "q quits"), "w asks what if, j jumps");
    press(&t, "   w");
    wait_for(&t, "what if? 1/2> ");
    press(&t, "oops");
    wait_for(&t, "oops");
    press(&t, "\003");
    wait_for(&t, "what if? 1/2> ");
    assert_has(enter(&t, "choo\t(1, 77)", "what if? 1/2> "), "77");
    assert_has(enter(&t, "save talk.md replace", "what if? 1/2> "), "error");
    enter(&t, "", "what if? 2/2> ");
    press(&t, "\004");
    wait_for(&t, "Squares");
    assert_lacks(wait_for(&t, "[4/6]"), "77");
    cr_assert(tcgetattr(t.master, &modes) == 0 && !(modes.c_lflag & ECHO));
    press(&t, "w");
    wait_for(&t, "what if? 1/2> ");
    enter(&t, "quit", "[4/6]");
    press(&t, "  ");
    assert_has(wait_for(&t, "[6/6]"), "(1, 3), was (1, 0)");
    press(&t, "q");
    cr_assert_eq(close_terminal(&t), 0);
    cr_assert_eq(run("replay", "--check", "talk.md").status, 0);
}

Test(classroom, a_replay_jumps_to_a_heading_in_either_direction)
{
    output_of(TALK);
    terminal t = open_terminal(80, (const char *[]){"replay", "talk.md", NULL});
    wait_for(&t, "[1/6]");
    press(&t, "j");
    assert_has(wait_for(&t, "heading> "), "3    Second step");
    press(&t, "93\r");
    wait_for(&t, "[5/6]");
    press(&t, " ");
    assert_has(wait_for(&t, "[6/6]"), "Iteration 2 of 2");
    press(&t, "j1\r");
    wait_for(&t, "[1/6]");
    press(&t, "j\r");
    wait_for(&t, "[3/6]");
    press(&t, "j");
    wait_for(&t, "heading> ");
    press(&t, "\003");
    wait_for(&t, "[3/6]");
    press(&t, "q");
    cr_assert_eq(close_terminal(&t), 0);
}

Test(classroom, a_recording_has_its_title_first_and_no_passing_notes)
{
    const outcome live = run_piped(
        "f = x^2\nrecord c.md\nhelp step\n# The title\n# Prose\nset\nset color=never\nq = 2*xy\n"
        "trace f f(x + 1)\nback\nset error 20\ncontinue\nstep\nk = sum(i = 1..80, x_i)^2\n");
    assert_has(live.err, "note: the open trace");
    assert_has(live.out, "Shortened to fit");
    const char *file = read_file("c.md");
    const char *parts[] = {"-->\n# The title\n", "f = x",      "```\n\nProse\n", "q = 2xy",
                           "error = 20",         "> continue", "k = x_1"};
    assert_in_order(file, parts, COUNT_OF(parts));
    static const char *const left_out[] = {"help", "color", "back", "> step", "note:", "Shortened"};
    for (long i = 0; i < COUNT_OF(left_out); i++) {
        assert_lacks(file, left_out[i]);
        assert_lacks(run("replay", "c.md").out, left_out[i]);
    }
    cr_assert_eq(run("replay", "--check", "c.md").status, 0);
    output_of("record late.md\nf = x\n# No title\n");
    assert_has(read_file("late.md"), "\n\nNo title\n");
}

Test(classroom, recorded_prose_cannot_open_a_fence_a_comment_or_front_matter)
{
    static const char *const lines[][2] = {{"```shiftlab", "```shiftlab"},
                                           {"~~~", "~~~"},
                                           {"- ~~~ a", "~~~ a"},
                                           {"> 1. ```", "```"},
                                           {"<!-- open", "<!-- open"},
                                           {"a <!-- b --> c", "a <!-- b --> c"},
                                           {"---", "---"},
                                           {"===", "==="},
                                           {"<pre>", "<pre>"},
                                           {"<?x", "<?x"},
                                           {"`<!--` *so*", "<!--"},
                                           {"$x^2 + \\alpha$", "x² + α"}};
    for (long i = 0; i < COUNT_OF(lines); i++) {
        const char *path = format("%ld.md", i);
        output_of(format("record %s\n#\n# %s\n# title: kept\n# %s\nf = x\n# The end\ng = y\n", path,
                         lines[i][0], lines[i][0]));
        assert_has(run("replay", "--check", path).out, "ok, 2 commands");
        const char *shown = run("replay", path).out;
        const char *parts[] = {lines[i][1], "title: kept", lines[i][1], "f = x", "The end"};
        assert_in_order(shown, parts, COUNT_OF(parts));
        assert_lacks(shown, "\\");
    }
}
