/* Black boxes as real processes. */
#include "support/examples.h"
#include "support/terminal.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

TestSuite(boxes, .init = enter_sandbox, .fini = leave_sandbox);

#define PERMANENT "x*(x*y + 2*z) + y*(y + z^2) + 2 + x*z"
/* It notes the number of a process that it has started, and never answers. */
#define STALLING "cmd:sleep 1000 & echo $! > pid.new; mv pid.new pid; wait"

static const char *example(const char *shift)
{
    return format("cmd:python3 '%s' %s", project_file("docs/examples/box.py"), shift);
}

Test(boxes, a_box_may_be_either_side_or_both_over_q_and_a_prime)
{
    const char *pairs[][2] = {{example(""), example("1 -2 3")},
                              {example("-1 2 -3"), PERMANENT},
                              {PERMANENT, example("1 -2 3")}};
    const char *ways[][2] = {{"--pit", "random"}, {"--pit", "grid"}, {"--algorithm", "essential"}};
    for (size_t i = 0; i < 2 * COUNT_OF(pairs); i++) {
        const outcome result =
            run("solve", pairs[i / 2][0], pairs[i / 2][1], "--vars", "x,y,z", "--degree", "4",
                "--json", "--field", i % 2 ? "101" : "Q", ways[i % 3][0], ways[i % 3][1]);
        assert_has(result.out, i % 2 ? "\"shift\": [\"1\", \"99\", \"3\"]"
                                     : "\"shift\": [\"1\", \"-2\", \"3\"]");
        assert_has(result.out, "\"degree\": 3");
    }
}

Test(boxes, the_queries_reported_are_the_lines_that_the_box_read_in_its_one_run)
{
    write_file("box", "echo started >> starts; while read x y; do echo \"$x $y\" >> points; echo "
                      "\"$x*$y + $x\"; done");
    const outcome result = run("solve", "cmd:sh box", "(x + 2)(y + 4)", "--vars", "x,y", "--degree",
                               "2", "--json", "--field", "7");
    assert_has(result.out, "\"shift\": [\"2\", \"3\"]");
    assert_has(result.out, format("\"queries\": %ld}", line_count(read_file("points"))));
    cr_assert_eq(line_count(read_file("starts")), 1);
}

Test(boxes, a_box_that_misbehaves_is_named)
{
    const char *cases[][2] = {{"cmd:./nowhere", "not found"},
                              {"cmd:read x; echo 1; read x; exit 7", "status 7"},
                              {"cmd:kill -9 $$", "signal 9"},
                              {"cmd:while read x; do echo hello; done", "answered 'hello'"},
                              {"cmd:yes 1", "and more"},
                              {"cmd:while read x; do echo \"($x)^3\"; done", "degree 2 or less"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const outcome result = run("solve", cases[i][0], "x^2", "--vars", "x", "--degree", "2");
        cr_assert_eq(result.status, 2, "%s", cases[i][0]);
        assert_has(result.err, cases[i][0]);
        assert_has(result.err, cases[i][1]);
    }
    assert_has(run("solve", "cmd:cat", "x").err, "--vars and --degree");
    assert_has(run("solve", "cmd:cat", "x", "--vars", "x", "--degree", "2", "--field", "2").err,
               "characteristic");
    assert_has(
        run("solve", "cmd:cat", "x", "--vars", "x", "--degree", "1", "--pit", "white-box").err,
        "only values");
    assert_has(
        run("solve", "cmd:cat", "x + 4", "--vars", "x", "--degree", "1", "--pit", "roabp=1").out,
        "a = (4)");
}

static pid_t stalled_process(void)
{
    while (access("pid", F_OK) != 0)
        usleep(1000);
    const pid_t pid = (pid_t)strtol(read_file("pid"), NULL, 10);
    unlink("pid");
    return pid;
}

/* A container may have no one to reap it, and then it stays as a zombie. */
static void wait_until_gone(pid_t pid)
{
    for (int tries = 0; tries < 60000; tries++, usleep(1000)) {
        char state = 'Z';
        FILE *about = fopen(format("/proc/%d/stat", pid), "r");
        const bool is_zombie = about && fscanf(about, "%*s %*s %c", &state) == 1 && state == 'Z';
        if (about)
            fclose(about);
        if (is_zombie || (kill(pid, 0) != 0 && errno == ESRCH))
            return;
    }
    kill(pid, SIGKILL);
    cr_assert_fail("the box's process was left behind");
}

Test(boxes, a_box_that_stalls_leaves_no_process_however_it_is_ended)
{
    const outcome late =
        run("solve", STALLING, "x", "--vars", "x", "--degree", "1", "--timeout", "1");
    cr_assert_eq(late.status, 3);
    assert_has(late.err, "timeout");
    wait_until_gone(stalled_process());

    terminal t = open_terminal(
        80, (const char *[]){"--vars", "x", "--degree", "1", "--timeout", "500", NULL});
    wait_for(&t, "shiftlab> ");
    assert_has(enter(&t, "f = " STALLING, "shiftlab> "), "a black box of degree ≤ 1");
    press(&t, "solve f x\r");
    pid_t pid = stalled_process();
    press(&t, "\003");
    wait_for(&t, "Interrupted");
    wait_until_gone(pid);

    wait_for(&t, "shiftlab> ");
    press(&t, "solve f x\r");
    pid = stalled_process();
    kill(t.child, SIGKILL);
    close_terminal(&t);
    wait_until_gone(pid);
}

Test(boxes, no_batch_lesson_or_saved_file_starts_a_command)
{
    write_file("batch", "cmd:touch started ; x\n{\"f\": \"x\", \"g\": \"cmd:touch started\"}\n");
    write_file("lesson.md", "```shiftlab\nshiftlab> iszero cmd:touch started\n```\n");
    write_file("check.md", "```exercise\nWell?\ncheck: root cmd:touch started\nsolution: 1\n```\n");
    cr_assert_eq(run("batch", "batch", "--vars", "x", "--degree", "1").status, 2);
    cr_assert_eq(run("replay", "lesson.md").status, 2);
    cr_assert_eq(run("replay", "--check", "check.md").status, 2);
    assert_has(run_piped("vars x\nset degree 1\nf = cmd:touch started\nsave w\nload w\n").err,
               "only as a comment");
    cr_assert_neq(access("started", F_OK), 0);
}
