/* Lessons as Markdown. tests/commonmark has the specification's examples. */
#include "support/program.h"

#include <sys/stat.h>
#include <unistd.h>

TestSuite(markdown, .init = enter_sandbox, .fini = leave_sandbox);

#define FORMAT_2 "<!-- shiftlab lesson, format 2 -->\n"
#define ONE_STEP "```shiftlab\nshiftlab> trace x^2 (x+1)^2\nshiftlab> step\n```\n"

static outcome replayed(const char *text)
{
    write_file("l.md", text);
    return run("replay", "l.md");
}

Test(markdown, the_sample_of_format_2_checks_and_is_readable_in_a_terminal)
{
    const char *sample = project_file("tests/samples/lesson-2.md");
    const outcome checked = run("replay", "--check", sample);
    cr_assert(checked.status == 0 && !*checked.err, "%s%s", checked.out, checked.err);
    const char *shown = run("replay", sample).out;
    const char *parts[] = {"Shifting a parabola, f(x + a) = g(x)\n",
                           "f, g ∈ ℚ[x₁, …, x_n]",
                           "[image: Two parabolas",
                           "\n   ◦ If they agree",
                           "\n     ◦ one degree",
                           "│ It is not sufficient",
                           "(https://arxiv.org/abs/1401.3714)",
                           "Degree  Part of f",
                           "⎛ 2  2 ⎞",
                           "Your turn. Which b ∈ ℚ"};
    assert_in_order(shown, parts, COUNT_OF(parts));
    static const char *const raw[] = {"title:", "Ask who", "$", "\\", "**", "~~~"};
    for (long i = 0; i < COUNT_OF(raw); i++)
        assert_lacks(shown, raw[i]);
    cr_assert_leq(widest_line(shown), 80);
}

Test(markdown, only_a_marker_at_the_start_or_after_front_matter_means_format_2)
{
    assert_has(replayed(FORMAT_2 ONE_STEP).out, "Gap");
    assert_has(replayed("---\ntitle: T\n---\n\n" FORMAT_2 ONE_STEP).out, "Gap");
    assert_lacks(replayed(ONE_STEP).out, "Gap");
    const outcome late = replayed("# T\n\n" FORMAT_2 ONE_STEP);
    assert_lacks(late.out, "Gap");
    assert_has(late.err, "line 3: the format counts only at the start");
}

Test(markdown, an_update_changes_only_transcripts_wherever_they_stand)
{
    const char *before = "---\ntitle: 'T'   \n---\n*  odd   <!-- kept -->\n\n"
                         "   ~~~~shiftlab\n   shiftlab> 1 + 1\n";
    const char *between = "   ~~~~\n\n> Quoted $\\frac 1 2$\n> ```shiftlab\n> shiftlab> 2 + 1\n";
    const char *after_all = "> ```\n\n|a|b|\n|-|-|\n|1|2|\n";
    write_file("l.md", format("%s   stale\n%s%s", before, between, after_all));
    cr_assert_eq(run("replay", "--check", "l.md").status, 1);
    cr_assert_eq(run("replay", "--update", "l.md").status, 0);
    cr_assert_str_eq(read_file("l.md"), format("%s   %s%s> %s%s", before, output_of("1 + 1\n"),
                                               between, output_of("2 + 1\n"), after_all));
    assert_has(run("replay", "--check", "l.md").out, "ok, 2 commands");
}

Test(markdown, an_unknown_macro_is_shown_and_its_line_is_named)
{
    const outcome result = replayed("# T\n\nOne\ntwo $x +\n\\nosuch y$.\n\n```exercise\nWell?\n"
                                    "check: polynomial 1\nhint: $\\other$\nsolution: 1\n```\n");
    cr_assert_eq(result.status, 0);
    assert_has(result.out, "\\nosuch");
    const char *parts[] = {"line 5", "\\nosuch", "line 10", "\\other"};
    assert_in_order(result.err, parts, COUNT_OF(parts));
}

Test(markdown, a_stray_byte_is_shown_as_a_question_mark_and_stays_in_the_file)
{
    const outcome result =
        replayed("Prose\x81 and $x\x81\x81\x81\x81\x81\x81\x81$.\n\n\\def\\F{y\x8d}\n\n"
                 "```math\n\\F z\x90\n```\n" ONE_STEP);
    cr_assert_eq(result.status, 0);
    assert_has(result.out, "Prose? and x???????.");
    assert_has(result.out, "y?z?");
    const char *parts[] = {"line 1: the byte 0x81", "line 3: the byte 0x8D",
                           "line 6: the byte 0x90"};
    assert_in_order(result.err, parts, COUNT_OF(parts));
    cr_assert_eq(run("lesson", "l.md", "--latex", "l.tex").status, 0);
    cr_assert_null(strpbrk(read_file("l.tex"), "\x81\x8d\x90"));

    cr_assert_eq(run("replay", "--update", "l.md").status, 0);
    assert_has(read_file("l.md"), "Prose\x81 and");
}

