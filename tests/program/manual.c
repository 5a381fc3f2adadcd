/* The README and docs/: their examples are real, and their links lead somewhere. */
#include "support/program.h"

#include <ctype.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

TestSuite(manual, .init = enter_sandbox, .fini = leave_sandbox);

/* The sum of what `check` returns, which is how many things it checked on a page. */
static long check_every_page(long (*check)(const char *path))
{
    glob_t pages;
    long checked = check(project_file("README.md"));
    cr_assert_eq(glob(project_file("docs/*.md"), 0, NULL, &pages), 0);
    for (size_t i = 0; i < pages.gl_pathc; i++)
        checked += check(pages.gl_pathv[i]);
    globfree(&pages);
    return checked;
}

static const char *next_line(const char *text)
{
    text += strcspn(text, "\n");
    return *text ? text + 1 : text;
}

static long check_transcripts(const char *path)
{
    if (!strstr(read_file(path), "\n```shiftlab\n"))
        return 0;
    const outcome result = run("replay", "--check", path);
    cr_expect_eq(result.status, 0, "%s%s", result.out, result.err);
    return 1;
}

Test(manual, every_transcript_replays)
{
    cr_assert_geq(check_every_page(check_transcripts), 4);
}

/* An example is indented: `$ shiftlab ...`, and under it the output, which a page may wrap. */
static long check_examples(const char *path)
{
    static const char prompt[] = "\n    $ shiftlab ";
    long count = 0;
    for (const char *at = read_file(path); (at = strstr(at, prompt)); count++) {
        at += strlen(prompt);
        const char *arguments = format("%.*s", (int)strcspn(at, "\n"), at);
        const char *shown = "";
        for (at = next_line(at); strncmp(at, "    ", 4) == 0; at = next_line(at))
            shown = format("%s%.*s", shown, (int)(next_line(at) - at) - 4, at + 4);
        /* NOLINTNEXTLINE(cert-env33-c): the example is written for a shell */
        cr_assert_neq(system(format("\"$SHIFTLAB\" %s >printed 2>&1", arguments)), -1);
        cr_expect_str_eq(unwrapped(read_file("printed")), unwrapped(shown), "%s: %s prints\n%s",
                         path, arguments, read_file("printed"));
    }
    return count;
}

Test(manual, every_example_on_the_command_line_prints_what_it_shows)
{
    cr_assert_geq(check_every_page(check_examples), 10);
}

/* As GitHub makes it: in lower case, with hyphens for spaces, and without punctuation. */
static const char *anchor_of(const char *heading)
{
    const char *anchor = "";
    for (heading += strspn(heading, "# "); *heading && *heading != '\n'; heading++) {
        const unsigned char c = (unsigned char)*heading;
        if (isalnum(c) || strchr(" -_", c))
            anchor = format("%s%c", anchor, c == ' ' ? '-' : tolower(c));
    }
    return anchor;
}

static bool has_anchor(const char *path, const char *anchor)
{
    for (const char *line = read_file(path); *line; line = next_line(line))
        if (*line == '#' && strcmp(anchor_of(line), anchor) == 0)
            return true;
    return false;
}

static long check_links(const char *path)
{
    const int folder_length = (int)(strrchr(path, '/') - path);
    long count = 0;
    for (const char *at = read_file(path); (at = strstr(at, "]("));) {
        at += strlen("](");
        const char *link = format("%.*s", (int)strcspn(at, ")"), at);
        if (strstr(link, "://"))
            continue;
        const int name_length = (int)strcspn(link, "#");
        const char *target =
            name_length > 0 ? format("%.*s/%.*s", folder_length, path, name_length, link) : path;
        cr_assert_eq(access(target, F_OK), 0, "%s: no file for %s", path, link);
        if (link[name_length] == '#')
            cr_expect(has_anchor(target, link + name_length + 1), "%s: no heading for %s", path,
                      link);
        count++;
    }
    return count;
}

Test(manual, every_link_leads_to_a_file_and_its_heading)
{
    cr_assert_geq(check_every_page(check_links), 100);
}

static long check_listed(const char *path)
{
    const char *name = strrchr(path, '/') + 1;
    if (strcmp(name, "README.md") == 0)
        return 0;
    cr_expect(strstr(read_file(project_file("README.md")), format("](docs/%s) |", name)),
              "the README's tables lack %s", name);
    return 1;
}

Test(manual, the_readme_lists_every_page)
{
    cr_assert_geq(check_every_page(check_listed), 20);
}
