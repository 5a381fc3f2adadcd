/* The shell, through a real pseudo-terminal. */
#include "support/examples.h"
#include "support/terminal.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#define PROMPT "shiftlab> "
#define CTRL_C "\003"
#define CTRL_D "\004"
#define UP "\033[A"
#define PASTE(text) "\033[200~" text "\033[201~"

TestSuite(shell, .init = enter_sandbox, .fini = leave_sandbox);

static terminal open_shell(void)
{
    terminal t = open_terminal(80, (const char *[]){NULL});
    wait_for(&t, PROMPT);
    return t;
}

static void leave(terminal *t)
{
    press(t, CTRL_D);
    cr_assert_eq(close_terminal(t), 0);
}

Test(shell, the_greeting_leads_through_the_worked_example_and_back)
{
    terminal t = open_terminal(80, (const char *[]){NULL});
    const char *greeting = wait_for(&t, PROMPT);
    cr_assert_leq(line_count(greeting), 6);
    assert_has(greeting, "  f = " WORKED_F "\n  g = f(x-1, y+2)\n  trace f g\n");

    enter(&t, "f = " WORKED_F, PROMPT);
    assert_has(enter(&t, "g = f(x-1, y+2)", PROMPT), "x² + 2xy + y² + 4x + 8y + 11");
    assert_has(enter(&t, "trace f g", "0/2> "), "Press Enter");
    const char *first = enter(&t, "", "1/2> ");
    for (const char **label = (const char *[]){"PIT", "System", "Candidate", "Stabilizer", NULL};
         *label; label++)
        assert_has(first, *label);
    assert_has(enter(&t, "step", "2/2> "), "a₂ = (-1, 2)");
    assert_has(enter(&t, "", "2/2> "), "a = (-1, 2)");
    enter(&t, "back", "2/2> ");
    cr_assert_str_eq(enter(&t, "back", "1/2> "), first);
    assert_has(enter(&t, "into", "2.1/2> "), "row 2");
    enter(&t, "goto 0", "0/2> ");
    press(&t, "quit\r");
    cr_assert_eq(close_terminal(&t), 0);
}

Test(shell, an_error_has_a_caret_and_loses_nothing)
{
    terminal t = open_shell();
    enter(&t, "f = x + 1", PROMPT);
    assert_has(enter(&t, "f = x +* 2", PROMPT), "  f = x +* 2\n         ^\n");
    assert_has(enter(&t, "f = x^(10^9)", PROMPT), "limit");
    assert_has(enter(&t, "lsit", PROMPT), "did you mean list?");
    assert_has(enter(&t, "list", PROMPT), "f = x + 1");
    leave(&t);
}

Test(shell, an_open_bracket_goes_on_but_swallows_no_command)
{
    terminal t = open_shell();
    enter(&t, "f = (x +", "...> ");
    assert_has(enter(&t, "1)", PROMPT), "f = x + 1");
    enter(&t, "g = (x", "...> ");
    assert_has(enter(&t, "", PROMPT), "never closed");
    enter(&t, "g = (x", "...> ");
    const char *both = enter(&t, "list", PROMPT);
    assert_has(both, "never closed");
    assert_has(both, "f = x + 1");
    leave(&t);
}

Test(shell, a_transcript_can_be_pasted_and_a_continued_line_recalled)
{
    terminal t = open_shell();
    enter(&t, "f = x +", "...> ");
    enter(&t, "y", PROMPT);
    assert_has(enter(&t, UP "+1", PROMPT), "f = x + y + 1");
    press(&t, PASTE("shiftlab> trace f f\rLooking for a\r0/1> step\rIteration 1\r") "\r");
    assert_lacks(wait_for(&t, "1/1> "), "error:");
    leave(&t);
}

Test(shell, tab_completes_commands_names_settings_and_files)
{
    terminal t = open_shell();
    cr_assert_eq(mkdir("my-files", 0700), 0);
    write_file("my-files/cubic.txt", "x^3");
    write_file("my-files/script.txt", "h = y\n");
    assert_has(enter(&t, "parabola = @my\tcu\t", PROMPT), "parabola = x³");
    assert_has(enter(&t, "g = 2*para\t+1", PROMPT), "g = 2x³ + 1");
    assert_has(enter(&t, "sol\tpar\tpar\t", PROMPT), "Equivalent");
    assert_has(enter(&t, "set col\tnev\t", PROMPT), "color = never");
    assert_has(enter(&t, "run my\ts\t", PROMPT), "h = y");
    assert_has(enter(&t, "help expr\t", PROMPT), "products need no sign");
    leave(&t);
}

