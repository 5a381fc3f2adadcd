#include "bench/definitions.h"

#include <stdio.h>
#include <string.h>

enum { FEW = 10000, MANY = 10 * FEW, LARGEST_RATIO = 15 };

/* The last line needs the first definition and the last. */
static timings time_definitions(contenders who, long count)
{
    FILE *script = fopen("script", "w");
    for (long i = 1; i <= count; i++)
        fprintf(script, "p%ld = x^2 + %ld*y\n", i, i);
    fprintf(script, "set json on\nsolve p1 + p%ld; 2*x^2 + %ld*(y + 7)\n", count, count + 1);
    fclose(script);
    return measure_shiftlab(who, (const char *[]){"run", "script", NULL},
                            "\"shift\": [\"0\", \"7\"]");
}

bool report_definitions(contenders who, const char *word)
{
    /* A release may take quadratic time, and so gets the smaller script. */
    const char *name = who.release ? "10^4 definitions" : "10^5 definitions";
    if (!strstr(name, word))
        return true;
    const timings few = time_definitions(who, FEW);
    if (who.release)
        return report_beside_release(name, few, NO_SLOWER_THAN_RELEASE);
    return report_row(name, time_definitions(who, MANY).ours, "shiftlab at 10000", few.ours,
                      (target){LARGEST_RATIO});
}
