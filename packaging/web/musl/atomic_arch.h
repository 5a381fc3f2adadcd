/* There is one thread, so nothing has to be atomic. */
#define a_cas a_cas
static inline int a_cas(volatile int *p, int expected, int wanted)
{
    const int old = *p;
    if (old == expected)
        *p = wanted;
    return old;
}

#define a_cas_p a_cas_p
static inline void *a_cas_p(volatile void *p, void *expected, void *wanted)
{
    void *const old = *(void *volatile *)p;
    if (old == expected)
        *(void *volatile *)p = wanted;
    return old;
}

#define a_crash __builtin_trap
