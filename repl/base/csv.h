/* Comma-separated values (RFC 4180) that are safe to open in a spreadsheet. */
#ifndef BASE_CSV_H
#define BASE_CSV_H

#include "base/util.h"

/* A short integer is written as a number. Any other cell stays text: if a spreadsheet would take it
 * for a formula, a date or a rounded number, an apostrophe goes before it. */
void csv_add_row(buffer *file, const char *const *cells, long count);

#endif
