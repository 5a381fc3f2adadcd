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
    const char *text = "det([[";
    for (int i = 0; i < size * size; i++)
        text = format("%sx_%d_%d + %d%s", text, i / size + 1, i % size + 1,
                      step * (i / size - i % size),
                      i + 1 == size * size ? "]])"
                      : (i + 1) % size     ? ", "
                                           : "], [");
    return text;
}

#endif
