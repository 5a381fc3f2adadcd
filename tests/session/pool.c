/* A pool keeps what was added before a mark, whatever is added and released after it. */
#include "base/pool.h"

#include "support/rng.h"

#include <criterion/criterion.h>
#include <stddef.h>
#include <string.h>

typedef struct {
    unsigned char *bytes;
    size_t size, mark;
} allocation;

static bool is_filled_with(allocation a, unsigned char byte)
{
    for (size_t i = 0; i < a.size; i++)
        if (a.bytes[i] != byte)
            return false;
    return true;
}

Test(pool, a_release_keeps_what_came_before_its_mark)
{
    enum { STEPS = 3000, MOST_HELD = 60 };
    const size_t sizes[] = {0, 1, 16, 57, 1000, 3999, 4000, 4001, 9000};
    rng source = rng_stream(1, 1);
    allocation held[MOST_HELD];
    size_t count = 0;
    pool p = {0};
    for (int step = 0; step < STEPS; step++) {
        if (count == MOST_HELD || (count > 0 && rng_below(&source, 10) == 0)) {
            count = rng_below(&source, count);
            pool_release(&p, held[count].mark);
            for (size_t i = 0; i < count; i++)
                cr_assert(is_filled_with(held[i], (unsigned char)(i + 1)), "step %d", step);
        }
        allocation a = {.size = sizes[rng_below(&source, COUNT_OF(sizes))], .mark = p.used};
        if (rng_below(&source, 4) == 0)
            a.bytes = pool_adopt(&p, calloc(a.size + 1, 1));
        else
            a.bytes = pool_zeroed(&p, 1, a.size);
        cr_assert(is_filled_with(a, 0), "step %d", step);
        cr_assert_eq((uintptr_t)a.bytes % _Alignof(max_align_t), 0);
        held[count++] = a;
        memset(a.bytes, (int)count, a.size);
    }
    pool_release(&p, 0);
    cr_assert(!p.chunk && !p.adopted && p.used == 0);
}
