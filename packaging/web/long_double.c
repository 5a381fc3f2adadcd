/* Comparing long doubles, which printf and strtod do. Debian's compiler runtime for wasm64 has
 * these return a long, where clang's code expects an int, and WebAssembly links no such call. */
#include <stdbool.h>

typedef __int128 bits;

/* An integer that orders as the number does. Both zeros give 0. */
static bits rank(long double x)
{
    const bits all = (union {
                         long double x;
                         bits all;
                     }){x}
                         .all;
    const bits magnitude = all & (bits)(~(unsigned __int128)0 >> 1);
    return all < 0 ? -magnitude : magnitude;
}

static bool is_nan(long double x)
{
    const bits infinity = (bits)0x7FFF << 112;
    return rank(x) > infinity || rank(x) < -infinity;
}

static int compare(long double a, long double b, int if_unordered)
{
    if (is_nan(a) || is_nan(b))
        return if_unordered;
    return (rank(a) > rank(b)) - (rank(a) < rank(b));
}

#define COMPARISON(name, if_unordered)                                                             \
    int name(long double a, long double b)                                                         \
    {                                                                                              \
        return compare(a, b, if_unordered);                                                        \
    }

COMPARISON(__eqtf2, 1)
COMPARISON(__netf2, 1)
COMPARISON(__lttf2, 1)
COMPARISON(__letf2, 1)
COMPARISON(__gttf2, -1)
COMPARISON(__getf2, -1)

int __unordtf2(long double a, long double b)
{
    return is_nan(a) || is_nan(b);
}
