/* The recipe, and the terms that the help knows. */
#include "support/terminal.h"

TestSuite(help, .init = enter_sandbox, .fini = leave_sandbox);

Test(help, the_recipe_has_every_step_on_one_screen)
{
    const char *const steps[] = {
        "part H^i", "gradient",       "candidate a", "gap =",     "b - a",     "unknown",
        "Witness",  "free direction", "new row",     "dimension", "Last test", "stabilizer"};
    const char *const settings[] = {"set ascii off", "set ascii on"};
    for (long i = 0; i < COUNT_OF(settings); i++) {
        const char *recipe = after(settings[i], "help recipe");
        cr_assert(line_count(recipe) <= 22 && widest_line(recipe) <= 80, "%s", recipe);
        assert_in_order(unwrapped(recipe), steps, COUNT_OF(steps));
    }
    assert_has(output_of("help recipe\n"), "⟨∇H^(d-k+1) f, b - a⟩ ≡ gap");
}

Test(help, a_term_is_found_however_it_is_written)
{
    static const char *const cases[][2] = {{"PIT", "PIT"},
                                           {"identity tests", "PIT"},
                                           {"Witnesses", "witness"},
                                           {"the gap", "gap"},
                                           {"COSETS", "coset"},
                                           {"hitting  sets", "hitting set"},
                                           {"black-boxes", "black box"},
                                           {"blackbox", "black box"},
                                           {"read once programs", "read-once program"},
                                           {"Schwartz–Zippel", "Schwartz-Zippel lemma"},
                                           {"Taylor’s formula", "Taylor's formula"},
                                           {"parts", "homogeneous part"},
                                           {"bases", "basis"},
                                           {"a", "candidate"},
                                           {"∇", "gradient"},
                                           {"≡", "identity"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const char *shown = output_of(format("help %s\n", cases[i][0]));
        cr_assert(strstr(shown, format("%s\n  Meaning", cases[i][1])) == shown, "%s", shown);
    }
    assert_has(output_of("help Solve\n"), "solve F G");
    assert_has(output_of("help pit\n"), "pit [all]");
    assert_has(output_of("help hide\n"), "set hide LINES");
    assert_has(run_piped("help witnes set\n").err, "help terms");
    assert_has(run_piped("help !\n").err, "no help on that");
    assert_has(run_piped("help gradeint\n").err, "did you mean gradient?");
}

Test(help, every_listed_term_has_its_own_page_and_a_lesson)
{
    const char *list = output_of("help terms\n");
    const char *commands = "";
    const char *titles[100];
    size_t count = 0;
    cr_assert_leq(line_count(list), 22);
    for (const char *line = strchr(list, '\n') + 1; *line; line = strchr(line, '\n') + 1) {
        const char *name = *line == ' ' ? line : strchr(line, ':') + 1;
        for (name += strspn(name, " "); *name != '\n'; name += strspn(name, ", ")) {
            const int length = (int)strcspn(name, ",\n");
            commands = format("%shelp %.*s\n", commands, length, name);
            cr_assert_lt(count, COUNT_OF(titles));
            titles[count++] = format("%.*s\n  Meaning", length, name);
            name += length;
        }
    }
    cr_assert_geq(count, 50);
    const char *pages = output_of(commands);
    assert_in_order(pages, titles, count);
    cr_assert_leq(widest_line(pages), 80);
    for (size_t i = 0; i < count; i++) {
        pages = strstr(pages, "see lesson");
        cr_assert(pages++, "a term names a lesson that does not exist");
    }
}

Test(help, tab_completes_a_term_word_by_word)
{
    terminal t = open_terminal(80, (const char *[]){NULL});
    wait_for(&t, "shiftlab> ");
    assert_has(enter(&t, "help wit\t", "shiftlab> "), "at which an identity fails");
    assert_has(enter(&t, "help hit\t\t", "shiftlab> "), "lesson 11");
    assert_has(enter(&t, "help read-o\tp\t", "shiftlab> "), "lesson 13");
    assert_has(enter(&t, "help monom\t", "shiftlab> "), "sum of terms");
    assert_has(enter(&t, "help rec\ti\t", "shiftlab> "), "Last test");
    press(&t, "\004");
    cr_assert_eq(close_terminal(&t), 0);
}
