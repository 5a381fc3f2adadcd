/* Problems that several tests of the program share. */
#ifndef TESTS_EXAMPLES_H
#define TESTS_EXAMPLES_H

#include "support/problems.h"

#define WORKED_F "x^2 + 2xy + y^2 + 2x + 6y"
#define WORKED_G "x^2 + 2xy + y^2 + 4x + 8y + 11"
#define WORKED "f = " WORKED_F "\ng = f(x-1, y+2)\n"

/* The determinant of the variables x_i_j, each plus `step` times i - j. */
static inline const char *determinant(int size, int step)
{
    const char *rows = "";
    for (int i = 1; i <= size; i++) {
        const char *row = "";
        for (int j = 1; j <= size; j++)
            row = format("%s%sx_%d_%d + %d", row, j > 1 ? ", " : "", i, j, step * (i - j));
        rows = format("%s%s[%s]", rows, i > 1 ? ", " : "", row);
    }
    return format("det([%s])", rows);
}

#endif