/* The file's first lines stand for what an earlier release left there. */
Test(shell, history_lasts_between_runs)
{
    setenv("XDG_STATE_HOME", keep(realpath(".", NULL)), 1);
    cr_assert_eq(mkdir("shiftlab", 0700), 0);
    write_file("shiftlab/history", "p = x^5\n");
    terminal t = open_shell();
    enter(&t, "q = x^7", PROMPT);
    leave(&t);

    t = open_shell();
    assert_has(enter(&t, UP, PROMPT), "q = x⁷");
    assert_has(enter(&t, UP UP, PROMPT), "p = x⁵");
    leave(&t);
    cr_assert_str_eq(read_file("shiftlab/history"), "p = x^5\nq = x^7\np = x^5\n");
}

Test(shell, it_works_without_a_home)
{
    setenv("HOME", "/dev/null", 1);
    terminal t = open_shell();
    enter(&t, "f = x", PROMPT);
    assert_has(enter(&t, UP, PROMPT), "f = x");
    leave(&t);
}

Test(shell, a_paste_of_several_lines_runs_them_all)
{
    terminal t = open_shell();
    press(&t,
          PASTE("f = det([[x, 1],\r  [2, y]])\r\r# moved\rg = f(x+1, y)\r  + 0\rtrace f g\r") "\r");
    assert_has(wait_for(&t, "0/2> "), "g = xy + y - 2");

    press(&t, PASTE("h = x ? 1\rf = 0") "\r");
    wait_for(&t, "the paste stopped");
    wait_for(&t, "0/2> ");
    assert_has(enter(&t, "f", "0/2> "), "f = xy - 2");
    leave(&t);
}

Test(shell, ctrl_c_cancels_the_line)
{
    terminal t = open_shell();
    enter(&t, "f = x", PROMPT);
    press(&t, "f = nonsense");
    wait_for(&t, "nonsense");
    press(&t, CTRL_C);
    wait_for(&t, PROMPT);
    assert_has(enter(&t, "list", PROMPT), "f = x ");
    leave(&t);
}

/* The meter tells the test that the endless computation is under way. */
Test(shell, ctrl_c_cancels_a_computation_and_keeps_the_definitions)
{
    write_file("slow", "field\nsolve f g\n");
    terminal t = open_shell();
    enter(&t, "field 1000003", PROMPT);
    enter(&t, "f = sum(i = 1..300, (x + i)^999000)", PROMPT);
    enter(&t, "g = f(x + 1) + 1", PROMPT);
    enter(&t, "run slow", "field = 1000003");
    wait_for(&t, "Ctrl-C stops.");
    press(&t, CTRL_C);
    assert_has(wait_for(&t, PROMPT), "Interrupted");
    assert_has(enter(&t, "list", PROMPT), "g = ");
    assert_has(enter(&t, "solve x x+1", PROMPT), "a = (1)");
    leave(&t);
}

Test(shell, ctrl_c_cancels_the_test_of_a_prime_and_keeps_the_field)
{
    terminal t = open_shell();
    press(&t, "field 2^23209-1\r");
    wait_for(&t, "Ctrl-C stops.");
    press(&t, CTRL_C);
    assert_has(wait_for(&t, PROMPT), "Interrupted");
    assert_has(enter(&t, "field", PROMPT), "field = Q");
    leave(&t);
}

Test(shell, colour_is_used_unless_it_is_refused)
{
    terminal t = open_shell();
    press(&t, "solve x x\r");
    assert_has(wait_for_raw(&t, "Stabilizer"), "\033[36m");
    wait_for(&t, PROMPT);
    leave(&t);

    setenv("NO_COLOR", "1", 1);
    t = open_shell();
    press(&t, "solve x x\r");
    assert_lacks(wait_for_raw(&t, "Stabilizer"), "\033[0m");
    wait_for(&t, PROMPT);
    leave(&t);
}

Test(shell, output_follows_the_width_of_the_window)
{
    terminal t = open_shell();
    cr_assert_gt(widest_line(enter(&t, "help algorithm", PROMPT)), 70);
    ioctl(t.master, TIOCSWINSZ, &(struct winsize){.ws_row = 24, .ws_col = 50});
    press(&t, "help algorithm\r");
    cr_assert_leq(widest_line(strstr(wait_for(&t, "1401.3714"), "The aim")), 50);
    wait_for(&t, PROMPT);
    leave(&t);
}
