#include "base/csv.h"

#include <string.h>

enum { DIGITS_THAT_A_SPREADSHEET_KEEPS = 15 };

static bool is_short_integer(const char *cell)
{
    const char *digits = cell + (*cell == '-');
    const size_t length = strlen(digits);
    return length > 0 && length <= DIGITS_THAT_A_SPREADSHEET_KEEPS &&
           strspn(digits, "0123456789") == length;
}

static bool would_be_converted(const char *cell)
{
    const char *start = cell + strspn(cell, " \t\r\n");
    if (*start == '\0' || is_short_integer(cell))
        return false;
    return strchr("=+-@", *start) || strspn(start, "0123456789-/.:()") == strlen(start);
}

static void add_cell(buffer *file, const char *cell)
{
    /* In some locales a spreadsheet also splits at semicolons or tabs. */
    const char *quote = strpbrk(cell, ",;\"\t\r\n") ? "\"" : "";
    buffer_add(file, quote);
    buffer_add(file, would_be_converted(cell) ? "'" : "");
    for (const char *c = cell; *c; c++) {
        buffer_add(file, *c == '"' ? "\"" : "");
        buffer_append(file, c, 1);
    }
    buffer_add(file, quote);
}

void csv_add_row(buffer *file, const char *const *cells, long count)
{
    for (long i = 0; i < count; i++) {
        buffer_add(file, i > 0 ? "," : "");
        add_cell(file, cells[i]);
    }
    buffer_add(file, "\r\n");
}
