/* Slides, sites and students' copies, as files. tests/handouts looks at them in a browser. */
#include "support/program.h"

#include <sys/stat.h>
#include <unistd.h>

#define SAMPLE project_file("tests/samples/lesson-2.md")
#define TRANSCRIPT(lines) "```shiftlab\n" lines "```\n"
#define EXERCISE                                                                                   \
    "```exercise\nWhich one?\ncheck: polynomial 4000 + 321\nhint: Add them.\n"                     \
    "wrong: Advice.\nsolution: 4321\nmoral: Sums commute.\n```\n"

TestSuite(handouts, .init = enter_sandbox, .fini = leave_sandbox);

static long occurrences(const char *text, const char *part)
{
    long count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static const char *slides_of(const char *lesson)
{
    write_file("l.md", lesson);
    cr_assert_eq(run("lesson", "l.md", "--latex", "l.tex", "--slides").status, 0);
    return strstr(read_file("l.tex"), "\\begin{document}");
}

Test(handouts, the_sample_of_format_2_exports_with_no_warning)
{
    const outcome done = run("lesson", SAMPLE, "--html", "a.html", "--latex", "a.tex");
    cr_assert(done.status == 0 && !*done.err, "%s", done.err);
    assert_has(read_file("a.html"), "<html lang=\"en-GB\">");
    assert_has(read_file("a.tex"), "\\lessonlanguage{en-GB}{en}");
    assert_has(read_file("a.tex"), "{article}");
    assert_lacks(read_file("a.tex"), "\\inuse");
}

Test(handouts, each_step_is_a_slide_and_a_heading_waits_for_what_follows)
{
    const char *slides = slides_of(
        "# Title\n\nOne.\n\nStill one.\n\n---\n\nTwo.\n\n## Part\n\n### Section\n\n" TRANSCRIPT(
            "shiftlab> f = x\nshiftlab> g = y\n") EXERCISE);
    const char *parts[] = {"\\slide{alone}{Title}",
                           "Still one",
                           "\\slide{follows}{Title}",
                           "Two",
                           "\\slide{alone}{Part \\ensuremath{\\cdot} Section}",
                           "f\\ =\\ x",
                           "\\slide{follows}",
                           "g\\ =\\ y",
                           "\\slide{follows}",
                           "Which one?",
                           "\\slide{solves}",
                           "4321"};
    assert_in_order(slides, parts, COUNT_OF(parts));
    cr_assert_eq(occurrences(slides, "\\slide{"), 6);
}

/* The names of the polynomials that the last slide keeps in sight, each of one letter. */
static const char *in_sight_after(const char *commands)
{
    const char *text = slides_of(format(TRANSCRIPT("%s"), commands));
    const char *names = "";
    for (const char *later = NULL; (later = strstr(text + 1, "\\inuse{"));)
        text = later;
    for (text += strlen("\\inuse{"); *text == '$';
         text = strstr(text, "\\par\n") + strlen("\\par\n"))
        names = format("%s%c", names, text[1]);
    return names;
}

Test(handouts, a_slide_keeps_the_polynomials_of_the_latest_work_in_sight)
{
    const char *cases[][2] = {{"", "fg"},
                              {"shiftlab> parts f\n", "fg"},
                              {"shiftlab> set pit grid\n", "fg"},
                              {"shiftlab> h = 2f\nshiftlab> k = x\n", "fhk"},
                              {"shiftlab> h = y +\n...> 1\n", "fgh"},
                              {"shiftlab> generate as p q\n", "gpq"},
                              {"shiftlab> solve f; f + 1\n", "f"},
                              {"shiftlab> expand (x + 1)^2\n", ""},
                              {"shiftlab> trace f g\nshiftlab> h = y\n", "fgh"},
                              {"shiftlab> trace f g\nshiftlab> h = y\nshiftlab>\n", "fg"},
                              {"shiftlab> trace f g\nshiftlab> step 9\nshiftlab> h = y\n", "h"},
                              {"shiftlab> trace f g\nshiftlab> f = y\n", "f"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *commands = format("shiftlab> f = x^2\nshiftlab> g = f(x + 1)\n%s", cases[i][0]);
        cr_assert_str_eq(in_sight_after(commands), cases[i][1], "%s", commands);
    }
}

Test(handouts, a_students_copy_has_the_questions_and_hints_only)
{
    write_file("l.md", EXERCISE);
    write_file("index.md", EXERCISE);
    run("lesson", "l.md", "--html", "all.html");
    assert_has(read_file("all.html"), "4321");
    run("lesson", "l.md", "--no-solutions", "--html", "a.html", "--latex", "a.tex");
    run("lesson", "l.md", "--no-solutions", "--slides", "--latex", "b.tex");
    run("lesson", "l.md", "index.md", "--no-solutions", "--html", "site");
    output_of("export c.tex lesson l.md slides no-solutions\n"
              "export d.tex lesson l.md no-solutions slides replace\n");
    cr_assert_str_eq(read_file("c.tex"), read_file("b.tex"));
    cr_assert_str_eq(read_file("d.tex"), read_file("b.tex"));
    const char *files[] = {"a.html", "a.tex", "b.tex", "site/l.html", "site/index.html"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const char *copy = read_file(files[i]);
        assert_has(copy, "Which one?");
        assert_has(copy, "Add them.");
        cr_assert(!strstr(copy, ">4321") && !strstr(copy, "{4321") && !strstr(copy, "}4321"));
        cr_assert(!strstr(copy, "Sums commute") && !strstr(copy, "Advice."), "%s", files[i]);
    }
}

Test(handouts, a_lesson_that_fails_its_check_is_exported_with_a_warning)
{
    const char *failing[] = {TRANSCRIPT("shiftlab> 1 + 1\n3\n"), TRANSCRIPT("shiftlab> step\n"),
                             "```exercise\nSum?\ncheck: polynomial 2\nsolution: 3\n```\n"};
    write_file("prose.md", "Nothing to check.\n");
    cr_assert_str_empty(run("lesson", "prose.md", "--html", "a.html").err);
    for (size_t i = 0; i < COUNT_OF(failing); i++) {
        write_file("l.md", failing[i]);
        const outcome done[] = {run("lesson", "l.md", "--latex", "a.tex"),
                                run("lesson", "prose.md", "l.md", "--html", "site"),
                                run_piped("export a.html lesson l.md replace\n")};
        for (size_t j = 0; j < COUNT_OF(done); j++) {
            cr_assert_eq(done[j].status, 0);
            assert_has(unwrapped(done[j].err), "warning: l.md fails its check");
        }
    }
}

Test(handouts, a_site_gives_each_lesson_a_page_and_follows_their_links)
{
    cr_assert(mkdir("week 1", 0700) == 0 && mkdir("two", 0700) == 0);
    write_file("week 1/notes.md",
               "# First\n\n[on](../two/Notes.md#end) [out](https://example.org/notes.md)\n");
    write_file("two/Notes.md",
               "# Second\n\n|a|\n|---|\n|*[back](../week%201/notes.md)*|\n\n[gone](gone.md)\n");
    write_file("a:b #1.md", "[home](index.md)\n");
    write_file("index.md", "---\ntitle: Algebra\nlang: de\n---\nWillkommen.\n");
    const outcome done = run("lesson", "week 1/notes.md", "index.md", "two/Notes.md", "a:b #1.md",
                             "square", "--html", "out/site");
    cr_assert_eq(done.status, 0);
    assert_has(unwrapped(done.err), "two/Notes.md links to gone.md, which is not among");

    const char *first[] = {"href=\"Notes-2.html#end\"", "href=\"https://example.org/notes.md\"",
                           "href=\"Notes-2.html\">The next lesson"};
    assert_in_order(read_file("out/site/notes.html"), first, COUNT_OF(first));
    assert_has(read_file("out/site/Notes-2.html"), "<a href=\"notes.html\">back");
    assert_has(read_file("out/site/a:b #1.html"), "<a href=\"index.html\">home");
    assert_lacks(read_file("out/site/square.html"), "The next lesson</a>");
    const char *index[] = {"lang=\"de\"", "<h1>Algebra",
                           "Willkommen",  "1. First",
                           "2. Second",   "href=\"a%3Ab%20%231.html\">3. a:b #1.html",
                           "square.html"};
    assert_in_order(read_file("out/site/index.html"), index, COUNT_OF(index));
}

Test(handouts, one_lesson_makes_a_site_if_the_output_is_a_folder)
{
    write_file("l.md", "# Only\n");
    cr_assert_eq(run("lesson", "l.md", "--html", "new/").status, 0);
    assert_has(read_file("new/index.html"), "1. Only");
    cr_assert_eq(run("lesson", "l.md", "--html", ".").status, 0);
    assert_has(read_file("l.html"), "All the lessons");
}

Test(handouts, a_site_that_cannot_be_whole_writes_nothing)
{
    write_file("a.md", "A.\n");
    write_file("b.md", "B.\n");
    write_file("index.html", "A lesson, despite its name.\n");
    write_file("broken.md", "```shiftlab\n");
    assert_has(unwrapped(run("lesson", "a.md", "index.html", "--html", ".").err),
               "it is in use as");
    cr_assert_str_eq(read_file("index.html"), "A lesson, despite its name.\n");
    cr_assert_eq(run("lesson", "a.md", "broken.md", "--html", ".").status, 2);
    cr_assert_eq(run("lesson", "a.md", "b.md", "--html", "a.md").status, 2);
    cr_assert_str_eq(read_file("a.md"), "A.\n");
    cr_assert_eq(symlink("a.html", "b.html"), 0);
    assert_has(run("lesson", "a.md", "b.md", "--html", ".").err, "one file");
    cr_assert_neq(access("a.html", F_OK), 0);
}

Test(handouts, an_option_out_of_place_says_where_it_goes)
{
    assert_has(run("lesson", "1", "--slides").err, "--slides goes with --latex");
    assert_has(run("lesson", "1", "--no-solutions").err, "--no-solutions goes with");
    assert_has(run("solve", "x", "x", "--html", "a", "--no-solutions").err, "goes with lesson");
    assert_has(run("lesson", "1", "2", "--latex", "a").err, "takes one lesson");
    assert_has(run("lesson", "--html", "a", "--latex", "b").err, "takes one lesson");
    assert_has(unwrapped(run("lesson", "1", "2").err), "need --html FOLDER");
    assert_has(run_piped("trace x; x\nexport a.tex no-solutions\n").err, "goes with a lesson");
    cr_assert(access("a", F_OK) != 0 && access("a.tex", F_OK) != 0);
}
