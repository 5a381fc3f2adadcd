/* Saved work, and real faults: kills, full disks, closed pipes and terminals, cut files. */
#include "support/examples.h"
#include "support/terminal.h"

#include <fcntl.h>
#include <glob.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#define PROMPT "shiftlab> "
#define OFFER "restore them? [Y/n]> "
#define LOOK "list all\nset\nsystem\npit\nback\ncontinue\n"

TestSuite(keeping, .init = enter_sandbox, .fini = leave_sandbox);

static terminal open_shell(const char *prompt)
{
    terminal t = open_terminal(80, (const char *[]){NULL});
    wait_for(&t, prompt);
    return t;
}

static void quit(terminal *t)
{
    press(t, "quit\r");
    cr_assert_eq(close_terminal(t), 0);
}

static size_t count_files(const char *pattern)
{
    glob_t found;
    const size_t count = glob(pattern, 0, NULL, &found) == 0 ? found.gl_pathc : 0;
    globfree(&found);
    return count;
}

Test(keeping, loading_gives_back_every_place_in_a_trace)
{
    const char *moves[] = {"",
                           "step",
                           "into 2",
                           "try (1, 2)\nstep\nchoose (0, 1)\ninto",
                           "step\nchoose (0, 1)\nstep\ngoto 0",
                           "continue",
                           "step\nf = x\nvars y, x, t\nfield 101\nset seed fresh"};
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        const char *work =
            format("%sp(y, x) = x - y\nM = [[x, 0*y]]\nset error 40\ntrace f g\n%s\nsave w replace",
                   WORKED "\n", moves[i]);
        const char *expected = after(work, LOOK);
        cr_assert_str_eq(after("load w", LOOK), expected, "%s", moves[i]);
    }
}

Test(keeping, the_sample_of_format_1_opens_whole)
{
    const char *shown = output_of(format("load %s\nlist\nset error\nfield\ncontinue\n",
                                         project_file("tests/samples/work-1")));
    assert_in_order(shown,
                    (const char *[]){"Loaded f, g, p, M, h", "does b = (0, 1) satisfy it?",
                                     "g = x² + 2xy + y² + 4x + 8y + 11",
                                     "p(y, α) =", "M = [[x₁, 2], [width, 0]]", "error = 40",
                                     "field = 101", "a = (-1, 2)"},
                    8);
}

Test(keeping, a_file_cut_anywhere_is_refused_and_nothing_changes)
{
    const char *whole = read_file(project_file("tests/samples/work-1"));
    terminal t = open_shell(PROMPT);
    enter(&t, "k = x + 7", PROMPT);
    for (size_t length = 0; length < strlen(whole) - 1;
         length += length + 20 < strlen(whole) ? 13 : 1) {
        write_bytes("cut", whole, length);
        assert_has(enter(&t, "load cut", PROMPT), "error:");
    }
    const char *faults[][2] = {
        {"shiftlab work, format 4\nend\n", "newer"},
        {"shiftlab work, format 1\nset field 5\ndefine f in x = x\ndefine g in x = x +* 1\nend\n",
         "line 4, column 20"},
        {"shiftlab work, format 1\ntrace\nfrom f = x\nto g = x\ngoto 9\nend\n", "no such place"},
        {"shiftlab work, format 1\ntrace\nfrom = x\nto g = x\nend\n", "expected a name"},
        {"f = x\n", "run FILE"}};
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        write_file("bad", faults[i][0]);
        assert_has(unwrapped(enter(&t, "load bad", PROMPT)), faults[i][1]);
    }
    const char *listed = enter(&t, "list", PROMPT);
    assert_has(listed, "k = x + 7");
    assert_has(listed, "over Q");
    cr_assert_eq(line_count(listed), 1);
    quit(&t);
}

