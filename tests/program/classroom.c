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
    enter(&t, "lesson squ\t", "answer> ");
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
