/* Worksheets, their keys, and the keys' CSV. */
#include "support/program.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

TestSuite(worksheets, .init = enter_sandbox, .fini = leave_sandbox);

enum { VERSION, PROBLEM, EQUIVALENT, FAILED_AT, SET, BASIS, DIMENSIONS, F, G, COMMAND, A_X, A_Y };
enum { MOST_ROWS = 100, MOST_CELLS = 16 };

static struct {
    const char *cells[MOST_ROWS][MOST_CELLS];
    long count;
} key;

/* Writes w.tex, and reads the rows of its CSV into `key`. */
static outcome make(const char *commands)
{
    const outcome made = run_piped(format("%s csv to w.tex replace\n", commands));
    cr_assert_eq(made.status, 0, "%s", made.err);
    const char *at = strchr(read_file("w-key.csv"), '\n') + 1;
    for (key.count = 0; *at; key.count++, at++) {
        for (long j = 0; *at != '\n'; j++) {
            const bool is_quoted = *at == '"';
            const size_t length = strcspn(at + is_quoted, is_quoted ? "\"" : ",\r");
            key.cells[key.count][j] = format("%.*s", (int)length, at + is_quoted);
            at += length + (is_quoted ? 3 : 1);
        }
    }
    return made;
}

static long rows_like(long row, long end)
{
    long count = 0;
    for (long i = 0; i < end; i++)
        count += strcmp(key.cells[i][SET], key.cells[row][SET]) == 0 &&
                 strcmp(key.cells[i][BASIS], key.cells[row][BASIS]) == 0;
    return count;
}

static long different_answers(void)
{
    long count = 0;
    for (long i = 0; i < key.count; i++)
        count += rows_like(i, i) == 0;
    return count;
}

static long rows_without_shift(long first, long end)
{
    long count = 0;
    for (long i = first; i < end; i++)
        count += strcmp(key.cells[i][EQUIVALENT], "no") == 0;
    return count;
}

Test(worksheets, every_version_has_its_own_answer)
{
    static const char *const orders[] = {"", "vars 1", "fails 2", "vars 3 dims 2, 2", "mixed"};
    for (long i = 0; i < COUNT_OF(orders); i++) {
        cr_assert_str_empty(make(format("generate %s seed 5 versions 80", orders[i])).err);
        cr_assert_eq(different_answers(), 80, "%s", orders[i]);
    }
    cr_assert_eq(rows_without_shift(0, 80), 40);
}

Test(worksheets, an_order_with_too_few_answers_says_how_many_and_uses_them_evenly)
{
    /* Every shift but zero. */
    const outcome made = make("field 7\ngenerate vars 1 seed 1 versions 18");
    assert_has(unwrapped(made.err), "18 versions have only 6 different answers");
    for (long i = 0; i < key.count; i++)
        cr_assert_eq(rows_like(i, key.count), 3);
    assert_has(unwrapped(make("generate fails 1 seed 1 versions 4").err),
               "only 1 different answer,");
}

Test(worksheets, the_key_is_right_and_its_commands_make_the_pairs_again)
{
    make("generate degree 3 seed 2 versions 20 problems 3 mixed 2");
    cr_assert_eq(key.count, 60);
    assert_has(read_file("w-key.csv"), " moved (");
    for (long i = 0; i < key.count; i++) {
        const char *const *row = key.cells[i];
        cr_assert_eq(rows_without_shift(i - i % 3, i - i % 3 + 3), 2);
        const char *reply = output_of(format("%s as p q\n%s\n%s\nexpand (f - p)^2 + (g - q)^2\n"
                                             "solve f g\n",
                                             row[COMMAND], row[F], row[G]));
        assert_has(reply, "\n0");
        assert_has(reply, *row[FAILED_AT] ? format("iteration %s of 3 fails", row[FAILED_AT])
                                          : format("a = (%s, %s)", row[A_X], row[A_Y]));
    }
    const char *parts[] = {"Free directions", "none: fails at", "Version 1, problem 1",
                           "Version 20, problem 3"};
    assert_in_order(read_file("w-key.tex"), parts, COUNT_OF(parts));
    assert_has(strstr(read_file("w.tex"), "Version 20"), "Problem 3");
    assert_lacks(read_file("w.tex"), "seed");
}

Test(worksheets, a_mixed_sheet_keeps_the_ordered_dimensions_up_to_the_failure)
{
    make("generate vars 3 dims 2, 1, 0 fails 2 mixed problems 2 versions 4 seed 1");
    for (long i = 0; i < key.count; i++)
        cr_assert_str_eq(key.cells[i][DIMENSIONS], *key.cells[i][FAILED_AT] ? "2" : "2, 1, 0");
    cr_assert_eq(rows_without_shift(0, key.count), 4);
}

Test(worksheets, the_key_follows_the_option_explain)
{
    make("generate fails 2 seed 1");
    assert_has(read_file("w-key.tex"), "Gap");
    make("set explain off\ngenerate fails 2 seed 1");
    assert_lacks(read_file("w-key.tex"), "Gap");
}

Test(worksheets, a_name_may_be_a_word_of_the_order)
{
    output_of("generate versions 2 to mixed problems 1.tex\n");
    output_of("generate to 'my csv sheet.tex' versions 2\n");
    output_of("generate to mixed problems 1.tex versions 3 replace\n");
    assert_has(read_file("mixed problems 1.tex"), "Version 3");
    cr_assert_eq(access("my csv sheet-key.tex", F_OK), 0);
    assert_has(output_of("generate as mixed moved moved (1, 0)\n"), "\nmoved = ");
}

Test(worksheets, a_bad_order_writes_nothing)
{
    static const char *const cases[][2] = {{"problems 13 to a.tex", "12"},
                                           {"problems 3 mixed 3 to a.tex", "from 1 to 2"},
                                           {"mixed 1 to a.tex", "add problems N"},
                                           {"fails 99 mixed problems 2 to a.tex", "limit"},
                                           {"moved (1, 2) to a.tex", "for one pair"},
                                           {"moved (1, 2, 3)", "expected 2 numbers"},
                                           {"problems 2", "needs a file"},
                                           {"to a.csv", "add the word csv"},
                                           {"csv to a.tex", "a-key.csv exists"}};
    write_file("a-key.csv", "marks");
    for (long i = 0; i < COUNT_OF(cases); i++) {
        const outcome refused = run_piped(format("generate %s\n", cases[i][0]));
        cr_assert_geq(refused.status, 2, "%s", cases[i][0]);
        assert_has(unwrapped(refused.err), cases[i][1]);
    }
    cr_assert(access("a.tex", F_OK) != 0 && access("a-key.tex", F_OK) != 0);
    cr_assert_str_eq(read_file("a-key.csv"), "marks");
}