Test(keeping, saving_asks_before_it_replaces_and_restore_undoes_a_load)
{
    write_file("w", "precious");
    cr_assert_eq(run_piped("f = x\nsave w\n").status, 2);
    terminal t = open_shell(PROMPT);
    enter(&t, "f = x", PROMPT);
    for (const char **no = (const char *[]){"", "n", "list", NULL}; *no; no++) {
        enter(&t, "save w", "replace it? [y/N]> ");
        assert_has(enter(&t, *no, PROMPT), "Nothing was saved");
        cr_assert_str_eq(read_file("w"), "precious");
    }
    enter(&t, "save w", "> ");
    assert_has(enter(&t, "y", PROMPT), "Saved f");
    enter(&t, "f = y^2", PROMPT);
    enter(&t, "load ~/w", PROMPT);
    assert_has(enter(&t, "f", PROMPT), "f = x ");
    enter(&t, "restore", PROMPT);
    assert_has(enter(&t, "f", PROMPT), "f = y²");
    assert_has(enter(&t, "save", PROMPT), ".local/share/shiftlab/saved.work");
    quit(&t);
    assert_has(output_of("load\nf\n"), "f = y²");
}

Test(keeping, a_kill_during_a_save_leaves_a_whole_file)
{
    write_file("script", format("f = sum(i = 1..200, 7^(9000 + i) x^i)\n%s",
                                repeated("save w replace\n", 100000)));
    long caught_writing = 0;
    for (int attempt = 0; attempt < 200 && caught_writing < 3; attempt++) {
        output_of("old = x\nsave w replace\n");
        const pid_t child = fork();
        if (child == 0) {
            dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
            become_program((const char *[]){"run", "script", NULL});
        }
        while (count_files("w.part-*") == (size_t)caught_writing)
            continue;
        kill(child, SIGKILL);
        cr_assert_eq(wait_for_exit(child), -SIGKILL);
        caught_writing = (long)count_files("w.part-*");
        assert_has(output_of("load w\n"), "Loaded");
    }
    cr_assert_eq(caught_writing, 3);
}

Test(keeping, a_full_disk_is_an_error_and_leaves_the_old_file)
{
    const outcome device = run_piped("f = x\nsave /dev/full\n");
    cr_assert_eq(device.status, 3);
    assert_has(device.err, "No space left");

    output_of("f = x\nsave w\n");
    const char *before = read_file("w");
    limit_next_run(RLIMIT_FSIZE, 2000);
    cr_assert_eq(run_piped("f = 7^9000\nsave w replace\n").status, 3);
    cr_assert_str_eq(read_file("w"), before);
    cr_assert_eq(count_files("w*"), 1);

    limit_next_run(RLIMIT_FSIZE, 2000);
    cr_assert_eq(run_piped(format("record r.md\n# %s\n", repeated("word ", 1000))).status, 3);
}

static int status_writing_to(int output, bool ignores_sigpipe, const char *const *arguments)
{
    const pid_t child = fork();
    if (child == 0) {
        sigset_t held;
        sigemptyset(&held);
        sigaddset(&held, SIGPIPE);
        sigprocmask(ignores_sigpipe ? SIG_BLOCK : SIG_UNBLOCK, &held, NULL);
        dup2(output, STDOUT_FILENO);
        dup2(open(".err", O_WRONLY | O_CREAT | O_TRUNC, 0600), STDERR_FILENO);
        become_program(arguments);
    }
    return wait_for_exit(child);
}

Test(keeping, output_that_cannot_be_written_is_a_failure)
{
    const char *commands[][4] = {
        {"solve", "x", "x + 1"}, {"batch", "lines"}, {"run", "script"}, {"lesson"}, {"--help"}};
    int ends[2];
    write_file("lines", "x ; x + 1\n");
    write_file("script", "f = x\n");
    cr_assert_eq(pipe(ends), 0);
    close(ends[0]);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        cr_assert_eq(status_writing_to(open("/dev/full", O_WRONLY), false, commands[i]), 3);
        assert_has(read_file(".err"), "could not be written");
        cr_assert_eq(status_writing_to(ends[1], false, commands[i]), -SIGPIPE);
        cr_assert_eq(status_writing_to(ends[1], true, commands[i]), 3);
    }
}

