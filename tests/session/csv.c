/* What a spreadsheet is given. */
#include "base/csv.h"

#include <criterion/criterion.h>

Test(csv, a_cell_is_a_plain_integer_or_stays_text)
{
    static const char *const cases[][2] = {{"-3", "-3"},
                                           {"", ""},
                                           {"a = (3)", "a = (3)"},
                                           {"(1, 2)", "\"(1, 2)\""},
                                           {"say \"x\"\n", "\"say \"\"x\"\"\n\""},
                                           {"=1+1", "'=1+1"},
                                           {"-x", "'-x"},
                                           {"+1", "'+1"},
                                           {"\t@SUM(1;2)", "\"'\t@SUM(1;2)\""},
                                           {"1/2", "'1/2"},
                                           {"(3)", "'(3)"},
                                           {"2305843009213693950", "'2305843009213693950"}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        buffer file = {0};
        csv_add_row(&file, (const char *[]){"first", cases[i][0]}, 2);
        char *expected = formatted("first,%s\r\n", cases[i][1]);
        cr_assert_str_eq(file.bytes, expected);
        free(expected);
        free(file.bytes);
    }
}
