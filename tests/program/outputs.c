/* What an output may replace, and what stays of a file that is written. */
#include "support/examples.h"
#include "support/terminal.h"

#include <glob.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <linux/capability.h>
#include <sys/prctl.h>
#endif

#define LESSON "# Title\n\nSome prose.\n"
#define PROMPT "shiftlab> "

TestSuite(outputs, .init = enter_sandbox, .fini = leave_sandbox);

/* For redirections. "$SHIFTLAB" is the program. */
static int shell_status(const char *line)
{
    const pid_t child = fork();
    if (child == 0) {
        execl("/bin/sh", "sh", "-c", format("exec >.out 2>.err; %s", line), (char *)NULL);
        _exit(127);
    }
    return wait_for_exit(child);
}

static struct stat about(const char *path)
{
    struct stat found;
    cr_assert_eq(lstat(path, &found), 0, "%s", path);
    return found;
}

/* Makes the programs that this test starts obey modes and owners, even if it runs as root. */
static void give_up_privileges(void)
{
    bool has_none = geteuid() != 0;
#ifdef __linux__
    has_none = has_none || (prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE) == 0 &&
                            prctl(PR_CAPBSET_DROP, CAP_CHOWN) == 0);
#endif
    if (!has_none)
        cr_skip_test("root cannot give up its privileges here");
}

Test(outputs, none_replaces_an_input_under_any_spelling)
{
    const char *spellings[] = {"in.html", "./in.html", "folder/../in.html", "soft.html",
                               "hard.html"};
    const char *cases[][2] = {
        {LESSON, "\"$SHIFTLAB\" lesson in.html --html OUT"},
        {LESSON, "\"$SHIFTLAB\" lesson in.html --html other --latex OUT"},
        {LESSON, "\"$SHIFTLAB\" lesson /dev/stdin --html OUT < in.html"},
        {LESSON, "echo export OUT lesson in.html replace | \"$SHIFTLAB\""},
        {"x^2", "\"$SHIFTLAB\" solve x^2 @in.html --latex OUT"},
        {"x^2", "\"$SHIFTLAB\" solve @- x^2 --html OUT < in.html"},
        {"x^2", "\"$SHIFTLAB\" solve @in.html x^2 --html /dev/stdout >> OUT"},
        {"1\n2\n3\n", "\"$SHIFTLAB\" solve x x --pit points=in.html --html OUT"},
        {"cat", "\"$SHIFTLAB\" solve 'cmd:sh in.html' x --vars x --degree 1 --html OUT"},
        {"f = x\nsave OUT replace\n", "\"$SHIFTLAB\" run in.html"},
        {"f = x\nsave OUT\n", "\"$SHIFTLAB\" < in.html"},
        {"run inner\n", "echo save OUT replace > inner; \"$SHIFTLAB\" run in.html"},
        {"trace x x\nexport OUT replace\n", "\"$SHIFTLAB\" run in.html"},
        {"generate versions 2 to OUT replace\n", "\"$SHIFTLAB\" run in.html"}};
    write_file("in.html", "");
    cr_assert(mkdir("folder", 0700) == 0 && symlink("in.html", "soft.html") == 0 &&
              link("in.html", "hard.html") == 0);
    for (size_t i = 0; i < COUNT_OF(cases) * COUNT_OF(spellings); i++) {
        const char *filled[2];
        for (int j = 0; j < 2; j++) {
            const char *text = cases[i / COUNT_OF(spellings)][j];
            const char *hole = strstr(text, "OUT");
            filled[j] = hole ? format("%.*s%s%s", (int)(hole - text), text,
                                      spellings[i % COUNT_OF(spellings)], hole + strlen("OUT"))
                             : text;
        }
        write_file("in.html", filled[0]);
        cr_assert_eq(shell_status(filled[1]), 2, "%s", filled[1]);
        assert_has(unwrapped(read_file(".err")), "it is in use as");
        cr_assert_str_eq(read_file("in.html"), filled[0], "%s", filled[1]);
    }
    cr_assert_neq(access("other", F_OK), 0);
    cr_assert_neq(access("in-key.html", F_OK), 0);
}

Test(outputs, a_course_a_recording_and_an_open_lesson_are_guarded_too)
{
    cr_assert_eq(mkdir("site", 0700), 0);
    write_file("site/square.html", "1\n");
    cr_assert_eq(run("lesson", "--html", "site", "--pit", "points=site/square.html").status, 2);
    cr_assert_str_eq(read_file("site/square.html"), "1\n");

    write_file("script", "record script\n");
    cr_assert_eq(run("run", "script").status, 2);
    cr_assert_str_eq(read_file("script"), "record script\n");
    cr_assert_eq(run_piped("record r.md\nf = x\nsave ./r.md replace\n").status, 2);
    assert_has(read_file("r.md"), "shiftlab> f = x");

    write_file("v.md", LESSON);
    terminal t = open_terminal(80, (const char *[]){NULL});
    wait_for(&t, PROMPT);
    enter(&t, "lesson v.md", "of 1> ");
    assert_has(enter(&t, "save v.md replace", "of 1> "), "in use");
    cr_assert_str_eq(read_file("v.md"), LESSON);
    enter(&t, "quit", PROMPT);
    assert_has(enter(&t, "save v.md replace", PROMPT), "Saved");
    press(&t, "quit\r");
    cr_assert_eq(close_terminal(&t), 0);
}

Test(outputs, a_later_command_may_replace_what_an_earlier_one_read)
{
    write_file("script", "f = x\nsave w\nload w\ng = y\nsave w replace\n");
    output_of("run script\nsave script replace\n");
    assert_has(output_of("load w\n"), "Loaded f, g");
    assert_has(read_file("script"), "shiftlab work");
}