Test(markdown, a_question_goes_on_at_the_margin_after_a_display)
{
    assert_has(
        replayed("```exercise\nTake $$x^2$$ and go on.\ncheck: polynomial 1\nsolution: 1\n```\n")
            .out,
        "\n    x²\nand go on.");
}

Test(markdown, the_indent_of_a_continued_field_is_not_shown)
{
    const outcome result = replayed("```exercise\nWell?\ncheck: polynomial 1\nsolution: 1\n"
                                    "moral: One\n    two\n  $\\nosuch$.\n```\n");
    assert_has(result.out, "One two \\nosuch.");
    assert_has(result.err, "line 7");
}

Test(markdown, a_no_break_space_may_follow_the_marks_of_a_heading)
{
    cr_assert_str_eq(replayed(FORMAT_2 "#\u00A0One\n##\u00A0Two\n").out, "One\n\nTwo\n");
}

/* Versions of md4c differ in how many hyphens they want. */
Test(markdown, a_table_whose_rule_is_too_short_is_read_or_gets_a_warning)
{
    const outcome result = replayed("# T\n\n|p|q|\n|-|-|\n|1|2|\n");
    cr_assert(strstr(result.out, "\n1  2\n") ||
              strstr(result.err, "line 4: this is not read as a table"));
    cr_assert_str_empty(replayed("# T\n\n|p|q|\n|---|---|\n|1|2|\n").err);
}

Test(markdown, formulas_are_guessed_only_in_a_file_that_marks_none)
{
    const char *texts[] = {"Take x + 1 here.\n", "It costs $5 or $6. Take x + 1 here.\n",
                           "Take x + 1 here.\n\nAnd $y$.\n"};
    for (long i = 0; i < COUNT_OF(texts); i++) {
        write_file("l.md", format("# T\n\n%s", texts[i]));
        cr_assert_eq(run("lesson", "l.md", "--html", "l.html").status, 0);
        cr_assert_eq(strstr(read_file("l.html"), "Take x + 1 here") != NULL, i == 2, "%s",
                     texts[i]);
    }
    assert_has(replayed(texts[1]).out, "$5 or $6");
}

Test(markdown, an_image_comes_only_from_the_lessons_own_folder)
{
    const char *picture = "<svg xmlns=\"http://www.w3.org/2000/svg\"></svg>";
    cr_assert(mkdir("course", 0700) == 0 && mkdir("course/figures", 0700) == 0);
    write_file("outside.svg", picture);
    write_file("course/figures/inside.svg", picture);
    write_file("course/notes.png", "not a picture");
    cr_assert_eq(symlink("../outside.svg", "course/link.svg"), 0);
    const char *paths[] = {"figures/inside.svg", "../outside.svg", "link.svg", "notes.png",
                           format("%s/outside.svg", getenv("HOME"))};
    for (long i = 0; i < COUNT_OF(paths); i++) {
        write_file("course/l.md", format("# T\n\n![A figure](%s)\n", paths[i]));
        const outcome result = run("lesson", "course/l.md", "--html", "l.html");
        cr_assert_eq(result.status, 0);
        cr_assert_eq(strstr(read_file("l.html"), "<img") != NULL, i == 0, "%s", paths[i]);
        cr_assert_eq(strstr(result.err, "line 3") != NULL, i > 0, "%s", paths[i]);
        assert_has(read_file("l.html"), "A figure");
    }
}

Test(markdown, a_link_that_could_run_something_is_text)
{
    const char *addresses[] = {"javascript:alert(1)",      "JaVaScRiPt:alert(1)",
                               "data:text/html,x",         "java&#9;script:alert(1)",
                               "&#106;avascript:alert(1)", "file:///x"};
    for (long i = 0; i < COUNT_OF(addresses); i++) {
        write_file("l.md", format("# T\n\n[Press here](%s)\n", addresses[i]));
        assert_has(run("lesson", "l.md", "--html", "l.html").err, "shown as text");
        assert_has(read_file("l.html"), "<p>Press here</p>");
    }
}
