/* The table of algorithms. */
#include "solve/algorithm.h"

#include "support/spelling.h"

/* An algorithm's number is its place here, which programs rely on. So a new row goes at the end. */
#define ALGORITHMS(ROW)                                                                            \
    ROW(main_algorithm)                                                                            \
    ROW(essential_algorithm)                                                                       \
    ROW(grigoriev_algorithm)

#define DECLARE(name) extern const algorithm name;
#define ADDRESS(name) &(name),
ALGORITHMS(DECLARE) /* NOLINT(readability-redundant-declaration) */
static const algorithm *const algorithms[] = {ALGORITHMS(ADDRESS)};

long sl_algorithm_count(void)
{
    return COUNT_OF(algorithms);
}

const algorithm *algorithm_numbered(sl_algorithm number)
{
    return algorithms[number];
}

pit_tester tester_for(const sl_options *options)
{
    return (pit_tester){.options = options,
                        .algorithm = &algorithms[options->algorithm]->info,
                        .default_algorithm = &algorithms[0]->info};
}

const sl_algorithm_info *sl_algorithm_describe(sl_algorithm number)
{
    return (unsigned)number < COUNT_OF(algorithms) ? &algorithms[number]->info : NULL;
}

const char *sl_algorithm_name(sl_algorithm number)
{
    return sl_algorithm_describe(number) ? algorithms[number]->info.name : NULL;
}

bool sl_algorithm_find(sl_algorithm *number, sl_text name)
{
    for (long i = 0; i < COUNT_OF(algorithms); i++) {
        if (is_spelled(name, algorithms[i]->info.name)) {
            *number = (sl_algorithm)i;
            return true;
        }
    }
    return false;
}

bool sl_algorithm_suits(sl_algorithm number, sl_method method)
{
    if (!sl_algorithm_describe(number) || !sl_method_describe(method))
        return false;
    const pit_method *own = algorithms[number]->own_method;
    return !own || own == method_numbered(method);
}