Test(keeping, the_next_start_offers_what_a_crash_or_a_closed_terminal_left)
{
    terminal t = open_shell(PROMPT);
    enter(&t, "f = x^2 + 1", PROMPT);
    kill(t.child, SIGKILL);
    cr_assert_eq(close_terminal(&t), -SIGKILL);

    t = open_shell(OFFER);
    assert_has(enter(&t, "list", PROMPT), "Nothing is defined"); /* no answer loses nothing */
    quit(&t);

    t = open_shell(OFFER);
    enter(&t, "", PROMPT);
    enter(&t, "g = f(x + 1)", PROMPT);
    close(t.master);
    wait_for_exit(t.child);
    free(t.seen);

    t = open_shell(OFFER);
    enter(&t, "y", PROMPT);
    assert_has(enter(&t, "solve f g", PROMPT), "a = (1)");
    quit(&t);
    cr_assert_eq(count_files(".local/state/shiftlab/unsaved-*"), 0);
}

Test(keeping, two_shells_keep_out_of_each_others_way)
{
    terminal shells[] = {open_shell(PROMPT), open_shell(PROMPT)};
    for (int i = 0; i < 40; i++)
        press(&shells[i % 2], format("p%d = x + %d\r", i % 2, i));
    for (int i = 0; i < 2; i++) {
        wait_for(&shells[i], format("x + %d  ", 38 + i));
        wait_for(&shells[i], PROMPT);
    }
    terminal third = open_shell(PROMPT); /* living shells have left nothing to offer */
    quit(&third);
    quit(&shells[0]);
    kill(shells[1].child, SIGKILL);
    close_terminal(&shells[1]);

    const char *history = read_file(".local/state/shiftlab/history");
    for (int i = 0; i < 40; i++)
        assert_has(history, format("p%d = x + %d\n", i % 2, i));
    third = open_terminal(80, (const char *[]){NULL});
    assert_has(wait_for(&third, OFFER), "left p1 and");
    assert_has(enter(&third, "n", PROMPT), "Discarded");
    quit(&third);
    cr_assert_eq(count_files(".local/state/shiftlab/unsaved-*"), 0);
}

Test(keeping, the_shell_works_with_no_writable_home)
{
    write_file("a-file", "");
    setenv("HOME", format("%s/a-file", getenv("HOME")), 1);
    terminal t = open_shell(PROMPT);
    assert_has(enter(&t, "f = x", PROMPT), "only save keeps");
    assert_lacks(enter(&t, "g = x + 1", PROMPT), "note:");
    assert_has(enter(&t, "save", PROMPT), "cannot write");
    assert_has(enter(&t, "save w", PROMPT), "Saved f, g");
    quit(&t);
}

Test(keeping, no_break_spaces_from_a_web_page_do_no_harm)
{
    write_file("pasted",
               "shiftlab work, format 1\ndefine\u00a0p\u00a0in\u00a0width\u00a0= width^2\nend\n");
    assert_has(output_of("load pasted\np\n"), "p = width²");
}

Test(keeping, a_history_keeps_lines_that_look_like_time_stamps)
{
    const char *path = ".local/state/shiftlab/history";
    terminal t = open_shell(PROMPT);
    quit(&t);
    write_file(path, "#1 first\nf = x\n#2 second\n");
    t = open_shell(PROMPT);
    press(&t, "\033<");
    wait_for(&t, "#1 first");
    press(&t, "\025");
    quit(&t);

    write_file(path, repeated("#1 first\nf = x\n", 2500));
    t = open_shell(PROMPT);
    quit(&t);
    cr_assert_str_eq(read_file(path), format("%squit\n", repeated("#1 first\nf = x\n", 1000)));
}

Test(keeping, the_last_of_many_definitions_outlives_a_signal)
{
    terminal t = open_shell(PROMPT);
    for (int i = 1; i <= 200; i++)
        enter(&t, format("p%d = x + %d", i, i), PROMPT);
    for (int i = 201; i <= 202; i++) {
        enter(&t, format("p%d = x", i), PROMPT);
        kill(t.child, SIGHUP);
        close_terminal(&t);
        t = open_shell(OFFER);
        assert_has(enter(&t, "y", PROMPT), format("%d definitions", i));
    }
    quit(&t);
}