Test(outputs, two_of_them_cannot_be_one_file)
{
    cr_assert(symlink("out", "soft") == 0 && symlink("sheet.tex", "sheet-key.tex") == 0);
    for (const char **same = (const char *[]){"out", "./out", "soft", NULL}; *same; same++) {
        assert_has(run("solve", "x", "x", "--html", "out", "--latex", *same).err, "one file");
        cr_assert_eq(run("lesson", "1", "--html", *same, "--latex", "out").status, 2);
        cr_assert_neq(access("out", F_OK), 0);
    }
    write_file("out", "precious");
    cr_assert_eq(link("out", "hard"), 0);
    cr_assert_eq(run("solve", "x", "x", "--html", "out", "--latex", "hard").status, 2);
    cr_assert_str_eq(read_file("out"), "precious");
    assert_has(run_piped("generate versions 2 to sheet.tex\n").err, "one file");
    cr_assert_eq(run("solve", "x", "x", "--html", "/dev/null", "--latex", "/dev/null").status, 0);
}

Test(outputs, descriptors_and_pipes_are_written_to_and_never_truncated)
{
    const char *lines[] = {
        "\"$SHIFTLAB\" solve x x --latex /dev/stdout >> log",
        "\"$SHIFTLAB\" solve x x --html /dev/stdout --latex /dev/fd/1 >> log",
        "\"$SHIFTLAB\" solve x x --latex /dev/stderr >> log 2>&1",
        "ln -s /dev/fd/7 soft; \"$SHIFTLAB\" solve x x --latex soft 7>> log >&7",
        "{ echo precious; \"$SHIFTLAB\" solve x x --latex /dev/stdout; } > log",
        "mkfifo pipe; cat pipe >> log & \"$SHIFTLAB\" solve x x --latex pipe >> log && wait"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        write_file("log", "precious\n");
        cr_assert_eq(shell_status(format("%s; echo after >> log", lines[i])), 0);
        assert_in_order(read_file("log"),
                        (const char *[]){"precious", "Equivalent", "\\end{document}", "after"}, 4);
    }
    cr_assert(S_ISFIFO(about("pipe").st_mode));

    cr_assert_eq(shell_status("echo save /dev/stdout | \"$SHIFTLAB\" >> log"), 0);
    assert_in_order(read_file("log"), (const char *[]){"precious", "shiftlab work", "Saved"}, 3);
}

Test(outputs, saving_follows_a_dangling_link_and_refuses_a_loop)
{
    cr_assert(mkdir("folder", 0700) == 0 && symlink("folder/next", "first") == 0 &&
              symlink("../work", "folder/next") == 0 && symlink("class.md", "latest.md") == 0 &&
              symlink("loop", "loop") == 0);
    output_of("f = x\nsave first\nrecord latest.md\ng = y\n");
    assert_has(read_file("work"), "define f");
    assert_has(read_file("class.md"), "g = y");
    cr_assert_eq(run_piped("save loop\n").status, 2);
    for (const char **name = (const char *[]){"first", "folder/next", "latest.md", "loop", NULL};
         *name; name++)
        cr_assert(S_ISLNK(about(*name).st_mode), "%s", *name);
}

Test(outputs, hard_links_stay_joined_and_a_failed_write_loses_nothing)
{
    write_file("w", "precious");
    cr_assert_eq(link("w", "twin"), 0);
    limit_next_run(RLIMIT_FSIZE, 2000);
    cr_assert_eq(run_piped("f = 7^9000\nsave w replace\n").status, 3);
    cr_assert_str_eq(read_file("twin"), "precious");

    output_of("f = 7^9000\nsave w replace\n");
    assert_has(output_of("load twin\n"), "Loaded f");
    output_of("g = x\nsave w replace\nsave plain\n");
    cr_assert_str_eq(read_file("twin"), read_file("plain"));
    cr_assert_eq(about("w").st_nlink, 2);
    glob_t parts;
    cr_assert_eq(glob("*.part-*", 0, NULL, &parts), GLOB_NOMATCH);
    globfree(&parts);
}

static void assert_saving_keeps_owner_and_mode(const char *definition)
{
    const struct stat before = about("w");
    output_of(format("%s = x\nsave w replace\n", definition));
    const struct stat saved = about("w");
    assert_has(read_file("w"), format("define %s", definition));
    cr_assert(saved.st_uid == before.st_uid && saved.st_gid == before.st_gid);
    cr_assert_eq(saved.st_mode, before.st_mode);
}

Test(outputs, the_owner_group_and_mode_stay)
{
    write_file("w", "");
    cr_assert(geteuid() != 0 || chown("w", 1234, 4321) == 0);
    cr_assert_eq(chmod("w", 0606), 0);
    assert_saving_keeps_owner_and_mode("f");
    give_up_privileges();
    assert_saving_keeps_owner_and_mode("g");
}

Test(outputs, a_name_may_be_as_long_as_the_system_allows)
{
    const char *names[] = {repeated("n", 250), repeated("n", 255), repeated("€", 85)};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        output_of(format("save %s\nf = x\nsave %s replace\n", names[i], names[i]));
        assert_has(read_file(names[i]), "define f");
    }
    cr_assert_eq(run_piped(format("save %s\n", repeated("n", 256))).status, 2);
}

Test(outputs, a_read_only_home_is_blamed_for_what_it_is)
{
    give_up_privileges();
    cr_assert_eq(mkdir("home", 0500), 0);
    setenv("HOME", format("%s/home", getenv("HOME")), 1);
    assert_has(unwrapped(run_piped("save\n").err), "Permission denied");
    assert_has(unwrapped(run("lesson", "--html", "home/site").err), "Permission denied");
}
